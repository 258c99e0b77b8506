import type { ColumnPath, Snapshot } from "@delta-kernel/kernel";
import { Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome, TableContext } from "../context.js";
import { type CommitRecord, commitWrite } from "../write/commit-write.js";
import { claimTxn, skipped, type WriteResult } from "../write/target.js";
import type { Alteration, ColumnPosition } from "./alteration.js";
import { backfillRowIds, lacksRowIds } from "./backfill.js";
import { checkAlteration } from "./check-alteration.js";
import { setComment, setDefault, setNullable, setType, syncIdentity } from "./column-attributes.js";
import { addColumn, dropColumn, moveColumn, renameColumn } from "./column-structure.js";
import type { AlterContext } from "./existing-rows.js";
import { columnAdded, columnChanged, columnDropped, columnRenamed, combineRecords } from "./history.js";
import { parseAlterClause } from "./parse-clause.js";
import {
  addConstraint,
  clusterBy,
  dropConstraint,
  raiseProtocol,
  setProperties,
  unsetProperties,
} from "./table-settings.js";

/** Alterations, each typed or as the text that follows `ALTER TABLE t` in Spark SQL. */
export type Alterations = string | Alteration | readonly (string | Alteration)[];

/** Makes the alterations in order, in one commit. Enabling row tracking may first take one to give rows their ids. */
export async function alterTable(
  { snapshot }: TableContext,
  changes: Alterations,
  options: CommitOptions = {},
): Promise<Outcome<WriteResult>> {
  const alterations = [changes]
    .flat()
    .flatMap((change) => (typeof change === "string" ? parseAlterClause(change) : change));
  for (const alteration of alterations) checkAlteration(alteration);
  let altered = alterations.length === 0 ? undefined : await applyAll(snapshot, alterations, options);
  // Every alteration has been accepted by now, so a refused one leaves no backfill behind.
  if (altered && (await needsBackfill(altered)))
    altered = await applyAll(await backfillRowIds(snapshot, options), alterations, options);
  if (altered === undefined) return skipped(snapshot, {});
  // Rows that were checked must conflict even with a blind append, whatever the table's isolation level.
  return commitWrite(altered.transaction, { ...altered.record, isolation: "Serializable" }, options);
}

/** Gives `undefined` if the table has the options' `txn` already. */
async function applyAll(
  snapshot: Snapshot,
  alterations: readonly Alteration[],
  options: CommitOptions,
): Promise<(AlterContext & { readonly record: CommitRecord }) | undefined> {
  options.signal?.throwIfAborted();
  const transaction = Transaction.begin(snapshot.engine, snapshot);
  if (!(await claimTxn(transaction, options))) return undefined;
  const context = { transaction, snapshot, options };
  const records: CommitRecord[] = [];
  for (const alteration of alterations) records.push(await apply(context, alteration));
  return { ...context, record: combineRecords(records) };
}

async function needsBackfill({ transaction, snapshot, options }: AlterContext): Promise<boolean> {
  const [before, after] = [snapshot, transaction].map(({ metadata, protocol }) => tableProperties(metadata, protocol));
  if (before.rowTracking || !after.rowTracking) return false;
  return lacksRowIds(snapshot, options.signal);
}

async function apply(context: AlterContext, change: Alteration): Promise<CommitRecord> {
  const { transaction } = context;
  const changed = (path: ColumnPath, position?: ColumnPosition): CommitRecord =>
    columnChanged(transaction.schema, path, position);
  switch (change.kind) {
    case "addColumn": {
      const path = addColumn(transaction, change);
      return columnAdded(transaction.schema, path, change.position);
    }
    case "dropColumn":
      return columnDropped(dropColumn(transaction, change));
    case "renameColumn":
      return columnRenamed(renameColumn(transaction, change), change.to);
    case "moveColumn":
      return changed(moveColumn(transaction, change), change.position);
    case "setType":
      return changed(setType(transaction, change));
    case "setComment":
      return changed(setComment(transaction, change));
    case "setNullable":
      return changed(await setNullable(context, change));
    case "setDefault":
      return changed(await setDefault(transaction, change));
    case "syncIdentity":
      return changed(await syncIdentity(context, change));
    case "addConstraint":
      return addConstraint(context, change);
    case "dropConstraint":
      return dropConstraint(transaction, change);
    case "setProperties":
      return setProperties(transaction, change);
    case "unsetProperties":
      return unsetProperties(transaction, change);
    case "addFeatures":
    case "upgradeProtocol":
      return raiseProtocol(transaction, change);
    case "clusterBy":
      return clusterBy(context, change);
  }
}
