import type { Action } from "../../actions/actions.js";
import { type ChecksumFacts, checksumOf } from "../../checkpoint/write-checksum.js";
import type { VersionChecksum } from "../../log/checksum.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import type { Attempt } from "./attempt.js";
import type { PendingCommit } from "./pending.js";

type Totals = Pick<VersionChecksum, "numFiles" | "tableSizeBytes" | "setTransactions" | "domainMetadata">;

const NO_TABLE: Totals = { numFiles: 0, tableSizeBytes: 0, setTransactions: [], domainMetadata: [] };

/** The checksum after a commit, worked out from the one before it; `undefined` if that could be wrong. */
export async function nextChecksum(
  pending: PendingCommit,
  base: Snapshot | undefined,
  attempt: Attempt,
  next: Snapshot,
): Promise<VersionChecksum | undefined> {
  const previous = base ? await base.checksum() : NO_TABLE;
  if (!previous || !isCountable(pending, previous.numFiles)) return undefined;
  const { summary } = pending;
  const of = <K extends Action["kind"]>(kind: K): Extract<Action, { kind: K }>[] =>
    attempt.header.filter((action): action is Extract<Action, { kind: K }> => action.kind === kind);
  const facts: ChecksumFacts = {
    txnId: pending.id,
    numFiles: previous.numFiles + summary.added.size - summary.removed.size,
    sizeInBytes: previous.tableSizeBytes + summary.sizeChange,
    inCommitTimestamp: attempt.inCommitTimestamp,
    transactions: latestOf(previous.setTransactions, of("txn"), ({ appId }) => appId),
    domains: latestOf(previous.domainMetadata, of("domainMetadata"), ({ domain }) => domain)?.filter(
      ({ removed }) => !removed,
    ),
  };
  return facts.numFiles >= 0 && facts.sizeInBytes >= 0 ? checksumOf(next, facts) : undefined;
}

/**
 * Adding a live file again, or removing a dead one, changes no total, and only the file list could tell. Readers
 * refuse a version whose checksum is wrong, so totals are carried forward only over actions known to be neither.
 */
function isCountable({ summary, reads }: PendingCommit, numFiles: number): boolean {
  if (numFiles > 0 && !summary.addsAreNew) return false;
  if (reads.wholeTable) return true;
  for (const path of summary.removed.keys()) if (!reads.files.has(path)) return false;
  return true;
}

function latestOf<T>(
  before: readonly T[] | undefined,
  added: readonly T[],
  keyOf: (item: T) => string,
): T[] | undefined {
  return before && [...new Map([...before, ...added].map((item) => [keyOf(item), item])).values()];
}
