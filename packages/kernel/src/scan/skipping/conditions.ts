import type { ComparisonOperator, Expression } from "../../expressions/expression.js";
import { castValue } from "../../expressions/index.js";
import { findColumn } from "../../schema/tools.js";
import type { ColumnPath, DataType, StructType } from "../../schema/types.js";
import { canWiden } from "../../schema/widening.js";
import { compareValues } from "../../vectors/order.js";
import type { Value } from "../../vectors/vector.js";
import { isPadded } from "../char-padding.js";
import { type Slack, slackOf } from "./bounds.js";
import type { ColumnRange } from "./column-range.js";
import { hasNullCount } from "./statistics-schema.js";

type Check = (range: ColumnRange, file: number) => boolean;

/** Asks a file's statistics whether any of its rows might meet one condition on one column. */
export interface StatisticsTest {
  readonly column: ColumnPath;
  readonly slack: Slack;
  readonly check: Check;
}

const isNull: Check = (range, file) => range.mayHoldNull(file);
const isNotNull: Check = (range, file) => range.mayHoldValue(file);
const never: Check = () => false;

/** The test for a bound condition that has no AND or OR at its top; `undefined` if statistics cannot judge it. */
export function statisticsTest(condition: Expression, schema: StructType): StatisticsTest | undefined {
  const found = condition.kind === "not" ? negatedCheck(condition.operand) : plainCheck(condition);
  const subject = found && subjectOf(found.operand, schema);
  return subject && { ...subject, check: found.check };
}

interface OperandCheck {
  readonly operand: Expression;
  readonly check: Check;
}

function plainCheck(condition: Expression): OperandCheck | undefined {
  switch (condition.kind) {
    case "column":
      return { operand: condition, check: comparison("=", true) };
    case "isNull":
      return { operand: condition.operand, check: isNull };
    case "compare": {
      const { left, operator, right } = condition;
      return right.kind === "literal" ? { operand: left, check: comparison(operator, right.value) } : undefined;
    }
    case "in": {
      const values = literalsOf(condition.list);
      return values && { operand: condition.operand, check: oneOf(values) };
    }
    case "call": {
      const prefix = requiredPrefix(condition.name, condition.args);
      if (!prefix) return undefined;
      return { operand: condition.args[0], check: nonNull((range, file) => range.mayHoldPrefixed(file, prefix)) };
    }
    default:
      return undefined;
  }
}

function negatedCheck(condition: Expression): OperandCheck | undefined {
  switch (condition.kind) {
    case "column":
      return { operand: condition, check: comparison("=", false) };
    case "isNull":
      return { operand: condition.operand, check: isNotNull };
    case "compare": {
      const { left, operator, right } = condition;
      if (operator !== "<=>" || right.kind !== "literal") return undefined;
      const differs = comparison("!=", right.value);
      const check: Check = (range, file) => isNull(range, file) || differs(range, file);
      return { operand: left, check: right.value === null ? isNotNull : check };
    }
    case "in": {
      const checks = literalsOf(condition.list)?.map((value) => comparison("!=", value));
      return (
        checks && { operand: condition.operand, check: (range, file) => checks.every((check) => check(range, file)) }
      );
    }
    default:
      return undefined;
  }
}

function comparison(operator: ComparisonOperator, value: Value): Check {
  if (value === null) return operator === "<=>" ? isNull : never;
  switch (operator) {
    case "=":
    case "<=>":
      return oneOf([value]);
    case "!=":
      return nonNull((range, file) => range.mayHoldOtherThan(file, value));
    case "<":
    case "<=":
      return nonNull((range, file) => range.mayHoldBelow(file, value, operator === "<="));
    case ">":
    case ">=":
      return nonNull((range, file) => range.mayHoldAbove(file, value, operator === ">="));
  }
}

function oneOf(values: readonly Value[]): Check {
  const sorted = values.filter((value) => value !== null).sort(compareValues);
  return nonNull((range, file) => range.mayHoldOneOf(file, sorted));
}

function nonNull(check: Check): Check {
  return (range, file) => range.mayHoldValue(file) && check(range, file);
}

function literalsOf(list: readonly Expression[]): Value[] | undefined {
  const literals = list.filter((item) => item.kind === "literal");
  return literals.length === list.length ? literals.map(({ value }) => value) : undefined;
}

function requiredPrefix(name: string, args: readonly Expression[]): string | undefined {
  const pattern = args[1];
  if (args.length !== 2 || pattern.kind !== "literal" || typeof pattern.value !== "string") return undefined;
  if (name === "startswith") return pattern.value;
  return name === "like" ? /^[^%_\\]*/.exec(pattern.value)?.[0] : undefined;
}

/** A column, or a widening cast of one, which keeps its order. */
function subjectOf(operand: Expression, schema: StructType): Omit<StatisticsTest, "check"> | undefined {
  const inner = operand.kind === "cast" ? operand.operand : operand;
  const column = inner.kind === "column" ? findColumn(schema, inner.path) : undefined;
  if (!column || !hasNullCount(column.field.type) || isPadded(column.field)) return undefined;
  const slack = slackOf(column.field);
  if (operand.kind !== "cast") return { column: column.path, slack };
  const from = column.field.type;
  return canWiden(from, operand.type) ? { column: column.path, slack: widened(slack, from, operand.type) } : undefined;
}

function widened(slack: Slack, from: DataType, to: DataType): Slack {
  const cast = (bound: Value): Value => {
    try {
      return castValue(bound, from, to);
    } catch {
      // Slack can move a decimal past its type's digits.
      return null;
    }
  };
  return { lower: (min) => cast(slack.lower(min)), upper: (max) => cast(slack.upper(max)), isExact: slack.isExact };
}
