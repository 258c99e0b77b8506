import { type DataType, DeltaError, type StructType, someType } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { duckDbType, quoteName } from "../sql-text.js";
import type { QueryScope } from "./scope.js";

/** What a query needs of a relation. What is left out is not known, so all is needed. */
export interface Need {
  /** Only the rows for which this is true. */
  readonly filter?: Expression;
  /** Any this many rows. */
  readonly limit?: number;
  /** Only these columns' values. */
  readonly columns?: ReadonlySet<string>;
}

/** Rows that a query reads, which are turned into SQL only once it is known what the query needs of them. */
export interface Relation {
  readonly schema: StructType;
  /** A query with the columns of `schema`, and at least what is needed. */
  toSql(scope: QueryScope, need: Need): Promise<string>;
}

/** Names one expression for each column of a schema, and gives strings their collation. */
export function selectList(schema: StructType, expressions: readonly string[]): string {
  return schema.fields
    .map(({ name, type }, at) => `${collated(expressions[at], type)} AS ${quoteName(name)}`)
    .join(", ");
}

/** A typed null for each column. */
export function nullsOf(schema: StructType): string[] {
  if (someType(schema, (type) => type.kind === "struct" && type.fields.length === 0)) {
    throw new DeltaError(
      "UNSUPPORTED_TYPE",
      "DuckDB cannot hold a table or struct that has no fields.",
      "Read it with a scan.",
    );
  }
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
