import { type Data, DataType, type RecordBatch, type Table, TimeUnit } from "apache-arrow";

/**
 * One exact, readable form for the values of every implementation. It is computed from Arrow's buffers, and shares
 * no code with the packages under test.
 *
 * | Type | Form |
 * |---|---|
 * | integers of any width | a `number` where that is exact, else a `bigint` |
 * | `float`, `double`, `boolean`, `string` | itself |
 * | `decimal` | text with every digit of the scale: `"1.50"` |
 * | `date` | `"2024-02-29"` |
 * | `timestamp` | `"2024-02-29T12:00:00.000001Z"`; without the `Z` for `timestamp_ntz` |
 * | `binary` | `"0x00ff"` |
 * | `array`, `struct` | an array, an object |
 * | `map` | `[key, value]` pairs, sorted |
 */
export type Canonical = null | boolean | number | bigint | string | readonly Canonical[] | CanonicalRow;

/** A row or a struct, by field name. */
export type CanonicalRow = { readonly [name: string]: Canonical };

/** The rows of Arrow data, in their order. */
export function canonicalRows(data: Table | readonly RecordBatch[]): CanonicalRow[] {
  const batches = "batches" in data ? data.batches : data;
  return batches.flatMap((batch) => Array.from({ length: batch.numRows }, (_, row) => structAt(batch.data, row)));
}

/** Rows in an order that depends on their values alone, for comparing results that have no order. */
export function sorted<Row extends Canonical>(rows: readonly Row[]): Row[] {
  const keyed = rows.map((row) => ({ row, key: sortKey(row) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ row }) => row);
}

function sortKey(value: Canonical): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value === null || typeof value !== "object") return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map(sortKey)}]`;
  const fields = Object.entries(value).map(([name, field]) => `${name}:${sortKey(field)}`);
  return `{${fields.sort()}}`;
}

function valueAt(data: Data, row: number): Canonical {
  const { type, values } = data;
  if (DataType.isNull(type) || !data.getValid(row)) return null;
  if (DataType.isBool(type)) return ((values[(data.offset + row) >> 3] >> ((data.offset + row) & 7)) & 1) === 1;
  if (DataType.isInt(type)) return Number.isSafeInteger(Number(values[row])) ? Number(values[row]) : values[row];
  if (DataType.isFloat(type)) return values[row];
  if (DataType.isDecimal(type)) return decimalText(values.subarray(row * 4, row * 4 + 4), type.scale);
  if (DataType.isDate(type)) return new Date(values[row] * 86_400_000).toISOString().slice(0, -14);
  if (DataType.isTimestamp(type)) return timestampText(values[row], type.unit) + (type.timezone ? "Z" : "");
  if (DataType.isStruct(type)) return structAt(data, row);
  if (DataType.isUtf8(type)) return bytesAt(data, row).toString("utf8");
  if (DataType.isBinary(type)) return `0x${bytesAt(data, row).toString("hex")}`;
  if (DataType.isList(type)) return childRows(data, row).map((child) => valueAt(data.children[0], child));
  if (DataType.isMap(type)) {
    const entries = data.children[0].children;
    return sorted(childRows(data, row).map((child) => entries.map((column) => valueAt(column, child))));
  }
  throw new Error(`The Arrow type ${type} has no canonical form.`);
}

function structAt(data: Data, row: number): CanonicalRow {
  const { children } = data.type as DataType;
  return Object.fromEntries(children.map((field, index) => [field.name, valueAt(data.children[index], row)]));
}

function bytesAt({ values, valueOffsets }: Data, row: number): Buffer {
  return Buffer.from(values.subarray(valueOffsets[row], valueOffsets[row + 1]));
}

function childRows({ valueOffsets }: Data, row: number): number[] {
  return Array.from({ length: valueOffsets[row + 1] - valueOffsets[row] }, (_, index) => valueOffsets[row] + index);
}

function decimalText(words: Uint32Array, scale: number): string {
  const unsigned = words.reduceRight((sum, word) => (sum << 32n) | BigInt(word), 0n);
  const unscaled = BigInt.asIntN(128, unsigned);
  const digits = (unscaled < 0n ? -unscaled : unscaled).toString().padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

function timestampText(ticks: bigint, unit: TimeUnit): string {
  const micros = (ticks * 1_000_000n) / 1000n ** BigInt(unit - TimeUnit.SECOND);
  const fraction = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const seconds = new Date(Number((micros - fraction) / 1000n)).toISOString().slice(0, -5);
  return `${seconds}.${fraction.toString().padStart(6, "0")}`;
}
