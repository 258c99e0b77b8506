import type { Action, Metadata, Protocol } from "../actions/actions.js";
import { METADATA_TYPE, PROTOCOL_TYPE, structOf } from "../actions/schemas.js";
import { checkReadable } from "../features/reader-check.js";
import { readCheckpointActions } from "./checkpoint-reader.js";
import { readChecksum, type VersionChecksum } from "./checksum.js";
import { readStateActions } from "./commits.js";
import { corruptLog, incompleteState } from "./errors.js";
import { withDetours } from "./find-segment.js";
import { type LogFile, logUrl, type TableLog } from "./names.js";
import { type Checkpoint, coverVersions, filesOf, type LogSegment } from "./segment.js";

const DEFINING_ACTIONS = structOf({ protocol: PROTOCOL_TYPE, metaData: METADATA_TYPE });

/** The two actions that define a table. */
export interface Definition {
  readonly protocol: Protocol;
  readonly metadata: Metadata;
}

/** All that opening a version reads. */
export interface OpenedVersion extends Definition {
  readonly segment: LogSegment;
  /** This version's own. */
  readonly checksum?: VersionChecksum;
}

/** The first protocol and metadata among actions that come newest first. */
async function firstIn(chunks: AsyncIterable<readonly Action[]>): Promise<Partial<Definition>> {
  let protocol: Protocol | undefined;
  let metadata: Metadata | undefined;
  for await (const actions of chunks) {
    protocol ??= actions.find((action) => action.kind === "protocol");
    metadata ??= actions.find((action) => action.kind === "metaData");
    if (protocol && metadata) break;
  }
  return { protocol, metadata };
}

function over(newer: Partial<Definition>, older: Definition): Definition {
  return { protocol: newer.protocol ?? older.protocol, metadata: newer.metadata ?? older.metadata };
}

/** The definition that `commits` leave, which follow on a version with the definition `known`. */
export async function readDefinitionAfter(
  log: TableLog,
  known: Definition,
  commits: readonly LogFile[],
): Promise<Definition> {
  return over(await firstIn(readStateActions(log, commits)), known);
}

/** The segment's newest checksum, if it is sound. */
export async function readSegmentChecksum(log: TableLog, segment: LogSegment): Promise<VersionChecksum | undefined> {
  const file = segment.checksum;
  if (!file) return undefined;
  const isItsCommit = ({ kind, version }: LogFile): boolean => kind === "commit" && version === file.version;
  return readChecksum(log, file, [segment.last, ...segment.commits].find(isItsCommit));
}

/** Reads a segment's protocol and metadata, and nothing of its files. The result has a detour if one was needed. */
export function openVersion(log: TableLog, start: LogSegment): Promise<OpenedVersion> {
  return withDetours(
    log,
    start,
    async (segment) => (await openByChecksum(log, segment)) ?? { segment, ...(await readDefinition(log, segment)) },
  );
}

async function openByChecksum(log: TableLog, segment: LogSegment): Promise<OpenedVersion | undefined> {
  if (!segment.checksum) return undefined;
  const since = coverVersions(filesOf(segment), segment.checksum.version + 1, segment.version);
  if (!Array.isArray(since)) return undefined;
  const [checksum, newer] = await Promise.all([
    readSegmentChecksum(log, segment),
    firstIn(readStateActions(log, since)),
  ]);
  return checksum && { segment, ...over(newer, checksum), checksum: since.length === 0 ? checksum : undefined };
}

async function readDefinition(log: TableLog, { changes, checkpoint, version }: LogSegment): Promise<Definition> {
  // Commits seldom hold both actions, so the checkpoint is read at the same time and not after them.
  const [newer, older] = await Promise.allSettled([
    firstIn(readStateActions(log, changes)),
    checkpoint && readCheckpointDefinition(log, checkpoint),
  ]);
  if (newer.status === "rejected") throw newer.reason;
  const { protocol, metadata } = newer.value;
  if (protocol && metadata) return { protocol, metadata };
  // A feature that is not supported may well be why the rest cannot be found.
  if (protocol) checkReadable(protocol, log.tableUrl);
  if (older.status === "rejected") throw older.reason;
  if (older.value) return over(newer.value, older.value);
  throw incompleteState(logUrl(log.tableUrl), version, protocol ? "metaData" : "protocol");
}

async function readCheckpointDefinition(log: TableLog, checkpoint: Checkpoint): Promise<Definition> {
  const { protocol, metadata } = await firstIn(readCheckpointActions(log, checkpoint, DEFINING_ACTIONS));
  if (protocol && metadata) return { protocol, metadata };
  const { url } = checkpoint.parts[0];
  const action = protocol ? "metaData" : "protocol";
  // JSON that was cut at the end of a line looks like this. A Parquet file that reads to its end was written so.
  throw url.endsWith(".json")
    ? corruptLog(url, `it has no ${action} action`)
    : incompleteState(url, checkpoint.version, action);
}
