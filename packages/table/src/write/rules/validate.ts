import {
  allFields,
  type Engine,
  fieldIndex,
  type StructField,
  type StructType,
  sameType,
  types,
} from "@delta-kernel/kernel";
import {
  columnsOf,
  isDeterministic,
  parseExpression,
  printColumnPath,
  printType,
} from "@delta-kernel/kernel/expressions";
import { type Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import { batchOf, isValid } from "@delta-kernel/kernel/vectors";
import { invalidRule } from "../errors.js";
import { compileDefault, defaultRule, generationRule } from "./computed-columns.js";
import {
  compileConstraint,
  compileRule,
  constraintRule,
  invariantRules,
  type StoredRule,
  withinRule,
} from "./conditions.js";
import { identityOf } from "./field-rules.js";
import { compileValueLimits } from "./value-limits.js";

/** Refuses a newly defined table with a rule that we, or Spark, could not apply to its rows. */
export async function validateRules({ engine, schema, metadata, protocol }: Transaction): Promise<void> {
  for (const { path, field } of allFields(schema)) {
    const count = [identityOf(field), generationRule(field), defaultRule(field)].filter(Boolean).length;
    const column = `column ${printColumnPath(path)}`;
    if (count > 1) throw invalidRule(column, "gets its values in more than one way", "Keep one of them.");
    if (count > 0 && path.length > 1) {
      throw invalidRule(
        column,
        "is nested, so it cannot be generated or have a default",
        "Make it a column of its own.",
      );
    }
  }
  for (const field of schema.fields) {
    validateIdentity(field);
    validateGenerated(engine, field, schema);
    await validateDefault(engine, field);
  }
  const constraints = tableProperties(metadata, protocol).constraints.map(constraintRule);
  for (const rule of [...constraints, ...invariantRules(schema)]) {
    compileConstraint(engine, rule, schema, engine.environment.now());
  }
}

/** Refuses a default that reads a column, or whose value does not fit. */
export async function validateDefault(engine: Engine, field: StructField): Promise<void> {
  const rule = defaultRule(field);
  if (rule === undefined) return;
  if (columnsRead(rule).length > 0) {
    throw invalidRule(
      rule.description,
      "reads a column",
      "Use a constant, with text in quotes, or a generated column.",
    );
  }
  const compute = compileDefault(engine, field, rule, engine.environment.now());
  const value = await compute(batchOf(types.struct([]), [[]]));
  if (field.type.kind === "variant" && isValid(value, 0)) {
    throw invalidRule(rule.description, "is not NULL, the only default that a variant may have", "Leave it out.");
  }
  const schema = types.struct([field]);
  compileValueLimits(schema)({ schema, length: 1, columns: [value] });
}

function validateIdentity(field: StructField): void {
  if (identityOf(field) === undefined || field.type.kind === "long") return;
  throw invalidRule(
    `identity column ${printColumnPath([field.name])}`,
    `is ${printType(field.type)}`,
    "Make it BIGINT.",
  );
}

function validateGenerated(engine: Engine, field: StructField, schema: StructType): void {
  const rule = generationRule(field);
  if (rule === undefined) return;
  const { description, sql } = rule;
  const { type } = compileRule(engine, rule, schema, engine.environment.now());
  const generated = columnsRead(rule).find((name) => {
    const index = fieldIndex(schema, name);
    return index >= 0 && generationRule(schema.fields[index]) !== undefined;
  });
  if (generated !== undefined) {
    throw invalidRule(description, `reads the generated column ${generated}`, "Compute it from plain columns.");
  }
  if (!isDeterministic(parseExpression(sql))) {
    throw invalidRule(description, "does not always give the same value for a row", "Use a default instead.");
  }
  if (field.type.kind === "variant") throw invalidRule(description, "is a variant", "Give it another type.");
  // Spark checks this again at every later change of the table, so a mismatch would lock it out.
  if (!sameType(type, field.type)) {
    const remedy = `Declare it ${printType(type)}, or write CAST(${sql} AS ${printType(field.type)}).`;
    throw invalidRule(
      description,
      `is declared ${printType(field.type)}, but its expression is ${printType(type)}`,
      remedy,
    );
  }
}

function columnsRead(rule: StoredRule): string[] {
  return withinRule(rule, () => columnsOf(parseExpression(rule.sql))).map(([name]) => name);
}
