import type { DataType, DecimalType } from "../../schema/types.js";
import { floorDiv } from "../../text/calendar.js";
import { fitsPrecision, formatDecimal, parseDecimal, powerOfTen, rescaleDecimal } from "../../text/decimal.js";
import { parseFloating } from "../../text/float.js";
import { integerBits, isFloating, isIntegral } from "../type-classes.js";
import type { Converter } from "./converter.js";
import { trimBlanks } from "./time-text.js";

const LONG_MAX = 2n ** 63n - 1n;

/** A whole number as a value of an integer type, if it fits. */
export function fitInteger(value: bigint, type: DataType): number | bigint | undefined {
  if (BigInt.asIntN(integerBits(type), value) !== value) return undefined;
  return type.kind === "long" ? value : Number(value);
}

/** A decimal at the scale of `type`, rounded half up, if it fits. */
export function fitDecimal(unscaled: bigint, scale: number, type: DecimalType): bigint | undefined {
  const value = rescaleDecimal(unscaled, scale, type.scale);
  return fitsPrecision(value, type.precision) ? value : undefined;
}

/** Drops the fraction. The double nearest to the largest `long` stands for it, as in Spark. */
export function wholeOfDouble(value: number): bigint | undefined {
  if (!Number.isFinite(value)) return undefined;
  return value === 2 ** 63 ? LONG_MAX : BigInt(Math.trunc(value));
}

export function toInteger(from: DataType, to: DataType): Converter | undefined {
  const fit = (value: bigint | undefined): number | bigint | undefined =>
    value === undefined ? undefined : fitInteger(value, to);
  if (from.kind === "boolean" || isIntegral(from)) return (value: boolean | number | bigint) => fit(BigInt(value));
  if (isFloating(from)) return (value: number) => fit(wholeOfDouble(value));
  if (from.kind === "decimal") return (value: bigint) => fit(value / powerOfTen(from.scale));
  if (from.kind === "timestamp") return (value: bigint) => fit(floorDiv(value, 1_000_000n));
  if (from.kind !== "string") return undefined;
  return (value: string) => {
    const text = trimBlanks(value);
    return text.length < 1000 && /^[+-]?\d+$/.test(text) ? fit(BigInt(text)) : undefined;
  };
}

export function toFloating(from: DataType, to: DataType): Converter | undefined {
  if (from.kind === "long" && to.kind === "float") return floatOfLong;
  const toDouble = doubleReader(from);
  if (!toDouble || to.kind === "double") return toDouble;
  return (value) => {
    const double = toDouble(value);
    return double === undefined ? undefined : Math.fround(double);
  };
}

function floatOfLong(value: bigint): number {
  // Rounding to a double first could round twice, so the bits that it would drop are kept as one sticky bit.
  const large = value > 2n ** 53n || value < -(2n ** 53n);
  return Math.fround(Number(large && (value & 0xfffn) !== 0n ? (value & ~0xfffn) | 0x800n : value));
}

function doubleReader(from: DataType): ((value: never) => number | undefined) | undefined {
  if (from.kind === "boolean" || isIntegral(from) || isFloating(from)) return Number;
  if (from.kind === "decimal") return (value: bigint) => doubleOfDecimal(value, from.scale);
  if (from.kind === "timestamp") return (value: bigint) => Number(value) / 1e6;
  if (from.kind !== "string") return undefined;
  return (value: string) => parseFloating(trimBlanks(value).replace(/(?<=[\d.])[df]$/i, ""));
}

function doubleOfDecimal(unscaled: bigint, scale: number): number {
  const digits = Number(unscaled);
  // Dividing two exact doubles rounds once.
  if (Number.isSafeInteger(digits) && scale <= 22) return digits / Number(powerOfTen(scale));
  return Number(formatDecimal(unscaled, scale));
}

export function toDecimal(from: DataType, to: DecimalType): Converter | undefined {
  const ofText = (text: string): bigint | undefined => {
    const parsed = parseDecimal(text);
    return parsed && fitDecimal(parsed.unscaled, parsed.scale, to);
  };
  if (from.kind === "boolean" || isIntegral(from)) {
    return (value: boolean | number | bigint) => fitDecimal(BigInt(value), 0, to);
  }
  if (from.kind === "decimal") return (value: bigint) => fitDecimal(value, from.scale, to);
  // Spark gives null for NaN and the infinities even in ANSI mode.
  if (isFloating(from)) return (value: number) => (Number.isFinite(value) ? ofText(String(value)) : null);
  if (from.kind === "timestamp") return (value: bigint) => fitDecimal(value, 6, to);
  return from.kind === "string" ? (value: string) => ofText(trimBlanks(value)) : undefined;
}
