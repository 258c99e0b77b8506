import { DeltaTable, type OpenOptions } from "@delta-kernel/table";
import fc from "fast-check";
import { type CanonicalRow, canonicalRows, sorted } from "../peers/canonical.js";
import { anyMerge } from "./merge.js";
import { anyAppend, anyDelete, anyReplace, anyRestore, anyRowUpdate, anyUpkeep, type Operation } from "./operations.js";
import { type Row, SCHEMA } from "./rows.js";

/** One way to set a table up. */
export interface Layout {
  readonly name: string;
  readonly partitionBy?: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
}

export const FEED = { "delta.enableChangeDataFeed": "true" };
export const VECTORS = { "delta.enableDeletionVectors": "true" };
export const TRACKING = { "delta.enableRowTracking": "true" };

export const LAYOUTS: readonly Layout[] = [
  { name: "plain", properties: {} },
  { name: "partitioned", partitionBy: ["grp"], properties: FEED },
  { name: "column-mapped", partitionBy: ["grp"], properties: { "delta.columnMapping.mode": "name", ...VECTORS } },
  { name: "deletion-vector", properties: { ...VECTORS, ...FEED } },
  { name: "change-feed", properties: { ...FEED, ...TRACKING } },
  { name: "row-tracking", properties: { ...TRACKING, ...VECTORS } },
];

export const anyOperation: fc.Arbitrary<Operation> = fc.oneof(
  { weight: 6, arbitrary: anyMerge },
  { weight: 3, arbitrary: anyRowUpdate },
  { weight: 3, arbitrary: anyDelete },
  { weight: 2, arbitrary: anyAppend },
  { weight: 2, arbitrary: anyUpkeep },
  anyReplace,
  anyRestore,
);

export function hasFeed({ properties }: Layout): boolean {
  return "delta.enableChangeDataFeed" in properties;
}

/** Creates a table as version 0, and gives it `rows`, in several files, as version 1. */
export async function createModelled(
  location: string,
  { partitionBy, properties }: Layout,
  rows: readonly Row[],
  options: OpenOptions = {},
): Promise<DeltaTable> {
  const table = await DeltaTable.create(location, { ...options, schema: SCHEMA, partitionBy, properties });
  await table.append(rows, { maxRowsPerFile: 6 });
  return table;
}

/** A table's rows, sorted. */
export async function rowsOf(table: DeltaTable): Promise<CanonicalRow[]> {
  return sorted(canonicalRows(await table.scan().toArrow()));
}

/** The changes from a version on, sorted, without their versions and times. */
export async function changesOf(table: DeltaTable, from: number): Promise<CanonicalRow[]> {
  if (from > table.version) return [];
  return sorted(canonicalRows(await table.changes({ from }).toArrow()).map(withoutCommit));
}

export function withoutCommit({ _commit_version, _commit_timestamp, ...change }: CanonicalRow): CanonicalRow {
  return change;
}

/** The rows that come of applying a change feed to `rows`. Throws if it takes away a row that is not there. */
export function replay(rows: readonly CanonicalRow[], changes: readonly CanonicalRow[]): CanonicalRow[] {
  const textOf = (row: CanonicalRow) => JSON.stringify([row.id, row.grp, row.qty, row.note, row.info]);
  const takesAway = (change: CanonicalRow) => ["delete", "update_preimage"].includes(String(change._change_type));
  const result = [...rows];
  for (const change of changes.filter(takesAway)) {
    const index = result.findIndex((row) => textOf(row) === textOf(change));
    if (index < 0) throw new Error(`The feed takes away ${textOf(change)}, which was not in the table.`);
    result.splice(index, 1);
  }
  const added = changes.filter((change) => !takesAway(change)).map(({ _change_type, ...row }) => row);
  return sorted([...result, ...added]);
}
