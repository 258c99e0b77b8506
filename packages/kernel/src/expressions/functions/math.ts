import { type DataType, types } from "../../schema/types.js";
import type { Value } from "../../vectors/vector.js";
import { arithmeticFunction } from "../arithmetic.js";
import { arithmeticTypes, binaryTypes } from "../binding/coercion.js";
import { fitInteger } from "../casts/to-number.js";
import { overflow } from "../errors.js";
import type { ArithmeticOperator, BoundExpression } from "../expression.js";
import { integerBits, isIntegral, isNumeric } from "../type-classes.js";
import {
  type FunctionDefinition,
  type FunctionTable,
  orNull,
  prepared,
  type Signature,
  simple,
  uniform,
} from "./definition.js";

type Numeric = number | bigint;

const { double, integer, long } = types;

/** A number keeps its type, and text or null becomes a double. */
export function numericParameter(type: DataType): DataType | undefined {
  return isNumeric(type) ? type : type.kind === "string" || type.kind === "void" ? double : undefined;
}

function signed(negates: (value: Numeric) => boolean): FunctionDefinition {
  return {
    usage: "a number",
    resolve(args) {
      const type = args.length === 1 ? numericParameter(args[0].type) : undefined;
      return type && { parameters: [type], result: type };
    },
    implement:
      ({ name, result }) =>
      ([value]: [Numeric]) => {
        if (!negates(value)) return value;
        const negated = isIntegral(result) ? fitInteger(-BigInt(value), result) : -value;
        if (negated === undefined) throw overflow(`${name}(${value})`, result);
        return negated;
      },
  };
}

function real(compute: (value: number) => number | null): FunctionDefinition {
  return simple([double], double, ([value]: [number]) => compute(value));
}

function logarithm(compute: (value: number) => number): FunctionDefinition {
  return real((value) => (value <= 0 ? null : compute(value)));
}

function operator(symbol: ArithmeticOperator): FunctionDefinition {
  return {
    usage: "two numbers",
    resolve(args) {
      const found = args.length === 2 ? arithmeticTypes(symbol, ...binaryTypes(args)) : undefined;
      return found && { parameters: found.slice(0, 2), result: found[2] };
    },
    implement({ args, result }) {
      const operate = arithmeticFunction(symbol, args[0].type, args[1].type, result);
      return ([left, right]: [Value, Value]) => operate(left, right);
    },
  };
}

const positiveModulo: FunctionDefinition = {
  ...operator("%"),
  implement({ args: [{ type: left }, { type: right }], result }) {
    const wide = result.kind === "decimal" ? types.decimal(77, result.scale) : isIntegral(result) ? long : result;
    const [first, again] = [left, wide].map((type) => arithmeticFunction("%", type, right, result));
    const add = arithmeticFunction("+", result, right, wide);
    return ([dividend, divisor]: [Value, Value]) => {
      const rest = first(dividend, divisor) as Numeric;
      return rest < 0 ? again(add(rest, divisor), divisor) : rest;
    };
  },
};

function integers(count: number): (args: readonly BoundExpression[]) => Signature | undefined {
  return (args) => {
    const signature = args.length === count ? uniform(args) : undefined;
    return signature && isIntegral(signature.result) ? signature : undefined;
  };
}

function wrapped(value: bigint, type: DataType): Value {
  return fitInteger(BigInt.asIntN(integerBits(type), value), type) ?? null;
}

function bitwise(count: number, compute: (left: bigint, right: bigint) => bigint): FunctionDefinition {
  return {
    usage: count === 1 ? "an integer" : "two integers",
    resolve: integers(count),
    implement:
      ({ result }) =>
      ([left, right = 0]: Numeric[]) =>
        wrapped(compute(BigInt(left), BigInt(right)), result),
  };
}

function shift(compute: (value: bigint, distance: bigint) => bigint): FunctionDefinition {
  return prepared(
    [[integer, long], integer],
    0,
    ({ result }) =>
      ([value, distance]: [Numeric, number]) =>
        wrapped(compute(BigInt(value), BigInt(distance & (integerBits(result) - 1))), result),
  );
}

export const MATH_FUNCTIONS: FunctionTable = {
  abs: signed((value) => value < 0 || Object.is(value, -0)),
  negative: signed(() => true),
  positive: signed(() => false),
  sign: real(Math.sign),
  sqrt: real(Math.sqrt),
  cbrt: real(Math.cbrt),
  exp: real(Math.exp),
  ln: logarithm(Math.log),
  log10: logarithm(Math.log10),
  log2: logarithm((value) => Math.log(value) / Math.LN2),
  log: simple([double, double], double, ([base, value]: number[]) =>
    base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base),
  ),
  pow: simple([double, double], double, ([base, exponent]: number[]) => base ** exponent),
  sin: real(Math.sin),
  cos: real(Math.cos),
  tan: real(Math.tan),
  asin: real(Math.asin),
  acos: real(Math.acos),
  atan: real(Math.atan),
  // Adding zero turns -0 into 0, as Spark does.
  atan2: simple([double, double], double, ([y, x]: number[]) => Math.atan2(y + 0, x + 0)),
  degrees: real((value) => value * (180 / Math.PI)),
  radians: real((value) => value * (Math.PI / 180)),
  pi: simple([], double, () => Math.PI),
  e: simple([], double, () => Math.E),
  rand: prepared(
    [],
    double,
    ({ environment }) =>
      () =>
        environment.random(),
  ),
  pmod: positiveModulo,
  try_add: orNull(operator("+")),
  try_subtract: orNull(operator("-")),
  try_multiply: orNull(operator("*")),
  try_divide: orNull(operator("/")),
  try_mod: orNull(operator("%")),
  "&": bitwise(2, (left, right) => left & right),
  "|": bitwise(2, (left, right) => left | right),
  "^": bitwise(2, (left, right) => left ^ right),
  "~": bitwise(1, (value) => ~value),
  shiftleft: shift((value, distance) => value << distance),
  shiftright: shift((value, distance) => value >> distance),
};
