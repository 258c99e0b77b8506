import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";

/** Opens a database in memory that never downloads an extension. */
export function openDatabase(settings: Readonly<Record<string, string>> = {}): Promise<DuckDBInstance> {
  return DuckDBInstance.create(":memory:", {
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    // DuckDB makes this folder only when it spills. Its default is inside the working directory.
    temp_directory: join(tmpdir(), `delta-kernel-duckdb-${randomUUID()}`),
    ...settings,
  });
}

/** A connection whose answers do not depend on the machine's time zone or calendar. */
export async function connectInUtc(database: DuckDBInstance): Promise<DuckDBConnection> {
  const connection = await database.connect();
  await connection.run("SET TimeZone = 'UTC'; SET Calendar = 'gregorian'");
  return connection;
}
