import { type DataType, DeltaError } from "@delta-kernel/kernel";
import { fitsPrecision } from "@delta-kernel/kernel/toolkit";
import { allocateNumbers, BytesBuilder, type Value, type Vector, vectorOf } from "@delta-kernel/kernel/vectors";
import * as arrow from "apache-arrow";
import { unpackBits } from "./bits.js";

const MILLIS_PER_DAY = 86_400_000;
const VIEW_SIZE = 16;
const MAX_INLINE_VIEW = 12;

/** Converts Arrow data that has neither children nor offsets. */
export function fromArrowScalars(
  data: arrow.Data,
  validity: Uint8Array | null,
  type: DataType,
  column: string,
): Vector {
  const { length, values, type: arrowType } = data;
  const base = { length, validity };
  const convert = (read: (row: number) => Value): Vector =>
    vectorOf(
      type,
      Array.from({ length }, (_, row) => (validity?.[row] === 0 ? null : read(row))),
    );
  if (type.kind === "boolean") return { layout: "number", ...base, values: unpackBits(values, data.offset, length) };
  if (type.kind === "string" || type.kind === "binary") return { ...fromFixedOrViews(data, validity), validity };
  if (values.length < length * data.stride)
    throw doesNotFit(column, "a buffer that is too short", "Check the program that made it.");
  if (type.kind === "decimal") return convert(decimalReader(data, type.precision, column));
  if (arrow.DataType.isTimestamp(arrowType) && arrowType.unit !== arrow.TimeUnit.MICROSECOND) {
    return convert((row) => toMicros(values[row], arrowType.unit, column));
  }
  if (arrow.DataType.isDate(arrowType) && arrowType.unit === arrow.DateUnit.MILLISECOND) {
    return convert((row) => Math.floor(Number(values[row]) / MILLIS_PER_DAY));
  }
  if (values instanceof BigInt64Array) return { layout: "bigint", ...base, values: values.subarray(0, length) };
  if (type.kind === "long") return convert((row) => BigInt(values[row]));
  if (type.kind === "float" && values instanceof Uint16Array)
    return convert((row) => arrow.util.uint16ToFloat64(values[row]));
  if (values.constructor === allocateNumbers(type, 0).constructor)
    return { layout: "number", ...base, values: values.subarray(0, length) };
  return convert((row) => values[row]);
}

function fromFixedOrViews(data: arrow.Data, validity: Uint8Array | null): Vector {
  const bytes: Uint8Array = data.values;
  const builder = new BytesBuilder();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let row = 0; row < data.length; row++) {
    if (validity?.[row] === 0) builder.append(null);
    else if (arrow.DataType.isFixedSizeBinary(data.type))
      builder.appendRange(bytes, row * data.stride, (row + 1) * data.stride);
    else {
      const at = row * VIEW_SIZE;
      const size = view.getInt32(at, true);
      const inline = size <= MAX_INLINE_VIEW;
      const start = inline ? at + 4 : view.getInt32(at + 12, true);
      builder.appendRange(inline ? bytes : data.variadicBuffers[view.getInt32(at + 8, true)], start, start + size);
    }
  }
  return builder.finish();
}

/** Reads decimals of any width, which Arrow keeps as 32-bit words, and unsigned 64-bit integers. */
function decimalReader(
  { values, stride, type }: arrow.Data,
  precision: number,
  column: string,
): (row: number) => bigint {
  if (!arrow.DataType.isDecimal(type)) return (row) => values[row];
  return (row) => {
    let bits = 0n;
    for (let word = stride - 1; word >= 0; word--) bits = (bits << 32n) | BigInt(values[row * stride + word]);
    const unscaled = BigInt.asIntN(stride * 32, bits);
    if (fitsPrecision(unscaled, precision)) return unscaled;
    throw doesNotFit(
      column,
      `the digits ${unscaled}, more than its precision of ${precision}`,
      "Give it a wider decimal type.",
    );
  };
}

function toMicros(value: bigint, unit: arrow.TimeUnit, column: string): bigint {
  if (unit === arrow.TimeUnit.NANOSECOND) {
    if (value % 1000n === 0n) return value / 1000n;
    throw doesNotFit(
      column,
      `a time of ${value} nanoseconds, and Delta stores microseconds`,
      "Round the column to microseconds first.",
    );
  }
  const micros = value * (unit === arrow.TimeUnit.SECOND ? 1_000_000n : 1000n);
  if (BigInt.asIntN(64, micros) === micros) return micros;
  throw doesNotFit(column, `the time ${value}, which overflows as microseconds`, "Check the column's unit.");
}

function doesNotFit(column: string, what: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_VALUE", `The column "${column}" has ${what}.`, remedy, { details: { column } });
}
