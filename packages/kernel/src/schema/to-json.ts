import { stringifyJson } from "../json/stringify.js";
import type { JsonObject, JsonValue } from "../json/value.js";
import { COLLATIONS_KEY } from "./metadata-keys.js";
import type { DataType, StructField, StructType } from "./types.js";

/** Prints a schema as the `schemaString` of a table's metadata. */
export function printSchemaString(schema: StructType): string {
  return stringifyJson(typeToJson(schema));
}

/** A type in the log's JSON form. Collations are recorded on the nearest field, so a bare type loses them. */
export function typeToJson(type: DataType): JsonValue {
  if (type.userDefined) return type.userDefined;
  switch (type.kind) {
    case "struct":
      return { type: "struct", fields: type.fields.map(fieldToJson) };
    case "array":
      return { type: "array", elementType: typeToJson(type.element), containsNull: type.containsNull };
    case "map":
      return {
        type: "map",
        keyType: typeToJson(type.key),
        valueType: typeToJson(type.value),
        valueContainsNull: type.valueContainsNull,
      };
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    default:
      return type.kind;
  }
}

function fieldToJson({ name, type, nullable, metadata }: StructField): JsonObject {
  const collations = collationsOf(type, name);
  return {
    name,
    type: typeToJson(type),
    nullable,
    metadata: collations.length === 0 ? metadata : { ...metadata, [COLLATIONS_KEY]: Object.fromEntries(collations) },
  };
}

function collationsOf(type: DataType, key: string): [string, string][] {
  switch (type.kind) {
    case "string":
      return type.collation === undefined ? [] : [[key, type.collation]];
    case "array":
      return collationsOf(type.element, `${key}.element`);
    case "map":
      return [...collationsOf(type.key, `${key}.key`), ...collationsOf(type.value, `${key}.value`)];
    default:
      return [];
  }
}
