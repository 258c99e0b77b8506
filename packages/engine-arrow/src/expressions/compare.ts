import type { DataType } from "@delta-kernel/kernel";
import type { BoundNode, ComparisonOperator } from "@delta-kernel/kernel/expressions";
import { type BytesVector, intersect, rowComparator, type Vector } from "@delta-kernel/kernel/vectors";
import { booleans, type ColumnLoop, type Operand, validityOf, widened } from "./operand.js";

/** An operator's answers as bits: the lowest for "less", then "equal", then "greater". */
const ANSWERS: Record<ComparisonOperator, number> = {
  "<": 0b001,
  "<=": 0b011,
  "=": 0b010,
  "<=>": 0b010,
  "!=": 0b101,
  ">=": 0b110,
  ">": 0b100,
};

type Numbers = Int32Array | Float64Array;

export function comparisonLoop({ operator, left: { type } }: BoundNode<"compare">): ColumnLoop {
  return ([left, right], { length }) => {
    if (left.step === 0) return undefined;
    const result = new Uint8Array(length);
    compareInto(result, type, left, right, ANSWERS[operator]);
    const [leftValid, rightValid] = [left.vector.validity, validityOf(right, length)];
    if (operator !== "<=>") return booleans(result, intersect(leftValid, rightValid));
    if (leftValid || rightValid) matchNulls(result, leftValid, rightValid);
    return booleans(result, null);
  };
}

/** Marks the rows that equal the one row of `constant`. The mark of a null row means nothing. */
export function equalRows(type: DataType, vector: Vector, constant: Vector): Uint8Array {
  const result = new Uint8Array(vector.length);
  compareInto(result, type, { vector, step: 1 }, { vector: constant, step: 0 }, ANSWERS["="]);
  return result;
}

function compareInto(result: Uint8Array, type: DataType, left: Operand, right: Operand, answers: number): void {
  const [a, b, step] = [left.vector, right.vector, right.step];
  if (a.layout === "number" && b.layout === "number") {
    compareNumbers(result, widened(a.values), widened(b.values), step, answers);
  } else if (a.layout === "bigint" && b.layout === "bigint") {
    compareLongs(result, a.values, b.values, step, answers);
  } else if (a.layout === "decimal" && b.layout === "decimal") {
    compareDecimals(result, a.words, b.words, step, answers);
  } else if (a.layout === "bytes" && b.layout === "bytes" && (answers === 0b010 || answers === 0b101)) {
    equateBytes(result, a, b, step, answers & 1);
  } else {
    const compare = rowComparator(type, a, b);
    for (let row = 0; row < result.length; row++)
      result[row] = (answers >> (Math.sign(compare(row, row * step)) + 1)) & 1;
  }
}

// The loops below add up booleans where a branch would be mispredicted for every other row of unsorted data.

function compareNumbers(result: Uint8Array, left: Numbers, right: Numbers, step: number, answers: number): void {
  for (let row = 0; row < result.length; row++) {
    const a = left[row];
    const b = right[row * step];
    const order = Number.isNaN(a) || Number.isNaN(b) ? +Number.isNaN(a) - +Number.isNaN(b) : +(a > b) - +(a < b);
    result[row] = (answers >> (order + 1)) & 1;
  }
}

function compareLongs(
  result: Uint8Array,
  left: BigInt64Array,
  right: BigInt64Array,
  step: number,
  answers: number,
): void {
  for (let row = 0; row < result.length; row++) {
    const a = left[row];
    const b = right[row * step];
    result[row] = (answers >> (+(a > b) - +(a < b) + 1)) & 1;
  }
}

function compareDecimals(
  result: Uint8Array,
  left: BigInt64Array,
  right: BigInt64Array,
  step: number,
  answers: number,
): void {
  const [a, b] = [left, right].map((words) => new Int32Array(words.buffer, words.byteOffset, words.length * 2));
  for (let row = 0; row < result.length; row++) {
    const [i, j] = [4 * row, 4 * row * step];
    let order = a[i + 3] - b[j + 3];
    for (let word = 2; order === 0 && word >= 0; word--) order = (a[i + word] >>> 0) - (b[j + word] >>> 0);
    result[row] = (answers >> (+(order > 0) - +(order < 0) + 1)) & 1;
  }
}

function equateBytes(result: Uint8Array, left: BytesVector, right: BytesVector, step: number, negate: number): void {
  const { offsets, bytes } = left;
  const { offsets: otherOffsets, bytes: otherBytes } = right;
  for (let row = 0; row < result.length; row++) {
    const start = offsets[row];
    const otherStart = otherOffsets[row * step];
    let at = offsets[row + 1] - start;
    if (at !== otherOffsets[row * step + 1] - otherStart) result[row] = negate;
    else {
      // From the end, where values with a common prefix differ.
      while (at > 0 && bytes[start + at - 1] === otherBytes[otherStart + at - 1]) at--;
      result[row] = +(at === 0) ^ negate;
    }
  }
}

function matchNulls(result: Uint8Array, left: Uint8Array | null, right: Uint8Array | null): void {
  for (let row = 0; row < result.length; row++) {
    const a = left === null ? 1 : left[row];
    const b = right === null ? 1 : right[row];
    result[row] = (result[row] & a & b) | ((a | b) ^ 1);
  }
}
