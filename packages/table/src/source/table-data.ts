import type { InputRow } from "@delta-kernel/engine-arrow/rows";
import { DeltaError } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { RecordBatch, Table } from "apache-arrow";
import type { BatchSource } from "./batch-source.js";

/** One piece of {@link TableData}: a plain row, an array of them, an Arrow table or record batch, or a kernel batch. */
export type DataChunk = Table | RecordBatch | Batch | InputRow | readonly InputRow[];

/** What a table can be written from: Arrow, plain objects, an iterable or stream of either, or a scan of a table. */
export type TableData =
  Table | RecordBatch | BatchSource | Iterable<DataChunk> | AsyncIterable<DataChunk> | ReadableStream<DataChunk>;

/** Any data as a source. Nothing is read until the source is opened. */
export function toBatchSource(data: TableData): BatchSource {
  if (typeof data !== "object" || data === null) throw notData();
  // A file stream has an `open` too.
  if ("open" in data && typeof data.open === "function" && !("pipe" in data)) return data;
  const chunks = isArrow(data) ? [data] : data;
  if (!(Symbol.iterator in chunks || Symbol.asyncIterator in chunks)) throw notData();
  return {
    open: async (options) =>
      (await import("./open-chunks.js")).openChunks(chunks as Iterable<DataChunk> | AsyncIterable<DataChunk>, options),
  };
}

/** Tells Arrow by its shape, because the caller's copy of the library may not be ours. */
export function isArrow(chunk: object): chunk is Table | RecordBatch {
  return "getChildAt" in chunk && typeof chunk.getChildAt === "function" && "schema" in chunk;
}

function notData(): DeltaError {
  const remedy = "Give an array of objects, an Arrow table or record batch, or an iterable or stream of those.";
  return new DeltaError("INVALID_ARGUMENT", "The data to write is not a collection of rows.", remedy);
}
