import { type DataType, type Evaluator, type ExpressionHandler, isDeltaError } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { getValue, type Value } from "@delta-kernel/kernel/vectors";
import { SAMPLE } from "./sample.js";

/** A row's value, or the code of its error. */
export type Cell = { readonly value: Value } | { readonly error: string };

/** What an expression gives for each row of the sample, or the code with which it is refused. */
export type Outcome = { readonly type: DataType; readonly cells: readonly Cell[] } | { readonly refused: string };

function codeOf(error: unknown): string {
  if (isDeltaError(error)) return error.code;
  throw error;
}

export async function outcomeOf(handler: ExpressionHandler, expression: Expression): Promise<Outcome> {
  let evaluator: Evaluator;
  try {
    evaluator = handler.compile(expression, SAMPLE.schema);
  } catch (error) {
    return { refused: codeOf(error) };
  }
  const rows = Array.from({ length: SAMPLE.length }, (_, row) => row);
  return { type: evaluator.type, cells: await cellsOf(evaluator, rows) };
}

/** Halves the selection until each error has its row, which also proves that rows outside a selection cause none. */
async function cellsOf(evaluator: Evaluator, rows: readonly number[]): Promise<Cell[]> {
  const selection = Uint8Array.from({ length: SAMPLE.length }, (_, row) => Number(rows.includes(row)));
  try {
    const vector = await evaluator.evaluate(SAMPLE, rows.length === SAMPLE.length ? null : selection);
    return rows.map((row) => ({ value: getValue(vector, evaluator.type, row) }));
  } catch (error) {
    if (rows.length === 1) return [{ error: codeOf(error) }];
    const half = rows.length >> 1;
    return [...(await cellsOf(evaluator, rows.slice(0, half))), ...(await cellsOf(evaluator, rows.slice(half)))];
  }
}
