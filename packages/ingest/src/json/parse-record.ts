import { isDeltaError } from "@delta-kernel/kernel";
import { type ExactJson, parseJsonExact } from "@delta-kernel/kernel/toolkit";
import { type Fault, flag, malformed } from "../errors.js";
import { MAX_NESTING } from "../options.js";

/** Matches strings, to pass over them, and then what other programs write though JSON forbids it. */
const NEARLY_JSON = /("[^"\\]*(?:\\.[^"\\]*)*")|(NaN|-?Infinity)|,(?=\s*[}\]])|\/\/[^\r\n]*/g;

/** A record's fields, or what is wrong with its text. */
export function parseRecord(text: string): Map<string, ExactJson> | Fault {
  const strict = parse(text);
  const json = isFault(strict)
    ? parse(text.replace(NEARLY_JSON, (_, string, special) => string ?? (special ? `"${special}"` : "")))
    : strict;
  if (isFault(json)) return strict as Fault;
  if (!(json instanceof Map))
    return malformed("the record is not a JSON object", `Give each record as an object, or check ${flag("format")}.`);
  return depthOf(json) > MAX_NESTING ? tooDeep() : json;
}

function parse(text: string): ExactJson | Fault {
  try {
    return parseJsonExact(text);
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    return error.code === "LIMIT_EXCEEDED"
      ? tooDeep()
      : malformed(error.problem.replace(/^E/, "e").replace(/ of the JSON\.$/, " of the record"));
  }
}

function tooDeep(): Fault {
  return {
    code: "LIMIT_EXCEEDED",
    problem: `the record nests deeper than ${MAX_NESTING} levels`,
    remedy: "Flatten it.",
  };
}

function depthOf(json: ExactJson): number {
  if (!(json instanceof Map || Array.isArray(json))) return 0;
  let deepest = 0;
  for (const child of json.values()) deepest = Math.max(deepest, depthOf(child));
  return deepest + 1;
}

/** Tells a fault from JSON and from values. */
export function isFault(value: unknown): value is Fault {
  return typeof value === "object" && value !== null && "remedy" in value;
}
