import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import { unsupportedFile } from "../errors.js";
import { Converted, Physical, type SchemaElement } from "../format/metadata.js";
import { type Field, fieldOf, type SchemaNode, shapeOf } from "./file-schema.js";

/** What turns a leaf's physical values into those of its Delta type. */
export type Conversion = "none" | "narrow" | "unsigned" | "decimal" | "millis" | "nanos" | "int96" | "float16";

/** The Delta type that holds every value of a leaf. */
export interface StoredType {
  readonly type: DataType;
  readonly conversion: Conversion;
}

const stored = (type: DataType, conversion: Conversion = "none"): StoredType => ({ type, conversion });

export function storedType(url: string, element: SchemaElement): StoredType {
  const { logicalType, convertedType } = element;
  if (logicalType?.unknown) return stored(types.void);
  if (logicalType?.decimal || convertedType === Converted.decimal) return storedDecimal(url, element);
  switch (element.type) {
    case Physical.boolean:
      return stored(types.boolean);
    case Physical.int32:
      return storedInt32(element);
    case Physical.int64:
      return storedInt64(element);
    case Physical.int96:
      return stored(types.timestamp, "int96");
    case Physical.float:
      return stored(types.float);
    case Physical.double:
      return stored(types.double);
    case Physical.byteArray:
      return stored(isText(element) ? types.string : types.binary);
    case Physical.fixedBytes:
      return logicalType?.float16 && element.typeLength === 2 ? stored(types.float, "float16") : stored(types.binary);
    default:
      throw new Error(`column ${element.name} has no valid type`);
  }
}

function isText({ logicalType, convertedType }: SchemaElement): boolean {
  if (logicalType?.string || logicalType?.enum || logicalType?.json) return true;
  return convertedType === Converted.utf8 || convertedType === Converted.enum || convertedType === Converted.json;
}

function storedDecimal(url: string, element: SchemaElement): StoredType {
  const { precision = 0, scale = 0 } = element.logicalType?.decimal ?? element;
  if (precision > 38) throw unsupportedFile(url, `a decimal of ${precision} digits in column ${element.name}`);
  const holders: unknown[] = [Physical.int32, Physical.int64, Physical.byteArray, Physical.fixedBytes];
  if (precision < 1 || scale < 0 || scale > precision || !holders.includes(element.type)) {
    throw new Error(`column ${element.name} is not a valid decimal`);
  }
  return stored(types.decimal(precision, scale), "decimal");
}

function storedInt32({ logicalType, convertedType }: SchemaElement): StoredType {
  const is = (converted: number, bitWidth: number, isSigned: boolean): boolean =>
    convertedType === converted ||
    (logicalType?.integer?.bitWidth === bitWidth && logicalType.integer.isSigned === isSigned);
  if (logicalType?.date || convertedType === Converted.date) return stored(types.date);
  if (is(Converted.int8, 8, true)) return stored(types.byte, "narrow");
  if (is(Converted.int16, 16, true) || is(Converted.uint8, 8, false)) return stored(types.short, "narrow");
  if (is(Converted.uint32, 32, false)) return stored(types.long, "unsigned");
  return stored(types.integer);
}

function storedInt64({ logicalType, convertedType }: SchemaElement): StoredType {
  if (logicalType?.timestamp) {
    const { isAdjustedToUtc, unit } = logicalType.timestamp;
    if (!unit.millis && !unit.micros && !unit.nanos) throw new Error("a timestamp column has no known unit");
    const type = isAdjustedToUtc ? types.timestamp : types.timestampNtz;
    return stored(type, unit.millis ? "millis" : unit.nanos ? "nanos" : "none");
  }
  if (convertedType === Converted.timestampMillis) return stored(types.timestamp, "millis");
  if (convertedType === Converted.timestampMicros) return stored(types.timestamp);
  const isUnsigned = convertedType === Converted.uint64 || logicalType?.integer?.isSigned === false;
  return isUnsigned ? stored(types.decimal(20, 0), "unsigned") : stored(types.long);
}

const isOptional = ({ node, level }: Field, parentLevel: number): boolean =>
  level > parentLevel && node.steps[level - 1] === "optional";

/** A group's fields as Delta types. */
export function describeGroup(url: string, group: SchemaNode): StructType {
  return types.struct(
    group.children.map((child) => {
      const field = fieldOf(child);
      const { name, fieldId } = child.element;
      return types.field(name, describeField(url, field), {
        nullable: isOptional(field, group.steps.length),
        metadata: fieldId === undefined ? {} : { "parquet.field.id": fieldId },
      });
    }),
  );
}

export function describeField(url: string, field: Field): DataType {
  const shape = shapeOf(field);
  switch (shape.kind) {
    case "leaf":
      return storedType(url, field.node.element).type;
    case "struct":
      return field.node.element.logicalType?.variant ? types.variant : describeGroup(url, field.node);
    case "list":
      return types.array(describeField(url, shape.element), isOptional(shape.element, field.level));
    case "map": {
      const key = describeField(url, shape.key);
      if (shape.value === undefined) return types.map(key, types.void);
      return types.map(key, describeField(url, shape.value), isOptional(shape.value, field.level));
    }
  }
}
