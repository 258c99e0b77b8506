import { canWiden, type DataType, fieldIndex, types } from "@delta-kernel/kernel";
import { type ComparisonOperator, type Expression, expr } from "@delta-kernel/kernel/expressions";
import type { Value } from "@delta-kernel/kernel/vectors";

interface PlanType {
  readonly id: string;
  readonly type_info?: { readonly width?: number; readonly scale?: number };
}

/** A constant in DuckDB's serialized plan. */
export interface PlanValue {
  readonly type: PlanType;
  readonly value?:
    | boolean
    | number
    | bigint
    | string
    | { readonly upper: number | bigint; readonly lower: number | bigint };
}

/** A bound expression in DuckDB's serialized plan. Which fields it has depends on its `type`. */
export interface PlanExpression {
  readonly type: string;
  readonly index: number;
  readonly name: string;
  readonly value: PlanValue;
  readonly children: readonly PlanExpression[];
  readonly child: PlanExpression;
  readonly return_type: PlanType;
  readonly try_cast: boolean;
  readonly left: PlanExpression;
  readonly right: PlanExpression;
  readonly input: PlanExpression;
  readonly lower: PlanExpression;
  readonly upper: PlanExpression;
  readonly lower_inclusive: boolean;
  readonly upper_inclusive: boolean;
}

/** A kernel expression that means exactly what one of DuckDB's does; `undefined` if there is none. */
export type Translated = { readonly expression: Expression; readonly type: DataType } | undefined;

const COMPARISONS: Readonly<Record<string, ComparisonOperator>> = {
  COMPARE_EQUAL: "=",
  COMPARE_NOTEQUAL: "!=",
  COMPARE_LESSTHAN: "<",
  COMPARE_LESSTHANOREQUALTO: "<=",
  COMPARE_GREATERTHAN: ">",
  COMPARE_GREATERTHANOREQUALTO: ">=",
  COMPARE_NOT_DISTINCT_FROM: "<=>",
};

const SCALAR_TYPES: Readonly<Record<string, DataType>> = {
  BOOLEAN: types.boolean,
  TINYINT: types.byte,
  SMALLINT: types.short,
  INTEGER: types.integer,
  BIGINT: types.long,
  FLOAT: types.float,
  DOUBLE: types.double,
  VARCHAR: types.string,
  DATE: types.date,
  TIMESTAMP: types.timestampNtz,
  "TIMESTAMP WITH TIME ZONE": types.timestamp,
};

/** Dates and timestamps beyond this many days from 1970 are DuckDB's infinities, or near enough. */
const MAX_DAYS = 3_000_000;

/** A condition that is true wherever `node` is. Parts that cannot be translated are given up. */
export function impliedCondition(node: PlanExpression, inputs: readonly Translated[]): Expression | undefined {
  if (node.type !== "CONJUNCTION_AND" && node.type !== "CONJUNCTION_OR") return translate(node, inputs)?.expression;
  const parts = node.children.map((child) => impliedCondition(child, inputs));
  const known = parts.filter((part) => part !== undefined);
  if (node.type === "CONJUNCTION_OR") return known.length === parts.length ? expr.any(known) : undefined;
  return known.length > 0 ? expr.all(known) : undefined;
}

