import { type DataType, type DecimalType, types } from "../schema/types.js";
import { powerOfTen, rescaleDecimal } from "../text/decimal.js";
import type { Value } from "../vectors/vector.js";
import { fitDecimal, fitInteger } from "./casts/to-number.js";
import { textOf } from "./casts/to-text.js";
import { divideByZero, overflow } from "./errors.js";
import type { ArithmeticOperator } from "./expression.js";
import { asDecimal, isFloating } from "./type-classes.js";

const MAX_PRECISION = 38;
const MIN_ADJUSTED_SCALE = 6;

/** The type of an operation on two decimals. Past 38 digits it gives up fraction digits, down to six. */
export function decimalResult(operator: ArithmeticOperator, a: DecimalType, b: DecimalType): DataType {
  const [wholeA, wholeB] = [a.precision - a.scale, b.precision - b.scale];
  const widerScale = Math.max(a.scale, b.scale);
  switch (operator) {
    case "+":
    case "-":
      return adjusted(Math.max(wholeA, wholeB) + 1, widerScale);
    case "*":
      return adjusted(wholeA + wholeB + 1, a.scale + b.scale);
    case "/":
      return adjusted(wholeA + b.scale, Math.max(MIN_ADJUSTED_SCALE, a.scale + b.precision + 1));
    case "%":
      return adjusted(Math.min(wholeA, wholeB), widerScale);
    case "div":
      return types.long;
  }
}

function adjusted(whole: number, scale: number): DecimalType {
  if (whole + scale <= MAX_PRECISION) return types.decimal(whole + scale, scale);
  return types.decimal(MAX_PRECISION, Math.max(MAX_PRECISION - whole, Math.min(scale, MIN_ADJUSTED_SCALE)));
}

type Operation<T> = (left: T, right: T) => T;

const FLOATING: Record<ArithmeticOperator, Operation<number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  div: (a, b) => Math.trunc(a / b),
};

const WHOLE: Record<ArithmeticOperator, Operation<bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  div: (a, b) => a / b,
};

/** An operator on two values that are not null, and whose types binding has already matched. */
export function arithmeticFunction(
  operator: ArithmeticOperator,
  left: DataType,
  right: DataType,
  result: DataType,
): (left: Value, right: Value) => Value {
  const compute = computation(operator, left, right, result) as (left: Value, right: Value) => Value | undefined;
  const divides = operator === "/" || operator === "%" || operator === "div";
  return (a, b) => {
    if (divides && (b === 0 || b === 0n)) throw divideByZero();
    const value = compute(a, b);
    if (value === undefined) throw overflow(`${textOf(a, left)} ${operator} ${textOf(b, right)}`, result);
    return value;
  };
}

function computation(
  operator: ArithmeticOperator,
  left: DataType,
  right: DataType,
  result: DataType,
): (left: never, right: never) => Value | undefined {
  if (isFloating(result)) {
    const operate = FLOATING[operator];
    return result.kind === "double" ? operate : (a: number, b: number) => Math.fround(operate(a, b));
  }
  const operate = WHOLE[operator];
  if (left.kind !== "decimal") {
    return (a: number | bigint, b: number | bigint) => fitInteger(operate(BigInt(a), BigInt(b)), result);
  }
  const [scaleA, scaleB, type] = [left.scale, asDecimal(right).scale, asDecimal(result)];
  if (operator === "*") return (a: bigint, b: bigint) => fitDecimal(a * b, scaleA + scaleB, type);
  if (operator === "/") {
    // One digit more than the result has decides the rounding.
    const [up, down] = [powerOfTen(type.scale + 1 + scaleB), powerOfTen(scaleA)];
    return (a: bigint, b: bigint) => fitDecimal((a * up) / (b * down), type.scale + 1, type);
  }
  const scale = Math.max(scaleA, scaleB);
  return (a: bigint, b: bigint) => {
    const exact = operate(rescaleDecimal(a, scaleA, scale), rescaleDecimal(b, scaleB, scale));
    return operator === "div" ? fitInteger(exact, result) : fitDecimal(exact, scale, type);
  };
}
