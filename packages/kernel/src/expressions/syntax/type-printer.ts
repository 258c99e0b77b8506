import type { DataType, StringType, StructField } from "../../schema/types.js";
import { quoteIdentifier, quoteIfOdd, quoteString } from "./quoting.js";

const SQL_NAMES: Partial<Record<DataType["kind"], string>> = {
  byte: "tinyint",
  short: "smallint",
  integer: "int",
  long: "bigint",
};

/** A collation without its provider and version: `icu.de_DE.75.1` is `de_DE`. */
export function collationName({ collation }: StringType): string {
  if (collation === undefined) return "UTF8_BINARY";
  return collation.split(".")[1] ?? collation;
}

/** A type as Spark's `DESCRIBE` shows it, such as `bigint` or `struct<a:int>`. */
export function sparkTypeName(type: DataType): string {
  switch (type.kind) {
    case "string":
      return type.collation === undefined ? "string" : `string collate ${collationName(type)}`;
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "array":
      return `array<${sparkTypeName(type.element)}>`;
    case "map":
      return `map<${sparkTypeName(type.key)},${sparkTypeName(type.value)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${quoteIfOdd(field.name)}:${sparkTypeName(field.type)}`).join(",")}>`;
    default:
      return SQL_NAMES[type.kind] ?? type.kind;
  }
}

/** A type as Spark SQL text, such as `BIGINT` or `STRUCT<a: INT NOT NULL>`. */
export function printType(type: DataType): string {
  switch (type.kind) {
    case "string":
      return type.collation === undefined ? "STRING" : `STRING COLLATE ${quoteIfOdd(collationName(type))}`;
    case "array":
      return `ARRAY<${printType(type.element)}>`;
    case "map":
      return `MAP<${printType(type.key)}, ${printType(type.value)}>`;
    case "struct":
      return `STRUCT<${type.fields.map(printStructField).join(", ")}>`;
    default:
      return sparkTypeName(type).toUpperCase();
  }
}

function printStructField({ name, type, nullable, metadata }: StructField): string {
  const comment = typeof metadata.comment === "string" ? ` COMMENT ${quoteString(metadata.comment)}` : "";
  return `${quoteIdentifier(name)}: ${printType(type)}${nullable ? "" : " NOT NULL"}${comment}`;
}
