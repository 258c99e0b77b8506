import { DeltaError } from "../../errors/delta-error.js";
import { type ColumnPath, type DataType, type StructField, type StructType, types } from "../../schema/types.js";
import type { Expression } from "../expression.js";
import { marked } from "../origin.js";
import { walk } from "../tree.js";
import { parseColumnDefinition, parseTypedField } from "./column-definitions.js";
import { TokenCursor } from "./cursor.js";
import { parseDisjunction } from "./expression-grammar.js";
import { parseDeclaredType } from "./type-grammar.js";

/**
 * Reads expressions, types and column definitions out of a larger piece of Spark SQL.
 *
 * @example
 * ```ts
 * const parser = new SqlParser("SET total = price * 2");
 * parser.expect("SET");
 * const column = parser.path();
 * parser.expect("=");
 * const value = parser.expression();
 * parser.expectEnd();
 * ```
 */
export class SqlParser extends TokenCursor {
  /** @internal The values of the `sql` tag that are not yet taken, by the offset of their placeholder. */
  readonly parameters = new Map<number, Expression | readonly Expression[]>();

  /** Takes an expression, up to the first token that cannot continue it. */
  expression(): Expression {
    const expression = parseDisjunction(this);
    walk(expression);
    return marked(expression);
  }

  /** Takes an expression, and gives it with its text as written. */
  expressionWithText(): { expression: Expression; text: string } {
    const start = this.offset;
    const expression = this.expression();
    return { expression, text: this.text.slice(start, this.previousEnd) };
  }

  /** Takes a type. `CHAR(n)` and `VARCHAR(n)` give `string`. */
  dataType(): DataType {
    return parseDeclaredType(this).type;
  }

  /** Takes a type, and gives a nullable field whose metadata keeps any `CHAR` or `VARCHAR` length. */
  typedField(name: string): StructField {
    return parseTypedField(this, name);
  }

  /** Takes a column of `CREATE TABLE`. If its `name` is given, the text starts at the type. */
  columnDefinition(name: string = this.identifier()): StructField {
    return parseColumnDefinition(this, name);
  }

  /** @internal */
  acceptParameter(): Expression | undefined {
    const parameter = this.parameters.get(this.offset);
    if (parameter === undefined) return undefined;
    this.parameters.delete(this.next().start);
    return "kind" in parameter ? parameter : { kind: "call", name: "array", args: parameter };
  }

  /** @internal */
  acceptListParameter(): readonly Expression[] | undefined {
    const parameter = this.parameters.get(this.offset);
    if (parameter === undefined || "kind" in parameter) return undefined;
    this.parameters.delete(this.next().start);
    return parameter;
  }

  /** @internal A name, or a parameter that is a column. */
  names(): ColumnPath {
    const parameter = this.parameters.get(this.offset);
    if (parameter === undefined || !("kind" in parameter) || parameter.kind !== "column") return [this.identifier()];
    this.acceptParameter();
    return parameter.path;
  }
}

/** Runs a rule that must use up the whole text. */
function parseAll<T>(text: string, rule: (parser: SqlParser) => T): T {
  if (typeof text !== "string") {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `SQL text is needed, and this is of type ${typeof text}.`,
      "Pass a string.",
    );
  }
  const parser = new SqlParser(text);
  const result = rule(parser);
  parser.expectEnd();
  return result;
}

/** Parses Spark SQL expression text. Never build that text from users' input: use the `sql` tag. */
export function parseExpression(text: string): Expression {
  return parseAll(text, (parser) => parser.expression());
}

/** An expression as it is, or parsed from its text. */
export function toExpression(input: string | Expression): Expression {
  if (typeof input === "string") return parseExpression(input);
  walk(input);
  return marked(input);
}

/** Parses a type such as `DECIMAL(10, 2)` or `ARRAY<STRUCT<a: INT>>`. */
export function parseType(text: string): DataType {
  return parseAll(text, (parser) => parser.dataType());
}

/** Parses a column list such as `id BIGINT NOT NULL, city STRING`, into fields with the metadata that Spark writes. */
export function parseColumns(text: string): StructType {
  return parseAll(text, (parser) => types.struct(parser.list(() => parser.columnDefinition())));
}

/** Parses names joined by dots, such as ``address.`post code` ``. */
export function parseColumnPath(text: string): ColumnPath {
  return parseAll(text, (parser) => parser.path());
}
