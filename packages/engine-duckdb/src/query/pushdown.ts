import { isDeltaError, type StructType } from "@delta-kernel/kernel";
import { expr } from "@delta-kernel/kernel/expressions";
import { parseJson } from "@delta-kernel/kernel/toolkit";
import { type PlanNode, type Reading, readingsOf, STAND_IN_ROWS } from "./plan-readings.js";
import { type Need, nullsOf, type Relation, selectList } from "./relation.js";
import type { QueryScope } from "./scope.js";

/** A query with a relation's columns, of whose rows DuckDB's optimizer can know nothing. */
export function standIn(schema: StructType, index: number): string {
  const names = schema.fields.map((_, at) => `c${at}`);
  const rows = `repeat_row(${nullsOf(schema).join(", ")}, num_rows = ${STAND_IN_ROWS + index})`;
  return `SELECT ${selectList(schema, names)} FROM ${rows} AS stand_in(${names.join(", ")})`;
}

/**
 * Finds what a query needs of each relation by letting DuckDB plan the query over stand-ins. Its optimizer resolves names, folds
 * constants and moves filters through views, subqueries and joins, and only where that keeps the query's meaning.
 * Resolves to `undefined` if there is no plan.
 */
export async function findNeeds(
  scope: QueryScope,
  sql: string,
  relations: readonly Relation[],
): Promise<(Need | "nothing")[] | undefined> {
  const schemas = relations.map(({ schema }) => schema);
  const readings = (await planOf(scope, sql))?.flatMap((plan) => readingsOf(plan, schemas));
  return readings && relations.map((_, index) => needOf(readings.filter(({ relation }) => relation === index)));
}

/** What serves every one of a relation's uses. */
function needOf(uses: readonly Reading[]): Need | "nothing" {
  if (uses.length === 0) return "nothing";
  const limits = uses.flatMap(({ limit }) => limit ?? []);
  return {
    filter: uses.every(({ conditions }) => conditions.length > 0)
      ? expr.any(uses.map(({ conditions }) => expr.all(conditions)))
      : undefined,
    limit: limits.length === uses.length ? Math.max(...limits) : undefined,
    columns: new Set(uses.flatMap(({ used, exposed }) => [...used, ...exposed.flatMap((name) => name ?? [])])),
  };
}

async function planOf(scope: QueryScope, sql: string): Promise<readonly PlanNode[] | undefined> {
  const answer = await serializePlan(scope, sql);
  if (answer.error_type !== "internal") return answer.plans;
  // DuckDB's serializer trips over its own stale types in many joins, unless this optimizer, which moves no filter, is
  // off. The setting is the whole database's, so it is changed only when needed, and only for this call.
  const disabled = String((await scope.run("SELECT current_setting('disabled_optimizers')")).value(0, 0));
  const disable = (names: string): Promise<boolean> =>
    scope.workspace.connection.run("SET disabled_optimizers = $1", [names]).then(
      () => true,
      () => false,
    );
  if (disabled.includes("column_lifetime") || !(await disable(`column_lifetime,${disabled}`))) return undefined;
  try {
    return (await serializePlan(scope, sql)).plans;
  } finally {
    await disable(disabled);
  }
}

async function serializePlan(
  scope: QueryScope,
  sql: string,
): Promise<{ plans?: readonly PlanNode[]; error_type?: string }> {
  const reader = await scope.run("SELECT json_serialize_plan($1::VARCHAR, optimize := true, skip_null := true)", [sql]);
  // DuckDB prints the floats that JSON lacks as bare words. A quote inside a string would have a backslash before it.
  const text = String(reader.value(0, 0)).replace(/"value":(?:NaN|-?Infinity)/g, '"value":null');
  try {
    return parseJson(text) as object;
  } catch (error) {
    if (isDeltaError(error, "INVALID_JSON", "LIMIT_EXCEEDED")) return {};
    throw error;
  }
}
