import type { QueryParameters } from "@delta-kernel/engine-duckdb";
import { DeltaError } from "@delta-kernel/kernel";
import { unsupported } from "../errors.js";
import { parseQuery, startsQuery } from "../query/parse-query.js";
import { parseCreateTable } from "./create-table.js";
import { parseDelete, parseInsert, parseMerge, parseTruncate, parseUpdate } from "./data-changes.js";
import {
  parseAlterSchema,
  parseAlterTable,
  parseAlterView,
  parseCascade,
  parseComment,
  parseCreateSchema,
  parseCreateView,
  parseDrop,
  parseDropSchema,
  parseUse,
} from "./definitions.js";
import {
  parseCredential,
  parseDataSource,
  parseDropExternal,
  parseExternalTable,
  parseFileFormat,
  parseTransactName,
} from "./external.js";
import { parseDescribe, parseShow } from "./inspection.js";
import {
  parseConvert,
  parseGenerate,
  parseOptimize,
  parseRefresh,
  parseReorg,
  parseRestore,
  parseVacuum,
} from "./maintenance.js";
import { parseSetting } from "./settings.js";
import { Script, StatementParser, startsLine } from "./statement-parser.js";
import type { Statement } from "./statements.js";
import {
  parseCreateStatistics,
  parseDropStatistics,
  parseMasterKey,
  parseProcedureCall,
  parseReconfigure,
} from "./transact-extras.js";

/** The longest script, in UTF-16 units. */
export const MAX_SCRIPT_LENGTH = 64 * 2 ** 20;

/** A statement, and where it is in its script. */
export interface PlacedStatement {
  readonly statement: Statement;
  readonly start: number;
  readonly end: number;
  /** Whether a `;` or a `GO` follows. */
  readonly isTerminated: boolean;
}

/** Parses every statement, so that a script with a malformed one runs none. */
export function parseScript(text: string, parameters?: QueryParameters): PlacedStatement[] {
  if (text.length > MAX_SCRIPT_LENGTH) {
    throw new DeltaError(
      "LIMIT_EXCEEDED",
      `The script is longer than ${MAX_SCRIPT_LENGTH} characters.`,
      "Split it, or load its data from a file.",
    );
  }
  const parser = new StatementParser(new Script(text, parameters), 0);
  const statements: PlacedStatement[] = [];
  while (!parser.atEnd()) {
    if (parser.atBoundary()) {
      parser.next();
      continue;
    }
    const start = parser.offset;
    const grammar = new Grammar(parser, start);
    const statement = grammar.statement();
    // T-SQL needs nothing between its statements, and a query ends where a line starts with CREATE.
    const runsOn = grammar.isTransact || (parser.at("CREATE") && startsLine(text, parser.offset));
    if (!runsOn && !parser.atBoundary()) throw parser.unexpected("the end of the statement");
    statements.push({
      statement,
      start,
      end: parser.previousEnd,
      isTerminated: parser.atBoundary() && !parser.atEnd(),
    });
  }
  parser.script.checkAllTaken();
  return statements;
}

type Rules = Readonly<Record<string, () => Statement>>;

/** Chooses a statement's rule, and with it the dialect, by its first words. */
class Grammar {
  isTransact = false;

  constructor(
    private readonly parser: StatementParser,
    private readonly start: number,
  ) {}

  statement(): Statement {
    const { parser } = this;
    if (startsQuery(parser)) return this.duckDb();
    return parser.choose("a statement", {
      ...each(["SELECT", "WITH", "EXPLAIN", "COPY", "PRAGMA", "CALL"], () => this.duckDb()),
      CREATE: () => this.create(),
      "REPLACE TABLE": () => parseCreateTable(parser, "replace"),
      ALTER: () => this.alter(),
      DROP: () => this.drop(),
      INSERT: () => parseInsert(parser),
      UPDATE: () => parseUpdate(parser),
      DELETE: () => parseDelete(parser),
      MERGE: () => parseMerge(parser),
      TRUNCATE: () => parseTruncate(parser),
      OPTIMIZE: () => parseOptimize(parser),
      REORG: () => parseReorg(parser),
      VACUUM: () => parseVacuum(parser),
      RESTORE: () => parseRestore(parser),
      CONVERT: () => parseConvert(parser),
      GENERATE: () => parseGenerate(parser),
      REFRESH: () => parseRefresh(parser),
      COMMENT: () => parseComment(parser),
      ...each(["DESCRIBE", "DESC"], () => parseDescribe(parser)),
      SHOW: () => parseShow(parser),
      USE: () => parseUse(parser),
      SET: () => parseSetting(parser, "set", this.start),
      RESET: () => parseSetting(parser, "reset", this.start),
      ...each(["EXEC", "EXECUTE"], this.transact(parseProcedureCall)),
      RECONFIGURE: this.transact(parseReconfigure),
      "OPEN MASTER KEY": this.transact(parseMasterKey),
      ...each(["BEGIN", "START", "COMMIT", "ROLLBACK"], () => {
        throw unsupported("A transaction of several statements", "Each statement commits by itself.");
      }),
      ...each(["INSTALL", "LOAD", "ATTACH"], () => {
        throw unsupported(
          "Loading extensions or attaching databases",
          "Give the session your own DuckDB connection instead.",
        );
      }),
    });
  }

