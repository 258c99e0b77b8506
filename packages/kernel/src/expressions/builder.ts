import { DeltaError } from "../errors/delta-error.js";
import { type DataType, types } from "../schema/types.js";
import type { Value } from "../vectors/vector.js";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "./expression.js";
import { MAX_EXPRESSION_DEPTH, nestedTooDeeply } from "./limits.js";
import { marked } from "./origin.js";

/**
 * A JavaScript value that can stand in an expression. A whole `number` is an `INT` or a `BIGINT` and any other a
 * `DOUBLE`; a `bigint` is a `BIGINT`, or a `DECIMAL` if it is too large; a `Date` is a `TIMESTAMP`.
 */
export type PlainValue = null | boolean | number | bigint | string | Date | Uint8Array | readonly PlainValue[];

function notAValue(what: string): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    `An expression cannot hold ${what}.`,
    "Pass null, a boolean, number, bigint, string, Date, Uint8Array or an array of these.",
  );
}

function typed(value: Value, type: DataType): Expression {
  return { kind: "literal", type, value };
}

function wholeNumber(value: bigint): Expression {
  if (BigInt.asIntN(64, value) === value) return typed(value, types.long);
  const digits = (value < 0n ? -value : value).toString().length;
  if (digits > 38) throw notAValue("a number of more than 38 digits");
  return typed(value, types.decimal(digits, 0));
}

export function literalOf(value: unknown, depth = 0): Expression {
  if (value === null) return typed(null, types.void);
  if (typeof value === "boolean") return typed(value, types.boolean);
  if (typeof value === "string") return typed(value, types.string);
  if (typeof value === "bigint") return wholeNumber(value);
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value)) return typed(value, types.double);
    return (value | 0) === value ? typed(value | 0, types.integer) : typed(BigInt(value), types.long);
  }
  if (value instanceof Uint8Array) return typed(new Uint8Array(value), types.binary);
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw notAValue("an invalid Date");
    return typed(BigInt(value.getTime()) * 1000n, types.timestamp);
  }
  if (!Array.isArray(value)) throw notAValue(value === undefined ? "undefined" : `this ${typeof value}`);
  if (depth > MAX_EXPRESSION_DEPTH) throw nestedTooDeeply();
  return { kind: "call", name: "array", args: Array.from(value, (element) => literalOf(element, depth + 1)) };
}

/** `AND` or `OR` of any number of operands, flat. */
export function junction(kind: "and" | "or", parts: readonly Expression[]): Expression {
  const operands = parts.flatMap((part) => (part?.kind === kind ? part.operands : [part]));
  if (operands.length === 0) return typed(kind === "and", types.boolean);
  return operands.length === 1 ? operands[0] : { kind, operands };
}

function comparison(operator: ComparisonOperator) {
  return (left: Expression, right: Expression): Expression => marked({ kind: "compare", operator, left, right });
}

function arithmetic(operator: ArithmeticOperator) {
  return (left: Expression, right: Expression): Expression => marked({ kind: "arithmetic", operator, left, right });
}

/**
 * Builds expressions without SQL text.
 *
 * @example
 * ```ts
 * const adult = expr.and(expr.ge(expr.column("age"), expr.literal(18)), expr.isNotNull(expr.column("address", "city")));
 * ```
 */
export const expr = {
  /** A column, or with more names a nested field. A name is taken as it is, dots included. */
  column: (...path: readonly string[]): Expression => marked({ kind: "column", path }),
  /** A constant, whose type follows from the value. */
  literal: (value: PlainValue): Expression => marked(literalOf(value)),
  /** A constant of a given type, from its exact {@link Value}. */
  typed: (value: Value, type: DataType): Expression => marked(typed(value, type)),
  eq: comparison("="),
  ne: comparison("!="),
  lt: comparison("<"),
  le: comparison("<="),
  gt: comparison(">"),
  ge: comparison(">="),
  /** Equality under which null equals null. */
  nullSafeEq: comparison("<=>"),
  add: arithmetic("+"),
  subtract: arithmetic("-"),
  multiply: arithmetic("*"),
  divide: arithmetic("/"),
  remainder: arithmetic("%"),
  and: (...operands: readonly Expression[]): Expression => marked(junction("and", operands)),
  or: (...operands: readonly Expression[]): Expression => marked(junction("or", operands)),
  /** `AND` of a list of any length; true if it is empty. */
  all: (operands: readonly Expression[]): Expression => marked(junction("and", operands)),
  /** `OR` of a list of any length; false if it is empty. */
  any: (operands: readonly Expression[]): Expression => marked(junction("or", operands)),
  not: (operand: Expression): Expression => marked({ kind: "not", operand }),
  isNull: (operand: Expression): Expression => marked({ kind: "isNull", operand }),
  isNotNull: (operand: Expression): Expression => marked({ kind: "not", operand: { kind: "isNull", operand } }),
  /** False if the list is empty. */
  in: (operand: Expression, list: readonly Expression[]): Expression => marked({ kind: "in", operand, list }),
  /** Both ends are included. */
  between: (operand: Expression, low: Expression, high: Expression): Expression =>
    expr.and(expr.ge(operand, low), expr.le(operand, high)),
  like: (operand: Expression, pattern: Expression): Expression => expr.call("like", operand, pattern),
  cast: (operand: Expression, type: DataType): Expression => marked({ kind: "cast", operand, type }),
  /** A cast that gives null where the value does not convert. */
  tryCast: (operand: Expression, type: DataType): Expression =>
    marked({ kind: "cast", operand, type, nullOnError: true }),
  /** A field of a struct. */
  field: (operand: Expression, name: string): Expression => marked({ kind: "field", operand, name }),
  /** A function, by its Spark SQL name. */
  call: (name: string, ...args: readonly Expression[]): Expression =>
    marked({ kind: "call", name: name.toLowerCase(), args }),
  /** The result of the first branch whose condition is true, else `otherwise`, else null. */
  case: (
    branches: readonly { readonly when: Expression; readonly result: Expression }[],
    otherwise?: Expression,
  ): Expression => marked({ kind: "case", branches, ...(otherwise && { otherwise }) }),
} as const;
