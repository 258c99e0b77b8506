import {
  type DataType,
  DeltaError,
  type JsonValue,
  type StructField,
  type StructType,
  someType,
  types,
} from "@delta-kernel/kernel";
import { isJsonObject } from "@delta-kernel/kernel/toolkit";
import type { Vector } from "@delta-kernel/kernel/vectors";
import { quoteText } from "../../sql-text.js";

const isStored = ({ type }: StructField): boolean => type.kind !== "void";

/** A type without its `void` fields, which files leave out. */
export function storedType<Type extends DataType>(type: Type): Type;
export function storedType(type: DataType): DataType {
  if (type.kind === "array") return types.array(storedType(type.element));
  if (type.kind === "map") return types.map(storedType(type.key), storedType(type.value));
  if (type.kind !== "struct") return type;
  return types.struct(type.fields.filter(isStored).map((field) => ({ ...field, type: storedType(field.type) })));
}

/** The types of the columns of a {@link storedType}. Parquet has no form for a struct without fields. */
export function columnTypes(stored: StructType): DataType[] {
  if (!someType(stored, (type) => type.kind === "struct" && type.fields.length === 0)) {
    return stored.fields.map(({ type }) => type);
  }
  const problem = "A Parquet file cannot hold a struct that has no fields, or only void ones.";
  throw new DeltaError("UNSUPPORTED_OPERATION", problem, "Give the struct a field, or drop it.");
}

/** A vector of `type` as one of its {@link storedType}. */
export function storedVector(vector: Vector, type: DataType): Vector {
  if (vector.layout === "list" && type.kind === "array")
    return { ...vector, elements: storedVector(vector.elements, type.element) };
  if (vector.layout === "map" && type.kind === "map") {
    return { ...vector, keys: storedVector(vector.keys, type.key), values: storedVector(vector.values, type.value) };
  }
  if (vector.layout !== "struct" || type.kind !== "struct") return vector;
  const children = type.fields.flatMap((field, at) =>
    isStored(field) ? [storedVector(vector.children[at], field.type)] : [],
  );
  return { ...vector, children };
}

/** The entries of the `FIELD_IDS` option of `COPY` for these fields; none if they have no ids. */
export function fieldIdEntries(fields: readonly StructField[]): string[] {
  return fields.flatMap(({ name, type, metadata }) => {
    const nested = metadata["parquet.field.nested.ids"];
    return idEntry(name, type, metadata["parquet.field.id"], name, isJsonObject(nested) ? nested : {});
  });
}

function idEntry(
  name: string,
  type: DataType,
  id: JsonValue | undefined,
  path: string,
  nestedIds: Readonly<Record<string, JsonValue>>,
): string[] {
  const part = (step: string, child: DataType): string[] =>
    idEntry(step, child, nestedIds[`${path}.${step}`], `${path}.${step}`, nestedIds);
  const entries = typeof id === "number" ? [`__duckdb_field_id: ${id}`] : [];
  if (type.kind === "struct") entries.push(...fieldIdEntries(type.fields));
  if (type.kind === "array") entries.push(...part("element", type.element));
  if (type.kind === "map") entries.push(...part("key", type.key), ...part("value", type.value));
  return entries.length > 0 ? [`${quoteText(name)}: {${entries.join(", ")}}`] : [];
}
