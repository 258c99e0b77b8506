import { mapConcurrently } from "../../async/concurrency.js";
import { isDeltaError } from "../../errors/delta-error.js";
import { readCommit } from "../../log/commits.js";
import type { IsolationLevel } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { conflict, staleSnapshot } from "../errors.js";
import { sameAction } from "../metadata/compare.js";
import { ConflictChecker } from "./conflicts.js";
import { hasOtherActions, isBlindAppend, type PendingCommit } from "./pending.js";

const CONCURRENT_READS = 16;
/** A plain append that is further behind than this does not read what it missed. */
const MAX_COMMITS_FOR_APPEND = 16;

/**
 * Throws unless the pending commit can follow `latest`. It has been checked up to `checked` already.
 * `read` is the snapshot that the transaction saw, which stays the measure however many commits come between.
 */
export async function checkRebase(
  pending: PendingCommit,
  isolation: IsolationLevel,
  { read, checked, latest }: Readonly<Record<"read" | "checked" | "latest", Snapshot>>,
): Promise<void> {
  if (latest.metadata.id !== read.metadata.id || latest.version < checked.version) {
    throw conflict("METADATA_CHANGED", latest.version, "replaced the table");
  }
  if (latest.version - checked.version > MAX_COMMITS_FOR_APPEND && dependsOnlyOn(pending, read, latest)) return;
  const { engine, tableUrl, options } = pending;
  const versions = Array.from({ length: latest.version - checked.version }, (_, index) => checked.version + 1 + index);
  const check = (version: number): Promise<void> =>
    new ConflictChecker(pending, read, isolation).check(
      version,
      readCommit(engine, tableUrl, version, { signal: options.signal }),
    );
  try {
    for await (const _ of mapConcurrently(versions, CONCURRENT_READS, check)) options.signal?.throwIfAborted();
  } catch (error) {
    if (!isDeltaError(error, "VERSION_NOT_FOUND")) throw error;
    if (!dependsOnlyOn(pending, read, latest)) throw staleSnapshot(read.version);
  }
}

/** A plain append depends only on metadata and protocol, which can be compared without the commits between. */
function dependsOnlyOn(pending: PendingCommit, read: Snapshot, latest: Snapshot): boolean {
  const plain =
    isBlindAppend(pending) &&
    !hasOtherActions(pending) &&
    pending.reads.appIds.size === 0 &&
    pending.summary.addsAreNew;
  return plain && sameAction(read.metadata, latest.metadata) && sameAction(read.protocol, latest.protocol);
}