  private create(): Statement {
    const { parser } = this;
    const replaces = parser.accept("OR", "REPLACE") || parser.accept("OR", "ALTER");
    const replaceable: Rules = {
      TABLE: () => parseCreateTable(parser, replaces ? "create or replace" : "create"),
      VIEW: () => parseCreateView(parser, replaces, false),
      ...each(["TEMPORARY VIEW", "TEMP VIEW"], () => parseCreateView(parser, replaces, true)),
      ...each(["MACRO", "TEMPORARY MACRO", "TEMP MACRO"], () => this.duckDb()),
    };
    if (replaces) return parser.choose("TABLE or VIEW", replaceable);
    return parser.choose("something to create", {
      ...replaceable,
      "EXTERNAL TABLE": () =>
        this.hasTransactOptions() ? this.transact(parseExternalTable)() : parseCreateTable(parser, "create"),
      "EXTERNAL DATA SOURCE": this.transact(parseDataSource),
      "EXTERNAL FILE FORMAT": this.transact(parseFileFormat),
      "DATABASE SCOPED CREDENTIAL": this.transact((inner) => parseCredential(inner, false)),
      "MASTER KEY": this.transact(parseMasterKey),
      STATISTICS: this.transact(parseCreateStatistics),
      ...each(SCHEMA, () => parseCreateSchema(parser)),
      CATALOG: () => ({
        kind: "createCatalog",
        ifNotExists: parser.accept("IF", "NOT", "EXISTS"),
        name: parser.identifier(),
      }),
    });
  }

  private alter(): Statement {
    const { parser } = this;
    return parser.choose("something to alter", {
      TABLE: () => parseAlterTable(parser),
      VIEW: () => parseAlterView(parser),
      "DATABASE SCOPED CREDENTIAL": this.transact((inner) => parseCredential(inner, true)),
      ...each(SCHEMA, () => parseAlterSchema(parser)),
    });
  }

  private drop(): Statement {
    const { parser } = this;
    return parser.choose("something to drop", {
      TABLE: () => parseDrop(parser, "table"),
      VIEW: () => parseDrop(parser, "view"),
      "EXTERNAL TABLE": this.transact((inner) => ({
        kind: "drop",
        what: "external table",
        ifExists: inner.accept("IF", "EXISTS"),
        name: parseTransactName(inner),
      })),
      "EXTERNAL DATA SOURCE": this.transact((inner) => parseDropExternal(inner, "dataSources")),
      "EXTERNAL FILE FORMAT": this.transact((inner) => parseDropExternal(inner, "fileFormats")),
      "DATABASE SCOPED CREDENTIAL": this.transact((inner) => parseDropExternal(inner, "credentials")),
      "MASTER KEY": this.transact(parseMasterKey),
      STATISTICS: this.transact(parseDropStatistics),
      ...each(SCHEMA, () => parseDropSchema(parser)),
      CATALOG: () => ({
        kind: "dropCatalog",
        ifExists: parser.accept("IF", "EXISTS"),
        name: parser.identifier(),
        cascade: parseCascade(parser),
      }),
      MACRO: () => this.duckDb(),
    });
  }

  private duckDb(): Statement {
    this.parser.seek(this.start);
    return { kind: "query", query: parseQuery(this.parser) };
  }

  private transact(rule: (parser: StatementParser) => Statement): () => Statement {
    return () => {
      const inner = this.parser.inDialect("tsql");
      const statement = rule(inner);
      this.parser.seek(inner.previousEnd);
      this.isTransact = true;
      return statement;
    };
  }

  /** Spark has `CREATE EXTERNAL TABLE` too. T-SQL's goes on with `WITH` after the name and the columns. */
  private hasTransactOptions(): boolean {
    const ahead = this.parser.inDialect("tsql");
    if (ahead.at("IF", "NOT", "EXISTS")) return false;
    parseTransactName(ahead);
    for (let depth = 0; !ahead.atEnd() && (depth > 0 || ahead.at("(")); ahead.next()) {
      depth += ahead.at("(") ? 1 : ahead.at(")") ? -1 : 0;
    }
    return ahead.at("WITH") || ahead.atEnd();
  }
}

const SCHEMA = ["SCHEMA", "DATABASE", "NAMESPACE"];

function each(phrases: readonly string[], rule: () => Statement): Rules {
  return Object.fromEntries(phrases.map((phrase) => [phrase, rule]));
}
