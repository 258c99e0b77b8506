import type { Expression } from "../expression.js";
import { MAX_EXPRESSION_DEPTH, nestedTooDeeply } from "../limits.js";
import { parseCall } from "./call-grammar.js";
import { parseDisjunction, parseValue } from "./expression-grammar.js";
import { BARE_FUNCTIONS, RESERVED_WORDS } from "./keywords.js";
import { acceptLiteral } from "./literal-grammar.js";
import { call, text } from "./nodes.js";
import type { SqlParser } from "./parser.js";
import { parseCollation } from "./type-grammar.js";

const PREFIX_FUNCTIONS = new Map([
  ["-", "negative"],
  ["+", "positive"],
  ["~", "~"],
]);

/** What stands between infix operators: a primary expression with its prefixes and suffixes. */
export function parseOperand(parser: SqlParser): Expression {
  const literal = parser.acceptParameter() ?? acceptLiteral(parser);
  const prefix = literal ? undefined : PREFIX_FUNCTIONS.get(parser.keyword());
  if (prefix) {
    parser.next();
    return parser.nested(() => call(prefix, parseOperand(parser)));
  }
  let operand = literal ?? parsePrimary(parser);
  for (let depth = 0; depth <= MAX_EXPRESSION_DEPTH; depth++) {
    const longer = acceptSuffix(parser, operand);
    if (!longer) return operand;
    operand = longer;
  }
  throw nestedTooDeeply();
}

function acceptSuffix(parser: SqlParser, operand: Expression): Expression | undefined {
  switch (parser.keyword()) {
    case ".":
      parser.next();
      return fieldsOf(operand, parser.names());
    case "[": {
      parser.next();
      const index = parser.nested(() => parseValue(parser));
      parser.expect("]");
      return call("[]", operand, index);
    }
    case "::":
      parser.next();
      return { kind: "cast", operand, type: parser.dataType() };
    case ":":
      parser.next();
      return call("variant_get", operand, text(parseVariantPath(parser)));
    case "COLLATE":
      parser.next();
      return { kind: "cast", operand, type: parseCollation(parser) };
    default:
      return undefined;
  }
}

function fieldsOf(operand: Expression, names: readonly string[]): Expression {
  if (operand.kind === "column") return { kind: "column", path: operand.path.concat(names) };
  return names.reduce<Expression>((struct, name) => ({ kind: "field", operand: struct, name }), operand);
}

/** The `a.b[0]` of `v:a.b[0]`, as a path for `variant_get`. */
function parseVariantPath(parser: SqlParser): string {
  const key = (name: string): string => (name.includes("'") ? `["${name}"]` : `['${name}']`);
  let path = parser.at("[") ? "$" : `$${key(parser.identifier())}`;
  for (;;) {
    if (parser.accept(".")) path += key(parser.identifier());
    else if (parser.accept("[")) {
      path += parser.peek().kind === "string" ? key(parser.string()) : `[${parser.integer()}]`;
      parser.expect("]");
    } else return path;
  }
}

function parsePrimary(parser: SqlParser): Expression {
  const keyword = parser.keyword();
  if (keyword === "(") return rowOf(parser.parenthesized(() => parseDisjunction(parser)));
  if (parser.accept("CASE")) return parseCase(parser);
  if (keyword === "SELECT") {
    throw parser.error("an expression cannot hold a query.", "Run the query first, or merge with its rows.");
  }
  const { kind } = parser.peek();
  if ((kind !== "word" && kind !== "quoted") || RESERVED_WORDS.has(keyword)) throw parser.unexpected("an expression");
  const name = parser.identifier();
  if (parser.at("(")) return parseCall(parser, name.toLowerCase());
  if (parser.at("->")) throw parser.error("lambda functions are not supported.", "Use a function that needs none.");
  return BARE_FUNCTIONS.has(keyword) ? call(name.toLowerCase()) : { kind: "column", path: [name] };
}

function rowOf(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0] : { kind: "call", name: "struct", args: items };
}

function parseCase(parser: SqlParser): Expression {
  const subject = parser.at("WHEN") ? undefined : parseDisjunction(parser);
  const branches: { when: Expression; result: Expression }[] = [];
  do {
    parser.expect("WHEN");
    const test = parseDisjunction(parser);
    parser.expect("THEN");
    const when: Expression = subject ? { kind: "compare", operator: "=", left: subject, right: test } : test;
    branches.push({ when, result: parseDisjunction(parser) });
  } while (parser.at("WHEN"));
  const otherwise = parser.accept("ELSE") ? parseDisjunction(parser) : undefined;
  parser.expect("END");
  return { kind: "case", branches, ...(otherwise && { otherwise }) };
}
