import { randomUUID } from "node:crypto";
import { pipeline, Readable } from "node:stream";
import { createDeflate, createGzip } from "node:zlib";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import {
  encodePath,
  type FileSystem,
  formatPartitionValue,
  type OperationOptions,
  partitionDirectory,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { type Batch, getValue, rowComparator, sliceBatch } from "@delta-kernel/kernel/vectors";
import type { BatchStream, ResolvedStorage } from "@delta-kernel/table";
import { unsupported } from "../errors.js";
import type { FileFormat, RecordFormat } from "./formats.js";
import { linePrinter } from "./text-lines.js";

/** How to write rows into a folder. */
export interface FileWrite extends OperationOptions {
  readonly format: FileFormat;
  /** How many of the last columns go into the names of folders. The rows must be sorted by them. */
  readonly partitionCount: number;
  /** Told each file's URL before the file is begun, so that a failed statement can delete it. */
  readonly onFile: (url: string) => void;
}

/** The rows of one partition that came together. */
interface Run {
  readonly folder: string;
  readonly batch: Batch;
}

/** Writes one new file for each partition, and one even for no rows if there are no partitions. Gives the row count. */
export async function writeFiles(
  { url, fileSystem }: ResolvedStorage,
  rows: BatchStream,
  request: FileWrite,
): Promise<number> {
  const stored = types.struct(rows.schema.fields.slice(0, rows.schema.fields.length - request.partitionCount));
  const runs = runsOf(rows.batches, stored);
  let next = await runs.next();
  let count = 0;
  async function* take(folder: string): AsyncGenerator<Batch> {
    for (; !next.done && next.value.folder === folder; next = await runs.next()) {
      count += next.value.batch.length;
      request.onProgress?.({ phase: "writing", rows: count });
      yield next.value.batch;
    }
  }
  for (let files = 0; !next.done || (files === 0 && request.partitionCount === 0); files++) {
    const folder = next.done ? "" : next.value.folder;
    const file = `${url}${encodePath(folder)}part-${randomUUID()}${endingOf(request.format)}`;
    request.onFile(file);
    await writeFile(fileSystem, file, { schema: stored, batches: take(folder) }, request);
  }
  return count;
}

async function* runsOf(batches: AsyncIterable<Batch>, stored: StructType): AsyncGenerator<Run> {
  const width = stored.fields.length;
  for await (const batch of batches) {
    const keys = batch.schema.fields
      .slice(width)
      .map((field, index) => ({ ...field, vector: batch.columns[width + index] }));
    const comparators = keys.map(({ type, vector }) => rowComparator(type, vector, vector));
    const data = { schema: stored, length: batch.length, columns: batch.columns.slice(0, width) };
    for (let start = 0, end = 1; start < batch.length; start = end++) {
      while (end < batch.length && comparators.every((compare) => compare(start, end) === 0)) end++;
      const folder = partitionDirectory(
        keys.map(({ name, type, vector }) => [name, formatPartitionValue(getValue(vector, type, start), type)]),
      );
      yield { folder, batch: sliceBatch(data, start, end) };
    }
  }
}

function endingOf(format: FileFormat): string {
  const compression = format.kind === "csv" || format.kind === "json" ? format.compression : undefined;
  return `.${format.kind}${compression === undefined ? "" : compression === "gzip" ? ".gz" : ".deflate"}`;
}

async function writeFile(
  fileSystem: FileSystem,
  url: string,
  rows: BatchStream,
  { format, signal }: FileWrite,
): Promise<void> {
  if (format.kind === "csv" || format.kind === "json") {
    await fileSystem.write(url, compressed(encodedLines(rows, format), format), { signal });
    return;
  }
  const compression = format.kind === "parquet" ? format.compression : undefined;
  const writer = createArrowEngine({ fileSystem }).parquet.createWriter(url, {
    schema: rows.schema,
    compression,
    signal,
  });
  try {
    for await (const batch of rows.batches) await writer.write(batch);
    await writer.close();
  } catch (error) {
    await writer.abort();
    throw error;
  }
}

async function* encodedLines({ schema, batches }: BatchStream, format: RecordFormat): AsyncGenerator<Uint8Array> {
  const name = (format.options.encoding ?? "utf8").toLowerCase().replace("-", "");
  const encoding = name === "utf16" ? "utf16le" : name;
  if (encoding !== "utf8" && encoding !== "utf16le")
    throw unsupported(`Writing text in ${format.options.encoding}`, "Use UTF-8 or UTF-16.");
  const { header, print } = linePrinter(schema, format);
  yield Buffer.from(encoding === "utf8" ? header : `\uFEFF${header}`, encoding);
  for await (const batch of batches) yield Buffer.from(print(batch), encoding);
}

function compressed(bytes: AsyncIterable<Uint8Array>, { compression }: RecordFormat): AsyncIterable<Uint8Array> {
  if (compression === undefined) return bytes;
  // The pipeline's error reaches the reader through its last stream.
  return pipeline(
    Readable.from(bytes, { objectMode: false }),
    compression === "gzip" ? createGzip() : createDeflate(),
    () => undefined,
  );
}
