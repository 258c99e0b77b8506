import { isDeltaError } from "../errors/delta-error.js";
import { isJsonObject, parseJson } from "../json/parse.js";
import type { JsonObject, JsonValue } from "../json/value.js";
import { invalidSchema, schemaTooDeep, unsupportedType } from "./errors.js";
import { CHAR_TYPE_KEY, COLLATIONS_KEY, PHYSICAL_NAME_KEY } from "./metadata-keys.js";
import { mapFields } from "./tools.js";
import { type ColumnPath, type DataType, type StructField, type StructType, types } from "./types.js";

/** How deeply structs, arrays and maps may be nested in a schema. */
export const MAX_SCHEMA_DEPTH = 100;

const MAX_PRECISION = 38;
const DECIMAL = /^decimal\(\s*(\d+)\s*,\s*(-?\d+)\s*\)$/;
const CHAR = /^(?:var)?char\(\s*\d+\s*\)$/;
const BINARY_COLLATION = /^spark\.UTF8_BINARY$/i;

const NAMED_TYPES = new Map<string, DataType>([
  ...Object.values(types).flatMap((type) => (typeof type === "function" ? [] : [[type.kind, type] as const])),
  // Spellings of old Spark versions.
  ["null", types.void],
  ["decimal", types.decimal(10, 0)],
]);

/** Where a type stands in a schema. Collations are keyed by the path from the nearest field. */
interface Place {
  readonly path: ColumnPath;
  readonly collationKey: string;
  readonly collations: JsonObject;
}

const ROOT: Place = { path: [], collationKey: "", collations: {} };

/** Parses the `schemaString` of a table's metadata. */
export function parseSchemaString(text: string): StructType {
  const type = typeFromJson(parseSchemaJson(text));
  if (type.kind !== "struct") throw invalidSchema("it is not a struct");
  return type;
}

/** Reads a type in the log's JSON form. */
export function typeFromJson(json: JsonValue): DataType {
  return readType(json, ROOT);
}

function parseSchemaJson(text: string): JsonValue {
  try {
    return parseJson(text);
  } catch (error) {
    if (isDeltaError(error, "LIMIT_EXCEEDED")) throw schemaTooDeep(MAX_SCHEMA_DEPTH);
    throw invalidSchema("it is not JSON", error);
  }
}

function readType(json: JsonValue | undefined, place: Place): DataType {
  if (place.path.length > MAX_SCHEMA_DEPTH) throw schemaTooDeep(MAX_SCHEMA_DEPTH);
  if (typeof json === "string") return readNamedType(json, place);
  if (!isJsonObject(json) || typeof json.type !== "string") {
    throw invalidSchema(`"${place.path.join(".")}" has no type`);
  }
  switch (json.type) {
    case "struct":
      return readStruct(json, place.path);
    case "array":
      return types.array(readType(json.elementType, inside(place, "element")), json.containsNull !== false);
    case "map":
      return types.map(
        readType(json.keyType, inside(place, "key")),
        readType(json.valueType, inside(place, "value")),
        json.valueContainsNull !== false,
      );
    case "udt":
      return readUserDefined(json, place);
    default:
      return readNamedType(json.type, place);
  }
}

function readUserDefined(json: JsonObject, place: Place): DataType {
  const stored = readType(json.sqlType, inside(place, "sqlType"));
  // Column mapping does not reach into such a type, so its fields are stored under their own names.
  const { type } = mapFields(types.struct([types.field("", stored)]), (field) => ({
    ...field,
    metadata: { [PHYSICAL_NAME_KEY]: field.name },
  })).fields[0];
  return { ...type, userDefined: json };
}

function inside(place: Place, step: string): Place {
  return { ...place, path: [...place.path, step], collationKey: `${place.collationKey}.${step}` };
}

function readNamedType(name: string, place: Place): DataType {
  if (name === "string" || CHAR.test(name)) {
    const collation = Object.hasOwn(place.collations, place.collationKey) && place.collations[place.collationKey];
    return typeof collation === "string" && !BINARY_COLLATION.test(collation)
      ? { kind: "string", collation }
      : types.string;
  }
  const decimal = DECIMAL.exec(name);
  const type = decimal ? types.decimal(Number(decimal[1]), Number(decimal[2])) : NAMED_TYPES.get(name);
  if (type === undefined || (type.kind === "decimal" && !isValidDecimal(type.precision, type.scale))) {
    throw unsupportedType(name, place.path);
  }
  return type;
}

function isValidDecimal(precision: number, scale: number): boolean {
  return precision >= 1 && precision <= MAX_PRECISION && scale >= 0 && scale <= precision;
}

function readStruct(json: JsonObject, path: ColumnPath): StructType {
  if (!Array.isArray(json.fields)) throw invalidSchema(`the struct at "${path.join(".")}" has no list of fields`);
  const fields = json.fields.map((field: JsonValue) => readField(field, path));
  const names = new Set<string>();
  for (const { name } of fields) {
    if (names.has(name)) throw invalidSchema(`"${[...path, name].join(".")}" appears twice`);
    names.add(name);
  }
  return types.struct(fields);
}

function readField(json: JsonValue, parent: ColumnPath): StructField {
  if (!isJsonObject(json) || typeof json.name !== "string") {
    throw invalidSchema(`a field of "${parent.join(".")}" has no name`);
  }
  const { [COLLATIONS_KEY]: collations, ...metadata } = isJsonObject(json.metadata)
    ? json.metadata
    : ({} as JsonObject);
  const place: Place = {
    path: [...parent, json.name],
    collationKey: json.name,
    collations: isJsonObject(collations) ? collations : {},
  };
  const declaresLength = typeof json.type === "string" && CHAR.test(json.type);
  return {
    name: json.name,
    type: readType(json.type, place),
    nullable: json.nullable !== false,
    metadata: declaresLength ? { ...metadata, [CHAR_TYPE_KEY]: json.type } : metadata,
  };
}
