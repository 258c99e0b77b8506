import { OUTPUT_FORMATS, type WriteRowsOptions, writeRows } from "@delta-kernel/ingest/output";
import type { BatchStream, VersionOptions } from "@delta-kernel/table";
import type { Session } from "../session.js";
import { choice, count, names, option, time } from "./parsers.js";

export type AtFlags = VersionOptions;

/** The flags that choose a version. */
export const AT = [
  option("--version <n>", "use this version of the table", count).conflicts("timestamp"),
  option("--timestamp <time>", "use the version at this time (ISO 8601; UTC unless it has an offset)", time),
];

export const WHERE = option("--where <sql>", "only the rows for which this is true");
export const COLUMNS = option("--columns <a,b>", "only these columns or nested fields", names);
export const LIMIT = option("--limit <n>", "at most this many rows", count);
export const JSON_FLAG = option("--json", "print JSON");

export interface OutputFlags extends Pick<WriteRowsOptions, "format" | "escapeFormulas"> {
  readonly output?: string;
  readonly limit?: number;
}

/** The flags of the commands that print rows. */
export const OUTPUT = [
  choice("--format <format>", "table by default, or what the name of the output file ends in", OUTPUT_FORMATS),
  option("--output <file>", "write to this file"),
  option("--escape-formulas", "in CSV, keep spreadsheets from running text as formulas"),
];

/** Prints rows as the flags ask. A limit that the user chose outranks the height of the terminal. */
export async function printRows(
  { terminal }: Session,
  { schema, batches }: BatchStream,
  flags: OutputFlags,
  allRows = false,
): Promise<void> {
  const { format, escapeFormulas, limit } = flags;
  const output = flags.output === "-" ? undefined : flags.output;
  async function* clearingProgress(): BatchStream["batches"] {
    for await (const batch of batches) {
      terminal.signal.throwIfAborted();
      if (output === undefined) terminal.clearProgress();
      yield batch;
    }
    terminal.clearProgress();
  }
  await writeRows(
    { schema, batches: clearingProgress() },
    { format, output, escapeFormulas, allRows: allRows || limit !== undefined },
  );
}
