import { civilFromDays, daysFromCivil, daysInMonth } from "../../text/calendar.js";
import { microsOfFraction, validDate, validTime } from "../casts/time-text.js";
import { timeZoneOf } from "../casts/time-zones.js";
import { dayOf } from "../casts/to-time.js";
import { shown, unsupportedUse } from "../errors.js";
import { dayOfYear, microOfDay, weekdayOf } from "./date-parts.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const PIECE = /([A-Za-z])\1*|'(?:[^']|'')*'|./gs;

/** A moment, taken apart. */
interface Moment {
  readonly days: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly micro: number;
}

/** What parsing has found so far. */
type Found = Partial<Record<keyof Moment | "dayOfYear" | "clockHour" | "afternoon" | "offset", number>>;

/** One run of a pattern letter, or literal text. */
interface Field {
  print(moment: Moment): string;
  /** A regular expression without groups. Absent if the field cannot be parsed. */
  readonly syntax?: string;
  read?(text: string): Found;
}

const pad = (value: number, width: number): string => String(value).padStart(width, "0");

function numeric(key: keyof Found, width: number, widest: number, of: (moment: Moment) => number): Field | undefined {
  if (width > widest) return undefined;
  const syntax = `\\d{${width},${widest}}`;
  return { print: (moment) => pad(of(moment), width), syntax, read: (text) => ({ [key]: Number(text) }) };
}

function yearField(width: number): Field | undefined {
  if (width === 2) {
    const read = (text: string): Found => ({ year: 2000 + Number(text) });
    return { print: ({ year }) => pad(Math.abs(year) % 100, 2), syntax: "\\d\\d", read };
  }
  if (width > 6) return undefined;
  const sign = (year: number): string => (year < 0 ? "-" : width >= 4 && year >= 10 ** width ? "+" : "");
  return {
    print: ({ year }) => sign(year) + pad(Math.abs(year), width),
    syntax: width >= 4 ? `[+-]\\d{${width},6}|\\d{${width}}` : `-?\\d{${width},6}`,
    read: (text) => ({ year: Number(text) }),
  };
}

function monthField(width: number): Field | undefined {
  if (width < 3 || width > 4) return numeric("month", width, 2, ({ month }) => month);
  const names = MONTHS.map((name) => (width === 3 ? name.slice(0, 3) : name));
  return {
    print: ({ month }) => names[month - 1],
    syntax: names.join("|"),
    read: (text) => ({ month: names.findIndex((name) => name.toLowerCase() === text.toLowerCase()) + 1 }),
  };
}

function offsetField(utc: string, colon: boolean): Field {
  return {
    print: () => utc,
    syntax: `${utc === "Z" ? "Z|" : ""}[+-]\\d\\d${colon ? ":" : ""}\\d\\d`,
    read: (text) => ({ offset: Number(timeZoneOf(text.toUpperCase())?.(0n)) }),
  };
}

const OFFSET_FIELDS = new Map([
  ["X", { ...offsetField("Z", false), syntax: "Z|[+-]\\d\\d(?:\\d\\d)?" }],
  ["XX", offsetField("Z", false)],
  ["XXX", offsetField("Z", true)],
  ["xx", offsetField("+0000", false)],
  ["xxx", offsetField("+00:00", true)],
  ["Z", offsetField("+0000", false)],
]);

