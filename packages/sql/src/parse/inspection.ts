import { parseQuery, startsQuery } from "../query/parse-query.js";
import type { StatementParser } from "./statement-parser.js";
import type { Statement, StatementOf } from "./statements.js";
import { parsePartitionSpec, parseTableName } from "./tables.js";

/** What follows `DESCRIBE`. */
export function parseDescribe(parser: StatementParser): Statement {
  if (acceptBeforeName(parser, "HISTORY")) {
    return {
      kind: "describeHistory",
      table: parseTableName(parser),
      limit: parser.accept("LIMIT") ? parser.count() : undefined,
    };
  }
  if (acceptBeforeName(parser, "DETAIL")) return { kind: "describeDetail", table: parseTableName(parser) };
  if (acceptBeforeName(parser, "SCHEMA", "DATABASE", "NAMESPACE")) {
    const extended = acceptBeforeName(parser, "EXTENDED");
    return { kind: "describeSchema", name: parser.path(), extended };
  }
  if (acceptBeforeName(parser, "QUERY") || (startsQuery(parser) && !parser.at("TABLE"))) {
    return { kind: "describeQuery", query: parseQuery(parser) };
  }
  parser.accept("TABLE");
  return parseDescribeTable(parser);
}

/** These words are not reserved, so a table may be called `history`. */
function acceptBeforeName(parser: StatementParser, ...words: readonly string[]): boolean {
  if (!words.includes(parser.keyword())) return false;
  const isName = parser.peek(1).kind === "end" || [";", ".", "GO"].includes(parser.keyword(1));
  return !isName && parser.acceptOneOf(...words) !== undefined;
}

function parseDescribeTable(parser: StatementParser): Statement {
  const extended = acceptBeforeName(parser, "EXTENDED", "FORMATTED");
  const table = parseTableName(parser);
  const partition = parser.at("PARTITION", "(") ? parsePartitionSpec(parser) : [];
  const hasColumn = !parser.atBoundary() && !parser.at("AS", "JSON");
  if (hasColumn && partition.length > 0)
    throw parser.error("a column cannot be described with a partition.", "Keep one of them.");
  const column = hasColumn ? parser.path() : undefined;
  if (parser.at("AS", "JSON") && !extended) throw parser.error("AS JSON needs EXTENDED.", "Write DESCRIBE EXTENDED.");
  return { kind: "describeTable", table, extended, partition, column, asJson: parser.accept("AS", "JSON") };
}

/** What follows `SHOW`. */
export function parseShow(parser: StatementParser): Statement {
  const list =
    (kind: StatementOf<"showCatalogs" | "showSchemas" | "showTables" | "showViews">["kind"]) => (): Statement => {
      const within = parser.acceptOneOf("FROM", "IN") && parser.path();
      const hasPattern = parser.accept("LIKE") || parser.peek().kind === "string";
      return { kind, within, pattern: hasPattern ? parser.string() : undefined };
    };
  return parser.choose<Statement>("something to show", {
    CATALOGS: list("showCatalogs"),
    SCHEMAS: list("showSchemas"),
    DATABASES: list("showSchemas"),
    NAMESPACES: list("showSchemas"),
    TABLES: list("showTables"),
    VIEWS: list("showViews"),
    COLUMNS: () => parseShowColumns(parser),
    PARTITIONS: () => ({
      kind: "showPartitions",
      table: parseTableName(parser),
      partition: parsePartitionSpec(parser),
    }),
    TBLPROPERTIES: () => ({ kind: "showProperties", table: parseTableName(parser), key: parsePropertyKey(parser) }),
    "CREATE TABLE": () => ({ kind: "showCreateTable", table: parseTableName(parser) }),
    "CREATE VIEW": () => ({ kind: "showCreateTable", table: parseTableName(parser) }),
    CREDENTIALS: () => ({ kind: "showExternal", objects: "credentials" }),
    "EXTERNAL DATA SOURCES": () => ({ kind: "showExternal", objects: "dataSources" }),
    "EXTERNAL FILE FORMATS": () => ({ kind: "showExternal", objects: "fileFormats" }),
  });
}

function parseShowColumns(parser: StatementParser): Statement {
  if (!parser.acceptOneOf("FROM", "IN")) throw parser.unexpected("FROM or IN");
  const table = parseTableName(parser);
  if (table.kind !== "name" || table.parts.length > 1 || !parser.acceptOneOf("FROM", "IN"))
    return { kind: "showColumns", table };
  return { kind: "showColumns", table: { kind: "name", parts: [...parser.path(), ...table.parts] } };
}

function parsePropertyKey(parser: StatementParser): string | undefined {
  if (!parser.accept("(")) return undefined;
  const key = parser.key();
  parser.expect(")");
  return key;
}
