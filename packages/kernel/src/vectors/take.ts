import { allocateBytes, copyBytes } from "./bytes-builder.js";
import { allocateLike, halvesOf } from "./layout.js";
import { selectedRows } from "./selection.js";
import type { Batch, BytesVector, NumberArray, Selection, Vector } from "./vector.js";

/** A copy of the rows of `vector` at the positions `rows`, which may repeat. The position -1 gives a null. */
export function takeVector(vector: Vector, rows: Int32Array): Vector {
  const base = { length: rows.length, validity: takeValidity(vector.validity, rows) };
  switch (vector.layout) {
    case "null":
      return { layout: "null", length: rows.length, validity: new Uint8Array(rows.length) };
    case "number":
      return { layout: "number", ...base, values: takeNumbers(vector.values, rows) };
    case "bigint":
      return { layout: "bigint", ...base, values: takeWords(vector.values, rows, 1) };
    case "decimal":
      return { layout: "decimal", ...base, words: takeWords(vector.words, rows, 2) };
    case "bytes":
      return { layout: "bytes", ...base, ...takeBytes(vector, rows) };
    case "struct":
      return { layout: "struct", ...base, children: vector.children.map((child) => takeVector(child, rows)) };
    case "list": {
      const { offsets, items } = takeRanges(vector.offsets, rows);
      return { layout: "list", ...base, offsets, elements: takeVector(vector.elements, items) };
    }
    case "map": {
      const { offsets, items } = takeRanges(vector.offsets, rows);
      return {
        layout: "map",
        ...base,
        offsets,
        keys: takeVector(vector.keys, items),
        values: takeVector(vector.values, items),
      };
    }
  }
}

/** A copy of the rows of `batch` at the positions `rows`. */
export function takeBatch(batch: Batch, rows: Int32Array): Batch {
  return {
    schema: batch.schema,
    length: rows.length,
    columns: batch.columns.map((column) => takeVector(column, rows)),
  };
}

/** The selected rows of `batch`: a copy, or the batch itself if all are selected. */
export function filterBatch(batch: Batch, selection: Selection | null): Batch {
  return selection?.includes(0) ? takeBatch(batch, selectedRows(selection)) : batch;
}

function takeValidity(validity: Uint8Array | null, rows: Int32Array): Uint8Array | null {
  if (validity === null && !rows.includes(-1)) return null;
  const taken = new Uint8Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    if (rows[at] >= 0) taken[at] = validity === null ? 1 : validity[rows[at]];
  }
  return taken.includes(0) ? taken : null;
}

function takeNumbers(values: NumberArray, rows: Int32Array): NumberArray {
  const taken = allocateLike(values, rows.length);
  for (let at = 0; at < rows.length; at++) {
    if (rows[at] >= 0) taken[at] = values[rows[at]];
  }
  return taken;
}

function takeWords(words: BigInt64Array, rows: Int32Array, wordsPerRow: number): BigInt64Array {
  const taken = new BigInt64Array(rows.length * wordsPerRow);
  const source = halvesOf(words);
  const target = halvesOf(taken);
  const width = wordsPerRow * 2;
  for (let at = 0; at < rows.length; at++) {
    const from = rows[at] * width;
    if (from >= 0) for (let half = 0; half < width; half++) target[at * width + half] = source[from + half];
  }
  return taken;
}

function takeOffsets(offsets: Int32Array, rows: Int32Array): { offsets: Int32Array; total: number } {
  const taken = new Int32Array(rows.length + 1);
  let total = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (row >= 0) total += offsets[row + 1] - offsets[row];
    taken[at + 1] = total;
  }
  return { offsets: taken, total };
}

function takeBytes(vector: BytesVector, rows: Int32Array): Pick<BytesVector, "offsets" | "bytes"> {
  const { offsets, total } = takeOffsets(vector.offsets, rows);
  const bytes = allocateBytes(total);
  for (let at = 0; at < rows.length; ) {
    const first = at++;
    if (rows[first] < 0) continue;
    // Filters mostly keep runs of neighbours, which are one copy.
    while (at < rows.length && rows[at] === rows[at - 1] + 1) at++;
    copyBytes(vector.bytes, vector.offsets[rows[first]], vector.offsets[rows[at - 1] + 1], bytes, offsets[first]);
  }
  return { offsets, bytes };
}

function takeRanges(source: Int32Array, rows: Int32Array): { offsets: Int32Array; items: Int32Array } {
  const { offsets, total } = takeOffsets(source, rows);
  const items = new Int32Array(total);
  for (let at = 0; at < rows.length; at++) {
    for (let item = offsets[at]; item < offsets[at + 1]; item++) items[item] = source[rows[at]] + item - offsets[at];
  }
  return { offsets, items };
}
