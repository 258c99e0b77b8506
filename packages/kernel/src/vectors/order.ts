import type { DataType } from "../schema/types.js";
import { compareBytes, compareUtf8 } from "../text/utf8.js";
import { valueReader } from "./access.js";
import type { BytesVector, Value, Vector } from "./vector.js";

/** Compares a row of one vector with a row of another: below, at or above 0. */
export type RowComparator = (leftRow: number, rightRow: number) => number;

/** Orders two values of one type as Spark sorts them: null first, NaN last, -0 as 0, strings by bytes, nested values by parts. */
export function compareValues(left: Value, right: Value): number {
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  if (typeof left === "string") return compareUtf8(left, right as string);
  if (left instanceof Uint8Array) return compareBytes(left, right as Uint8Array);
  if (typeof left !== "object") return compareScalars(left, right as typeof left);
  const others = right as readonly Value[];
  for (let index = 0; index < Math.min(left.length, others.length); index++) {
    const order = compareValues(left[index], others[index]);
    if (order !== 0) return order;
  }
  return left.length - others.length;
}

function compareScalars(left: number | bigint | boolean, right: number | bigint | boolean): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** Compares rows of two vectors of `type` in the order of {@link compareValues}, so 0 is null-safe equality. */
export function rowComparator(type: DataType, left: Vector, right: Vector): RowComparator {
  const compare = comparatorOfValidRows(type, left, right);
  if (left.validity === null && right.validity === null) return compare;
  return (i, j) => {
    const a = left.validity?.[i] ?? 1;
    const b = right.validity?.[j] ?? 1;
    return a & b ? compare(i, j) : a - b;
  };
}

function comparatorOfValidRows(type: DataType, left: Vector, right: Vector): RowComparator {
  if (left.layout === "number" && right.layout === "number") {
    return (i, j) => compareScalars(left.values[i], right.values[j]);
  }
  if (left.layout === "bigint" && right.layout === "bigint") {
    return (i, j) => (left.values[i] < right.values[j] ? -1 : left.values[i] > right.values[j] ? 1 : 0);
  }
  if (left.layout === "bytes" && right.layout === "bytes") return bytesComparator(left, right);
  const readLeft = valueReader(left, type);
  const readRight = valueReader(right, type);
  return (i, j) => compareValues(readLeft(i), readRight(j));
}

function bytesComparator(left: BytesVector, right: BytesVector): RowComparator {
  return (i, j) => {
    const leftEnd = left.offsets[i + 1];
    const rightEnd = right.offsets[j + 1];
    let a = left.offsets[i];
    let b = right.offsets[j];
    for (; a < leftEnd && b < rightEnd; a++, b++) {
      if (left.bytes[a] !== right.bytes[b]) return left.bytes[a] - right.bytes[b];
    }
    return leftEnd - a - (rightEnd - b);
  };
}
