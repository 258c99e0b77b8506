import { type ColumnPath, type DataType, fieldIndex, type StructType, sameType } from "@delta-kernel/kernel";
import { type Expression, printColumnPath, printExpression, quoteString } from "@delta-kernel/kernel/expressions";
import type { Assignment, ClusterClause, ClusterOperation, ClusterScan } from "@delta-kernel/table";

// Every name and value in these statements goes through the kernel's printer, which quotes it.

/** The name under which a merge finds its source. */
export const SOURCE_VIEW = "merge_source";

type Operation<Kind> = Extract<ClusterOperation, { kind: Kind }>;

/** The table at a Hadoop path. */
export function tableAt(path: string): string {
  return `delta.${printColumnPath([path.replace(/\/$/, "")])}`;
}

export function selectRows(table: string, scan: ClusterScan): string {
  const { schema, tableSchema } = scan;
  const columns = schema.fields.map(
    ({ name, type }) => `${part([name], type, typeOf(tableSchema, name))} AS ${printColumnPath([name])}`,
  );
  return select(columns.join(", ") || "1", table, scan);
}

export function countRows(table: string, scan: ClusterScan): string {
  return `SELECT count(*) FROM (${select("1", table, scan)})`;
}

export function deleteRows(table: string, { where }: Operation<"delete">): string {
  return `DELETE FROM ${table}${clause("WHERE", where)}`;
}

export function updateRows(table: string, { set, where }: Operation<"update">): string {
  return `UPDATE ${table} SET ${assignments(set)}${clause("WHERE", where)}`;
}

export function mergeRows(table: string, { on, clauses, evolvesSchema }: Operation<"merge">): string {
  const head = `MERGE${evolvesSchema ? " WITH SCHEMA EVOLUTION" : ""} INTO ${table} AS target`;
  return [`${head} USING ${SOURCE_VIEW} AS source ON ${printExpression(on)}`, ...clauses.map(mergeClause)].join(" ");
}

export function optimize(table: string, { where, zOrderBy, full }: Operation<"optimize">): string {
  const order = zOrderBy.length > 0 ? ` ZORDER BY (${zOrderBy.map(printColumnPath).join(", ")})` : "";
  return `OPTIMIZE ${table}${full ? " FULL" : ""}${clause("WHERE", where)}${order}`;
}

export function vacuum(table: string, retainHours: number | undefined): string {
  return `VACUUM ${table}${retainHours === undefined ? "" : ` RETAIN ${retainHours.toFixed(9)} HOURS`}`;
}

function select(columns: string, table: string, { version, where, limit }: ClusterScan): string {
  // Spark's limit is a 32-bit number, so a larger one is left to the caller.
  const limited = limit !== undefined && limit < 2 ** 31 ? ` LIMIT ${limit}` : "";
  return `SELECT ${columns} FROM ${table} VERSION AS OF ${version}${clause("WHERE", where)}${limited}`;
}

/** The column at `path`, with only the nested fields of `wanted`. */
function part(path: ColumnPath, wanted: DataType, stored: DataType): string {
  const column = printColumnPath(path);
  if (wanted.kind !== "struct" || stored.kind !== "struct" || sameType(wanted, stored)) return column;
  const fields = wanted.fields.map(
    ({ name, type }) => `${quoteString(name)}, ${part([...path, name], type, typeOf(stored, name))}`,
  );
  return `CASE WHEN ${column} IS NOT NULL THEN named_struct(${fields.join(", ")}) END`;
}

function typeOf(struct: StructType, name: string): DataType {
  return struct.fields[fieldIndex(struct, name)].type;
}

const MATCH_KEYWORDS = { matched: "MATCHED", notMatched: "NOT MATCHED", notMatchedBySource: "NOT MATCHED BY SOURCE" };

function mergeClause({ kind, where, set }: ClusterClause): string {
  const head = `WHEN ${MATCH_KEYWORDS[kind]}${clause("AND", where)} THEN`;
  if (set === undefined) return `${head} DELETE`;
  if (set === "all") return `${head} ${kind === "notMatched" ? "INSERT" : "UPDATE SET"} *`;
  // A qualifier keeps a struct that is called `target` from being taken for the table.
  const qualified = set.map(({ column, value }) => ({
    column: column.length > 1 && column[0].toLowerCase() === "target" ? ["target", ...column] : column,
    value,
  }));
  if (kind !== "notMatched") return `${head} UPDATE SET ${assignments(qualified)}`;
  const values = set.map(({ value }) => printExpression(value));
  return `${head} INSERT (${set.map(({ column }) => printColumnPath(column)).join(", ")}) VALUES (${values.join(", ")})`;
}

function assignments(set: readonly Assignment[]): string {
  return set.map(({ column, value }) => `${printColumnPath(column)} = ${printExpression(value)}`).join(", ");
}

function clause(keyword: string, condition: Expression | undefined): string {
  return condition === undefined ? "" : ` ${keyword} (${printExpression(condition)})`;
}
