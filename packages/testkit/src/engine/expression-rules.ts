import type { Engine, ErrorCode } from "@delta-kernel/kernel";
import { parseColumns, parseExpression, printType } from "@delta-kernel/kernel/expressions";
import { batchOf, getValue, type Selection, sliceBatch, type Value } from "@delta-kernel/kernel/vectors";
import { assertEqual, assertFails } from "../assertions.js";
import type { Rules } from "../conformance.js";

const COLUMNS =
  "i INT, n BIGINT, x DOUBLE, s STRING, b BOOLEAN, d DECIMAL(5,2), day DATE, t TIMESTAMP, p STRUCT<q: INT>";
const ROWS: Value[][] = [
  [1, 2n ** 53n + 1n, Number.NaN, "\uFF5E", true, 150n, 19_782, 86_399_999_999n, [7]],
  [2_147_483_647, -1n, -0, "12", false, -5n, -1, -1n, [null]],
  [null, null, null, null, null, null, null, null, null],
];

/** Each expression's results on the three rows. */
const RESULTS: Readonly<Record<string, Readonly<Record<string, readonly Value[]>>>> = {
  "has three-valued logic": {
    "b AND NULL": [null, false, null],
    "b OR NULL": [true, null, null],
    "NOT b": [false, true, null],
    "i IN (1, NULL)": [true, null, null],
    "i NOT IN (1, 2)": [false, true, null],
    "i <=> NULL": [false, false, true],
    "i IS NOT NULL": [true, true, false],
  },
  "puts NaN above all numbers, and makes the zeros equal": {
    "x = x": [true, true, null],
    "x > CAST('Infinity' AS DOUBLE)": [true, false, null],
    "x = 0": [false, true, null],
  },
  "orders strings by their UTF-8 bytes": { "s < '😀'": [true, true, null], "s LIKE '1_'": [false, true, null] },
  "keeps longs and decimals exact": {
    "n = 9007199254740992": [false, false, null],
    "n + 1": [2n ** 53n + 2n, 0n, null],
    "d * d": [22_500n, 25n, null],
    "CAST(d AS STRING)": ["1.50", "-0.05", null],
  },
  "works in UTC": {
    "CAST(t AS DATE)": [0, -1, null],
    "year(day)": [2024, 1969, null],
    "hour(t)": [23, 23, null],
    "day >= '2024-02-29'": [true, false, null],
  },
  "finds nested fields and ignores the case of names": {
    "P.Q": [7, null, null],
    "coalesce(p.q, I, 0)": [7, 2_147_483_647, 0],
  },
  "evaluates only the branch that a row takes": {
    "CASE WHEN i < 5 THEN i + 1 ELSE 0 END": [2, 0, 0],
    "try_cast(s AS INT)": [null, 12, null],
  },
  "gives a constant for every row": { "'a'": ["a", "a", "a"] },
};

export const EXPRESSION_RULES: Rules<Engine> = {
  ...Object.fromEntries(
    Object.entries(RESULTS).map(([name, results]) => [
      name,
      async (engine: Engine) => {
        for (const [text, expected] of Object.entries(results))
          assertEqual(await evaluate(engine, text), expected, text);
      },
    ]),
  ),

  "gives Spark's result types": async (engine) => {
    const expected = { "i + n": "BIGINT", "i / i": "DOUBLE", "d + d": "DECIMAL(6,2)", "i < x": "BOOLEAN" };
    for (const [text, type] of Object.entries(expected)) {
      const evaluator = engine.expressions.compile(parseExpression(text), parseColumns(COLUMNS));
      assertEqual(printType(evaluator.type).replace(" ", ""), type, `the type of ${text}`);
    }
  },

  "fails on overflow, a malformed cast and division by zero": async (engine) => {
    const codes: Record<string, ErrorCode> = {
      "i + 1": "ARITHMETIC_OVERFLOW",
      "CAST(s AS INT)": "CAST_FAILED",
      "1 / (i - 1)": "DIVIDE_BY_ZERO",
    };
    for (const [text, code] of Object.entries(codes)) await assertFails(() => evaluate(engine, text), code, text);
  },

  "never fails on a row outside the selection": async (engine) => {
    assertEqual((await evaluate(engine, "i + 1", Uint8Array.of(1, 0, 1)))[0], 2, "the selected sum");
    assertEqual((await evaluate(engine, "CAST(s AS INT)", Uint8Array.of(0, 1, 1)))[1], 12, "the selected cast");
  },

  "refuses at once what it cannot compile": async (engine) => {
    const codes: Record<string, ErrorCode> = {
      "absent > 1": "COLUMN_NOT_FOUND",
      "p + 1": "TYPE_MISMATCH",
      "no_such_function(i)": "UNSUPPORTED_FUNCTION",
    };
    for (const [text, code] of Object.entries(codes)) {
      await assertFails(() => engine.expressions.compile(parseExpression(text), parseColumns(COLUMNS)), code, text);
    }
  },
};

/** Evaluates on a slice, whose buffers do not start at their first row. */
async function evaluate(engine: Engine, text: string, selection?: Selection): Promise<Value[]> {
  const schema = parseColumns(COLUMNS);
  const evaluator = engine.expressions.compile(parseExpression(text), schema);
  const result = await evaluator.evaluate(
    sliceBatch(batchOf(schema, [ROWS[1], ...ROWS]), 1, ROWS.length + 1),
    selection,
  );
  return Array.from({ length: result.length }, (_, row) => getValue(result, evaluator.type, row));
}
