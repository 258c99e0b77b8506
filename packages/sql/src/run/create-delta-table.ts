import { DeltaError, fieldIndex, sameType, types } from "@delta-kernel/kernel";
import { parseColumnPath, printColumnPath, printColumns } from "@delta-kernel/kernel/expressions";
import {
  type CreateOptions,
  DeltaTable,
  resolveStorage,
  type TableDefinition,
  type WriteResult,
} from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { columnCountMismatch, invalid } from "../errors.js";
import { checkEmpty } from "../files/folders.js";
import type { CreateTable } from "../parse/statements.js";
import { resolveQuery } from "../query/run-query.js";
import { changed, counted, type Outcome } from "../result.js";
import { asSource, namedByPosition, withRows } from "./rows.js";
import { describeTable } from "./table-facts.js";

/** Creates or replaces the Delta table at a URL, in one commit. */
export async function createDeltaTable(
  context: StatementContext,
  statement: CreateTable,
  url: string,
): Promise<Outcome> {
  const { source, whenExists } = statement;
  const access = { ...context.session.access, ...context.commitOptions };
  if (statement.mustExist || (await DeltaTable.exists(url, access))) {
    // This fails for a REPLACE with no table to replace, and keeps an ignored statement from running its query.
    const { version } = await context.open({ location: url, settings: {} });
    if (whenExists === "ignore") return changed("The table exists already", { version, metrics: {} });
  } else {
    await checkEmpty(
      await resolveStorage(url, context.storage),
      "A vacuum of the table would delete them. Use an empty folder, or CONVERT TO DELTA.",
      context.options,
    );
  }
  if (source?.kind === "clone") return clone(context, statement, source, url);
  const options: CreateOptions = { ...access, ...definitionOf(statement), mode: whenExists, casts: "sql" };
  if (source?.kind === "query") return createFromQuery(context, statement, source, url, options);
  if (source === undefined && statement.columns.length === 0) {
    throw new DeltaError(
      "TABLE_NOT_FOUND",
      `The table has no columns, and there is no Delta table at ${url} to take them from.`,
      "Declare columns, add AS and a query, or check the LOCATION.",
    );
  }
  const model = source && (await modelOf(context, statement, source));
  return created(context, (await DeltaTable.create(url, { ...options, ...model })).result);
}

function definitionOf({
  columns,
  partitionBy,
  clusterBy,
  constraints,
  options = [],
  properties = [],
  comment,
}: CreateTable): TableDefinition {
  return {
    schema: columns.length === 0 ? undefined : types.struct(columns),
    partitionBy,
    clusterBy: clusterBy?.map(parseColumnPath),
    constraints: Object.fromEntries(constraints),
    properties: Object.fromEntries([...options, ...properties]),
    description: comment,
  };
}

async function modelOf(
  context: StatementContext,
  statement: CreateTable,
  source: CreateTable["source"] & { kind: "like" },
): Promise<TableDefinition> {
  if (statement.columns.length > 0) throw invalid("The table is given both columns and LIKE.", "Keep one.");
  const model = await describeTable(context, source.table);
  return model.delta
    ? { like: model.delta }
    : { schema: model.schema, partitionBy: statement.partitionBy ?? model.partitionColumns };
}

async function createFromQuery(
  context: StatementContext,
  { columns }: CreateTable,
  source: CreateTable["source"] & { kind: "query" },
  url: string,
  options: CreateOptions,
): Promise<Outcome> {
  const names = columns.map(({ name }) => name);
  const table = await withRows(await resolveQuery(context, source.query), (rows) => {
    if (names.length > 0 && names.length !== rows.schema.fields.length)
      throw columnCountMismatch(rows.schema.fields.length, names);
    return DeltaTable.create(url, { ...options, data: asSource(namedByPosition(rows, names, types.struct(columns))) });
  });
  return created(context, table.result);
}

function created(context: StatementContext, result: WriteResult): Outcome {
  result.notices.forEach(context.notify);
  const rows = result.metrics.numOutputRows;
  return changed(`Created the table${rows === undefined ? "" : ` with ${counted(rows, "row")}`}`, result);
}

async function clone(
  context: StatementContext,
  statement: CreateTable,
  source: CreateTable["source"] & { kind: "clone" },
  url: string,
): Promise<Outcome> {
  const { columns, partitionBy, clusterBy, comment, whenExists } = statement;
  if (columns.length > 0 || partitionBy || clusterBy || comment !== undefined)
    throw invalid("A clone takes only TBLPROPERTIES and LOCATION.", "Alter it afterwards.");
  const original = await context.deltaTable(source.table, source.asOf);
  const { properties } = definitionOf(statement);
  const { result } = await original.clone(url, {
    ...context.commitOptions,
    ...context.session.access,
    deep: source.deep,
    mode: whenExists,
    properties,
  });
  result.notices.forEach(context.notify);
  const { metrics } = result;
  return changed(`Cloned ${counted(metrics.sourceNumOfFiles, "file")}`, result, {
    source_table_size: metrics.sourceTableSize,
    source_num_of_files: metrics.sourceNumOfFiles,
    num_removed_files: metrics.numRemovedFiles,
    num_copied_files: metrics.numCopiedFiles,
    removed_files_size: metrics.removedFilesSize,
    copied_files_size: metrics.copiedFilesSize,
  });
}

/** Names the table that is at a `LOCATION`, if there is one and the statement does not make its own. Nothing is written. */
export async function registerDeltaTable(
  context: StatementContext,
  statement: CreateTable,
  url: string,
): Promise<Outcome | undefined> {
  const definesAnew =
    statement.source !== undefined || (statement.whenExists === "replace" && statement.columns.length > 0);
  if (definesAnew || !(await DeltaTable.exists(url, { ...context.session.access, ...context.options })))
    return undefined;
  const table = await context.open({ location: url, settings: {} });
  const difference = await firstDifference(statement, table);
  if (difference !== undefined) {
    throw new DeltaError(
      "SCHEMA_MISMATCH",
      `The Delta table at ${url} has ${difference}.`,
      "Give only the LOCATION, to take the table as it is.",
    );
  }
  return changed("Named the table that was there", { version: table.version, metrics: {} });
}

async function firstDifference(statement: CreateTable, table: DeltaTable): Promise<string | undefined> {
  const { columns, partitionBy, clusterBy, comment } = statement;
  const { schema } = table;
  const differ = (a: readonly string[], b: readonly string[]): boolean =>
    a.join().toLowerCase() !== b.join().toLowerCase();
  const sameColumns =
    columns.length === schema.fields.length &&
    columns.every(({ name, type }) => sameType(type, schema.fields[fieldIndex(schema, name)]?.type ?? types.void));
  if (columns.length > 0 && !sameColumns) return `other columns: ${printColumns(schema)}`;
  if (partitionBy && differ(partitionBy, table.partitionColumns))
    return `other partition columns: ${table.partitionColumns.join(", ") || "none"}`;
  if (clusterBy && differ(clusterBy, (await table.describe()).clusteringColumns.map(printColumnPath)))
    return "other clustering columns";
  if (comment !== undefined && comment !== table.snapshot.metadata.description) return "another comment";
  const constraints = statement.constraints.map(([name, sql]) => [`delta.constraints.${name.toLowerCase()}`, sql]);
  const property = [...Object.entries(definitionOf(statement).properties ?? {}), ...constraints].find(
    ([key, value]) => table.properties[key] !== value,
  );
  return property && `another value for ${property[0]}`;
}
