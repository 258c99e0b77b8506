import type { DataType, DecimalType } from "../../schema/types.js";
import { formatDate, formatTimestamp } from "../../text/datetime.js";
import { formatDecimal } from "../../text/decimal.js";
import { formatDouble, formatFloat } from "../../text/float.js";
import { valueToJson } from "../../vectors/print.js";
import type { Value } from "../../vectors/vector.js";
import { formatHex } from "../casts/hex.js";
import { quoteString } from "./quoting.js";
import { printType } from "./type-printer.js";

const INTEGER_SUFFIXES = { byte: "Y", short: "S", integer: "", long: "L" } as const;

function cast(text: string, type: DataType): string {
  return `CAST(${text} AS ${printType(nullable(type))})`;
}

/** Spark refuses to cast a field that may be null to one that is `NOT NULL`. */
function nullable(type: DataType): DataType {
  if (type.kind === "array") return { ...type, element: nullable(type.element) };
  if (type.kind === "map") return { ...type, key: nullable(type.key), value: nullable(type.value) };
  if (type.kind !== "struct") return type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: nullable(field.type), nullable: true })) };
}

/** A constant as Spark SQL text that has the same value and the same type. */
export function printLiteral(value: Value, type: DataType): string {
  if (value === null || type.kind === "void") return type.kind === "void" ? "NULL" : cast("NULL", type);
  switch (type.kind) {
    case "boolean":
      return value ? "TRUE" : "FALSE";
    case "byte":
    case "short":
    case "integer":
    case "long":
      return `${value}${INTEGER_SUFFIXES[type.kind]}`;
    case "float":
    case "double":
      return printFloating(value as number, type);
    case "decimal":
      return printDecimal(value as bigint, type);
    case "string":
      return type.collation ? cast(quoteString(value as string), type) : quoteString(value as string);
    case "binary":
      return `X'${formatHex(value as Uint8Array)}'`;
    case "date":
      return `DATE '${formatDate(value as number)}'`;
    case "timestamp":
      return `TIMESTAMP '${formatTimestamp(value as bigint, { separator: " ", suffix: "Z" })}'`;
    case "timestamp_ntz":
      return `TIMESTAMP_NTZ '${formatTimestamp(value as bigint, { separator: " " })}'`;
    case "variant":
      return `parse_json(${quoteString(valueToJson(type, value))})`;
    default:
      return printNested(value as readonly Value[], type);
  }
}

function printFloating(value: number, type: DataType): string {
  const text = type.kind === "float" ? formatFloat(value) : formatDouble(value);
  // Spark's parser takes no float at the very end of its range, and no negative zero.
  const ordinary = Math.abs(value) < 1e38 && !Object.is(value, -0);
  return ordinary ? `${text}${type.kind === "float" ? "F" : "D"}` : cast(`'${text}'`, type);
}

function printDecimal(value: bigint, type: DecimalType): string {
  const text = `${formatDecimal(value, type.scale)}${type.scale === 0 ? "BD" : ""}`;
  const precision = Math.max(String(value < 0n ? -value : value).length, type.scale);
  return precision === type.precision ? text : cast(text, type);
}

function printNested(parts: readonly Value[], type: DataType): string {
  if (type.kind === "struct") {
    const fields = type.fields.map((field, at) => `${quoteString(field.name)}, ${printLiteral(parts[at], field.type)}`);
    return `named_struct(${fields.join(", ")})`;
  }
  const items = parts.map((part) => {
    if (type.kind === "array") return printLiteral(part, type.element);
    const [key, value] = part as readonly Value[];
    return type.kind === "map" ? `${printLiteral(key, type.key)}, ${printLiteral(value, type.value)}` : "";
  });
  return items.length === 0 ? cast(`${type.kind}()`, type) : `${type.kind}(${items.join(", ")})`;
}
