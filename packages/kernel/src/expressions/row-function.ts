import type { Environment } from "../engine/engine.js";
import { DeltaError } from "../errors/delta-error.js";
import { fieldIndex } from "../schema/tools.js";
import type { StructType } from "../schema/types.js";
import { compareValues } from "../vectors/order.js";
import type { Value } from "../vectors/vector.js";
import { arithmeticFunction } from "./arithmetic.js";
import { castFunction } from "./casts/cast.js";
import type { BoundExpression, BoundNode, ComparisonOperator } from "./expression.js";
import { definitionOf } from "./functions/catalog.js";

/** Computes one row of a node from the values of its operands, in the order of `childrenOf`. It keeps no reference to the array. */
export type RowFunction = (operands: readonly Value[]) => Value;

/** What functions such as `current_date` and `uuid` read. */
export type FunctionEnvironment = Pick<Environment, "now" | "random" | "uuid">;

const ORDER_TESTS: Record<ComparisonOperator, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<=>": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/**
 * What one node means, as a function of one row. An engine uses it for whatever it has no quicker way to compute, and
 * must agree with it everywhere else. Not evaluating the operands that `AND`, `OR`, `CASE` and `coalesce` pass over
 * is left to the engine.
 */
export function rowFunctionOf(node: BoundExpression, environment: FunctionEnvironment): RowFunction {
  switch (node.kind) {
    case "literal":
      return () => node.value;
    case "column":
      throw new DeltaError("INVALID_ARGUMENT", "A column has no operands.", "Read it from the batch.");
    case "compare": {
      const test = ORDER_TESTS[node.operator];
      const compare: RowFunction = ([left, right]) => test(compareValues(left, right));
      return node.operator === "<=>" ? compare : nullIfAnyNull(compare);
    }
    case "arithmetic": {
      const operate = arithmeticFunction(node.operator, node.left.type, node.right.type, node.type);
      return nullIfAnyNull((operands) => operate(operands[0], operands[1]));
    }
    case "and":
    case "or": {
      const decisive = node.kind === "or";
      return (operands) => (operands.includes(decisive) ? decisive : operands.includes(null) ? null : !decisive);
    }
    case "not":
      return nullIfAnyNull(([operand]) => !operand);
    case "isNull":
      return ([operand]) => operand === null;
    case "in":
      return isMember;
    case "case":
      return chosenBranch;
    case "cast": {
      const cast = castFunction(node.operand.type, node.type, node.nullOnError);
      return (operands) => cast(operands[0]);
    }
    case "field": {
      const index = fieldIndex(node.operand.type as StructType, node.name);
      return nullIfAnyNull(([struct]) => (struct as readonly Value[])[index]);
    }
    case "call":
      return callFunction(node, environment);
  }
}

function nullIfAnyNull(compute: RowFunction): RowFunction {
  return (operands) => (operands.includes(null) ? null : compute(operands));
}

function isMember([operand, ...list]: readonly Value[]): Value {
  if (list.length === 0) return false;
  if (operand === null) return null;
  return list.some((item) => compareValues(operand, item) === 0) || (list.includes(null) ? null : false);
}

function chosenBranch(operands: readonly Value[]): Value {
  for (let at = 0; at + 1 < operands.length; at += 2) if (operands[at]) return operands[at + 1];
  return operands.length % 2 === 1 ? operands[operands.length - 1] : null;
}

function callFunction({ name, args, type }: BoundNode<"call">, environment: FunctionEnvironment): RowFunction {
  const definition = definitionOf(name);
  const compute = definition.implement({ name, args, result: type, environment }) as RowFunction;
  return definition.acceptsNulls ? compute : nullIfAnyNull(compute);
}
