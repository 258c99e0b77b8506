import type { DataType } from "../schema/types.js";
import type { Vector } from "../vectors/vector.js";

/** Takes the fields of `to` out of vectors of `from`, which has them all, by name and without copying. */
export function narrowing(from: DataType, to: DataType): (vector: Vector) => Vector {
  if (from.kind !== "struct" || to.kind !== "struct") return (vector) => vector;
  const indexes = new Map(from.fields.map(({ name }, index) => [name, index]));
  const picks = to.fields.map(({ name, type }) => {
    const index = indexes.get(name) ?? -1;
    return { index, narrow: narrowing(from.fields[index].type, type) };
  });
  return (vector) =>
    vector.layout === "struct"
      ? { ...vector, children: picks.map(({ index, narrow }) => narrow(vector.children[index])) }
      : vector;
}
