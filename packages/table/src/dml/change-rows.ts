import type { JsonValue, Snapshot } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, CommitOptions, Outcome, TableContext } from "../context.js";
import { commitWrite } from "../write/commit-write.js";
import { checkFileOptions, type FileOptions } from "../write/options.js";
import { claimTxn } from "../write/target.js";
import { withNewFiles } from "../write/transact.js";
import type { EditContext } from "./editor.js";
import type { RewriteMetrics, RowChangeResult } from "./options.js";
import { checkReadsStillHold } from "./stale-reads.js";

/** A delete, an update or a merge. */
export interface RowChange<Metrics> {
  readonly operation: string;
  /** The metrics of a change that is skipped, because it has been made before. */
  readonly nothing: Metrics;
  /** False if it consumes a source. */
  readonly repeatable: boolean;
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

/**
 * Runs a change in one transaction. One that finds nothing to do makes no version, but must be right about the latest
 * version and not only about the handle's: it runs again there, or else checks that what it read is unchanged.
 */
export async function changeRows<Metrics extends ChangeResult["metrics"]>(
  { snapshot }: TableContext,
  options: CommitOptions & FileOptions,
  change: RowChange<Metrics>,
): Promise<Outcome<RowChangeResult<Metrics>>> {
  checkFileOptions(options);
  const filtersRead: (Expression | undefined)[] = [];
  const outcome = await attempt(snapshot, options, change, filtersRead);
  if (outcome.result.committed) return outcome;
  const latest = await snapshot.refresh({ signal: options.signal });
  if (latest.version === snapshot.version) return outcome;
  if (change.repeatable) return attempt(latest, options, change, []);
  if (filtersRead.length > 0) await checkReadsStillHold(snapshot, latest, filtersRead, options);
  return { snapshot: latest, result: { ...outcome.result, version: latest.version } };
}

async function attempt<Metrics extends ChangeResult["metrics"]>(
  snapshot: Snapshot,
  options: CommitOptions & FileOptions,
  change: RowChange<Metrics>,
  filtersRead: (Expression | undefined)[],
): Promise<Outcome<RowChangeResult<Metrics>>> {
  const { engine } = snapshot;
  const transaction = Transaction.begin(engine, snapshot);
  if (!(await claimTxn(transaction, options))) {
    return { snapshot, result: { version: snapshot.version, committed: false, metrics: change.nothing } };
  }
  return withNewFiles(engine, async (files) => {
    const { parameters, metrics } = await change.stage({ transaction, snapshot, files, options, filtersRead });
    const outcome = await commitWrite(transaction, { operation: change.operation, parameters, metrics }, options);
    const { version, committed } = outcome.result;
    return { snapshot: outcome.snapshot, result: { version, committed, metrics } };
  });
}
