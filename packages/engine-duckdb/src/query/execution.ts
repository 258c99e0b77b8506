import { DeltaError, type StructType, types } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import { type DuckDBPreparedStatement, type DuckDBResult, type DuckDBType, StatementType } from "@duckdb/node-api";
import { asDeltaLayout, deltaTypeOf } from "../delta-types.js";
import { guarded } from "../failure.js";
import { readResult } from "../stream.js";
import { bindParameters, type QueryParameters, withConstants } from "./parameters.js";
import { findNeeds, standIn } from "./pushdown.js";
import { noRows, type Relation } from "./relation.js";
import type { QueryScope } from "./scope.js";

/** One DuckDB statement with holes for relations. */
export interface QueryTemplate {
  readonly relations: readonly Relation[];
  /** The statement, given a query for each relation. */
  render(queries: readonly string[]): string;
  readonly parameters?: QueryParameters;
}

/** A statement that has begun to run. */
export interface Execution {
  readonly schema: StructType;
  readonly batches: AsyncIterator<Batch>;
}

/** Fills a template's holes, reading no more files than its filters leave. */
export async function planStatement(scope: QueryScope, template: QueryTemplate): Promise<string> {
  const { relations, render, parameters } = template;
  if (relations.length === 0) return render([]);
  const probe = render(relations.map(({ schema }, index) => standIn(schema, index)));
  const needs = await findNeeds(scope, parameters ? await withConstants(scope, probe, parameters) : probe, relations);
  // A query that cannot be planned is most often wrong, which is better said before any download.
  if (needs === undefined) await checkBinds(scope, probe);
  const queries: string[] = [];
  for (const [index, relation] of relations.entries()) {
    const need = needs?.[index] ?? {};
    queries.push(need === "nothing" ? noRows(relation.schema) : await relation.toSql(scope, need));
  }
  return render(queries);
}

async function checkBinds(scope: QueryScope, sql: string): Promise<void> {
  const { connection } = scope.workspace;
  await guarded(connection, scope.options, async () => {
    const statements = await connection.extractStatements(sql);
    if (statements.count === 1) (await statements.prepare(0)).destroySync();
  });
}

/** Starts a statement. Its rows must be read to their end, or given up, before the connection does anything else. */
export function execute(scope: QueryScope, sql: string, parameters: QueryParameters = []): Promise<Execution> {
  const { connection } = scope.workspace;
  return guarded(connection, scope.options, async () => {
    const statement = await prepare(scope, sql, parameters);
    // Where parameters may decide the columns' types, only a result can tell them.
    const begun =
      statement.statementType === StatementType.SELECT && statement.parameterCount === 0
        ? undefined
        : await statement.stream();
    const columns = columnsOf(begun ?? statement);
    const text = converted(sql, columns);
    if (text !== sql && statement.statementType !== StatementType.SELECT) throw unreadableResult();
    const result =
      text === sql ? (begun ?? (await statement.stream())) : await (await prepare(scope, text, parameters)).stream();
    const schema = schemaOf(columns);
    const rerun = async (): Promise<unknown> => (await prepare(scope, `EXPLAIN ANALYZE ${text}`, parameters)).run();
    return { schema, batches: readResult(connection, result, schema, { signal: scope.options.signal, rerun }) };
  });
}

function unreadableResult(): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_TYPE",
    "The statement ran, but its result has a type that Delta lacks.",
    "Cast the columns, or use a SELECT.",
  );
}

/** The columns of a query, without running it. */
export async function describeColumns(
  scope: QueryScope,
  { relations, render, parameters }: QueryTemplate,
): Promise<StructType> {
  const sql = render(relations.map(({ schema }) => noRows(schema)));
  const { schema } = await execute(scope, `SELECT * FROM (${sql}\n) LIMIT 0`, parameters);
  return schema;
}

/** DuckDB turns some statements into several, as it does a PIVOT that must first find its columns. */
async function prepare(scope: QueryScope, sql: string, parameters: QueryParameters): Promise<DuckDBPreparedStatement> {
  const statements = await scope.workspace.connection.extractStatements(sql);
  for (let index = 0; ; index++) {
    const statement = await statements.prepare(index);
    scope.defer(() => statement.destroySync());
    bindParameters(statement, parameters);
    if (index >= statements.count - 1) return statement;
    await statement.run();
  }
}

interface Column {
  readonly name: string;
  readonly type: DuckDBType;
}

function columnsOf(source: DuckDBPreparedStatement | DuckDBResult): Column[] {
  return Array.from({ length: source.columnCount }, (_, index) => ({
    name: source.columnName(index),
    type: source.columnType(index),
  }));
}

/** The query with each column in a type that a vector can hold. */
function converted(sql: string, columns: readonly Column[]): string {
  const names = columns.map((_, index) => `c${index}`);
  const values = columns.map(({ type }, index) => asDeltaLayout(names[index], type));
  if (values.every((value, index) => value === names[index])) return sql;
  return `SELECT ${values.join(", ")} FROM (${sql}\n) AS result(${names.join(", ")})`;
}

/** A repeated name gets a number, as in DuckDB's subqueries, so that rows can be objects and tables. */
function schemaOf(columns: readonly Column[]): StructType {
  const taken = new Set<string>();
  return types.struct(
    columns.map((column) => {
      let { name } = column;
      for (let number = 1; taken.has(name.toLowerCase()); number++) name = `${column.name}_${number}`;
      taken.add(name.toLowerCase());
      return types.field(name, deltaTypeOf(column.type));
    }),
  );
}
