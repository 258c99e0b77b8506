import { type Engine, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import type { Batch, Vector } from "@delta-kernel/kernel/vectors";
import { compileConversion } from "../conform.js";
import { compileRule, type StoredRule } from "./conditions.js";
import { ruleText } from "./field-rules.js";

/** Gives a column's value for each row of a batch. */
export type ColumnSource = (batch: Batch) => Promise<Vector>;

/** The expression of a generated column, if `field` is one. */
export function generationRule(field: StructField): StoredRule | undefined {
  const sql = ruleText(field, "generation");
  return sql === undefined ? sql : { description: `generated column ${printColumnPath([field.name])} (${sql})`, sql };
}

/** The default of a column, if it has one. */
export function defaultRule(field: StructField): StoredRule | undefined {
  const sql = ruleText(field, "default");
  return sql === undefined ? sql : { description: `default of ${printColumnPath([field.name])} (${sql})`, sql };
}

/** The values of `rule` over batches of `schema`, in the type of `field`. */
export function compileComputed(
  engine: Engine,
  field: StructField,
  rule: StoredRule,
  schema: StructType,
  now: number,
): ColumnSource {
  const evaluator = compileRule(engine, rule, schema, now);
  const convert = compileConversion(engine, evaluator.type, field.type, [field.name], "sql");
  return async (batch) => convert(await evaluator.evaluate(batch));
}

/** The default of `field`, once for each row. It cannot see the rows' columns. */
export function compileDefault(engine: Engine, field: StructField, rule: StoredRule, now: number): ColumnSource {
  const schema = types.struct([]);
  const compute = compileComputed(engine, field, rule, schema, now);
  return ({ length }) => compute({ schema, length, columns: [] });
}
