import type { Metadata, Protocol } from "../actions/actions.js";
import { supportsFeature } from "../features/features.js";
import type { JsonObject } from "../json/value.js";
import { invalidSchema } from "./errors.js";
import {
  COLUMN_ID_KEY,
  NESTED_IDS_KEY,
  PARQUET_ID_KEY,
  PARQUET_NESTED_IDS_KEY,
  PHYSICAL_NAME_KEY,
} from "./metadata-keys.js";
import { allFields, mapFields, resolveColumn } from "./tools.js";
import type { ColumnPath, StructField, StructType } from "./types.js";

/** How columns are found in data files: by their names in the schema, by physical names, or by field ids. */
export type ColumnMappingMode = "none" | "name" | "id";

/** The mode in force. The property counts only where the protocol supports column mapping. */
export function columnMappingMode(protocol: Protocol, metadata: Metadata): ColumnMappingMode {
  if (protocol.minReaderVersion !== 2 && !supportsFeature(protocol, "columnMapping")) return "none";
  const mode = (metadata.configuration["delta.columnMapping.mode"] ?? "none").toLowerCase();
  if (mode === "none" || mode === "name" || mode === "id") return mode;
  throw invalidSchema(`"${mode}" is not a column mapping mode`);
}

/** A field's name in data files, statistics and partition values. */
export function physicalName(field: StructField, mode: ColumnMappingMode): string {
  if (mode === "none") return field.name;
  const name = field.metadata[PHYSICAL_NAME_KEY];
  if (typeof name !== "string") throw invalidSchema(`column mapping is on, but "${field.name}" has no physical name`);
  return name;
}

/** The physical names along a path of logical ones. */
export function physicalPath(schema: StructType, path: ColumnPath, mode: ColumnMappingMode): ColumnPath {
  resolveColumn(schema, path);
  return path.map((_, step) => physicalName(resolveColumn(schema, path.slice(0, step + 1)).field, mode));
}

/** The schema as data files hold it: the same shape, with physical names, and no metadata but Parquet's field ids. */
export function physicalSchema(schema: StructType, mode: ColumnMappingMode): StructType {
  return mapFields(schema, (field) => ({
    ...field,
    name: physicalName(field, mode),
    metadata: mode === "none" ? {} : parquetIds(field),
  }));
}

function parquetIds({ metadata }: StructField): JsonObject {
  const id = metadata[COLUMN_ID_KEY];
  const nested = metadata[NESTED_IDS_KEY] ?? metadata[PARQUET_NESTED_IDS_KEY];
  return {
    ...(typeof id === "number" && { [PARQUET_ID_KEY]: id }),
    ...(nested !== undefined && { [PARQUET_NESTED_IDS_KEY]: nested }),
  };
}

/** Refuses a mapping under which two fields would read the same stored values. */
export function checkColumnMapping(schema: StructType, mode: ColumnMappingMode): void {
  if (mode === "none") return;
  const seen = new Set<string>();
  for (const { path, field } of allFields(physicalSchema(schema, mode))) {
    const id = field.metadata[PARQUET_ID_KEY];
    if (mode === "id" && id === undefined) throw invalidSchema(`column mapping is by id, but "${field.name}" has none`);
    const keys = [JSON.stringify(path), ...(mode === "id" ? [`id ${id}`] : [])];
    for (const key of keys) {
      if (seen.has(key)) throw invalidSchema(`two columns are mapped to ${key}`);
      seen.add(key);
    }
  }
}

/** Gives a new id to each field that lacks one, and a physical name from `nameFor` to each that lacks that. */
export function assignColumnMapping(
  schema: StructType,
  options: { readonly maxColumnId: number; readonly nameFor: (field: StructField) => string },
): { readonly schema: StructType; readonly maxColumnId: number } {
  const fields = allFields(schema);
  let maxColumnId = options.maxColumnId;
  for (const { field } of fields) {
    const id = field.metadata[COLUMN_ID_KEY];
    if (typeof id === "number") maxColumnId = Math.max(maxColumnId, id);
  }
  // Numbered beforehand, so that parents come before their children as in Spark.
  const ids = new Map(
    fields.map(({ path, field }) => [JSON.stringify(path), field.metadata[COLUMN_ID_KEY] ?? ++maxColumnId]),
  );
  const mapped = mapFields(schema, (field, path) => ({
    ...field,
    metadata: {
      ...field.metadata,
      [COLUMN_ID_KEY]: ids.get(JSON.stringify(path)) ?? null,
      [PHYSICAL_NAME_KEY]: field.metadata[PHYSICAL_NAME_KEY] ?? options.nameFor(field),
    },
  }));
  return { schema: mapped, maxColumnId };
}
