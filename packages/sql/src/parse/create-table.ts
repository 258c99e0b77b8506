import type { StructField } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { unsupported, unsupportedFormat } from "../errors.js";
import { parseQuery, startsQuery } from "../query/parse-query.js";
import type { StatementParser } from "./statement-parser.js";
import type { CreateTable, TableClauses, WhenExists } from "./statements.js";
import { parseAsOf, parseTableName } from "./tables.js";

const PROVIDERS = ["delta", "parquet", "csv", "json"] as const;

/** Takes `IF NOT EXISTS`, which cannot go with `OR REPLACE`. */
export function parseWhenExists(parser: StatementParser, replaces: boolean): WhenExists {
  const { offset } = parser;
  if (!parser.accept("IF", "NOT", "EXISTS")) return replaces ? "replace" : "error";
  if (replaces) throw parser.error("IF NOT EXISTS cannot go with REPLACE.", "Keep one of them.", offset);
  return "ignore";
}

/** What follows `CREATE TABLE`, `CREATE OR REPLACE TABLE` or `REPLACE TABLE`. */
export function parseCreateTable(
  parser: StatementParser,
  verb: "create" | "create or replace" | "replace",
): CreateTable {
  const whenExists = parseWhenExists(parser, verb !== "create");
  const table = parseTableName(parser);
  const columns: StructField[] = [];
  const constraints: [string, string][] = [];
  if (parser.at("(") && !startsQuery(parser)) {
    parser.parenthesized(() => {
      if (parser.at("CONSTRAINT") && parser.keyword(2) === "CHECK") constraints.push(parseConstraint(parser));
      else columns.push(parser.columnDefinition());
    });
  }
  const copied = parseCopiedTable(parser);
  const clauses = parseClauses(parser, columns);
  const hasQuery = copied === undefined && (parser.accept("AS") || startsQuery(parser));
  const source = hasQuery ? ({ kind: "query", query: parseQuery(parser) } as const) : copied;
  return {
    kind: "createTable",
    table,
    whenExists,
    mustExist: verb === "replace",
    columns,
    constraints,
    ...clauses,
    source,
  };
}

function parseConstraint(parser: StatementParser): [string, string] {
  parser.expect("CONSTRAINT");
  const name = parser.identifier();
  parser.expect("CHECK", "(");
  const { text } = parser.expressionWithText();
  parser.expect(")");
  return [name, text];
}

function parseCopiedTable(parser: StatementParser): CreateTable["source"] {
  if (parser.accept("LIKE")) return { kind: "like", table: parseTableName(parser) };
  const deep = parser.accept("CLONE") || parser.accept("DEEP", "CLONE");
  if (!deep && !parser.accept("SHALLOW", "CLONE")) return undefined;
  return { kind: "clone", deep, table: parseTableName(parser), asOf: parseAsOf(parser) };
}

function parseClauses(parser: StatementParser, columns: StructField[]): TableClauses {
  const clauses: TableClauses = {};
  for (;;) {
    const { offset } = parser;
    const clause = parseClause(parser, columns);
    if (clause === undefined) return clauses;
    if (Object.keys(clause).some((key) => key in clauses))
      throw parser.error("this clause is given twice.", "Keep one.", offset);
    Object.assign(clauses, clause);
  }
}

function parseClause(parser: StatementParser, columns: StructField[]): TableClauses | undefined {
  if (parser.accept("USING") || parser.accept("STORED", "AS")) return { provider: providerOf(parser.path()) };
  if (parser.accept("OPTIONS")) return { options: parser.properties() };
  if (parser.accept("PARTITIONED", "BY"))
    return { partitionBy: parser.parenthesized(() => parsePartitionColumn(parser, columns)) };
  if (parser.accept("CLUSTER", "BY")) return { clusterBy: parser.parenthesized(() => printColumnPath(parser.path())) };
  if (parser.accept("LOCATION")) return { location: parser.string() };
  if (parser.accept("COMMENT")) return { comment: parser.string() };
  if (parser.accept("TBLPROPERTIES")) return { properties: parser.properties() };
  if (parser.at("CLUSTERED", "BY"))
    throw unsupported("Bucketing with CLUSTERED BY", "Use CLUSTER BY or PARTITIONED BY.");
  if (parser.at("ROW", "FORMAT")) throw unsupported("Hive's ROW FORMAT", "Write USING CSV with OPTIONS.");
  return undefined;
}

function providerOf(path: readonly string[]): TableClauses["provider"] {
  const name = path[path.length - 1];
  const provider = PROVIDERS.find((each) => each === name.toLowerCase());
  if (provider === undefined)
    throw unsupportedFormat(
      name,
      PROVIDERS.map((each) => each.toUpperCase()),
    );
  return provider;
}

/** A partition column may be declared here, with its type, instead of among the others. */
function parsePartitionColumn(parser: StatementParser, columns: StructField[]): string {
  const name = parser.identifier();
  if (parser.at("(")) throw unsupported(`Partitioning by ${name}(…)`, "Partition by a generated column instead.");
  if (!parser.at(",") && !parser.at(")")) columns.push(parser.columnDefinition(name));
  return name;
}
