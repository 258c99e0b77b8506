import type { JsonObject } from "../../json/value.js";
import { assignColumnMapping } from "../../schema/column-mapping.js";
import { COLUMN_ID_KEY, NESTED_IDS_KEY, PHYSICAL_NAME_KEY } from "../../schema/metadata-keys.js";
import { allFields, mapFields } from "../../schema/tools.js";
import type { DataType, StructField, StructType } from "../../schema/types.js";

const PREFIX = "delta.columnMapping.";

/** A schema in which every field has an id and a physical name, and the highest id that the table has ever used. */
export interface MappedSchema {
  readonly schema: StructType;
  readonly maxColumnId: number;
}

/** Takes the column-mapping metadata off every field. */
export function withoutMapping(schema: StructType): StructType {
  return mapFields(schema, (field) => withMappingOf(field, undefined));
}

/** Maps a table that has files already, which hold its columns under their present names. */
export function mapExistingColumns(schema: StructType, maxColumnId: number): MappedSchema {
  return assignColumnMapping(withoutMapping(schema), { maxColumnId, nameFor: (field) => field.name });
}

/**
 * Gives the fields of `schema` the identity that they have in `current`, and the others a new one. Mapping metadata
 * that came from another table is never trusted: it could name a dropped column, and bring its values back.
 */
export function mapColumns(schema: StructType, current: MappedSchema, uuid: () => string): MappedSchema {
  const maxColumnId = allFields(current.schema).reduce(
    (most, { field }) =>
      Math.max(most, Number(field.metadata[COLUMN_ID_KEY] ?? 0), ...Object.values(nestedIdsOf(field)).map(Number)),
    current.maxColumnId,
  );
  return assignColumnMapping(inheritFields(schema, current.schema), { maxColumnId, nameFor: () => `col-${uuid()}` });
}

/** Gives ids to list elements and to map keys and values, as icebergCompatV2 asks. */
export function assignNestedIds(mapped: MappedSchema): MappedSchema {
  let { maxColumnId } = mapped;
  const schema = mapFields(mapped.schema, (field) => {
    const paths = nestedPaths(field.type, String(field.metadata[PHYSICAL_NAME_KEY]));
    if (paths.length === 0) return field;
    const known = nestedIdsOf(field);
    const ids = Object.fromEntries(paths.map((path) => [path, known[path] ?? ++maxColumnId]));
    return { ...field, metadata: { ...field.metadata, [NESTED_IDS_KEY]: ids } };
  });
  return { schema, maxColumnId };
}

function nestedPaths(type: DataType, path: string): string[] {
  const below = (name: string, child: DataType): string[] => [
    `${path}.${name}`,
    ...nestedPaths(child, `${path}.${name}`),
  ];
  if (type.kind === "array") return below("element", type.element);
  return type.kind === "map" ? [...below("key", type.key), ...below("value", type.value)] : [];
}

function nestedIdsOf(field: StructField): JsonObject {
  return (field.metadata[NESTED_IDS_KEY] ?? {}) as JsonObject;
}

function inheritFields(struct: StructType, current: DataType | undefined): StructType {
  const candidates = current?.kind === "struct" ? current.fields : [];
  const unclaimed = new Map(candidates.map((field) => [identityOf(field), field]));
  const claim = (identity: string): StructField | undefined => {
    const field = unclaimed.get(identity);
    unclaimed.delete(identity);
    return field;
  };
  const byIdentity = struct.fields.map((field) => claim(identityOf(field)));
  const byName = new Map([...unclaimed.values()].map((field) => [field.name.toLowerCase(), field]));
  const fields = struct.fields.map((field, index) => {
    const existing = byIdentity[index] ?? byName.get(field.name.toLowerCase());
    return { ...withMappingOf(field, existing), type: inherit(field.type, existing?.type) };
  });
  return { kind: "struct", fields };
}

function inherit(type: DataType, current: DataType | undefined): DataType {
  switch (type.kind) {
    case "struct":
      return inheritFields(type, current);
    case "array":
      return { ...type, element: inherit(type.element, current?.kind === "array" ? current.element : undefined) };
    case "map": {
      const map = current?.kind === "map" ? current : undefined;
      return { ...type, key: inherit(type.key, map?.key), value: inherit(type.value, map?.value) };
    }
    default:
      return type;
  }
}

function identityOf(field: StructField): string {
  return `${field.metadata[COLUMN_ID_KEY]} ${field.metadata[PHYSICAL_NAME_KEY]}`;
}

function withMappingOf(field: StructField, source: StructField | undefined): StructField {
  const isMapping = (key: string): boolean => key.startsWith(PREFIX);
  const own = Object.entries(field.metadata).filter(([key]) => !isMapping(key));
  const mapping = Object.entries(source?.metadata ?? {}).filter(([key]) => isMapping(key));
  const unchanged = mapping.every(([key, value]) => field.metadata[key] === value);
  if (unchanged && own.length + mapping.length === Object.keys(field.metadata).length) return field;
  return { ...field, metadata: Object.fromEntries([...own, ...mapping]) };
}
