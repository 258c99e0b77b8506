import { DeltaError } from "../errors/delta-error.js";

/** How deep an expression or a type may nest. A flat chain of `AND` or `OR`, or an `IN` list, is one level. */
export const MAX_EXPRESSION_DEPTH = 256;

/** How many nodes an expression may have, counting a shared part once for each use. */
export const MAX_EXPRESSION_NODES = 5_000_000;

export function nestedTooDeeply(): DeltaError {
  return new DeltaError(
    "LIMIT_EXCEEDED",
    `The expression nests more than ${MAX_EXPRESSION_DEPTH} levels deep.`,
    "Flatten it: chains of AND or OR, and IN lists, may be of any length.",
  );
}

export function tooManyNodes(): DeltaError {
  return new DeltaError(
    "LIMIT_EXCEEDED",
    `The expression has more than ${MAX_EXPRESSION_NODES} parts.`,
    "Split it, or put its values in a table and merge with that.",
  );
}
