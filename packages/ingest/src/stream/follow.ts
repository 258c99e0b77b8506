import { type AddFile, DeltaError, numRecordsOf, type Snapshot, type StructType, types } from "@delta-kernel/kernel";
import { checkChoice, collect, compareUtf8 } from "@delta-kernel/kernel/toolkit";
import { type Batch, constantVector, sliceBatch } from "@delta-kernel/kernel/vectors";
import { type Condition, type DeltaTable, type Timestamp, toMilliseconds } from "@delta-kernel/table";
import { checkCount } from "../check-options.js";
import { offsetOf, type Position, positionOf } from "./offset.js";

/** Options of {@link follow}. A follower must keep its `mode` and `where` for its offsets to mean the same. */
export interface FollowOptions {
  /** `appends` (the default) gives new rows. `changes` gives the change feed, with its three extra columns. */
  readonly mode?: "appends" | "changes";
  /** The first version to give, `snapshot` (the default) for all of the handle's rows first, or `next` for none. */
  readonly from?: number | "snapshot" | "next";
  /** Starts with the first commit at or after this time, in place of `from`. */
  readonly fromTimestamp?: Timestamp;
  /** Goes on right after the batch that had this offset. It outranks `from`. */
  readonly offset?: bigint;
  /** In `appends` mode, passes over the commits that update or delete rows, which are otherwise an error. */
  readonly skipChangeCommits?: boolean;
  readonly columns?: readonly string[];
  readonly where?: Condition;
  /** Milliseconds between looks at an idle table. 1,000 by default. */
  readonly pollInterval?: number;
  /** Ends once it has caught up, instead of waiting for more. */
  readonly untilCaughtUp?: boolean;
  readonly signal?: AbortSignal;
}

/** Some rows from {@link follow}. */
export interface FollowedBatch {
  /** It can be written to a table as it is, or converted with `toRows` or `toRecordBatch`. */
  readonly batch: Batch;
  /** The version that the rows are from. */
  readonly version: number;
  /** Rises with every batch, so it can be the `txn` version of the write that stores the batch. */
  readonly offset: bigint;
}

/**
 * A table's rows as they are committed. It does not move the handle.
 *
 * @example
 * ```ts
 * for await (const { batch, offset } of follow(source, { offset: await copy.appVersion("copier") })) {
 *   await copy.append([batch], { txn: { appId: "copier", version: offset } });
 * }
 * ```
 */
export async function* follow(table: DeltaTable, options: FollowOptions = {}): AsyncGenerator<FollowedBatch> {
  const { where, skipChangeCommits, signal, pollInterval = 1000 } = options;
  checkChoice("mode", options.mode, ["appends", "changes"]);
  checkCount("pollInterval", pollInterval, 0);
  let { snapshot } = table;
  let position = await startOf(table, options);
  if (position.inSnapshot) {
    yield* snapshotRows(await snapshot.at({ version: position.version, signal }), position, options);
    position = { version: position.version + 1, inSnapshot: false, rows: 0 };
  }
  for (;;) {
    snapshot = await refreshSame(snapshot, position.version, signal);
    if (position.version <= snapshot.version) {
      const mode = options.mode === "changes" ? "feed" : "appends";
      // Appends have the table's columns alone, as the rows of the snapshot before them do.
      const columns =
        options.columns ?? (mode === "feed" ? undefined : snapshot.schema.fields.map(({ name }) => [name]));
      const feed = await snapshot.changes({ from: position.version, mode, columns, where, skipChangeCommits, signal });
      for await (const { version, batches } of feed.versions()) {
        const done = version === position.version ? position.rows : 0;
        yield* numbered(batches, { version, inSnapshot: false, rows: 0 }, done);
      }
      position = { version: snapshot.version + 1, inSnapshot: false, rows: 0 };
    } else if (options.untilCaughtUp) return;
    else await snapshot.engine.environment.sleep(pollInterval, signal);
  }
}

async function startOf(
  table: DeltaTable,
  { offset, fromTimestamp, from = "snapshot", signal }: FollowOptions,
): Promise<Position> {
  const { version } = table;
  if (offset !== undefined) return positionOf(offset);
  if (fromTimestamp !== undefined) {
    const feed = await table.snapshot.changes({
      fromTimestamp: toMilliseconds(fromTimestamp),
      mode: "appends",
      signal,
    });
    return { version: feed.from, inSnapshot: false, rows: 0 };
  }
  if (from === "snapshot") return { version, inSnapshot: true, rows: 0 };
  if (from !== "next") checkCount("from", from, 0);
  return { version: from === "next" ? version + 1 : from, inSnapshot: false, rows: 0 };
}

async function refreshSame(snapshot: Snapshot, next: number, signal: AbortSignal | undefined): Promise<Snapshot> {
  const latest = await snapshot.refresh({ signal });
  const remedy = "Start the follower again from a snapshot.";
  if (latest.metadata.id !== snapshot.metadata.id) {
    throw new DeltaError("METADATA_CHANGED", `The table at ${snapshot.url} was replaced by another.`, remedy);
  }
  if (next > latest.version + 1) {
    throw new DeltaError(
      "VERSION_NOT_FOUND",
      `The follower is at version ${next}, and the table only at ${latest.version}.`,
      remedy,
    );
  }
  return latest;
}

/** Gives each batch its offset, counting on from `start`, and leaves out the rows up to `done`. */
async function* numbered(batches: AsyncIterable<Batch>, start: Position, done: number): AsyncGenerator<FollowedBatch> {
  let { rows } = start;
  for await (const whole of batches) {
    const skip = Math.max(0, done - rows);
    rows += whole.length;
    if (skip < whole.length)
      yield {
        batch: sliceBatch(whole, skip, whole.length),
        version: start.version,
        offset: offsetOf({ ...start, rows }),
      };
  }
}

async function* snapshotRows(
  snapshot: Snapshot,
  position: Position,
  { mode, columns, where, signal }: FollowOptions,
): AsyncGenerator<FollowedBatch> {
  const scan = snapshot.scan({ columns, where, signal });
  // A replay's order changes when a checkpoint is written, and offsets must not.
  const files = (await collect(scan.files())).sort((a, b) => compareUtf8(a.path, b.path));
  let rows = 0;
  let first = 0;
  for (; where === undefined && first < files.length && rows + liveRows(files[first]) <= position.rows; first++)
    rows += liveRows(files[first]);
  const batches = scan.read(files.slice(first));
  yield* numbered(
    mode === "changes" ? asInserts(batches, scan.schema, snapshot) : batches,
    { ...position, rows },
    position.rows,
  );
}

function liveRows(file: AddFile): number {
  return (numRecordsOf(file) ?? Number.POSITIVE_INFINITY) - (file.deletionVector?.cardinality ?? 0);
}

async function* asInserts(batches: AsyncIterable<Batch>, rows: StructType, snapshot: Snapshot): AsyncGenerator<Batch> {
  const extra = [
    [types.field("_change_type", types.string), "insert"],
    [types.field("_commit_version", types.long), BigInt(snapshot.version)],
    [types.field("_commit_timestamp", types.timestamp), BigInt(await snapshot.timestamp()) * 1000n],
  ] as const;
  const schema = types.struct([...rows.fields, ...extra.map(([field]) => field)]);
  for await (const { length, columns } of batches) {
    yield {
      schema,
      length,
      columns: [...columns, ...extra.map(([field, value]) => constantVector(field.type, value, length))],
    };
  }
}
