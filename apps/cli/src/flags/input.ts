import { writeFileSync } from "node:fs";
import type { InputFormat, ReadFilesOptions } from "@delta-kernel/ingest";
import { DeltaError, messageOf } from "@delta-kernel/kernel";
import type { BatchSource } from "@delta-kernel/table";
import { InvalidArgumentError } from "commander";
import type { Session } from "../session.js";
import { usageError } from "../usage-error.js";
import { amount, characters, choice, count, group, names, option, pairs, repeated, size } from "./parsers.js";

/** Most flags are the options of `readFiles` under their own names. */
export interface InputFlags extends Omit<ReadFilesOptions, "format" | "storage"> {
  readonly inputFormat?: InputFormat;
  readonly default?: Readonly<Record<string, string>>;
  readonly rejects?: string;
}

const FORMATS: readonly InputFormat[] = ["csv", "tsv", "json", "jsonl", "parquet", "arrow"];

/** The flags that files and streams share. */
export const TEXT_INPUT = [
  ...group("Input:", [
    option("--encoding <name>", "such as utf-16le or windows-1251 (default: detected)"),
    option("--date-format <pattern>", "such as dd/MM/yyyy"),
    choice("--decimal <mark>", "the decimal mark", [".", ","]),
    option("--rejects <file>", "save bad records, with their reasons, as JSON Lines"),
    option("--max-record-size <size>", "refuse a longer record (default: 16MB)", size),
  ]),
  ...group("JSON:", [
    option("--max-depth <n>", "keep nested fields at this depth whole", count),
    option("--keep-fields <a,b>", "keep these fields whole", names),
    choice("--keep-as <type>", "how to store whole fields, and those of mixed type", ["json", "variant"]),
    option("--choice-fields <a,b>", "group typed forms: deceasedBoolean as deceased.boolean", names),
    choice("--preset <name>", "set the depth, kept fields and choices", ["fhir"]),
  ]),
];

/** The flags of the commands that read files. */
export const INPUT = [
  ...group("Input:", [
    choice("--input-format <format>", "detected by default; gzip always is", FORMATS),
    option("--infer-all", "infer types from all of the input, and not its first 4 MiB"),
    option("--ignore-extra-columns", "leave out the columns that the table lacks"),
    option("--reject-limit <n|n%>", "leave out up to this many bad records", rejectLimit),
  ]),
  ...TEXT_INPUT,
  ...group("CSV:", [
    option("--delimiter <text>", "between cells (default: detected)", characters),
    option("--quote <text>", "around cells; empty for none", characters),
    option("--header <line>", "the line with the column names (default: detected)", count),
    option("--no-header", "there are no names, and cells go by position"),
    option("--first-row <line>", "the line on which the data starts", count),
    option("--footer-rows <n>", "how many last rows are not data", count),
    option("--null-text <text>", "a text that means null (repeatable)", repeated),
    option("--default <column=text>", "read this in place of an empty cell (repeatable)", pairs),
    option("--use-type-defaults", 'read empty cells as 0, "", false or 1900-01-01'),
    option("--allow-short-rows", "take the missing cells of a row as empty"),
    option("--keep-blank-rows", "read a row of empty cells as a row of nulls"),
    option("--no-trim", "keep the spaces around unquoted cells"),
  ]),
];

function rejectLimit(text: string): ReadFilesOptions["rejectLimit"] {
  if (!/^[\d.]+%?$/.test(text)) throw new InvalidArgumentError("Give a count such as 10, or a share such as 0.5%.");
  return text.endsWith("%") ? { percent: amount(text.slice(0, -1)) } : { rows: count(text) };
}

/** Saves each bad record to the file of `--rejects`, if there is one. */
export function rejectSaver(path: string | undefined, mode: "replace" | "append"): ReadFilesOptions["onReject"] {
  if (path === undefined) return undefined;
  const save = (flag: "w" | "a", text: string): void => {
    try {
      writeFileSync(path, text, { flag });
    } catch (cause) {
      throw new DeltaError(
        "STORAGE_FAILED",
        `Cannot save rejected records: ${messageOf(cause)}.`,
        "Give --rejects a file that can be written.",
        { cause },
      );
    }
  };
  save(mode === "replace" ? "w" : "a", "");
  return (record) => save("a", `${JSON.stringify(record)}\n`);
}

/** Runs a write or merge on the files, as the flags describe them. */
export async function withInput<Result>(
  session: Session,
  files: readonly string[],
  flags: InputFlags,
  write: (data: BatchSource) => Promise<Result>,
): Promise<Result> {
  const { withFiles } = await import("@delta-kernel/ingest");
  const { terminal } = session;
  if (flags.rejects !== undefined && !flags.rejectLimit) {
    throw usageError(
      "--rejects has nothing to save without --reject-limit.",
      "Add, for instance, --reject-limit 100 or --reject-limit 1%.",
    );
  }
  if (files.includes("-")) terminal.input();
  const options: ReadFilesOptions = {
    ...flags,
    format: flags.inputFormat,
    defaults: flags.default,
    storage: session.access().storage,
    onNotice: terminal.note,
    onReject: rejectSaver(flags.rejects, "replace"),
  };
  return withFiles(files, options, write);
}
