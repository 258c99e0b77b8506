import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Workspace } from "./case.js";
import { python } from "./commands.js";

const ROWS_PER_FILE = 1_000_000;

/** Ids run from 0 to one less than this. */
export function dataRows({ scale }: Workspace): number {
  return Math.round(10 * scale) * ROWS_PER_FILE;
}

/** Parquet files of `id`, `quantity`, `price`, `city`, `token` and `created`, a million rows each, written by pyarrow. */
export async function dataFiles(workspace: Workspace): Promise<string[]> {
  const directory = await workspace.input("data-files", async (target) => {
    await workspace.run(python("make_data", "files", target, String(dataRows(workspace) / ROWS_PER_FILE)));
  });
  return (await readdir(directory)).sort().map((name) => join(directory, name));
}

/** The rows of {@link dataFiles} as a table with as many files, written by delta-rs. */
export async function dataTable(workspace: Workspace): Promise<string> {
  const files = await dataFiles(workspace);
  return workspace.input("data-table", async (target) => {
    await workspace.run(python("make_data", "table", target, ...files));
  });
}

/** A checksum of all values of a table with the data table's columns, as delta-rs reads it. */
export function digestOfTable(workspace: Workspace, table: string): Promise<string> {
  return workspace.run(python("data_peers", "scan", "delta-rs", table, "--print"), python("data_peers", "digest"));
}
