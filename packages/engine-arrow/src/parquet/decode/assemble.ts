import { nullVector, type StructVector, unshredVariant, type Vector } from "@delta-kernel/kernel/vectors";
import type { Projection, ValuePlan } from "../schema/projection.js";
import type { DecodedLeaf } from "./arrow-c-data.js";
import { toVector } from "./physical-values.js";

/** Consecutive rows of a file. */
export interface RowSpan {
  readonly firstRow: number;
  readonly length: number;
}

/** Puts decoded leaves together as the requested columns. */
export function assemble(projection: Projection, leaves: readonly DecodedLeaf[], rows: RowSpan): Vector[] {
  const build = (plan: ValuePlan, length: number): Vector => {
    if (plan.kind === "missing") return nullVector(plan.type, length);
    if (plan.kind === "rowIndex") return rowPositions(rows);
    if (plan.kind === "variant") return unshredVariant(build(plan.group, length) as StructVector, plan.stored);
    const { levels, values } = leaves[plan.leaf];
    const { validity } = levels[plan.level];
    if (levels[plan.level].length !== length) throw new Error("its columns hold different numbers of values");
    if (plan.kind === "leaf") return toVector(projection.url, projection.leaves[plan.leaf], values, validity);
    if (plan.kind === "struct") {
      return { layout: "struct", length, validity, children: plan.children.map((child) => build(child, length)) };
    }
    const { offsets, length: entries } = levels[plan.level + 1];
    if (offsets === undefined) throw new Error("a list or map has no repeated field");
    const common = { length, validity, offsets };
    if (plan.kind === "list") return { layout: "list", ...common, elements: build(plan.element, entries) };
    return { layout: "map", ...common, keys: build(plan.key, entries), values: build(plan.value, entries) };
  };
  return projection.columns.map((plan) => build(plan, rows.length));
}

function rowPositions({ firstRow, length }: RowSpan): Vector {
  const halves = new Int32Array(2 * length);
  for (let row = 0; row < length; row++) {
    halves[2 * row] = firstRow + row;
    halves[2 * row + 1] = (firstRow + row) / 2 ** 32;
  }
  return { layout: "bigint", length, validity: null, values: new BigInt64Array(halves.buffer) };
}
