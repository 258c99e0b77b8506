import type { Snapshot } from "@delta-kernel/kernel";
import { type Expression, printExpression, toExpression } from "@delta-kernel/kernel/expressions";
import type { Outcome, TableContext } from "../context.js";
import { changeRows, NO_REWRITES } from "./change-rows.js";
import type { DeleteMetrics, DeleteOptions, RowChangeResult, UpdateOptions } from "./options.js";
import { removeRows } from "./remove-rows.js";
import { Scope, unqualified } from "./scope.js";
import { checkNoStrayCondition } from "./stray-options.js";

const OPTION_NAMES = Object.keys({
  where: true,
  set: true,
  alias: true,
  txn: true,
  userMetadata: true,
  signal: true,
  onProgress: true,
  targetFileSize: true,
  maxRowsPerFile: true,
  compression: true,
  memoryBudget: true,
  spillDirectory: true,
} satisfies Record<keyof UpdateOptions, true>);

/** Deletes the rows for which `options.where` is true. */
export function deleteRows(
  context: TableContext,
  options: DeleteOptions = {},
): Promise<Outcome<RowChangeResult<DeleteMetrics>>> {
  return changeRows<DeleteMetrics>(context, options, {
    operation: "DELETE",
    repeatable: true,
    nothing: { ...NO_REWRITES, numDeletedRows: 0 },
    async stage(edit) {
      edit.transaction.checkCanRemoveData();
      const { where, parameters } = bindWhere(tableScope(edit.snapshot, options), options);
      return { parameters, metrics: (await removeRows(edit, where)).metrics };
    },
  });
}

/** The scope of a statement that reads only the table. */
export function tableScope({ engine, schema }: Snapshot, { alias }: DeleteOptions): Scope {
  return new Scope(engine, { schema, alias });
}

/** The predicate over the table's schema, and how the history records it. */
export function bindWhere(
  scope: Scope,
  options: DeleteOptions,
): { where: Expression | undefined; parameters: { predicate: string[] } } {
  checkNoStrayCondition(options, OPTION_NAMES);
  if (options.where === undefined) return { where: undefined, parameters: { predicate: [] } };
  const written = toExpression(options.where);
  return { where: unqualified(scope.bindPredicate(written)), parameters: { predicate: [printExpression(written)] } };
}
