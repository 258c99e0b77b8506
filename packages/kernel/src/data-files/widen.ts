import { DeltaError } from "../errors/delta-error.js";
import type { DataType } from "../schema/types.js";
import { canWiden } from "../schema/widening.js";
import { MICROS_PER_DAY } from "../text/calendar.js";
import { powerOfTen } from "../text/decimal.js";
import { setDecimal, valueReader } from "../vectors/access.js";
import { allocateNumbers } from "../vectors/layout.js";
import type { NumberArray, Vector } from "../vectors/vector.js";

/** The days whose microseconds fit in 64 bits. */
const MAX_TIMESTAMP_DAYS = 106_751_991;

/** Converts the values of an older file to a column's wider type. The change must be one that `canWiden` allows. */
export function widenVector(vector: Vector, from: DataType, to: DataType): Vector {
  const { length, validity } = vector;
  const isAllowed = canWiden(from, to);
  if (isAllowed && to.kind === "decimal") return toDecimal(vector, from, to.scale);
  if (!isAllowed || vector.layout !== "number") {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `${from.kind} cannot be widened to ${to.kind}.`,
      "Cast the values instead.",
    );
  }
  if (to.kind === "long") return { layout: "bigint", length, validity, values: toLongs(vector.values) };
  if (to.kind === "timestamp_ntz")
    return { layout: "bigint", length, validity, values: midnights(vector.values, validity) };
  const values = allocateNumbers(to, length);
  values.set(vector.values);
  return { layout: "number", length, validity, values };
}

function toLongs(integers: NumberArray): BigInt64Array {
  const halves = new Int32Array(2 * integers.length);
  for (let row = 0; row < integers.length; row++) {
    halves[2 * row] = integers[row];
    halves[2 * row + 1] = integers[row] >> 31;
  }
  return new BigInt64Array(halves.buffer);
}

function midnights(days: NumberArray, validity: Uint8Array | null): BigInt64Array {
  const micros = toLongs(days);
  for (let row = 0; row < days.length; row++) {
    if (Math.abs(days[row]) > MAX_TIMESTAMP_DAYS && validity?.[row] !== 0) {
      const problem = `The date ${days[row]} days from 1970 is out of the range of timestamps.`;
      throw new DeltaError("INVALID_VALUE", problem, "Read a version from before the column was widened.");
    }
    micros[row] *= MICROS_PER_DAY;
  }
  return micros;
}

function toDecimal(vector: Vector, from: DataType, scale: number): Vector {
  const digits = scale - (from.kind === "decimal" ? from.scale : 0);
  if (vector.layout === "decimal" && digits === 0) return vector;
  const factor = powerOfTen(digits);
  const read = valueReader(vector, from);
  const words = new BigInt64Array(2 * vector.length);
  for (let row = 0; row < vector.length; row++) {
    setDecimal(words, row, BigInt((read(row) as number | bigint | null) ?? 0) * factor);
  }
  return { layout: "decimal", length: vector.length, validity: vector.validity, words };
}
