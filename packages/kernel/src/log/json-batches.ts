import { isDeltaError } from "../errors/delta-error.js";
import type { StructType } from "../schema/types.js";
import { concatBytes } from "../text/utf8.js";
import type { Batch } from "../vectors/vector.js";
import { asLogError } from "./errors.js";
import { type LogText, lineEnd, PIECE_BYTES, readNewestFirst } from "./lines.js";
import type { LogFile, TableLog } from "./names.js";

/** Rows of actions, and where they come from. */
export interface LogBatch {
  readonly batch: Batch;
  /** The URL of the file that holds a row. */
  urlOf(row: number): string;
}

/**
 * The lines of JSON log files as batches, the newest batch first. Within a batch the rows are in the log's order.
 * Small files share a batch, so that thousands of commits cost few calls.
 */
export async function* readJsonBatches(
  log: TableLog,
  files: readonly LogFile[],
  schema: StructType,
): AsyncGenerator<LogBatch> {
  let texts: LogText[] = [];
  let size = 0;
  for await (const group of readNewestFirst(log, files)) {
    for (const text of group) {
      texts.push(text);
      size += text.bytes.length;
      if (size < PIECE_BYTES / 2) continue;
      yield await parseTexts(log, texts.reverse(), schema);
      [texts, size] = [[], 0];
      // Commits that are in memory would otherwise hold the event loop until the last is parsed.
      await log.engine.environment.sleep(0, log.signal);
    }
  }
  if (texts.length > 0) yield await parseTexts(log, texts.reverse(), schema);
}

async function parseTexts(log: TableLog, texts: readonly LogText[], schema: StructType): Promise<LogBatch> {
  const offsets = [0];
  const firstRows: number[] = [];
  for (const { bytes } of texts) {
    const base = offsets[offsets.length - 1];
    firstRows.push(offsets.length - 1);
    for (let end = 0; end < bytes.length; offsets.push(base + end)) end = lineEnd(bytes, end);
  }
  const urlOf = (row: number): string => texts[firstRows.findLastIndex((first) => first <= row)].url;
  const bytes = texts.length === 1 ? texts[0].bytes : concatBytes(texts.map((text) => text.bytes));
  try {
    const lines = { length: offsets.length - 1, validity: null, offsets: Int32Array.from(offsets), bytes };
    return { batch: await log.engine.json.parse({ layout: "bytes", ...lines }, schema), urlOf };
  } catch (error) {
    if (!isDeltaError(error, "INVALID_JSON")) throw error;
    const { row } = error.details;
    // A handler need not say which row was wrong; then each file is tried alone.
    if (typeof row !== "number" && texts.length > 1) for (const text of texts) await parseTexts(log, [text], schema);
    throw asLogError(error, urlOf(typeof row === "number" ? row : 0));
  }
}
