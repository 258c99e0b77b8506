import type { Engine } from "../../engine/engine.js";
import type { FileInfo } from "../../engine/file-system.js";
import { readCheckpointHint } from "../../log/last-checkpoint.js";
import { listLog } from "../../log/listing.js";
import { checksumUrl, commitUrl, isSameFile } from "../../log/names.js";
import { tableProperties } from "../../properties/table-properties.js";
import { Snapshot } from "../../snapshot/snapshot.js";
import { conflict, outcomeUnknown, staleSnapshot } from "../errors.js";
import { assignsRowIds } from "../protocol/writable.js";
import type { PendingCommit } from "./pending.js";
import { rowIdHighWaterMark } from "./row-ids.js";

const MAX_AGE = 30_000;
const MAX_AGE_TO_PROBE = 1000;

/** When this process made the commit that each snapshot follows from. */
const committedAt = new WeakMap<Snapshot, number>();

/** Notes that a snapshot comes from a commit that has just been made. */
export function noteOwnCommit(snapshot: Snapshot): void {
  committedAt.set(snapshot, snapshot.engine.environment.now());
}

/**
 * Finds the end of the log before a commit. Trying the next version blindly is not enough: once log expiry has
 * deleted it, creating it again succeeds, in a part of the log that no reader looks at.
 */
export class LogTail {
  readonly #engine: Engine;
  readonly #tableUrl: string;
  readonly #snapshot: Snapshot | undefined;
  #early: { readonly startedAt: number; readonly latest: Promise<Snapshot | undefined> } | undefined;

  constructor(engine: Engine, tableUrl: string, snapshot: Snapshot | undefined) {
    this.#engine = engine;
    this.#tableUrl = tableUrl;
    this.#snapshot = snapshot;
  }

  /** Looks now, and fetches what the commit will need, so that both overlap the upload of data files. */
  lookAhead(): void {
    const snapshot = this.#snapshot;
    if (this.#early || !snapshot) return;
    const { metadata, protocol } = snapshot;
    this.#early = {
      startedAt: this.#engine.environment.now(),
      latest: findLatest(snapshot, undefined).catch(() => undefined),
    };
    // The snapshot remembers these. Any failure comes again when the commit asks.
    void Promise.allSettled([
      tableProperties(metadata, protocol).inCommitTimestamps && snapshot.timestamp(),
      assignsRowIds(protocol, metadata) && rowIdHighWaterMark(snapshot),
    ]);
  }

  /** The latest snapshot; `undefined` for a table that is still to be created. */
  async latest(signal: AbortSignal | undefined): Promise<Snapshot | undefined> {
    const snapshot = this.#snapshot;
    if (!snapshot) {
      if (await Snapshot.exists(this.#engine, this.#tableUrl, { signal })) throw createdFirst();
      return undefined;
    }
    const early = this.#early;
    const fresh = early && this.#engine.environment.now() - early.startedAt < maxAge(snapshot);
    return (fresh && (await early.latest)) || findLatest(snapshot, signal);
  }
}

/** Listing a local directory costs more the longer the log is, so a run of commits asks only for three files. */
async function findLatest(snapshot: Snapshot, signal: AbortSignal | undefined): Promise<Snapshot> {
  const { engine, url, version, segment } = snapshot;
  const age = engine.environment.now() - (committedAt.get(snapshot) ?? Number.NEGATIVE_INFINITY);
  if (age > Math.min(MAX_AGE_TO_PROBE, maxAge(snapshot))) return snapshot.refresh({ signal });
  const [own, next, hint] = await Promise.all([
    engine.fileSystem.stat(segment.last.url, { signal }),
    engine.fileSystem.stat(commitUrl(url, version + 1), { signal }),
    readCheckpointHint(snapshot.log({ signal })),
  ]);
  const isLatest = own && isSameFile(own, segment.last) && !next && (hint?.version ?? 0) <= version;
  return isLatest ? snapshot : snapshot.refresh({ signal });
}

/** A version that was free cannot be committed and expire in less than the log's retention. */
function maxAge(snapshot: Snapshot): number {
  try {
    return Math.min(MAX_AGE, tableProperties(snapshot.metadata, snapshot.protocol).logRetention / 2);
  } catch {
    return 0;
  }
}

export function createdFirst(): Error {
  return conflict("PROTOCOL_CHANGED", 0, "created the table first");
}

/**
 * Whether a stored commit may have landed in a hole after all, because the log expired between the look and the
 * commit. The version before it is then gone too. A store that cannot say leaves the earlier look standing.
 */
export async function mayBeInHole({ engine, tableUrl }: PendingCommit, version: number): Promise<boolean> {
  try {
    if (version === 0 || (await engine.fileSystem.stat(commitUrl(tableUrl, version - 1)))) return false;
  } catch {
    return false;
  }
  const later = await listLog(engine, tableUrl, { from: version + 1 }).catch(() => undefined);
  return later?.some(({ kind }) => kind === "checkpoint") ?? true;
}

/** Takes a commit out of a hole, if later versions are older than it, and gives the error to report. */
export async function leaveHole(
  { engine, tableUrl, id }: PendingCommit,
  version: number,
  file: FileInfo,
): Promise<Error> {
  try {
    const [own, later] = await Promise.all([
      engine.fileSystem.stat(file.url),
      listLog(engine, tableUrl, { from: version + 1 }),
    ]);
    if (own && later.some(({ modificationTime }) => modificationTime < own.modificationTime)) {
      await engine.fileSystem.delete([file.url, checksumUrl(tableUrl, version)]);
      return staleSnapshot(version - 1);
    }
    return outcomeUnknown(version, id, new Error("the log expired up to that version at the same moment."));
  } catch (error) {
    return outcomeUnknown(version, id, error);
  }
}