/** Translates only what has the same meaning in both dialects. */
export function translate(node: PlanExpression, inputs: readonly Translated[]): Translated {
  const condition = (operands: readonly PlanExpression[], build: (...parts: Expression[]) => Expression): Translated =>
    conditionOn(
      operands.map((operand) => translate(operand, inputs)),
      build,
    );
  switch (node.type) {
    case "BOUND_REF":
      return inputs[node.index];
    case "VALUE_CONSTANT":
      return translateConstant(node.value);
    case "OPERATOR_CAST":
      return node.try_cast ? undefined : translateCast(translate(node.child, inputs), scalarType(node.return_type));
    case "BOUND_FUNCTION":
      return translateCall(
        node.name,
        (node.children ?? []).map((child) => translate(child, inputs)),
      );
    case "OPERATOR_IS_NULL":
      return condition(node.children, expr.isNull);
    case "OPERATOR_IS_NOT_NULL":
      return condition(node.children, expr.isNotNull);
    case "OPERATOR_NOT":
      return condition(node.children, expr.not);
    case "CONJUNCTION_AND":
      return condition(node.children, expr.and);
    case "CONJUNCTION_OR":
      return condition(node.children, expr.or);
    case "COMPARE_IN":
      return condition(node.children, (operand, ...list) => expr.in(operand, list));
    case "COMPARE_BETWEEN":
      return condition([node.input, node.lower, node.upper], (input, lower, upper) =>
        expr.and(
          (node.lower_inclusive ? expr.ge : expr.gt)(input, lower),
          (node.upper_inclusive ? expr.le : expr.lt)(input, upper),
        ),
      );
    default: {
      const operator = COMPARISONS[node.type];
      return (
        operator && condition([node.left, node.right], (left, right) => ({ kind: "compare", operator, left, right }))
      );
    }
  }
}

/** A condition on operands that were all translated. DuckDB and Spark differ on nested values, and on a variant's null. */
export function conditionOn(
  operands: readonly Translated[],
  build: (...parts: Expression[]) => Expression,
): Translated {
  const parts = operands.flatMap((operand) =>
    operand !== undefined && isScalar(operand.type) ? [operand.expression] : [],
  );
  return parts.length === operands.length ? { expression: build(...parts), type: types.boolean } : undefined;
}

function isScalar(type: DataType): boolean {
  if (type.kind === "string") return type.collation === undefined;
  return !["struct", "array", "map", "variant", "void"].includes(type.kind);
}

function scalarType({ id, type_info: info }: PlanType): DataType | undefined {
  return id === "DECIMAL" ? types.decimal(info?.width ?? 0, info?.scale ?? 0) : SCALAR_TYPES[id];
}

function translateCast(operand: Translated, type: DataType | undefined): Translated {
  if (operand === undefined || type === undefined) return undefined;
  const isInteger = ({ kind }: DataType): boolean => ["byte", "short", "integer", "long"].includes(kind);
  // Any text that Spark takes as an integer, DuckDB takes as the same one.
  const parsesInteger = operand.type.kind === "string" && isInteger(type);
  const isExact = canWiden(operand.type, type) || (isInteger(operand.type) && type.kind === "decimal");
  return parsesInteger || isExact ? { expression: expr.cast(operand.expression, type), type } : undefined;
}

function translateCall(name: string, args: readonly Translated[]): Translated {
  const [first, second] = args;
  if (name === "prefix") return conditionOn(args, (...parts) => expr.call("startswith", ...parts));
  if (["year", "month", "day"].includes(name) && first?.type.kind === "date") {
    return { expression: expr.cast(expr.call(name, first.expression), types.long), type: types.long };
  }
  if (name !== "struct_extract" || first?.type.kind !== "struct" || first.expression.kind !== "column")
    return undefined;
  const key = second?.expression.kind === "literal" ? second.expression.value : undefined;
  const field = typeof key === "string" ? first.type.fields[fieldIndex(first.type, key)] : undefined;
  return field && { expression: expr.column(...first.expression.path, field.name), type: field.type };
}

/** A constant that is not null. */
export function translateConstant(constant: PlanValue): Translated {
  const type = scalarType(constant.type);
  const value = type === undefined ? undefined : constantValue(constant.value, type);
  return type === undefined || value === undefined ? undefined : { expression: expr.typed(value, type), type };
}

function constantValue(value: PlanValue["value"] | null, type: DataType): Value | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "object") return (BigInt(value.upper) << 64n) + BigInt(value.lower);
  switch (type.kind) {
    case "long":
    case "decimal":
      return BigInt(value);
    case "timestamp":
    case "timestamp_ntz":
      return Math.abs(Number(value)) <= MAX_DAYS * 86_400e6 ? BigInt(value) : undefined;
    case "date":
      return Math.abs(Number(value)) <= MAX_DAYS ? value : undefined;
    case "float":
      return Math.fround(Number(value));
    case "double":
      return Number(value);
    default:
      return value;
  }
}
