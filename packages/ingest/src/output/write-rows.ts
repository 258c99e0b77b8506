import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { DeltaError, messageOf } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";
import { jsonLines } from "./json-lines.js";
import type { ByteSink } from "./parquet-format.js";
import { tableLines } from "./table-format.js";
import { csvLines } from "./text-formats.js";

/** The formats that rows can be printed in. All but `table` lose nothing; `arrow` is an IPC stream. */
export const OUTPUT_FORMATS = ["table", "jsonl", "csv", "arrow", "parquet"] as const;

/** One of {@link OUTPUT_FORMATS}. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** Options of {@link writeRows}. */
export interface WriteRowsOptions {
  /** By default the one that the output file's name ends in, and otherwise `table`. */
  readonly format?: OutputFormat;
  /** A file, which appears only when it is whole, or a stream, which is left open. Standard output by default. */
  readonly output?: string | Writable;
  /** In CSV, puts an apostrophe before text that a spreadsheet would run as a formula. */
  readonly escapeFormulas?: boolean;
  /** Shows every row of a `table` on a terminal, and not only a screenful. */
  readonly allRows?: boolean;
}

/** Prints rows, and returns how many it took. A `table` on a terminal is cut to fit. */
export async function writeRows({ schema, batches }: BatchStream, options: WriteRowsOptions = {}): Promise<number> {
  const { output = process.stdout } = options;
  const format = options.format ?? (typeof output === "string" ? formatOfName(output) : "table");
  const screen = typeof output === "string" ? undefined : screenOf(output);
  if (screen && (format === "arrow" || format === "parquet")) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `The ${format} format is binary, and this is a terminal.`,
      "Pass --output FILE, or redirect the output.",
    );
  }
  let count = 0;
  async function* counted(): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      count += batch.length;
      yield batch;
    }
  }
  const rows = { schema, batches: counted() };
  const sink: ByteSink = (bytes) =>
    typeof output === "string" ? writeFile(output, bytes) : writeStream(output, bytes);
  if (format === "parquet") await (await import("./parquet-format.js")).writeParquet(rows, sink);
  else if (format === "arrow") await sink((await import("./arrow-format.js")).arrowStream(rows));
  else if (format === "csv") await sink(csvLines(rows, options.escapeFormulas ?? false));
  else
    await sink(
      format === "jsonl"
        ? jsonLines(rows)
        : tableLines(rows, options.allRows && screen ? { columns: screen.columns } : screen),
    );
  return count;
}

function formatOfName(path: string): OutputFormat {
  const name = path
    .toLowerCase()
    .replace(/\.(?:json|ndjson)$/, ".jsonl")
    .replace(/\.arrows$/, ".arrow");
  return OUTPUT_FORMATS.find((format) => name.endsWith(`.${format}`)) ?? "table";
}

function screenOf(
  stream: Writable & Partial<Pick<NodeJS.WriteStream, "isTTY" | "columns" | "rows">>,
): { columns: number; rows: number } | undefined {
  return stream.isTTY ? { columns: stream.columns || 80, rows: stream.rows || 24 } : undefined;
}

/** Unlike a pipeline, this neither ends nor destroys the stream, which its owner goes on using. */
async function writeStream(stream: Writable, bytes: Parameters<ByteSink>[0]): Promise<void> {
  const ignore = (): void => undefined;
  stream.on("error", ignore);
  for await (const chunk of bytes) {
    await new Promise<void>((resolve, reject) => stream.write(chunk, (error) => (error ? reject(error) : resolve())));
  }
  // After a failure the listener stays, because the stream emits the error only after it has called back.
  stream.off("error", ignore);
}

async function writeFile(path: string, bytes: Parameters<ByteSink>[0]): Promise<void> {
  const target = await realpath(path).catch(() => path);
  // A device or a pipe must be written to, and not replaced.
  const direct = (await stat(target).catch(() => undefined))?.isFile() === false;
  const partial = direct ? target : join(dirname(target), `.${basename(target)}.${process.pid}.partial`);
  try {
    await pipeline(bytes, createWriteStream(partial, { highWaterMark: 2 ** 22 }));
    if (!direct) await rename(partial, target);
  } catch (cause) {
    if (!direct) await rm(partial, { force: true });
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    const problem = `Cannot write ${path}: ${messageOf(cause).replace(/, \w+ '.*/s, "")}.`;
    throw new DeltaError("STORAGE_FAILED", problem, "Check that its folder exists, is writable and has room.", {
      cause,
    });
  }
}
