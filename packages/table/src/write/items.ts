import { type ColumnPath, type DataType, type StructField, someType } from "@delta-kernel/kernel";
import {
  isValid,
  type ListVector,
  type MapVector,
  sliceVector,
  takeVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { partsOf } from "./type-parts.js";

/** The items that the rows of a list or map really have. */
export interface Items {
  /** Offsets into what {@link Items.of} returns. */
  readonly offsets: Int32Array;
  of(child: Vector): Vector;
}

/** A child vector may also hold items of rows that were sliced off, or filler under null rows, which no rule may see. */
export function itemsOf(vector: ListVector | MapVector): Items {
  const { length, offsets: stored } = vector;
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    offsets[row + 1] = offsets[row] + (isValid(vector, row) ? stored[row + 1] - stored[row] : 0);
  }
  if (offsets[length] === stored[length] - stored[0]) {
    return { offsets, of: (child) => sliceVector(child, stored[0], stored[length]) };
  }
  const kept = new Int32Array(offsets[length]);
  for (let row = 0; row < length; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) kept[at] = stored[row] + at - offsets[row];
  }
  return { offsets, of: (child) => takeVector(child, kept) };
}

/** Calls `visit` for each column, and each part of one at any depth, whose type is `wanted`. */
export function visitVectors(
  fields: readonly StructField[],
  vectors: readonly Vector[],
  wanted: (type: DataType) => boolean,
  visit: (vector: Vector, type: DataType, path: ColumnPath) => void,
  parent: ColumnPath = [],
): void {
  for (const [index, { name, type }] of fields.entries()) {
    if (!someType(type, wanted)) continue;
    const path = [...parent, name];
    if (wanted(type)) visit(vectors[index], type, path);
    visitVectors(partsOf(type), childrenOf(vectors[index]), wanted, visit, path);
  }
}

function childrenOf(vector: Vector): readonly Vector[] {
  if (vector.layout === "list") return [itemsOf(vector).of(vector.elements)];
  if (vector.layout === "map") return [vector.keys, vector.values].map(itemsOf(vector).of);
  return vector.layout === "struct" ? vector.children : [];
}
