import { parseSchemaString, resolveColumn, type StructType, types } from "@delta-kernel/kernel";
import { constantVector } from "@delta-kernel/kernel/vectors";
import type { BatchStream, DeltaTable, OverwriteOptions } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { columnCountMismatch, invalid } from "../errors.js";
import type { Insert } from "../parse/statements.js";
import { resolveQuery } from "../query/run-query.js";
import { changed, counted, type Outcome } from "../result.js";
import { insertIntoFiles } from "./file-tables.js";
import { type FixedColumn, fixedColumns, partitionCondition } from "./partition-spec.js";
import { asSource, mapBatches, namedByPosition, streamOf, withRows, withUntypedNulls } from "./rows.js";
import { valueBatches } from "./values.js";

/** `INSERT INTO` and `INSERT OVERWRITE`. */
export async function insert(context: StatementContext, statement: Insert): Promise<Outcome> {
  const entry = statement.table.kind === "name" ? context.entry(statement.table.parts) : undefined;
  if (entry?.kind !== "files") return insertIntoDelta(context, statement, await context.writableTable(statement.table));
  const schema = parseSchemaString(entry.columns);
  const fixed = await fixedColumns(statement.partition, { schema, partitionColumns: entry.partitionColumns }, false);
  return insertIntoFiles(context, entry, statement, fixed, namesToFill(statement, schema, fixed, false));
}

/** The columns that the data fills by position; `undefined` if it goes by its own names. */
function namesToFill(
  { columns }: Insert,
  schema: StructType,
  fixed: readonly FixedColumn[],
  mayGrow: boolean,
): string[] | undefined {
  if (columns === "by name") return undefined;
  const isFixed = (name: string): boolean => fixed.some(({ field }) => field.name === name);
  if (columns === undefined) return schema.fields.map(({ name }) => name).filter((name) => !isFixed(name));
  const names = mayGrow ? [...columns] : columns.map((name) => resolveColumn(schema, [name]).field.name);
  const repeated = names.find((name, at) => isFixed(name) || names.indexOf(name) < at);
  if (repeated !== undefined) throw invalid(`The column ${repeated} is given a value twice.`, "Name it once.");
  return names;
}

async function insertIntoDelta(context: StatementContext, statement: Insert, table: DeltaTable): Promise<Outcome> {
  const { mergesSchemas } = context.session.settings;
  const fixed = await fixedColumns(statement.partition, table, false);
  const names = namesToFill(statement, table.schema, fixed, mergesSchemas);
  const { source } = statement;
  if (!("script" in source))
    return write(
      context,
      statement,
      table,
      fixed,
      streamOf(await valueBatches(source, names ?? [], table.schema)),
      false,
    );
  const query = await resolveQuery(context, source);
  const readsTarget = query.snapshots.includes(table.snapshot);
  return withRows(query, (rows) => {
    if (names === undefined) return write(context, statement, table, fixed, rows, readsTarget);
    const { length } = rows.schema.fields;
    const mayHaveMore = mergesSchemas && statement.columns === undefined;
    if (length < names.length || (length > names.length && !mayHaveMore)) throw columnCountMismatch(length, names);
    return write(context, statement, table, fixed, namedByPosition(rows, names, table.schema), readsTarget);
  });
}

async function write(
  context: StatementContext,
  statement: Insert,
  table: DeltaTable,
  fixed: readonly FixedColumn[],
  rows: BatchStream,
  readsTarget: boolean,
): Promise<Outcome> {
  const data = asSource(withUntypedNulls(fixed.length === 0 ? rows : withFixedColumns(rows, fixed), table.schema));
  const options: OverwriteOptions = {
    ...context.commitOptions,
    casts: "sql",
    schemaMode: context.session.settings.mergesSchemas ? "merge" : undefined,
    // Rows that came from the table itself are not a blind append: a concurrent change to it is a conflict.
    beforeCommit: readsTarget ? (transaction) => transaction.markRead() : undefined,
  };
  const replaces = statement.overwrite || statement.replaceWhere !== undefined;
  const result = await (replaces
    ? table.overwrite(data, { ...options, ...extentOf(context, statement, table, fixed) })
    : table.append(data, options));
  result.notices.forEach(context.notify);
  const count = result.metrics.numOutputRows;
  return changed(`Inserted ${counted(count, "row")}`, result, { num_affected_rows: count, num_inserted_rows: count });
}

function extentOf(
  context: StatementContext,
  { replaceWhere }: Insert,
  table: DeltaTable,
  fixed: readonly FixedColumn[],
): OverwriteOptions {
  if (replaceWhere !== undefined) return { replaceWhere };
  const isDynamic = context.session.settings.overwritesDynamically && fixed.length < table.partitionColumns.length;
  return isDynamic ? { dynamicPartitions: true } : { replaceWhere: partitionCondition(fixed) };
}

function withFixedColumns(rows: BatchStream, fixed: readonly FixedColumn[]): BatchStream {
  return mapBatches(rows, ({ schema, length, columns }) => ({
    schema: types.struct([...schema.fields, ...fixed.map(({ field }) => field)]),
    length,
    columns: [...columns, ...fixed.map(({ field, value }) => constantVector(field.type, value, length))],
  }));
}
