import { type DataType, types } from "../../schema/types.js";
import { compareValues } from "../../vectors/order.js";
import type { Value } from "../../vectors/vector.js";
import { castFunction } from "../casts/cast.js";
import type { BoundExpression, BoundNode, ComparisonOperator } from "../expression.js";
import { asDecimal, integerBits, isDatetime, isIntegral, isTimestamp } from "../type-classes.js";

const MIRRORED: Partial<Record<ComparisonOperator, ComparisonOperator>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

/** Whether a cast keeps different values apart and in order, at least around `literal`. */
function keepsOrder(from: DataType, to: DataType, literal: Value): boolean {
  if (isDatetime(from)) return isTimestamp(to);
  if (to.kind === "double") {
    if (from.kind === "long") return Math.abs(literal as number) < 2 ** 53;
    return isIntegral(from) || from.kind === "float" || (from.kind === "decimal" && from.precision <= 15);
  }
  if (isIntegral(to)) return isIntegral(from) && integerBits(from) <= integerBits(to);
  if (to.kind !== "decimal" || !(isIntegral(from) || from.kind === "decimal")) return false;
  const { precision, scale } = asDecimal(from);
  return to.scale >= scale && to.precision - to.scale >= precision - scale;
}

/** A value of the narrow type next to a literal, and whether the literal is below, at or above it. */
interface Neighbour {
  readonly value: Value;
  readonly side: number;
}

function neighbourFinder({ operand, type }: BoundNode<"cast">): (literal: Value) => Neighbour | undefined {
  let casts: ((value: Value) => Value)[] | undefined;
  return (literal) => {
    if (!keepsOrder(operand.type, type, literal)) return undefined;
    casts ??= [castFunction(type, operand.type, true), castFunction(operand.type, type, true)];
    const value = casts[0](literal);
    const widened = casts[1](value);
    return widened === null && literal !== null ? undefined : { value, side: compareValues(literal, widened) };
  };
}

/**
 * A comparison with its literal on the right, and a widening cast moved from the other side onto the literal, so
 * that statistics can judge it and no column is converted.
 */
export function comparison(
  operator: ComparisonOperator,
  left: BoundExpression,
  right: BoundExpression,
): BoundExpression {
  if (left.kind === "literal" && right.kind !== "literal")
    return comparison(MIRRORED[operator] ?? operator, right, left);
  const plain: BoundExpression = { kind: "compare", operator, left, right, type: types.boolean };
  if (left.kind !== "cast" || right.kind !== "literal") return plain;
  const neighbour = neighbourFinder(left)(right.value);
  if (!neighbour) return plain;
  const narrow: BoundExpression = { kind: "literal", type: left.operand.type, value: neighbour.value };
  if (neighbour.side === 0) return comparison(operator, left.operand, narrow);
  if (operator === ">" || operator === ">=") return comparison(neighbour.side > 0 ? ">" : ">=", left.operand, narrow);
  if (operator === "<" || operator === "<=") return comparison(neighbour.side > 0 ? "<=" : "<", left.operand, narrow);
  return plain;
}

/** `IN`, with a widening cast moved onto a list of literals. */
export function membership(operand: BoundExpression, list: readonly BoundExpression[]): BoundExpression {
  const plain: BoundExpression = { kind: "in", operand, list, type: types.boolean };
  if (operand.kind !== "cast") return plain;
  const neighbourOf = neighbourFinder(operand);
  const narrow: BoundExpression[] = [];
  for (const item of list) {
    const neighbour = item.kind === "literal" ? neighbourOf(item.value) : undefined;
    if (!neighbour) return plain;
    if (neighbour.side === 0) narrow.push({ kind: "literal", type: operand.operand.type, value: neighbour.value });
  }
  return narrow.length > 0 ? membership(operand.operand, narrow) : plain;
}

/** A long `OR` of equalities on one column becomes `IN`, which costs one look-up a row. */
export function disjunction(operands: readonly BoundExpression[]): BoundExpression {
  const plain: BoundExpression = { kind: "or", operands, type: types.boolean };
  const [first] = operands;
  if (operands.length < 16 || first.kind !== "compare" || first.left.kind !== "column") return plain;
  const column = JSON.stringify(first.left.path);
  const list = operands.flatMap((node) => {
    const isEquality = node.kind === "compare" && node.operator === "=" && node.right.kind === "literal";
    return isEquality && node.left.kind === "column" && JSON.stringify(node.left.path) === column ? [node.right] : [];
  });
  return list.length === operands.length ? membership(first.left, list) : plain;
}
