import type { StructType } from "@delta-kernel/kernel";
import { type Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import { mergeSchema } from "./merge-schema.js";
import { checkRetypedColumns } from "./rules/dependents.js";

/** Gives the table the columns of `incoming` that it lacks, and wider types if it allows them. */
export function evolveSchema(transaction: Transaction, incoming: StructType): void {
  const widenTypes = tableProperties(transaction.metadata, transaction.protocol).typeWidening;
  const schema = mergeSchema(transaction.schema, incoming, { widenTypes });
  if (schema === transaction.schema) return;
  checkRetypedColumns(transaction, schema);
  transaction.updateMetadata({ schema });
}
