import { types } from "@delta-kernel/kernel";
import { bind, type Expression } from "@delta-kernel/kernel/expressions";
import { parseOpenRowset } from "../parse/openrowset.js";
import { Script, StatementParser } from "../parse/statement-parser.js";
import type { TableName } from "../parse/statements.js";
import { asOfConstant, parseArgument, parseAsOf, parseTableName, tableNameOf } from "../parse/tables.js";
import type { QueryToken } from "./lexer.js";
import type { TableSource } from "./query.js";

/** A source, the offset where its text ends, and what the query calls it if it has no alias. */
export interface FoundSource {
  readonly source: TableSource;
  readonly end: number;
  readonly name: string;
}

const TRAVEL_WORDS = ["FOR", "VERSION", "SYSTEM_VERSION", "TIMESTAMP", "SYSTEM_TIME"];

/** Whether a token can be a name. */
export function isName(token: QueryToken | undefined): token is QueryToken {
  return token?.kind === "word" || token?.kind === "quoted" || token?.kind === "bracketed";
}

/** The names joined by dots that start at a token. */
export function namesAt(tokens: readonly QueryToken[], index: number): QueryToken[] {
  const names = [tokens[index]];
  for (let at = index + 1; tokens[at]?.key === "." && isName(tokens[at + 1]); at += 2) names.push(tokens[at + 1]);
  return names;
}

/** Reads the table that starts with the name at `index`. It gives `undefined` for DuckDB's own table functions. */
export function readTableSource(script: Script, tokens: readonly QueryToken[], index: number): FoundSource | undefined {
  const names = namesAt(tokens, index);
  const last = names[names.length - 1];
  const next = tokens[index + 2 * names.length - 1];
  if (next?.key === "(") return names.length === 1 ? readFunction(script, last) : undefined;
  const table = tableNameOf(
    names.map(({ text }) => text),
    script.text[last.start] === "`",
  );
  const parser = new StatementParser(script, last.end);
  const asOf = TRAVEL_WORDS.includes(next?.key) ? parseAsOf(parser) : undefined;
  // DuckDB repeats a table's name in its errors, and a URL's query string may be a secret.
  const name = table.kind === "path" ? table.path.split("?")[0] : last.text;
  const hasOptions = next?.key === "WITH" && tokens[index + 2 * names.length]?.key === "(" && parser.accept("WITH");
  const options = hasOptions ? parser.properties() : undefined;
  return { source: { kind: "table", table, asOf, options }, end: parser.previousEnd, name };
}

function readFunction(script: Script, name: QueryToken): FoundSource | undefined {
  const isChanges = name.key === "TABLE_CHANGES" || name.key === "TABLE_CHANGES_BY_PATH";
  if (!isChanges && name.key !== "OPENROWSET") return undefined;
  const parser = new StatementParser(script, name.end, isChanges ? "spark" : "tsql");
  const source = isChanges ? parseChanges(parser, name.key !== "TABLE_CHANGES") : parseOpenRowset(parser);
  return { source, end: parser.previousEnd, name: name.text };
}

function parseChanges(parser: StatementParser, byPath: boolean): TableSource {
  const { offset } = parser;
  const [table, from, to, ...rest] = parser.parenthesized(() => parseArgument(parser));
  const name = textConstant(table);
  if (name === undefined || from === undefined || rest.length > 0) {
    throw parser.error(
      "table_changes takes a table's name in quotes, a start and perhaps an end.",
      "Write table_changes('orders', 2, 5).",
      offset,
    );
  }
  return {
    kind: "changes",
    table: byPath ? { kind: "path", format: "delta", path: name } : parseWholeName(name),
    from: asOfConstant(from),
    to: to && asOfConstant(to),
  };
}

function textConstant(expression: Expression): string | undefined {
  const bound = expression.kind === "column" ? undefined : bind(expression, types.struct([]));
  return bound?.kind === "literal" && typeof bound.value === "string" ? bound.value : undefined;
}

function parseWholeName(text: string): TableName {
  const parser = new StatementParser(new Script(text), 0);
  const name = parseTableName(parser);
  parser.expectEnd();
  return name;
}
