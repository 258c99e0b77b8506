import { parseQuery } from "../query/parse-query.js";
import type { StatementParser } from "./statement-parser.js";
import type { Statement } from "./statements.js";

/** What follows `SET` or `RESET`. A key with dots is Spark's or ours, and any other is DuckDB's. */
export function parseSetting(parser: StatementParser, kind: "set" | "reset", statementStart: number): Statement {
  if (parser.atBoundary()) return { kind };
  const isDotted = parser.keyword(1) === "." || (parser.peek().kind === "quoted" && parser.peek().text.includes("."));
  if (!isDotted) {
    parser.seek(statementStart);
    return { kind: "query", query: parseQuery(parser) };
  }
  const key = parser.path().join(".");
  if (kind === "reset" || !parser.accept("=")) return { kind, key };
  if (parser.atBoundary()) throw parser.unexpected("a value");
  return { kind, key, value: parser.peek().kind === "string" ? parser.string() : parser.clause().text };
}
