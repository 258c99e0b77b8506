import type { Batch, Vector } from "./vector.js";

/** A view of the rows from `start` up to, and not including, `end`. */
export function sliceVector(vector: Vector, start: number, end: number): Vector {
  if (start === 0 && end === vector.length) return vector;
  const base = { length: end - start, validity: vector.validity?.subarray(start, end) ?? null };
  switch (vector.layout) {
    case "null":
      return { ...vector, ...base };
    case "number":
      return { ...vector, ...base, values: vector.values.subarray(start, end) };
    case "bigint":
      return { ...vector, ...base, values: vector.values.subarray(start, end) };
    case "decimal":
      return { ...vector, ...base, words: vector.words.subarray(start * 2, end * 2) };
    case "struct":
      return { ...vector, ...base, children: vector.children.map((child) => sliceVector(child, start, end)) };
    case "bytes":
    case "list":
    case "map":
      return { ...vector, ...base, offsets: vector.offsets.subarray(start, end + 1) };
  }
}

/** A view of the rows from `start` up to, and not including, `end` or the batch's end. */
export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  const last = Math.min(end, batch.length);
  return {
    schema: batch.schema,
    length: last - start,
    columns: batch.columns.map((column) => sliceVector(column, start, last)),
  };
}
