import { sameType } from "../../schema/tools.js";
import { type StructType, types } from "../../schema/types.js";
import { canCast } from "../casts/cast.js";
import { misfitLiteral, noSuchCast, notBoolean, typeMismatch, unsupportedCollation } from "../errors.js";
import type { BoundExpression, Expression } from "../expression.js";
import { marked } from "../origin.js";
import { walk } from "../tree.js";
import { collationIn, isOrderable } from "../type-classes.js";
import { bindCall } from "./calls.js";
import { padCharOperands } from "./char-padding.js";
import { arithmeticTypes, binaryTypes, commonTypeOfAll, withNamesOf } from "./coercion.js";
import { bindColumn, bindField, refuseUnquotedText } from "./columns.js";
import { comparison, disjunction, membership } from "./comparisons.js";
import { bindDateArithmetic, isInterval, shiftByInterval } from "./date-arithmetic.js";
import { isValueOf } from "./literals.js";
import { coerced, folded, type Scope } from "./scope.js";

/** Options of {@link bind}. */
export interface BindOptions {
  /** Milliseconds since 1970. With it, `current_timestamp()` and its kin become constants. */
  readonly now?: number;
}

type Node<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

/**
 * Resolves an expression's names, ignoring case, and gives every node its type. Spark's implicit casts become
 * explicit, constant parts become literals, and a comparison has its literal on the right. Binding the result again
 * changes nothing.
 */
export function bind(expression: Expression, schema: StructType, options: BindOptions = {}): BoundExpression {
  walk(expression);
  return marked(bindNode(expression, { schema, now: options.now, guarded: false }));
}

/** Like {@link bind}, for an expression that must be `BOOLEAN`. */
export function bindPredicate(expression: Expression, schema: StructType, options: BindOptions = {}): BoundExpression {
  const bound = bind(expression, schema, options);
  if (bound.type.kind === "boolean") return bound;
  if (bound.type.kind !== "void") throw notBoolean("A condition", bound.type);
  return marked({ kind: "literal", type: types.boolean, value: null });
}

export function bindNode(node: Expression, scope: Scope): BoundExpression {
  return folded(typedNode(node, scope), scope);
}

function typedNode(node: Expression, scope: Scope): BoundExpression {
  switch (node.kind) {
    case "literal":
      if (!isValueOf(node.value, node.type)) throw misfitLiteral(node.type);
      return node;
    case "column":
      return bindColumn(node.path, scope);
    case "field":
      return bindField(bindNode(node.operand, scope), node.name, scope);
    case "compare": {
      refuseUnquotedText(node.left, node.right, scope);
      const [left, right] = comparable(`The operator ${node.operator}`, [node.left, node.right], scope);
      return comparison(node.operator, left, right);
    }
    case "in": {
      const [operand, ...list] = comparable("IN", [node.operand].concat(node.list), scope);
      return list.length > 0 ? membership(operand, list) : { kind: "literal", type: types.boolean, value: false };
    }
    case "arithmetic":
      return bindArithmetic(node, scope);
    case "and":
    case "or":
      return bindJunction(node, scope);
    case "not":
      return { kind: "not", operand: condition("The operand of NOT", node.operand, scope), type: types.boolean };
    case "isNull":
      return { kind: "isNull", operand: bindNode(node.operand, scope), type: types.boolean };
    case "case":
      return bindCase(node, scope);
    case "cast": {
      const operand = bindNode(node.operand, scope);
      if (!canCast(operand.type, node.type)) throw noSuchCast(operand.type, node.type);
      return sameType(operand.type, node.type) ? operand : { ...node, operand };
    }
    case "call":
      return bindCall(node.name, node.args, scope);
  }
}

function condition(subject: string, node: Expression, scope: Scope, acceptsText = true): BoundExpression {
  const bound = bindNode(node, scope);
  const { kind } = bound.type;
  if (kind !== "boolean" && kind !== "void" && !(acceptsText && kind === "string"))
    throw notBoolean(subject, bound.type);
  return coerced(bound, types.boolean, scope);
}

function bindJunction({ kind, operands }: Node<"and" | "or">, scope: Scope): BoundExpression {
  const flat = operands.flatMap((operand) => {
    const bound = condition(`An operand of ${kind.toUpperCase()}`, operand, scope);
    return bound.kind === kind ? bound.operands : [bound];
  });
  if (flat.length === 1) return flat[0];
  return kind === "or" ? disjunction(flat) : { kind, operands: flat, type: types.boolean };
}

/** Operands, all cast to one type whose order we know. */
function comparable(subject: string, nodes: readonly Expression[], scope: Scope): BoundExpression[] {
  const operands = nodes.map((node) => bindNode(node, scope));
  const given = nodes.length === 2 ? binaryTypes(operands, nodes) : operands.map(({ type }) => type);
  const type = commonTypeOfAll(given.map((each) => withNamesOf(each, given[0])));
  if (!type || !isOrderable(type)) throw typeMismatch(subject, given, "Cast the operands to one comparable type.");
  const collation = collationIn(type);
  if (collation) throw unsupportedCollation(subject, collation);
  return padCharOperands(
    operands.map((operand) => coerced(operand, type, scope)),
    scope,
  );
}

function bindArithmetic({ operator, left, right }: Node<"arithmetic">, scope: Scope): BoundExpression {
  if (isInterval(right) && (operator === "+" || operator === "-")) return shiftByInterval(left, operator, right, scope);
  if (isInterval(left) && operator === "+") return shiftByInterval(right, operator, left, scope);
  const [a, b] = [bindNode(left, scope), bindNode(right, scope)];
  const onDates = bindDateArithmetic(operator, a, b, scope);
  if (onDates) return onDates;
  const [typeA, typeB] = binaryTypes([a, b], [left, right]);
  const signature = arithmeticTypes(operator, typeA, typeB);
  if (!signature) {
    const remedy = "Cast the operands to numbers. For times, use INTERVAL, datediff or timestampdiff.";
    throw typeMismatch(`The operator ${operator}`, [a.type, b.type], remedy);
  }
  const [first, second, type] = signature;
  return { kind: "arithmetic", operator, left: coerced(a, first, scope), right: coerced(b, second, scope), type };
}

function bindCase(node: Node<"case">, outer: Scope): BoundExpression {
  const scope = { ...outer, guarded: true };
  const results = node.branches.map(({ result }) => result).concat(node.otherwise ?? []);
  const bound = results.map((result) => bindNode(result, scope));
  const given = bound.map(({ type }) => type);
  const type = commonTypeOfAll(given);
  if (!type || node.branches.length === 0) throw typeMismatch("CASE", given, "Give every branch a result of one type.");
  const branches = node.branches.map(({ when }, index) => ({
    when: condition("A WHEN condition", when, scope, false),
    result: coerced(bound[index], type, scope),
  }));
  const otherwise = node.otherwise && coerced(bound[branches.length], type, scope);
  return { kind: "case", branches, ...(otherwise && { otherwise }), type };
}
