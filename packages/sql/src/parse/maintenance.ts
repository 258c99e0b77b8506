import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { unsupported } from "../errors.js";
import type { StatementParser } from "./statement-parser.js";
import type { Statement } from "./statements.js";
import { parseAsOf, parseTableName, parseWhere } from "./tables.js";

/** What follows `OPTIMIZE`. */
export function parseOptimize(parser: StatementParser): Statement {
  const table = parseTableName(parser);
  const full = parser.accept("FULL");
  const where = parseWhere(parser, () => parser.at("ZORDER", "BY"));
  if (!parser.accept("ZORDER", "BY")) return { kind: "optimize", table, full, where };
  const column = (): string => printColumnPath(parser.path());
  return {
    kind: "optimize",
    table,
    full,
    where,
    zorderBy: parser.at("(") ? parser.parenthesized(column) : parser.list(column),
  };
}

/** What follows `REORG`. */
export function parseReorg(parser: StatementParser): Statement {
  parser.accept("TABLE");
  const table = parseTableName(parser);
  const where = parseWhere(parser, () => parser.at("APPLY", "("));
  parser.expect("APPLY", "(");
  if (parser.at("UPGRADE")) throw unsupported("UPGRADE UNIFORM, which writes Iceberg metadata,", "Use APPLY (PURGE).");
  parser.expect("PURGE", ")");
  return { kind: "optimize", table, where, purge: true };
}

/** What follows `VACUUM`. */
export function parseVacuum(parser: StatementParser): Statement {
  const table = parseTableName(parser);
  const clauses: VacuumClauses = {};
  while (!parser.atBoundary()) {
    const clause = parser.choose<VacuumClauses>("RETAIN or DRY RUN", {
      RETAIN: () => ({ retainHours: parseHours(parser) }),
      "DRY RUN": () => ({ dryRun: true }),
      FULL: () => ({}),
      LITE: () => {
        throw unsupported("VACUUM LITE", "Leave LITE out, which also deletes old files that the log never named.");
      },
    });
    Object.assign(clauses, clause);
  }
  return { kind: "vacuum", table, dryRun: false, ...clauses };
}

type VacuumClauses = { retainHours?: number; dryRun?: boolean };

function parseHours(parser: StatementParser): number {
  const hours = Number(parser.peek().text);
  if (parser.peek().kind !== "number" || !Number.isFinite(hours)) throw parser.unexpected("a number of hours");
  parser.next();
  parser.expect("HOURS");
  return hours;
}

/** What follows `RESTORE`. */
export function parseRestore(parser: StatementParser): Statement {
  parser.accept("TABLE");
  const table = parseTableName(parser);
  parser.accept("TO");
  const asOf = parseAsOf(parser);
  if (asOf === undefined) throw parser.unexpected("VERSION AS OF or TIMESTAMP AS OF");
  return { kind: "restore", table, asOf };
}

/** What follows `CONVERT`. */
export function parseConvert(parser: StatementParser): Statement {
  parser.expect("TO", "DELTA");
  const table = parseTableName(parser);
  const statistics = !parser.accept("NO", "STATISTICS");
  const partitionBy = parser.accept("PARTITIONED", "BY")
    ? parser.parenthesized(() => parser.columnDefinition())
    : undefined;
  return { kind: "convert", table, statistics, partitionBy };
}

/** What follows `GENERATE`. */
export function parseGenerate(parser: StatementParser): Statement {
  parser.expect("symlink_format_manifest", "FOR", "TABLE");
  return { kind: "generateManifest", table: parseTableName(parser) };
}

/** What follows `REFRESH`. */
export function parseRefresh(parser: StatementParser): Statement {
  parser.accept("TABLE");
  return { kind: "refresh", table: parseTableName(parser) };
}