const FIELDS: Readonly<Record<string, (width: number) => Field | undefined>> = {
  y: yearField,
  M: monthField,
  L: monthField,
  d: (width) => numeric("day", width, 2, ({ day }) => day),
  D: (width) => numeric("dayOfYear", width, 3, ({ days }) => dayOfYear(days)),
  H: (width) => numeric("hour", width, 2, ({ hour }) => hour),
  h: (width) => numeric("clockHour", width, 2, ({ hour }) => hour % 12 || 12),
  m: (width) => numeric("minute", width, 2, ({ minute }) => minute),
  s: (width) => numeric("second", width, 2, ({ second }) => second),
  S: (width) => ({
    print: ({ micro }) => pad(micro, 6).padEnd(width, "0").slice(0, width),
    syntax: `\\d{1,${width}}`,
    read: (text) => ({ micro: microsOfFraction(text) }),
  }),
  a: () => ({
    print: ({ hour }) => (hour < 12 ? "AM" : "PM"),
    syntax: "AM|PM",
    read: (text) => ({ afternoon: Number(text.toUpperCase() === "PM") }),
  }),
  E: (width) =>
    width > 4 ? undefined : { print: ({ days }) => WEEKDAYS[weekdayOf(days)].slice(0, width < 4 ? 3 : 9) },
  Q: (width) =>
    width > 3 ? undefined : { print: ({ month }) => `${["", "0", "Q"][width - 1]}${Math.ceil(month / 3)}` },
};

function fieldOf(piece: string): Field | undefined {
  if (/^[A-Za-z]/.test(piece)) return OFFSET_FIELDS.get(piece) ?? FIELDS[piece[0]]?.(piece.length);
  if ("'[]{}#".includes(piece)) return undefined;
  const text = piece === "''" ? "'" : piece.length > 1 ? piece.slice(1, -1).replaceAll("''", "'") : piece;
  return { print: () => text, syntax: text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&") };
}

function fieldsOf(pattern: string, forParsing: boolean): Field[] {
  return (pattern.match(PIECE) ?? []).map((piece) => {
    const field = fieldOf(piece);
    if (field && (!forParsing || field.syntax !== undefined)) return field;
    const remedy = "Use the letters y, M, d, D, H, h, m, s, S, a and X, and put other text in single quotes.";
    throw unsupportedUse("A date pattern", `${shown(piece)} in ${shown(pattern)}`, remedy);
  });
}

/** Prints timestamps in UTC by one of Spark's datetime patterns. */
export function compileDatePrinter(pattern: string): (micros: bigint) => string {
  const fields = fieldsOf(pattern, false);
  return (micros) => {
    const [days, time] = [dayOf(micros), microOfDay(micros)];
    const seconds = Math.floor(time / 1e6);
    const { year, month, day } = civilFromDays(days);
    const [hour, minute, second] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    const moment = { days, year, month, day, hour, minute, second, micro: time % 1e6 };
    return fields.reduce((text, field) => text + field.print(moment), "");
  };
}

/** Reads text by one of Spark's datetime patterns. Without `applyOffset`, an offset in the text is ignored. */
export function compileDateParser(pattern: string, applyOffset: boolean): (text: string) => bigint | undefined {
  const fields = fieldsOf(pattern, true);
  const regex = new RegExp(`^${fields.map(({ syntax }) => `(${syntax})`).join("")}$`, "i");
  return (text) => {
    const match = regex.exec(text);
    if (!match) return undefined;
    const found: Found = Object.assign({}, ...fields.map((field, index) => field.read?.(match[index + 1])));
    const local = localTimeOf(found);
    if (local === undefined || Number.isNaN(found.offset)) return undefined;
    return applyOffset ? local - BigInt(found.offset ?? 0) : local;
  };
}

function localTimeOf(found: Found): bigint | undefined {
  const { year = 1970, month = 1, day = 1, clockHour, afternoon = 0, minute = 0, second = 0, micro } = found;
  if (clockHour !== undefined && (clockHour < 1 || clockHour > 12)) return undefined;
  const hour = found.hour ?? ((clockHour ?? 0) % 12) + 12 * afternoon;
  const ordinal = found.dayOfYear;
  if (ordinal !== undefined && (ordinal < 1 || ordinal > 337 + daysInMonth(year, 2))) return undefined;
  const days = ordinal === undefined ? validDate(year, month, day) : daysFromCivil(year, 1, 1) + ordinal - 1;
  return days === undefined ? undefined : validTime(days, hour, minute, second, micro);
}
