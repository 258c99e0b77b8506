import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import { deltaTypeOf } from "../delta-types.js";
import type { FileLayout, StoredField } from "./layout.js";

/** A file's own columns, as the Delta types that hold their values. */
export function storedSchema({ columns }: FileLayout): StructType {
  return structOf(columns);
}

function structOf(fields: readonly StoredField[]): StructType {
  return types.struct(fields.map((field) => types.field(field.name, storedType(field))));
}

function storedType({ type, children, isInt96 }: StoredField): DataType {
  const delta = deltaTypeOf(type);
  switch (delta.kind) {
    case "struct":
      return structOf(children);
    case "array":
      return types.array(storedType(children[0]));
    case "map":
      return types.map(storedType(children[0]), storedType(children[1]));
    default:
      // DuckDB reads INT96 without a zone, and Spark means an instant by it.
      return isInt96 ? types.timestamp : delta;
  }
}
