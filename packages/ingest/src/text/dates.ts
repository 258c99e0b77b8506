import { DeltaError } from "@delta-kernel/kernel";
import { type ParsedTimestamp, parseTimestamp } from "@delta-kernel/kernel/toolkit";

/** A date or a time that was read. */
export interface Moment extends ParsedTimestamp {
  readonly hasTime: boolean;
}

/** One way to spell dates, with or without a time after them. */
export interface DateFormat {
  readonly pattern: string;
  /** Gives `undefined` for other text, for a day that does not exist, and for digits past microseconds. */
  parse(text: string): Moment | undefined;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;
const FRACTION = "(?:[.,](?<fraction>\\d{1,9}))?";
const HALF = "(?: ?(?<half>[AP]M))?";
const ZONE = "(?: ?(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?))?";
const ANY_TIME = `(?:(?:T|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)${FRACTION})?${HALF}${ZONE})?`;

/** Pattern letters, as Spark and SQL Server spell them, and what each matches. */
const FIELDS: readonly (readonly [RegExp, string])[] = [
  [/^y{3,4}$|^y$/i, "(?<year>\\d{4})"],
  [/^yy$/i, "(?<shortYear>\\d\\d)"],
  [/^M{3,4}$/, "(?<monthName>[a-z]{3,9})\\.?"],
  [/^MM?$/, "(?<month>\\d\\d?)"],
  [/^dd?$/i, "(?<day>\\d\\d?)"],
  [/^hh?$/i, "(?<hour>\\d\\d?)"],
  [/^mm?$/, "(?<minute>\\d\\d?)"],
  [/^ss?$/, "(?<second>\\d\\d?)"],
  [/^[.,][fS]+$/, FRACTION],
  [/^ ?(?:tt|a)$/, HALF],
  [/^ ?[zZXx]+$/, ZONE],
];
const TOKEN = /'[^']*'|[.,][fS]+| ?(?:tt|a|[zZXx]+)|([a-zA-Z])\1*|./gs;

/** Compiles a pattern such as `dd/MM/yyyy`. One without a time also takes any usual time after the date. */
export function dateFormat(pattern: string): DateFormat {
  const tokens = pattern.match(TOKEN) ?? [];
  const fields = tokens.map((token) => FIELDS.find(([letters]) => letters.test(token))?.[1]);
  // Numbers that touch, as in yyyyMMdd, can only be told apart by their width.
  const packed = (index: number): boolean =>
    [index - 1, index + 1].some((next) => /^\(\?<(?!monthName)/.test(fields[next] ?? ""));
  const parts = tokens.map(
    (token, index) =>
      (packed(index) ? fields[index]?.replace("\\d?", "\\d") : fields[index]) ?? literal(token, pattern),
  );
  const source = parts.join("");
  if (![/<year|<shortYear/, /<month/, /<day/].every((field) => field.test(source))) throw badPattern(pattern);
  try {
    const regex = new RegExp(`^${source}${source.includes("<hour>") ? "" : ANY_TIME}$`, "i");
    return { pattern, parse: (text) => momentOf(regex.exec(text)?.groups) };
  } catch {
    throw badPattern(pattern);
  }
}

function literal(token: string, pattern: string): string {
  if (token === "[") return "(?:";
  if (token === "]") return ")?";
  if (/^[a-zA-SU-Z]/.test(token)) throw badPattern(pattern);
  return token.replace(/^'|'$/g, "").replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function badPattern(pattern: string): DeltaError {
  const remedy =
    "Use yyyy, MM or MMM, and dd once each, then perhaps HH:mm:ss.fff, tt and zzz: for instance dd/MM/yyyy HH:mm.";
  return new DeltaError("INVALID_ARGUMENT", `"${pattern}" is not a date format.`, remedy);
}

function momentOf(fields: Partial<Record<string, string>> | undefined): Moment | undefined {
  if (!fields || /^\d{6}0*[1-9]/.test(fields.fraction ?? "")) return undefined;
  const { shortYear, monthName, half, minute = "0", second = "0", fraction = "0", zone = "" } = fields;
  const year = fields.year ?? String(Number(shortYear) + (Number(shortYear) < CENTURY_PIVOT ? 2000 : 1900));
  const month = monthName ? MONTHS.findIndex((name) => name.startsWith(monthName.toLowerCase())) + 1 : fields.month;
  const clock = Number(fields.hour ?? 0);
  if (year === "0000" || (half && clock > 12)) return undefined;
  const hour = half ? (clock % 12) + (/^p/i.test(half) ? 12 : 0) : clock;
  const [MM, dd, HH, mm, ss] = [month, fields.day, hour, minute, second].map((part) => String(part).padStart(2, "0"));
  const parsed = parseTimestamp(`${year}-${MM}-${dd}T${HH}:${mm}:${ss}.${fraction}${zone.toUpperCase()}`);
  return parsed && { ...parsed, hasTime: fields.hour !== undefined };
}

export const ISO_FORMAT = dateFormat("yyyy-MM-dd");

/** Spellings that can only mean one day. Dates with dots put the day first wherever they are used. */
export const CLEAR_FORMATS: readonly DateFormat[] = [
  ISO_FORMAT,
  ...["yyyy/MM/dd", "yyyy.MM.dd", "dd.MM.yyyy", "dd MMM yyyy", "dd-MMM-yyyy", "MMM dd[,] yyyy"].map(dateFormat),
];

/** Spellings that only a day above 12 tells apart, at the same positions in both lists. */
export const DAY_FIRST_FORMATS: readonly DateFormat[] = ["dd/MM/yyyy", "dd-MM-yyyy"].map(dateFormat);
export const MONTH_FIRST_FORMATS: readonly DateFormat[] = ["MM/dd/yyyy", "MM-dd-yyyy"].map(dateFormat);
