import { type StructField, type StructType, sameType, someType } from "@delta-kernel/kernel";
import { printColumnPath, printExpression, printType } from "@delta-kernel/kernel/expressions";
import type { ClusterData, ClusterOperation } from "@delta-kernel/table";
import { type Plan, type Relation, SAVE_MODE } from "./connect/messages.js";
import { withoutGlobs } from "./locations.js";
import { relationOf } from "./source.js";
import * as statements from "./statements.js";

/** The Hadoop path of a URL. */
export type Locate = (url: string) => string;

export function query(text: string): Plan {
  return { rows: { query: { text } } };
}

/** The plans that carry an operation out, in order. Only the last one changes the table. */
export function plansOf(url: string, operation: ClusterOperation, locate: Locate): Plan[] {
  const table = statements.tableAt(locate(url));
  switch (operation.kind) {
    case "write":
      return [writePlan(url, operation, locate)];
    case "delete":
      return [query(statements.deleteRows(table, operation))];
    case "update":
      return [query(statements.updateRows(table, operation))];
    case "merge": {
      const createView = { input: rowsOf(operation.data, locate), name: statements.SOURCE_VIEW };
      return [{ command: { createView } }, query(statements.mergeRows(table, operation))];
    }
    case "optimize":
      return [query(statements.optimize(table, operation))];
    case "vacuum":
      return [query(statements.vacuum(table, operation.retainHours))];
  }
}

function writePlan(url: string, operation: Extract<ClusterOperation, { kind: "write" }>, locate: Locate): Plan {
  const { data, columns, overwrite, schemaMode, partitionBy, replaceWhere, dynamicPartitions } = operation;
  const options = {
    ...(schemaMode === "merge" && { mergeSchema: "true" }),
    ...(schemaMode === "overwrite" && { overwriteSchema: "true" }),
    ...(replaceWhere && { replaceWhere: printExpression(replaceWhere) }),
    ...(dynamicPartitions && { partitionOverwriteMode: "dynamic" }),
  };
  const converted = columns.fields.map((field, index) => convert(data.schema.fields[index], field));
  const input = project(rowsOf(data, locate), converted);
  const mode = overwrite ? SAVE_MODE.overwrite : SAVE_MODE.append;
  return { command: { write: { input, format: "delta", path: locate(url), mode, partitionBy, options } } };
}

/** A cast would match the fields of structs by position, so those are left to Delta, which matches them by name. */
function convert(from: StructField, to: StructField): string {
  const column = printColumnPath([from.name]);
  const keep = sameType(from.type, to.type) || someType(from.type, ({ kind }) => kind === "struct");
  return `${keep ? column : `CAST(${column} AS ${printType(to.type)})`} AS ${printColumnPath([to.name])}`;
}

function rowsOf(data: ClusterData, locate: Locate): Relation {
  return "source" in data ? relationOf(data.source) : stagedRows(data.stagedUrls.map(locate), data.schema);
}

function stagedRows(paths: readonly string[], { fields }: StructType): Relation {
  const names = fields.map(({ name }) => printColumnPath([name]));
  if (paths.length === 0) {
    const nulls = fields.map(({ type }, index) => `CAST(NULL AS ${printType(type)}) AS ${names[index]}`);
    return { query: { text: `SELECT ${nulls.join(", ") || "1"} WHERE false` } };
  }
  // Parquet holds no column of the type void.
  const stored = fields.filter(({ type }) => type.kind !== "void");
  const schema = stored.map(({ name, type }) => `${printColumnPath([name])} ${printType(type)}`).join(", ");
  const files = { format: "parquet", schema, paths: paths.map(withoutGlobs) };
  return project(
    { read: { files } },
    fields.map(({ type }, index) => (type.kind === "void" ? `NULL AS ${names[index]}` : names[index])),
  );
}

function project(input: Relation, expressions: readonly string[]): Relation {
  return { project: { input, expressions: expressions.map((text) => ({ sql: { text } })) } };
}
