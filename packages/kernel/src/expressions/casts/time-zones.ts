import { floorDiv, MICROS_PER_DAY } from "../../text/calendar.js";

/** A zone's offset from UTC at an instant, both in microseconds. */
export type TimeZone = (instant: bigint) => bigint;

const OFFSET = /^(?:UTC|GMT|UT)?([+-])(?:(\d\d?)(?::(\d\d?)(?::(\d\d))?)?|(\d\d)(\d\d)(\d\d)?)$/;
const LAST_MILLISECOND = 8.64e15;
const regions = new Map<string, TimeZone>();

function fixedOffset(name: string): bigint | undefined {
  if (["Z", "UTC", "GMT", "UT"].includes(name)) return 0n;
  const match = OFFSET.exec(name);
  if (!match) return undefined;
  const [hours, minutes, seconds] = (match[2] ? match.slice(2, 5) : match.slice(5)).map((part) => Number(part ?? 0));
  const total = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > 18 * 3600) return undefined;
  return BigInt(match[1] === "-" ? -total : total) * 1_000_000n;
}

/** The zone of an offset such as `+02:00`, or of a region such as `Europe/Paris`. */
export function timeZoneOf(name: string): TimeZone | undefined {
  const offset = fixedOffset(name);
  if (offset !== undefined) return () => offset;
  if (!/^[A-Z]/.test(name)) return undefined;
  const zone = regions.get(name.toLowerCase()) ?? regionOf(name);
  if (zone) regions.set(name.toLowerCase(), zone);
  return zone;
}

function regionOf(timeZone: string): TimeZone | undefined {
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return (instant) => {
      const time = Math.max(-LAST_MILLISECOND, Math.min(LAST_MILLISECOND, Number(floorDiv(instant, 1000n))));
      const text = format.format(time);
      return fixedOffset(text.slice(text.indexOf("GMT"))) ?? 0n;
    };
  } catch {
    return undefined;
  }
}

/** The instant of a wall-clock time. As in Java, a time that is repeated or skipped takes the earlier offset. */
export function instantIn(zone: TimeZone, local: bigint): bigint {
  const before = zone(local - MICROS_PER_DAY);
  const after = zone(local + MICROS_PER_DAY);
  const useAfter = before !== after && zone(local - before) !== before && zone(local - after) === after;
  return local - (useAfter ? after : before);
}
