import { quoteIdentifier, quoteString } from "@delta-kernel/kernel/expressions";
import { invalid } from "../errors.js";
import { parseQuery, parseQueryText } from "../query/parse-query.js";
import type { Query } from "../query/query.js";
import { parseWhenExists } from "./create-table.js";
import type { StatementParser } from "./statement-parser.js";
import type { CreateView, SchemaClauses, Statement } from "./statements.js";
import { parseTableName } from "./tables.js";

/** What follows `CREATE VIEW`. */
export function parseCreateView(parser: StatementParser, replaces: boolean, temporary: boolean): CreateView {
  const whenExists = parseWhenExists(parser, replaces);
  const name = parseName(parser);
  const comment = (): string | undefined => (parser.accept("COMMENT") ? parser.string() : undefined);
  const columns = parser.at("(") ? parser.parenthesized(() => ({ name: parser.identifier(), comment: comment() })) : [];
  const described = { comment: comment(), properties: parser.accept("TBLPROPERTIES") ? parser.properties() : [] };
  return {
    kind: "createView",
    name,
    temporary,
    whenExists,
    columns,
    ...described,
    query: parser.accept("USING") ? parseFileQuery(parser) : parseViewQuery(parser),
  };
}

/** Spark's `USING csv OPTIONS (path '…')`, as the query that reads those files. */
function parseFileQuery(parser: StatementParser): Query {
  const format = parser.identifier();
  parser.expect("OPTIONS");
  const options = parser.properties();
  const path = options.find(([key]) => key.toLowerCase() === "path");
  if (path === undefined) throw invalid("The view has no files to read.", "Give the option path.");
  const others = options.filter((option) => option !== path).map((option) => option.map(quoteString).join(" = "));
  const table = `${quoteIdentifier(format)}.\`${path[1].replaceAll("`", "``")}\``;
  return parseQueryText(`FROM ${table}${others.length === 0 ? "" : ` WITH (${others.join(", ")})`}`);
}

/** Views and schemas come from Spark's scripts and from T-SQL's, so their names may be in brackets too. */
export function parseName(parser: StatementParser): string[] {
  const names = parser.inDialect("tsql");
  const name = names.path();
  parser.seek(names.previousEnd);
  return name;
}

function parseViewQuery(parser: StatementParser): Query {
  parser.expect("AS");
  const query = parseQuery(parser);
  if (query.hasPlaceholders) throw invalid("A view's query cannot have parameters.", "Write the values into it.");
  return query;
}

/** What follows `ALTER VIEW`. */
export function parseAlterView(parser: StatementParser): Statement {
  const name = parseName(parser);
  if (parser.accept("RENAME", "TO")) return { kind: "rename", name, to: parser.path(), isView: true };
  return { kind: "alterView", name, query: parseViewQuery(parser) };
}

/** What follows `ALTER TABLE`. */
export function parseAlterTable(parser: StatementParser): Statement {
  const table = parseTableName(parser);
  if (table.kind === "name") {
    if (parser.accept("RENAME", "TO")) return { kind: "rename", name: table.parts, to: parser.path(), isView: false };
    if (parser.accept("SET", "LOCATION")) return { kind: "setLocation", name: table.parts, location: parser.string() };
  }
  if (parser.atBoundary()) throw parser.unexpected("a change, such as ADD COLUMN");
  return { kind: "alterTable", table, clause: parser.clause() };
}

/** What follows `DROP TABLE` or `DROP VIEW`. */
export function parseDrop(parser: StatementParser, what: "table" | "view"): Statement {
  const ifExists = parser.accept("IF", "EXISTS");
  const table = what === "view" ? ({ kind: "name", parts: parseName(parser) } as const) : parseTableName(parser);
  if (table.kind === "path")
    throw invalid("A table that is given by its path has no name to drop.", "Delete its folder instead.");
  parser.accept("PURGE");
  return { kind: "drop", what, name: table.parts, ifExists };
}

/** What follows `CREATE SCHEMA`. */
export function parseCreateSchema(parser: StatementParser): Statement {
  const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
  const name = parseName(parser);
  const clauses: SchemaClauses = {};
  for (;;) {
    if (parser.accept("COMMENT")) clauses.comment = parser.string();
    else if (parser.accept("LOCATION") || parser.accept("MANAGED", "LOCATION")) clauses.location = parser.string();
    else if (parser.accept("WITH", "DBPROPERTIES") || parser.accept("WITH", "PROPERTIES"))
      clauses.properties = parser.properties();
    else return { kind: "createSchema", name, ifNotExists, ...clauses };
  }
}

/** What follows `ALTER SCHEMA`. */
export function parseAlterSchema(parser: StatementParser): Statement {
  const name = parseName(parser);
  parser.expect("SET");
  const clauses = parser.choose<SchemaClauses>("DBPROPERTIES or LOCATION", {
    DBPROPERTIES: () => ({ properties: parser.properties() }),
    PROPERTIES: () => ({ properties: parser.properties() }),
    LOCATION: () => ({ location: parser.string() }),
  });
  return { kind: "alterSchema", name, ...clauses };
}

/** What follows `DROP SCHEMA`. */
export function parseDropSchema(parser: StatementParser): Statement {
  const ifExists = parser.accept("IF", "EXISTS");
  return { kind: "dropSchema", ifExists, name: parseName(parser), cascade: parseCascade(parser) };
}

/** Takes `CASCADE` or `RESTRICT` if either comes next. */
export function parseCascade(parser: StatementParser): boolean {
  return parser.acceptOneOf("CASCADE", "RESTRICT") === "CASCADE";
}

/** What follows `COMMENT`. */
export function parseComment(parser: StatementParser): Statement {
  parser.expect("ON");
  const comment = (): string | null => {
    parser.expect("IS");
    return parser.accept("NULL") ? null : parser.string();
  };
  const onSchema = (): Statement => ({ kind: "alterSchema", name: parser.path(), comment: comment() });
  return parser.choose<Statement>("TABLE or SCHEMA", {
    TABLE: () => ({ kind: "commentOnTable", table: parseTableName(parser), comment: comment() }),
    SCHEMA: onSchema,
    DATABASE: onSchema,
  });
}

/** What follows `USE`. */
export function parseUse(parser: StatementParser): Statement {
  const isAlone = parser.peek(1).kind === "end" || [";", "."].includes(parser.keyword(1));
  const word = isAlone ? undefined : parser.acceptOneOf("CATALOG", "SCHEMA", "DATABASE", "NAMESPACE");
  return { kind: "use", name: parseName(parser), level: word && (word === "CATALOG" ? "catalog" : "schema") };
}
