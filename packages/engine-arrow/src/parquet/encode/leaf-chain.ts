import { type Batch, sliceVector, type Vector } from "@delta-kernel/kernel/vectors";
import { nullInRequiredField } from "../errors.js";
import type { Hop, WrittenLeaf } from "../schema/write-schema.js";

/** A vector on the way from a row to a leaf. */
export interface Link {
  readonly vector: Vector;
  readonly isOptional: boolean;
}

/** The vectors that lead to a leaf, the leaf's own last. Each holds exactly the entries of the one before. */
export function leafChain(url: string, batch: Batch, leaf: WrittenLeaf): Link[] {
  let parent: Vector = { layout: "struct", length: batch.length, validity: null, children: batch.columns };
  return leaf.hops.map(({ route, isOptional }) => {
    const vector = childOf(parent, route);
    if (!isOptional && hasOwnNull(vector, parent)) throw nullInRequiredField(url, leaf.path);
    parent = vector;
    return { vector, isOptional };
  });
}

function childOf(parent: Vector, route: Hop["route"]): Vector {
  if (parent.layout === "struct" && typeof route === "number") return parent.children[route];
  if (parent.layout !== "list" && parent.layout !== "map") throw new Error("a vector does not have its type's layout");
  const child = parent.layout === "list" ? parent.elements : route === "keys" ? parent.keys : parent.values;
  return sliceVector(child, parent.offsets[0], parent.offsets[parent.length]);
}

/** Whether a vector has a null that no null parent accounts for. The encoder would write a filler in its place. */
function hasOwnNull({ validity }: Vector, parent: Vector): boolean {
  if (validity === null || validity === parent.validity) return false;
  const offsets = parent.layout === "list" || parent.layout === "map" ? parent.offsets : undefined;
  let parentRow = 0;
  for (let row = validity.indexOf(0); row >= 0 && row < validity.length; row++) {
    if (validity[row] === 1) continue;
    if (offsets === undefined) parentRow = row;
    else while (offsets[parentRow + 1] - offsets[0] <= row) parentRow++;
    if (parent.validity?.[parentRow] !== 0) return true;
  }
  return false;
}
