import { DeltaError } from "../errors/delta-error.js";
import { expr, literalOf, type PlainValue } from "./builder.js";
import type { Expression } from "./expression.js";
import { isMarked } from "./origin.js";
import { SqlParser } from "./syntax/parser.js";

/** What may stand in a `${…}` of the {@link sql} tag. */
export type SqlParameter = PlainValue | Expression | readonly (PlainValue | Expression)[];

function operandOf(value: unknown): Expression {
  return isMarked(value) ? value : literalOf(value);
}

/**
 * An expression from Spark SQL text in which values stay values: nothing in a `${…}` is ever read as SQL. Another
 * expression nests as if in parentheses, and an array after `IN` is its list.
 *
 * @example
 * ```ts
 * const recent = sql`at >= ${new Date("2024-01-01")}`;
 * const filter = sql`${recent} AND ${sql.column("post code")} IN ${["N1", "N2"]}`;
 * ```
 */
export function sql(strings: TemplateStringsArray, ...values: readonly SqlParameter[]): Expression {
  if (!Array.isArray(strings)) {
    throw new DeltaError("INVALID_ARGUMENT", "sql is a template tag.", "Write sql`a > 1`, or call parseExpression.");
  }
  // JavaScript gives no text for a piece with an escape that it does not know.
  const pieces = strings.map((piece, index) => piece ?? strings.raw[index]);
  const parser = new SqlParser(pieces.join("?"));
  let offset = -1;
  values.forEach((value, index) => {
    offset += pieces[index].length + 1;
    parser.parameters.set(offset, Array.isArray(value) ? Array.from(value, operandOf) : operandOf(value));
  });
  const expression = parser.expression();
  parser.expectEnd();
  const [untaken] = parser.parameters.keys();
  if (untaken === undefined) return expression;
  throw parser.error(
    "a value stands inside quotes or a comment.",
    "Leave out the quotes: a value needs none.",
    untaken,
  );
}

/** A column whose name comes from a variable; with more names, a nested field. */
sql.column = (...path: readonly string[]): Expression => expr.column(...path);
