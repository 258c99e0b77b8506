import { type DataType, types } from "../../schema/types.js";
import { floorDiv } from "../../text/calendar.js";
import type { Value } from "../../vectors/vector.js";
import { castFunction } from "../casts/cast.js";
import { validDate, validTime } from "../casts/time-text.js";
import { instantIn, type TimeZone, timeZoneOf } from "../casts/time-zones.js";
import { dayOf } from "../casts/to-time.js";
import { castFailed, invalidArgument, shown } from "../errors.js";
import { isNumeric } from "../type-classes.js";
import { checkedTimestamp } from "./date-arithmetic.js";
import { compileDateParser, compileDatePrinter } from "./date-patterns.js";
import {
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
  orNull,
  type Parameter,
  prepared,
  rememberLast,
  simple,
} from "./definition.js";

const { date, integer, long, string, timestamp, timestampNtz } = types;
const DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss";
const TEXT_OR_TIME: Parameter = [string, date, timestamp, timestampNtz];

function nowOf({ environment }: CallSite): bigint {
  return BigInt(Math.floor(environment.now())) * 1000n;
}

function clock(result: DataType, finish: (micros: bigint) => Value = (micros) => micros): FunctionDefinition {
  return prepared([], result, (site) => () => finish(nowOf(site)));
}

/** A function of text and its pattern. A value that is already a date or a time needs no pattern. */
function parsing(result: DataType, finish: (micros: bigint) => Value, optional = 0): FunctionDefinition {
  return prepared(
    [TEXT_OR_TIME, string],
    result,
    (site) => {
      const from = site.args[0]?.type;
      if (!from) return () => finish(nowOf(site));
      const toTimestamp = castFunction(from, timestamp);
      if (from.kind !== "string") return ([value]: [Value]) => finish(toTimestamp(value) as bigint);
      const parserOf = rememberLast((pattern) => compileDateParser(pattern, result.kind !== "timestamp_ntz"));
      return ([text, pattern = DEFAULT_PATTERN]: string[]) => {
        const micros = parserOf(pattern)(text);
        if (micros === undefined) throw castFailed(text, string, result.kind === "long" ? timestamp : result);
        return finish(checkedTimestamp(micros, site.name));
      };
    },
    { optional },
  );
}

function printing(parameter: DataType, microsPerUnit: bigint, optional: number): FunctionDefinition {
  return prepared(
    [parameter, string],
    string,
    ({ name }) => {
      const printerOf = rememberLast(compileDatePrinter);
      return ([value, pattern = DEFAULT_PATTERN]: [bigint, string?]) =>
        printerOf(pattern)(checkedTimestamp(value * microsPerUnit, name));
    },
    { optional },
  );
}

function shifting(shift: (zone: TimeZone, micros: bigint) => bigint): FunctionDefinition {
  return prepared([timestamp, string], timestamp, ({ name }) => {
    const zoneOf = rememberLast(timeZoneOf);
    return ([micros, zoneName]: [bigint, string]) => {
      const zone = zoneOf(zoneName);
      if (zone) return checkedTimestamp(shift(zone, micros), name);
      throw invalidArgument(`${shown(zoneName)} is not a time zone.`, "Use one like 'Europe/Paris' or '+02:00'.");
    };
  });
}

function makeDate([year, month, day]: number[]): number {
  const days = validDate(year, month, day);
  if (days !== undefined) return days;
  throw invalidArgument(`There is no date ${year}-${month}-${day}.`, "Correct the year, month or day.");
}

function makeTimestamp([year, month, day, hour, minute, micros]: [
  number,
  number,
  number,
  number,
  number,
  bigint,
]): bigint {
  const start = validTime(makeDate([year, month, day]), hour, minute, 0);
  if (start !== undefined && micros >= 0n && micros <= 60_000_000n)
    return checkedTimestamp(start + micros, "make_timestamp");
  throw invalidArgument(`There is no time ${hour}:${minute}:${Number(micros) / 1e6}.`, "Correct the time of day.");
}

const sinceEpoch = (unit: bigint): FunctionDefinition =>
  simple([timestamp], long, ([micros]: [bigint]) => floorDiv(micros, unit));

const fromEpoch = (unit: bigint): FunctionDefinition =>
  simple([long], timestamp, ([count]: [bigint]) => checkedTimestamp(count * unit, `${count} units since 1970`));

const fromSeconds: FunctionDefinition = {
  usage: "a number",
  resolve: ([seconds, extra]) =>
    seconds && !extra && isNumeric(seconds.type) ? { parameters: [seconds.type], result: timestamp } : undefined,
  implement({ args }) {
    const cast = castFunction(args[0].type, timestamp);
    return ([seconds]: [number | bigint]) => (Number.isFinite(Number(seconds)) ? cast(seconds) : null);
  },
};

const toTimestamp = parsing(timestamp, (micros) => micros);

export const DATE_CONVERSION_FUNCTIONS: FunctionTable = {
  current_timestamp: clock(timestamp),
  localtimestamp: clock(timestampNtz),
  current_date: clock(date, dayOf),
  to_date: parsing(date, dayOf),
  to_timestamp: toTimestamp,
  try_to_timestamp: orNull(toTimestamp),
  to_timestamp_ntz: parsing(timestampNtz, (micros) => micros),
  unix_timestamp: parsing(long, (micros) => micros / 1_000_000n, 2),
  date_format: printing(timestamp, 1n, 0),
  from_unixtime: printing(long, 1_000_000n, 1),
  from_utc_timestamp: shifting((zone, micros) => micros + zone(micros)),
  to_utc_timestamp: shifting(instantIn),
  make_date: simple([integer, integer, integer], date, makeDate),
  make_timestamp: simple([integer, integer, integer, integer, integer, types.decimal(16, 6)], timestamp, makeTimestamp),
  unix_date: simple([date], integer, ([days]: [number]) => days),
  date_from_unix_date: simple([integer], date, ([days]: [number]) => days),
  unix_seconds: sinceEpoch(1_000_000n),
  unix_millis: sinceEpoch(1000n),
  unix_micros: sinceEpoch(1n),
  timestamp_seconds: fromSeconds,
  timestamp_millis: fromEpoch(1000n),
  timestamp_micros: fromEpoch(1n),
};
