import { escapeControls } from "@delta-kernel/ingest/output";
import { DeltaError } from "@delta-kernel/kernel";
import type { CheckpointOptions, CompactLogOptions, ExpireLogOptions, VerifyOptions } from "@delta-kernel/table";
import type { CommandSpec } from "../command.js";
import { type CommitFlags, counted, printChange } from "../flags/committing.js";
import { count, option } from "../flags/parsers.js";
import { JSON_FLAG } from "../flags/reading.js";

const checkpoint: CommandSpec<CommitFlags & CheckpointOptions> = {
  usage: "checkpoint <table>",
  summary: "write a checkpoint of the latest version",
  options: [option("--force", "write it again if there is one"), JSON_FLAG],
  examples: ["checkpoint ./orders"],
  async run(session, [location], flags) {
    const result = await (await session.open(location)).checkpoint({ ...session.operation, force: flags.force });
    await printChange(session, result, flags, result.written ? "Wrote a checkpoint" : "There is a checkpoint already");
  },
};

const compactLog: CommandSpec<CommitFlags & CompactLogOptions> = {
  usage: "compact-log <table>",
  summary: "write one log file that stands for a range of commits",
  options: [
    option("--from <n>", "the first commit (default: the first after the checkpoint)", count),
    option("--to <n>", "the last commit (default: the latest)", count),
    JSON_FLAG,
  ],
  examples: ["compact-log ./orders --from 11 --to 19"],
  async run(session, [location], flags) {
    const result = await (await session.open(location)).compactLog({
      ...session.operation,
      from: flags.from,
      to: flags.to,
    });
    await printChange(
      session,
      result,
      flags,
      result.written ? `Compacted commits ${result.from} to ${result.to}` : "There is nothing to compact",
    );
  },
};

const expireLog: CommandSpec<CommitFlags & ExpireLogOptions> = {
  usage: "expire-log <table>",
  summary: "delete the log files that are older than the table's log retention",
  options: [option("--dry-run", "count the files, and delete none"), JSON_FLAG],
  examples: ["expire-log ./orders --dry-run"],
  async run(session, [location], flags) {
    const result = await (await session.open(location)).expireLog({ ...session.operation, dryRun: flags.dryRun });
    await printChange(
      session,
      result,
      flags,
      `${flags.dryRun ? "Would delete" : "Deleted"} ${counted(result.files.length, "log file")}`,
    );
  },
};

const verify: CommandSpec<CommitFlags & VerifyOptions> = {
  usage: "verify <table>",
  summary: "check the log, the checkpoints and every live file",
  options: [
    option("--from <n>", "start at this version (default: the oldest in the log)", count),
    option("--footers", "also read each data file's footer"),
    JSON_FLAG,
  ],
  examples: ["verify ./orders", "verify s3://bucket/orders --footers --json"],
  async run(session, [table], { from, footers, json }) {
    const { DeltaTable } = await import("@delta-kernel/table");
    const { location, options } = await session.place(table);
    const report = await DeltaTable.verify(location, { ...options, from, footers });
    const { ok, version, newestWholeVersion: whole, problems, metrics } = report;
    const lines = ok
      ? [
          `Version ${version} is whole: ${counted(metrics.numCommits, "commit")} and ${counted(metrics.numFiles, "file")} checked.`,
        ]
      : problems.map((problem) => escapeControls(`version ${problem.version}: ${problem.message}`));
    await session.terminal.print(
      json ? JSON.stringify({ ...report, newestWholeVersion: whole ?? null }) : lines.join("\n"),
    );
    if (ok) return;
    const remedy = whole === undefined ? "No version is whole." : `The newest version that is whole is ${whole}.`;
    throw new DeltaError(
      "TABLE_DAMAGED",
      `The table has ${counted(problems.length, "problem")}.`,
      `${remedy} Bring the files back from a backup.`,
    );
  },
};

export const LOG_COMMANDS = [checkpoint, compactLog, expireLog, verify];
