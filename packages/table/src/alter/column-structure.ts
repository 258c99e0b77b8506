import { allFields, type ColumnPath, fieldIndex, isDeltaError, type StructField, types } from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import { defaultRule, generationRule } from "../write/rules/computed-columns.js";
import { checkUnused, rulesOf } from "../write/rules/dependents.js";
import { identityOf, invariantOf } from "../write/rules/field-rules.js";
import { withBounds } from "../write/rules/string-lengths.js";
import { partsOf } from "../write/type-parts.js";
import type { AlterationOf, ColumnReference } from "./alteration.js";
import { cannotAlterColumn } from "./errors.js";
import { parseWhole } from "./parse-clause.js";
import { editParts, insertField, type Located, locate, replaceField } from "./schema-editing.js";

/** Gives the path of the new column. */
export function addColumn(
  transaction: Transaction,
  { column, parent, position }: AlterationOf<"addColumn">,
): ColumnPath {
  const field = typeof column === "string" ? parseWhole(column, (parser) => parser.columnDefinition()) : column;
  const owner = parent === undefined || parent.length === 0 ? undefined : locate(transaction.schema, parent);
  const parentPath = owner?.path ?? [];
  const path = [...parentPath, field.name];
  if (owner && owner.field.type.kind !== "struct") {
    const remedy = "Name a struct. The one in an array is its element, and the one in a map its value.";
    throw cannotAlterColumn(parentPath, "is not a struct, so no field can be added to it", remedy);
  }
  checkAddable(field, path);
  const schema = editParts(transaction.schema, parentPath, (parts) => {
    checkFree(parts, path);
    return insertField(parts, withBounds(field), position, parentPath);
  });
  transaction.updateMetadata({ schema });
  return path;
}

/** Gives the path of the column, if there was one. */
export function dropColumn(
  transaction: Transaction,
  { column, ifExists }: AlterationOf<"dropColumn">,
): ColumnPath | undefined {
  if (ifExists && !exists(transaction, column)) return undefined;
  const { path, field, ancestors } = locateField(transaction, column, "dropped");
  if (partsOf(ancestors[ancestors.length - 1]).length === 1) {
    throw cannotAlterColumn(
      path,
      "is the only one left, so it cannot be dropped",
      "Add another first, or drop its parent.",
    );
  }
  const schema = editParts(transaction.schema, path.slice(0, -1), (parts) =>
    parts.filter(({ name }) => name !== field.name),
  );
  // The column's own invariant goes with it.
  checkUnused(rulesOf({ schema, metadata: transaction.metadata, protocol: transaction.protocol }), path, "drop");
  transaction.updateMetadata({ schema });
  return path;
}

/** Gives the column's old path. */
export function renameColumn(transaction: Transaction, { column, to }: AlterationOf<"renameColumn">): ColumnPath {
  const { path, field, ancestors } = locateField(transaction, column, "renamed");
  const neighbours = partsOf(ancestors[ancestors.length - 1]).filter(({ name }) => name !== field.name);
  checkFree(neighbours, [...path.slice(0, -1), to]);
  checkUnused(rulesOf(transaction), path, "rename");
  transaction.updateMetadata({ schema: replaceField(transaction.schema, path, { ...field, name: to }) });
  return path;
}

export function moveColumn(transaction: Transaction, { column, position }: AlterationOf<"moveColumn">): ColumnPath {
  const { path, field } = locateField(transaction, column, "moved");
  if (position !== "first" && position.after.toLowerCase() === field.name.toLowerCase()) return path;
  const parent = path.slice(0, -1);
  const schema = editParts(transaction.schema, parent, (parts) =>
    insertField(
      parts.filter(({ name }) => name !== field.name),
      field,
      position,
      parent,
    ),
  );
  transaction.updateMetadata({ schema });
  return path;
}

/** A column or a struct's field. The element of an array, and the key and value of a map, have only a type. */
export function locateField({ schema }: Transaction, column: ColumnReference, change: string): Located {
  const located = locate(schema, column);
  const { kind } = located.ancestors[located.ancestors.length - 1];
  if (kind === "struct") return located;
  throw cannotAlterColumn(
    located.path,
    `is part of its ${kind}, so it cannot be ${change}`,
    `Alter the ${kind} itself.`,
  );
}

function exists({ schema }: Transaction, column: ColumnReference): boolean {
  try {
    locate(schema, column);
    return true;
  } catch (error) {
    if (isDeltaError(error, "COLUMN_NOT_FOUND")) return false;
    throw error;
  }
}

function checkFree(neighbours: readonly StructField[], path: ColumnPath): void {
  if (fieldIndex(types.struct(neighbours), path[path.length - 1]) < 0) return;
  throw cannotAlterColumn(path, "already exists", "Choose another name.");
}

/** Existing rows read a new column as null, which must not break a rule or contradict what the column promises. */
export function checkAddable(field: StructField, path: ColumnPath): void {
  const required = requiredPath(field, path);
  if (required) {
    throw cannotAlterColumn(
      required,
      "cannot be added as NOT NULL",
      "Add it as nullable, fill it, and then SET NOT NULL.",
    );
  }
  for (const { field: part } of allFields(types.struct([field]))) {
    if (defaultRule(part)) {
      throw cannotAlterColumn(
        path,
        "cannot be added with a default",
        "Add it first, and then SET DEFAULT for new rows.",
      );
    }
    if (generationRule(part) || identityOf(part) || invariantOf(part)) {
      const problem = "cannot be added as a generated or identity column, or with an invariant";
      throw cannotAlterColumn(path, problem, "Declare it when creating or replacing the table.");
    }
  }
}

function requiredPath({ nullable, type }: StructField, path: ColumnPath): ColumnPath | undefined {
  if (!nullable) return path;
  const fields = type.kind === "struct" ? type.fields : [];
  return fields.map((field) => requiredPath(field, [...path, field.name])).find(Boolean);
}
