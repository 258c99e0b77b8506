import type { AddChangeFile, AddFile, PartitionValues } from "../../actions/actions.js";
import type { Environment } from "../../engine/engine.js";
import type { FileInfo } from "../../engine/file-system.js";
import type { ParquetCompression, WrittenParquetFile } from "../../engine/parquet-handler.js";
import { supportsFeature } from "../../features/features.js";
import { partitionDirectory } from "../../partitions/directory.js";
import { formatPartitionValue } from "../../partitions/values.js";
import { encodePath, resolvePath } from "../../paths/log-paths.js";
import { type TableProperties, tableProperties } from "../../properties/table-properties.js";
import { columnMappingMode, physicalSchema } from "../../schema/column-mapping.js";
import { parseSchemaString } from "../../schema/from-json.js";
import { fieldIndex } from "../../schema/tools.js";
import { type ColumnPath, type StructField, type StructType, types } from "../../schema/types.js";
import { encodeUtf8 } from "../../text/utf8.js";
import type { Value } from "../../vectors/vector.js";
import { invalidArgument } from "../errors.js";
import { checkWritable } from "../protocol/writable.js";
import { statisticsColumns } from "./statistics-columns.js";
import { StatisticsPrinter } from "./statistics-json.js";
import { checkStorable } from "./storable.js";
import { fileNameMark, type WriteContext } from "./write-context.js";

const EXTENSIONS: Readonly<Record<ParquetCompression, string>> = {
  snappy: ".snappy",
  zstd: ".zstd",
  gzip: ".gz",
  none: "",
};
const PREFIX_LETTERS = "0123456789abcdefghijklmnopqrstuvwxyz";
/** File systems allow 255 bytes in a name, and S3 allows 1,024 in a key. */
const MAX_FOLDER_BYTES = 240;
const MAX_DIRECTORY_BYTES = 700;

/** Where a file is to be written. */
export interface NewFile {
  /** As the log will spell it. */
  readonly path: string;
  readonly url: string;
  readonly partitionValues: PartitionValues;
}

/** Options of {@link WritePlan.newFile}. */
export interface NewFileOptions {
  /** `add` for a data file (the default), `cdc` for a file of the change feed. */
  readonly kind?: "add" | "cdc";
  /** Only shows in the file's name. */
  readonly compression?: ParquetCompression;
}

/**
 * How a table's data files are laid out, named and logged. It works in any process, from a {@link WriteContext}.
 * It never sees rows, so it enforces no rule about them, such as NOT NULL or a CHECK constraint.
 */
export class WritePlan {
  readonly context: WriteContext;
  /** The table's logical schema. */
  readonly schema: StructType;
  readonly properties: TableProperties;
  /** Indexes into the fields of {@link WritePlan.schema}, in partition order. */
  readonly partitionColumns: readonly number[];
  /** Indexes into the fields of {@link WritePlan.schema} of the columns that files hold, in file order. */
  readonly dataColumns: readonly number[];
  /** The {@link WritePlan.dataColumns} with physical names and field ids. */
  readonly fileSchema: StructType;
  /** The physical fields to ask the Parquet writer for statistics on. */
  readonly statisticsColumns: readonly ColumnPath[];
  /** The hidden `long` columns in which rewritten rows keep their ids and versions, if row tracking is enabled. */
  readonly rowTrackingColumns: { readonly rowId: string; readonly rowCommitVersion: string } | undefined;

  readonly #environment: Environment;
  readonly #partitionFields: readonly StructField[];
  readonly #statistics: StatisticsPrinter;
  readonly #randomPrefixes: boolean;
  #checked = false;

