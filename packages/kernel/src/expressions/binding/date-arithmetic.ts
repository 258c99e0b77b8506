import { types } from "../../schema/types.js";
import { typeMismatch } from "../errors.js";
import type { ArithmeticOperator, BoundExpression, Expression } from "../expression.js";
import { call, text } from "../syntax/nodes.js";
import { isDatetime } from "../type-classes.js";
import { bindNode } from "./bind.js";
import { bindCall } from "./calls.js";
import type { Scope } from "./scope.js";

type Interval = Extract<Expression, { kind: "call" }>;

/** Each unit as a count of months, days or microseconds. */
const UNITS = new Map<unknown, readonly ["MONTH" | "DAY" | "MICROSECOND", bigint]>([
  ["YEAR", ["MONTH", 12n]],
  ["MONTH", ["MONTH", 1n]],
  ["WEEK", ["DAY", 7n]],
  ["DAY", ["DAY", 1n]],
  ["HOUR", ["MICROSECOND", 3_600_000_000n]],
  ["MINUTE", ["MICROSECOND", 60_000_000n]],
  ["SECOND", ["MICROSECOND", 1_000_000n]],
  ["MILLISECOND", ["MICROSECOND", 1000n]],
  ["MICROSECOND", ["MICROSECOND", 1n]],
]);

export function isInterval(node: Expression): node is Interval & { readonly name: "interval" } {
  return node.kind === "call" && node.name === "interval";
}

/** `date ± days`, if that is what the operands are. */
export function bindDateArithmetic(
  operator: ArithmeticOperator,
  left: BoundExpression,
  right: BoundExpression,
  scope: Scope,
): BoundExpression | undefined {
  if (operator === "+" && right.type.kind === "date") return bindCall("date_add", [right, left], scope);
  if (left.type.kind !== "date" || isDatetime(right.type) || (operator !== "+" && operator !== "-")) return undefined;
  return bindCall(operator === "+" ? "date_add" : "date_sub", [left, right], scope);
}

/** Tables hold no intervals, so `time ± INTERVAL …` becomes calls that add each part. */
export function shiftByInterval(time: Expression, sign: "+" | "-", { args }: Interval, scope: Scope): BoundExpression {
  let shifted = bindNode(time, scope);
  if (!isDatetime(shifted.type)) {
    throw typeMismatch("Adding an INTERVAL", [shifted.type], "Cast the value to DATE or TIMESTAMP.");
  }
  for (const [unit, count] of totalsOf(args, sign === "+" ? 1n : -1n)) {
    const amount: Expression = { kind: "cast", operand: wholeNumber(count), type: types.integer };
    const keepsDate = shifted.type.kind === "date" && unit !== "MICROSECOND";
    const step = keepsDate
      ? call(unit === "MONTH" ? "add_months" : "date_add", shifted, amount)
      : call("timestampadd", text(unit), wholeNumber(count), shifted);
    shifted = bindNode(step, scope);
  }
  return shifted;
}

function wholeNumber(value: bigint): Expression {
  return { kind: "cast", operand: text(String(value)), type: types.long };
}

function totalsOf(args: readonly Expression[], sign: bigint): Map<string, bigint> {
  const totals = new Map<string, bigint>();
  for (let at = 0; at < args.length; at += 2) {
    const [count, name] = [args[at], args[at + 1]].map((part) => (part?.kind === "literal" ? part.value : null));
    const unit = UNITS.get(name);
    if (!unit || typeof count !== "bigint") throw typeMismatch("INTERVAL", [], "Write it like INTERVAL 1 DAY.");
    totals.set(unit[0], (totals.get(unit[0]) ?? 0n) + sign * count * unit[1]);
  }
  return totals;
}
