import { fieldIndex, resolveColumn, type StructType } from "@delta-kernel/kernel";
import { type BoundExpression, type BoundNode, childrenOf, rowFunctionOf } from "@delta-kernel/kernel/expressions";
import { constantVector, type StructVector, vectorOf } from "@delta-kernel/kernel/vectors";
import { arithmeticLoop } from "./arithmetic.js";
import { caseOf, coalesceOf } from "./branches.js";
import { castLoop } from "./casts.js";
import { comparisonLoop } from "./compare.js";
import { functionLoop } from "./functions.js";
import { isNullLoop, junctionOf, notLoop } from "./logic.js";
import { membershipLoop } from "./membership.js";
import type { ColumnLoop, Compiled, Context, Operand } from "./operand.js";
import { rowByRow } from "./row-by-row.js";

/** Like {@link Compiled}, but a constant stays one row. */
export type CompiledOperand = (...input: Parameters<Compiled>) => Operand;

export function compileNode(node: BoundExpression, context: Context): Compiled {
  const compile = (child: BoundExpression): Compiled => compileNode(child, context);
  const operand = (child: BoundExpression): CompiledOperand => compileOperand(child, context);
  switch (node.kind) {
    case "literal":
      return ({ length }) => constantVector(node.type, node.value, length);
    case "column":
      return columnOf(node, context.schema);
    case "and":
    case "or":
      return junctionOf(node.kind, node.operands.map(compile));
    case "case": {
      const branches = node.branches.map(({ when, result }) => ({ when: compile(when), result: operand(result) }));
      return caseOf(node.type, branches, node.otherwise && operand(node.otherwise));
    }
    case "call":
      if (node.name === "coalesce") return coalesceOf(node.type, node.args.map(operand));
      return eagerly(node, childrenOf(node), functionLoop(node), context);
    case "in": {
      const loop = membershipLoop(node);
      return eagerly(node, loop ? [node.operand] : childrenOf(node), loop, context);
    }
    default:
      return eagerly(node, childrenOf(node), loopOf(node), context);
  }
}

function loopOf(node: BoundExpression): ColumnLoop | undefined {
  switch (node.kind) {
    case "compare":
      return comparisonLoop(node);
    case "arithmetic":
      return arithmeticLoop(node);
    case "cast":
      return castLoop(node.operand.type, node.type);
    case "not":
      return notLoop;
    case "isNull":
      return isNullLoop;
    case "field": {
      const index = fieldIndex(node.operand.type as StructType, node.name);
      return ([{ vector }]) => (vector as StructVector).children[index];
    }
    default:
      return undefined;
  }
}

function columnOf({ path }: BoundNode<"column">, schema: StructType): Compiled {
  const [first, ...rest] = resolveColumn(schema, path).indexes;
  return (batch) => rest.reduce((vector, index) => (vector as StructVector).children[index], batch.columns[first]);
}

function compileOperand(node: BoundExpression, context: Context): CompiledOperand {
  if (node.kind === "literal") {
    const constant: Operand = { vector: vectorOf(node.type, [node.value]), step: 0 };
    return () => constant;
  }
  const compute = compileNode(node, context);
  return (batch, selection) => ({ vector: compute(batch, selection), step: 1 });
}

/** A node that needs all its operands for every row. */
function eagerly(
  node: BoundExpression,
  children: readonly BoundExpression[],
  loop: ColumnLoop | undefined,
  context: Context,
): Compiled {
  const compiled = children.map((child) => compileOperand(child, context));
  const computeRow = rowFunctionOf(node, context.environment);
  // Loops expect a column. Binding leaves a node of constants alone only if it fails or makes a variant.
  const usable = children.some((child) => child.kind !== "literal") ? loop : undefined;
  return (batch, selection) => {
    const operands = compiled.map((compute) => compute(batch, selection));
    const rows = { length: batch.length, selection };
    return usable?.(operands, rows) ?? rowByRow(node, computeRow, operands, rows);
  };
}
