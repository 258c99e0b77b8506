import type { DataType, StructType } from "../schema/types.js";
import { createVectorBuilder } from "./builder.js";
import { allocateLike } from "./layout.js";
import { takeVector } from "./take.js";
import type { Batch, Value, Vector } from "./vector.js";

/** A vector that holds `values`. */
export function vectorOf(type: DataType, values: Iterable<Value>): Vector {
  const builder = createVectorBuilder(type);
  for (const value of values) builder.append(value);
  return builder.finish();
}

/** A batch that holds `rows`, each with one value for each field of `schema`. */
export function batchOf(schema: StructType, rows: readonly (readonly Value[])[]): Batch {
  const columns = schema.fields.map((field, index) =>
    vectorOf(
      field.type,
      rows.map((row) => row[index] ?? null),
    ),
  );
  return { schema, length: rows.length, columns };
}

/** A vector that holds one value `length` times. */
export function constantVector(type: DataType, value: Value, length: number): Vector {
  if (value === null) return nullVector(type, length);
  const one = vectorOf(type, [value]);
  if (one.layout === "number") return { ...one, length, values: allocateLike(one.values, length).fill(one.values[0]) };
  if (one.layout === "bigint") return { ...one, length, values: new BigInt64Array(length).fill(one.values[0]) };
  return takeVector(one, new Int32Array(length));
}

/** A vector of `length` nulls. */
export function nullVector(type: DataType, length: number): Vector {
  return nullsLike(vectorOf(type, []), new Uint8Array(length));
}

function nullsLike(empty: Vector, validity: Uint8Array): Vector {
  const base = { length: validity.length, validity };
  switch (empty.layout) {
    case "null":
      return { ...empty, ...base };
    case "number":
      return { ...empty, ...base, values: allocateLike(empty.values, base.length) };
    case "bigint":
      return { ...empty, ...base, values: new BigInt64Array(base.length) };
    case "decimal":
      return { ...empty, ...base, words: new BigInt64Array(base.length * 2) };
    case "struct":
      return { ...empty, ...base, children: empty.children.map((child) => nullsLike(child, validity)) };
    case "bytes":
    case "list":
    case "map":
      return { ...empty, ...base, offsets: new Int32Array(base.length + 1) };
  }
}
