import { sameType } from "../../schema/tools.js";
import type { DataType } from "../../schema/types.js";
import { encodeUtf8 } from "../../text/utf8.js";
import { encodeVariant } from "../../vectors/variant/encode.js";
import type { Value } from "../../vectors/vector.js";
import { castFailed, noSuchCast } from "../errors.js";
import { isNumeric } from "../type-classes.js";
import { type Converter, convert, unchanged } from "./converter.js";
import { trimBlanks } from "./time-text.js";
import { toDecimal, toFloating, toInteger } from "./to-number.js";
import { textOf } from "./to-text.js";
import { toDate, toTimestamp } from "./to-time.js";
import { fitsVariant, nodeOfValue, nodeOfVariant, valueOfNode } from "./variant.js";

const BOOLEANS = new Map([
  ...["t", "true", "y", "yes", "1"].map((word) => [word, true] as const),
  ...["f", "false", "n", "no", "0"].map((word) => [word, false] as const),
]);

/**
 * The cast between two types in ANSI mode, if there is one. If `lenient`, as in `TRY_CAST`, the parts of a nested
 * value that do not convert are null.
 */
export function converterOf(from: DataType, to: DataType, lenient: boolean): Converter | undefined {
  if (from.kind === "void" || sameType(from, to)) return unchanged;
  if (from.kind === "variant") {
    return fitsVariant(to, true) ? (value: Value) => valueOfNode(nodeOfVariant(value), to, lenient) : undefined;
  }
  switch (to.kind) {
    case "boolean":
      if (from.kind === "string") return (value: string) => BOOLEANS.get(trimBlanks(value).toLowerCase());
      return isNumeric(from) ? (value: number | bigint) => value !== 0 && value !== 0n : undefined;
    case "byte":
    case "short":
    case "integer":
    case "long":
      return toInteger(from, to);
    case "float":
    case "double":
      return toFloating(from, to);
    case "decimal":
      return toDecimal(from, to);
    case "string":
      return (value: Value) => textOf(value, from);
    case "binary":
      return from.kind === "string" ? encodeUtf8 : undefined;
    case "date":
      return toDate(from);
    case "timestamp":
    case "timestamp_ntz":
      return toTimestamp(from, to);
    case "variant":
      return fitsVariant(from, false) ? (value: Value) => encodeVariant(nodeOfValue(value, from)) : undefined;
    default:
      return toNested(from, to, lenient);
  }
}

function toNested(from: DataType, to: DataType, lenient: boolean): Converter | undefined {
  if (from.kind === "array" && to.kind === "array") {
    const element = converterOf(from.element, to.element, lenient);
    return element && eachPart(() => element, lenient);
  }
  if (from.kind === "map" && to.kind === "map") {
    const entry = byPosition([from.key, from.value], [to.key, to.value], lenient);
    const keyed: Converter = (pair: Value) => {
      const converted = entry && (convert(entry, pair) as readonly Value[] | undefined);
      return converted?.[0] === null ? undefined : converted;
    };
    return entry && eachPart(() => keyed, false);
  }
  if (from.kind !== "struct" || to.kind !== "struct" || from.fields.length !== to.fields.length) return undefined;
  const [sources, targets] = [from, to].map((struct) => struct.fields.map((field) => field.type));
  return byPosition(sources, targets, lenient);
}

function byPosition(from: readonly DataType[], to: readonly DataType[], lenient: boolean): Converter | undefined {
  const converters = from.flatMap((type, index) => converterOf(type, to[index], lenient) ?? []);
  return converters.length === from.length ? eachPart((index) => converters[index], lenient) : undefined;
}

function eachPart(converterAt: (index: number) => Converter, lenient: boolean): Converter {
  return (parts: readonly Value[]) => {
    const converted = parts.map((part, index) => convert(converterAt(index), part));
    return lenient || !converted.includes(undefined) ? converted.map((part) => part ?? null) : undefined;
  };
}

/** A cast as a function of one value, which throws `CAST_FAILED` unless `nullOnError`. */
export function castFunction(from: DataType, to: DataType, nullOnError = false): (value: Value) => Value {
  const converter = converterOf(from, to, nullOnError);
  if (!converter) throw noSuchCast(from, to);
  return (value) => {
    const converted = convert(converter, value);
    if (converted === undefined && !nullOnError) throw castFailed(value, from, to);
    return converted ?? null;
  };
}

/** Whether Spark's ANSI mode has a cast between two types. It may still fail for some values. */
export function canCast(from: DataType, to: DataType): boolean {
  return converterOf(from, to, false) !== undefined;
}

/** Casts one value as Spark's ANSI mode does. Throws `CAST_FAILED` if it is malformed or does not fit. */
export function castValue(value: Value, from: DataType, to: DataType): Value {
  return castFunction(from, to)(value);
}
