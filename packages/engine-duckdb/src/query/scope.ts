import { randomUUID } from "node:crypto";
import type { DataType, FileInfo, FileSystem, OperationOptions, StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { DuckDBConnection, DuckDBResultReader, DuckDBValue } from "@duckdb/node-api";
import { appendBatch } from "../chunks/write.js";
import { guarded } from "../failure.js";
import type { FileCache } from "../file-cache.js";
import type { FileLayout, LayoutReader, LocalFile } from "../parquet/layout.js";
import { convertedList, convertedMap, duckDbType, rebuiltStruct } from "../sql-text.js";
import type { DeletedRows } from "./deleted-rows.js";
import { selectList } from "./relation.js";

/** What the queries of one connection share. */
export interface Workspace {
  readonly connection: DuckDBConnection;
  readonly cache: FileCache;
  readonly layouts: LayoutReader;
  readonly deletedRows: DeletedRows;
}

/** What a query read of the files that it could have read. */
export interface QueryMetrics {
  /** The files that were handed to DuckDB. */
  readonly filesRead: number;
  /** The files that the query's filters ruled out. */
  readonly filesSkipped: number;
  /** The size of the files that were handed to DuckDB, which reads only the parts that it needs. */
  readonly bytesRead: number;
}

/** Owns what one query or view needs while it lives: cached files, variables and temporary tables. */
export class QueryScope {
  readonly metrics = { filesRead: 0, filesSkipped: 0, bytesRead: 0 };
  private readonly cleanups: (() => unknown)[] = [];

  constructor(
    readonly workspace: Workspace,
    readonly options: OperationOptions,
  ) {}

  /** Runs a helper statement, and gives all its rows. */
  run(sql: string, values?: DuckDBValue[]): Promise<DuckDBResultReader> {
    const { connection } = this.workspace;
    return guarded(connection, this.options, () => connection.runAndReadAll(sql, values));
  }

  /** Registers something to do when the scope closes. */
  defer(cleanup: () => unknown): void {
    this.cleanups.push(cleanup);
  }

  /** The local paths of files that the query reads. See `FileCache.lease` for `store`. */
  async localPaths(fileSystem: FileSystem, store: string, files: readonly FileInfo[]): Promise<readonly string[]> {
    const lease = await this.workspace.cache.lease(fileSystem, store, files, this.options);
    this.defer(lease.release);
    this.metrics.filesRead += files.length;
    for (const { size } of files) this.metrics.bytesRead += size;
    return lease.paths;
  }

  /** The layouts of Parquet files, given with their local paths. */
  layoutsOf(files: readonly FileInfo[], paths: readonly string[]): Promise<FileLayout[]> {
    return this.workspace.layouts.read(this.workspace.connection, stamped(files, paths), this.options);
  }

  /** How many rows Parquet files have, given with their local paths. */
  rowCountsOf(files: readonly FileInfo[], paths: readonly string[]): Promise<number[]> {
    return this.workspace.layouts.rowCounts(this.workspace.connection, stamped(files, paths), this.options);
  }

  /** Copies batches, up to the one that reaches `limit` rows, into a table that DuckDB can spill. Gives a query over it. */
  async load(
    schema: StructType,
    batches: AsyncIterable<Batch> | Iterable<Batch>,
    limit = Number.POSITIVE_INFINITY,
  ): Promise<string> {
    const table = uniqueName();
    this.defer(() => this.workspace.connection.run(`DROP TABLE IF EXISTS temp.${table}`));
    await this.fill(table, schema, batches, limit);
    const values = schema.fields.map(({ type }, index) => withNativeVariants(`c${index}`, type, 0));
    return `SELECT ${selectList(schema, values)} FROM temp.${table}`;
  }

  /** Makes a temporary table with the columns `c0`, `c1`, …, which is the caller's to drop. Gives its row count. */
  async fill(
    table: string,
    schema: StructType,
    batches: AsyncIterable<Batch> | Iterable<Batch>,
    limit = Number.POSITIVE_INFINITY,
  ): Promise<number> {
    const columns = schema.fields.map(({ type }, index) => `c${index} ${duckDbType(type)}`);
    await this.run(`CREATE TEMPORARY TABLE ${table} (${columns.join(", ")})`);
    const appender = await this.workspace.connection.createAppender(table, "main", "temp");
    let rows = 0;
    try {
      for await (const batch of batches) {
        this.options.signal?.throwIfAborted();
        appendBatch(appender, batch);
        rows += batch.length;
        if (rows >= limit) break;
      }
      appender.flushSync();
      return rows;
    } finally {
      appender.closeSync();
    }
  }

  /** Never rejects: what is left over goes when the connection or the process does. */
  async close(): Promise<void> {
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      await Promise.resolve()
        .then(cleanup)
        .catch(() => undefined);
    }
  }
}

function stamped(files: readonly FileInfo[], paths: readonly string[]): LocalFile[] {
  return files.map(({ size, modificationTime }, at) => ({ path: paths[at], stamp: `${size} ${modificationTime}` }));
}

/** A name that nothing else on a connection has. */
export function uniqueName(): string {
  return `delta_kernel_${randomUUID().replaceAll("-", "")}`;
}

function withNativeVariants(sql: string, type: DataType, depth: number): string {
  const inner = (child: string, childType: DataType): string => withNativeVariants(child, childType, depth + 1);
  const childAt = (index: number): string => `struct_extract_at(${sql}, ${index + 1})`;
  switch (type.kind) {
    case "variant":
      return `variant_bytes_to_variant(${childAt(0)} || ${childAt(1)})`;
    case "array":
      return convertedList(sql, depth, (element) => inner(element, type.element));
    case "map":
      return convertedMap(sql, depth, (key, value) => [key, inner(value, type.value)]);
    case "struct": {
      const fields = type.fields.map((field, index) => [field.name, inner(childAt(index), field.type)] as const);
      return fields.every(([, field], index) => field === childAt(index)) ? sql : rebuiltStruct(sql, fields);
    }
    default:
      return sql;
  }
}
