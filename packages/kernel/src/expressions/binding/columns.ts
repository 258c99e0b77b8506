import { columnNotFound } from "../../schema/errors.js";
import { findColumn, resolveColumn } from "../../schema/tools.js";
import type { ColumnPath } from "../../schema/types.js";
import { typeMismatch } from "../errors.js";
import type { BoundExpression, Expression } from "../expression.js";
import { text } from "../syntax/nodes.js";
import { quoteIdentifier, quoteString } from "../syntax/quoting.js";
import { bindCall } from "./calls.js";
import type { Scope } from "./scope.js";

export function bindColumn(path: ColumnPath, scope: Scope): BoundExpression {
  // A path may go on through a map, as in `tags.colour`.
  const isMapAt = (index: number): boolean =>
    findColumn(scope.schema, path.slice(0, index + 1))?.field.type.kind === "map";
  const mapIndex = path.slice(0, -1).findIndex((_, index) => isMapAt(index));
  const length = mapIndex < 0 ? path.length : mapIndex + 1;
  const found = resolveColumn(scope.schema, path.slice(0, length));
  const column: BoundExpression = { kind: "column", path: found.path, type: found.field.type };
  return path.slice(length).reduce<BoundExpression>((parent, name) => bindField(parent, name, scope), column);
}

export function bindField(operand: BoundExpression, name: string, scope: Scope): BoundExpression {
  const { type } = operand;
  if (type.kind === "map") return bindCall("[]", [operand, text(name)], scope);
  if (type.kind !== "struct") {
    const remedy = "Only structs and maps have fields: index an array, and use variant_get on a variant.";
    throw typeMismatch(`Reading the field ${quoteIdentifier(name)}`, [type], remedy);
  }
  const { field } = resolveColumn(type, [name]);
  if (operand.kind === "column") return { kind: "column", path: [...operand.path, field.name], type: field.type };
  return { kind: "field", operand, name: field.name, type: field.type };
}

/** In `city = Oslo`, the missing column is most likely a value whose quotes were forgotten, or eaten by a shell. */
export function refuseUnquotedText(left: Expression, right: Expression, { schema }: Scope): void {
  if (left.kind !== "column" || right.kind !== "column" || right.path.length > 1) return;
  if (findColumn(schema, right.path) || findColumn(schema, left.path)?.field.type.kind !== "string") return;
  const [name] = right.path;
  const names = schema.fields.map((field) => field.name);
  throw columnNotFound(right.path, name, names, ` Text goes in single quotes: ${quoteString(name)}.`);
}
