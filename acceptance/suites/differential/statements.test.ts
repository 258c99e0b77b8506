import { cp } from "node:fs/promises";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { FEED, VECTORS } from "../../support/model/index.js";
import { spark, sparkTable } from "../../support/peers/index.js";
import { lastMetrics, readByBoth } from "./compare.js";

const root = temporaryDirectory();

/** A change as Spark SQL, in which `$t` is the table, and as a call. */
type Step = readonly [sql: string, run: (table: DeltaTable) => Promise<unknown>];

interface Case {
  readonly name: string;
  readonly schema: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly rows: readonly Record<string, unknown>[];
  readonly steps: readonly Step[];
}

const SOURCE = `SELECT * FROM VALUES
  (1, named_struct('c', 'new', 'a', 10), 'x'), (2, NULL, 'y'), (3, NULL, 'z'), (9, named_struct('c', 'c', 'a', 9), NULL)
  AS source(id, s, extra)`;
const sourceRows = [
  { id: 1, s: { c: "new", a: 10 }, extra: "x" },
  { id: 2, s: null, extra: "y" },
  { id: 3, s: null, extra: "z" },
  { id: 9, s: { c: "c", a: 9 }, extra: null },
];
const UPSERT = "WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *";
const CASTS =
  "n = 2.5D, price = 1.005BD, day = '2024-02-29 23:00:00', code = 7, list = array(named_struct('q', '2', 'p', 1L))";

const CASES: readonly Case[] = [
  {
    name: "an upsert that adds columns and fields, and lacks others",
    schema: "id INT, kept STRING, s STRUCT<a: INT, b: INT>",
    properties: FEED,
    rows: [1, 2, 3, 4].map((id) => ({ id, kept: "k", s: id === 3 ? null : { a: id, b: id } })),
    steps: [
      [
        `MERGE WITH SCHEMA EVOLUTION INTO $t t USING (${SOURCE}) s ON t.id = s.id ${UPSERT}`,
        (table) => table.merge(sourceRows, "t.id = s.id", { schemaMode: "merge" }).when(UPSERT).execute(),
      ],
    ],
  },
  {
    name: "assignments that convert, and a second change to a file with a deletion vector",
    schema: "id INT, n INT, price DECIMAL(5,2), day DATE, code STRING, list ARRAY<STRUCT<p: INT, q: INT>>",
    properties: { ...FEED, ...VECTORS },
    rows: [1, 2, 3, 4].map((id) => ({ id })),
    steps: [
      [`UPDATE $t SET ${CASTS} WHERE id = 1`, (table) => table.update({ set: [CASTS], where: "id = 1" })],
      ["DELETE FROM $t WHERE id < 3", (table) => table.delete({ where: "id < 3" })],
    ],
  },
];

/** Sizes and times are each writer's own. */
async function counts(table: DeltaTable): Promise<Record<string, number | "any">> {
  const metrics = Object.entries(await lastMetrics(table));
  return Object.fromEntries(metrics.map(([name, count]) => [name, /Bytes|Time/.test(name) ? "any" : count]));
}

describe.concurrent.each(CASES)("$name", ({ name, schema, properties, rows, steps }) => {
  test("gives Spark's schema, rows, feed and metrics", async () => {
    const paths = ["ours", "theirs"].map((copy) => join(root, name.slice(0, 9), copy));
    const table = await DeltaTable.create(paths[0], { schema, properties, data: rows });
    await cp(paths[0], paths[1], { recursive: true });
    for (const [sql, run] of steps) {
      await run(table);
      await spark().run(sql.replace("$t", sparkTable(paths[1])));
      const theirs = await DeltaTable.open(paths[1]);
      expect(table.schema).toEqual(theirs.schema);
      expect(await counts(table), sql).toEqual(await counts(theirs));
    }
    const [ours, theirs] = await readByBoth(paths.map((path) => ({ path, changesFrom: 1 })));
    expect(ours.rows).toEqual(theirs.rows);
    expect(ours.changes).toEqual(theirs.changes);
  });
});
