import { type Action, readCommit } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type CreateOptions, DeltaTable, type TableData } from "@delta-kernel/table";
import { type FreshTable, freshTable } from "./backend.js";

/** A fresh table with these columns, as version 0, and one more version for each of `appends`. */
export async function smallTable(
  schema: string,
  settings: CreateOptions = {},
  ...appends: TableData[]
): Promise<FreshTable & { table: DeltaTable }> {
  const fresh = await freshTable();
  const table = await DeltaTable.create(fresh.location, { ...fresh.options, ...settings, schema });
  for (const rows of appends) await table.append(rows);
  return { ...fresh, table };
}

/** The actions of one kind in the handle's version. */
export async function lastActions<Kind extends Action["kind"]>(
  { snapshot }: DeltaTable,
  kind: Kind,
): Promise<Extract<Action, { kind: Kind }>[]> {
  const actions = (await collect(readCommit(snapshot.engine, snapshot.url, snapshot.version))).flat();
  return actions.filter((action): action is Extract<Action, { kind: Kind }> => action.kind === kind);
}

/** The URLs of all files under a table, sorted. */
export async function storedFiles({ fileSystem, url }: Pick<FreshTable, "fileSystem" | "url">): Promise<string[]> {
  return (await collect(fileSystem.listRecursive(url))).map((file) => file.url).sort();
}
