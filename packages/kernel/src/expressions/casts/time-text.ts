import { daysFromCivil, daysInMonth, MICROS_PER_DAY } from "../../text/calendar.js";
import { instantIn, timeZoneOf } from "./time-zones.js";

// Spark's casts accept much that ISO 8601 does not: one-digit parts, missing parts, zone names, and trailing text.
const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const TIMESTAMP =
  /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?([^\d.].*)?)?)?)?)?)?$/s;

/** Without the spaces and control characters at its ends, which casts ignore. */
export function trimBlanks(text: string): string {
  const isBlank = (at: number): boolean => text.charCodeAt(at) <= 0x20 || text.charCodeAt(at) === 0x7f;
  let [start, end] = [0, text.length];
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

/** The days since 1970 of a date, if there is such a date. */
export function validDate(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const days = daysFromCivil(year, month, day);
  return (days | 0) === days ? days : undefined;
}

/** The microseconds since 1970 of a time on a day, if there is such a time. */
export function validTime(days: number, hour: number, minute: number, second: number, micros = 0): bigint | undefined {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59) return undefined;
  return BigInt(days) * MICROS_PER_DAY + BigInt((hour * 3600 + minute * 60 + second) * 1e6 + micros);
}

export function microsOfFraction(digits: string): number {
  return Number(digits.padEnd(6, "0").slice(0, 6));
}

export function dateOfText(text: string): number | undefined {
  const match = DATE.exec(trimBlanks(text));
  return match ? validDate(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)) : undefined;
}

/** Without `applyZone`, a zone in the text is checked and then ignored, as for `TIMESTAMP_NTZ`. */
export function timestampOfText(text: string, applyZone: boolean): bigint | undefined {
  const match = TIMESTAMP.exec(trimBlanks(text));
  if (!match) return undefined;
  const [, year, month = "1", day = "1", hour = "0", minute = "0", second = "0", fraction = "", zoneName] = match;
  const days = validDate(Number(year), Number(month), Number(day));
  const zone = timeZoneOf(zoneName?.trim() ?? "Z");
  if (days === undefined || zone === undefined) return undefined;
  const local = validTime(days, Number(hour), Number(minute), Number(second), microsOfFraction(fraction));
  if (local === undefined) return undefined;
  const instant = applyZone ? instantIn(zone, local) : local;
  return BigInt.asIntN(64, instant) === instant ? instant : undefined;
}
