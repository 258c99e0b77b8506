import type { StructType } from "../schema/types.js";

/** What every vector has. Vectors are immutable, so they may share buffers. */
export interface VectorBase {
  readonly length: number;
  /**
   * One byte a row, 1 for a value and 0 for null; `null` when no row is null.
   * What the other buffers hold for a null row means nothing, except that offsets never go down.
   */
  readonly validity: Uint8Array | null;
}

/** The storage of a {@link NumberVector}. */
export type NumberArray = Uint8Array | Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

/**
 * `boolean` (a `Uint8Array` of 0 and 1), `byte` (`Int8Array`), `short` (`Int16Array`), `integer` and `date`
 * (`Int32Array`; days since 1970), `float` (`Float32Array`) and `double` (`Float64Array`).
 */
export interface NumberVector extends VectorBase {
  readonly layout: "number";
  readonly values: NumberArray;
}

/** `long`, and `timestamp` and `timestamp_ntz` as microseconds since 1970. */
export interface BigIntVector extends VectorBase {
  readonly layout: "bigint";
  readonly values: BigInt64Array;
}

/** `decimal`: the unscaled value in 128-bit two's complement, as two words a row, the low one first. */
export interface DecimalVector extends VectorBase {
  readonly layout: "decimal";
  readonly words: BigInt64Array;
}

/** `string` (UTF-8) and `binary`. Row `i` is `bytes[offsets[i] .. offsets[i + 1]]`; `offsets[0]` may be above 0. */
export interface BytesVector extends VectorBase {
  readonly layout: "bytes";
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

/**
 * `struct`, with a child of the same length for each field; and `variant`, with the binary children `metadata` and
 * `value`, in that order. Where a struct is null, all its children are null too, whatever their fields declare.
 */
export interface StructVector extends VectorBase {
  readonly layout: "struct";
  readonly children: readonly Vector[];
}

/** `array`. Row `i` is the rows `offsets[i] .. offsets[i + 1]` of `elements`; `offsets[0]` may be above 0. */
export interface ListVector extends VectorBase {
  readonly layout: "list";
  readonly offsets: Int32Array;
  readonly elements: Vector;
}

/** `map`, laid out like a {@link ListVector} with two children. */
export interface MapVector extends VectorBase {
  readonly layout: "map";
  readonly offsets: Int32Array;
  readonly keys: Vector;
  readonly values: Vector;
}

/** `void`. Its validity is all zeros. */
export interface NullVector extends VectorBase {
  readonly layout: "null";
}

/**
 * One column's values in typed arrays. The column's type decides the layout. A vector is plain data, so it can view
 * an engine's own memory, and it can be sent to a worker.
 */
export type Vector =
  NumberVector | BigIntVector | DecimalVector | BytesVector | StructVector | ListVector | MapVector | NullVector;

/** Rows in columnar form: one vector of `length` rows for each field of `schema`. */
export interface Batch {
  readonly schema: StructType;
  readonly length: number;
  readonly columns: readonly Vector[];
}

/** One byte for each row of a batch: 1 keeps the row and 0 leaves it out. */
export type Selection = Uint8Array;

/** A batch, and which of its rows count. A `null` selection means all of them. */
export interface SelectedBatch {
  readonly batch: Batch;
  readonly selection: Selection | null;
}

/**
 * One exact value, to be read together with its type.
 *
 * | Type | Value |
 * |---|---|
 * | `boolean`, `string` | itself |
 * | `byte`, `short`, `integer`, `float`, `double` | `number` |
 * | `date` | `number` of days since 1970 |
 * | `long` | `bigint` |
 * | `timestamp`, `timestamp_ntz` | `bigint` of microseconds since 1970 |
 * | `decimal` | unscaled `bigint` |
 * | `binary` | `Uint8Array` |
 * | `array` | its elements |
 * | `struct` | its fields' values, in order |
 * | `map` | `[key, value]` pairs |
 * | `variant` | `[metadata, value]`, both `Uint8Array` |
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];
