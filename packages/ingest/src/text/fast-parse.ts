// Parsers for the commonest spellings, straight from bytes. Each gives NaN for anything else, which is then read as
// text, so they need to be right but not complete.
import { daysFromCivil, daysInMonth } from "@delta-kernel/kernel/toolkit";

const MINUS = 0x2d;
const ZERO = 0x30;
const POWERS = Array.from({ length: 21 }, (_, exponent) => Number(`1e${exponent}`));
const SPLITTER = 2 ** 27 + 1;

/** An integer of up to 15 digits, without a leading zero. */
export function fastInteger(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (end === first || end - first > 15 || (bytes[first] === ZERO && end - first > 1)) return Number.NaN;
  const value = digits(bytes, first, end);
  return first === start ? value : -value;
}

function digits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** A number of up to 17 significant digits with no exponent, if a double keeps them all. Rounded as `Number` does. */
export function fastDouble(bytes: Uint8Array, start: number, end: number, mark: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (end === first || bytes[first] === mark || (bytes[first] === ZERO && end - first > 1 && bytes[first + 1] !== mark))
    return Number.NaN;
  // The first 15 significant digits, which a double holds exactly, and up to two more.
  let high = 0;
  let low = 0;
  let lowScale = 1;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || point >= 0) return Number.NaN;
      point = at;
    } else if (high < 1e14) high = high * 10 + digit;
    else {
      low = low * 10 + digit;
      lowScale *= 10;
    }
  }
  const scale = point < 0 ? 0 : end - point - 1;
  if (lowScale > 100 || scale >= POWERS.length || point === end - 1) return Number.NaN;
  const value = lowScale === 1 ? high / POWERS[scale] : longQuotient(high, lowScale, low, POWERS[scale]);
  return first === start ? value : -value;
}

/** `(high * lowScale + low) / divisor`, where the dividend has too many digits for one double. */
function longQuotient(high: number, lowScale: number, low: number, divisor: number): number {
  const head = high * lowScale;
  const tail = productError(high, lowScale, head) + low;
  const remainder = (quotient: number): number => {
    const product = quotient * divisor;
    return head - product + (tail - productError(quotient, divisor, product));
  };
  const estimate = head / divisor;
  const quotient = estimate + remainder(estimate) / divisor;
  // Within half a unit of the last digit, printing the double gives the digits back.
  return Math.abs(remainder(quotient)) < 0.5 ? quotient : Number.NaN;
}

/** What rounding took from `product = a * b`, by Dekker's method. */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The days since 1970 of `2024-01-31`. */
export function fastDate(bytes: Uint8Array, start: number, end: number): number {
  if (end - start !== 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return Number.NaN;
  const year = digits(bytes, start, start + 4);
  const month = digits(bytes, start + 5, start + 7);
  const day = digits(bytes, start + 8, end);
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? daysFromCivil(year, month, day) : Number.NaN;
}

/** The microseconds since 1970 of `2024-01-31T10:00:00.000123Z`, where a double holds them exactly. */
export function fastTimestamp(bytes: Uint8Array, start: number, end: number): number {
  const last = bytes[end - 1] === 0x5a ? end - 1 : end;
  const places = last - start - 20;
  if (places < -1 || places === 0 || places > 6 || (places > 0 && bytes[start + 19] !== 0x2e)) return Number.NaN;
  if (
    (bytes[start + 10] !== 0x54 && bytes[start + 10] !== 0x20) ||
    bytes[start + 13] !== 0x3a ||
    bytes[start + 16] !== 0x3a
  )
    return Number.NaN;
  const hour = digits(bytes, start + 11, start + 13);
  const minute = digits(bytes, start + 14, start + 16);
  const second = digits(bytes, start + 17, start + 19);
  if (!(hour < 24 && minute < 60 && second < 60)) return Number.NaN;
  const seconds = fastDate(bytes, start, start + 10) * 86_400 + hour * 3600 + minute * 60 + second;
  if (!(Math.abs(seconds) < 9e9)) return Number.NaN;
  return seconds * 1e6 + (places > 0 ? digits(bytes, start + 20, last) * POWERS[6 - places] : 0);
}

/** 1 for `true` and 0 for `false`. */
export function fastBoolean(bytes: Uint8Array, start: number, end: number): number {
  const word = end - start === 4 ? "true" : "false";
  if (end - start !== word.length) return Number.NaN;
  for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word.charCodeAt(at)) return Number.NaN;
  return Number(word === "true");
}
