import { types } from "../../schema/types.js";
import type { Expression } from "../expression.js";

export function call(name: string, ...args: readonly Expression[]): Expression {
  return { kind: "call", name, args };
}

export function not(operand: Expression): Expression {
  return { kind: "not", operand };
}

export function text(value: string): Expression {
  return { kind: "literal", type: types.string, value };
}
