import type { ParquetCompression } from "@delta-kernel/kernel";
import { stringifyJson } from "@delta-kernel/kernel/toolkit";
import type { ChangeResult, CommitOptions, FileOptions, TableDefinition } from "@delta-kernel/table";
import type { Session } from "../session.js";
import { usageError } from "../usage-error.js";
import { choice, count, group, long, names, option, pairs, size } from "./parsers.js";
import { JSON_FLAG } from "./reading.js";

export interface CommitFlags {
  readonly json?: boolean;
  readonly appId?: string;
  readonly appVersion?: bigint;
  readonly userMetadata?: string;
}

export const USER_METADATA = option("--user-metadata <text>", "a note to keep in the history");

/** The flags of the commands that change rows. */
export const COMMIT = [
  option("--app-id <id>", "with --app-version: do nothing if this was committed before"),
  option("--app-version <n>", "the application's own rising number for this change", long),
  USER_METADATA,
  JSON_FLAG,
];

export function commitOptions(
  session: Session,
  { appId, appVersion: version, userMetadata }: CommitFlags,
): CommitOptions {
  if ((appId === undefined) !== (version === undefined))
    throw usageError("--app-id and --app-version belong together.", "Give both, or neither.");
  return {
    ...session.operation,
    userMetadata,
    txn: appId === undefined || version === undefined ? undefined : { appId, version },
  };
}

export interface FileFlags extends Omit<FileOptions, "targetFileSize"> {
  readonly targetSize?: number;
}

const CODECS: readonly ParquetCompression[] = ["snappy", "zstd", "gzip", "none"];

/** The flags of the commands that write data files. */
export const FILES = group("Data files:", [
  option("--target-size <size>", "close a file at about this size", size),
  option("--max-rows-per-file <n>", "close a file at this many rows", count),
  choice("--compression <codec>", "snappy by default", CODECS),
  option("--memory-budget <size>", "spill rows to disk beyond this (default: 128MB)", size),
  option("--spill-directory <dir>", "where to spill"),
]);

export function fileOptions({
  targetSize,
  maxRowsPerFile,
  compression,
  memoryBudget,
  spillDirectory,
}: FileFlags): FileOptions {
  return { targetFileSize: targetSize, maxRowsPerFile, compression, memoryBudget, spillDirectory };
}

export interface DefinitionFlags extends Pick<TableDefinition, "partitionBy" | "clusterBy" | "description"> {
  readonly schema?: string;
  readonly like?: string;
  readonly property?: Readonly<Record<string, string>>;
}

export const PROPERTY = option("--property <k=v>", "a table property (repeatable)", pairs);

/** The flags that define a new table. */
export const DEFINITION = group("A new table:", [
  option("--schema <sql>", 'its columns, such as "id BIGINT NOT NULL, city STRING"').conflicts("like"),
  option("--like <table>", "copy the columns, layout and properties of this table"),
  option("--partition-by <a,b>", "its partition columns", names),
  option("--cluster-by <a,b>", "its clustering columns", names),
  PROPERTY,
  option("--description <text>", "its description"),
]);

export async function definitionOf(session: Session, flags: DefinitionFlags): Promise<TableDefinition> {
  const { schema, partitionBy, clusterBy, property: properties, description } = flags;
  return {
    schema,
    partitionBy,
    clusterBy,
    properties,
    description,
    like: flags.like === undefined ? undefined : await session.open(flags.like),
  };
}

/** What a change may report beside its version and metrics. */
type Reported = ChangeResult & { readonly committed?: boolean; readonly notices?: readonly string[] };

/** Prints a change's one line, or its JSON. */
export async function printChange(
  { terminal }: Session,
  result: Reported,
  { json }: Pick<CommitFlags, "json">,
  summary: string,
): Promise<void> {
  const { notices = [], ...facts } = result;
  for (const notice of notices) terminal.note(notice);
  const line =
    result.committed === false
      ? `Nothing to change; the table stays at version ${result.version}.`
      : `${summary}; the table is at version ${result.version}.`;
  await terminal.print(json ? stringifyJson(facts) : line);
}

/** `1 row`, `2 rows`. */
export function counted(number: number | undefined, noun: string): string {
  return `${number ?? 0} ${noun}${number === 1 ? "" : "s"}`;
}
