import { existsSync, statSync } from "node:fs";
import type { WriteMode, WriteOptions } from "@delta-kernel/table";
import type { CommandSpec } from "../command.js";
import {
  COMMIT,
  type CommitFlags,
  commitOptions,
  counted,
  DEFINITION,
  type DefinitionFlags,
  definitionOf,
  FILES,
  type FileFlags,
  fileOptions,
  printChange,
  USER_METADATA,
} from "../flags/committing.js";
import { INPUT, type InputFlags, withInput } from "../flags/input.js";
import { choice, option } from "../flags/parsers.js";
import { JSON_FLAG } from "../flags/reading.js";
import { usageError } from "../usage-error.js";

const create: CommandSpec<DefinitionFlags & CommitFlags & { readonly mode?: "error" | "ignore" | "replace" }> = {
  usage: "create <table>",
  summary: "create an empty table",
  options: [
    ...DEFINITION,
    choice("--mode <mode>", "if there is a table already (default: error)", ["error", "ignore", "replace"]),
    USER_METADATA,
    JSON_FLAG,
  ],
  examples: [
    `create ./orders --schema "id BIGINT NOT NULL, day DATE" --partition-by day`,
    "create ./copy --like ./orders --property delta.enableChangeDataFeed=true",
  ],
  async run(session, [table], flags) {
    if (flags.schema === undefined && flags.like === undefined)
      throw usageError("A new table needs columns.", "Pass --schema or --like.");
    const { DeltaTable } = await import("@delta-kernel/table");
    const { location, options, register } = await session.place(table);
    const definition = await definitionOf(session, flags);
    const { result } = await DeltaTable.create(location, {
      ...options,
      ...commitOptions(session, flags),
      ...definition,
      mode: flags.mode,
    });
    await register();
    await printChange(session, result, flags, "Created the table");
  },
};

interface WriteFlags
  extends DefinitionFlags,
    CommitFlags,
    FileFlags,
    InputFlags,
    Pick<WriteOptions, "mode" | "schemaMode" | "dynamicPartitions"> {
  readonly replaceWhere?: string;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

const MODES: readonly WriteMode[] = ["append", "overwrite", "error", "ignore"];

const write: CommandSpec<WriteFlags> = {
  usage: "write <table> <files...>",
  summary: "load CSV, TSV, JSON, Parquet or Arrow: files, globs, URLs, or - for standard input",
  options: [
    choice("--mode <mode>", "if there is a table already (default: append)", MODES),
    choice("--schema-mode <mode>", "add the files' new columns, or replace the schema", ["merge", "overwrite"]),
    option("--replace-where <sql>", "overwrite only the rows for which this is true"),
    option("--dynamic-partitions", "overwrite only the partitions that get new rows"),
    ...COMMIT,
    ...DEFINITION,
    ...INPUT,
    ...FILES,
  ],
  examples: [
    "write ./orders orders.csv --partition-by day",
    `write ./orders "exports/*.json.gz" --schema-mode merge --reject-limit 1% --rejects bad.jsonl`,
    `write ./orders january.parquet --mode overwrite --replace-where "day < '2024-02-01'"`,
  ],
  async run(session, [table, ...files], flags) {
    const { DeltaTable } = await import("@delta-kernel/table");
    const { schemaMode, replaceWhere, dynamicPartitions } = flags;
    const { location, options: access, register } = await session.place(table);
    if (isFile(location))
      throw usageError(`${table} is a file, where the table belongs.`, "Name the table first, and then the files.");
    const options = {
      ...access,
      ...commitOptions(session, flags),
      ...fileOptions(flags),
      ...(await definitionOf(session, flags)),
      mode: flags.mode ?? (replaceWhere !== undefined || dynamicPartitions ? "overwrite" : "append"),
      schemaMode,
      replaceWhere,
      dynamicPartitions,
    } as const;
    const { result } = await withInput(session, files, flags, (data) => DeltaTable.write(location, data, options));
    await register();
    const { numOutputRows, numFiles } = result.metrics;
    await printChange(session, result, flags, `Wrote ${counted(numOutputRows, "row")} in ${counted(numFiles, "file")}`);
  },
};

export const WRITE_COMMANDS = [create, write];
