import { DeltaTable } from "@delta-kernel/table";
import { expect } from "vitest";
import { changesOf, rowsOf } from "../../support/model/index.js";
import { type CanonicalRow, sorted, spark, sparkTable } from "../../support/peers/index.js";

/** What a table holds, and what has changed in it since some version. */
export interface Contents {
  readonly rows: CanonicalRow[];
  readonly changes: CanonicalRow[];
  readonly table: DeltaTable;
}

/** A table to read. With `changesFrom`, its feed from that version is read too. */
export interface Reading {
  readonly path: string;
  readonly changesFrom?: number;
}

/** Reads tables of one schema with both implementations, and checks that they agree. Spark needs one query for all. */
export async function readByBoth(readings: readonly Reading[]): Promise<Contents[]> {
  const tables = await Promise.all(readings.map(({ path }) => DeltaTable.open(path)));
  const queries = readings.flatMap(({ path, changesFrom = Number.POSITIVE_INFINITY }, index) => {
    const rows = `SELECT ${index} AS copy, *, NULL AS _change_type FROM ${sparkTable(path)}`;
    const changes = `SELECT ${index}, * EXCEPT (_commit_version, _commit_timestamp)
      FROM table_changes_by_path('${path}', ${changesFrom})`;
    return changesFrom <= tables[index].version ? [rows, changes] : [rows];
  });
  const theirs = await spark().rows(queries.join(" UNION ALL "));
  return Promise.all(
    tables.map(async (table, index) => {
      const own = theirs.filter(({ copy }) => copy === index).map(({ copy, ...row }): CanonicalRow => row);
      const rows = sorted(own.filter((row) => row._change_type === null).map(({ _change_type, ...row }) => row));
      const changes = sorted(own.filter((row) => row._change_type !== null));
      expect(await rowsOf(table), "our reading of the rows").toEqual(rows);
      const from = readings[index].changesFrom ?? Number.POSITIVE_INFINITY;
      expect(await changesOf(table, from), "our reading of the feed").toEqual(changes);
      return { rows, changes, table };
    }),
  );
}

/** The metrics that the table's history has for its newest version. */
export async function lastMetrics({ snapshot }: DeltaTable): Promise<Record<string, number>> {
  for await (const { commitInfo } of snapshot.history({ limit: 1 })) {
    return Object.fromEntries(Object.entries(commitInfo.operationMetrics ?? {}).map(([name, n]) => [name, Number(n)]));
  }
  return {};
}
