import { quoteName } from "@delta-kernel/engine-duckdb/internal";
import { Script, StatementParser } from "../parse/statement-parser.js";
import { lexQuery, type QueryToken, type StopRule } from "./lexer.js";
import { pathColumnAt, pathColumnEdits } from "./path-columns.js";
import { type Edit, type Qualifier, type Query, rewrite } from "./query.js";
import { isName, namesAt } from "./table-sources.js";
import { TransactTranslator } from "./transact.js";
import { QUERY_STARTERS, QueryWalker } from "./walker.js";

/** How to read a query. */
export interface QueryStyle {
  /** Whether the statement around it makes it T-SQL. */
  readonly transact?: boolean;
}

/** Whether a query comes next, perhaps in parentheses. */
export function startsQuery(parser: StatementParser): boolean {
  let ahead = 0;
  while (parser.keyword(ahead) === "(") ahead++;
  const word = parser.keyword(ahead);
  // Spark lets a column have these names, so in parentheses they may start a list of columns.
  return (
    QUERY_STARTERS.has(word) && (ahead === 0 || ["SELECT", "WITH"].includes(word) || isUsedAsKeyword(parser, ahead))
  );
}

function isUsedAsKeyword(parser: StatementParser, ahead: number): boolean {
  const word = parser.keyword(ahead);
  return word === "VALUES"
    ? parser.keyword(ahead + 1) === "("
    : word === "FROM" && ![",", ")"].includes(parser.keyword(ahead + 1));
}

/** Takes the rest of the statement as a query. */
export function parseQuery(parser: StatementParser, style: QueryStyle = {}): Query {
  return analyze(parser.script, takeTokens(parser, "a query"), style, false);
}

/** Parses text that is one query, such as a view's. */
export function parseQueryText(text: string, style: QueryStyle = {}): Query {
  const parser = new StatementParser(new Script(text), 0);
  const query = parseQuery(parser, style);
  parser.accept(";");
  parser.expectEnd();
  return query;
}

/** Takes what stands between the `USING` and the `ON` of a `MERGE`, as a query, with the name that it goes by. */
export function parseMergeSource(parser: StatementParser): { query: Query; alias?: string } {
  const tokens = takeTokens(
    parser,
    "a table or a query in parentheses",
    ({ key }, previous) => key === "ON" && previous?.key !== ".",
  );
  const query = analyze(parser.script, tokens, {}, true);
  const { start } = query;
  const table = query.references.find((reference) => reference.start === start);
  const last = tokens.findLast(
    (token, index) => isName(token) && !tokens.some(({ closer = -1 }, open) => open < index && index < closer),
  );
  const alias = table?.alias ?? (last === tokens[0] ? undefined : last?.text);
  return { query: { ...query, edits: [{ start, end: start, text: "SELECT * FROM " }, ...query.edits] }, alias };
}

/** Takes the expression of an external table's computed column, as text. */
export function parseComputedColumn(parser: StatementParser): string {
  const tokens = takeTokens(parser, "an expression", ({ key }) => key === "," || key === ")");
  return parser.text.slice(tokens[0].start, parser.previousEnd);
}

/** A computed column's expression as DuckDB's SQL, and the path columns that it needs. */
export function parseExpressionText(sql: string): { text: string; pathColumns: string[] } {
  const tokens = lexQuery(sql, 0);
  const pathColumns = tokens.flatMap((_, index) => pathColumnAt(tokens, index) ?? []);
  const query = analyze(new Script(sql), tokens, { transact: true }, false);
  return { text: rewrite(query, [...query.edits, ...query.transactEdits]).text, pathColumns };
}

function takeTokens(parser: StatementParser, expected: string, stops?: StopRule): QueryToken[] {
  const tokens = lexQuery(parser.text, parser.previousEnd, stops);
  const last = tokens.at(-1);
  if (last === undefined) throw parser.unexpected(expected);
  parser.seek(last.end);
  return tokens;
}

function analyze(script: Script, tokens: readonly QueryToken[], style: QueryStyle, isFromItem: boolean): Query {
  const takenBefore = script.taken;
  const walker = new QueryWalker(script, tokens);
  walker.walkAll(isFromItem);
  const translator = new TransactTranslator(script.text, tokens);
  translator.translate(walker.blocks, walker.edits);
  const backticks = tokens.filter(({ kind, start }) => kind === "quoted" && script.text[start] === "`");
  const names = backticks.map(({ start, end, text }): Edit => ({ start, end, text: quoteName(text) }));
  return {
    script: script.text,
    start: tokens[0].start,
    end: tokens[tokens.length - 1].end,
    references: walker.references,
    qualifiers: qualifiersOf(tokens),
    edits: [...walker.edits, ...names, ...pathColumnEdits(tokens, walker.blocks)],
    transactEdits: translator.edits,
    isTransact: style.transact === true || translator.isCertain,
    parameters: walker.parameters,
    hasPlaceholders: script.taken > takenBefore,
  };
}

/** Every start of a dotted name that could be a table's name of two or three parts, with a column after it. */
function qualifiersOf(tokens: readonly QueryToken[]): Qualifier[] {
  return tokens.flatMap((token, index) => {
    if (!isName(token) || tokens[index - 1]?.key === ".") return [];
    const names = namesAt(tokens, index);
    const lengths = [2, 3].filter((length) => length <= names.length && tokens[index + 2 * length - 1]?.key === ".");
    return lengths.map((length) => ({
      start: token.start,
      end: names[length - 1].start,
      table: names.slice(0, length).map(({ text }) => text),
    }));
  });
}
