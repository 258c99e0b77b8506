import type { Action } from "../actions/actions.js";
import type { FileInfo } from "../engine/file-system.js";
import type { OperationOptions } from "../engine/progress.js";
import { supportsFeature } from "../features/features.js";
import { readCheckpointHint } from "../log/last-checkpoint.js";
import { listLog } from "../log/listing.js";
import { logUrl } from "../log/names.js";
import { completeCheckpoints } from "../log/segment.js";
import { tableProperties } from "../properties/table-properties.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { TableSummary } from "../snapshot/summary.js";
import { encodeUtf8 } from "../text/utf8.js";
import { CLUSTERING_DOMAIN, parseClustering } from "../transaction/metadata/clustering.js";
import { checkWriterProtocol } from "../transaction/protocol/writable.js";
import { referenceTo, writeClassic, writeV2 } from "./checkpoint-files.js";
import { FileRows } from "./file-rows.js";
import { measureChecksum, storeChecksum } from "./write-checksum.js";

/** Options of {@link writeCheckpoint}. */
export interface CheckpointOptions extends OperationOptions {
  /** Writes the checkpoint even if the version has one, as when that is damaged. */
  readonly force?: boolean;
}

/** A checkpoint of a table. */
export interface WrittenCheckpoint {
  readonly version: number;
  /** `false` if the version had a checkpoint already; the counts are then 0. */
  readonly written: boolean;
  readonly numActions: number;
  /** The live data files among the actions. */
  readonly numFiles: number;
  /** Of the checkpoint and its sidecars. */
  readonly sizeInBytes: number;
  /** The same version, read through the checkpoint. */
  readonly snapshot: Snapshot;
}

interface StoredCheckpoint extends Pick<WrittenCheckpoint, "numActions" | "sizeInBytes"> {
  readonly parts: readonly FileInfo[];
  readonly summary: TableSummary;
}

/**
 * Writes a checkpoint of a version, in memory that does not grow with the number of files, and `_last_checkpoint`.
 * It is a V2 checkpoint with sidecars if `delta.checkpointPolicy` asks for that, and a classic one otherwise.
 */
export async function writeCheckpoint(snapshot: Snapshot, options: CheckpointOptions = {}): Promise<WrittenCheckpoint> {
  checkWriterProtocol(snapshot.protocol);
  const { engine, url, version } = snapshot;
  const listed = await listLog(engine, url, { from: version, to: version, signal: options.signal });
  const [existing] = completeCheckpoints(listed.filter((file) => !snapshot.segment.rejected.includes(file.url)));
  if (existing && !options.force)
    return { version, written: false, numActions: 0, numFiles: 0, sizeInBytes: 0, snapshot };
  const { parts, summary, ...counts } = await storeCheckpoint(snapshot, options);
  if (snapshot.segment.last.kind === "commit" && !listed.some(({ kind }) => kind === "checksum")) {
    // The files have just been counted, and later commits can carry the totals forward.
    await storeChecksum(snapshot, await measureChecksum(snapshot, summary, options), options);
  }
  return { version, written: true, ...counts, numFiles: summary.numFiles, snapshot: snapshot.withCheckpoint(parts) };
}

/** Writes the checkpoint of a version that is known to have none. */
export async function storeCheckpoint(snapshot: Snapshot, options: OperationOptions): Promise<StoredCheckpoint> {
  const { engine, url, version, metadata, protocol } = snapshot;
  const { signal } = options;
  const isV2 =
    supportsFeature(protocol, "v2Checkpoint") &&
    tableProperties(metadata, protocol).get("delta.checkpointPolicy") === "v2";
  const actions = await tableActions(snapshot, signal);
  const rows = new FileRows(snapshot, parseClustering(await snapshot.domainMetadata(CLUSTERING_DOMAIN, { signal })));
  const { main, sidecars } = await (isV2 ? writeV2 : writeClassic)(snapshot, actions, rows, options);
  const { rows: fileActions, ...summary } = rows.totals;
  const numActions = actions.length + fileActions + (isV2 ? 1 + sidecars.length : 0);
  const sizeInBytes = sidecars.reduce((sum, { size }) => sum + size, main.size);
  if (((await readCheckpointHint(snapshot.log({ signal })))?.version ?? -1) <= version) {
    const hint = {
      version,
      size: numActions,
      sizeInBytes,
      numOfAddFiles: summary.numFiles,
      ...(isV2 && { v2Checkpoint: referenceTo(main) }),
    };
    await engine.fileSystem.write(`${logUrl(url)}_last_checkpoint`, encodeUtf8(`${JSON.stringify(hint)}\n`), {
      signal,
    });
  }
  return { parts: [main], summary, numActions, sizeInBytes };
}

async function tableActions(snapshot: Snapshot, signal: AbortSignal | undefined): Promise<Action[]> {
  const { metadata, protocol } = snapshot;
  const retention = tableProperties(metadata, protocol).get("delta.setTransactionRetentionDuration");
  const now = snapshot.engine.environment.now();
  const transactions = (await snapshot.appTransactions({ signal })).filter(
    ({ lastUpdated = 0 }) => retention === undefined || lastUpdated > now - retention,
  );
  return [protocol, metadata, ...transactions, ...(await snapshot.domains({ signal }))];
}
