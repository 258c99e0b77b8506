import { types } from "../../schema/types.js";
import { compareValues } from "../../vectors/order.js";
import type { Value } from "../../vectors/vector.js";
import { castFunction } from "../casts/cast.js";
import { invalidArgument, shown } from "../errors.js";
import { isOrderable } from "../type-classes.js";
import { ANY_COLLATION, type FunctionDefinition, type FunctionTable, simple, uniform } from "./definition.js";

function extreme(direction: 1 | -1): FunctionDefinition {
  return {
    usage: "two or more values of one comparable type",
    acceptsNulls: true,
    resolve(args) {
      const signature = uniform(args);
      if (args.length < 2 || !signature || !isOrderable(signature.result)) return undefined;
      // Unlike a comparison, these do not convert text to another type.
      const convertsText = signature.result.kind !== "string" && args.some(({ type }) => type.kind === "string");
      return convertsText ? undefined : signature;
    },
    implement: () => (values: readonly Value[]) => extremeOf(values, direction),
  };
}

/** The greatest or least value that is not null. */
export function extremeOf(values: readonly Value[], direction: 1 | -1): Value {
  let best: Value = null;
  for (const value of values) {
    if (value !== null && (best === null || direction * compareValues(value, best) > 0)) best = value;
  }
  return best;
}

export const CONDITIONAL_FUNCTIONS: FunctionTable = {
  coalesce: {
    ...ANY_COLLATION,
    usage: "one or more values of one type",
    acceptsNulls: true,
    resolve: (args) => (args.length > 0 ? uniform(args) : undefined),
    implement: () => (values: readonly Value[]) => values.find((value) => value !== null) ?? null,
  },
  nullif: {
    usage: "two values of one comparable type",
    acceptsNulls: true,
    resolve(args) {
      const common = args.length === 2 ? uniform(args)?.result : undefined;
      return common && isOrderable(common) ? { parameters: [args[0].type, common], result: args[0].type } : undefined;
    },
    implement({ args }) {
      const widen = castFunction(args[0].type, args[1].type);
      return ([value, other]: [Value, Value]) => (compareValues(widen(value), other) === 0 ? null : value);
    },
  },
  greatest: extreme(1),
  least: extreme(-1),
  isnan: simple([[types.double, types.float]], types.boolean, ([value]: [Value]) => Number.isNaN(value), {
    acceptsNulls: true,
  }),
  nanvl: {
    ...simple([types.double, types.double], 0, ([a, b]: [Value, Value]) => (Number.isNaN(a) ? b : a)),
    acceptsNulls: true,
    resolve(args) {
      const type = args.every((arg) => arg.type.kind === "float") ? types.float : types.double;
      return simple([type, type], type, () => null).resolve(args);
    },
  },
  raise_error: simple([types.string], types.void, ([message]: [string]) => {
    throw invalidArgument(`The expression raised the error ${shown(message)}.`, "Correct the row that caused it.");
  }),
};
