import { type DataType, DeltaError, type StructField, type StructType, types } from "@delta-kernel/kernel";
import * as arrow from "apache-arrow";

const MAX_DEPTH = 100;
const VARIANT_EXTENSIONS = ["arrow.parquet.variant", "parquet.variant"];

/** The Arrow schema of a table's rows. A variant is a struct of `metadata` and `value`, marked as Spark marks it. */
export function toArrowSchema(schema: StructType): arrow.Schema {
  return new arrow.Schema(schema.fields.map(toArrowField));
}

function toArrowField(field: StructField): arrow.Field {
  return new arrow.Field(field.name, toArrowType(field.type), field.nullable);
}

function toArrowType(type: DataType): arrow.DataType {
  switch (type.kind) {
    case "boolean":
      return new arrow.Bool();
    case "byte":
      return new arrow.Int8();
    case "short":
      return new arrow.Int16();
    case "integer":
      return new arrow.Int32();
    case "long":
      return new arrow.Int64();
    case "float":
      return new arrow.Float32();
    case "double":
      return new arrow.Float64();
    case "decimal":
      return new arrow.Decimal(type.scale, type.precision, 128);
    case "string":
      return new arrow.Utf8();
    case "binary":
      return new arrow.Binary();
    case "date":
      return new arrow.DateDay();
    case "timestamp":
      return new arrow.TimestampMicrosecond("UTC");
    case "timestamp_ntz":
      return new arrow.TimestampMicrosecond();
    case "void":
      return new arrow.Null();
    case "variant":
      return new arrow.Struct([
        new arrow.Field("metadata", new arrow.Binary(), true, new Map([["variant", "true"]])),
        new arrow.Field("value", new arrow.Binary(), true),
      ]);
    case "struct":
      return new arrow.Struct(type.fields.map(toArrowField));
    case "array":
      return new arrow.List(new arrow.Field("element", toArrowType(type.element), type.containsNull));
    case "map": {
      const key = new arrow.Field("key", toArrowType(type.key), false);
      const value = new arrow.Field("value", toArrowType(type.value), type.valueContainsNull);
      return new arrow.Map_(
        new arrow.Field(
          "entries",
          new arrow.Struct<{ key: arrow.DataType; value: arrow.DataType }>([key, value]),
          false,
        ),
      );
    }
  }
}

/**
 * The Delta types that hold an Arrow schema's values exactly: unsigned integers take the next wider type, and
 * dictionaries their values' type. A struct of `metadata` and `value` is a variant where it is marked as one, or
 * where `hint` has a variant of that name.
 */
export function fromArrowSchema(schema: arrow.Schema, hint?: StructType): StructType {
  return fromArrowFields(schema.fields, hint, []);
}

function fromArrowFields(
  fields: readonly arrow.Field[],
  hint: DataType | undefined,
  path: readonly string[],
): StructType {
  const hints = new Map(
    hint?.kind === "struct" ? hint.fields.map((field) => [field.name.toLowerCase(), field.type]) : [],
  );
  // Arrow JS marks fields as not nullable by default, whatever they hold, so that flag says nothing about a table.
  return types.struct(
    fields.map((field) =>
      types.field(field.name, fromArrowField(field, hints.get(field.name.toLowerCase()), [...path, field.name])),
    ),
  );
}

function fromArrowField(field: arrow.Field, hint: DataType | undefined, path: readonly string[]): DataType {
  if (path.length > MAX_DEPTH) {
    throw new DeltaError(
      "LIMIT_EXCEEDED",
      `The column "${path[0]}" nests deeper than ${MAX_DEPTH} levels.`,
      "Flatten it.",
    );
  }
  const type: arrow.DataType = arrow.DataType.isDictionary(field.type) ? field.type.dictionary : field.type;
  switch (type.typeId) {
    case arrow.Type.Struct:
      return isVariant(field, hint) ? types.variant : fromArrowFields(type.children, hint, path);
    case arrow.Type.List:
    case arrow.Type.LargeList:
    case arrow.Type.FixedSizeList:
      return types.array(
        fromArrowField(type.children[0], hint?.kind === "array" ? hint.element : undefined, [...path, "element"]),
      );
    case arrow.Type.Map: {
      const [key, value] = type.children[0].type.children as arrow.Field[];
      const valueHint = hint?.kind === "map" ? hint.value : undefined;
      return types.map(
        fromArrowField(key, undefined, [...path, "key"]),
        fromArrowField(value, valueHint, [...path, "value"]),
      );
    }
    default:
      return fromArrowScalar(type) ?? refuse(type, path);
  }
}

function isVariant(field: arrow.Field, hint: DataType | undefined): boolean {
  const children: arrow.Field[] = field.type.children ?? [];
  const names = children.map((child) => child.name).sort();
  if (names.join() !== "metadata,value") return false;
  if (!children.every((child) => fromArrowScalar(child.type)?.kind === "binary")) return false;
  return (
    hint?.kind === "variant" ||
    VARIANT_EXTENSIONS.includes(field.metadata.get("ARROW:extension:name") ?? "") ||
    children.some((child) => child.metadata.get("variant") === "true")
  );
}

const INTEGERS: Record<number, DataType> = {
  8: types.byte,
  16: types.short,
  32: types.integer,
  64: types.long,
  128: types.decimal(20, 0),
};

function fromArrowScalar(type: arrow.DataType): DataType | undefined {
  if (arrow.DataType.isInt(type)) return INTEGERS[type.isSigned ? type.bitWidth : type.bitWidth * 2];
  if (arrow.DataType.isFloat(type)) return type.precision === arrow.Precision.DOUBLE ? types.double : types.float;
  if (arrow.DataType.isTimestamp(type)) return type.timezone ? types.timestamp : types.timestampNtz;
  if (arrow.DataType.isDecimal(type)) {
    const fits = type.precision <= 38 && type.scale >= 0 && type.scale <= type.precision;
    return fits ? types.decimal(type.precision, type.scale) : undefined;
  }
  switch (type.typeId) {
    case arrow.Type.Null:
      return types.void;
    case arrow.Type.Bool:
      return types.boolean;
    case arrow.Type.Date:
      return types.date;
    case arrow.Type.Utf8:
    case arrow.Type.LargeUtf8:
    case arrow.Type.Utf8View:
      return types.string;
    case arrow.Type.Binary:
    case arrow.Type.LargeBinary:
    case arrow.Type.BinaryView:
    case arrow.Type.FixedSizeBinary:
      return types.binary;
    default:
      return undefined;
  }
}

function refuse(type: arrow.DataType, path: readonly string[]): never {
  const column = path.join(".");
  throw new DeltaError(
    "UNSUPPORTED_TYPE",
    `The column "${column}" has the Arrow type ${type}, which Delta cannot store.`,
    "Convert it to a number or a string first.",
    { details: { column } },
  );
}
