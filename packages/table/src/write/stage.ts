import { type StructField, types } from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import { FIELD_KEYS, identityOf, withMetadata } from "./rules/field-rules.js";
import type { WrittenFiles } from "./table-writer.js";

/** Adds a writer's files to the transaction, and records how far it has numbered the identity columns. */
export function stageFiles(transaction: Transaction, written: WrittenFiles): void {
  transaction.stage(written.adds);
  transaction.stage(written.changes);
  const marks = new Map(Object.entries(written.identityMarks));
  if (marks.size === 0) return;
  const fields = transaction.schema.fields.map((field) => {
    const mark = marks.get(field.name);
    return mark === undefined ? field : withIdentityMark(field, BigInt(mark));
  });
  transaction.updateMetadata({ schema: types.struct(fields) });
}

/** An identity column whose high-water mark has reached `value`. It never goes back. */
export function withIdentityMark(field: StructField, value: bigint): StructField {
  const identity = identityOf(field);
  if (identity === undefined) return field;
  const isBeyond = identity.mark === undefined || (value - identity.mark) * identity.step > 0n;
  return isBeyond ? withMetadata(field, FIELD_KEYS.identityMark, value) : field;
}
