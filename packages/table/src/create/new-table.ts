import type { StructType } from "@delta-kernel/kernel";
import { Transaction } from "@delta-kernel/kernel/transaction";
import { validateRules } from "../write/rules/validate.js";
import type { TableTarget } from "../write/target.js";
import { type ResolvedDefinition, resolveDefinition, type TableDefinition } from "./definition.js";

/** A transaction that defines a table, and what its author should be told. */
export interface NewTable extends ResolvedDefinition {
  readonly transaction: Transaction;
}

/** Begins a table at the target, or gives the table of `replacing` a new definition. */
export async function beginTable(
  { engine, url }: TableTarget,
  options: TableDefinition,
  schema: StructType,
  replacing?: Transaction,
): Promise<NewTable> {
  const { definition, notices } = await resolveDefinition(options, schema);
  replacing?.replaceTable(definition);
  const transaction = replacing ?? Transaction.create(engine, url, definition);
  await validateRules(transaction);
  return { transaction, definition, notices };
}
