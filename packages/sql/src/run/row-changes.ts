import { wrongObjectType } from "@delta-kernel/catalog/internal";
import { isDeltaError } from "@delta-kernel/kernel";
import type { StatementContext } from "../context.js";
import type { AliasedTable, Clause, Merge, StatementOf, Update } from "../parse/statements.js";
import { syntaxErrorAt } from "../query/lexer.js";
import { resolveQuery } from "../query/run-query.js";
import { changed, counted, done, type Outcome } from "../result.js";
import { filesOfPartitions } from "./file-tables.js";
import { fixedColumns, partitionCondition } from "./partition-spec.js";
import { asSource, withRows } from "./rows.js";
import { describeEntry } from "./table-facts.js";

/** Without an alias, a table's own name qualifies its columns. */
function aliasOf({ table, alias }: AliasedTable): string {
  return alias ?? (table.kind === "name" ? table.parts[table.parts.length - 1] : table.path);
}

/** `DELETE`. */
export async function deleteRows(context: StatementContext, statement: StatementOf<"delete">): Promise<Outcome> {
  const table = await context.writableTable(statement.table);
  const result = await table.delete({ ...context.commitOptions, where: statement.where, alias: aliasOf(statement) });
  const count = result.metrics.numDeletedRows;
  return changed(`Deleted ${counted(count, "row")}`, result, { num_affected_rows: count });
}

/** `UPDATE`. */
export async function update(context: StatementContext, statement: Update): Promise<Outcome> {
  const table = await context.writableTable(statement.table);
  const result = await table.update({
    ...context.commitOptions,
    set: statement.set,
    where: statement.where,
    alias: aliasOf(statement),
  });
  const count = result.metrics.numUpdatedRows;
  return changed(`Updated ${counted(count, "row")}`, result, { num_affected_rows: count });
}

/** `MERGE`. */
export async function merge(context: StatementContext, statement: Merge): Promise<Outcome> {
  const table = await context.writableTable(statement.table);
  const options = {
    ...context.commitOptions,
    targetAlias: aliasOf(statement),
    sourceAlias: statement.sourceAlias ?? "source",
    schemaMode: statement.evolvesSchema || context.session.settings.mergesSchemas ? ("merge" as const) : undefined,
  };
  const result = await withRows(await resolveQuery(context, statement.source), (rows) =>
    withClause(statement.clauses, (text) => table.merge(asSource(rows), statement.on, options).when(text).execute()),
  );
  const {
    numTargetRowsUpdated: updated,
    numTargetRowsDeleted: deleted,
    numTargetRowsInserted: inserted,
  } = result.metrics;
  return changed(`Updated ${counted(updated, "row")}, deleted ${deleted} and inserted ${inserted}`, result, {
    num_affected_rows: updated + deleted + inserted,
    num_updated_rows: updated,
    num_deleted_rows: deleted,
    num_inserted_rows: inserted,
  });
}

/** `TRUNCATE TABLE`. */
export async function truncate(context: StatementContext, statement: StatementOf<"truncate">): Promise<Outcome> {
  const entry = statement.table.kind === "name" ? context.entry(statement.table.parts) : undefined;
  if (entry?.kind === "files") {
    if (!entry.managed) throw wrongObjectType(entry, "a managed or a Delta table", "Delete its files yourself.");
    const fixed = await fixedColumns(statement.partition, await describeEntry(context, entry), true);
    const { files, remove } = await filesOfPartitions(context, entry, fixed);
    await remove();
    return done(`Deleted ${counted(files.length, "file")}.`);
  }
  const table = await context.writableTable(statement.table);
  const result = await table.delete({
    ...context.commitOptions,
    where: partitionCondition(await fixedColumns(statement.partition, table, true)),
  });
  return changed(`Deleted ${counted(result.metrics.numDeletedRows, "row")}`, result);
}

/** Gives `table` a clause to parse, and moves a syntax error in it to its place in the script. */
export async function withClause<T>({ text, script, start }: Clause, use: (text: string) => Promise<T>): Promise<T> {
  try {
    return await use(text);
  } catch (error) {
    if (!isDeltaError(error, "SYNTAX_ERROR") || typeof error.details.offset !== "number") throw error;
    const problem = error.problem.replace(/^Syntax error at line \d+, column \d+: /, "");
    throw syntaxErrorAt(script, start + error.details.offset, problem, error.remedy.split("\n")[0]);
  }
}
