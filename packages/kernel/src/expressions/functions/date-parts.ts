import { types } from "../../schema/types.js";
import { civilFromDays, daysFromCivil, floorDiv, MICROS_PER_DAY } from "../../text/calendar.js";
import { dayOf } from "../casts/to-time.js";
import { constantText, type FunctionDefinition, type FunctionTable, simple, TIMESTAMP } from "./definition.js";

const { date, integer, string, timestamp } = types;

/** 0 for Monday. */
export function weekdayOf(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

export function dayOfYear(days: number): number {
  return days - daysFromCivil(civilFromDays(days).year, 1, 1) + 1;
}

export function microOfDay(micros: bigint): number {
  const rest = Number(micros % MICROS_PER_DAY);
  return rest < 0 ? rest + Number(MICROS_PER_DAY) : rest;
}

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (days: number): number => days - weekdayOf(days) + 3;

const DATE_PARTS = {
  year: (days: number) => civilFromDays(days).year,
  quarter: (days: number) => Math.ceil(civilFromDays(days).month / 3),
  month: (days: number) => civilFromDays(days).month,
  day: (days: number) => civilFromDays(days).day,
  dayofweek: (days: number) => ((weekdayOf(days) + 1) % 7) + 1,
  weekday: weekdayOf,
  dayofyear: dayOfYear,
  weekofyear: (days: number) => Math.ceil(dayOfYear(thursdayOf(days)) / 7),
};

const TIME_PARTS = {
  hour: (micros: bigint) => Math.floor(microOfDay(micros) / 3.6e9),
  minute: (micros: bigint) => Math.floor(microOfDay(micros) / 6e7) % 60,
  second: (micros: bigint) => Math.floor(microOfDay(micros) / 1e6) % 60,
};

/** A look-up, ignoring case, of values by any of the names in their keys. */
function byNames<T>(table: Readonly<Record<string, T>>): (name: string) => T | undefined {
  const entries = Object.entries(table).flatMap(([names, value]) =>
    names.split(" ").map((name) => [name, value] as const),
  );
  const values = new Map(entries);
  return (name) => values.get(name.toUpperCase());
}

const extractedDatePart = byNames<(days: number) => number>({
  "YEAR Y YEARS YR YRS": DATE_PARTS.year,
  YEAROFWEEK: (days) => DATE_PARTS.year(thursdayOf(days)),
  "QUARTER QTR": DATE_PARTS.quarter,
  "MONTH MON MONS MONTHS": DATE_PARTS.month,
  "WEEK W WEEKS": DATE_PARTS.weekofyear,
  "DAY D DAYS": DATE_PARTS.day,
  "DAYOFWEEK DOW": DATE_PARTS.dayofweek,
  "DAYOFWEEK_ISO DOW_ISO": (days) => weekdayOf(days) + 1,
  DOY: dayOfYear,
});

const secondWithFraction = (micros: bigint): bigint => BigInt(microOfDay(micros) % 6e7);

const extractedTimePart = byNames<(micros: bigint) => number | bigint>({
  "HOUR H HOURS HR HRS": TIME_PARTS.hour,
  "MINUTE M MIN MINS MINUTES": TIME_PARTS.minute,
  "SECOND S SEC SECONDS SECS": secondWithFraction,
});

function extraction(name = ""): FunctionDefinition | undefined {
  const [ofDate, ofTime] = [extractedDatePart(name), extractedTimePart(name)];
  if (ofDate) return simple([string, date], integer, ([, days]: [string, number]) => ofDate(days));
  const result = ofTime === secondWithFraction ? types.decimal(8, 6) : integer;
  return ofTime && simple([string, TIMESTAMP], result, ([, micros]: [string, bigint]) => ofTime(micros));
}

function startOfMonths(months: number): (days: number) => number {
  return (days) => {
    const { year, month } = civilFromDays(days);
    return daysFromCivil(year, month - ((month - 1) % months), 1);
  };
}

const dateTruncation = byNames<(days: number) => number>({
  "YEAR YYYY YY": startOfMonths(12),
  QUARTER: startOfMonths(3),
  "MONTH MM MON": startOfMonths(1),
  WEEK: (days) => days - weekdayOf(days),
});

/** The length in microseconds of the units that have a fixed one. */
export const fixedUnitLength = byNames({
  "DAY DD": MICROS_PER_DAY,
  HOUR: 3_600_000_000n,
  MINUTE: 60_000_000n,
  SECOND: 1_000_000n,
  MILLISECOND: 1000n,
  MICROSECOND: 1n,
});

function truncateTimestamp([unit, micros]: [string, bigint]): bigint | null {
  const length = fixedUnitLength(unit);
  if (length) return floorDiv(micros, length) * length;
  const truncate = dateTruncation(unit);
  return truncate ? BigInt(truncate(dayOf(micros))) * MICROS_PER_DAY : null;
}

export const DATE_PART_FUNCTIONS: FunctionTable = {
  ...Object.fromEntries([
    ...Object.entries(DATE_PARTS).map(([name, part]) => [
      name,
      simple([date], integer, (args: [number]) => part(args[0])),
    ]),
    ...Object.entries(TIME_PARTS).map(([name, part]) => [
      name,
      simple([TIMESTAMP], integer, (args: [bigint]) => part(args[0])),
    ]),
  ]),
  date_part: {
    usage: "a constant part such as 'YEAR' or 'HOUR', DATE or TIMESTAMP",
    resolve: (args) => extraction(constantText(args[0]))?.resolve(args),
    implement: (site) => extraction(constantText(site.args[0]))?.implement(site) ?? (() => null),
  },
  trunc: simple([date, string], date, ([days, unit]: [number, string]) => dateTruncation(unit)?.(days) ?? null),
  date_trunc: simple([string, timestamp], timestamp, truncateTimestamp),
};
