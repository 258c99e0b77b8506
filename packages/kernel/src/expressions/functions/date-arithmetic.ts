import { types } from "../../schema/types.js";
import { civilFromDays, daysFromCivil, daysInMonth, MICROS_PER_DAY } from "../../text/calendar.js";
import { dayOf } from "../casts/to-time.js";
import { invalidArgument, overflow, shown } from "../errors.js";
import { fixedUnitLength, microOfDay } from "./date-parts.js";
import { type FunctionDefinition, type FunctionTable, simple, TIMESTAMP } from "./definition.js";

const { date, integer, long, string, timestamp } = types;

const MONTHS_IN: Readonly<Record<string, number>> = { YEAR: 12, QUARTER: 3, MONTH: 1 };

function checkedDate(days: number, operation: string): number {
  if ((days | 0) !== days) throw overflow(operation, date);
  return days;
}

export function checkedTimestamp(micros: bigint, operation: string): bigint {
  if (BigInt.asIntN(64, micros) !== micros) throw overflow(operation, timestamp);
  return micros;
}

/** A day past the end of the new month becomes its last. */
function addMonths(days: number, count: number): number {
  const from = civilFromDays(days);
  const months = from.year * 12 + from.month - 1 + count;
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  return checkedDate(daysFromCivil(year, month, Math.min(from.day, daysInMonth(year, month))), "add_months");
}

function lastDay(days: number): number {
  const { year, month, day } = civilFromDays(days);
  return days - day + daysInMonth(year, month);
}

function unitLength(unit: string): bigint {
  const length = unit === "WEEK" ? 7n * MICROS_PER_DAY : fixedUnitLength(unit === "DAYOFYEAR" ? "DAY" : unit);
  if (length) return length;
  throw invalidArgument(`${shown(unit)} is not a unit of time.`, "Use one such as YEAR, DAY or SECOND.");
}

function timestampAdd([name, count, micros]: [string, bigint, bigint]): bigint {
  const unit = name.toUpperCase();
  const days = dayOf(micros);
  const shift = MONTHS_IN[unit]
    ? BigInt(addMonths(days, Number(count) * MONTHS_IN[unit]) - days) * MICROS_PER_DAY
    : count * unitLength(unit);
  return checkedTimestamp(micros + shift, "timestampadd");
}

function timestampDiff([name, start, end]: [string, bigint, bigint]): bigint {
  const unit = name.toUpperCase();
  if (!MONTHS_IN[unit]) return (end - start) / unitLength(unit);
  // With every month counted as 32 days, a division gives the whole months that have passed.
  const position = (micros: bigint): bigint => {
    const { year, month, day } = civilFromDays(dayOf(micros));
    return BigInt((year * 12 + month) * 32 + day) * MICROS_PER_DAY + BigInt(microOfDay(micros));
  };
  return (position(end) - position(start)) / (BigInt(32 * MONTHS_IN[unit]) * MICROS_PER_DAY);
}

function monthsBetween([end, start, roundOff = true]: [bigint, bigint, boolean?]): number {
  const [a, b] = [end, start].map((micros) => civilFromDays(dayOf(micros)));
  const months = (a.year - b.year) * 12 + a.month - b.month;
  if (a.day === b.day || [a, b].every(({ year, month, day }) => day === daysInMonth(year, month))) return months;
  const seconds = (a.day - b.day) * 86_400 + Math.floor(microOfDay(end) / 1e6) - Math.floor(microOfDay(start) / 1e6);
  const exact = months + seconds / (31 * 86_400);
  return roundOff ? Math.round(exact * 1e8) / 1e8 : exact;
}

function addingDays(name: string, sign: 1 | -1): FunctionDefinition {
  return simple([date, integer], date, ([days, count]: number[]) => checkedDate(days + sign * count, name));
}

export const DATE_ARITHMETIC_FUNCTIONS: FunctionTable = {
  date_add: addingDays("date_add", 1),
  date_sub: addingDays("date_sub", -1),
  datediff: simple([date, date], integer, ([end, start]: number[]) => (end - start) | 0),
  add_months: simple([date, integer], date, ([days, count]: number[]) => addMonths(days, count)),
  last_day: simple([date], date, ([days]: [number]) => checkedDate(lastDay(days), "last_day")),
  months_between: simple([timestamp, timestamp, types.boolean], types.double, monthsBetween, { optional: 1 }),
  timestampadd: simple([string, long, TIMESTAMP], 2, timestampAdd),
  timestampdiff: simple([string, timestamp, timestamp], long, timestampDiff),
};
