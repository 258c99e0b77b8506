import { canWiden, type DataType, fieldIndex, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { FIELD_KEYS } from "./rules/field-rules.js";
import { changeWithBounds } from "./rules/string-lengths.js";
import { mapParts, partsOf, withParts } from "./type-parts.js";

/** How far a merge may go. */
export interface MergeSchemaOptions {
  readonly widenTypes: boolean;
}

/** A column as data brings it into a table: nullable at every depth, with no metadata but its comment. */
export function asNewColumn({ name, type, metadata }: StructField): StructField {
  const comment = metadata[FIELD_KEYS.comment];
  return types.field(name, mapParts(type, asNewColumn), { metadata: typeof comment === "string" ? { comment } : {} });
}

/**
 * The table's schema with the columns and nested fields that only `incoming` has, or `table` itself if there are none.
 * Types that differ stay as they are in the table, unless they can be widened: the values decide whether they fit.
 */
export function mergeSchema(table: StructType, incoming: StructType, options: MergeSchemaOptions): StructType {
  if (mergeType(table, incoming, options) === table) return table;
  return changeWithBounds(table, (schema) => mergeType(schema, incoming, options) as StructType);
}

function mergeType(table: DataType, incoming: DataType, options: MergeSchemaOptions): DataType {
  if (incoming.kind === "void") return table;
  if (table.kind === "void") return mapParts(incoming, asNewColumn);
  const own = types.struct(partsOf(table));
  if (table.kind !== incoming.kind || own.fields.length === 0) {
    return options.widenTypes && widensByItself(table, incoming) ? incoming : table;
  }
  const merged = [...own.fields];
  for (const part of partsOf(incoming)) {
    const index = fieldIndex(own, part.name);
    if (index < 0) merged.push(asNewColumn(part));
    else {
      const type = mergeType(merged[index].type, part.type, options);
      if (type !== merged[index].type) merged[index] = { ...merged[index], type };
    }
  }
  return merged.every((part, index) => part === own.fields[index]) ? table : withParts(table, merged);
}

const INTEGERS: readonly DataType["kind"][] = ["byte", "short", "integer", "long"];

// As in Spark, integers become doubles or decimals only when someone asks for it by altering the column.
function widensByItself(from: DataType, to: DataType): boolean {
  if (INTEGERS.includes(from.kind) && !INTEGERS.includes(to.kind)) return false;
  return canWiden(from, to) && !canWiden(to, from);
}
