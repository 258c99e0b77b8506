import type { ExternalLocation, RejectLimit } from "@delta-kernel/catalog/internal";
import type { Relation } from "@delta-kernel/engine-duckdb/internal";
import { fieldIndex, type StructField, types } from "@delta-kernel/kernel";
import type { ResolvedStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import { type FormatReader, fileRelation } from "./file-relation.js";
import type { FileFormat, RecordFormat } from "./formats.js";
import { type Descent, type Listing, listFiles, noFiles } from "./listing.js";
import { inferParquetColumns, parquetReader } from "./parquet-reader.js";
import { inferPartitionColumns } from "./partitions.js";
import { inferRecordColumns, recordReader } from "./record-reader.js";
import { RejectedRows } from "./rejected-rows.js";
import { binaryFileReader, textReader } from "./whole-file-readers.js";

/** Files, and how to read them as a table. */
export interface FileSource {
  readonly location: ExternalLocation;
  readonly format: FileFormat;
  readonly descent: Descent;
  /** The columns in the files. They are inferred if they are left out. */
  readonly columns?: readonly StructField[];
  /** For each column, its place in a delimited file from 1, where the file may have more than are read. */
  readonly ordinals?: readonly number[];
  /** The columns in the names of folders. They are inferred if they are left out. */
  readonly partitions?: readonly StructField[];
  /** Whether a stored value of another type than its column's is cast. */
  readonly casts?: boolean;
  readonly mayBeEmpty?: boolean;
  readonly reject?: RejectLimit;
  readonly openRejectFolder?: () => Promise<ResolvedStorage>;
  /** Whether `filepath()` leaves out the location's root, as it does within a data source. */
  readonly hasRelativePaths?: boolean;
}

/** A source whose files have been listed, and whose columns are known. */
export interface OpenFiles {
  readonly listing: Listing;
  readonly columns: readonly StructField[];
  readonly partitions: readonly StructField[];
  relation(pathColumns: readonly string[]): Relation;
}

/** Lists a source's files, and infers what it does not declare. */
export async function openFiles(context: StatementContext, source: FileSource): Promise<OpenFiles> {
  const listing = await listFiles(source.location, source.descent, context.storage, context.options);
  if (listing.files.length === 0 && !source.mayBeEmpty) throw noFiles(listing);
  const partitions = source.partitions ?? inferPartitionColumns(listing.files);
  const isStored = ({ name }: StructField): boolean => fieldIndex(types.struct(partitions), name) < 0;
  const reader = await readerOf(context, source, listing, isStored);
  const pathPrefix = source.hasRelativePaths ? "" : source.location.root.replace(/^file:\/\//, "");
  return {
    listing,
    columns: reader.columns,
    partitions,
    relation: (pathColumns) => fileRelation(listing, reader, { partitions, pathColumns, pathPrefix }),
  };
}

async function readerOf(
  context: StatementContext,
  source: FileSource,
  listing: Listing,
  isStored: (field: StructField) => boolean,
): Promise<FormatReader> {
  const { format, columns } = source;
  switch (format.kind) {
    case "parquet": {
      const all =
        columns ?? (await inferParquetColumns(context.duck, listing, format.mergesSchemas ?? false, context.options));
      return parquetReader(all.filter(isStored), source.casts ?? false, context.notify);
    }
    case "text":
      if ((columns?.length ?? 1) !== 1)
        throw invalid("A file that is read without a field terminator has one column.", "Declare one.");
      return textReader(columns?.[0].name ?? "value", format.wholeFile);
    case "binaryfile":
      return binaryFileReader();
    default:
      return recordsOf(context, { ...source, format }, listing, isStored);
  }
}

async function recordsOf(
  context: StatementContext,
  source: FileSource & { format: RecordFormat },
  listing: Listing,
  isStored: (field: StructField) => boolean,
): Promise<FormatReader> {
  const { format, ordinals, openRejectFolder } = source;
  const request = { format, notify: context.notify };
  const limit: RejectLimit | undefined = format.dropsMalformed ? { type: "percentage", value: 100 } : source.reject;
  const rejected = limit && ((): RejectedRows => new RejectedRows(limit, context.notify, openRejectFolder));
  const all = source.columns ?? (await inferRecordColumns(context.duck, listing, request, context.options));
  if (ordinals === undefined) return recordReader(all.filter(isStored), request, rejected, all);
  const sampled = await inferRecordColumns(
    context.duck,
    listing,
    { ...request, notify: () => {} },
    { ...context.options, sample: true },
  );
  if (new Set(ordinals).size < ordinals.length)
    throw invalid("Two columns have the same ordinal.", "Read the column once, and name it twice in the query.");
  const width = Math.max(sampled.length, ...ordinals);
  const stored = Array.from(
    { length: width },
    (_, index) => all[ordinals.indexOf(index + 1)] ?? types.field(`column ${index + 1} of the file`, types.string),
  );
  return recordReader(all, request, rejected, stored);
}
