import { type DataType, type StringType, type StructField, types } from "../../schema/types.js";
import { nearestName } from "../../text/suggest.js";
import type { TokenCursor } from "./cursor.js";
import { quoteIfOdd } from "./quoting.js";
import { sparkTypeName } from "./type-printer.js";

const SIMPLE_TYPES = new Map<string, DataType>([
  ["BOOLEAN", types.boolean],
  ["TINYINT", types.byte],
  ["BYTE", types.byte],
  ["SMALLINT", types.short],
  ["SHORT", types.short],
  ["INT", types.integer],
  ["INTEGER", types.integer],
  ["BIGINT", types.long],
  ["LONG", types.long],
  ["FLOAT", types.float],
  ["REAL", types.float],
  ["DOUBLE", types.double],
  ["BINARY", types.binary],
  ["DATE", types.date],
  ["TIMESTAMP", types.timestamp],
  ["TIMESTAMP_LTZ", types.timestamp],
  ["TIMESTAMP_NTZ", types.timestampNtz],
  ["VARIANT", types.variant],
  ["VOID", types.void],
]);

const TYPE_NAMES = [...SIMPLE_TYPES.keys(), "STRING", "CHAR", "VARCHAR", "DECIMAL", "ARRAY", "MAP", "STRUCT"];

/** A type as it was declared. */
export interface DeclaredType {
  readonly type: DataType;
  /** As Spark spells it, with `char(n)` and `varchar(n)` where `type` has strings. */
  readonly spelling: string;
  readonly hasLength: boolean;
}

export function parseDeclaredType(cursor: TokenCursor): DeclaredType {
  const { offset } = cursor;
  if (cursor.peek().kind !== "word") throw cursor.unexpected("a type");
  const name = cursor.next().text.toUpperCase();
  switch (name) {
    case "STRING":
      return plain(cursor.accept("COLLATE") ? parseCollation(cursor) : types.string);
    case "CHAR":
    case "CHARACTER":
    case "VARCHAR":
      return parseLength(cursor, name === "VARCHAR" ? "varchar" : "char");
    case "DECIMAL":
    case "DEC":
    case "NUMERIC":
      return plain(parseDecimal(cursor, offset));
    case "ARRAY":
      return inAngles(cursor, parseArray);
    case "MAP":
      return inAngles(cursor, parseMap);
    case "STRUCT":
      return cursor.accept("<>") ? plain(types.struct([])) : inAngles(cursor, parseStruct);
  }
  const simple = SIMPLE_TYPES.get(name);
  if (simple) return plain(simple);
  const near = nearestName(name, TYPE_NAMES);
  const remedy = near ? `Did you mean ${near}?` : `Use one of ${TYPE_NAMES.join(", ")}.`;
  throw cursor.error(`${name} is not a type that a Delta table can hold.`, remedy, offset);
}

function plain(type: DataType): DeclaredType {
  return { type, spelling: sparkTypeName(type), hasLength: false };
}

/** The name after `COLLATE`. */
export function parseCollation(cursor: TokenCursor): StringType {
  const name = cursor.identifier();
  const upper = name.toUpperCase();
  if (upper === "UTF8_BINARY") return types.string;
  if (upper.startsWith("UTF8_")) return { kind: "string", collation: `spark.${upper}` };
  return { kind: "string", collation: `icu.${upper.startsWith("UNICODE") ? upper : name}` };
}

function parseLength(cursor: TokenCursor, name: string): DeclaredType {
  if (!cursor.accept("(")) throw cursor.error(`${name.toUpperCase()} needs a length.`, "Give one, or use STRING.");
  const { offset } = cursor;
  const length = cursor.integer();
  if (length < 0n || length >= 2n ** 31n) throw cursor.error("this length is out of range.", "Use STRING.", offset);
  cursor.expect(")");
  return { type: types.string, spelling: `${name}(${length})`, hasLength: true };
}

function parseDecimal(cursor: TokenCursor, offset: number): DataType {
  if (!cursor.at("(")) return types.decimal(10, 0);
  const [precision, scale = 0, extra] = cursor.parenthesized(() => Number(cursor.integer()));
  if (extra !== undefined || precision < 1 || precision > 38 || scale < 0 || scale > precision) {
    const remedy = "Use DECIMAL(precision, scale) with a precision of 1 to 38, and a scale of 0 up to the precision.";
    throw cursor.error("there is no such decimal type.", remedy, offset);
  }
  return types.decimal(precision, scale);
}

function inAngles(cursor: TokenCursor, rule: (cursor: TokenCursor) => DeclaredType): DeclaredType {
  cursor.expect("<");
  const declared = cursor.nested(() => rule(cursor));
  // In `x::ARRAY<INT>=y` the tokenizer has joined the closing angle to the next sign.
  if (cursor.at(">=")) cursor.seek(cursor.offset + 1);
  else cursor.expect(">");
  return declared;
}

function parseArray(cursor: TokenCursor): DeclaredType {
  const { type, spelling, hasLength } = parseDeclaredType(cursor);
  return { type: types.array(type), spelling: `array<${spelling}>`, hasLength };
}

function parseMap(cursor: TokenCursor): DeclaredType {
  const key = parseDeclaredType(cursor);
  cursor.expect(",");
  const value = parseDeclaredType(cursor);
  return {
    type: types.map(key.type, value.type),
    spelling: `map<${key.spelling},${value.spelling}>`,
    hasLength: key.hasLength || value.hasLength,
  };
}

function parseStruct(cursor: TokenCursor): DeclaredType {
  const members = cursor.at(">") ? [] : cursor.list(() => parseStructField(cursor));
  const spellings = members.map(({ field, declared }) => `${quoteIfOdd(field.name)}:${declared.spelling}`);
  return {
    type: types.struct(members.map(({ field }) => field)),
    spelling: `struct<${spellings.join(",")}>`,
    hasLength: members.some(({ declared }) => declared.hasLength),
  };
}

function parseStructField(cursor: TokenCursor): { field: StructField; declared: DeclaredType } {
  const name = cursor.identifier();
  cursor.accept(":");
  const declared = parseDeclaredType(cursor);
  const nullable = !cursor.accept("NOT", "NULL");
  const metadata = { ...(cursor.accept("COMMENT") && { comment: cursor.string() }) };
  return { field: types.field(name, declared.type, { nullable, metadata }), declared };
}
