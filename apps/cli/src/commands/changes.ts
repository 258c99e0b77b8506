import type { FollowedBatch } from "@delta-kernel/ingest";
import { type StructType, sameType } from "@delta-kernel/kernel";
import type { BatchStream, ChangesOptions, DeltaTable } from "@delta-kernel/table";
import type { CommandSpec } from "../command.js";
import { count, duration, option, time } from "../flags/parsers.js";
import { COLUMNS, OUTPUT, type OutputFlags, printRows, WHERE } from "../flags/reading.js";
import type { Session } from "../session.js";
import { usageError } from "../usage-error.js";

interface ChangesFlags
  extends OutputFlags,
    Pick<ChangesOptions, "from" | "to" | "fromTimestamp" | "toTimestamp" | "skipChangeCommits"> {
  readonly columns?: readonly string[];
  readonly where?: string;
  readonly follow?: boolean;
  readonly appends?: boolean;
  readonly pollInterval?: number;
}

export const changes: CommandSpec<ChangesFlags> = {
  usage: "changes <table>",
  summary: "print the change feed, or follow it",
  options: [
    option(
      "--from <n>",
      "the first version (default: 0; with --follow, the table's rows as they are)",
      count,
    ).conflicts("fromTimestamp"),
    option("--to <n>", "the last version (default: the latest)", count).conflicts(["toTimestamp", "follow"]),
    option("--from-timestamp <time>", "start with the first commit at or after this time", time),
    option("--to-timestamp <time>", "end with the last commit at or before this time", time).conflicts("follow"),
    option("--follow", "keep printing new commits until stopped").conflicts("output"),
    option("--poll-interval <time>", "between looks at an idle table (default: 1s)", duration),
    option("--appends", "only appended rows, which needs no change feed"),
    option("--skip-change-commits", "with --appends, pass over commits that update or delete rows"),
    COLUMNS,
    WHERE,
    ...OUTPUT,
  ],
  examples: ["changes ./orders --from 3 --to 5", "changes ./orders --follow --format jsonl"],
  async run(session, [location], flags) {
    const { from, to, fromTimestamp, toTimestamp, columns, where, skipChangeCommits } = flags;
    const table = await session.open(location);
    if (flags.follow) return followTable(session, table, flags);
    const range = { from, to, fromTimestamp, toTimestamp, mode: flags.appends ? "appends" : "feed" } as const;
    await printRows(
      session,
      await table.changes({ ...session.operation, ...range, columns, where, skipChangeCommits }).open(),
      flags,
    );
  },
};

async function followTable(session: Session, table: DeltaTable, flags: ChangesFlags): Promise<void> {
  const { follow } = await import("@delta-kernel/ingest");
  const { terminal } = session;
  if (flags.format === "parquet")
    throw usageError("A Parquet file needs an end, and --follow has none.", "Use --format jsonl, csv or arrow.");
  const hasFeed = table.properties["delta.enableChangeDataFeed"]?.toLowerCase() === "true";
  if (!hasFeed && !flags.appends) terminal.note("The table has no change feed, so only its appends are followed.");
  const { from, fromTimestamp, columns, where, skipChangeCommits, pollInterval } = flags;
  const mode = hasFeed && !flags.appends ? "changes" : "appends";
  const followed = follow(table, {
    mode,
    from,
    fromTimestamp,
    columns,
    where,
    skipChangeCommits,
    pollInterval,
    signal: terminal.signal,
  });
  try {
    for await (const run of runsOf(followed, (flags.format ?? "table") === "table"))
      await printRows(session, run, flags, true);
  } catch (error) {
    // Being stopped is how a follower ends.
    if (!terminal.signal.aborted) throw error;
  }
}

/** Batches as streams to print: a new one, with its own header, when the columns change, or for each if `apart`. */
async function* runsOf(followed: AsyncGenerator<FollowedBatch>, apart: boolean): AsyncGenerator<BatchStream> {
  let next = await followed.next();
  async function* run(schema: StructType): BatchStream["batches"] {
    while (!next.done && sameType(next.value.batch.schema, schema)) {
      yield next.value.batch;
      if (apart) return;
      next = await followed.next();
    }
  }
  while (!next.done) {
    const { schema } = next.value.batch;
    yield { schema, batches: run(schema) };
    if (apart) next = await followed.next();
  }
}
