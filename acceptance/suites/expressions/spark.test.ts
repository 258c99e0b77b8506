import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { type DataType, types } from "@delta-kernel/kernel";
import {
  bind,
  castValue,
  childrenOf,
  type Expression,
  parseExpression,
  printExpression,
  sparkTypeName,
} from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { describe, expect, test } from "vitest";
import { LISTED_EXPRESSIONS } from "../../support/expressions/listed.js";
import { type Cell, type Outcome, outcomeOf } from "../../support/expressions/outcomes.js";
import { randomExpressions } from "../../support/expressions/random.js";
import { SAMPLE } from "../../support/expressions/sample.js";
import { spark } from "../../support/peers/index.js";
import { SAMPLE_RELATION, type SparkOutcome, sparkOutcomes } from "./spark-outcomes.js";

const { expressions } = createArrowEngine({ fileSystem: new MemoryFileSystem() });
const ours = (text: string): Promise<Outcome> => outcomeOf(expressions, parseExpression(text));

/** Java and V8 may differ in the last bit of these. */
const TRANSCENDENTAL = /^(cbrt|exp|ln|log\d*|a?sin|a?cos|a?tan2?|pow(er)?)\(/;

function agrees(text: string, type: DataType, cell: Cell, theirs: string | null | undefined): boolean {
  if ("error" in cell || theirs === undefined) return "error" in cell && theirs === undefined;
  if (typeof cell.value !== "number" || theirs === null || (type.kind !== "float" && type.kind !== "double")) {
    return castValue(cell.value, type, types.string) === theirs;
  }
  const expected = type.kind === "float" ? Math.fround(Number(theirs)) : Number(theirs);
  return Object.is(cell.value, expected) || (TRANSCENDENTAL.test(text) && Math.abs(cell.value / expected - 1) < 1e-15);
}

/** One side has failed, and the other has not needed the operand that fails. */
function differsInLaziness(cell: Cell, theirs: string | null | undefined): boolean {
  return "error" in cell || (cell.value === null && theirs === undefined);
}

function differences(text: string, mine: Outcome, theirs: SparkOutcome, excused: ReadonlySet<number>): string[] {
  if ("refused" in mine) return [`${text}: we refuse it with ${mine.refused}`];
  if ("refused" in theirs) return [`${text}: Spark refuses it with ${theirs.refused}`];
  if (sparkTypeName(mine.type) !== theirs.type) return [`${text}: ${sparkTypeName(mine.type)}, not ${theirs.type}`];
  const row = mine.cells.findIndex(
    (cell, index) =>
      !agrees(text, mine.type, cell, theirs.cells[index]) &&
      !(excused.has(index) && differsInLaziness(cell, theirs.cells[index])),
  );
  if (row < 0) return [];
  const cell = mine.cells[row];
  const shown = "error" in cell ? cell.error : castValue(cell.value, mine.type, types.string);
  return [`${text}: row ${row} is ${shown}, not ${theirs.cells[row] === undefined ? "an error" : theirs.cells[row]}`];
}

/** Compares our outcome for each text with Spark's for `forSpark` of it. */
async function allDifferences(texts: readonly string[], forSpark?: (text: string) => string): Promise<string[]> {
  const theirs = await sparkOutcomes(forSpark ? texts.map(forSpark) : texts);
  const found = texts.map(async (text, index) => {
    const excused = forSpark ? await rowsWithFailingOperand(parseExpression(text)) : new Set<number>();
    return differences(text, await ours(text), theirs[index], excused);
  });
  return (await Promise.all(found)).flat();
}

/** Either side may pass over an operand that fails, when another one is null or has matched. */
async function rowsWithFailingOperand(expression: Expression): Promise<Set<number>> {
  const outcomes = await Promise.all(childrenOf(expression).map((operand) => outcomeOf(expressions, operand)));
  const cells = outcomes.flatMap((outcome) => ("cells" in outcome ? [...outcome.cells.entries()] : []));
  return new Set(cells.flatMap(([row, cell]) => ("error" in cell ? [row] : [])));
}

describe("types, values and failing rows are Spark's", () => {
  test.each(Object.entries(LISTED_EXPRESSIONS))("%s", async (_, texts) => {
    expect(await allDifferences(texts)).toEqual([]);
  });

  async function acceptedRandomExpressions(seed: number, count: number): Promise<string[]> {
    const texts = randomExpressions(seed, count);
    const outcomes = await Promise.all(texts.map(ours));
    // A constant that fails, such as 1 % 0, is refused before any row is read.
    const accepted = texts.filter((_, index) => !("refused" in outcomes[index]));
    expect(accepted.length).toBeGreaterThan(texts.length * 0.85);
    return accepted;
  }

  const seed = Number(process.env.DELTA_SEED ?? 1);

  test("random expressions, sent as we print them", async () => {
    const print = (text: string): string => printExpression(parseExpression(text));
    expect(await allDifferences(await acceptedRandomExpressions(seed, 300), print)).toEqual([]);
  });

  test("random expressions, sent with the casts and constants that binding adds", async () => {
    const print = (text: string): string => printExpression(bind(parseExpression(text), SAMPLE.schema));
    expect(await allDifferences(await acceptedRandomExpressions(seed + 1, 100), print)).toEqual([]);
  });
});

test.each([
  ["i +", "SYNTAX_ERROR", /PARSE_SYNTAX_ERROR/],
  ["128Y", "SYNTAX_ERROR", /INVALID_NUMERIC_LITERAL_RANGE/],
  ["DATE '2023-02-29'", "SYNTAX_ERROR", /INVALID_TYPED_LITERAL/],
  ["missing", "COLUMN_NOT_FOUND", /UNRESOLVED_COLUMN/],
  ["st.missing", "COLUMN_NOT_FOUND", /FIELD_NOT_FOUND/],
  ["nothing(i)", "UNSUPPORTED_FUNCTION", /UNRESOLVED_ROUTINE/],
  ["b = 1", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["dt > 1", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["t + t", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["d div 2", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["coalesce(st, named_struct('q', 1, 'p', 'x'))", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["mp = mp", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["i AND b", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["greatest(t, 1)", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["CAST(dt AS INT)", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["CAST(i AS BINARY)", "TYPE_MISMATCH", /DATATYPE_MISMATCH/],
  ["upper(s, s)", "TYPE_MISMATCH", /WRONG_NUM_ARGS/],
  ["i = 'one'", "CAST_FAILED", /CAST_INVALID_INPUT/],
  ["CAST(l AS INT)", "CAST_FAILED", /CAST_OVERFLOW/],
  ["i + i", "ARITHMETIC_OVERFLOW", /ARITHMETIC_OVERFLOW/],
  ["w * w", "ARITHMETIC_OVERFLOW", /NUMERIC_VALUE_OUT_OF_RANGE/],
  ["d / n", "DIVIDE_BY_ZERO", /DIVIDE_BY_ZERO/],
  ["a[5]", "INVALID_FUNCTION_ARGUMENT", /INVALID_ARRAY_INDEX/],
])("%s fails with %s, and in Spark for the same reason", async (text, code, errorClass) => {
  const evaluate = async () => expressions.compile(parseExpression(text), SAMPLE.schema).evaluate(SAMPLE);
  await expect(evaluate()).rejects.toMatchObject({ code });
  await expect(spark().rows(`SELECT (${text}) FROM ${SAMPLE_RELATION}`)).rejects.toThrow(errorClass);
});
