import type { ColumnPath, StructType } from "@delta-kernel/kernel";
import type { BoundExpression, ComparisonOperator } from "@delta-kernel/kernel/expressions";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { compareValues, type Value } from "@delta-kernel/kernel/vectors";
import type { RowRange } from "../read/row-group.js";
import type { LeafColumn, Projection, ValuePlan } from "../schema/projection.js";
import { overlap, unite } from "./ranges.js";
import type { Zone } from "./zones.js";

/** Whether some row of a zone might make a condition true. Doubt says yes. */
type ZoneTest = (zone: Zone) => boolean;

/** The part of a predicate that statistics can judge. A test without a leaf is of a column that the file lacks. */
export type ZoneFilter =
  | { readonly kind: "unknown" }
  | { readonly kind: "and" | "or"; readonly operands: readonly ZoneFilter[] }
  | { readonly kind: "test"; readonly leaf: LeafColumn | undefined; readonly mightMatch: ZoneTest };

const UNKNOWN: ZoneFilter = { kind: "unknown" };

/** Translates a bound predicate in which NOT has been pushed inward. */
export function zoneFilter(predicate: BoundExpression, schema: StructType, projection: Projection): ZoneFilter {
  const test = (operand: BoundExpression, mightMatch: ZoneTest | undefined): ZoneFilter => {
    if (operand.kind !== "column" || mightMatch === undefined) return UNKNOWN;
    const plan = planAt(operand.path, schema, projection.columns);
    if (plan?.kind === "missing") return { kind: "test", leaf: undefined, mightMatch };
    const leaf = plan && leafWithNullsOf(plan, projection);
    return leaf ? { kind: "test", leaf, mightMatch } : UNKNOWN;
  };
  switch (predicate.kind) {
    case "and":
    case "or":
      return { kind: predicate.kind, operands: predicate.operands.map((part) => zoneFilter(part, schema, projection)) };
    case "column":
      return test(predicate, comparison("=", true));
    case "isNull":
      return test(predicate.operand, (zone) => zone.nullCount !== 0);
    case "not":
      if (predicate.operand.kind === "isNull") return test(predicate.operand.operand, hasValues);
      return test(predicate.operand, comparison("=", false));
    case "compare":
      return test(predicate.left, literalComparison(predicate.operator, predicate.right));
    case "in": {
      const tests = predicate.list.map((item) => literalComparison("=", item));
      return tests.includes(undefined) ? UNKNOWN : test(predicate.operand, (zone) => tests.some((one) => one?.(zone)));
    }
    default:
      return UNKNOWN;
  }
}

function planAt(path: ColumnPath, schema: StructType, plans: readonly ValuePlan[]): ValuePlan | undefined {
  const index = schema.fields.findIndex(({ name }) => name === path[0]);
  if (index < 0) return undefined;
  const plan = plans[index];
  const { type } = schema.fields[index];
  if (type.kind === "string" && type.collation !== undefined) return undefined;
  if (path.length === 1 || plan.kind === "missing") return plan;
  return plan.kind === "struct" && type.kind === "struct" ? planAt(path.slice(1), type, plan.children) : undefined;
}

/** A leaf that is null in exactly the rows in which the value is: the value itself, or a required field of it. */
function leafWithNullsOf(plan: ValuePlan, { leaves }: Projection): LeafColumn | undefined {
  if (plan.kind === "leaf") return leaves[plan.leaf];
  if (plan.kind !== "struct") return undefined;
  const required = plan.children.find((child) => child.kind === "leaf" && child.level === plan.level);
  return required?.kind === "leaf" ? leaves[required.leaf] : undefined;
}

const hasValues: ZoneTest = ({ start, end, nullCount }) => nullCount !== end - start;

function literalComparison(operator: ComparisonOperator, operand: BoundExpression): ZoneTest | undefined {
  if (operand.kind !== "literal" || operand.value === null || Number.isNaN(operand.value)) return undefined;
  const { value, type } = operand;
  // Writers leave NaN, which is above all numbers, out of their bounds.
  const seeksNaN = (type.kind === "float" || type.kind === "double") && ["!=", ">", ">="].includes(operator);
  return seeksNaN ? hasValues : comparison(operator, typeof value === "string" ? encodeUtf8(value) : value);
}

function comparison(operator: ComparisonOperator, value: Value): ZoneTest {
  return (zone) => {
    if (!hasValues(zone)) return false;
    if (zone.min === undefined || zone.max === undefined) return true;
    const low = compareValues(zone.min, value);
    const high = compareValues(zone.max, value);
    switch (operator) {
      case "=":
      case "<=>":
        return low <= 0 && high >= 0;
      case "!=":
        return low !== 0 || high !== 0;
      case "<":
        return low < 0;
      case "<=":
        return low <= 0;
      case ">":
        return high > 0;
      case ">=":
        return high >= 0;
    }
  };
}

export function leavesTestedBy(filter: ZoneFilter): LeafColumn[] {
  if (filter.kind === "unknown") return [];
  if (filter.kind === "test") return filter.leaf ? [filter.leaf] : [];
  return [...new Set(filter.operands.flatMap(leavesTestedBy))];
}

/** The rows of a row group that might match, given zones that cover it. */
export function matchingRows(
  filter: ZoneFilter,
  numRows: number,
  zonesOf: (leaf: LeafColumn) => readonly Zone[],
): RowRange[] {
  const all = { start: 0, end: numRows };
  if (filter.kind === "unknown") return [all];
  if (filter.kind === "test") {
    return unite((filter.leaf ? zonesOf(filter.leaf) : [{ ...all, nullCount: numRows }]).filter(filter.mightMatch));
  }
  const parts = filter.operands.map((operand) => matchingRows(operand, numRows, zonesOf));
  return filter.kind === "or" ? unite(parts.flat()) : parts.reduce((both, part) => overlap(both, part), [all]);
}
