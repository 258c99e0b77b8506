import { decodeUtf8, floorDiv, MICROS_PER_DAY } from "@delta-kernel/kernel/toolkit";
import type { Vector } from "@delta-kernel/kernel/vectors";
import { legacyTimestamps } from "../errors.js";
import type { FileMetadata } from "../format/metadata.js";

/** Marks values that Spark wrote in the hybrid calendar, which is Julian before 1582-10-15. */
export interface LegacyCalendar {
  /** The writer's time zone, if it recorded one. */
  readonly zone: string | undefined;
}

const FIRST_GREGORIAN_DAY = -141_427;
/** Before 1900, the old and the new Java classes disagree on the offsets of time zones too. */
const YEAR_1900 = -25_567n * MICROS_PER_DAY;
const UTC_ZONE = /^(Etc\/)?(UTC|UCT|GMT|Z|Zulu|Universal)?([+-]?0{1,2}(:?00)?)?$/;

/** Tells from the footer, as Spark does, whether dates and timestamps, or INT96 ones, are in the hybrid calendar. */
export function legacyCalendarOf(metadata: FileMetadata, isInt96: boolean): LegacyCalendar | undefined {
  const entry = (name: string): string | undefined => {
    const found = metadata.keyValues?.find(({ key }) => key === `org.apache.spark.${name}`);
    return found && decodeUtf8(found.value ?? new Uint8Array());
  };
  const version = entry("version");
  if (version === undefined) return undefined;
  const [major, minor] = version.split(".").map(Number);
  const isOld = major < 3 || (isInt96 && major === 3 && minor === 0);
  const isMarked = entry(isInt96 ? "legacyINT96" : "legacyDateTime") !== undefined;
  return isOld || isMarked ? { zone: entry("timeZone") } : undefined;
}

/** The day whose proleptic Gregorian date is the Julian date of `day`. */
function gregorianDay(day: number): number {
  if (day >= FIRST_GREGORIAN_DAY) return day;
  // Counting years from 1 March of the Julian year 0 puts each leap day at the end of its year.
  const year = Math.floor((4 * (day + 719_470) + 3) / 1461);
  return day + 2 - Math.floor(year / 100) + Math.floor(year / 400);
}

function gregorianMicros(micros: bigint): bigint {
  const day = Number(floorDiv(micros, MICROS_PER_DAY));
  return micros + BigInt(gregorianDay(day) - day) * MICROS_PER_DAY;
}

/** Converts newly decoded dates or timestamps in place. */
export function rebase(url: string, vector: Vector, { zone }: LegacyCalendar): void {
  if (vector.layout === "number") {
    for (let row = 0; row < vector.length; row++) vector.values[row] = gregorianDay(vector.values[row]);
  } else if (vector.layout === "bigint") {
    const isUtc = Boolean(zone && UTC_ZONE.test(zone));
    for (let row = 0; row < vector.length; row++) {
      if (vector.values[row] >= YEAR_1900 || vector.validity?.[row] === 0) continue;
      if (!isUtc) throw legacyTimestamps(url, zone);
      vector.values[row] = gregorianMicros(vector.values[row]);
    }
  }
}