  constructor(context: WriteContext, environment: Environment) {
    if (context?.formatVersion !== 1) {
      throw invalidArgument("This is not a write context of format version 1.", "Run one release in every process.");
    }
    checkWritable(context);
    const { metadata, protocol } = context;
    const schema = parseSchemaString(metadata.schemaString);
    const properties = tableProperties(metadata, protocol);
    const mode = columnMappingMode(protocol, metadata);
    const physical = physicalSchema(schema, mode).fields;
    const partitions = metadata.partitionColumns.map((name) => fieldIndex(schema, name));
    const others = [...schema.fields.keys()].filter((index) => !partitions.includes(index));
    const indexed = statisticsColumns({ metadata, protocol, schema }, context.clusteringColumns);
    this.context = context;
    this.schema = schema;
    this.properties = properties;
    this.partitionColumns = partitions;
    this.dataColumns = storesPartitionColumns(context, properties) ? [...others, ...partitions] : others;
    this.fileSchema = types.struct(this.dataColumns.map((index) => physical[index]));
    this.statisticsColumns = indexed.map(({ path }) => path);
    this.rowTrackingColumns = rowTrackingColumns(properties);
    this.#environment = environment;
    this.#partitionFields = partitions.map((index) => physical[index]);
    this.#randomPrefixes = mode !== "none" || properties.get("delta.randomizeFilePrefixes") === true;
    this.#statistics = new StatisticsPrinter(indexed, {
      prefixLength: properties.get("delta.dataSkippingStringPrefixLength") ?? 32,
      tightBounds: supportsFeature(protocol, "deletionVectors"),
    });
  }

  /** The log's form of one partition's values, which are given in partition order. */
  partitionValues(values: readonly Value[]): PartitionValues {
    return Object.fromEntries(
      this.#partitionFields.map((field, index) => [field.name, formatPartitionValue(values[index], field.type)]),
    );
  }

  /** A name that no other file has, in the partition's directory. */
  newFile(partitionValues: PartitionValues, options: NewFileOptions = {}): NewFile {
    if (!this.#checked) checkStorable(this.schema, this.partitionColumns);
    this.#checked = true;
    const unique = this.#environment.uuid();
    const stem = options.kind === "cdc" ? `cdc-${unique}` : `${fileNameMark(this.context.transactionId)}${unique}`;
    const directory = (options.kind === "cdc" ? "_change_data/" : "") + this.#directoryOf(partitionValues);
    const path = encodePath(`${directory}${stem}${EXTENSIONS[options.compression ?? "snappy"]}.parquet`);
    return { path, url: resolvePath(this.context.location, path), partitionValues };
  }

  /** The action that adds a data file, with its statistics. */
  addAction(file: NewFile, written: WrittenParquetFile, options: { readonly dataChange?: boolean } = {}): AddFile {
    return {
      kind: "add",
      path: file.path,
      partitionValues: file.partitionValues,
      size: written.size,
      modificationTime: Math.floor(written.modificationTime),
      dataChange: options.dataChange ?? true,
      stats: this.#statistics.print(written.numRecords, written.statistics),
    };
  }

  /** The action that adds a file of the change feed. */
  changeAction(file: NewFile, written: FileInfo): AddChangeFile {
    return { kind: "cdc", path: file.path, partitionValues: file.partitionValues, size: written.size };
  }

  /** Readers take partition values from the log alone, so a directory's name is only a courtesy to people. */
  #directoryOf(values: PartitionValues): string {
    if (!this.#randomPrefixes) {
      const directory = partitionDirectory(this.#partitionFields.map(({ name }) => [name, values[name] ?? null]));
      if (fitsStores(directory)) return directory;
    }
    const letter = (): string => PREFIX_LETTERS[Math.floor(this.#environment.random() * PREFIX_LETTERS.length)];
    return `${Array.from({ length: this.properties.get("delta.randomPrefixLength") ?? 2 }, letter).join("")}/`;
  }
}

function fitsStores(directory: string): boolean {
  if (directory.length * 3 <= MAX_FOLDER_BYTES) return true;
  const bytes = (text: string): number => encodeUtf8(text).length;
  return (
    bytes(directory) <= MAX_DIRECTORY_BYTES && directory.split("/").every((name) => bytes(name) <= MAX_FOLDER_BYTES)
  );
}

function storesPartitionColumns({ protocol }: WriteContext, properties: TableProperties): boolean {
  return (
    supportsFeature(protocol, "materializePartitionColumns") ||
    properties.icebergCompat !== undefined ||
    properties.get("delta.writePartitionColumnsToParquet") === true
  );
}

function rowTrackingColumns(properties: TableProperties): WritePlan["rowTrackingColumns"] {
  const rowId = properties.get("delta.rowTracking.materializedRowIdColumnName");
  const rowCommitVersion = properties.get("delta.rowTracking.materializedRowCommitVersionColumnName");
  return properties.rowTracking && rowId && rowCommitVersion ? { rowId, rowCommitVersion } : undefined;
}
