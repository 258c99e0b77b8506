import { DeltaError, types } from "@delta-kernel/kernel";
import { expr, printExpression } from "@delta-kernel/kernel/expressions";

/** A value for a `:name` in a query. It has the type that the `sql` tag gives it. */
export type QueryParameter = null | boolean | number | bigint | string | Date | Uint8Array;

/** Strings, quoted names and comments, which are passed over, or else a `:name` that is no cast, type or path. */
const MARKER = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|--[^\n]*|\/\*.*?\*\/|(?<![\w:)\]`]):([A-Za-z_]\w*)/gs;

/**
 * Writes values into a query, because Delta's parser drops the parameters that Spark Connect would bind. A string is
 * written as hexadecimal bytes, so none of its characters can be read as SQL, wherever its marker stands.
 */
export function withParameters(text: string, values: Readonly<Record<string, QueryParameter>>): string {
  return text.replace(MARKER, (whole, name: string | undefined) =>
    name !== undefined && Object.hasOwn(values, name) ? literalOf(values[name]) : whole,
  );
}

function literalOf(value: QueryParameter): string {
  if (typeof value === "string") {
    return printExpression(expr.cast(expr.literal(new TextEncoder().encode(value)), types.string));
  }
  const isScalar = typeof value !== "object" || value === null || value instanceof Date || value instanceof Uint8Array;
  if (!isScalar || value === undefined) {
    const remedy = "Give null, a boolean, a number, a bigint, a string, a Date or a Uint8Array.";
    throw new DeltaError("INVALID_ARGUMENT", "A query parameter is not a single value.", remedy);
  }
  const literal = printExpression(expr.literal(value));
  // After a minus, another would start a comment.
  return literal.startsWith("-") ? `(${literal})` : literal;
}
