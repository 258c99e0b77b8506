import { type Action, type AddFile, readCommit } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type CreateOptions, DeltaTable, type TableData, type WrittenTable } from "@delta-kernel/table";
import { expect } from "vitest";
import { freshTable } from "./backend.js";
import { type CanonicalRow, canonicalRows, sorted } from "./peers/canonical.js";

/** A new table on the backend of this run. */
export async function newTable(
  schema: CreateOptions["schema"],
  more: CreateOptions & { data?: TableData } = {},
): Promise<WrittenTable> {
  const { location, options } = await freshTable();
  return DeltaTable.create(location, { ...options, schema, ...more });
}

/** The table's rows in an order that depends on their values alone. */
export async function rowsOf(table: DeltaTable, where?: string): Promise<CanonicalRow[]> {
  return sorted(canonicalRows(await table.scan({ where }).toArrow()));
}

export async function expectRows(table: DeltaTable, rows: readonly CanonicalRow[], where?: string): Promise<void> {
  expect(await rowsOf(table, where)).toEqual(sorted(rows));
}

export function liveFiles(table: DeltaTable): Promise<AddFile[]> {
  return collect(table.snapshot.scan().files());
}

/** The URLs of all files in the table's folder, the log included. */
export async function storedFiles({ snapshot }: DeltaTable): Promise<string[]> {
  return (await collect(snapshot.engine.fileSystem.listRecursive(snapshot.url))).map(({ url }) => url).sort();
}

/** The actions of one kind in the handle's own commit. */
export async function committed<Kind extends Action["kind"]>(
  table: DeltaTable,
  kind: Kind,
): Promise<Extract<Action, { kind: Kind }>[]> {
  const actions = (await collect(readCommit(table.snapshot.engine, table.url, table.version))).flat();
  return actions.filter((action): action is Extract<Action, { kind: Kind }> => action.kind === kind);
}

/** Expects a change to fail with an error like `expected`, and to leave the table's folder exactly as it was. */
export async function expectRefusal(
  table: DeltaTable,
  change: () => Promise<unknown>,
  expected: object,
): Promise<void> {
  const before = await storedFiles(table);
  await expect(change()).rejects.toMatchObject(expected);
  expect(await storedFiles(table)).toEqual(before);
}
