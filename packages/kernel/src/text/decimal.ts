/** The number `unscaled × 10^-scale`. */
export interface ParsedDecimal {
  readonly unscaled: bigint;
  /** Negative for a number such as `1e5`. */
  readonly scale: number;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,4}))?$/;
/** Longer text is no decimal, and would take quadratic time to convert. */
const MAX_DECIMAL_TEXT = 1000;
const POWERS = Array.from({ length: 78 }, (_, exponent) => 10n ** BigInt(exponent));

/** `10^exponent`, for an exponent of 0 or more. */
export function powerOfTen(exponent: number): bigint {
  return POWERS[exponent] ?? 10n ** BigInt(exponent);
}

/** A decimal with exactly `scale` digits after the point. */
export function formatDecimal(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(unscaled * powerOfTen(-scale));
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Reads `-1.50` or `1.5E3` exactly, or gives `undefined`. */
export function parseDecimal(text: string): ParsedDecimal | undefined {
  const match = text.length <= MAX_DECIMAL_TEXT ? DECIMAL.exec(text) : null;
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  if (whole === "" && fraction === "") return undefined;
  const magnitude = BigInt(whole + fraction);
  return { unscaled: sign === "-" ? -magnitude : magnitude, scale: fraction.length - Number(exponent) };
}

/** Changes a decimal's scale, rounding a half away from zero as Spark does. */
export function rescaleDecimal(unscaled: bigint, from: number, to: number): bigint {
  if (to >= from) return unscaled * powerOfTen(to - from);
  const divisor = powerOfTen(from - to);
  return (unscaled + (unscaled < 0n ? -divisor : divisor) / 2n) / divisor;
}

/** Changes a decimal's scale, or gives `undefined` if that would lose a digit. */
export function rescaleExactly(unscaled: bigint, from: number, to: number): bigint | undefined {
  if (to < from && unscaled % powerOfTen(from - to) !== 0n) return undefined;
  return rescaleDecimal(unscaled, from, to);
}

/** Whether an unscaled value has at most `precision` digits. */
export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  const limit = powerOfTen(precision);
  return unscaled < limit && unscaled > -limit;
}
