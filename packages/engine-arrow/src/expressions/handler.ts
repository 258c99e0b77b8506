import type { Environment, ExpressionHandler } from "@delta-kernel/kernel";
import { bind } from "@delta-kernel/kernel/expressions";
import { compileNode } from "./compile.js";

/** Evaluates expressions column by column, on the calling thread. */
export function createExpressionHandler(environment: Environment): ExpressionHandler {
  return {
    compile(expression, schema) {
      const bound = bind(expression, schema, { now: environment.now() });
      const evaluate = compileNode(bound, { schema, environment });
      return { type: bound.type, evaluate: async (batch, selection = null) => evaluate(batch, selection) };
    },
  };
}
