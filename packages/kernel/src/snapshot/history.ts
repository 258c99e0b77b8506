import { mapConcurrently } from "../async/concurrency.js";
import type { JsonObject } from "../json/value.js";
import { readCommitInfo } from "../log/commits.js";
import type { OpenedVersion } from "../log/definition.js";
import type { TableLog } from "../log/names.js";
import { Timeline } from "../log/timeline.js";

const COMMITS_IN_FLIGHT = 16;

/** One commit in a table's history. */
export interface HistoryEntry {
  readonly version: number;
  /** Milliseconds since 1970: the time by which time travel finds this version. */
  readonly timestamp: number;
  /** What the writer recorded, such as `operation` and `operationMetrics`. It may be empty. */
  readonly commitInfo: JsonObject;
}

/** Up to `limit` of the commits that are still in the log, from `opened` backwards. */
export async function* readHistory(log: TableLog, opened: OpenedVersion, limit: number): AsyncGenerator<HistoryEntry> {
  const from = Math.max(0, opened.segment.version - limit + 1);
  const timeline = await Timeline.list(log, opened, from);
  const commits = timeline.commits.filter(({ version }) => version >= from).reverse();
  yield* mapConcurrently(commits, COMMITS_IN_FLIGHT, async (commit) => {
    const commitInfo = await readCommitInfo(log, commit);
    return { version: commit.version, timestamp: timeline.timeFrom(commit, commitInfo), commitInfo };
  });
}
