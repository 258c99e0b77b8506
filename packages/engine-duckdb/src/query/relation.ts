import type { DataType, StructType } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { duckDbType, quoteName } from "../sql-text.js";
import type { QueryScope } from "./scope.js";

/** Rows that a query reads, which are turned into SQL only once the query's filters on them are known. */
export interface Relation {
  readonly schema: StructType;
  /** A query with the columns of `schema`. It may leave out rows for which `filter` is not true. */
  toSql(scope: QueryScope, filter: Expression | undefined): Promise<string>;
}

/** Names one expression for each column of a schema, and gives strings their collation. */
export function selectList(schema: StructType, expressions: readonly string[]): string {
  return schema.fields
    .map(({ name, type }, at) => `${collated(expressions[at], type)} AS ${quoteName(name)}`)
    .join(", ");
}

/** A typed null for each column. */
export function nullsOf(schema: StructType): string[] {
  return schema.fields.map(({ type }) => `CAST(NULL AS ${duckDbType(type, "native")})`);
}

/** A query with the columns of `schema` and no rows. */
export function noRows(schema: StructType): string {
  return `SELECT ${selectList(schema, nullsOf(schema))} WHERE false`;
}

function collated(sql: string, type: DataType): string {
  const collation = type.kind === "string" ? (type.collation ?? "") : "";
  const rules = [
    /_(LCASE|CI)(_|\.|$)/i.test(collation) && "NOCASE",
    /_AI(_|\.|$)/i.test(collation) && "NOACCENT",
  ].filter(Boolean);
  return rules.length === 0 ? sql : `(${sql}) COLLATE ${rules.join(".")}`;
}
