import type { Expression } from "../expression.js";
import { walk } from "../tree.js";
import { TIME_UNITS } from "./keywords.js";
import { printLiteral } from "./literal-printer.js";
import { printColumnPath, quoteIdentifier, quoteIfOdd, quoteString } from "./quoting.js";
import { printType } from "./type-printer.js";

/** How tightly a piece of text holds together, from the loosest. */
const LEVEL = { or: 0, and: 1, not: 2, predicate: 3, compare: 4, bitwise: 5, sum: 6, product: 7, primary: 8 } as const;

type Printed = readonly [text: string, level: number];
type Call = Extract<Expression, { kind: "call" }>;

/** An expression as Spark SQL text. Parsing the text gives an expression of the same meaning and type. */
export function printExpression(expression: Expression): string {
  walk(expression);
  return print(expression);
}

/** In parentheses if it holds together less tightly than `needed`. */
function print(node: Expression, needed: number = LEVEL.or): string {
  const [text, level] = printNode(node);
  return level < needed ? `(${text})` : text;
}

function printList(nodes: readonly Expression[]): string {
  return nodes.map((node) => print(node)).join(", ");
}

function printNode(node: Expression): Printed {
  switch (node.kind) {
    case "literal":
      return [printLiteral(node.value, node.type), LEVEL.primary];
    case "column":
      return [printColumnPath(node.path), LEVEL.primary];
    case "compare":
      return [`${print(node.left, LEVEL.sum)} ${node.operator} ${print(node.right, LEVEL.sum)}`, LEVEL.compare];
    case "arithmetic": {
      const level = node.operator === "+" || node.operator === "-" ? LEVEL.sum : LEVEL.product;
      return [`${print(node.left, level)} ${node.operator} ${print(node.right, level + 1)}`, level];
    }
    case "and":
    case "or": {
      if (node.operands.length === 0) return [node.kind === "and" ? "TRUE" : "FALSE", LEVEL.primary];
      const operands = node.operands.map((operand) => print(operand, LEVEL[node.kind] + 1));
      return [operands.join(` ${node.kind.toUpperCase()} `), LEVEL[node.kind]];
    }
    case "not":
      return printPredicate(node.operand, "NOT ") ?? [`NOT ${print(node.operand, LEVEL.primary)}`, LEVEL.not];
    case "isNull":
    case "in":
      return printPredicate(node, "") ?? ["FALSE", LEVEL.primary];
    case "case": {
      const branches = node.branches.map(({ when, result }) => `WHEN ${print(when)} THEN ${print(result)} `);
      return [`CASE ${branches.join("")}${node.otherwise ? `ELSE ${print(node.otherwise)} ` : ""}END`, LEVEL.primary];
    }
    case "cast":
      return [
        `${node.nullOnError ? "TRY_" : ""}CAST(${print(node.operand)} AS ${printType(node.type)})`,
        LEVEL.primary,
      ];
    case "field":
      return [`${print(node.operand, LEVEL.primary)}.${quoteIdentifier(node.name)}`, LEVEL.primary];
    case "call":
      return printPredicate(node, "") ?? printCall(node);
  }
}

/** The forms that have their `NOT` inside. */
function printPredicate(node: Expression, not: "" | "NOT "): Printed | undefined {
  if (node.kind === "isNull") return [`${print(node.operand, LEVEL.sum)} IS ${not}NULL`, LEVEL.predicate];
  if (node.kind === "in" && node.list.length > 0) {
    return [`${print(node.operand, LEVEL.sum)} ${not}IN (${printList(node.list)})`, LEVEL.predicate];
  }
  if (node.kind !== "call" || (node.name !== "like" && node.name !== "ilike")) return undefined;
  const [operand, pattern, escapeCharacter] = node.args;
  const escapeText = stringOf(escapeCharacter);
  if (node.args.length !== (escapeText === undefined ? 2 : 3)) return undefined;
  const suffix = escapeText === undefined ? "" : ` ESCAPE ${quoteString(escapeText)}`;
  const keyword = `${not}${node.name.toUpperCase()}`;
  return [`${print(operand, LEVEL.sum)} ${keyword} ${print(pattern, LEVEL.sum)}${suffix}`, LEVEL.predicate];
}

function stringOf(node: Expression | undefined): string | undefined {
  return node?.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

function printCall({ name, args }: Call): Printed {
  const [first, second] = args;
  if (args.length === 2 && ["&", "|", "^"].includes(name)) {
    return [`${print(first, LEVEL.sum)} ${name} ${print(second, LEVEL.sum)}`, LEVEL.bitwise];
  }
  if (args.length === 1 && name === "~") return [`(~${print(first, LEVEL.primary)})`, LEVEL.primary];
  if (args.length === 2 && name === "[]") {
    return [`${print(first, LEVEL.primary)}[${print(second, LEVEL.sum)}]`, LEVEL.primary];
  }
  if (name === "interval") return [`INTERVAL ${args.map(printIntervalPart).join(" ")}`, LEVEL.primary];
  const unit = name === "timestampadd" || name === "timestampdiff" ? stringOf(first)?.toUpperCase() : undefined;
  if (unit && TIME_UNITS.has(unit)) return [`${name}(${unit}, ${printList(args.slice(1))})`, LEVEL.primary];
  return [`${quoteIfOdd(name)}(${printList(args)})`, LEVEL.primary];
}

function printIntervalPart(part: Expression): string {
  const unit = stringOf(part);
  if (unit !== undefined && TIME_UNITS.has(unit)) return unit;
  return part.kind === "literal" && typeof part.value === "bigint" ? String(part.value) : print(part, LEVEL.primary);
}
