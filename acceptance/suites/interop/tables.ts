import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { DeltaTable } from "@delta-kernel/table";
import { temporaryDirectory } from "../../support/backend.js";
import { type CanonicalRow, sorted, spark, sparkTable } from "../../support/peers/index.js";

/** A place for a table that no peer has seen before. */
export function newPath(): string {
  return join(temporaryDirectory(), "table");
}

export function pathOf(table: DeltaTable): string {
  return fileURLToPath(table.url).replace(/\/$/, "");
}

/** A copy of the table's folder. */
export function copyOf(table: DeltaTable): string {
  const path = newPath();
  cpSync(pathOf(table), path, { recursive: true, preserveTimestamps: true });
  return path;
}

/** A copy in which a checkpoint of ours is the only record of the table's files, schema and protocol. */
export async function checkpointOnlyCopy(table: DeltaTable): Promise<string> {
  // Spark wants the commit of the checkpoint's version to exist, so that one is made empty.
  await Transaction.begin(table.snapshot.engine, table.snapshot).commit({ operation: "Manual Update" });
  await table.refresh();
  await table.checkpoint();
  const path = copyOf(table);
  const log = join(path, "_delta_log");
  for (const name of readdirSync(log)) {
    if (Number.parseInt(name, 10) < table.version || name.endsWith(".crc")) rmSync(join(log, name));
  }
  return path;
}

/** Rows to select from the table at `path`. */
export interface Selection {
  readonly path: string;
  readonly where?: string;
}

/** The sorted rows of each selection, from one Spark statement: most of a statement's time is fixed. */
export async function sparkSelect(selections: readonly Selection[], columns = "*"): Promise<CanonicalRow[][]> {
  const queries = selections.map(
    ({ path, where = "true" }, index) => `SELECT ${index} AS query, ${columns} FROM ${sparkTable(path)} WHERE ${where}`,
  );
  const rows = await spark().rows(queries.join(" UNION ALL "));
  return selections.map((_, index) =>
    sorted(rows.filter(({ query }) => query === index).map(({ query: _query, ...row }) => row)),
  );
}

/** The clause that gives a new table these properties in Spark. */
export function propertiesClause(properties: Readonly<Record<string, string>> = {}): string {
  const pairs = Object.entries(properties).map(([key, value]) => `'${key}' = '${value}'`);
  return pairs.length === 0 ? "" : `TBLPROPERTIES (${pairs.join(", ")})`;
}
