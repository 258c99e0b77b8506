import { type ColumnPath, fieldIndex, type StructType } from "@delta-kernel/kernel";
import { parseColumnPath, SqlParser, toExpression } from "@delta-kernel/kernel/expressions";
import { malformedAssignments } from "./errors.js";
import type { Assignment, Assignments } from "./options.js";

/** Brings every form of assignments to one. An object's key is first tried as the exact name of a column of `schema`. */
export function toAssignments(input: Assignments, schema: StructType): Assignment[] {
  if (typeof input !== "object" || input === null) throw malformedAssignments();
  const assignments = isList(input)
    ? input.flatMap((item) => (typeof item === "string" ? parseAssignments(item) : checked(item)))
    : Object.entries(input).map(([key, value]) => ({ column: pathOf(key, schema), value: toExpression(value) }));
  if (assignments.length === 0) throw malformedAssignments();
  return assignments;
}

/** Reads `a = 1, b.c = 2`. */
export function readAssignments(parser: SqlParser): Assignment[] {
  return parser.list(() => {
    const column = parser.path();
    parser.expect("=");
    return { column, value: parser.expression() };
  });
}

function parseAssignments(text: string): Assignment[] {
  const parser = new SqlParser(text);
  const assignments = readAssignments(parser);
  parser.expectEnd();
  return assignments;
}

function checked(item: Assignment): Assignment {
  if (!Array.isArray(item?.column) || item.column.length === 0) throw malformedAssignments();
  return { column: item.column, value: toExpression(item.value) };
}

function pathOf(key: string, schema: StructType): ColumnPath {
  return fieldIndex(schema, key) >= 0 ? [key] : parseColumnPath(key);
}

function isList(input: Assignments): input is readonly (string | Assignment)[] {
  return Array.isArray(input);
}
