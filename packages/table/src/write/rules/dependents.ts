import {
  type ColumnPath,
  type DataType,
  DeltaError,
  fieldIndex,
  type StructType,
  sameType,
  types,
} from "@delta-kernel/kernel";
import { columnsOf, parseExpression, printColumnPath } from "@delta-kernel/kernel/expressions";
import { type Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import { partsOf } from "../type-parts.js";
import { generationRule } from "./computed-columns.js";
import { constraintRule, invariantRules, type StoredRule, withinRule } from "./conditions.js";

/** The constraints, invariants and generation expressions of the table as the transaction has it. */
export function rulesOf({
  schema,
  metadata,
  protocol,
}: Pick<Transaction, "schema" | "metadata" | "protocol">): StoredRule[] {
  return [
    ...tableProperties(metadata, protocol).constraints.map(constraintRule),
    ...invariantRules(schema),
    ...schema.fields.flatMap((field) => generationRule(field) ?? []),
  ];
}

/** Whether one path is the other, or leads into it, ignoring case. */
export function overlaps(left: ColumnPath, right: ColumnPath): boolean {
  return left.every((name, depth) => depth >= right.length || name.toLowerCase() === right[depth].toLowerCase());
}

/** Refuses to `change` (a verb) a column that a rule reads: the rule would break, or would mean something else. */
export function checkUnused(rules: readonly StoredRule[], path: ColumnPath, change: string): void {
  for (const rule of rules) {
    const used = withinRule(rule, () => columnsOf(parseExpression(rule.sql)));
    if (used.some((column) => overlaps(column, path))) throw columnInUse(path, change, rule.description);
  }
}

/** Refuses new types for columns that a rule reads or computes. */
export function checkRetypedColumns(transaction: Transaction, next: StructType): void {
  const { schema } = transaction;
  for (const path of retypedPaths(schema, next, [])) {
    checkUnused(rulesOf(transaction), path, "change the type of");
    const generation = generationRule(schema.fields[fieldIndex(schema, path[0])]);
    if (generation !== undefined) throw columnInUse(path, "change the type of", generation.description);
  }
}

function retypedPaths(before: DataType, after: DataType, path: ColumnPath): ColumnPath[] {
  if (sameType(before, after)) return [];
  const parts = partsOf(before);
  if (parts.length === 0 || before.kind !== after.kind) return [path];
  const later = types.struct(partsOf(after));
  return parts.flatMap(({ name, type }) => {
    const index = fieldIndex(later, name);
    return index < 0 ? [] : retypedPaths(type, later.fields[index].type, [...path, name]);
  });
}

function columnInUse(path: ColumnPath, change: string, rule: string): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "COLUMN_IN_USE",
    `Cannot ${change} the column ${column}: the ${rule} depends on it.`,
    "Drop that constraint or column first.",
    { details: { column, rule } },
  );
}
