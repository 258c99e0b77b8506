import type { Expression } from "../expressions/expression.js";
import type { ColumnPath, StructType } from "../schema/types.js";
import type { Batch, Value } from "../vectors/vector.js";
import type { AbortOptions, FileInfo } from "./file-system.js";

/** A Parquet file to read. Knowing its size saves a request. */
export type ParquetFile = Pick<FileInfo, "url" | "size">;

/** What to read from a Parquet file. */
export interface ParquetReadRequest extends AbortOptions {
  /**
   * The columns and nested fields to read, in this order and with these types. One that the file lacks is null.
   * Values of a narrower type are widened as the protocol's type widening allows, and shredded variants are put
   * together again. Any other difference of type is `INCOMPATIBLE_FILE_TYPE`.
   */
  readonly schema: StructType;
  /**
   * With `name` (the default), fields match by name: exactly, or else ignoring case. With `id`, a field that has
   * `parquet.field.id` in its metadata matches by that id alone, and a file without ids is refused.
   */
  readonly matchBy?: "name" | "id";
  /**
   * A hint over the columns of `schema`: the handler may leave out any row for which it is not true, or none.
   * It is never the cause of an error.
   */
  readonly predicate?: Expression;
  /** Names a `long` column of `schema` that is not read, but filled with each row's position in the file, from 0. */
  readonly rowIndexColumn?: string;
}

/** What a Parquet file's footer says. */
export interface ParquetFileDescription {
  readonly schema: StructType;
  readonly numRecords: number;
}

/** The compression of a Parquet file to write. */
export type ParquetCompression = "snappy" | "zstd" | "gzip" | "none";

/** How to write a Parquet file. */
export interface ParquetWriteRequest extends AbortOptions {
  /**
   * The file's columns; `void` ones are left out of the file. A field's id is `parquet.field.id` in its metadata. Ids
   * of list elements and map keys and values are in `parquet.field.nested.ids`, as the protocol describes.
   */
  readonly schema: StructType;
  /** `snappy` by default. */
  readonly compression?: ParquetCompression;
  /** The fields to report statistics for, reached through structs alone. */
  readonly statisticsColumns?: readonly ColumnPath[];
}

/** Exact statistics of one field in one file. */
export interface ColumnStatistics {
  readonly path: ColumnPath;
  /** Counts the rows in which a parent is null, too. */
  readonly nullCount: number;
  /** In Spark's order (NaN above all, strings by bytes), uncut. Null without values, or for a type without order. */
  readonly min: Value;
  readonly max: Value;
}

/** A Parquet file that has been written. */
export interface WrittenParquetFile extends FileInfo {
  readonly numRecords: number;
  /** One entry for each of the request's `statisticsColumns`. */
  readonly statistics: readonly ColumnStatistics[];
}

/** Writes one Parquet file. Await each call before the next, and end with `close` or `abort`. */
export interface ParquetWriter {
  /** An estimate of the file's size in bytes if it were closed now. */
  readonly estimatedSize: number;
  /** Adds rows, whose columns match the schema by position. Resolves when there is room for more. */
  write(batch: Batch): Promise<void>;
  /** Finishes the file, which only now appears in the store. */
  close(): Promise<WrittenParquetFile>;
  /** Gives the file up and leaves nothing behind. Never rejects. */
  abort(): Promise<void>;
}

/** Reads and writes Parquet through the engine's file system, in memory that does not grow with a file's size. */
export interface ParquetHandler {
  /**
   * The file's rows, in order, as batches of exactly `request.schema`, which may have no fields. Damage is
   * `CORRUPT_DATA_FILE`, naming the file; the file system's errors pass through.
   */
  read(file: ParquetFile, request: ParquetReadRequest): AsyncIterable<Batch>;

  /** The file's own columns, as the Delta types that hold their values, and its row count. */
  describe(file: ParquetFile, options?: AbortOptions): Promise<ParquetFileDescription>;

  /** Starts a file at `url`, replacing any that is there when it closes. */
  createWriter(url: string, request: ParquetWriteRequest): ParquetWriter;
}
