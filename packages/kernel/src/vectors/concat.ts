import type { StructType } from "../schema/types.js";
import { allocateBytes } from "./bytes-builder.js";
import { batchOf } from "./create.js";
import { allocateLike } from "./layout.js";
import { sliceVector } from "./slice.js";
import type { Batch, BytesVector, ListVector, MapVector, NumberArray, Vector } from "./vector.js";

/** The rows of one or more vectors of the same type, joined. One vector is returned as it is. */
export function concatVectors(vectors: readonly Vector[]): Vector {
  const [first] = vectors;
  if (vectors.length === 1) return first;
  const length = vectors.reduce((sum, vector) => sum + vector.length, 0);
  const base = { length, validity: joinValidity(vectors, length) };
  const each = <Same extends Vector, Part>(_like: Same, part: (vector: Same) => Part): Part[] =>
    (vectors as readonly Same[]).map(part);
  switch (first.layout) {
    case "null":
      return { layout: "null", ...base };
    case "number":
      return { layout: "number", ...base, values: joinArrays(each(first, (vector) => vector.values)) };
    case "bigint":
      return { layout: "bigint", ...base, values: joinArrays(each(first, (vector) => vector.values)) };
    case "decimal":
      return { layout: "decimal", ...base, words: joinArrays(each(first, (vector) => vector.words)) };
    case "bytes": {
      const parts = each(first, ({ bytes, offsets, length: rows }) => bytes.subarray(offsets[0], offsets[rows]));
      const bytes = joinArrays(parts, allocateBytes);
      return { layout: "bytes", ...base, offsets: joinOffsets(vectors as BytesVector[], length), bytes };
    }
    case "struct": {
      const children = first.children.map((_, index) => concatVectors(each(first, (vector) => vector.children[index])));
      return { layout: "struct", ...base, children };
    }
    case "list": {
      const elements = concatVectors(each(first, (vector) => itemsOf(vector, vector.elements)));
      return { layout: "list", ...base, offsets: joinOffsets(vectors as ListVector[], length), elements };
    }
    case "map": {
      const keys = concatVectors(each(first, (vector) => itemsOf(vector, vector.keys)));
      const values = concatVectors(each(first, (vector) => itemsOf(vector, vector.values)));
      return { layout: "map", ...base, offsets: joinOffsets(vectors as MapVector[], length), keys, values };
    }
  }
}

/** The rows of any number of batches of `schema`, joined. */
export function concatBatches(schema: StructType, batches: readonly Batch[]): Batch {
  if (batches.length === 0) return batchOf(schema, []);
  return {
    schema,
    length: batches.reduce((sum, batch) => sum + batch.length, 0),
    columns: schema.fields.map((_, index) => concatVectors(batches.map((batch) => batch.columns[index]))),
  };
}

function itemsOf(parent: ListVector | MapVector, child: Vector): Vector {
  return sliceVector(child, parent.offsets[0], parent.offsets[parent.length]);
}

function joinValidity(vectors: readonly Vector[], length: number): Uint8Array | null {
  if (vectors.every((vector) => vector.validity === null)) return null;
  const joined = new Uint8Array(length).fill(1);
  let at = 0;
  for (const vector of vectors) {
    if (vector.validity !== null) joined.set(vector.validity, at);
    at += vector.length;
  }
  return joined;
}

function joinArrays<Storage extends NumberArray | BigInt64Array>(
  parts: readonly Storage[],
  allocate: (length: number) => Storage = (length) => allocateLike(parts[0], length),
): Storage {
  const joined = allocate(parts.reduce((sum, part) => sum + part.length, 0));
  const bytes = new Uint8Array(joined.buffer);
  let at = 0;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at);
    at += part.byteLength;
  }
  return joined;
}

function joinOffsets(vectors: readonly (BytesVector | ListVector | MapVector)[], length: number): Int32Array {
  const joined = new Int32Array(length + 1);
  let at = 0;
  for (const { offsets, length: rows } of vectors) {
    const shift = joined[at] - offsets[0];
    for (let row = 1; row <= rows; row++) joined[++at] = offsets[row] + shift;
  }
  return joined;
}
