import type { ArrayType, ColumnPath, DataType, MapType, StructField } from "../schema/types.js";
import { decodeUtf8 } from "../text/utf8.js";
import { childTypes } from "./layout.js";
import type { Batch, BytesVector, Value, Vector } from "./vector.js";

/** Whether a row holds a value, and not null. */
export function isValid(vector: Vector, row: number): boolean {
  return vector.validity === null || vector.validity[row] === 1;
}

/** A view of a row's bytes. */
export function bytesAt(vector: BytesVector, row: number): Uint8Array {
  return vector.bytes.subarray(vector.offsets[row], vector.offsets[row + 1]);
}

/** A row's text. */
export function stringAt(vector: BytesVector, row: number): string {
  return decodeUtf8(vector.bytes, vector.offsets[row], vector.offsets[row + 1]);
}

/** The unscaled value in a row of a decimal vector's words. */
export function decimalAt(words: BigInt64Array, row: number): bigint {
  const low = words[2 * row];
  const high = words[2 * row + 1];
  return high === low >> 63n ? low : (high << 64n) | BigInt.asUintN(64, low);
}

/** Stores an unscaled value in a row of a decimal vector's words. */
export function setDecimal(words: BigInt64Array, row: number, unscaled: bigint): void {
  words[2 * row] = unscaled;
  words[2 * row + 1] = unscaled >> 64n;
}

/** One row's value. For many rows, {@link valueReader} is quicker. */
export function getValue(vector: Vector, type: DataType, row: number): Value {
  return valueReader(vector, type)(row);
}

/** A function that gives the value of any row of `vector`. */
export function valueReader(vector: Vector, type: DataType): (row: number) => Value {
  const read = readerOfValidRows(vector, type);
  const { validity } = vector;
  return validity === null ? read : (row) => (validity[row] === 1 ? read(row) : null);
}

function readerOfValidRows(vector: Vector, type: DataType): (row: number) => Value {
  switch (vector.layout) {
    case "null":
      return () => null;
    case "number":
    case "bigint": {
      const { values } = vector;
      return type.kind === "boolean" ? (row) => values[row] === 1 : (row) => values[row];
    }
    case "decimal":
      return (row) => decimalAt(vector.words, row);
    case "bytes":
      return type.kind === "string" ? (row) => stringAt(vector, row) : (row) => bytesAt(vector, row);
    case "struct": {
      const readers = childTypes(type).map((child, index) => valueReader(vector.children[index], child));
      return (row) => readers.map((read) => read(row));
    }
    case "list":
      return rangeReader(vector.offsets, valueReader(vector.elements, (type as ArrayType).element));
    case "map": {
      const key = valueReader(vector.keys, (type as MapType).key);
      const value = valueReader(vector.values, (type as MapType).value);
      return rangeReader(vector.offsets, (entry) => [key(entry), value(entry)]);
    }
  }
}

function rangeReader(offsets: Int32Array, read: (row: number) => Value): (row: number) => Value {
  return (row) => {
    const items: Value[] = [];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) items.push(read(at));
    return items;
  };
}

/** The column or nested field that `path` names exactly, or `undefined`. */
export function columnAt(batch: Batch, path: ColumnPath): { vector: Vector; field: StructField } | undefined {
  const index = batch.schema.fields.findIndex((field) => field.name === path[0]);
  if (index < 0) return undefined;
  const field = batch.schema.fields[index];
  const vector = batch.columns[index];
  if (path.length === 1) return { vector, field };
  if (field.type.kind !== "struct" || vector.layout !== "struct") return undefined;
  return columnAt({ schema: field.type, length: batch.length, columns: vector.children }, path.slice(1));
}

/** How many bytes a vector's rows take. Parts of shared buffers that other rows use do not count. */
export function vectorByteSize(vector: Vector, start = 0, end: number = vector.length): number {
  const rows = end - start;
  const own = vector.validity === null ? 0 : rows;
  switch (vector.layout) {
    case "null":
      return own;
    case "number":
    case "bigint":
      return own + rows * vector.values.BYTES_PER_ELEMENT;
    case "decimal":
      return own + rows * 16;
    case "bytes":
      return own + rows * 4 + vector.offsets[end] - vector.offsets[start];
    case "struct":
      return vector.children.reduce((size, child) => size + vectorByteSize(child, start, end), own);
    case "list":
    case "map": {
      const children = vector.layout === "list" ? [vector.elements] : [vector.keys, vector.values];
      const { offsets } = vector;
      return children.reduce(
        (size, child) => size + vectorByteSize(child, offsets[start], offsets[end]),
        own + rows * 4,
      );
    }
  }
}

/** How many bytes a batch's rows take. */
export function batchByteSize(batch: Batch): number {
  return batch.columns.reduce((size, column) => size + vectorByteSize(column), 0);
}
