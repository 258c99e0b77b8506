import type { DataType } from "@delta-kernel/kernel";
import { type BoundExpression, type Expression, expr } from "@delta-kernel/kernel/expressions";
import { compareValues, type Selection, type Vector, valueReader } from "@delta-kernel/kernel/vectors";
import { unqualified } from "../scope.js";
import type { JoinKey } from "./condition.js";

type KeyValue = string | number | bigint | boolean;

interface Range {
  min: KeyValue;
  max: KeyValue;
}

const MAX_RANGES = 64;
/** Statistics hold only the start of a string, so longer prefixes would tell no more files apart. */
const LONGEST_PREFIX = 64;
const UNORDERED = new Set(["float", "double", "binary", "array", "map", "struct", "variant", "void"]);

/**
 * Covers the source's values of one key with a few ranges, to skip the target's files by. Unlike one range from the
 * least value to the greatest, these still skip most files when a few old keys come with many new ones.
 */
export class KeyRanges {
  readonly #column: Expression;
  readonly #type: DataType;
  /** Values that agree in their leading digits or characters share a range. */
  #ranges = new Map<string | number, Range>();
  #coarseness = 0;
  #hasNull = false;

  /** `undefined` for a key that statistics say nothing about. */
  static of({ target }: JoinKey): KeyRanges | undefined {
    return isColumn(target.expression) && !UNORDERED.has(target.type.kind)
      ? new KeyRanges(target.expression)
      : undefined;
  }

  private constructor(target: BoundExpression) {
    this.#column = unqualified(target);
    this.#type = target.type;
  }

  add(values: Vector, selection: Selection | null): void {
    const read = valueReader(values, this.#type);
    for (let row = 0; row < values.length; row++) {
      if (selection !== null && selection[row] === 0) continue;
      const value = read(row) as KeyValue | null;
      if (value === null) this.#hasNull = true;
      else this.#cover(value, value);
      while (this.#ranges.size > MAX_RANGES) this.#coarsen();
    }
  }

  /** True for every target row whose key may be in the source. */
  filter(): Expression {
    return this.#within([...this.#ranges.values()]);
  }

  /** A looser {@link KeyRanges.filter} that is cheap enough to evaluate on every row. */
  roughFilter(): Expression {
    const ranges = [...this.#ranges.values()];
    if (ranges.every(isPoint)) return this.#within(ranges);
    const ends = ranges.flatMap(({ min, max }) => [min, max]).sort(compareValues);
    return this.#within([{ min: ends[0], max: ends[ends.length - 1] }]);
  }

  #within(ranges: readonly Range[]): Expression {
    const literal = (value: KeyValue) => expr.typed(value, this.#type);
    const points = ranges.filter(isPoint).map(({ min }) => literal(min));
    const spans = ranges.filter((range) => !isPoint(range));
    return expr.any([
      ...(points.length > 0 ? [expr.in(this.#column, points)] : []),
      ...spans.map(({ min, max }) => expr.between(this.#column, literal(min), literal(max))),
      ...(this.#hasNull ? [expr.isNull(this.#column)] : []),
    ]);
  }

  #cover(min: KeyValue, max: KeyValue): void {
    const cell =
      typeof min === "string"
        ? min.slice(0, LONGEST_PREFIX - this.#coarseness)
        : Math.floor(Number(min) / 4 ** this.#coarseness);
    const range = this.#ranges.get(cell);
    if (!range) {
      this.#ranges.set(cell, { min, max });
      return;
    }
    if (compareValues(min, range.min) < 0) range.min = min;
    if (compareValues(max, range.max) > 0) range.max = max;
  }

  #coarsen(): void {
    const finer = this.#ranges;
    this.#ranges = new Map();
    this.#coarseness++;
    for (const { min, max } of finer.values()) this.#cover(min, max);
  }
}

function isPoint({ min, max }: Range): boolean {
  return min === max;
}

/** A cast from text can fail on rows that the rest of the condition would have kept from it. */
function isColumn(expression: BoundExpression): boolean {
  if (expression.kind !== "cast") return expression.kind === "column";
  return expression.operand.kind === "column" && expression.operand.type.kind !== "string";
}
