import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { type InputRow, type Row, rowsToBatch, toRows } from "@delta-kernel/engine-arrow/rows";
import {
  type DataType,
  decodePath,
  type Engine,
  type JsonObject,
  printSchemaString,
  resolvePath,
  type ScanOptions,
  Snapshot,
  type SnapshotOptions,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect, decodeUtf8, encodeUtf8, stringifyJson } from "@delta-kernel/kernel/toolkit";
import { type Batch, type BytesVector, vectorOf } from "@delta-kernel/kernel/vectors";
import { InstrumentedFileSystem, type InstrumentOptions } from "@delta-kernel/testkit";

import { expect } from "vitest";

/** One line of a log file. */
export type Line = JsonObject;

const VECTOR =
  "STRUCT<storageType: STRING, pathOrInlineDv: STRING, offset: INT, sizeInBytes: INT, cardinality: BIGINT>";
const TEXTS = "MAP<STRING, STRING>";

/** A checkpoint's columns, with any more fields for its adds. */
export function checkpointSchema(addFields = "stats: STRING"): StructType {
  return parseColumns(`
    add STRUCT<path: STRING, partitionValues: ${TEXTS}, size: BIGINT, deletionVector: ${VECTOR}, ${addFields}>,
    remove STRUCT<path: STRING, deletionVector: ${VECTOR}>,
    metaData STRUCT<id: STRING, schemaString: STRING, partitionColumns: ARRAY<STRING>, configuration: ${TEXTS}>,
    protocol STRUCT<minReaderVersion: INT, minWriterVersion: INT, readerFeatures: ARRAY<STRING>, writerFeatures: ARRAY<STRING>>,
    txn STRUCT<appId: STRING, version: BIGINT>,
    domainMetadata STRUCT<domain: STRING, configuration: STRING, removed: BOOLEAN>,
    sidecar STRUCT<path: STRING, sizeInBytes: BIGINT>,
    checkpointMetadata STRUCT<version: BIGINT, tags: ${TEXTS}>`);
}

const schemaOf = (schema: string | StructType): StructType =>
  typeof schema === "string" ? parseColumns(schema) : schema;

export const pad = (version: number): string => String(version).padStart(20, "0");

export function protocol(readerFeatures?: string[], writerOnly: string[] = []): Line {
  if (!readerFeatures) return { protocol: { minReaderVersion: 1, minWriterVersion: 2 } };
  return {
    protocol: {
      minReaderVersion: 3,
      minWriterVersion: 7,
      readerFeatures,
      writerFeatures: [...readerFeatures, ...writerOnly],
    },
  };
}

export function metaData(
  schema: string | StructType,
  partitionColumns: string[] = [],
  configuration: JsonObject = {},
): Line {
  return { metaData: { id: "id", schemaString: printSchemaString(schemaOf(schema)), partitionColumns, configuration } };
}

/** An add of a file that need not exist. `stats` may be an object. */
export function add(path: string, { stats, ...fields }: JsonObject = {}): Line {
  const text = stats === undefined || typeof stats === "string" ? stats : stringifyJson(stats);
  return {
    add: {
      path,
      partitionValues: {},
      size: 1,
      dataChange: true,
      ...fields,
      ...(text !== undefined && { stats: text }),
    },
  };
}

/** A remove of a path, or of all that an add describes. */
export function remove(file: string | Line, fields: JsonObject = {}): Line {
  return {
    remove: { ...(typeof file === "string" ? { path: file } : (file.add as JsonObject)), dataChange: true, ...fields },
  };
}

/** An add like another, with some fields changed. */
export function amended(file: Line, fields: JsonObject): Line {
  const { path, ...others } = file.add as JsonObject;
  return add(String(path), { ...others, ...fields });
}

/** A field with column mapping. */
export function mapped(name: string, type: DataType, physicalName: string, id: number) {
  return types.field(name, type, {
    metadata: { "delta.columnMapping.physicalName": physicalName, "delta.columnMapping.id": id },
  });
}

/** The plain rows of a scan or a change feed. */
export async function rowsOf(batches: AsyncIterable<Batch>): Promise<Row[]> {
  return (await collect(batches)).flatMap((batch) => toRows(batch));
}

