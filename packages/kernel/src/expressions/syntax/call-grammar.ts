import type { Expression } from "../expression.js";
import { parseDisjunction, parseValue } from "./expression-grammar.js";
import { TIME_UNITS } from "./keywords.js";
import { call, text } from "./nodes.js";
import type { SqlParser } from "./parser.js";

/** Reads the arguments of a function that has a syntax of its own, or takes nothing and gives `undefined`. */
type SpecialForm = (parser: SqlParser) => Expression | undefined;

const TRIM_FUNCTIONS = new Map([
  ["BOTH", "trim"],
  ["LEADING", "ltrim"],
  ["TRAILING", "rtrim"],
]);

const SPECIAL_FORMS = new Map<string, SpecialForm>([
  ["cast", (parser) => parseCast(parser, false)],
  ["try_cast", (parser) => parseCast(parser, true)],
  ["extract", parseExtract],
  ["position", parsePosition],
  ["substring", parseSubstring],
  ["substr", parseSubstring],
  ["trim", parseTrim],
  ["struct", parseStruct],
  ["timestampadd", withUnit("timestampadd")],
  ["dateadd", withUnit("timestampadd")],
  ["date_add", withUnit("timestampadd")],
  ["timestampdiff", withUnit("timestampdiff")],
  ["datediff", withUnit("timestampdiff")],
  ["date_diff", withUnit("timestampdiff")],
]);

/** The parentheses and arguments that follow a function's name. */
export function parseCall(parser: SqlParser, name: string): Expression {
  parser.expect("(");
  const result: Expression = parser.at(")")
    ? call(name)
    : (SPECIAL_FORMS.get(name)?.(parser) ?? { kind: "call", name, args: parser.list(() => parseDisjunction(parser)) });
  parser.expect(")");
  return result;
}

function moreArguments(parser: SqlParser): Expression[] {
  return parser.accept(",") ? parser.list(() => parseDisjunction(parser)) : [];
}

function parseCast(parser: SqlParser, nullOnError: boolean): Expression {
  const operand = parseDisjunction(parser);
  parser.expect("AS");
  return { kind: "cast", operand, type: parser.dataType(), ...(nullOnError && { nullOnError }) };
}

function parseExtract(parser: SqlParser): Expression {
  const part = parser.peek().kind === "string" ? parser.string() : parser.identifier();
  parser.expect("FROM");
  return call("date_part", text(part), parseDisjunction(parser));
}

function parsePosition(parser: SqlParser): Expression {
  const sought = parser.nested(() => parseValue(parser));
  const rest = parser.accept("IN") ? [parseDisjunction(parser)] : moreArguments(parser);
  return { kind: "call", name: "locate", args: [sought].concat(rest) };
}

function parseSubstring(parser: SqlParser): Expression {
  const args = [parseDisjunction(parser)];
  if (parser.accept("FROM")) {
    args.push(parseDisjunction(parser));
    if (parser.accept("FOR")) args.push(parseDisjunction(parser));
  }
  return { kind: "call", name: "substring", args: args.concat(moreArguments(parser)) };
}

function parseTrim(parser: SqlParser): Expression {
  const side = parser.keyword(1) === ")" ? undefined : TRIM_FUNCTIONS.get(parser.keyword());
  if (side) parser.next();
  const args = parser.at("FROM") ? [] : [parseDisjunction(parser)];
  if (parser.accept("FROM")) args.push(parseDisjunction(parser));
  return { kind: "call", name: side ?? "trim", args: args.concat(moreArguments(parser)) };
}

function parseStruct(parser: SqlParser): Expression {
  const items = parser.list(() => ({
    value: parseDisjunction(parser),
    alias: parser.accept("AS") ? parser.identifier() : undefined,
  }));
  if (items.every(({ alias }) => alias === undefined)) {
    return { kind: "call", name: "struct", args: items.map(({ value }) => value) };
  }
  const args = items.flatMap(({ value, alias }, index) => [text(alias ?? impliedFieldName(value, index)), value]);
  return { kind: "call", name: "named_struct", args };
}

/** The name that `struct(…)` gives to an argument. */
export function impliedFieldName(value: Expression, index: number): string {
  if (value.kind === "column") return value.path[value.path.length - 1];
  return value.kind === "field" ? value.name : `col${index + 1}`;
}

function withUnit(name: string): SpecialForm {
  return (parser) => {
    const { offset } = parser;
    const unit = parser.keyword();
    if (!TIME_UNITS.has(unit) || parser.keyword(1) !== ",") return undefined;
    parser.next();
    const rest = moreArguments(parser);
    if (rest.length === 2) return call(name, text(unit), ...rest);
    // As in `datediff(day, start)`: the word names a column.
    const first: Expression = { kind: "column", path: [parser.text.slice(offset, offset + unit.length)] };
    return { kind: "call", name: name === "timestampadd" ? "date_add" : "datediff", args: [first, ...rest] };
  };
}
