import type { DataType } from "@delta-kernel/kernel";
import { floorDiv, MICROS_PER_DAY } from "@delta-kernel/kernel/toolkit";
import {
  allocateNumbers,
  type BigIntVector,
  intersect,
  type NumberArray,
  type NumberVector,
  nullVector,
  type Selection,
} from "@delta-kernel/kernel/vectors";
import { type ColumnLoop, widened } from "./operand.js";

const SMALL_INTEGERS = ["byte", "short", "integer"];
const NUMBERS = [...SMALL_INTEGERS, "float", "double"];
const TIMESTAMPS = ["timestamp", "timestamp_ntz"];
const LAST_TIMESTAMP_DAY = 106_751_991;

/** Numbers in the storage of `type`, unless one of the `live` ones does not fit. Fractions are dropped for integers. */
export function storedAs(
  type: DataType,
  numbers: Int32Array | Float64Array,
  live: Selection | null,
): NumberArray | undefined {
  if (type.kind === "double" && numbers instanceof Float64Array) return numbers;
  const stored = allocateNumbers(type, numbers.length);
  stored.set(numbers);
  if (!SMALL_INTEGERS.includes(type.kind)) return stored;
  const limit = 2 ** (8 * stored.BYTES_PER_ELEMENT - 1);
  return allWithin(numbers, -limit - 1, limit, live) ? stored : undefined;
}

function allWithin(numbers: Int32Array | Float64Array, below: number, above: number, live: Selection | null): boolean {
  for (let row = 0; row < numbers.length; row++) {
    if (!(numbers[row] > below && numbers[row] < above) && (live === null || live[row] === 1)) return false;
  }
  return true;
}

/** A loop for the casts between types that are stored as plain numbers, and for those that change no value. */
export function castLoop(from: DataType, to: DataType): ColumnLoop | undefined {
  const both = (kinds: readonly string[]): boolean => kinds.includes(from.kind) && kinds.includes(to.kind);
  if (from.kind === "void") return (_, { length }) => nullVector(to, length);
  if (both(TIMESTAMPS) || both(["string"]) || (from.kind === "string" && to.kind === "binary")) {
    return ([{ vector }]) => vector;
  }
  if (both(NUMBERS)) return toNumbers(to, (vector: NumberVector) => widened(vector.values));
  // A long is not read as a double on its way to a float, which would round twice.
  if (from.kind === "long" && NUMBERS.includes(to.kind) && to.kind !== "float") return toNumbers(to, doublesOfLongs);
  if (TIMESTAMPS.includes(from.kind) && to.kind === "date") return toNumbers(to, daysOfTimestamps);
  if (SMALL_INTEGERS.includes(from.kind) && to.kind === "long") return toLongs(1n, 2 ** 32);
  return from.kind === "date" && TIMESTAMPS.includes(to.kind) ? toLongs(MICROS_PER_DAY, LAST_TIMESTAMP_DAY) : undefined;
}

function toNumbers(to: DataType, read: (vector: never) => Int32Array | Float64Array): ColumnLoop {
  return ([{ vector }], { length, selection }) => {
    const values = storedAs(to, read(vector as never), intersect(vector.validity, selection));
    return values && { layout: "number", length, validity: vector.validity, values };
  };
}

function doublesOfLongs({ values }: BigIntVector): Float64Array {
  const halves = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
  const doubles = new Float64Array(values.length);
  for (let row = 0; row < doubles.length; row++) doubles[row] = halves[2 * row + 1] * 2 ** 32 + (halves[2 * row] >>> 0);
  return doubles;
}

function daysOfTimestamps(vector: BigIntVector): Float64Array {
  const days = doublesOfLongs(vector);
  for (let row = 0; row < days.length; row++) {
    // Within a century or so of 1970, the quotient of the last microsecond of a day does not round up to the next.
    const near = Math.abs(days[row]) < 2 ** 52;
    days[row] = near ? Math.floor(days[row] / 86_400_000_000) : Number(floorDiv(vector.values[row], MICROS_PER_DAY));
  }
  return days;
}

function toLongs(factor: bigint, limit: number): ColumnLoop {
  return ([{ vector }], { length, selection }) => {
    const numbers = widened((vector as NumberVector).values);
    if (!allWithin(numbers, -limit, limit, intersect(vector.validity, selection))) return undefined;
    const values = new BigInt64Array(length);
    const halves = new Int32Array(values.buffer);
    for (let row = 0; row < length; row++) {
      halves[2 * row] = numbers[row];
      halves[2 * row + 1] = numbers[row] >> 31;
    }
    if (factor !== 1n) for (let row = 0; row < length; row++) values[row] = BigInt.asIntN(64, values[row] * factor);
    return { layout: "bigint", length, validity: vector.validity, values };
  };
}
