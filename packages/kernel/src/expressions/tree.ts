import { DeltaError } from "../errors/delta-error.js";
import type { ColumnPath } from "../schema/types.js";
import type { BoundExpression, Expression } from "./expression.js";
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_NODES, nestedTooDeeply, tooManyNodes } from "./limits.js";
import { marked } from "./origin.js";

/** The direct operands of a node, in the order in which they are written. */
export function childrenOf(expression: BoundExpression): readonly BoundExpression[];
/** The direct operands of an unbound node. */
export function childrenOf(expression: Expression): readonly Expression[];
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression?.kind) {
    case "literal":
    case "column":
      return [];
    case "compare":
    case "arithmetic":
      return [expression.left, expression.right];
    case "and":
    case "or":
      return expression.operands;
    case "not":
    case "isNull":
    case "cast":
    case "field":
      return [expression.operand];
    case "in":
      return [expression.operand].concat(expression.list);
    case "case": {
      const parts = expression.branches.flatMap(({ when, result }) => [when, result]);
      return expression.otherwise ? parts.concat(expression.otherwise) : parts;
    }
    case "call":
      return expression.args;
    default:
      throw notAnExpression(expression);
  }
}

function notAnExpression(value: never): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    `An expression is needed, and this is ${value === null ? "null" : `of type ${typeof value}`}.`,
    "Pass SQL text, or build one with the sql tag or expr; wrap a plain value in expr.literal.",
  );
}

/** The same node with each direct operand replaced. In a bound tree, a replacement must keep its operand's type. */
export function mapChildren(
  expression: BoundExpression,
  replace: (child: BoundExpression) => BoundExpression,
): BoundExpression;
/** The same unbound node with each direct operand replaced. */
export function mapChildren(expression: Expression, replace: (child: Expression) => Expression): Expression;
export function mapChildren(expression: Expression, replace: (child: never) => Expression): Expression {
  const map = (child: Expression): Expression => replace(child as never);
  switch (expression.kind) {
    case "literal":
    case "column":
      return expression;
    case "compare":
    case "arithmetic":
      return { ...expression, left: map(expression.left), right: map(expression.right) };
    case "and":
    case "or":
      return { ...expression, operands: expression.operands.map(map) };
    case "not":
    case "isNull":
    case "cast":
    case "field":
      return { ...expression, operand: map(expression.operand) };
    case "in":
      return { ...expression, operand: map(expression.operand), list: expression.list.map(map) };
    case "case": {
      const branches = expression.branches.map(({ when, result }) => ({ when: map(when), result: map(result) }));
      return { ...expression, branches, ...(expression.otherwise && { otherwise: map(expression.otherwise) }) };
    }
    case "call":
      return { ...expression, args: expression.args.map(map) };
  }
}

/** Calls `visit` on every node, parents first, and refuses a tree past the limits of depth and size. */
export function walk(root: Expression, visit?: (node: Expression) => void): void {
  let count = 0;
  const descend = (node: Expression, depth: number): void => {
    if (depth > MAX_EXPRESSION_DEPTH) throw nestedTooDeeply();
    if (++count > MAX_EXPRESSION_NODES) throw tooManyNodes();
    const children = childrenOf(node);
    visit?.(node);
    // A lone cast adds no level, so that a tree within the limit stays within it once binding has added casts.
    for (const child of children) descend(child, child?.kind === "cast" && node.kind !== "cast" ? depth : depth + 1);
  };
  descend(root, 1);
}

/** The columns that an expression reads, each once, in order of first mention. */
export function columnsOf(expression: Expression): ColumnPath[] {
  const paths = new Map<string, ColumnPath>();
  walk(expression, (node) => {
    if (node.kind === "column") paths.set(JSON.stringify(node.path), node.path);
  });
  return [...paths.values()];
}

/** The same expression with every column replaced. */
export function mapColumns(expression: Expression, replace: (path: ColumnPath) => Expression): Expression {
  walk(expression);
  const map = (node: Expression): Expression => (node.kind === "column" ? replace(node.path) : mapChildren(node, map));
  return marked(map(expression));
}

/** The parts of a predicate that must all hold: the operands of its outer `AND`s. */
export function conjunctsOf(predicate: BoundExpression): BoundExpression[];
/** The operands of an unbound predicate's outer `AND`s. */
export function conjunctsOf(predicate: Expression): Expression[];
export function conjunctsOf(predicate: Expression): Expression[] {
  walk(predicate);
  const split = (node: Expression): Expression[] => (node.kind === "and" ? node.operands.flatMap(split) : [node]);
  return split(predicate);
}

const RANDOM_FUNCTIONS = new Set(["rand", "random", "uuid"]);
const CLOCK_FUNCTIONS = new Set(["current_timestamp", "now", "current_date", "curdate", "localtimestamp"]);

/** What a node itself reads besides its operands. */
export function outsideInputOf(node: Expression): "clock" | "chance" | undefined {
  if (node.kind !== "call") return undefined;
  if (CLOCK_FUNCTIONS.has(node.name) || (node.name === "unix_timestamp" && node.args.length === 0)) return "clock";
  return RANDOM_FUNCTIONS.has(node.name) ? "chance" : undefined;
}

/** Whether the same row always gives the same result: the expression reads neither chance nor the clock. */
export function isDeterministic(expression: Expression): boolean {
  let deterministic = true;
  walk(expression, (node) => {
    deterministic &&= outsideInputOf(node) === undefined;
  });
  return deterministic;
}
