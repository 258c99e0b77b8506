import type { JsonObject, JsonValue } from "../../json/value.js";
import {
  CHAR_TYPE_KEY,
  DEFAULT_KEY,
  GENERATION_KEY,
  IDENTITY_START_KEY,
  IDENTITY_STEP_KEY,
} from "../../schema/metadata-keys.js";
import { type StructField, type StructType, types } from "../../schema/types.js";
import type { SqlParser } from "./parser.js";
import { quoteIdentifier, quoteString } from "./quoting.js";
import { parseDeclaredType } from "./type-grammar.js";
import { printType } from "./type-printer.js";

const EXPLICIT_KEY = "delta.identity.allowExplicitInsert";

export function parseTypedField(parser: SqlParser, name: string): StructField {
  const { type, spelling, hasLength } = parseDeclaredType(parser);
  return types.field(name, type, { metadata: hasLength ? { [CHAR_TYPE_KEY]: spelling } : {} });
}

/** What follows a column's name: its type, then its options in any order. */
export function parseColumnDefinition(parser: SqlParser, name: string): StructField {
  parser.accept(":");
  let field = parseTypedField(parser, name);
  const given = new Set<string>();
  for (;;) {
    const { offset } = parser;
    const option = parser.keyword();
    if (parser.accept("NOT", "NULL")) field = { ...field, nullable: false };
    else if (!parser.accept("NULL")) {
      const metadata = acceptOption(parser);
      if (!metadata) return field;
      field = { ...field, metadata: { ...field.metadata, ...metadata } };
    }
    const subject = option === "COMMENT" ? "comment" : option === "NOT" || option === "NULL" ? "nullability" : "value";
    if (given.has(subject)) {
      throw parser.error(`the ${subject} of column ${name} is declared twice.`, "Keep one declaration.", offset);
    }
    given.add(subject);
  }
}

function acceptOption(parser: SqlParser): JsonObject | undefined {
  if (parser.accept("COMMENT")) return { comment: parser.string() };
  if (parser.accept("DEFAULT")) return { [DEFAULT_KEY]: parser.expressionWithText().text };
  if (!parser.accept("GENERATED")) return undefined;
  if (parser.accept("BY")) {
    parser.expect("DEFAULT", "AS", "IDENTITY");
    return parseIdentity(parser, true);
  }
  parser.expect("ALWAYS", "AS");
  if (parser.accept("IDENTITY")) return parseIdentity(parser, false);
  parser.expect("(");
  const { text } = parser.expressionWithText();
  parser.expect(")");
  return { [GENERATION_KEY]: text };
}

function parseIdentity(parser: SqlParser, allowExplicitInsert: boolean): JsonObject {
  const metadata: Record<string, JsonValue> = {
    [IDENTITY_START_KEY]: 1,
    [IDENTITY_STEP_KEY]: 1,
    [EXPLICIT_KEY]: allowExplicitInsert,
  };
  if (!parser.accept("(")) return metadata;
  while (!parser.accept(")")) {
    const key = parser.accept("START", "WITH")
      ? IDENTITY_START_KEY
      : parser.accept("INCREMENT", "BY")
        ? IDENTITY_STEP_KEY
        : undefined;
    if (!key) throw parser.unexpected('START WITH, INCREMENT BY or ")"');
    const { offset } = parser;
    const value = parser.integer();
    if (BigInt.asIntN(64, value) !== value || (key === IDENTITY_STEP_KEY && value === 0n)) {
      throw parser.error(`an identity cannot use ${value} here.`, "Use a BIGINT, and a step other than 0.", offset);
    }
    metadata[key] = Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  return metadata;
}

/** A column as it is written in `CREATE TABLE`. */
export function printColumnDefinition({ name, type, nullable, metadata }: StructField): string {
  const declared = metadata[CHAR_TYPE_KEY];
  const parts = [quoteIdentifier(name), typeof declared === "string" ? upperIfFlat(declared) : printType(type)];
  if (!nullable) parts.push("NOT NULL");
  if (metadata[GENERATION_KEY] !== undefined) parts.push(`GENERATED ALWAYS AS (${metadata[GENERATION_KEY]})`);
  if (metadata[IDENTITY_START_KEY] !== undefined) {
    parts.push(`GENERATED ${metadata[EXPLICIT_KEY] ? "BY DEFAULT" : "ALWAYS"} AS IDENTITY`);
    parts.push(`(START WITH ${metadata[IDENTITY_START_KEY]} INCREMENT BY ${metadata[IDENTITY_STEP_KEY] ?? 1})`);
  }
  if (metadata[DEFAULT_KEY] !== undefined) parts.push(`DEFAULT ${metadata[DEFAULT_KEY]}`);
  if (typeof metadata.comment === "string") parts.push(`COMMENT ${quoteString(metadata.comment)}`);
  return parts.join(" ");
}

/** A struct's spelling holds field names, whose case must stay. */
function upperIfFlat(spelling: string): string {
  return spelling.includes("struct<") ? spelling : spelling.toUpperCase();
}

/** A schema as the column list of `CREATE TABLE`. */
export function printColumns(schema: StructType): string {
  return schema.fields.map(printColumnDefinition).join(", ");
}
