import type { StructField, StructType } from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import {
  conditionOn,
  impliedCondition,
  type PlanExpression,
  type PlanValue,
  type Translated,
  translate,
  translateConstant,
} from "./plan-expressions.js";

/** The stand-in for relation `i` claims this many rows plus `i`, which is how it is found again in the plan. */
export const STAND_IN_ROWS = 1_000_003_000;

interface PlanBound {
  readonly type: string;
  readonly constant_integer?: number | bigint;
}

/** An operator in DuckDB's serialized plan. */
export interface PlanNode {
  readonly type: string;
  readonly children?: readonly PlanNode[];
  readonly name?: string;
  readonly named_parameters?: readonly { readonly key: string; readonly value: PlanValue }[];
  readonly column_indexes?: readonly { readonly index: number }[];
  readonly expressions?: readonly PlanExpression[];
  readonly projection_map?: readonly number[];
  readonly limit_val?: PlanBound;
  readonly offset_val?: PlanBound;
  readonly join_type?: string;
  readonly left_projection_map?: readonly number[];
  readonly conditions?: readonly {
    readonly left: PlanExpression;
    readonly right: PlanExpression;
    readonly comparison: string;
  }[];
  readonly collection?: { readonly values: readonly (readonly PlanValue[])[] };
}

/** A stand-in, and what the row-by-row operators directly above it do with its rows. */
export interface Reading {
  readonly relation: number;
  readonly outputs: readonly Translated[];
  /** What the rows that get through are known to meet. */
  readonly conditions: readonly Expression[];
  readonly isFiltered: boolean;
  /** How many rows are taken at most, where they are taken before any filter. */
  readonly limit?: number;
  /** The columns that the operators have looked at. */
  readonly used: readonly string[];
  /** The columns that are still among the outputs as they were read, which later operators may look at. */
  readonly exposed: readonly (string | undefined)[];
}

/** Every place where a plan reads a stand-in. */
export function readingsOf(node: PlanNode, schemas: readonly StructType[]): Reading[] {
  const reading = readingOf(node, schemas);
  return reading ? [reading] : (node.children ?? []).flatMap((child) => readingsOf(child, schemas));
}

function readingOf(node: PlanNode, schemas: readonly StructType[]): Reading | undefined {
  if (node.type === "LOGICAL_GET") return standInReading(node, schemas);
  const step = isLongInList(node) ? afterInList : STEPS[node.type];
  const input = step && node.children ? readingOf(node.children[0], schemas) : undefined;
  // A filter above a limit says nothing about the rows that the limit takes.
  if (input === undefined || (input.limit !== undefined && step !== afterProjection)) return undefined;
  const looksAt = referencesIn([node.expressions, node.conditions?.map(({ left }) => left)]);
  return step?.(node, { ...input, used: [...input.used, ...looksAt.flatMap((index) => input.exposed[index] ?? [])] });
}

const STEPS: Readonly<Record<string, ((node: PlanNode, input: Reading) => Reading | undefined) | undefined>> = {
  LOGICAL_PROJECTION: afterProjection,
  LOGICAL_FILTER: afterFilter,
  LOGICAL_LIMIT: afterLimit,
};

function standInReading(node: PlanNode, schemas: readonly StructType[]): Reading | undefined {
  const rows = node.name === "repeat_row" ? node.named_parameters?.find(({ key }) => key === "num_rows") : undefined;
  const relation = Number(rows?.value.value) - STAND_IN_ROWS;
  if (schemas[relation] === undefined) return undefined;
  const fields = (node.column_indexes ?? []).map(({ index }) => schemas[relation].fields.at(Number(index)));
  const outputs = fields.map((field) =>
    field && !isPadded(field) ? { expression: expr.column(field.name), type: field.type } : undefined,
  );
  return {
    relation,
    outputs,
    conditions: [],
    isFiltered: false,
    used: [],
    exposed: fields.map((field) => field?.name),
  };
}

/** The kernel pads a `CHAR` column's values to compare them, as Spark does, and DuckDB does not. */
function isPadded({ metadata }: StructField): boolean {
  return /\bchar\(/i.test(String(metadata.__CHAR_VARCHAR_TYPE_STRING));
}

function afterProjection({ expressions = [] }: PlanNode, input: Reading): Reading {
  return { ...input, outputs: expressions.map((each) => translate(each, input.outputs)), exposed: [] };
}

function afterFilter({ expressions = [], projection_map: kept }: PlanNode, input: Reading): Reading {
  const conditions = [
    ...input.conditions,
    ...expressions.flatMap((each) => impliedCondition(each, input.outputs) ?? []),
  ];
  return {
    ...input,
    conditions,
    isFiltered: true,
    outputs: project(input.outputs, kept),
    exposed: project(input.exposed, kept),
  };
}

function afterInList(node: PlanNode, input: Reading): Reading {
  const kept = node.left_projection_map;
  return {
    ...input,
    outputs: [...project(input.outputs, kept), membership(node, input.outputs)],
    exposed: project(input.exposed, kept),
  };
}

function afterLimit({ limit_val: limit, offset_val: offset }: PlanNode, input: Reading): Reading | undefined {
  const skipped = offset?.type === "UNSET" ? 0 : constantOf(offset);
  const rows = constantOf(limit) + skipped;
  return input.isFiltered || Number.isNaN(rows) ? undefined : { ...input, limit: rows };
}

function constantOf(bound: PlanBound | undefined): number {
  return bound?.type === "CONSTANT_VALUE" ? Number(bound.constant_integer) : Number.NaN;
}

/** The inputs that any expression inside `value` refers to, whatever its kind. */
function referencesIn(value: unknown): number[] {
  if (typeof value !== "object" || value === null) return [];
  const { type, index } = value as Partial<PlanExpression>;
  return type === "BOUND_REF" && index !== undefined ? [index] : Object.values(value).flatMap(referencesIn);
}

function project<T>(inputs: readonly T[], map: readonly number[] = []): readonly T[] {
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
