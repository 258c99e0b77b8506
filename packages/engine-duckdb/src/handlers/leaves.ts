import type { DataType } from "@delta-kernel/kernel";
import type { Vector } from "@delta-kernel/kernel/vectors";

/** The same nesting, with the vector of every type that is not an array, map or struct replaced. */
export function mapLeaves(vector: Vector, type: DataType, replace: (leaf: Vector, type: DataType) => Vector): Vector {
  if (vector.layout === "list" && type.kind === "array") {
    return { ...vector, elements: mapLeaves(vector.elements, type.element, replace) };
  }
  if (vector.layout === "map" && type.kind === "map") {
    const keys = mapLeaves(vector.keys, type.key, replace);
    return { ...vector, keys, values: mapLeaves(vector.values, type.value, replace) };
  }
  if (vector.layout !== "struct" || type.kind !== "struct") return replace(vector, type);
  return { ...vector, children: type.fields.map((field, at) => mapLeaves(vector.children[at], field.type, replace)) };
}
