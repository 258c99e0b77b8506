import type { CheckpointHint } from "./last-checkpoint.js";
import type { LogFile } from "./names.js";

/** A whole checkpoint: one file, or every part of a multi-part one. Sidecars are found by reading it. */
export interface Checkpoint {
  readonly version: number;
  readonly parts: readonly LogFile[];
  /** What `_last_checkpoint` said of this version. */
  readonly hint?: CheckpointHint;
}

/** The log files that make up one version. Whoever holds a segment can trust that it has no gap. */
export interface LogSegment {
  readonly version: number;
  readonly checkpoint?: Checkpoint;
  /** The commits after the checkpoint, oldest first. */
  readonly commits: readonly LogFile[];
  /** What to replay after the checkpoint, oldest first: commits, with compactions in place of those they cover. */
  readonly changes: readonly LogFile[];
  /** The version's own commit or, if that is gone, a file of its checkpoint. */
  readonly last: LogFile;
  /** The newest checksum from the checkpoint's version on. */
  readonly checksum?: LogFile;
  /** The URLs of files that proved damaged, which the segment does without. */
  readonly rejected: readonly string[];
}

/** Why files make no segment: the first version that none of them covers. */
export interface Gap {
  readonly missing: number;
}

/** The checkpoints of which every part is among `files` and not empty, oldest first. */
export function completeCheckpoints(files: readonly LogFile[]): Checkpoint[] {
  const sets = new Map<string, Map<number, LogFile>>();
  for (const file of files) {
    const { number = 1, of = 1 } = file.part ?? {};
    if (file.kind !== "checkpoint" || file.size === 0 || number < 1 || number > of) continue;
    const key = file.part ? `${file.version}/${of}` : file.url;
    sets.set(key, (sets.get(key) ?? new Map()).set(number, file));
  }
  return [...sets.values()]
    .map((set) => [...set].sort(([a], [b]) => a - b).map(([, file]) => file))
    .filter((parts) => parts.length === (parts[0].part?.of ?? 1))
    .map((parts) => ({ version: parts[0].version, parts }))
    .sort((a, b) => a.version - b.version);
}

/** The newest version that `files` show to exist, or `undefined` if there is none. */
export function latestVersion(files: readonly LogFile[]): number | undefined {
  let latest = -1;
  for (const file of files) {
    if (file.kind !== "checksum") latest = Math.max(latest, file.endVersion ?? file.version);
  }
  return latest < 0 ? undefined : latest;
}

/** What {@link buildSegment} takes into account beside the files. */
export interface SegmentFacts {
  readonly hint?: CheckpointHint;
  readonly rejected?: readonly string[];
}

/** The segment of `version`, from the newest whole checkpoint at or before it. */
export function buildSegment(
  listed: readonly LogFile[],
  version: number,
  { hint, rejected = [] }: SegmentFacts = {},
): LogSegment | Gap {
  const known = listed.filter((file) => (file.endVersion ?? file.version) <= version);
  const files = known.filter((file) => !rejected.includes(file.url));
  const newest = completeCheckpoints(files).at(-1);
  const checkpoint = newest && newest.version === hint?.version ? { ...newest, hint } : newest;
  const start = (checkpoint?.version ?? -1) + 1;
  const changes = coverVersions(files, start, version);
  if (!Array.isArray(changes)) return changes;
  const last =
    known.find((file) => file.kind === "commit" && file.version === version) ?? changes.at(-1) ?? newest?.parts[0];
  if (!last) return { missing: version };
  return {
    version,
    checkpoint,
    commits: files.filter((file) => file.kind === "commit" && file.version >= start),
    changes,
    last,
    checksum: files.findLast((file) => file.kind === "checksum" && file.version >= start - 1),
    rejected,
  };
}

/** Commits and compactions that cover the versions from `first` to `last` once each, preferring long compactions. */
export function coverVersions(files: readonly LogFile[], first: number, last: number): LogFile[] | Gap {
  const endOf = (file: LogFile): number => file.endVersion ?? file.version;
  // From the end, so that a compaction is never chosen that leads into a gap which another would have spanned.
  const steps = new Map<number, LogFile>();
  const candidates = files
    .filter((file) => file.kind === "commit" || (file.kind === "compaction" && file.size > 0))
    .filter((file) => file.version >= first && endOf(file) <= last)
    .sort((a, b) => b.version - a.version || endOf(a) - endOf(b));
  for (const file of candidates) {
    if (endOf(file) === last || steps.has(endOf(file) + 1)) steps.set(file.version, file);
  }
  const cover: LogFile[] = [];
  for (let step = steps.get(first); step; step = steps.get(endOf(step) + 1)) cover.push(step);
  if (cover.length > 0 || first > last) return cover;
  const reached = new Set([first]);
  for (const file of candidates.reverse()) if (reached.has(file.version)) reached.add(endOf(file) + 1);
  return { missing: [...reached].reduce((a, b) => Math.max(a, b)) };
}

/** The segment of the next version, whose commit is `commit`. */
export function appendCommit(segment: LogSegment | undefined, commit: LogFile): LogSegment {
  return {
    rejected: [],
    ...segment,
    version: commit.version,
    commits: [...(segment?.commits ?? []), commit],
    changes: [...(segment?.changes ?? []), commit],
    last: commit,
  };
}

/** Every file that a segment knows of. */
export function filesOf(segment: LogSegment): LogFile[] {
  const { checkpoint, commits, changes, last, checksum } = segment;
  return [...new Set([...(checkpoint?.parts ?? []), ...commits, ...changes, last, ...(checksum ? [checksum] : [])])];
}
