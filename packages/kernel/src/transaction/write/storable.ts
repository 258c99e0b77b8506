import { someType } from "../../schema/tools.js";
import type { DataType, StructType } from "../../schema/types.js";
import { columnError } from "../errors.js";

/** Files leave `void` out, so a table may have a schema under which no file could hold its rows. Refuses that. */
export function checkStorable(schema: StructType, partitionColumns: readonly number[]): void {
  const fields = schema.fields.filter((_, index) => !partitionColumns.includes(index));
  const field = fields.every(({ type }) => isVoid(type))
    ? fields[0]
    : fields.find(({ type }) => someType(type, isHollow));
  if (!field) return;
  const problem = "has only void where Parquet needs a value: in a list, a map, a struct or the whole row";
  throw columnError("UNSUPPORTED_TYPE", [field.name], problem, "Give it a type.");
}

function isHollow(type: DataType): boolean {
  if (type.kind === "struct") return type.fields.every((field) => isVoid(field.type));
  return (type.kind === "array" || type.kind === "map") && someType(type, isVoid);
}

function isVoid(type: DataType): boolean {
  return type.kind === "void";
}
