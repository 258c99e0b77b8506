import { decodePath, type Engine, isDeltaError, type StructType } from "@delta-kernel/kernel";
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
  const warnings = replacing ? [] : await strangersIn(engine, url);
  return { transaction, definition, notices: [...notices, ...warnings] };
}

/** A table owns its folder, which someone who points it at their own files should hear. */
async function strangersIn({ fileSystem }: Engine, url: string): Promise<string[]> {
  try {
    for await (const file of fileSystem.listRecursive(url)) {
      const path = decodePath(file.url.slice(url.length));
      if (/(^|\/)[._]/.test(path)) continue;
      return [
        `The folder already holds files, such as ${JSON.stringify(path)}. They are not part of the table, so a vacuum will delete them.`,
      ];
    }
  } catch (error) {
    // Credentials may allow writing a table without listing its data.
    if (!isDeltaError(error, "ACCESS_DENIED", "UNSUPPORTED_OPERATION")) throw error;
  }
  return [];
}
