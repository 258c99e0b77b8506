import { isDeltaError } from "../errors/delta-error.js";
import { corruptLog, missingCommit, tableNotFound, versionExpired, versionNotFound } from "./errors.js";
import { type CheckpointHint, findHintedFiles, readCheckpointHint } from "./last-checkpoint.js";
import { listLog } from "./listing.js";
import { isSameFile, type LogFile, logUrl, padVersion, parseLogFile, type TableLog } from "./names.js";
import { buildSegment, completeCheckpoints, filesOf, type LogSegment, latestVersion } from "./segment.js";

/** How far before an old version to look for its checkpoint, before listing the log from its start. */
const CHECKPOINT_SEARCH_WINDOW = 1000;

/** Lists the log and finds the segment of a version, or of the latest. */
export async function findSegment(log: TableLog, version?: number): Promise<LogSegment> {
  const { engine, tableUrl, signal } = log;
  const hint = await readCheckpointHint(log);
  const isHintUseful = hint !== undefined && (version === undefined || hint.version <= version);
  const from = isHintUseful ? hint.version : Math.max(0, (version ?? 0) - CHECKPOINT_SEARCH_WINDOW);
  const recent = await listLog(engine, tableUrl, { from, to: version, signal });
  if (isHintUseful && completeCheckpoints(recent).length === 0) recent.unshift(...(await findHintedFiles(log, hint)));
  const segment = trySegment(recent, version, hint);
  if (segment) return segment;
  if (from === 0 && version === undefined && recent.length === 0) throw tableNotFound(tableUrl);
  // The hint was wrong, the listing raced with a writer, or the log is not whole. A second listing tells which.
  const all = merge(await listLog(engine, tableUrl, { signal }), recent);
  return trySegment(all, version, hint) ?? failToFind(tableUrl, all, version);
}

function trySegment(files: readonly LogFile[], wanted?: number, hint?: CheckpointHint): LogSegment | undefined {
  const version = wanted ?? latestVersion(files);
  if (version === undefined) return undefined;
  const segment = buildSegment(files, version, { hint });
  return "missing" in segment ? undefined : segment;
}

/** `listed`, and those of `others` that it lacks, by version. A listing by probing can miss what was seen before. */
export function merge(listed: readonly LogFile[], others: readonly LogFile[]): LogFile[] {
  const urls = new Set(listed.map(({ url }) => url));
  return [...listed, ...others.filter(({ url }) => !urls.has(url))].sort((a, b) => a.version - b.version);
}

function failToFind(tableUrl: string, files: readonly LogFile[], wanted?: number): never {
  const latest = latestVersion(files);
  if (latest === undefined) throw tableNotFound(tableUrl);
  const version = wanted ?? latest;
  if (version > latest) throw versionNotFound(tableUrl, version, latest);
  const gap = buildSegment(files, version);
  const missing = "missing" in gap ? gap.missing : version;
  const oldest = completeCheckpoints(files)[0]?.version;
  if (missing === 0 && oldest !== undefined) throw versionExpired(tableUrl, version, oldest);
  const partial = files.findLast(
    (file) => file.kind === "checkpoint" && file.version >= missing && file.version <= version,
  );
  if (partial)
    throw corruptLog(partial.url, "the checkpoint is empty or lacks a part, and the commits before it are gone");
  throw missingCommit(tableUrl, missing);
}

/**
 * Another way to the same version, without the file that `error` names as damaged or gone: through an older or newer
 * checkpoint, or through commits in place of a compaction.
 */
export async function findDetour(log: TableLog, segment: LogSegment, error: unknown): Promise<LogSegment | undefined> {
  if (!isDeltaError(error, "CORRUPT_LOG")) return undefined;
  const { checkpoint, changes, last, version } = segment;
  // Any other file is a part or a sidecar of the checkpoint.
  const damaged = (changes.find(({ url }) => url === error.details.file) ?? checkpoint?.parts[0])?.url;
  if (damaged === undefined) return undefined;
  const listed = await listLog(log.engine, log.tableUrl, { to: version, signal: log.signal });
  const isReplaced = listed.some((file) => file.url === last.url && !isSameFile(file, last));
  if (isReplaced) return undefined;
  const facts = { hint: checkpoint?.hint, rejected: [...segment.rejected, damaged] };
  const detour = buildSegment(merge(listed, filesOf(segment)), version, facts);
  return "missing" in detour ? undefined : detour;
}

/** Runs `read` on a segment and, for as long as it meets damage, on detours. */
export async function withDetours<Result>(
  log: TableLog,
  start: LogSegment,
  read: (segment: LogSegment) => Promise<Result>,
): Promise<Result> {
  for (let segment = start; ; ) {
    try {
      return await read(segment);
    } catch (error) {
      const detour = await findDetour(log, segment, error);
      if (!detour) throw error;
      segment = detour;
    }
  }
}

/** Whether a log holds any version. */
export async function hasLog(log: TableLog): Promise<boolean> {
  const hasVersionFrom = async (from?: string): Promise<boolean> => {
    for await (const info of log.engine.fileSystem.list(logUrl(log.tableUrl), { from, signal: log.signal })) {
      const kind = parseLogFile(info)?.kind;
      if (kind !== undefined && kind !== "checksum") return true;
    }
    return false;
  };
  if (await hasVersionFrom()) return true;
  // A store that lists by probing cannot find the start of a log that has expired.
  const hint = await readCheckpointHint(log);
  return hint !== undefined && hasVersionFrom(padVersion(hint.version));
}
