import { raise } from "../failure.js";
import type { FileLayout, StoredField } from "./layout.js";

const FIRST_GREGORIAN_DAY = -141_427;
const MICROS_PER_DAY = 86_400_000_000;
/** Before 1900, the old and the new Java classes disagree on the offsets of time zones too. */
const YEAR_1900 = -25_567 * MICROS_PER_DAY;
const UTC_ZONE = /^(Etc\/)?(UTC|UCT|GMT|Z|Zulu|Universal)?([+-]?0{1,2}(:?00)?)?$/;

/** Whether Spark wrote a column in the hybrid calendar, which is Julian before 1582-10-15. */
export function isLegacyCalendar({ spark }: FileLayout, { isInt96 }: StoredField): boolean {
  if (spark.version === undefined) return false;
  const [major, minor] = spark.version.split(".").map(Number);
  return major < 3 || (isInt96 && major === 3 && minor === 0) || (isInt96 ? "legacyINT96" : "legacyDateTime") in spark;
}

/** SQL for the days to add to a day of the hybrid calendar, so that it keeps its year, month and day. */
function shiftOf(day: string): string {
  const year = `((4 * (${day} + 719470) + 3) // 1461)`;
  return `CASE WHEN ${day} >= ${FIRST_GREGORIAN_DAY} THEN 0 ELSE 2 - ${year} // 100 + ${year} // 400 END`;
}

/** SQL for a legacy date in the proleptic calendar. */
export function rebasedDate(date: string): string {
  return `(${date} + CAST(${shiftOf(`(${date} - DATE '1970-01-01')`)} AS INTEGER))`;
}

/** SQL for legacy microseconds in the proleptic calendar. It fails for a value whose meaning needs old zone rules. */
export function rebasedMicros(micros: string, { spark }: FileLayout, file: string): string {
  const early =
    spark.timeZone && UTC_ZONE.test(spark.timeZone)
      ? `${micros} + (${shiftOf(`((${micros} + 1) // ${MICROS_PER_DAY} - 1)`)}) * ${MICROS_PER_DAY}`
      : raise(
          "LEGACY_CALENDAR",
          `The Parquet file ${file}, or another like it, holds timestamps before 1900 in Spark's legacy calendar.`,
          "Rewrite it with Spark 3.1 or later, with the rebase modes for writing set to CORRECTED.",
        );
  return `CASE WHEN ${micros} < ${YEAR_1900} THEN ${early} ELSE ${micros} END`;
}