/** A table in memory whose log is written line by line, so that it can hold what our own writer never would. */
export class HandMadeTable {
  readonly store = new MemoryFileSystem();
  readonly requests: InstrumentedFileSystem;
  readonly engine: Engine;
  nextVersion = 0;
  private readonly writer = createArrowEngine({ fileSystem: this.store });

  constructor(
    readonly url = "memory://bucket/table/",
    options: InstrumentOptions = {},
  ) {
    this.requests = new InstrumentedFileSystem(this.store, options);
    this.engine = createArrowEngine({ fileSystem: this.requests });
  }

  /** A table whose first commit has the plainest protocol, these columns, and any further lines. */
  static async of(columns: string | StructType, ...lines: Line[]): Promise<HandMadeTable> {
    const table = new HandMadeTable();
    await table.commit(protocol(), metaData(columns), ...lines);
    return table;
  }

  logUrl(name: string): string {
    return `${this.url}_delta_log/${name}`;
  }

  /** Writes a file of the log, and returns its size. */
  async put(name: string, content: string | Uint8Array | readonly Line[]): Promise<number> {
    const text =
      typeof content === "string" || content instanceof Uint8Array
        ? content
        : content.map((line) => `${stringifyJson(line)}\n`).join("");
    return (await this.store.write(this.logUrl(name), typeof text === "string" ? encodeUtf8(text) : text)).size;
  }

  async text(name: string): Promise<string> {
    return decodeUtf8(await this.store.read(this.logUrl(name)));
  }

  async commit(...lines: Line[]): Promise<void> {
    await this.put(`${pad(this.nextVersion++)}.json`, lines.length > 0 ? lines : [{ commitInfo: {} }]);
  }

  async deleteCommits(...versions: number[]): Promise<void> {
    await this.store.delete(versions.map((version) => this.logUrl(`${pad(version)}.json`)));
  }

  /** Writes lines as a Parquet file of the log, and returns its size. */
  async putParquet(name: string, lines: readonly Line[], schema = checkpointSchema()): Promise<number> {
    const texts = vectorOf(
      types.string,
      lines.map((line) => stringifyJson(line)),
    ) as BytesVector;
    return this.writeParquet(this.logUrl(name), await this.writer.json.parse(texts, schema));
  }

  checkpoint(version: number, lines: readonly Line[], schema?: StructType): Promise<number> {
    return this.putParquet(`${pad(version)}.checkpoint.parquet`, lines, schema);
  }

  /** Writes a data file at a path as the log spells it, and returns its add. */
  async data(
    path: string,
    columns: string | StructType,
    rows: readonly InputRow[],
    fields: JsonObject = {},
  ): Promise<Line> {
    const size = await this.writeParquet(resolvePath(this.url, path), rowsToBatch(rows, schemaOf(columns)));
    return add(path, { size, ...fields });
  }

  /** Writes a data file of one `id INT` column. */
  ids(path: string, ids: readonly number[], fields: JsonObject = {}): Promise<Line> {
    return this.data(
      path,
      "id INT",
      ids.map((id) => ({ id })),
      fields,
    );
  }

  load(options?: SnapshotOptions): Promise<Snapshot> {
    return Snapshot.load(this.engine, this.url, options);
  }

  /** The sorted, decoded paths of the latest version's files that might match. */
  async paths(where?: string): Promise<string[]> {
    return pathsOf(await this.load(), where);
  }

  async rows(options?: ScanOptions): Promise<Row[]> {
    return rowsOf((await this.load()).scan(options));
  }

  /** The sorted values of the `id` column. */
  async idsWhere(where?: string): Promise<number[]> {
    return (await this.rows({ where })).map(({ id }) => Number(id)).sort((a, b) => a - b);
  }

  private async writeParquet(url: string, batch: Batch): Promise<number> {
    const writer = this.writer.parquet.createWriter(url, { schema: batch.schema });
    await writer.write(batch);
    return (await writer.close()).size;
  }
}

export async function pathsOf(snapshot: Snapshot, where?: string): Promise<string[]> {
  return (await collect(snapshot.scan({ where }).files())).map(({ path }) => decodePath(path)).sort();
}

/** Matches an error by its code and, if given, by a part of its message. */
export function failure(code: string, mention = ""): object {
  return { code, message: expect.stringContaining(mention) };
}
