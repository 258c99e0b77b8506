import type { DataType } from "@delta-kernel/kernel";
import { hashRows, isValid, type RowComparator, rowComparator, type Vector } from "@delta-kernel/kernel/vectors";
import { rowsByBucket } from "../../spill/buckets.js";

interface KeyColumn {
  readonly vector: Vector;
  readonly type: DataType;
}

/** The positions of the rows that share each value of the `keys` columns, in order. Nulls go together. */
export function groupRows(keys: readonly KeyColumn[], length: number): Int32Array[] {
  const { groupOfRow, count } = numberGroups(keys, length);
  return rowsByBucket(groupOfRow, count);
}

// SQL takes -0 for 0, but a row must come back from its partition with the value that it had.
function comparatorOf(vector: Vector, type: DataType): RowComparator {
  const compare = rowComparator(type, vector, vector);
  if (vector.layout !== "number" || (type.kind !== "float" && type.kind !== "double")) return compare;
  const { values } = vector;
  return (left, right) =>
    compare(left, right) || Number(isValid(vector, left) && !Object.is(values[left], values[right]));
}

function numberGroups(keys: readonly KeyColumn[], length: number): { groupOfRow: Int32Array; count: number } {
  const comparators = keys.map(({ vector, type }) => comparatorOf(vector, type));
  const equal = (left: number, right: number): boolean => comparators.every((compare) => compare(left, right) === 0);
  const hashes = hashRows(
    keys.map(({ vector }) => vector),
    length,
  );
  const mask = 2 ** (33 - Math.clz32(length)) - 1;
  const firstRows = new Int32Array(mask + 1).fill(-1);
  const groupOfRow = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) {
    let slot = hashes[row] & mask;
    while (firstRows[slot] >= 0 && !(hashes[firstRows[slot]] === hashes[row] && equal(firstRows[slot], row))) {
      slot = (slot + 1) & mask;
    }
    if (firstRows[slot] < 0) firstRows[slot] = row;
    groupOfRow[row] = firstRows[slot] === row ? count++ : groupOfRow[firstRows[slot]];
  }
  return { groupOfRow, count };
}
