import { physicalName } from "../schema/column-mapping.js";
import { fieldIndex, sameType } from "../schema/tools.js";
import type { ColumnPath, DataType } from "../schema/types.js";
import { canWiden } from "../schema/widening.js";
import type { TableLayout } from "../snapshot/layout.js";

/** Why rows that were written under `older` cannot be given in the schema of `newer`; `undefined` if they can. */
export function incompatibilityOf(older: TableLayout, newer: TableLayout): string | undefined {
  if (older.partitionColumns.join("\0") !== newer.partitionColumns.join("\0")) return "the partition columns change";
  const compare = (from: DataType, to: DataType, path: ColumnPath): string | undefined => {
    if (from.kind === "array" && to.kind === "array") return compare(from.element, to.element, path);
    if (from.kind === "map" && to.kind === "map")
      return compare(from.key, to.key, path) ?? compare(from.value, to.value, path);
    if (from.kind !== "struct" || to.kind !== "struct") {
      const isReadable = from.kind === "void" || (from.kind === "string" && to.kind === "string") || sameType(from, to);
      return isReadable || canWiden(from, to) ? undefined : `"${path.join(".")}" changes its type`;
    }
    for (const field of from.fields) {
      const name = [...path, field.name];
      const next = to.fields[fieldIndex(to, field.name)];
      if (!next || physicalName(next, newer.columnMapping) !== physicalName(field, older.columnMapping)) {
        return `"${name.join(".")}" is dropped or renamed`;
      }
      if (field.nullable && !next.nullable) return `"${name.join(".")}" becomes NOT NULL`;
      const reason = compare(field.type, next.type, name);
      if (reason) return reason;
    }
    return undefined;
  };
  return compare(older.schema, newer.schema, []);
}
