import { types } from "../schema/types.js";
import type { BoundExpression, ComparisonOperator, Expression } from "./expression.js";
import { walk } from "./tree.js";

// Exact for floats too, as NaN has a place in the order.
const OPPOSITES: Partial<Record<ComparisonOperator, ComparisonOperator>> = {
  "=": "!=",
  "!=": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/**
 * An equal predicate, nulls included, in which no `NOT` stands above `AND`, `OR`, another `NOT`, or a comparison
 * other than `<=>`.
 */
export function pushNotInward(predicate: BoundExpression): BoundExpression;
/** An equal unbound predicate with each `NOT` as far in as it can go. */
export function pushNotInward(predicate: Expression): Expression;
export function pushNotInward(predicate: Expression): Expression {
  walk(predicate);
  return push(predicate, false);
}

function push(node: Expression, negate: boolean): Expression {
  if (node.kind === "not") return push(node.operand, !negate);
  if (node.kind === "and" || node.kind === "or") {
    const kind = (node.kind === "and") === negate ? "or" : "and";
    return { ...node, kind, operands: node.operands.map((operand) => push(operand, negate)) };
  }
  if (!negate) return node;
  if (node.kind === "literal" && typeof node.value === "boolean") return { ...node, value: !node.value };
  if (node.kind === "compare") {
    const operator = OPPOSITES[node.operator];
    if (operator) return { ...node, operator };
  }
  return { kind: "not", operand: node, ...("type" in node && { type: types.boolean }) };
}
