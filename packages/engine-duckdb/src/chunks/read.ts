import { type DataType, DeltaError, type StructType, types } from "@delta-kernel/kernel";
import {
  allocateNumbers,
  type Batch,
  BytesBuilder,
  intersect,
  type NumberArray,
  nullVector,
  takeVector,
  type Vector,
  type VectorBase,
} from "@delta-kernel/kernel/vectors";
import type { DuckDBDataChunk } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { decimalWidth, INLINE_BYTES, structChildren } from "./layout.js";

/** Copies a chunk, whose columns have the types `duckDbType` gives for `schema`, out of DuckDB's memory. */
export function chunkToBatch({ chunk, rowCount }: DuckDBDataChunk, schema: StructType): Batch {
  const columns = schema.fields.map(({ type }, index) =>
    readVector(duckdb.data_chunk_get_vector(chunk, index), type, rowCount, null),
  );
  return { schema, length: rowCount, columns };
}

/** Rows outside `live` may hold anything, dangling pointers included, so they count as null. */
function readVector(source: duckdb.Vector, type: DataType, length: number, live: Uint8Array | null): Vector {
  if (type.kind === "void" || length === 0) return nullVector(type, length);
  const base = { length, validity: intersect(readValidity(source, length), live) };
  switch (type.kind) {
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return { layout: "bigint", ...base, values: readLongs(source, base) };
    case "decimal":
      return { layout: "decimal", ...base, words: readDecimals(source, decimalWidth(type), length) };
    case "string":
    case "binary":
      return readBytes(source, base);
    case "struct":
    case "variant": {
      const children = structChildren(type).map((child, index) =>
        readVector(duckdb.struct_vector_get_child(source, index), child, length, base.validity),
      );
      return { layout: "struct", ...base, children };
    }
    case "array":
      return { layout: "list", ...base, ...readList(source, type.element, base) };
    case "map": {
      const entry = types.struct([types.field("key", type.key), types.field("value", type.value)]);
      const { offsets, elements } = readList(source, entry, base);
      const [keys, values] = elements.layout === "struct" ? elements.children : [];
      return { layout: "map", ...base, offsets, keys, values };
    }
    case "boolean": {
      // Under a null, DuckDB leaves whatever byte was there.
      const values = fill(new Uint8Array(length), source);
      return { layout: "number", ...base, values: intersect(values, base.validity) ?? values };
    }
    default:
      return { layout: "number", ...base, values: fill(allocateNumbers(type, length), source) };
  }
}

function fill<Storage extends NumberArray | BigInt64Array>(target: Storage, source: duckdb.Vector): Storage {
  new Uint8Array(target.buffer).set(duckdb.vector_get_data(source, target.byteLength));
  return target;
}

function readValidity(source: duckdb.Vector, length: number): Uint8Array | null {
  const bits: Uint8Array | null = duckdb.vector_get_validity(source, Math.ceil(length / 64) * 8);
  if (bits === null) return null;
  const validity = new Uint8Array(length);
  for (let row = 0; row < length; row++) validity[row] = (bits[row >> 3] >> (row & 7)) & 1;
  return validity.includes(0) ? validity : null;
}

function readLongs(source: duckdb.Vector, { length, validity }: VectorBase): BigInt64Array {
  const isHuge = duckdb.get_type_id(duckdb.vector_get_column_type(source)) === duckdb.Type.HUGEINT;
  if (!isHuge) return fill(new BigInt64Array(length), source);
  const words = fill(new BigInt64Array(2 * length), source);
  const values = new BigInt64Array(length);
  for (let row = 0; row < length; row++) {
    values[row] = words[2 * row];
    if (words[2 * row + 1] === values[row] >> 63n || validity?.[row] === 0) continue;
    throw new DeltaError(
      "ARITHMETIC_OVERFLOW",
      "An integer result needs more than 64 bits.",
      "Cast it to DECIMAL(38, 0).",
    );
  }
  return values;
}

function readDecimals(source: duckdb.Vector, width: number, length: number): BigInt64Array {
  if (width === 16) return fill(new BigInt64Array(2 * length), source);
  const stride = width === 8 ? 2 : 1;
  const narrow = fill(width === 2 ? new Int16Array(length) : new Int32Array(stride * length), source);
  const wide = new Int32Array(4 * length);
  for (let row = 0; row < length; row++) {
    const top = narrow[stride * row + stride - 1];
    wide[4 * row] = narrow[stride * row];
    wide[4 * row + 1] = stride === 2 ? top : top >> 31;
    wide[4 * row + 2] = wide[4 * row + 3] = top >> 31;
  }
  return new BigInt64Array(wide.buffer);
}

/** DuckDB's string takes 16 bytes: its size, then either its bytes or a prefix and a pointer. */
function readBytes(source: duckdb.Vector, { length, validity }: VectorBase): Vector {
  const words = fill(new Int32Array(4 * length), source);
  const bytes = new Uint8Array(words.buffer);
  const builder = new BytesBuilder();
  for (let row = 0; row < length; row++) {
    const size = words[4 * row];
    if (validity?.[row] === 0) builder.append(null);
    else if (size <= INLINE_BYTES) builder.appendRange(bytes, 16 * row + 4, 16 * row + 4 + size);
    else builder.append(duckdb.get_data_from_pointer(words.buffer, 16 * row + 8, size));
  }
  return builder.finish();
}

/** DuckDB gives each list a start and a size of 64 bits, so lists may overlap or be out of order. */
function readList(
  source: duckdb.Vector,
  element: DataType,
  { length, validity }: VectorBase,
): { offsets: Int32Array; elements: Vector } {
  const entries = fill(new Int32Array(4 * length), source);
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++)
    offsets[row + 1] = offsets[row] + (validity?.[row] === 0 ? 0 : entries[4 * row + 2]);
  const rows = new Int32Array(offsets[length]);
  const live = new Uint8Array(duckdb.list_vector_get_size(source));
  let inOrder = rows.length === live.length;
  for (let row = 0; row < length; row++) {
    for (let at = offsets[row], from = entries[4 * row]; at < offsets[row + 1]; at++, from++) {
      rows[at] = from;
      live[from] = 1;
      inOrder &&= at === from;
    }
  }
  const child = readVector(duckdb.list_vector_get_child(source), element, live.length, inOrder ? null : live);
  return { offsets, elements: inOrder ? child : takeVector(child, rows) };
}
