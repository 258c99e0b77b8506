import type { DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { openDatabase } from "../database.js";

const SETTINGS = {
  // Rewriting `a + 1 > 5` as `a > 4` loses an overflow, and sharing a subexpression can lift it out of its guard.
  disabled_optimizers: "expression_rewriter,common_subexpressions",
  // DuckDB would tell a replaced file by its time alone.
  enable_external_file_cache: "false",
  max_expression_depth: "10000",
  // Rows that wait to be written spill to disk beyond this.
  memory_limit: "1GB",
};

let database: Promise<DuckDBInstance> | undefined;

/** A new connection to the database that all handlers share. Closing it drops its temporary tables. */
export async function connect(): Promise<DuckDBConnection> {
  database ??= openDatabase(SETTINGS);
  return (await database).connect();
}

export async function withConnection<T>(work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
  const connection = await connect();
  try {
    return await work(connection);
  } finally {
    connection.closeSync();
  }
}
