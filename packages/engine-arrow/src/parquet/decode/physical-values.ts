import type { DataType } from "@delta-kernel/kernel";
import { floorDiv } from "@delta-kernel/kernel/toolkit";
import { nullVector, type Vector, widenVector } from "@delta-kernel/kernel/vectors";
import { Physical } from "../format/metadata.js";
import type { LeafColumn } from "../schema/projection.js";
import { rebase } from "./legacy-calendar.js";

/** Values as Parquet's physical types hold them, at the start of a buffer of their own. A boolean takes a byte. */
export interface PhysicalValues {
  readonly length: number;
  readonly data: Uint8Array;
  /** Only byte arrays have these. */
  readonly offsets?: Int32Array;
}

type Validity = Uint8Array | null;

const JULIAN_DAY_OF_1970 = 2_440_588;
const MAX_MILLIS = (2n ** 63n - 1n) / 1000n;

const int32s = ({ data, length }: PhysicalValues): Int32Array => new Int32Array(data.buffer, 0, length);
const int64s = ({ data, length }: PhysicalValues): BigInt64Array => new BigInt64Array(data.buffer, 0, length);

/** Makes a vector of the requested type, using up `values`. */
export function toVector(url: string, leaf: LeafColumn, values: PhysicalValues, validity: Validity): Vector {
  const stored = storedVector(leaf, values, validity);
  if (leaf.calendar) rebase(url, stored, leaf.calendar);
  return leaf.widenTo ? widenVector(stored, leaf.stored.type, leaf.widenTo) : stored;
}

function storedVector(leaf: LeafColumn, values: PhysicalValues, validity: Validity): Vector {
  const { length, data } = values;
  const { type, conversion } = leaf.stored;
  const common = { length, validity };
  switch (type.kind) {
    case "boolean":
      return { layout: "number", ...common, values: data };
    case "byte":
    case "short":
      return { layout: "number", ...common, values: narrow(int32s(values), type, validity) };
    case "integer":
    case "date":
      return { layout: "number", ...common, values: int32s(values) };
    case "float": {
      const floats = conversion === "float16" ? fromHalves(values) : new Float32Array(data.buffer, 0, length);
      return { layout: "number", ...common, values: floats };
    }
    case "double":
      return { layout: "number", ...common, values: new Float64Array(data.buffer, 0, length) };
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return { layout: "bigint", ...common, values: toLongs(leaf, values, validity) };
    case "decimal":
      return { layout: "decimal", ...common, words: toDecimalWords(leaf, values, validity) };
    case "string":
    case "binary":
      return { layout: "bytes", ...common, offsets: offsetsOf(leaf, values), bytes: data };
    default:
      return nullVector(type, length);
  }
}

function offsetsOf({ width }: LeafColumn, { offsets, length }: PhysicalValues): Int32Array {
  if (offsets) return offsets;
  const even = new Int32Array(length + 1);
  for (let row = 0; row <= length; row++) even[row] = row * width;
  return even;
}

function narrow(values: Int32Array, type: DataType, validity: Validity): Int8Array | Int16Array {
  const narrowed = type.kind === "byte" ? new Int8Array(values) : new Int16Array(values);
  for (let row = 0; row < values.length; row++) {
    if (narrowed[row] !== values[row] && validity?.[row] !== 0) {
      throw new Error(`a column of type ${type.kind} holds ${values[row]}`);
    }
  }
  return narrowed;
}

function fromHalves({ data, length }: PhysicalValues): Float32Array {
  return Float32Array.from(new Uint16Array(data.buffer, 0, length), (bits) => {
    const sign = bits >> 15 ? -1 : 1;
    const exponent = (bits >> 10) & 31;
    const fraction = (bits & 1023) / 1024;
    if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
    return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
  });
}

function toLongs(leaf: LeafColumn, values: PhysicalValues, validity: Validity): BigInt64Array {
  switch (leaf.stored.conversion) {
    case "unsigned":
      return extend(values, 1, 2, false);
    case "int96":
      return fromInt96(values);
    case "millis":
      return fromMillis(int64s(values), validity);
    case "nanos":
      return fromNanos(int64s(values));
    default:
      return int64s(values);
  }
}

function fromMillis(values: BigInt64Array, validity: Validity): BigInt64Array {
  for (let row = 0; row < values.length; row++) {
    const millis = values[row];
    if ((millis > MAX_MILLIS || millis < -MAX_MILLIS) && validity?.[row] !== 0) {
      throw new Error(`a timestamp of ${millis} milliseconds is out of range`);
    }
    values[row] = millis * 1000n;
  }
  return values;
}

function fromNanos(values: BigInt64Array): BigInt64Array {
  for (let row = 0; row < values.length; row++) values[row] = floorDiv(values[row], 1000n);
  return values;
}

/** Nanoseconds of the day, then the Julian day. Each term stays an exact double, which is far faster than bigints. */
function fromInt96({ data, length }: PhysicalValues): BigInt64Array {
  const source = new Int32Array(data.buffer, 0, 3 * length);
  const target = new Int32Array(2 * length);
  for (let row = 0; row < length; row++) {
    const nanos = (source[3 * row] >>> 0) + source[3 * row + 1] * 2 ** 32;
    const day = source[3 * row + 2] - JULIAN_DAY_OF_1970;
    // A day has 20 * 2^32 + 500,654,080 microseconds.
    const rest = day * 500_654_080 + Math.floor(nanos / 1000);
    target[2 * row] = rest;
    target[2 * row + 1] = day * 20 + Math.floor(rest / 2 ** 32);
  }
  return new BigInt64Array(target.buffer);
}

/** Extends integers of `from` 32-bit words to `to` words. */
function extend({ data, length }: PhysicalValues, from: number, to: number, isSigned: boolean): BigInt64Array {
  const source = new Int32Array(data.buffer, 0, from * length);
  const target = new Int32Array(to * length);
  for (let row = 0; row < length; row++) {
    const fill = isSigned ? source[(row + 1) * from - 1] >> 31 : 0;
    for (let word = 0; word < to; word++) target[row * to + word] = word < from ? source[row * from + word] : fill;
  }
  return new BigInt64Array(target.buffer);
}

function toDecimalWords(leaf: LeafColumn, values: PhysicalValues, validity: Validity): BigInt64Array {
  if (leaf.physical === Physical.int32) return extend(values, 1, 4, true);
  if (leaf.physical === Physical.int64) return extend(values, 2, 4, leaf.stored.conversion !== "unsigned");
  const { data, length } = values;
  const offsets = offsetsOf(leaf, values);
  const target = new Uint8Array(16 * length);
  for (let row = 0; row < length; row++) {
    const end = offsets[row + 1];
    const size = end - offsets[row];
    if (size === 0 || validity?.[row] === 0) continue;
    const fill = data[end - size] >= 0x80 ? 0xff : 0;
    for (let byte = 0; byte < 16; byte++) target[16 * row + byte] = byte < size ? data[end - 1 - byte] : fill;
    if (size > 16 && !isPadding(data.subarray(end - size, end - 15), fill)) {
      throw new Error("a decimal has more than 38 digits");
    }
  }
  return new BigInt64Array(target.buffer);
}

/** Whether all but the last of these big-endian bytes only repeat the last one's sign. */
function isPadding(bytes: Uint8Array, fill: number): boolean {
  return bytes.every((byte, index) => (index < bytes.length - 1 ? byte === fill : byte >> 7 === fill >> 7));
}
