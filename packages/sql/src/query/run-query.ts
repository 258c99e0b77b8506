import type { QueryResult } from "@delta-kernel/engine-duckdb";
import type { QueryTemplate, Relation } from "@delta-kernel/engine-duckdb/internal";
import { isDeltaError, type Snapshot, type StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { StatementContext } from "../context.js";
import { syntaxErrorAt } from "./lexer.js";
import { type Query, rewrite } from "./query.js";
import { type Place, Resolver, referenceEdit } from "./resolve.js";

/** A query whose names have been looked up. */
export interface ResolvedQuery {
  /** The Delta tables that it reads. */
  readonly snapshots: readonly Snapshot[];
  columns(): Promise<StructType>;
  /** Starts the query, inside `wrap` if that is given. */
  run(wrap?: (sql: string) => string): Promise<QueryResult>;
}

/** Looks a query's names up. Its failures then speak of the text as it was written. */
export async function resolveQuery(context: StatementContext, query: Query, place?: Place): Promise<ResolvedQuery> {
  const resolver = new Resolver(context);
  const template = await resolver.template(query, place);
  const explain = async (error: unknown): Promise<never> => {
    if (isDeltaError(error, "SYNTAX_ERROR")) await pointAtSyntaxError(context, query);
    if (isDeltaError(error) && /does not exist/.test(error.problem)) suggestTable(context, resolver, error.problem);
    throw error;
  };
  const wrapped = (wrap: (sql: string) => string): QueryTemplate => ({
    ...template,
    render: (queries) => wrap(template.render(queries)),
  });
  return {
    snapshots: resolver.snapshots,
    columns: () => context.duck.describe(template, context.options).catch(explain),
    run: (wrap) => context.duck.run(wrap ? wrapped(wrap) : template, context.options).catch(explain),
  };
}

/** Rows that are in memory, as a query. */
export function queryOfBatches({ duck, options }: StatementContext, batches: readonly Batch[]): ResolvedQuery {
  const { schema } = batches[0];
  const relation: Relation = { schema, toSql: (scope) => scope.load(schema, batches) };
  return {
    snapshots: [],
    columns: async () => schema,
    run: (wrap = (sql) => sql) => duck.run({ relations: [relation], render: ([sql]) => wrap(sql) }, options),
  };
}

/** Throws the catalog's own error for the name that DuckDB did not know either. */
function suggestTable(context: StatementContext, { unknown }: Resolver, problem: string): void {
  const words = /^\w+ Error: (?:Table with name|Catalog|Schema with name) (.*?) does not exist/s
    .exec(problem)?.[1]
    .toLowerCase();
  const culprit = unknown.find(({ name }) =>
    [name.join("."), name[0], name[name.length - 1]].some(
      (each) => words?.replace(/^"|"$/g, "") === each.toLowerCase(),
    ),
  );
  if (culprit !== undefined) context.entry(culprit.name, culprit.scope);
}

/** Has DuckDB parse the query with short stand-ins for its tables, and throws its complaint at the script's position. */
async function pointAtSyntaxError(context: StatementContext, query: Query): Promise<void> {
  const tables = query.references.map((reference) => referenceEdit(reference, "t"));
  const { text, sourceOf } = rewrite(query, [
    ...tables,
    ...query.edits,
    ...(query.isTransact ? query.transactEdits : []),
  ]);
  const answer = await context.duck.withScope(context.options, (scope) =>
    scope.run("SELECT json_serialize_sql($1::VARCHAR)", [text]),
  );
  const { error_type: type, error_message: message, position } = JSON.parse(String(answer.value(0, 0)));
  if (type !== "parser") return;
  // DuckDB counts characters, and JavaScript counts UTF-16 units.
  const offset = position === undefined ? 0 : [...text].slice(0, Number(position)).join("").length;
  const problem = String(message)
    .replace(/^syntax error at or near (".*")$/s, "did not expect $1")
    .replace("syntax error at end of input", "the query ends too early");
  throw syntaxErrorAt(
    query.script,
    Math.min(sourceOf(offset), query.end),
    `${problem}.`,
    "Correct the text at the mark. Queries are DuckDB's SQL.",
  );
}
