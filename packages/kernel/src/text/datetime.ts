import { civilFromDays, daysFromCivil, daysInMonth, floorDiv, MICROS_PER_DAY } from "./calendar.js";

/** How {@link formatTimestamp} spells a time. */
export interface TimestampFormat {
  /** `T` by default. */
  readonly separator?: "T" | " ";
  /** Digits after the seconds, rounded down. By default, as many as the value needs. */
  readonly fractionDigits?: 3 | 6;
  readonly suffix?: "Z";
}

/** A wall-clock time and its offset from UTC, if the text gave one, in microseconds. UTC is `local - offset`. */
export interface ParsedTimestamp {
  readonly local: bigint;
  readonly offset?: bigint;
}

const DATE = /^([+-]\d{4,6}|\d{4})-(\d\d)-(\d\d)$/;
const TIMESTAMP =
  /^([+-]\d{4,6}|\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(?:(Z|UTC)|([+-])(\d\d)(?::?(\d\d)(?::(\d\d))?)?)?)?$/;

const pad = (value: number, digits: number): string => String(value).padStart(digits, "0");

/** A date as `2024-01-31`. A year outside 0 to 9999 has a sign. */
export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Microseconds since 1970 as `2024-01-31T10:00:00.000123`. */
export function formatTimestamp(micros: bigint, format: TimestampFormat = {}): string {
  const days = floorDiv(micros, MICROS_PER_DAY);
  const microOfDay = Number(micros - days * MICROS_PER_DAY);
  const seconds = Math.floor(microOfDay / 1e6);
  const time = `${pad(Math.floor(seconds / 3600), 2)}:${pad(Math.floor(seconds / 60) % 60, 2)}:${pad(seconds % 60, 2)}`;
  const digits = pad(microOfDay % 1e6, 6);
  const fraction = format.fractionDigits ? digits.slice(0, format.fractionDigits) : digits.replace(/0+$/, "");
  return `${formatDate(Number(days))}${format.separator ?? "T"}${time}${fraction && `.${fraction}`}${format.suffix ?? ""}`;
}

/** The days since 1970 of a date such as `2024-01-31`, or `undefined` if it is not one. */
export function parseDate(text: string): number | undefined {
  const match = DATE.exec(text);
  return match ? daysOf(match) : undefined;
}

function daysOf(match: RegExpExecArray): number | undefined {
  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return daysFromCivil(year, month, day);
}

/** Reads ISO 8601, with `T` or a space, or a date alone. Digits past microseconds are dropped. */
export function parseTimestamp(text: string): ParsedTimestamp | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const [, , , , hour, minute, second, fraction = "", utc, sign, zoneHour, zoneMinute, zoneSecond] = match;
  const days = daysOf(match);
  const time = secondsOf(23, hour, minute, second);
  const zone = secondsOf(18, zoneHour, zoneMinute, zoneSecond);
  if (days === undefined || time === undefined || zone === undefined) return undefined;
  const local = BigInt(days) * MICROS_PER_DAY + BigInt(time * 1e6 + Number(fraction.padEnd(6, "0").slice(0, 6)));
  if (BigInt.asIntN(64, local) !== local) return undefined;
  return utc || sign ? { local, offset: BigInt((sign === "-" ? -zone : zone) * 1e6) } : { local };
}

function secondsOf(lastHour: number, hour = "0", minute = "0", second = "0"): number | undefined {
  if (Number(hour) > lastHour || Number(minute) > 59 || Number(second) > 59) return undefined;
  return Number(hour) * 3600 + Number(minute) * 60 + Number(second);
}

/** The microseconds since 1970 of what {@link parseTimestamp} reads. A time without an offset is in UTC. */
export function parseInstant(text: string): bigint | undefined {
  const parsed = parseTimestamp(text);
  return parsed && parsed.local - (parsed.offset ?? 0n);
}
