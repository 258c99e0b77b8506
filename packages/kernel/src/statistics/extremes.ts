import { halvesOf } from "../vectors/layout.js";
import type { BytesVector, NumberVector, Vector } from "../vectors/vector.js";

/** The rows that hold a vector's least and greatest values. */
export type Extremes = readonly [min: number, max: number];

/** Finds the extremes in Spark's order. `undefined` if every row is null, or the layout has no order. */
export function extremeRows(vector: Vector): Extremes | undefined {
  const first = vector.validity?.indexOf(1) ?? 0;
  if (first < 0 || first >= vector.length) return undefined;
  switch (vector.layout) {
    case "number":
      return ofNumbers(vector, first);
    case "bigint":
      return ofLongs(halvesOf(vector.values), vector, first);
    case "decimal":
      return ofDecimals(halvesOf(vector.words), vector, first);
    case "bytes":
      return ofBytes(vector, first);
    default:
      return undefined;
  }
}

function ofNumbers({ values, validity, length }: NumberVector, first: number): Extremes {
  let [minRow, maxRow, nanRow] = [-1, -1, -1];
  let [min, max] = [Infinity, -Infinity];
  for (let row = first; row < length; row++) {
    if (validity !== null && validity[row] === 0) continue;
    const value = values[row];
    if (value <= min) {
      min = value;
      minRow = row;
    }
    if (value >= max) {
      max = value;
      maxRow = row;
    }
    if (Number.isNaN(value)) nanRow = row;
  }
  return [minRow < 0 ? nanRow : minRow, nanRow < 0 ? maxRow : nanRow];
}

function ofLongs(halves: Int32Array, { validity, length }: Vector, first: number): Extremes {
  let [min, max] = [first, first];
  for (let row = first + 1; row < length; row++) {
    if (validity !== null && validity[row] === 0) continue;
    const low = halves[2 * row] >>> 0;
    const high = halves[2 * row + 1];
    if (high > halves[2 * max + 1] || (high === halves[2 * max + 1] && low > halves[2 * max] >>> 0)) max = row;
    else if (high < halves[2 * min + 1] || (high === halves[2 * min + 1] && low < halves[2 * min] >>> 0)) min = row;
  }
  return [min, max];
}

function ofDecimals(words: Int32Array, { validity, length }: Vector, first: number): Extremes {
  const compare = (a: number, b: number): number => {
    let order = words[4 * a + 3] - words[4 * b + 3];
    for (let word = 2; order === 0 && word >= 0; word--)
      order = (words[4 * a + word] >>> 0) - (words[4 * b + word] >>> 0);
    return order;
  };
  let [min, max] = [first, first];
  for (let row = first + 1; row < length; row++) {
    if (validity !== null && validity[row] === 0) continue;
    if (compare(row, max) > 0) max = row;
    else if (compare(row, min) < 0) min = row;
  }
  return [min, max];
}

function ofBytes({ offsets, bytes, validity, length }: BytesVector, first: number): Extremes {
  let [min, max] = [first, first];
  for (let row = first + 1; row < length; row++) {
    if (validity !== null && validity[row] === 0) continue;
    if (compareRows(bytes, offsets, row, max) > 0) max = row;
    else if (compareRows(bytes, offsets, row, min) < 0) min = row;
  }
  return [min, max];
}

function compareRows(bytes: Uint8Array, offsets: Int32Array, left: number, right: number): number {
  const a = offsets[left];
  const b = offsets[right];
  const leftSize = offsets[left + 1] - a;
  const rightSize = offsets[right + 1] - b;
  for (let at = 0, end = Math.min(leftSize, rightSize); at < end; at++) {
    if (bytes[a + at] !== bytes[b + at]) return bytes[a + at] - bytes[b + at];
  }
  return leftSize - rightSize;
}
