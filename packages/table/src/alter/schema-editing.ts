import {
  type ColumnPath,
  type DataType,
  fieldIndex,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { toColumnPath } from "../create/definition.js";
import { changeWithBounds, withBounds } from "../write/rules/string-lengths.js";
import { partsOf, withParts } from "../write/type-parts.js";
import type { ColumnPosition, ColumnReference } from "./alteration.js";
import { noSuchColumn } from "./errors.js";

/** A column, a nested field, or the element, key or value of a collection. */
export interface Located {
  /** As the schema spells it. */
  readonly path: ColumnPath;
  /** With the lengths of its strings in its type. */
  readonly field: StructField;
  /** The types that the path passes through, from the schema to the parent. */
  readonly ancestors: readonly DataType[];
}

export function locate(schema: StructType, column: ColumnReference): Located {
  const path: string[] = [];
  const ancestors: DataType[] = [];
  let field = types.field("", types.struct(schema.fields.map(withBounds)));
  const names = toColumnPath(schema, column);
  for (const name of names.length === 0 ? [""] : names) {
    ancestors.push(field.type);
    const parts = partsOf(field.type);
    field = parts[indexIn(parts, name, path)];
    path.push(field.name);
  }
  return { path, field, ancestors };
}

/** The schema with the parts of the type at `parent`, or with its own columns, changed. */
export function editParts(
  schema: StructType,
  parent: ColumnPath,
  edit: (parts: readonly StructField[]) => readonly StructField[],
): StructType {
  const visit = (type: DataType, depth: number): DataType => {
    const parts = partsOf(type);
    if (depth === parent.length) return withParts(type, edit(parts));
    const descend = (part: StructField): StructField =>
      part.name === parent[depth] ? { ...part, type: visit(part.type, depth + 1) } : part;
    return withParts(type, parts.map(descend));
  };
  return changeWithBounds(schema, (bounded) => visit(bounded, 0) as StructType);
}

/** The schema with another field in the place of the one at `path`. */
export function replaceField(schema: StructType, path: ColumnPath, field: StructField): StructType {
  const name = path[path.length - 1];
  return editParts(schema, path.slice(0, -1), (parts) => parts.map((part) => (part.name === name ? field : part)));
}

/** `parts` with `field` at a position, or at the end. */
export function insertField(
  parts: readonly StructField[],
  field: StructField,
  position: ColumnPosition | undefined,
  parent: ColumnPath,
): StructField[] {
  if (position === undefined) return [...parts, field];
  return parts.toSpliced(position === "first" ? 0 : indexIn(parts, position.after, parent) + 1, 0, field);
}

function indexIn(parts: readonly StructField[], name: string, parent: ColumnPath): number {
  const index = fieldIndex(types.struct(parts), name);
  if (index >= 0) return index;
  throw noSuchColumn(
    [...parent, name],
    parts.map((part) => part.name),
  );
}
