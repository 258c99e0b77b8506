import { type DataType, type StructField, types } from "@delta-kernel/kernel";
import type { SqlParser } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";

/** Each type, given the numbers in its parentheses. T-SQL's `TINYINT` goes up to 255, and its `FLOAT` has 64 bits. */
const TYPES: Readonly<Record<string, DataType | ((sizes: readonly number[]) => DataType)>> = {
  BIT: types.boolean,
  TINYINT: types.short,
  SMALLINT: types.short,
  INT: types.integer,
  INTEGER: types.integer,
  BIGINT: types.long,
  REAL: types.float,
  FLOAT: ([bits = 53]) => (bits <= 24 ? types.float : types.double),
  DOUBLE: types.double,
  DECIMAL: ([precision = 18, scale = 0]) => types.decimal(precision, scale),
  NUMERIC: ([precision = 18, scale = 0]) => types.decimal(precision, scale),
  MONEY: types.decimal(19, 4),
  SMALLMONEY: types.decimal(10, 4),
  CHAR: types.string,
  NCHAR: types.string,
  VARCHAR: types.string,
  NVARCHAR: types.string,
  TEXT: types.string,
  NTEXT: types.string,
  UNIQUEIDENTIFIER: types.string,
  TIME: types.string,
  BINARY: types.binary,
  VARBINARY: types.binary,
  DATE: types.date,
  DATETIME: types.timestampNtz,
  DATETIME2: types.timestampNtz,
  SMALLDATETIME: types.timestampNtz,
  DATETIMEOFFSET: types.timestamp,
};

/** Whether a word is the name of a T-SQL type. */
export function isTransactType(word: string): boolean {
  return Object.hasOwn(TYPES, word.toUpperCase());
}

/** Takes a T-SQL type. Lengths of strings are not enforced, since no value is ever cut. */
export function parseTransactType(parser: SqlParser): DataType {
  const { offset } = parser;
  const name = parser.identifier().toUpperCase();
  if (!isTransactType(name)) {
    throw parser.error(
      `T-SQL has no type ${name} that can be read here.`,
      `${didYouMean(name, Object.keys(TYPES))}External data takes T-SQL's type names.`,
      offset,
    );
  }
  if (name === "DOUBLE") parser.accept("PRECISION");
  const sizes = parser.at("(") ? parser.parenthesized(() => (parser.accept("MAX") ? 0 : Number(parser.integer()))) : [];
  const rule = TYPES[name];
  const type = typeof rule === "function" ? rule(sizes) : rule;
  if (
    type.kind === "decimal" &&
    !(type.precision >= 1 && type.precision <= 38 && type.scale >= 0 && type.scale <= type.precision)
  ) {
    throw parser.error("a decimal has 1 to 38 digits, and no more after the point.", "Correct its sizes.", offset);
  }
  return type;
}

/** Takes what follows a column's name: its type, and a collation and nullability, which have no effect. */
export function parseTransactColumn(parser: SqlParser, name: string): StructField {
  const type = parseTransactType(parser);
  if (parser.accept("COLLATE")) parser.identifier();
  if (!parser.accept("NOT", "NULL")) parser.accept("NULL");
  return types.field(name, type);
}
