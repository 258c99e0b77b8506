import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ReadFilesOptions, withFiles } from "@delta-kernel/ingest";
import { printColumns } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { DeltaTable } from "@delta-kernel/table";
import { onTestFinished } from "vitest";

export const LOCATION = "memory://tables/t";

/** Options that put a table in a store of its own. */
export const inMemory = () => ({ storage: { fileSystem: new MemoryFileSystem() } });

/** A folder with these files, for the length of the test. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "ingest-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Loads one file into a new table, or into one of `schema`. */
export async function load(
  content: string | Uint8Array,
  { name = "data", schema, ...options }: ReadFilesOptions & { name?: string; schema?: string } = {},
) {
  const notices: string[] = [];
  const file = join(folderOf({ [name]: content }), name);
  const table = await withFiles(file, { ...options, onNotice: (notice) => notices.push(notice) }, (data) =>
    DeltaTable.write(LOCATION, data, { ...inMemory(), schema }),
  );
  return {
    rows: await table.scan().toArray(),
    columns: printColumns(table.schema),
    notices: [...notices, ...table.result.notices].join("\n"),
  };
}
