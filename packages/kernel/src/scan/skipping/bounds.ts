import { isJsonObject } from "../../json/parse.js";
import { TYPE_CHANGES_KEY } from "../../schema/metadata-keys.js";
import type { StructField } from "../../schema/types.js";
import type { Value } from "../../vectors/vector.js";

/** Moves a recorded bound outwards, by as much as writers are known to be off. Null means that it says nothing. */
export interface Slack {
  lower(min: Value): Value;
  upper(max: Value): Value;
  /** Whether a minimum that equals the maximum proves that all values are that one. */
  readonly isExact: boolean;
}

const EXACT: Slack = { lower: (min) => min, upper: (max) => max, isExact: true };

const MILLISECOND = 1000n;
const MINUTE = 60_000_000n;
/** Until 1972 some time zones had offsets with seconds, which Spark leaves out of the text of a bound. */
const OFFSETS_IN_MINUTES_SINCE = 64_000_000_000_000n;

/** Bounds are cut to milliseconds. */
const TIMESTAMPS: Slack = {
  lower: (min) => ((min as bigint) < OFFSETS_IN_MINUTES_SINCE ? (min as bigint) - MINUTE : min),
  upper: (max) => (max as bigint) + ((max as bigint) < OFFSETS_IN_MINUTES_SINCE ? MINUTE : MILLISECOND - 1n),
  isExact: false,
};

const roundingOf = (unscaled: bigint): bigint => (unscaled < 0n ? -unscaled : unscaled) / 10n ** 14n;

/** Some writers take bounds through a double. */
const DECIMALS: Slack = {
  lower: (min) => (min as bigint) - roundingOf(min as bigint),
  upper: (max) => (max as bigint) + roundingOf(max as bigint),
  isExact: true,
};

/** Old Parquet writers let one NaN become the minimum; others leave NaN out of the maximum. */
const FLOATS: Slack = { lower: (min) => (Number.isNaN(min) ? null : min), upper: (max) => max, isExact: false };

/** A bound of `0.1` may have been written of a float, and then stands for 0.10000000149. */
const WIDENED_FLOATS: Slack = {
  lower: (min) => FLOATS.lower(Math.min(min as number, Math.fround(min as number))),
  upper: (max) => Math.max(max as number, Math.fround(max as number)),
  isExact: false,
};

/**
 * A maximum may be a prefix of the real one. Old versions of Spark end such a prefix in U+FFFD, which emoji exceed.
 * The result is a prefix: any string that starts with it may be in the file.
 */
const STRINGS: Slack = { lower: (min) => min, upper: (max) => (max as string).replace(/\uFFFD$/, ""), isExact: false };

/** How far a column's bounds can be trusted. */
export function slackOf({ type, metadata }: StructField): Slack {
  switch (type.kind) {
    case "timestamp":
    case "timestamp_ntz":
      return TIMESTAMPS;
    case "decimal":
      return DECIMALS;
    case "string":
      return STRINGS;
    case "float":
      return FLOATS;
    case "double": {
      const changes = metadata[TYPE_CHANGES_KEY];
      const wasFloat =
        Array.isArray(changes) && changes.some((change) => isJsonObject(change) && change.fromType === "float");
      return wasFloat ? WIDENED_FLOATS : FLOATS;
    }
    default:
      return EXACT;
  }
}
