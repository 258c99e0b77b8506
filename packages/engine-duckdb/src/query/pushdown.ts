import { isDeltaError, type StructType } from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import { parseJson } from "@delta-kernel/kernel/toolkit";
import {
  conditionOn,
  impliedCondition,
  type PlanExpression,
  type PlanValue,
  type Translated,
  translate,
  translateConstant,
} from "./plan-expressions.js";
import { nullsOf, type Relation, selectList } from "./relation.js";
import type { QueryScope } from "./scope.js";

/** The stand-in for relation `i` claims this many rows plus `i`, which is how it is found again in the plan. */
const STAND_IN_ROWS = 1_000_003_000;

/** An operator in DuckDB's serialized plan. */
interface PlanNode {
  readonly type: string;
  readonly children?: readonly PlanNode[];
  readonly name?: string;
  readonly named_parameters?: readonly { readonly key: string; readonly value: PlanValue }[];
  readonly column_indexes?: readonly { readonly index: number }[];
  readonly expressions?: readonly PlanExpression[];
  readonly projection_map?: readonly number[];
  readonly join_type?: string;
  readonly left_projection_map?: readonly number[];
  readonly conditions?: readonly {
    readonly left: PlanExpression;
    readonly right: PlanExpression;
    readonly comparison: string;
  }[];
  readonly collection?: { readonly values: readonly (readonly PlanValue[])[] };
}

/** A stand-in and the row-by-row operators directly above it. */
interface Reading {
  readonly relation: number;
  readonly outputs: readonly Translated[];
  readonly conditions: readonly Expression[];
}

/** Which rows of a relation a query needs: all, none, or those for which a condition is true. */
export type NeededRows = "all" | "none" | Expression;

/** A query with a relation's columns, of whose rows DuckDB's optimizer can know nothing. */
export function standIn(schema: StructType, index: number): string {
  const names = schema.fields.map((_, at) => `c${at}`);
  const rows = `repeat_row(${nullsOf(schema).join(", ")}, num_rows = ${STAND_IN_ROWS + index})`;
  return `SELECT ${selectList(schema, names)} FROM ${rows} AS stand_in(${names.join(", ")})`;
}

/**
 * Finds each relation's filters by letting DuckDB plan the query over stand-ins. Its optimizer resolves names, folds
 * constants and moves filters through views, subqueries and joins, and only where that keeps the query's meaning.
 * Resolves to `undefined` if there is no plan.
 */
export async function findNeededRows(
  scope: QueryScope,
  sql: string,
  relations: readonly Relation[],
): Promise<NeededRows[] | undefined> {
  const plans = await planOf(scope, sql);
  if (plans === undefined) return undefined;
  const readings: Reading[] = [];
  const visit = (node: PlanNode): void => {
    const reading = readingOf(node, relations);
    if (reading !== undefined) readings.push(reading);
    else node.children?.forEach(visit);
  };
  plans.forEach(visit);
  return relations.map((_, index) => {
    const uses = readings.filter(({ relation }) => relation === index).map(({ conditions }) => conditions);
    if (uses.length === 0) return "none";
    return uses.some((conditions) => conditions.length === 0)
      ? "all"
      : expr.any(uses.map((conditions) => expr.all(conditions)));
  });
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

function readingOf(node: PlanNode, relations: readonly Relation[]): Reading | undefined {
  if (node.type === "LOGICAL_GET") return standInReading(node, relations);
  const isRowByRow = node.type === "LOGICAL_FILTER" || node.type === "LOGICAL_PROJECTION" || isLongInList(node);
  const input = isRowByRow && node.children ? readingOf(node.children[0], relations) : undefined;
  if (input === undefined) return undefined;
  const expressions = node.expressions ?? [];
  if (node.type === "LOGICAL_PROJECTION")
    return { ...input, outputs: expressions.map((each) => translate(each, input.outputs)) };
  if (node.type === "LOGICAL_FILTER") {
    const conditions = expressions.flatMap((each) => impliedCondition(each, input.outputs) ?? []);
    return {
      ...input,
      outputs: project(input.outputs, node.projection_map),
      conditions: [...input.conditions, ...conditions],
    };
  }
  return { ...input, outputs: [...project(input.outputs, node.left_projection_map), membership(node, input.outputs)] };
}

function standInReading(node: PlanNode, relations: readonly Relation[]): Reading | undefined {
  const rows = node.name === "repeat_row" ? node.named_parameters?.find(({ key }) => key === "num_rows") : undefined;
  const relation = Number(rows?.value.value) - STAND_IN_ROWS;
  const fields = relations[relation]?.schema.fields;
  if (fields === undefined) return undefined;
  const outputs = (node.column_indexes ?? []).map(({ index }) => {
    const field = fields[index];
    return field && { expression: expr.column(field.name), type: field.type };
  });
  return { relation, outputs, conditions: [] };
}

function project(inputs: readonly Translated[], map: readonly number[] = []): readonly Translated[] {
  return map.length === 0 ? inputs : map.map((index) => inputs[index]);
}

/** DuckDB plans a long `IN` list as a join with constants that adds a boolean column. */
function isLongInList({ type, join_type: joinType, children }: PlanNode): boolean {
  return type === "LOGICAL_COMPARISON_JOIN" && joinType === "MARK" && children?.[1].type === "LOGICAL_CHUNK_GET";
}

function membership({ conditions = [], children = [] }: PlanNode, inputs: readonly Translated[]): Translated {
  const [{ left, right, comparison }] = conditions;
  const columns = children[1].collection?.values ?? [];
  if (conditions.length !== 1 || columns.length !== 1 || comparison !== "COMPARE_EQUAL" || right.type !== "BOUND_REF")
    return undefined;
  const list = columns[0].map(translateConstant);
  const values = list.flatMap((item) => item?.expression ?? []);
  return values.length === list.length
    ? conditionOn([translate(left, inputs)], (operand) => expr.in(operand, values))
    : undefined;
}
