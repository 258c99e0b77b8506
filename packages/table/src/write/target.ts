import { isDeltaError, Snapshot } from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, CommitOptions, Outcome, TableContext } from "../context.js";

/** A place where a table is, or is to be. Without a snapshot, the latest version is looked for. */
export type TableTarget = Omit<TableContext, "snapshot"> & { readonly snapshot?: Snapshot };

/** What creating, writing to or altering a table reports. */
export interface WriteResult extends ChangeResult {
  /** False if there was nothing to write, the mode was `ignore`, or the `txn` had been written already. */
  readonly committed: boolean;
  /** Sentences about what was decided for the caller, such as turning column mapping on. */
  readonly notices: readonly string[];
}

/** The target's table, if there is one. */
export async function findTable(
  { engine, url, snapshot }: TableTarget,
  signal?: AbortSignal,
): Promise<Snapshot | undefined> {
  try {
    return snapshot ?? (await Snapshot.load(engine, url, { signal }));
  } catch (error) {
    if (isDeltaError(error, "TABLE_NOT_FOUND")) return undefined;
    throw error;
  }
}

/** Records the options' `txn`. False if the table has it already. */
export async function claimTxn(transaction: Transaction, { txn }: CommitOptions): Promise<boolean> {
  return txn === undefined || transaction.claimAppVersion(txn.appId, txn.version);
}

/** The outcome of a write that was not made. */
export function skipped(
  snapshot: Snapshot,
  metrics: WriteResult["metrics"] = { numFiles: 0, numOutputRows: 0, numOutputBytes: 0 },
): Outcome<WriteResult> {
  return { snapshot, result: { version: snapshot.version, committed: false, metrics, notices: [] } };
}

/** Runs `create`. To a caller who wants a table only if there is none, losing the race to make it is no failure. */
export async function unlessCreatedMeanwhile(
  target: TableTarget,
  create: () => Promise<Outcome<WriteResult>>,
): Promise<Outcome<WriteResult>> {
  try {
    return await create();
  } catch (error) {
    const winner = isDeltaError(error, "PROTOCOL_CHANGED") ? await findTable(target) : undefined;
    if (winner === undefined) throw error;
    return skipped(winner);
  }
}
