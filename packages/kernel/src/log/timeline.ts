import { isSwitchedOn } from "../features/switches.js";
import type { JsonObject } from "../json/value.js";
import { readCommitInfo } from "./commits.js";
import type { Definition, OpenedVersion } from "./definition.js";
import { corruptLog, timestampOutOfRange } from "./errors.js";
import { merge } from "./find-segment.js";
import { listLog } from "./listing.js";
import type { LogFile, TableLog } from "./names.js";
import { completeCheckpoints, filesOf } from "./segment.js";

/** A file's time is raised above those before it, so a part of the log is listed from this many commits earlier. */
const LEAD_IN = 100;

/** The first version whose time is in its commit; infinity if the table does not keep in-commit timestamps. */
export function firstStampedVersion(table: Definition): number {
  if (!isSwitchedOn(table, "inCommitTimestamp")) return Number.POSITIVE_INFINITY;
  return Number(table.metadata.configuration["delta.inCommitTimestampEnablementVersion"] ?? 0);
}

/** The in-commit timestamp of a commit that must have one. */
export function stampOf(commit: LogFile, commitInfo: JsonObject): number {
  const { inCommitTimestamp } = commitInfo;
  if (typeof inCommitTimestamp !== "number") throw corruptLog(commit.url, "it lacks its inCommitTimestamp");
  return inCommitTimestamp;
}

/** The commits up to a version that are still in the log, and their times. */
export class Timeline {
  /** Oldest first. There may be gaps. */
  readonly commits: readonly LogFile[];
  private readonly fileTimes = new Map<number, number>();
  private readonly firstStamped: number;

  private constructor(
    private readonly log: TableLog,
    private readonly files: readonly LogFile[],
    definition: Definition,
  ) {
    this.commits = files.filter(({ kind }) => kind === "commit");
    this.firstStamped = firstStampedVersion(definition);
    let previous = Number.NEGATIVE_INFINITY;
    for (const { version, modificationTime } of this.commits) {
      previous = Math.max(Math.floor(modificationTime), previous + 1);
      this.fileTimes.set(version, previous);
    }
  }

  /** Lists the log up to `opened`, from its start or from a little before the version `from`. */
  static async list(log: TableLog, opened: OpenedVersion, from = 0): Promise<Timeline> {
    const { segment } = opened;
    const first = Math.max(0, from >= firstStampedVersion(opened) ? from : from - LEAD_IN);
    const listed = await listLog(log.engine, log.tableUrl, { from: first, to: segment.version, signal: log.signal });
    const known = filesOf(segment).filter(({ version }) => version >= first);
    return new Timeline(log, merge(listed, known), opened);
  }

  /** A commit's time to show, given its `commitInfo`. One that lacks its in-commit timestamp has its file's time. */
  timeFrom({ version, modificationTime }: LogFile, { inCommitTimestamp }: JsonObject): number {
    if (version >= this.firstStamped && typeof inCommitTimestamp === "number") return inCommitTimestamp;
    return this.fileTimes.get(version) ?? modificationTime;
  }

  /** A commit's time to search by, which must rise with the versions. */
  async timeOf(commit: LogFile): Promise<number> {
    if (commit.version >= this.firstStamped) return stampOf(commit, await readCommitInfo(this.log, commit));
    return this.timeFrom(commit, {});
  }

  /** The newest commit at or before a time, if there is one. */
  async lastAtOrBefore(timestamp: number): Promise<LogFile | undefined> {
    // File times may be later than the in-commit timestamps that follow them, so each part is searched alone.
    const stamped = this.commits.filter(({ version }) => version >= this.firstStamped);
    const unstamped = this.commits.slice(0, this.commits.length - stamped.length);
    return (await this.search(stamped, timestamp)) ?? this.search(unstamped, timestamp);
  }

  /** The version to read for a time. Refuses a time before the oldest version that the log can still rebuild. */
  async versionAt(timestamp: number): Promise<number> {
    const oldest = this.commits[0]?.version === 0 ? 0 : (completeCheckpoints(this.files)[0]?.version ?? 0);
    const commit = await this.lastAtOrBefore(timestamp);
    if (commit && commit.version >= oldest) return commit.version;
    const first = this.commits.find(({ version }) => version >= oldest);
    throw timestampOutOfRange(timestamp, "before", first ? await this.timeOf(first) : this.files[0].modificationTime);
  }

  private async search(commits: readonly LogFile[], timestamp: number): Promise<LogFile | undefined> {
    let [low, high] = [0, commits.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((await this.timeOf(commits[middle])) <= timestamp) low = middle + 1;
      else high = middle;
    }
    return commits[low - 1];
  }
}
