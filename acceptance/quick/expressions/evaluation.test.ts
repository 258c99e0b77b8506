import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { systemEnvironment } from "@delta-kernel/kernel";
import {
  type BoundExpression,
  bind,
  childrenOf,
  type Expression,
  expr,
  parseColumns,
  parseExpression,
  printExpression,
  pushNotInward,
  rowFunctionOf,
  sql,
} from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { type Batch, batchOf, columnAt, getValue, sliceBatch, type Value } from "@delta-kernel/kernel/vectors";
import { describe, expect, test } from "vitest";
import { LISTED_EXPRESSIONS } from "../../support/expressions/listed.js";
import { outcomeOf } from "../../support/expressions/outcomes.js";
import { randomExpressions } from "../../support/expressions/random.js";
import { SAMPLE } from "../../support/expressions/sample.js";

const environment = { ...systemEnvironment, now: () => Date.UTC(2025, 0, 1) };
const { expressions } = createArrowEngine({ fileSystem: new MemoryFileSystem(), environment });
const TEXTS = [...Object.values(LISTED_EXPRESSIONS).flat(), ...randomExpressions(7, 250)];

async function evaluate(expression: string | Expression, batch: Batch = SAMPLE): Promise<Value[]> {
  const evaluator = expressions.compile(
    typeof expression === "string" ? parseExpression(expression) : expression,
    batch.schema,
  );
  const vector = await evaluator.evaluate(batch);
  return Array.from({ length: batch.length }, (_, row) => getValue(vector, evaluator.type, row));
}

/** The simple model: one row at a time, every operand computed. It throws more often than an engine may. */
function modelValue(node: BoundExpression, row: number): Value {
  const column = node.kind === "column" ? columnAt(SAMPLE, node.path) : undefined;
  if (column) return getValue(column.vector, node.type, row);
  return rowFunctionOf(node, environment)(childrenOf(node).map((child) => modelValue(child, row)));
}

function modelCell(node: BoundExpression, row: number): { value: Value } | undefined {
  try {
    return { value: modelValue(node, row) };
  } catch {
    return undefined;
  }
}

describe("for listed and random expressions", () => {
  test("column loops give what the row-by-row model gives", async () => {
    let compared = 0;
    for (const text of TEXTS) {
      const outcome = await outcomeOf(expressions, parseExpression(text));
      if ("refused" in outcome) continue;
      const node = bind(parseExpression(text), SAMPLE.schema);
      const mayPassOver = /\b(CASE|AND|OR|BETWEEN|coalesce|if)\b/.test(text);
      const model = outcome.cells.map(
        (cell, row) => modelCell(node, row) ?? (mayPassOver || "error" in cell ? cell : "an error"),
      );
      expect(outcome.cells, text).toEqual(model);
      compared++;
    }
    expect(compared).toBeGreaterThan(TEXTS.length * 0.95);
  });

  test("printing, binding twice and pushing NOT inward change no outcome", async () => {
    for (const text of TEXTS) {
      const tree = parseExpression(text);
      const expected = await outcomeOf(expressions, tree);
      if ("refused" in expected) continue;
      const bound = bind(tree, SAMPLE.schema);
      for (const same of [printExpression(tree), printExpression(pushNotInward(bound))]) {
        expect(await outcomeOf(expressions, parseExpression(same)), `${text} as ${same}`).toEqual(expected);
      }
    }
  });

  test("a slice of a batch, even an empty one, gives that slice of the results", async () => {
    for (const text of TEXTS) {
      const whole = await evaluate(text).catch(() => undefined);
      if (!whole) continue;
      expect(await evaluate(text, sliceBatch(SAMPLE, 3, 11)), text).toEqual(whole.slice(3, 11));
      expect(await evaluate(text, sliceBatch(SAMPLE, 5, 5)), text).toEqual([]);
    }
  });
});

describe("long flat predicates", () => {
  const batch = batchOf(parseColumns("id BIGINT"), [[0n], [7n], [199_998n], [null]]);
  const evens = Array.from({ length: 100_000 }, (_, index) => 2 * index);

  test("an IN list of 100,000", async () => {
    expect(await evaluate(printExpression(sql`id IN ${evens}`), batch)).toEqual([true, false, true, null]);
  });

  test("chains of 100,000 ORs and ANDs", async () => {
    expect(await evaluate(evens.map((even) => `id = ${even}`).join(" OR "), batch)).toEqual([true, false, true, null]);
    const noneOf = expr.all(evens.map((even) => expr.ne(expr.column("id"), expr.literal(even))));
    expect(await evaluate(noneOf, batch)).toEqual([false, true, false, null]);
  });
});

test.each([
  ["CAST(l AS TIMESTAMP)", "CAST_FAILED"],
  ["date_add(dt, i)", "ARITHMETIC_OVERFLOW"],
  ["w div 0.1", "ARITHMETIC_OVERFLOW"],
  ["map(n, 1, 1, 2)", "INVALID_FUNCTION_ARGUMENT"],
  ["repeat(s, 2000000000)", "LIMIT_EXCEEDED"],
  ["s RLIKE 'a*+'", "UNSUPPORTED_FUNCTION"],
  ["s RLIKE '[a-z&&[^b]]'", "UNSUPPORTED_FUNCTION"],
  ["date_format(ts, 'YYYY-ww')", "UNSUPPORTED_FUNCTION"],
])("%s fails with %s, and gives no wrapped or guessed value", async (text, code) => {
  await expect(evaluate(text)).rejects.toMatchObject({ code });
});

test("a LIKE pattern with many wildcards does not backtrack", async () => {
  const batch = batchOf(parseColumns("s STRING"), [["a".repeat(5000)]]);
  expect(await evaluate(sql`s LIKE ${`${"%a".repeat(50)}%b`}`, batch)).toEqual([false]);
});

test("the clock is read once, and chance for every row", async () => {
  expect(new Set(await evaluate("current_timestamp()"))).toEqual(new Set([1_735_689_600_000_000n]));
  expect(new Set(await evaluate("uuid()")).size).toBe(SAMPLE.length);
});
