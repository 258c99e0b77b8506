import { allFields, type Engine, type Evaluator, findColumn, type StructType } from "@delta-kernel/kernel";
import {
  bind,
  bindPredicate,
  columnsOf,
  type Expression,
  parseExpression,
  printColumnPath,
  printExpression,
  toExpression,
} from "@delta-kernel/kernel/expressions";
import { type Batch, columnAt, getValue, selectionOf, type Vector } from "@delta-kernel/kernel/vectors";
import { type Culprit, constraintViolated, inRule, invalidRule } from "../errors.js";
import { invariantOf } from "./field-rules.js";

/** SQL that a table stores, with the words that name it in a message. */
export interface StoredRule {
  readonly description: string;
  readonly sql: string;
}

/** Rejects a batch that has a row which breaks a rule. */
export type RowCheck = (batch: Batch) => Promise<void>;

/** An expression as the text to store. Text stays as its author wrote it. */
export function sqlOf(expression: string | Expression): string {
  return typeof expression === "string" ? expression.trim() : printExpression(toExpression(expression));
}

/** The table property that holds the CHECK constraint of this name. */
export function constraintKey(name: string): string {
  if (name === "" || name.toUpperCase() === "__CHAR_VARCHAR_STRING_LENGTH_CHECK__") {
    throw invalidRule(`constraint name ${JSON.stringify(name)}`, "is not allowed", "Choose another.");
  }
  return `delta.constraints.${name.toLowerCase()}`;
}

/** A CHECK constraint. */
export function constraintRule({ name, sql }: { name: string; sql: string }): StoredRule {
  return { description: `CHECK constraint ${name} (${sql})`, sql };
}

/** The invariants of a schema's fields. */
export function invariantRules(schema: StructType): StoredRule[] {
  return allFields(schema).flatMap(({ path, field }) => {
    const sql = invariantOf(field);
    return sql === undefined ? [] : [{ description: `invariant of ${printColumnPath(path)} (${sql})`, sql }];
  });
}

/** Runs `step`, and names the rule in any error of its expression. */
export function withinRule<T>({ description }: StoredRule, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw inRule(description, error);
  }
}

/** A stored expression, ready for batches of `schema`. `now` fixes the clock, so that all rows of a write agree. */
export function compileRule(engine: Engine, rule: StoredRule, schema: StructType, now: number): Evaluator {
  const evaluator = withinRule(rule, () =>
    engine.expressions.compile(bind(parseExpression(rule.sql), schema, { now }), schema),
  );
  const evaluate = (batch: Batch): Promise<Vector> =>
    evaluator.evaluate(batch).catch((error: unknown) => Promise.reject(inRule(rule.description, error)));
  return { type: evaluator.type, evaluate };
}

/** The check of a constraint or invariant. */
export function compileConstraint(engine: Engine, rule: StoredRule, schema: StructType, now: number): RowCheck {
  const condition = withinRule(rule, () => bindPredicate(parseExpression(rule.sql), schema, { now }));
  const evaluator = compileRule(engine, rule, schema, now);
  return requireTrue(evaluator, condition, (culprits) => constraintViolated(rule.description, culprits));
}

/** A check that `condition` is true, and so not null either, for every row. */
export function requireTrue(
  evaluator: Evaluator,
  condition: Expression,
  reject: (culprits: readonly Culprit[]) => Error,
): RowCheck {
  return async (batch) => {
    const row = selectionOf(await evaluator.evaluate(batch))
      .subarray(0, batch.length)
      .indexOf(0);
    if (row >= 0) throw reject(culpritsOf(batch, condition, row));
  };
}

function culpritsOf(batch: Batch, condition: Expression, row: number): Culprit[] {
  return columnsOf(condition).flatMap((named) => {
    const path = findColumn(batch.schema, named)?.path ?? named.slice(0, 1);
    const column = columnAt(batch, path);
    if (column === undefined) return [];
    return [{ path, type: column.field.type, value: getValue(column.vector, column.field.type, row) }];
  });
}
