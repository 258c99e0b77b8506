import { DeltaError } from "../../errors/delta-error.js";
import { unknownFunction } from "../errors.js";
import { COLLECTION_FUNCTIONS } from "./collections.js";
import { CONDITIONAL_FUNCTIONS } from "./conditional.js";
import { DATE_ARITHMETIC_FUNCTIONS } from "./date-arithmetic.js";
import { DATE_CONVERSION_FUNCTIONS } from "./date-conversion.js";
import { DATE_PART_FUNCTIONS } from "./date-parts.js";
import type { FunctionDefinition } from "./definition.js";
import { ENCODING_FUNCTIONS } from "./encodings.js";
import { HASH_FUNCTIONS } from "./hashes.js";
import { MATH_FUNCTIONS } from "./math.js";
import { PATTERN_FUNCTIONS } from "./patterns.js";
import { ROUNDING_FUNCTIONS } from "./rounding.js";
import { SHORTHANDS } from "./shorthands.js";
import { STRING_FUNCTIONS } from "./strings.js";
import { VARIANT_FUNCTIONS } from "./variants.js";

const FUNCTIONS = new Map(
  [
    COLLECTION_FUNCTIONS,
    CONDITIONAL_FUNCTIONS,
    DATE_ARITHMETIC_FUNCTIONS,
    DATE_CONVERSION_FUNCTIONS,
    DATE_PART_FUNCTIONS,
    ENCODING_FUNCTIONS,
    HASH_FUNCTIONS,
    MATH_FUNCTIONS,
    PATTERN_FUNCTIONS,
    ROUNDING_FUNCTIONS,
    STRING_FUNCTIONS,
    VARIANT_FUNCTIONS,
  ].flatMap((table) => Object.entries(table)),
);

const ALIASES = new Map(
  Object.entries({
    cardinality: "size",
    ceiling: "ceil",
    char: "chr",
    char_length: "length",
    character_length: "length",
    curdate: "current_date",
    date_diff: "datediff",
    dateadd: "date_add",
    datepart: "date_part",
    dayofmonth: "day",
    lcase: "lower",
    len: "length",
    now: "current_timestamp",
    position: "locate",
    power: "pow",
    random: "rand",
    regexp: "rlike",
    regexp_like: "rlike",
    sha: "sha1",
    signum: "sign",
    substr: "substring",
    to_timestamp_ltz: "to_timestamp",
    to_unix_timestamp: "unix_timestamp",
    ucase: "upper",
  }),
);

/** The one name that a function has in a bound tree. */
export function canonicalName(name: string): string {
  return ALIASES.get(name) ?? name;
}

/** The name of every function that can be evaluated, in order. */
export function functionNames(): string[] {
  const shorthands = [...SHORTHANDS.keys()].map((key) => key.split("/")[0]);
  const names = new Set([...FUNCTIONS.keys(), ...ALIASES.keys(), ...shorthands]);
  return [...names].filter((name) => /^\w/.test(name)).sort();
}

export function definitionOf(name: string, argumentCount = 0): FunctionDefinition {
  const definition = FUNCTIONS.get(name);
  if (definition) return definition;
  const shorthand = [...SHORTHANDS.keys()].find((key) => key.startsWith(`${name}/`));
  if (!shorthand) throw unknownFunction(name, functionNames());
  const problem = `The function ${name} does not accept ${argumentCount} arguments.`;
  throw new DeltaError("TYPE_MISMATCH", problem, `It takes ${shorthand.split("/")[1]}.`);
}
