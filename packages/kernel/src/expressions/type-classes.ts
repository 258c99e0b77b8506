import { type DataType, type DecimalType, types } from "../schema/types.js";
import { collationName } from "./syntax/type-printer.js";

type Kind = DataType["kind"];

const INTEGER_BITS: Partial<Record<Kind, number>> = { byte: 8, short: 16, integer: 32, long: 64 };
const INTEGER_DIGITS: Partial<Record<Kind, number>> = { byte: 3, short: 5, integer: 10, long: 20 };

/** The width of an integer type, and 0 for any other type. */
export function integerBits(type: DataType): number {
  return INTEGER_BITS[type.kind] ?? 0;
}

export function isIntegral(type: DataType): boolean {
  return integerBits(type) > 0;
}

export function isFloating(type: DataType): boolean {
  return type.kind === "float" || type.kind === "double";
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function isTimestamp(type: DataType): boolean {
  return type.kind === "timestamp" || type.kind === "timestamp_ntz";
}

export function isDatetime(type: DataType): boolean {
  return type.kind === "date" || isTimestamp(type);
}

export function isNested(type: DataType): boolean {
  return type.kind === "array" || type.kind === "map" || type.kind === "struct";
}

/** A decimal type as it is, or the one that Spark gives to an integer type. */
export function asDecimal(type: DataType): DecimalType {
  return type.kind === "decimal" ? type : types.decimal(INTEGER_DIGITS[type.kind] ?? 38, 0);
}

/** The first collation within `type` that does not order by bytes. */
export function collationIn(type: DataType): string | undefined {
  switch (type.kind) {
    case "string":
      return collationName(type) === "UTF8_BINARY" ? undefined : type.collation;
    case "array":
      return collationIn(type.element);
    case "map":
      return collationIn(type.key) ?? collationIn(type.value);
    case "struct":
      return type.fields.map((field) => collationIn(field.type)).find((collation) => collation !== undefined);
    default:
      return undefined;
  }
}

/** Whether values of `type` can be compared. */
export function isOrderable(type: DataType): boolean {
  if (type.kind === "array") return isOrderable(type.element);
  if (type.kind === "struct") return type.fields.every((field) => isOrderable(field.type));
  return type.kind !== "map" && type.kind !== "variant";
}
