import { types } from "@delta-kernel/kernel";
import { bind, type Expression, expr } from "@delta-kernel/kernel/expressions";
import type { Value } from "@delta-kernel/kernel/vectors";
import { invalid, isForeignFormat, unsupportedFormat } from "../errors.js";
import type { StatementParser } from "./statement-parser.js";
import type { AsOf, Name, PartitionSpec, PathFormat, TableName } from "./statements.js";

const PATH_FORMATS: readonly PathFormat[] = ["delta", "parquet", "csv", "json", "text", "binaryfile"];

/** A name is a path when it is a format, a dot and something in backticks. */
export function tableNameOf(parts: Name, endsInBackticks: boolean): TableName {
  if (parts.length !== 2 || !endsInBackticks) return { kind: "name", parts };
  if (isForeignFormat(parts[0]))
    throw unsupportedFormat(
      parts[0],
      PATH_FORMATS.map((format) => format.toUpperCase()),
    );
  const format = PATH_FORMATS.find((each) => each === parts[0].toLowerCase());
  return format === undefined ? { kind: "name", parts } : { kind: "path", format, path: parts[1] };
}

/** Takes a name, a path with its format, or a Delta table's path as a string. */
export function parseTableName(parser: StatementParser): TableName {
  if (parser.peek().kind === "string") return { kind: "path", format: "delta", path: parser.string() };
  const parts = parser.path();
  return tableNameOf(parts, parser.text[parser.previousEnd - 1] === "`");
}

/** Takes `PARTITION (a = 1, b)` if it comes next. */
export function parsePartitionSpec(parser: StatementParser): PartitionSpec {
  if (!parser.accept("PARTITION")) return [];
  return parser.parenthesized(() => {
    const column = parser.identifier();
    return parser.accept("=") ? { column, value: parseArgument(parser) } : { column };
  });
}

/** Takes an expression that ends at a comma or a closing parenthesis. */
export function parseArgument(parser: StatementParser): Expression {
  return parser.parsedClause(
    (inner) => inner.expression(),
    () => parser.at(",") || parser.at(")"),
  );
}

/** Takes `WHERE condition` if it comes next. */
export function parseWhere(parser: StatementParser, stops?: () => boolean): Expression | undefined {
  return parser.accept("WHERE") ? parser.parsedClause((inner) => inner.expression(), stops) : undefined;
}

/** Takes `VERSION AS OF n` or `TIMESTAMP AS OF t` if it comes next. */
export function parseAsOf(parser: StatementParser): AsOf | undefined {
  const ahead = parser.at("FOR") ? 1 : 0;
  const word = parser.keyword(ahead);
  const isVersion = word === "VERSION" || word === "SYSTEM_VERSION";
  if (!isVersion && word !== "TIMESTAMP" && word !== "SYSTEM_TIME") return undefined;
  if (parser.keyword(ahead + 1) !== "AS" || parser.keyword(ahead + 2) !== "OF") return undefined;
  for (let taken = 0; taken < ahead + 3; taken++) parser.next();
  const value = parseMoment(parser, isVersion);
  return isVersion ? { version: versionOf(value) } : { timestamp: timestampOf(value) };
}

function parseMoment(parser: StatementParser, isVersion: boolean): Expression {
  if (parser.atParameter()) return expr.literal(parser.parameter());
  if (!isVersion) return parser.expression();
  return expr.literal(parser.peek().kind === "string" ? parser.string() : parser.count());
}

/** A version if the constant is an integer, and else a timestamp, as `table_changes` takes them. */
export function asOfConstant(expression: Expression): AsOf {
  const { kind } = bind(expression, types.struct([]), { now: Date.now() }).type;
  return ["byte", "short", "integer", "long"].includes(kind)
    ? { version: versionOf(expression) }
    : { timestamp: timestampOf(expression) };
}

function versionOf(expression: Expression): number {
  return Number(constantOf(expr.cast(expression, types.long), "A version"));
}

function timestampOf(expression: Expression): number {
  return Math.floor(Number(constantOf(expr.cast(expression, types.timestamp), "A timestamp")) / 1000);
}

function constantOf(expression: Expression, what: string): Value {
  const bound = bind(expression, types.struct([]), { now: Date.now() });
  if (bound.kind === "literal" && bound.value !== null) return bound.value;
  throw invalid(
    `${what} to travel to must be a valid constant that is not null.`,
    "Write it as 3, or as '2024-01-31 10:00:00'.",
  );
}
