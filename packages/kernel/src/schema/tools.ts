import { columnNotFound } from "./errors.js";
import { type ColumnPath, type DataType, type StructField, type StructType, types } from "./types.js";

/** A column or nested field, found in a schema. */
export interface ResolvedColumn {
  /** As the schema spells it. */
  readonly path: ColumnPath;
  /** The position of each step among its siblings. */
  readonly indexes: readonly number[];
  readonly field: StructField;
}

/** The position of the field with this name, exactly or else ignoring case; -1 if there is none. */
export function fieldIndex(struct: StructType, name: string): number {
  const exact = struct.fields.findIndex((field) => field.name === name);
  if (exact >= 0) return exact;
  const lower = name.toLowerCase();
  return struct.fields.findIndex((field) => field.name.toLowerCase() === lower);
}

/** The field that `path` reaches through structs, ignoring case. */
export function findColumn(schema: StructType, path: ColumnPath): ResolvedColumn | undefined {
  let found: ResolvedColumn | undefined;
  for (const name of path) {
    const parent: DataType = found?.field.type ?? schema;
    if (parent.kind !== "struct") return undefined;
    const index = fieldIndex(parent, name);
    if (index < 0) return undefined;
    found = childOf(found, parent, index);
  }
  return found;
}

function childOf(parent: ResolvedColumn | undefined, struct: StructType, index: number): ResolvedColumn {
  const field = struct.fields[index];
  return { path: [...(parent?.path ?? []), field.name], indexes: [...(parent?.indexes ?? []), index], field };
}

/** Like {@link findColumn}, but throws `COLUMN_NOT_FOUND`, suggesting the nearest name. */
export function resolveColumn(schema: StructType, path: ColumnPath): ResolvedColumn {
  const found = findColumn(schema, path);
  if (found) return found;
  const missing = Math.max(
    0,
    path.findIndex((_, step) => !findColumn(schema, path.slice(0, step + 1))),
  );
  const parent = findColumn(schema, path.slice(0, missing))?.field.type ?? schema;
  throw columnNotFound(
    path,
    path[missing] ?? "",
    parent.kind === "struct" ? parent.fields.map(({ name }) => name) : [],
  );
}

/** The fields that are not structs and are reached through structs alone, in order. */
export function leafColumns(schema: StructType): ResolvedColumn[] {
  const leavesOf = (struct: StructType, parent?: ResolvedColumn): ResolvedColumn[] =>
    struct.fields.flatMap(({ type }, index) => {
      const column = childOf(parent, struct, index);
      return type.kind === "struct" ? leavesOf(type, column) : [column];
    });
  return leavesOf(schema);
}

/** Whether two types are the same, apart from nullability and field metadata. */
export function sameType(a: DataType, b: DataType): boolean {
  switch (a.kind) {
    case "string":
      return b.kind === "string" && a.collation === b.collation;
    case "decimal":
      return b.kind === "decimal" && a.precision === b.precision && a.scale === b.scale;
    case "array":
      return b.kind === "array" && sameType(a.element, b.element);
    case "map":
      return b.kind === "map" && sameType(a.key, b.key) && sameType(a.value, b.value);
    case "struct":
      return (
        b.kind === "struct" &&
        a.fields.length === b.fields.length &&
        a.fields.every(
          (field, index) => field.name === b.fields[index].name && sameType(field.type, b.fields[index].type),
        )
      );
    default:
      return a.kind === b.kind;
  }
}

/** Whether `test` holds for `type` or for any type within it. */
export function someType(type: DataType, test: (type: DataType) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "array":
      return someType(type.element, test);
    case "map":
      return someType(type.key, test) || someType(type.value, test);
    case "struct":
      return type.fields.some((field) => someType(field.type, test));
    default:
      return false;
  }
}

/**
 * Every field at any depth, parents first, but for those of user-defined types. Paths step through arrays and maps as
 * `element`, `key` and `value`.
 */
export function allFields(schema: StructType): { readonly path: ColumnPath; readonly field: StructField }[] {
  const within = (type: DataType, parent: ColumnPath): ReturnType<typeof allFields> => {
    if (type.userDefined) return [];
    switch (type.kind) {
      case "array":
        return within(type.element, [...parent, "element"]);
      case "map":
        return [...within(type.key, [...parent, "key"]), ...within(type.value, [...parent, "value"])];
      case "struct":
        return type.fields.flatMap((field) => {
          const path = [...parent, field.name];
          return [{ path, field }, ...within(field.type, path)];
        });
      default:
        return [];
    }
  };
  return within(schema, []);
}

/** Replaces every field at any depth, children first. Paths are those of {@link allFields}. */
export function mapFields(
  schema: StructType,
  change: (field: StructField, path: ColumnPath) => StructField,
): StructType {
  const mapStruct = (struct: StructType, parent: ColumnPath): StructType =>
    types.struct(
      struct.fields.map((field) => {
        const path = [...parent, field.name];
        return change({ ...field, type: mapType(field.type, path) }, path);
      }),
    );
  const mapType = (type: DataType, path: ColumnPath): DataType => {
    if (type.userDefined) return type;
    switch (type.kind) {
      case "array":
        return { ...type, element: mapType(type.element, [...path, "element"]) };
      case "map":
        return { ...type, key: mapType(type.key, [...path, "key"]), value: mapType(type.value, [...path, "value"]) };
      case "struct":
        return mapStruct(type, path);
      default:
        return type;
    }
  };
  return mapStruct(schema, []);
}

/** The part of `schema` that holds these columns and nested fields, in the order of their first mention. */
export function projectSchema(schema: StructType, paths: readonly ColumnPath[]): StructType {
  return keepFields(
    schema,
    paths.map((path) => resolveColumn(schema, path).indexes),
  );
}

function keepFields(struct: StructType, wanted: readonly (readonly number[])[]): StructType {
  const below = new Map<number, (readonly number[])[]>();
  for (const [index, ...rest] of wanted) below.set(index, [...(below.get(index) ?? []), rest]);
  return types.struct(
    [...below].map(([index, rests]) => {
      const field = struct.fields[index];
      if (field.type.kind !== "struct" || rests.some((rest) => rest.length === 0)) return field;
      return { ...field, type: keepFields(field.type, rests) };
    }),
  );
}
