import { systemEnvironment } from "../../engine/system-environment.js";
import { isDeltaError } from "../../errors/delta-error.js";
import { sameType, someType } from "../../schema/tools.js";
import type { DataType, StructType } from "../../schema/types.js";
import type { BoundExpression } from "../expression.js";
import { definitionOf } from "../functions/catalog.js";
import { rowFunctionOf } from "../row-function.js";
import { childrenOf, outsideInputOf } from "../tree.js";

/** What a node is bound against. */
export interface Scope {
  readonly schema: StructType;
  readonly now: number | undefined;
  /** Within a branch that no row may take, where a constant that fails is an error only for rows that do. */
  readonly guarded: boolean;
}

function propagatesNull(node: BoundExpression): boolean {
  if (node.kind === "call") return !definitionOf(node.name).acceptsNulls;
  return node.kind === "arithmetic" || (node.kind === "compare" && node.operator !== "<=>");
}

/** A node whose result is the same for every row, as a literal. */
export function folded(node: BoundExpression, { now, guarded }: Scope): BoundExpression {
  if (node.kind === "literal" || node.kind === "column") return node;
  const outside = outsideInputOf(node);
  if (outside === "chance" || (outside === "clock" && now === undefined)) return node;
  const operands = childrenOf(node);
  const hasNull = operands.some((operand) => operand.kind === "literal" && operand.value === null);
  if (hasNull && propagatesNull(node)) return { kind: "literal", type: node.type, value: null };
  if (!operands.every((operand) => operand.kind === "literal")) return node;
  // A variant literal has no exact text, so it stays as the call that makes it.
  if (someType(node.type, (type) => type.kind === "variant")) return node;
  try {
    const compute = rowFunctionOf(node, { ...systemEnvironment, now: () => now ?? 0 });
    return { kind: "literal", type: node.type, value: compute(operands.map((operand) => operand.value)) };
  } catch (error) {
    if (guarded && isDeltaError(error)) return node;
    throw error;
  }
}

/** An operand as a value of `type`. */
export function coerced(operand: BoundExpression, type: DataType, scope: Scope): BoundExpression {
  return sameType(operand.type, type) ? operand : folded({ kind: "cast", operand, type }, scope);
}
