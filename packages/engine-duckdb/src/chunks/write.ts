import type { DataType } from "@delta-kernel/kernel";
import { type Batch, type BytesVector, sliceBatch, sliceVector, type Vector } from "@delta-kernel/kernel/vectors";
import { type DuckDBAppender, DuckDBDataChunk } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { CHUNK_ROWS, decimalWidth, INLINE_BYTES, structChildren } from "./layout.js";

/** Appends a batch to a table whose columns have the types that `duckDbType` gives for the batch's schema. */
export function appendBatch(appender: DuckDBAppender, batch: Batch): void {
  const chunk = DuckDBDataChunk.create(batch.columns.map((_, index) => appender.columnType(index)));
  for (let start = 0; start < batch.length; start += CHUNK_ROWS) {
    chunk.reset();
    fillChunk(chunk, sliceBatch(batch, start, Math.min(start + CHUNK_ROWS, batch.length)));
    appender.appendDataChunk(chunk);
  }
}

/** Copies a batch of at most `CHUNK_ROWS` rows into an empty chunk. */
export function fillChunk({ chunk }: DuckDBDataChunk, batch: Batch): void {
  for (const [index, column] of batch.columns.entries()) {
    writeVector(duckdb.data_chunk_get_vector(chunk, index), column, batch.schema.fields[index].type);
  }
  duckdb.data_chunk_set_size(chunk, batch.length);
}

/** Copies a vector into one of DuckDB's, which has the type that `duckDbType` gives. */
export function writeVector(target: duckdb.Vector, vector: Vector, type: DataType): void {
  if (vector.length === 0) return;
  if (vector.validity !== null) writeValidity(target, vector.validity);
  if (vector.layout === "number" || vector.layout === "bigint") copy(target, vector.values);
  else if (vector.layout === "bytes") writeBytes(target, vector);
  else if (vector.layout === "decimal" && type.kind === "decimal")
    copy(target, narrowDecimals(vector.words, decimalWidth(type)));
  else if (vector.layout === "struct") writeChildren(target, vector.children, structChildren(type));
  else if (vector.layout === "list" && type.kind === "array") {
    const [start, end] = writeOffsets(target, vector.offsets, vector.length);
    writeVector(duckdb.list_vector_get_child(target), sliceVector(vector.elements, start, end), type.element);
  } else if (vector.layout === "map" && type.kind === "map") {
    const [start, end] = writeOffsets(target, vector.offsets, vector.length);
    const sides = [vector.keys, vector.values].map((side) => sliceVector(side, start, end));
    writeChildren(duckdb.list_vector_get_child(target), sides, [type.key, type.value]);
  }
}

function writeChildren(target: duckdb.Vector, children: readonly Vector[], childTypes: readonly DataType[]): void {
  for (const [index, child] of children.entries()) {
    writeVector(duckdb.struct_vector_get_child(target, index), child, childTypes[index]);
  }
}

function copy(target: duckdb.Vector, view: ArrayBufferView): void {
  // The binding takes no shared memory.
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const own = bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice();
  duckdb.copy_data_to_vector(target, 0, own.buffer as ArrayBuffer, own.byteOffset, own.byteLength);
}

function writeValidity(target: duckdb.Vector, validity: Uint8Array): void {
  const bits = new Uint8Array(Math.ceil(validity.length / 64) * 8);
  for (let row = 0; row < validity.length; row++) bits[row >> 3] |= validity[row] << (row & 7);
  duckdb.vector_ensure_validity_writable(target);
  duckdb.copy_data_to_vector_validity(target, 0, bits.buffer, 0, bits.length);
}

function narrowDecimals(words: BigInt64Array, width: number): ArrayBufferView {
  if (width === 16) return words;
  const source = new Int16Array(words.buffer, words.byteOffset, words.length * 4);
  const stride = width / 2;
  const target = new Int16Array((words.length / 2) * stride);
  for (let at = 0, from = 0; at < target.length; from += 8) {
    for (let part = 0; part < stride; part++) target[at++] = source[from + part];
  }
  return target;
}

/** Short strings go over in one copy; DuckDB must allocate each long one itself. */
function writeBytes(target: duckdb.Vector, { length, validity, offsets, bytes }: BytesVector): void {
  const words = new Int32Array(4 * length);
  const inline = new Uint8Array(words.buffer);
  const long: number[] = [];
  for (let row = 0; row < length; row++) {
    if (validity?.[row] === 0) continue;
    const size = offsets[row + 1] - offsets[row];
    if (size > INLINE_BYTES) long.push(row);
    else {
      words[4 * row] = size;
      for (let at = 0; at < size; at++) inline[16 * row + 4 + at] = bytes[offsets[row] + at];
    }
  }
  copy(target, words);
  for (const row of long)
    duckdb.vector_assign_string_element_len(target, row, bytes.subarray(offsets[row], offsets[row + 1]));
}

/** Writes each list's start and size, and returns the range of elements that the lists cover. */
function writeOffsets(target: duckdb.Vector, offsets: Int32Array, length: number): [number, number] {
  const entries = new Int32Array(4 * length);
  for (let row = 0; row < length; row++) {
    entries[4 * row] = offsets[row] - offsets[0];
    entries[4 * row + 2] = offsets[row + 1] - offsets[row];
  }
  copy(target, entries);
  duckdb.list_vector_reserve(target, offsets[length] - offsets[0]);
  duckdb.list_vector_set_size(target, offsets[length] - offsets[0]);
  return [offsets[0], offsets[length]];
}
