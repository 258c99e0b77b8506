import { type BoundExpression, conjunctsOf, type Expression } from "@delta-kernel/kernel/expressions";
import type { Selection, Vector } from "@delta-kernel/kernel/vectors";
import { columnsRead, type Formula, type Rows, type Scope, type Side, sidesRead, unqualified } from "../scope.js";

/** An equality between a value of the target and one of the source. Both have one type. */
export interface JoinKey extends Readonly<Record<Side, Formula>> {
  readonly nullSafe: boolean;
}

/** A merge's condition, split into parts that must all hold. */
export interface JoinCondition {
  readonly keys: readonly JoinKey[];
  /** The parts that do not read the source, over the table's own schema. */
  readonly targetFilters: readonly Expression[];
  readonly sourceFilter: Formula | undefined;
  /** The rest, which is tried on every pair of rows with equal keys. */
  readonly residual: Formula | undefined;
  /** The columns that the keys and the rest read, and that the source's filter does. */
  readonly reads: Readonly<Record<Side, ReadonlySet<string>>>;
}

/** Finds what of a bound condition can filter one side alone, and what can be answered by hashing. */
export function splitCondition(scope: Scope, condition: BoundExpression): JoinCondition {
  const parts = conjunctsOf(condition);
  const onTarget = parts.filter((part) => !sidesRead(part).includes("source"));
  const onSource = parts.filter((part) => sidesRead(part).join() === "source");
  const onBoth = parts.filter((part) => sidesRead(part).length === 2);
  const keys = onBoth.map((part) => keyOf(scope, part));
  const compileAll = (all: BoundExpression[]) => (all.length > 0 ? scope.compile(scope.all(all)) : undefined);
  return {
    keys: keys.filter((key) => key !== undefined),
    targetFilters: onTarget.map(unqualified),
    sourceFilter: compileAll(onSource),
    residual: compileAll(onBoth.filter((_, index) => keys[index] === undefined)),
    reads: { target: columnsRead(onBoth, "target"), source: columnsRead(parts, "source") },
  };
}

/** One side's value of each key. */
export async function keysOf(
  { keys }: JoinCondition,
  side: Side,
  rows: Rows,
  selection?: Selection | null,
): Promise<Vector[]> {
  const vectors: Vector[] = [];
  for (const key of keys) vectors.push(await key[side].evaluate(rows, selection));
  return vectors;
}

function keyOf(scope: Scope, part: BoundExpression): JoinKey | undefined {
  if (part.kind !== "compare" || (part.operator !== "=" && part.operator !== "<=>")) return undefined;
  const readingOnly = (side: Side) => [part.left, part.right].find((operand) => sidesRead(operand).join() === side);
  const [target, source] = [readingOnly("target"), readingOnly("source")];
  if (!target || !source) return undefined;
  return { target: scope.compile(target), source: scope.compile(source), nullSafe: part.operator === "<=>" };
}
