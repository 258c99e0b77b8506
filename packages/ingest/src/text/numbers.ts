import { type DataType, types } from "@delta-kernel/kernel";
import { type ParsedDecimal, parseDecimal, rescaleDecimal } from "@delta-kernel/kernel/toolkit";

/** The character before a number's fraction. */
export type DecimalMark = "." | ",";

const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^([+-]?)(\d*|[1-9]\d{0,2}([,' \u00a0\u202f’])\d{3}(?:\3\d{3})*)(?:\.(\d+))?([eE][+-]?\d{1,3})?$/,
  ",": /^([+-]?)(\d*|[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(?:\3\d{3})*)(?:,(\d+))?([eE][+-]?\d{1,3})?$/,
};
const NOT_FINITE = /^(?:NaN|nan|[+-]?(?:Infinity|[iI]nf))$/;
const MAX_PRECISION = 38;

/** A number in the notation of `mark` as plain digits (`1234.5`), or `undefined` if the text is no such number. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  const match = SPELLINGS[mark].exec(text);
  if (!match) return NOT_FINITE.test(text) ? text : undefined;
  const [, sign, whole, group, fraction, exponent = ""] = match;
  if (whole === "" && fraction === undefined) return undefined;
  return `${sign}${group ? whole.replaceAll(group, "") : whole}${fraction === undefined ? "" : `.${fraction}`}${exponent}`;
}

/** Whether digits are more likely a code than an amount: `007`, `+4930123456`, `123 456 789`. */
export function looksLikeCode(text: string): boolean {
  return /^-?0\d|^\+\d{7,}$|^\d{3}(?: \d{3}){2,}$/.test(text);
}

/** Whether a plain number's digits can all be had back from the nearest double. */
export function survivesDouble(plain: string): boolean {
  if (plain.length <= 15 && !/[eE]/.test(plain)) return true;
  const exact = parseDecimal(plain);
  if (!exact) return NOT_FINITE.test(plain);
  const digits = String(exact.unscaled).replace(/^-|0+$/g, "").length;
  const double = Number(plain);
  if (digits === 0) return true;
  if (digits > 17 || !Number.isFinite(double)) return false;
  return [String(double), double.toPrecision(digits)].some((printed) => sameNumber(exact, parseDecimal(printed)));
}

function sameNumber(a: ParsedDecimal, b: ParsedDecimal | undefined): boolean {
  if (!b) return false;
  const scale = Math.max(a.scale, b.scale);
  return rescaleDecimal(a.unscaled, a.scale, scale) === rescaleDecimal(b.unscaled, b.scale, scale);
}

/** What a column's numbers need of a type. */
export class NumberRange {
  private fractional = false;
  private fitsLong = true;
  private fitsDouble = true;
  private finite = true;
  private wholeDigits = 0;
  private scale = 0;

  /** Takes a number as {@link plainNumber} gives it. */
  add(plain: string): void {
    if (plain.length <= 15 && /^-?\d+(?:\.\d+)?$/.test(plain)) this.addShort(plain);
    else this.addAny(plain);
  }

  private addShort(plain: string): void {
    const point = plain.indexOf(".");
    this.fractional ||= point >= 0;
    this.wholeDigits = Math.max(this.wholeDigits, point < 0 ? plain.length : point);
    if (point >= 0) this.scale = Math.max(this.scale, plain.length - point - 1);
  }

  private addAny(plain: string): void {
    const integer = /^[+-]?\d+$/.test(plain);
    const exact = parseDecimal(plain);
    this.fractional ||= !integer;
    this.fitsDouble &&= survivesDouble(plain);
    if (exact) {
      this.fitsLong &&= BigInt.asIntN(64, exact.unscaled) === exact.unscaled;
      this.wholeDigits = Math.max(this.wholeDigits, String(exact.unscaled).replace("-", "").length - exact.scale);
      this.scale = Math.max(this.scale, exact.scale);
    } else this.finite = this.fitsLong = false;
  }

  merge(other: NumberRange): void {
    this.fractional ||= other.fractional;
    this.fitsLong &&= other.fitsLong;
    this.fitsDouble &&= other.fitsDouble;
    this.finite &&= other.finite;
    this.wholeDigits = Math.max(this.wholeDigits, other.wholeDigits);
    this.scale = Math.max(this.scale, other.scale);
  }

  /** The plainest type that keeps every digit, which in the end is text. */
  type(): DataType {
    if (!this.fractional && this.fitsLong) return types.long;
    if (this.fractional && this.fitsDouble) return types.double;
    const fits = this.finite && this.wholeDigits + this.scale <= MAX_PRECISION;
    return fits ? types.decimal(MAX_PRECISION, this.scale) : types.string;
  }
}
