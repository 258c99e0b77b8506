import type { Expression, SqlParser } from "@delta-kernel/kernel/expressions";
import { parseMergeSource, parseQuery, startsQuery } from "../query/parse-query.js";
import type { StatementParser } from "./statement-parser.js";
import type { AliasedTable, Insert, Merge, Statement, Update } from "./statements.js";
import { parsePartitionSpec, parseTableName, parseWhere } from "./tables.js";

/** What follows `INSERT`. */
export function parseInsert(parser: StatementParser): Insert {
  const overwrite = parser.choose("INTO or OVERWRITE", { INTO: () => false, OVERWRITE: () => true });
  parser.accept("TABLE");
  const table = parseTableName(parser);
  const partition = parsePartitionSpec(parser);
  const isListed = parser.at("(") && !startsQuery(parser);
  const listed = isListed ? parser.parenthesized(() => parser.identifier()) : undefined;
  const columns = listed ?? (parser.accept("BY", "NAME") ? "by name" : undefined);
  const replaceWhere = !overwrite && parser.accept("REPLACE") ? parseReplaceWhere(parser) : undefined;
  if (!startsQuery(parser)) throw parser.unexpected("VALUES or a query");
  const source = columns !== "by name" && parser.accept("VALUES") ? parser.parsedClause(parseRows) : parseQuery(parser);
  return { kind: "insert", table, overwrite, partition, columns, replaceWhere, source };
}

function parseReplaceWhere(parser: StatementParser): Expression {
  const where = parseWhere(parser, () => startsQuery(parser) && !parser.at("FROM"));
  if (where === undefined) throw parser.unexpected("WHERE");
  return where;
}

function parseRows(parser: SqlParser): (Expression | undefined)[][] {
  const value = (): Expression | undefined => (parser.accept("DEFAULT") ? undefined : parser.expression());
  return parser.list(() => (parser.at("(") ? parser.parenthesized(value) : [value()]));
}

function parseAliasedTable(parser: StatementParser, follower: string): AliasedTable {
  const table = parseTableName(parser);
  const hasAlias = parser.accept("AS") || !(parser.at(follower) || parser.atBoundary());
  return { table, alias: hasAlias ? parser.identifier() : undefined };
}

/** What follows `UPDATE`. */
export function parseUpdate(parser: StatementParser): Update {
  const target = parseAliasedTable(parser, "SET");
  parser.expect("SET");
  const assignment = (inner: SqlParser): Update["set"][number] => {
    const column = inner.path();
    inner.expect("=");
    return { column, value: inner.expression() };
  };
  const set = parser.parsedClause(
    (inner) => inner.list(() => assignment(inner)),
    () => parser.at("WHERE"),
  );
  return { kind: "update", ...target, set, where: parseWhere(parser) };
}

/** What follows `DELETE`. */
export function parseDelete(parser: StatementParser): Statement {
  parser.expect("FROM");
  return { kind: "delete", ...parseAliasedTable(parser, "WHERE"), where: parseWhere(parser) };
}

/** What follows `MERGE`. */
export function parseMerge(parser: StatementParser): Merge {
  const evolvesSchema = parser.accept("WITH", "SCHEMA", "EVOLUTION");
  parser.expect("INTO");
  const target = parseAliasedTable(parser, "USING");
  parser.expect("USING");
  const { query, alias } = parseMergeSource(parser);
  parser.expect("ON");
  const atClauses = (): boolean => parser.at("WHEN", "MATCHED") || parser.at("WHEN", "NOT", "MATCHED");
  const on = parser.parsedClause((inner) => inner.expression(), atClauses);
  if (!atClauses()) throw parser.unexpected("WHEN MATCHED or WHEN NOT MATCHED");
  return { kind: "merge", ...target, evolvesSchema, source: query, sourceAlias: alias, on, clauses: parser.clause() };
}

/** What follows `TRUNCATE`. */
export function parseTruncate(parser: StatementParser): Statement {
  parser.accept("TABLE");
  return { kind: "truncate", table: parseTableName(parser), partition: parsePartitionSpec(parser) };
}
