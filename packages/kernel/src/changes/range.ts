import type { AbortOptions } from "../engine/file-system.js";
import { missingCommit, timestampOutOfRange, versionExpired, versionNotFound } from "../log/errors.js";
import type { LogFile } from "../log/names.js";
import { Timeline } from "../log/timeline.js";
import { checkCount, checkEither, millisecondsOf } from "../snapshot/options.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { backwardRange } from "./errors.js";

/** Which commits to read the changes of. Both ends are included, and a time that is a number is in milliseconds. */
export interface ChangeRange {
  /** The first version; 0 by default. */
  readonly from?: number;
  /** Starts with the first commit at or after this time. */
  readonly fromTimestamp?: number | Date;
  /** The last version; the snapshot's by default. A version that does not exist yet stands for the latest. */
  readonly to?: number;
  /** Ends with the last commit at or before this time. */
  readonly toTimestamp?: number | Date;
}

/** A range as versions. With `to` below `from` it is empty. */
export interface ResolvedRange {
  /** At or after `to`. */
  readonly snapshot: Snapshot;
  readonly from: number;
  readonly to: number;
  readonly commits: readonly LogFile[];
  readonly timeline: Timeline;
}

/** Finds the commits of a range, and checks that none is missing. */
export async function resolveRange(start: Snapshot, range: ChangeRange & AbortOptions): Promise<ResolvedRange> {
  checkCount("from", range.from);
  checkCount("to", range.to);
  checkEither(range, "from", "fromTimestamp");
  checkEither(range, "to", "toTimestamp");
  const [since, until] = (["fromTimestamp", "toTimestamp"] as const).map((name) => {
    const time = range[name];
    return time === undefined ? undefined : millisecondsOf(name, time);
  });
  if ((range.from ?? 0) > (range.to ?? Number.NaN) || (since ?? Number.NaN) > (until ?? Number.NaN))
    throw backwardRange();
  const mayEndLater = until !== undefined || (range.to ?? 0) > start.version;
  const snapshot = mayEndLater ? await start.refresh({ signal: range.signal }) : start;
  const timeline = await Timeline.list(snapshot.log(range), snapshot.opened, until === undefined ? range.from : 0);
  const from = since === undefined ? (range.from ?? 0) : await firstSince(timeline, since, snapshot);
  const to =
    until === undefined
      ? Math.min(range.to ?? snapshot.version, snapshot.version)
      : await lastUntil(timeline, until, snapshot);
  if (from > snapshot.version) throw versionNotFound(snapshot.url, from, snapshot.version);
  if (from > to && (since === undefined || until === undefined)) throw backwardRange();
  return { snapshot, from, to, timeline, commits: contiguousCommits(timeline, from, to, snapshot) };
}

function oldestCommit({ commits }: Timeline, { url, version }: Snapshot): LogFile {
  const commit = commits.at(0);
  if (!commit) throw missingCommit(url, version);
  return commit;
}

async function firstSince(timeline: Timeline, time: number, snapshot: Snapshot): Promise<number> {
  const before = await timeline.lastAtOrBefore(Math.ceil(time) - 1);
  if (before?.version === snapshot.version) throw timestampOutOfRange(time, "after", await timeline.timeOf(before));
  if (before) return before.version + 1;
  const oldest = oldestCommit(timeline, snapshot);
  const oldestTime = await timeline.timeOf(oldest);
  // Commits that have expired may have come after this time, and their changes would be missed.
  if (oldest.version > 0 && time < oldestTime) throw timestampOutOfRange(time, "before", oldestTime);
  return oldest.version;
}

async function lastUntil(timeline: Timeline, time: number, snapshot: Snapshot): Promise<number> {
  const commit = await timeline.lastAtOrBefore(time);
  if (commit) return commit.version;
  throw timestampOutOfRange(time, "before", await timeline.timeOf(oldestCommit(timeline, snapshot)));
}

function contiguousCommits(timeline: Timeline, from: number, to: number, snapshot: Snapshot): LogFile[] {
  const commits = timeline.commits.filter(({ version }) => version >= from && version <= to);
  if (commits.length === to - from + 1) return commits;
  const oldest = oldestCommit(timeline, snapshot).version;
  if (from < oldest) throw versionExpired(snapshot.url, from, oldest);
  const gap = commits.findIndex(({ version }, index) => version !== from + index);
  throw missingCommit(snapshot.url, from + (gap < 0 ? commits.length : gap));
}
