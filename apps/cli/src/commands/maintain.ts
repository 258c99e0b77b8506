import { escapeControls } from "@delta-kernel/ingest/output";
import type { CloneOptions, VacuumOptions } from "@delta-kernel/table";
import type { CommandSpec } from "../command.js";
import {
  COMMIT,
  type CommitFlags,
  commitOptions,
  counted,
  type DefinitionFlags,
  FILES,
  type FileFlags,
  fileOptions,
  PROPERTY,
  printChange,
  USER_METADATA,
} from "../flags/committing.js";
import { amount, choice, names, option } from "../flags/parsers.js";
import { AT, type AtFlags, JSON_FLAG } from "../flags/reading.js";
import { usageError } from "../usage-error.js";

interface OptimizeFlags extends CommitFlags, FileFlags {
  readonly where?: string;
  readonly zorderBy?: readonly string[];
  readonly purge?: boolean;
  readonly full?: boolean;
}

const optimize: CommandSpec<OptimizeFlags> = {
  usage: "optimize <table>",
  summary: "join small files, and order or cluster rows",
  options: [
    option("--where <sql>", "only the partitions for which this is true"),
    option("--zorder-by <a,b>", "order rows so that filters on these columns skip more", names),
    option("--purge", "rewrite the files that have deletion vectors"),
    option("--full", "cluster all files again, and not only the new ones"),
    USER_METADATA,
    JSON_FLAG,
    ...FILES,
  ],
  examples: [
    "optimize ./orders --target-size 256MB",
    `optimize ./orders --where "day >= '2024-01-01'" --zorder-by city,id`,
  ],
  async run(session, [location], flags) {
    const { where, zorderBy: zOrderBy, purge, full, userMetadata } = flags;
    const table = await session.open(location);
    const result = await table.optimize({
      ...session.operation,
      ...fileOptions(flags),
      where,
      zOrderBy,
      purge,
      full,
      userMetadata,
    });
    await printChange(
      session,
      result,
      flags,
      `Rewrote ${counted(result.metrics.numRemovedFiles, "file")} as ${result.metrics.numAddedFiles}`,
    );
  },
};

const vacuum: CommandSpec<CommitFlags & VacuumOptions & { readonly history?: boolean }> = {
  usage: "vacuum <table>",
  summary: "delete the files that no retained version needs; this cannot be undone",
  options: [
    option("--retain-hours <n>", "keep what versions of this age need (default: the table's retention)", amount),
    option("--dry-run", "list the files, and delete none"),
    option("--force", "allow less than the table's retention"),
    option("--no-history", "do not record the vacuum in the history"),
    USER_METADATA,
    JSON_FLAG,
  ],
  examples: ["vacuum ./orders --dry-run", "vacuum ./orders --retain-hours 24 --force"],
  async run(session, [location], flags) {
    const { retainHours, dryRun, force, history: recordInHistory, userMetadata } = flags;
    const result = await (await session.open(location)).vacuum({
      ...session.operation,
      retainHours,
      dryRun,
      force,
      recordInHistory,
      userMetadata,
    });
    if (dryRun && !flags.json && result.files.length > 0)
      await session.terminal.print(result.files.map(escapeControls).join("\n"));
    await printChange(
      session,
      result,
      flags,
      `${dryRun ? "Would delete" : "Deleted"} ${counted(result.files.length, "file")}`,
    );
  },
};

const restore: CommandSpec<CommitFlags & AtFlags> = {
  usage: "restore <table>",
  summary: "commit the rows and metadata of an earlier version again",
  options: [...AT, ...COMMIT],
  examples: ["restore ./orders --version 3", `restore ./orders --timestamp "2024-01-31 12:00:00"`],
  async run(session, [location], flags) {
    const { version, timestamp } = flags;
    if (version === undefined && timestamp === undefined)
      throw usageError("A restore needs a version to go back to.", "Pass --version or --timestamp.");
    const result = await (await session.open(location)).restore({
      ...commitOptions(session, flags),
      version,
      timestamp,
    });
    await printChange(
      session,
      result,
      flags,
      `Restored ${counted(result.metrics.numRestoredFiles, "file")} and removed ${result.metrics.numRemovedFiles}`,
    );
  },
};

const clone: CommandSpec<CommitFlags & AtFlags & DefinitionFlags & CloneOptions> = {
  usage: "clone <table> <target>",
  summary: "make a new table that refers to this one's files, or copies them",
  options: [
    option("--deep", "copy the data files"),
    choice("--mode <mode>", "if the target is a table already (default: error)", ["error", "ignore", "replace"]),
    PROPERTY,
    ...AT,
    USER_METADATA,
    JSON_FLAG,
  ],
  examples: ["clone ./orders ./orders-test", "clone ./orders s3://backup/orders --deep --version 3"],
  async run(session, [source, target], flags) {
    const { deep, mode, property: properties, userMetadata } = flags;
    const table = await session.open(source, flags);
    const { location, options, register } = await session.place(target);
    const { result } = await table.clone(location, { ...options, deep, mode, properties, userMetadata });
    await register();
    await printChange(session, result, flags, `Cloned ${counted(result.metrics.sourceNumOfFiles, "file")}`);
  },
};

const convert: CommandSpec<
  CommitFlags & DefinitionFlags & { readonly partitionSchema?: string; readonly statistics?: boolean }
> = {
  usage: "convert <dir>",
  summary: "make a folder of Parquet files a table, in place",
  options: [
    option("--partition-schema <sql>", 'the partition columns, such as "day DATE" (default: from the folders)'),
    option("--no-statistics", "do not collect statistics"),
    PROPERTY,
    USER_METADATA,
    JSON_FLAG,
  ],
  examples: ["convert ./exports", `convert ./exports --partition-schema "year INT, month INT"`],
  async run(session, [directory], flags) {
    const { DeltaTable } = await import("@delta-kernel/table");
    const { partitionSchema, statistics, property: properties, userMetadata } = flags;
    const { result } = await DeltaTable.convert(directory, {
      ...session.access(),
      ...session.operation,
      partitionSchema,
      statistics,
      properties,
      userMetadata,
    });
    await printChange(session, result, flags, `Converted ${counted(result.metrics.numConvertedFiles, "file")}`);
  },
};

const manifest: CommandSpec<CommitFlags> = {
  usage: "manifest <table>",
  summary: "write symlink manifests for Presto, Trino and Athena",
  options: [JSON_FLAG],
  examples: ["manifest s3://bucket/orders"],
  async run(session, [location], flags) {
    await printChange(
      session,
      await (await session.open(location)).manifest(session.operation),
      flags,
      "Wrote the manifests",
    );
  },
};

export const MAINTENANCE_COMMANDS = [optimize, vacuum, restore, clone, convert, manifest];
