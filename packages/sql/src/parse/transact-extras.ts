import { unsupported } from "../errors.js";
import { parseQueryText } from "../query/parse-query.js";
import { parseTransactName } from "./external.js";
import type { StatementParser } from "./statement-parser.js";
import type { Statement } from "./statements.js";

const NO_STATISTICS: Statement = { kind: "nothing", reason: "DuckDB takes its statistics from the files." };
const NO_CONFIGURATION: Statement = { kind: "nothing", reason: "There is no server to configure." };

/** What follows `CREATE MASTER KEY`, `OPEN MASTER KEY` or `DROP MASTER KEY`. */
export function parseMasterKey(parser: StatementParser): Statement {
  if (parser.acceptOneOf("ENCRYPTION", "DECRYPTION")) {
    parser.expect("BY", "PASSWORD", "=");
    parser.string();
  }
  return {
    kind: "nothing",
    reason: "Secrets are not encrypted with a master key: they are kept in files that only you can read.",
  };
}

/** What follows `CREATE STATISTICS`. */
export function parseCreateStatistics(parser: StatementParser): Statement {
  parser.identifier();
  parser.expect("ON");
  parseTransactName(parser);
  parser.parenthesized(() => parser.identifier());
  if (parser.accept("WITH")) {
    parser.list(() => {
      if (parser.identifier().toUpperCase() !== "SAMPLE") return;
      parser.count();
      parser.identifier();
    });
  }
  return NO_STATISTICS;
}

/** What follows `DROP STATISTICS`. */
export function parseDropStatistics(parser: StatementParser): Statement {
  parser.path();
  return NO_STATISTICS;
}

/** What follows `RECONFIGURE`. */
export function parseReconfigure(parser: StatementParser): Statement {
  parser.accept("WITH", "OVERRIDE");
  return NO_CONFIGURATION;
}

/** What follows `EXEC`. */
export function parseProcedureCall(parser: StatementParser): Statement {
  const name = parser.path().at(-1)?.toLowerCase();
  const argument = (): string => {
    if (parser.accept("@")) parser.expect(parser.keyword(), "=");
    return parser.peek().kind === "number" ? parser.next().text : parser.string();
  };
  switch (name) {
    case "sp_describe_first_result_set":
      return { kind: "describeQuery", query: parseQueryText(parser.list(argument)[0], { transact: true }) };
    case "sp_create_openrowset_statistics":
    case "sp_drop_openrowset_statistics":
      parser.list(argument);
      return NO_STATISTICS;
    case "sp_configure":
      parser.list(argument);
      return NO_CONFIGURATION;
    default:
      throw unsupported(
        `The procedure ${name}`,
        "Of T-SQL's procedures, only sp_describe_first_result_set does anything here.",
      );
  }
}
