import type { JsonValue } from "@delta-kernel/kernel";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, CommitOptions, Outcome, TableContext } from "../context.js";
import { commitWrite } from "../write/commit-write.js";
import { checkFileOptions, type FileOptions } from "../write/options.js";
import { claimTxn } from "../write/target.js";
import { withNewFiles } from "../write/transact.js";
import type { EditContext } from "./editor.js";
import type { RewriteMetrics, RowChangeResult } from "./options.js";

/** A delete, an update or a merge. */
export interface RowChange<Metrics> {
  readonly operation: string;
  /** The metrics of a change that is skipped, because it has been made before. */
  readonly nothing: Metrics;
  /** Writes the files and stages the actions. */
  stage(context: EditContext): Promise<{ parameters: Record<string, JsonValue>; metrics: Metrics }>;
}

export const NO_REWRITES: RewriteMetrics = {
  numAddedFiles: 0,
  numRemovedFiles: 0,
  numAddedBytes: 0,
  numRemovedBytes: 0,
  numAddedChangeFiles: 0,
  numCopiedRows: 0,
  numDeletionVectorsAdded: 0,
  numDeletionVectorsRemoved: 0,
  numDeletionVectorsUpdated: 0,
  executionTimeMs: 0,
  scanTimeMs: 0,
  rewriteTimeMs: 0,
};

/** Runs a change in one transaction. One that changes nothing makes no version. */
export async function changeRows<Metrics extends ChangeResult["metrics"]>(
  { engine, snapshot }: TableContext,
  options: CommitOptions & FileOptions,
  change: RowChange<Metrics>,
): Promise<Outcome<RowChangeResult<Metrics>>> {
  checkFileOptions(options);
  const transaction = Transaction.begin(engine, snapshot);
  if (!(await claimTxn(transaction, options))) {
    return { snapshot, result: { version: snapshot.version, committed: false, metrics: change.nothing } };
  }
  return withNewFiles(engine, async (files) => {
    const { parameters, metrics } = await change.stage({ transaction, snapshot, files, options });
    const outcome = await commitWrite(transaction, { operation: change.operation, parameters, metrics }, options);
    const { version, committed } = outcome.result;
    return { snapshot: outcome.snapshot, result: { version, committed, metrics } };
  });
}
