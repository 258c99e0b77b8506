import { mapConcurrently } from "../async/concurrency.js";
import type { FileInfo } from "../engine/file-system.js";
import type { OperationOptions } from "../engine/progress.js";
import { isDeltaError } from "../errors/delta-error.js";
import { supportsFeature } from "../features/features.js";
import { sidecarsOf } from "../log/checkpoint-reader.js";
import { listLog } from "../log/listing.js";
import { type LogFile, logUrl, parseLogFile } from "../log/names.js";
import { type Checkpoint, completeCheckpoints } from "../log/segment.js";
import { decodePath } from "../paths/log-paths.js";
import { tableProperties } from "../properties/table-properties.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { checkWriterProtocol } from "../transaction/protocol/writable.js";

/** A younger sidecar may belong to a checkpoint that is still being written. */
const SIDECAR_GRACE = 86_400_000;
const DELETE_BATCH = 1000;

/** Options of {@link expireLog}. */
export interface ExpireLogOptions extends OperationOptions {
  /** Reports what would be deleted, and deletes nothing. */
  readonly dryRun?: boolean;
}

/** What log expiry deleted. */
export interface ExpiredLog {
  /** The checkpoint at which the log now starts; `undefined` if nothing had expired. */
  readonly oldestVersion: number | undefined;
  readonly files: readonly FileInfo[];
}

/**
 * Deletes the part of the log that is older than `delta.logRetentionDuration`, up to the newest readable checkpoint
 * from which every retained version can still be built. Without such a checkpoint it deletes nothing.
 */
export async function expireLog(snapshot: Snapshot, options: ExpireLogOptions = {}): Promise<ExpiredLog> {
  checkWriterProtocol(snapshot.protocol);
  const { signal } = options;
  const { files, cutoffVersion } = await listExpired(snapshot, signal);
  const oldestVersion = await newStart(snapshot, files, cutoffVersion, signal);
  if (oldestVersion === undefined) return { oldestVersion, files: [] };
  const expired = files.filter((file) => isBefore(file, oldestVersion));
  // Checkpoints go last, as checkpointProtection demands.
  const groups = [
    expired.filter(({ kind }) => kind !== "checkpoint"),
    expired.filter(({ kind }) => kind === "checkpoint"),
    await unusedSidecars(snapshot, oldestVersion, signal),
  ];
  if (!options.dryRun) await deleteInOrder(snapshot, groups, options);
  return {
    oldestVersion,
    files: groups.flat().map(({ url, size, modificationTime }) => ({ url, size, modificationTime })),
  };
}

function isBefore(file: LogFile, version: number): boolean {
  return file.kind === "compaction" ? file.version <= version : file.version < version;
}

/** Lists from the start, and stops at the first commit that must be kept, which is usually the first of all. */
async function listExpired(
  snapshot: Snapshot,
  signal: AbortSignal | undefined,
): Promise<{ files: LogFile[]; cutoffVersion: number }> {
  const { fileSystem, environment } = snapshot.engine;
  const cutoff = environment.now() - tableProperties(snapshot.metadata, snapshot.protocol).logRetention;
  const files: LogFile[] = [];
  let cutoffVersion = -1;
  for await (const info of fileSystem.list(logUrl(snapshot.url), { signal })) {
    const file = parseLogFile(info);
    if (!file) continue;
    if (file.version > snapshot.version || (file.kind === "commit" && file.modificationTime > cutoff)) break;
    if (file.kind === "commit") cutoffVersion = file.version;
    files.push(file);
  }
  return { files, cutoffVersion };
}

async function newStart(
  snapshot: Snapshot,
  files: readonly LogFile[],
  cutoffVersion: number,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  // Protected history may only go all at once.
  const protectedBefore = supportsFeature(snapshot.protocol, "checkpointProtection")
    ? (tableProperties(snapshot.metadata, snapshot.protocol).get("delta.requireCheckpointProtectionBeforeVersion") ?? 0)
    : 0;
  const candidates = completeCheckpoints(files)
    .filter(({ version }) => version <= cutoffVersion && version >= protectedBefore && version > files[0].version)
    .sort((left, right) => right.version - left.version);
  for (const checkpoint of candidates) {
    if (await isReadable(snapshot, checkpoint, signal)) return checkpoint.version;
  }
  return undefined;
}

/** The commits before a checkpoint are the only way to rebuild it, so they outlive one that is damaged. */
async function isReadable(
  { engine, url }: Snapshot,
  checkpoint: Checkpoint,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  try {
    const parts = checkpoint.parts.filter((part) => part.url.endsWith(".parquet"));
    const files = [...parts, ...(await sidecarsOf(engine, url, checkpoint, { signal }))];
    for await (const _ of mapConcurrently(files, 16, (file) => engine.parquet.describe(file, { signal })))
      signal?.throwIfAborted();
    return true;
  } catch (error) {
    if (isDeltaError(error, "CORRUPT_DATA_FILE", "CORRUPT_LOG", "FILE_NOT_FOUND", "INVALID_JSON")) return false;
    throw error;
  }
}

async function unusedSidecars(
  { engine, url }: Snapshot,
  oldestVersion: number,
  signal: AbortSignal | undefined,
): Promise<FileInfo[]> {
  const old: FileInfo[] = [];
  for await (const file of engine.fileSystem.list(`${logUrl(url)}_sidecars/`, { signal })) {
    if (file.modificationTime < engine.environment.now() - SIDECAR_GRACE) old.push(file);
  }
  if (old.length === 0) return old;
  const nameOf = (file: { readonly url: string }): string => decodePath(file.url.slice(file.url.lastIndexOf("/") + 1));
  const kept = completeCheckpoints(await listLog(engine, url, { from: oldestVersion, signal }));
  const used = new Set<string>();
  for await (const sidecars of mapConcurrently(kept, 16, (checkpoint) =>
    sidecarsOf(engine, url, checkpoint, { signal }),
  )) {
    for (const sidecar of sidecars) used.add(nameOf(sidecar));
  }
  return old.filter((file) => !used.has(nameOf(file)));
}

async function deleteInOrder(
  snapshot: Snapshot,
  groups: readonly (readonly FileInfo[])[],
  options: OperationOptions,
): Promise<void> {
  const totalFiles = groups.flat().length;
  let files = 0;
  for (const group of groups) {
    for (let start = 0; start < group.length; start += DELETE_BATCH) {
      const urls = group.slice(start, start + DELETE_BATCH).map(({ url }) => url);
      await snapshot.engine.fileSystem.delete(urls, { signal: options.signal });
      files += urls.length;
      options.onProgress?.({ phase: "deleting", files, totalFiles });
    }
  }
}
