import { types } from "../../schema/types.js";
import { junction } from "../builder.js";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "../expression.js";
import { call, not, text } from "./nodes.js";
import { parseOperand } from "./operand-grammar.js";
import type { SqlParser } from "./parser.js";

const COMPARISONS = new Map<string, ComparisonOperator>([
  ["=", "="],
  ["==", "="],
  ["!=", "!="],
  ["<>", "!="],
  ["<", "<"],
  ["<=", "<="],
  ["!>", "<="],
  [">", ">"],
  [">=", ">="],
  ["!<", ">="],
  ["<=>", "<=>"],
]);

/** How tightly each infix operator binds. All of them group from the left. */
const STRENGTH = new Map<string, number>([
  ...[...COMPARISONS.keys()].map((symbol) => [symbol, 1] as const),
  ["|", 2],
  ["^", 3],
  ["&", 4],
  ["+", 5],
  ["-", 5],
  ["||", 5],
  ["*", 6],
  ["/", 6],
  ["%", 6],
  ["DIV", 6],
]);

const PATTERN_FUNCTIONS = new Map([
  ["LIKE", "like"],
  ["ILIKE", "ilike"],
  ["RLIKE", "rlike"],
  ["REGEXP", "rlike"],
]);

/** A whole expression. Chains of `AND` and `OR` are read in loops, so their length costs no depth. */
export function parseDisjunction(parser: SqlParser): Expression {
  return parser.nested(() => {
    const alternatives: Expression[] = [];
    do {
      const conjuncts = [parseNegation(parser)];
      while (parser.accept("AND")) conjuncts.push(parseNegation(parser));
      alternatives.push(conjuncts.length === 1 ? conjuncts[0] : junction("and", conjuncts));
    } while (parser.accept("OR"));
    return alternatives.length === 1 ? alternatives[0] : junction("or", alternatives);
  });
}

function parseNegation(parser: SqlParser): Expression {
  if (parser.accept("NOT") || parser.accept("!")) return not(parser.nested(() => parseNegation(parser)));
  const operand = parseValue(parser);
  if (parser.accept("IS")) return parseIs(parser, operand);
  // NOT may also begin what follows the expression, as in `DEFAULT 1 NOT NULL`.
  const negated = parser.keyword() === "NOT";
  const keyword = parser.keyword(negated ? 1 : 0);
  if (keyword !== "IN" && keyword !== "BETWEEN" && !PATTERN_FUNCTIONS.has(keyword)) return operand;
  if (negated) parser.next();
  parser.next();
  const finish = negated ? not : (predicate: Expression): Expression => predicate;
  const patternFunction = PATTERN_FUNCTIONS.get(keyword);
  if (patternFunction) return parsePatterns(parser, (...rest) => finish(call(patternFunction, operand, ...rest)));
  return finish(keyword === "IN" ? { kind: "in", operand, list: parseInList(parser) } : parseBetween(parser, operand));
}

function parseBetween(parser: SqlParser, operand: Expression): Expression {
  const low = parseValue(parser);
  parser.expect("AND");
  const operands: Expression[] = [
    { kind: "compare", operator: ">=", left: operand, right: low },
    { kind: "compare", operator: "<=", left: operand, right: parseValue(parser) },
  ];
  return { kind: "and", operands };
}

function parseInList(parser: SqlParser): readonly Expression[] {
  return (
    parser.acceptListParameter() ??
    parser.parenthesized(() => parser.acceptListParameter() ?? [parseDisjunction(parser)]).flat()
  );
}

/** `test` makes the predicate for a pattern and its escape character. With `ANY` or `ALL`, a `NOT` is part of each. */
function parsePatterns(parser: SqlParser, test: (...args: Expression[]) => Expression): Expression {
  const quantifier = parser.keyword();
  if (["ANY", "SOME", "ALL"].includes(quantifier) && parser.keyword(1) === "(") {
    parser.next();
    const tests = parseInList(parser).map((pattern) => test(pattern));
    return junction(quantifier === "ALL" ? "and" : "or", tests);
  }
  const pattern = parseValue(parser);
  return parser.accept("ESCAPE") ? test(pattern, text(parser.string())) : test(pattern);
}

function parseIs(parser: SqlParser, operand: Expression): Expression {
  const negated = parser.accept("NOT");
  const same = (right: Expression): Expression => ({ kind: "compare", operator: "<=>", left: operand, right });
  if (parser.accept("DISTINCT", "FROM")) return negated ? same(parseValue(parser)) : not(same(parseValue(parser)));
  const keyword = parser.keyword();
  if (!["NULL", "UNKNOWN", "TRUE", "FALSE"].includes(keyword)) {
    throw parser.unexpected("NULL, TRUE, FALSE, UNKNOWN or DISTINCT FROM");
  }
  parser.next();
  const test: Expression =
    keyword === "NULL" || keyword === "UNKNOWN"
      ? { kind: "isNull", operand }
      : same({ kind: "literal", type: types.boolean, value: keyword === "TRUE" });
  return negated ? not(test) : test;
}

/** Operands joined by the infix operators that bind more tightly than `weakest`. */
export function parseValue(parser: SqlParser, weakest = 0): Expression {
  let left = parseOperand(parser);
  for (;;) {
    const symbol = parser.keyword();
    const strength = STRENGTH.get(symbol) ?? 0;
    if (strength <= weakest) return left;
    parser.next();
    left = infix(symbol, left, parseValue(parser, strength));
  }
}

function infix(symbol: string, left: Expression, right: Expression): Expression {
  const operator = COMPARISONS.get(symbol);
  if (operator) return { kind: "compare", operator, left, right };
  if (symbol === "||") return call("concat", left, right);
  if (symbol === "&" || symbol === "|" || symbol === "^") return call(symbol, left, right);
  return { kind: "arithmetic", operator: symbol.toLowerCase() as ArithmeticOperator, left, right };
}
