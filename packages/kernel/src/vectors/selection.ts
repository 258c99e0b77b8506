import type { Selection, Vector } from "./vector.js";

/** How many rows a selection keeps. */
export function countSelected(selection: Selection): number {
  let count = 0;
  for (let row = 0; row < selection.length; row++) count += selection[row];
  return count;
}

/** The positions of the rows that a selection keeps. */
export function selectedRows(selection: Selection): Int32Array {
  const rows = new Int32Array(countSelected(selection));
  for (let row = 0, at = 0; at < rows.length; row++) {
    if (selection[row] === 1) rows[at++] = row;
  }
  return rows;
}

/** The rows in which a `boolean` vector is true, and so neither false nor null. It may share the vector's buffer. */
export function selectionOf(condition: Vector): Selection {
  if (condition.layout !== "number") return new Uint8Array(condition.length);
  const values = condition.values as Uint8Array;
  return intersect(values, condition.validity) ?? values;
}

/** The rows that two selections, or two validities, both keep. `null` keeps all. */
export function intersect(left: Selection | null, right: Selection | null): Selection | null {
  if (left === null || right === null || left === right) return left ?? right;
  const both = new Uint8Array(left.length);
  for (let row = 0; row < both.length; row++) both[row] = left[row] & right[row];
  return both;
}

/** `vector` with nulls wherever `validity` has a 0, in the children of structs too. */
export function withValidity(vector: Vector, validity: Uint8Array | null): Vector {
  if (validity === null) return vector;
  const both = intersect(vector.validity, validity);
  if (vector.layout !== "struct") return { ...vector, validity: both };
  return { ...vector, validity: both, children: vector.children.map((child) => withValidity(child, both)) };
}
