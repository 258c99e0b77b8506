import type { Action } from "../actions/actions.js";
import type { FileInfo } from "../engine/file-system.js";
import { type OpenedVersion, openVersion, readDefinitionAfter, readSegmentChecksum } from "./definition.js";
import { incompleteState, missingCommit } from "./errors.js";
import { listLog } from "./listing.js";
import { isSameFile, parseLogFile, type TableLog } from "./names.js";
import { appendCommit, buildSegment, completeCheckpoints, coverVersions, filesOf, latestVersion } from "./segment.js";

/** With more new commits than this, a newer checkpoint is the shorter way to the protocol and metadata. */
const MAX_COMMITS_BESIDE_CHECKPOINT = 32;

/**
 * The latest version, from one listing and the commits since `known`; `known` itself if nothing has changed.
 * `undefined` if the log no longer continues from it, as when it has expired or the table was replaced.
 */
export async function openNewerVersion(log: TableLog, known: OpenedVersion): Promise<OpenedVersion | undefined> {
  const old = known.segment;
  const listed = await listLog(log.engine, log.tableUrl, { from: old.last.version, signal: log.signal });
  if (!listed.some((file) => isSameFile(file, old.last))) return undefined;
  const version = latestVersion(listed) ?? old.version;
  const urls = new Set(listed.map(({ url }) => url));
  // The old sighting of the last commit is kept, since its content may be in memory.
  const files = [
    ...filesOf(old).filter(({ url }) => url === old.last.url || !urls.has(url)),
    ...listed.filter(({ url }) => url !== old.last.url),
  ].sort((a, b) => a.version - b.version);
  const segment = buildSegment(files, version, { hint: old.checkpoint?.hint, rejected: old.rejected });
  const since = coverVersions(
    listed.filter(({ kind }) => kind === "commit"),
    old.version + 1,
    version,
  );
  if ("missing" in segment || !Array.isArray(since)) return undefined;
  const hasNewCheckpoint = segment.checkpoint?.version !== old.checkpoint?.version;
  if (since.length === 0) return hasNewCheckpoint ? { ...known, segment } : known;
  if (hasNewCheckpoint && since.length > MAX_COMMITS_BESIDE_CHECKPOINT) return openVersion(log, segment);
  const [definition, checksum] = await Promise.all([
    readDefinitionAfter(log, known, since),
    segment.checksum?.version === version ? readSegmentChecksum(log, segment) : undefined,
  ]);
  return { segment, ...definition, checksum };
}

/** The version after a commit whose actions are known. */
export function withCommit(
  tableUrl: string,
  previous: OpenedVersion | undefined,
  file: FileInfo,
  actions: readonly Action[],
): OpenedVersion {
  const version = (previous?.segment.version ?? -1) + 1;
  const commit = parseLogFile(file);
  if (commit?.version !== version) throw missingCommit(tableUrl, version);
  const protocol = actions.findLast((action) => action.kind === "protocol") ?? previous?.protocol;
  const metadata = actions.findLast((action) => action.kind === "metaData") ?? previous?.metadata;
  if (!protocol || !metadata) throw incompleteState(file.url, version, protocol ? "metaData" : "protocol");
  return { segment: appendCommit(previous?.segment, commit), protocol, metadata };
}

/** The same version, with a checkpoint of it in place of what came before. */
export function withCheckpoint(opened: OpenedVersion, files: readonly FileInfo[]): OpenedVersion {
  const [checkpoint] = completeCheckpoints(files.flatMap((file) => parseLogFile(file) ?? []));
  if (checkpoint?.version !== opened.segment.version) return opened;
  return { ...opened, segment: { ...opened.segment, checkpoint, commits: [], changes: [], rejected: [] } };
}
