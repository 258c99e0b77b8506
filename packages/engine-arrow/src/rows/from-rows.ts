import { type DataType, DeltaError, type StructType } from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import { didYouMean, parseDecimal, parseTimestamp } from "@delta-kernel/kernel/toolkit";
import {
  type Batch,
  createVectorBuilder,
  encodeVariant,
  type StructVector,
  textToValue,
  type Value,
  type VariantNode,
  variantFromJson,
} from "@delta-kernel/kernel/vectors";
import { type InputRow, invalidValue, isRecord, MAX_ROW_DEPTH, tooDeep } from "./row.js";

/** Gives `undefined` for a value that does not fit. */
type Converter = (value: unknown) => Value | undefined;

const MILLIS_PER_DAY = 86_400_000;
const INTEGER_LIMITS = { byte: 2 ** 7, short: 2 ** 15, integer: 2 ** 31 } as const;
const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * Plain rows as a batch of `schema`. Keys match fields exactly, and a missing key is null. A value that does not fit
 * exactly is `INVALID_VALUE`, and a key that the schema lacks is `SCHEMA_MISMATCH`: nothing is dropped or rounded.
 */
export function rowsToBatch(rows: readonly InputRow[], schema: StructType): Batch {
  const convert = structConverter(schema, "");
  const builder = createVectorBuilder(schema);
  for (const row of rows) {
    const values = convert(row);
    if (values === undefined)
      throw invalidValue("", row, "is not a row", "Give each row as an object of named values.");
    builder.append(values);
  }
  return { schema, length: rows.length, columns: (builder.finish() as StructVector).children };
}

function checked(type: DataType, column: string): (value: unknown) => Value {
  const convert = converter(type, column);
  return (value) => {
    if (value === null || value === undefined) return null;
    const converted = convert(value);
    if (converted !== undefined) return converted;
    throw invalidValue(
      column,
      value,
      `does not fit the type ${sparkTypeName(type)}`,
      "Correct the value, or give the column another type.",
    );
  };
}

function converter(type: DataType, column: string): Converter {
  switch (type.kind) {
    case "boolean":
      return (value) => (typeof value === "boolean" ? value : undefined);
    case "string":
      return (value) => (typeof value === "string" && !LONE_SURROGATE.test(value) ? value : undefined);
    case "binary":
      return (value) => (value instanceof Uint8Array ? value : undefined);
    case "byte":
    case "short":
    case "integer": {
      const limit = INTEGER_LIMITS[type.kind];
      return (value) => (isWhole(value) && value >= -limit && value < limit ? Number(value) : undefined);
    }
    case "long":
      return (value) =>
        isWhole(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value) ? BigInt(value) : undefined;
    case "float":
    case "double":
      return (value) => toFloating(value, type.kind === "float" ? Math.fround : Number);
    case "decimal":
      return (value) =>
        ["string", "number", "bigint"].includes(typeof value) ? textToValue(type, String(value)) : undefined;
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return (value) => toTime(value, type);
    case "variant":
      return (value) => encodeVariant(toVariant(value, column, 0));
    case "void":
      return () => undefined;
    case "struct":
      return structConverter(type, `${column}.`);
    case "array": {
      const element = checked(type.element, column);
      return (value) => (Array.isArray(value) ? Array.from(value, element) : undefined);
    }
    case "map": {
      const key = checked(type.key, column);
      const item = checked(type.value, column);
      return (value) =>
        entriesOf(value)?.map((entry) => {
          if (entry[0] === null || entry[0] === undefined)
            throw invalidValue(column, entry[0], "cannot be a map's key", "Leave the entry out.");
          return [key(entry[0]), item(entry[1])];
        });
    }
  }
}

function structConverter({ fields }: StructType, prefix: string): Converter {
  const positions = new Map(fields.map((field, index) => [field.name, index]));
  const converters = fields.map((field) => checked(field.type, prefix + field.name));
  return (record) => {
    if (!isRecord(record)) return undefined;
    const values = new Array<Value>(fields.length).fill(null);
    for (const key of Object.keys(record)) {
      const index = positions.get(key);
      if (index !== undefined) values[index] = converters[index](record[key]);
      else if (record[key] !== undefined) throw unknownKey(prefix, key, positions.keys());
    }
    return values;
  };
}

function unknownKey(prefix: string, key: string, known: Iterable<string>): DeltaError {
  const column = prefix + key;
  const remedy = `${didYouMean(key, known)}Give the first rows every key, with null where there is no value.`;
  return new DeltaError("SCHEMA_MISMATCH", `A row has the key "${column}", which the schema lacks.`, remedy, {
    details: { column },
  });
}

function isWhole(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  return value instanceof Map ? [...value] : isRecord(value) ? Object.entries(value) : undefined;
}

function toFloating(value: unknown, round: (value: number) => number): number | undefined {
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  const rounded = round(Number(value));
  if (!Number.isFinite(rounded)) return typeof value === "number" && !Number.isFinite(value) ? value : undefined;
  return typeof value === "number" || BigInt(rounded) === value ? rounded : undefined;
}

function toTime(value: unknown, type: DataType): Value | undefined {
  if (typeof value === "string") {
    const losesDigits = /\.\d{6}0*[1-9]/.test(value);
    const losesOffset = type.kind === "timestamp_ntz" && Boolean(parseTimestamp(value)?.offset);
    return losesDigits || losesOffset ? undefined : textToValue(type, value);
  }
  const millis = value instanceof Date ? value.getTime() : Number.NaN;
  if (Number.isNaN(millis)) return undefined;
  if (type.kind !== "date") return BigInt(millis) * 1000n;
  return millis % MILLIS_PER_DAY === 0 ? millis / MILLIS_PER_DAY : undefined;
}

function toVariant(value: unknown, column: string, depth: number): VariantNode {
  if (depth > MAX_ROW_DEPTH) throw tooDeep(column);
  if (value === null || value === undefined) return { kind: "null" };
  if (typeof value === "boolean") return { kind: "boolean", value };
  if (typeof value === "string" && !LONE_SURROGATE.test(value)) return { kind: "string", value };
  if (typeof value === "number")
    return parseDecimal(String(value)) ? variantFromJson(String(value)) : { kind: "double", value };
  if (typeof value === "bigint" && value < 10n ** 38n && value > -(10n ** 38n)) return variantFromJson(String(value));
  if (value instanceof Uint8Array) return { kind: "binary", value };
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return { kind: "timestamp", value: BigInt(value.getTime()) * 1000n };
  if (Array.isArray(value))
    return { kind: "array", elements: Array.from(value, (item) => toVariant(item, column, depth + 1)) };
  const entries = entriesOf(value)?.filter(([, field]) => field !== undefined);
  if (!entries) throw invalidValue(column, value, "cannot be stored in a variant", "Convert it to a plain value.");
  return {
    kind: "object",
    fields: new Map(entries.map(([key, field]) => [String(key), toVariant(field, column, depth + 1)])),
  };
}
