import { DeltaTable, sql } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { changesOf, FEED, rowsOf, TRACKING, VECTORS } from "../../support/model/index.js";
import { lastActions, smallTable, storedFiles } from "../../support/small-table.js";

const ids = (...values: number[]) => values.map((id) => ({ id }));
const range = (count: number) => Array.from({ length: count }, (_, id) => ({ id }));
const MODES = [
  { mode: "rewritten files", properties: {} },
  { mode: "deletion vectors", properties: VECTORS },
];

async function commitByHand(fresh: Awaited<ReturnType<typeof smallTable>>, version: number, action: object) {
  const url = `${fresh.url}_delta_log/${String(version).padStart(20, "0")}.json`;
  await fresh.fileSystem.create(url, new TextEncoder().encode(JSON.stringify(action)));
  await fresh.table.refresh();
}

describe.each(MODES)("with $mode", ({ properties }) => {
  test("a row for which the predicate is null stays, as do its neighbours in the file", async () => {
    const { table } = await smallTable("id INT, n INT", { properties }, [{ id: 1, n: 1 }, { id: 2 }, { id: 3, n: 9 }]);
    await table.update({ set: { id: "id + 10" }, where: "n > 5" });
    await table.delete({ where: "n < 5" });
    expect(await rowsOf(table)).toEqual([
      { id: 13, n: 9 },
      { id: 2, n: null },
    ]);
  });

  test("every assignment sees the old row, and a row moves to its new partition", async () => {
    const rows = [
      { a: "x", b: "y" },
      { a: "x", b: "z" },
    ];
    const { table } = await smallTable("a STRING, b STRING", { properties, partitionBy: ["a"] }, rows);
    await table.update({ set: ["a = b, b = a"], where: "b = 'y'" });
    expect(await table.scan({ where: "a = 'y'" }).toArray()).toEqual([{ a: "y", b: "x" }]);
    expect(await table.scan({ where: "a = 'x'" }).toArray()).toEqual([{ a: "x", b: "z" }]);
  });

  test("positions count from the start of the file, across batches and skipped pages", async () => {
    const { table } = await smallTable("id INT", { properties: { ...properties, ...TRACKING } }, range(140_000));
    await table.delete({ where: "id IN (3, 65536, 139999)" });
    await table.update({ set: { id: "-id" }, where: "id = 131072" });
    expect(await table.scan({ where: "id IN (3, 4, 65536, 131072, 139999) OR id < 0" }).count()).toBe(2);
    expect(await table.scan().count()).toBe(139_997);
    const tracked = table.scan({ where: "id IN (65537, -131072)", metadataColumns: { rowId: "row" } });
    expect((await tracked.toArray()).map(({ row }) => row).sort()).toEqual([131072n, 65537n]);
  });

  test("a predicate of chance is drawn once for each row", async () => {
    const { table } = await smallTable("id INT", { properties: { ...properties, ...FEED } }, range(200));
    const { metrics } = await table.update({ set: { id: "-1" }, where: "rand() < 0.5" });
    expect(await table.scan({ where: "id = -1" }).count()).toBe(metrics.numUpdatedRows);
    expect(await changesOf(table, 2)).toHaveLength(2 * metrics.numUpdatedRows);
    expect(await table.scan().count()).toBe(200);
  });

  test("an update that breaks a rule commits nothing and leaves no file", async () => {
    const settings = { properties, constraints: { small: "n < 10" } };
    const fresh = await smallTable(
      "id INT NOT NULL, n INT, code VARCHAR(2)",
      settings,
      [{ id: 1, n: 1 }],
      [{ id: 2, n: 5 }],
    );
    const before = await storedFiles(fresh);
    const failures = {
      "n = n * 2": /small/,
      "n = NULL": /small/,
      "id = NULL": /null/i,
      "code = 'abc'": /code/,
      "id = 3e10": /id/,
    };
    for (const [set, message] of Object.entries(failures)) {
      await expect(fresh.table.update({ set: [set] }), set).rejects.toThrow(message);
    }
    expect(await storedFiles(fresh)).toEqual(before);
  });

  test("an aborted change commits nothing and leaves no file", async () => {
    const fresh = await smallTable("id INT", { properties }, ids(1, 2), ids(3, 4));
    const before = await storedFiles(fresh);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("stop")) };
    await expect(fresh.table.update({ set: { id: "0" }, where: "id % 2 = 0", ...options })).rejects.toThrow("stop");
    expect(await storedFiles(fresh)).toEqual(before);
  });
});

describe("deletion vectors", () => {
  test("a second delete adds to the vector and names the old one; the last removes the file", async () => {
    const { table } = await smallTable("id INT", { properties: VECTORS }, ids(1, 2, 3));
    await table.delete({ where: "id = 1" });
    const [first] = await lastActions(table, "add");
    expect(JSON.parse(first.stats ?? "")).toMatchObject({ numRecords: 3, tightBounds: false, minValues: { id: 1 } });

    const { metrics } = await table.delete({ where: "id <= 2" });
    const [second] = await lastActions(table, "add");
    expect(second).toMatchObject({ path: first.path, deletionVector: { cardinality: 2 } });
    expect(await lastActions(table, "remove")).toMatchObject([{ deletionVector: first.deletionVector }]);
    expect(metrics).toMatchObject({ numDeletedRows: 1, numDeletionVectorsUpdated: 1, numRemovedFiles: 0 });

    await table.delete({ where: "id = 3" });
    expect(await lastActions(table, "add")).toEqual([]);
    expect(await lastActions(table, "remove")).toMatchObject([{ deletionVector: second.deletionVector }]);
  });

  test.each([
    ["a rewrite", (table: DeltaTable) => table.delete({ where: "id = 2" }), ids(3)],
    ["a delete of all rows", (table: DeltaTable) => table.delete(), []],
    ["an overwrite", (table: DeltaTable) => table.overwrite(ids(7)), ids(7)],
    ["a purge", (table: DeltaTable) => table.optimize({ purge: true }), ids(2, 3)],
  ])("once they are turned off they still apply, and %s removes the exact vector", async (_, change, expected) => {
    const { table, location, options } = await smallTable("id INT", { properties: VECTORS }, ids(1, 2, 3));
    await table.delete({ where: "id = 1" });
    const [{ path, deletionVector }] = await lastActions(table, "add");
    await table.alter("SET TBLPROPERTIES ('delta.enableDeletionVectors' = 'false')");
    await table.checkpoint();
    const reopened = await DeltaTable.open(location, options);
    expect(await rowsOf(reopened)).toEqual(ids(2, 3));

    await change(reopened);
    expect(await lastActions(reopened, "remove")).toMatchObject([{ path, deletionVector }]);
    expect((await lastActions(reopened, "add")).filter((add) => add.deletionVector)).toEqual([]);
    expect(await rowsOf(reopened)).toEqual(expected);
  });
});

test("a delete by partition reads no data, and takes files without rows too", async () => {
  const rows = ["a", "a", "b", null].map((p, id) => ({ id, p }));
  const fresh = await smallTable("id INT, p STRING", { partitionBy: ["p"], properties: FEED }, rows);
  const empty = { path: "none.parquet", partitionValues: { p: "a" }, size: 9, modificationTime: 0, dataChange: true };
  await commitByHand(fresh, 2, { add: { ...empty, stats: '{"numRecords":0}' } });
  await fresh.fileSystem.delete((await storedFiles(fresh)).filter((url) => url.endsWith(".parquet")));

  const { metrics } = await fresh.table.delete({ where: "upper(p) != 'B'" });
  expect(metrics).toMatchObject({ numDeletedRows: 2, numRemovedFiles: 2, numAddedChangeFiles: 0 });
  expect(await fresh.table.scan().count()).toBe(2);
});

test("generated columns follow an update, DEFAULT gives the default, and identity columns cannot be set", async () => {
  const schema = `id BIGINT GENERATED ALWAYS AS IDENTITY, n INT DEFAULT 7, twice INT GENERATED ALWAYS AS (n * 2)`;
  const { table } = await smallTable(schema, {}, [{ n: 1 }]);
  await table.update({ set: { n: "DEFAULT" } });
  expect(await rowsOf(table)).toEqual([{ id: 1, n: 7, twice: 14 }]);
  await expect(table.update({ set: { twice: "3" } })).rejects.toThrow(/twice/);
  await expect(table.update({ set: { id: "5" } })).rejects.toMatchObject({ code: "INVALID_ASSIGNMENT" });
});

test("an append-only table refuses deletes and updates, and takes inserts and compaction", async () => {
  const { table } = await smallTable("id INT", { properties: { "delta.appendOnly": "true" } }, ids(1));
  const upsert = (id: number) =>
    table.merge(ids(id), "t.id = s.id").whenMatchedUpdateAll().whenNotMatchedInsertAll().execute();
  for (const change of [() => table.delete(), () => table.update({ set: { id: "2" } }), () => upsert(1)]) {
    await expect(change()).rejects.toMatchObject({ code: "APPEND_ONLY_TABLE" });
  }
  await upsert(2);
  expect((await table.optimize()).version).toBe(3);
  expect(await rowsOf(table)).toEqual(ids(1, 2));
});

test("odd names and values stay what they are", async () => {
  const row = (value: string) =>
    Object.fromEntries([
      ["a.b", value],
      ["__proto__", value],
      ["_position", value],
      ["t", { x: value }],
    ]);
  const schema = "`a.b` STRING, __proto__ STRING, _position STRING, t STRUCT<x: STRING>";
  const { table } = await smallTable(schema, {}, [row("old"), row("other")]);
  const value = "'; DELETE --";
  const set = Object.fromEntries(["a.b", "__proto__", "_position", "t.x"].map((name) => [name, sql`${value}`]));
  await table.update({ set, where: sql`t.x = ${"old"}` });
  expect(await rowsOf(table)).toEqual([row(value), row("other")]);
});

test("a condition in the wrong place is refused, and is never taken for all rows", async () => {
  const { table } = await smallTable("id INT", {}, ids(1, 2));
  for (const options of ["id = 1", sql`id = 1`, { predicate: "id = 1" }, { where: null }] as never[]) {
    const merge = table.merge(ids(1, 2), "t.id = s.id").whenMatchedDelete(options);
    for (const change of [() => table.delete(options), () => merge.execute()]) {
      await expect(change()).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    }
  }
  await expect(table.update({ set: { id: "0" }, wehre: "id = 1" } as never)).rejects.toThrow('Did you mean "where"');
  expect(await table.refresh()).toBe(1);
});

test("a file without statistics gets a deletion vector, and the row count that one needs", async () => {
  const fresh = await smallTable("id INT", { properties: VECTORS }, ids(1, 2));
  const [{ kind, stats, ...add }] = await lastActions(fresh.table, "add");
  await commitByHand(fresh, 2, { add });
  await fresh.table.delete({ where: "id = 1" });
  const [marked] = await lastActions(fresh.table, "add");
  expect(JSON.parse(marked.stats ?? "")).toMatchObject({ numRecords: 2 });
  expect(await rowsOf(fresh.table)).toEqual(ids(2));
});

test("a change that finds nothing in a stale handle's version looks at the latest", async () => {
  const { table, location, options } = await smallTable("id INT", {}, ids(1), ids(7));
  const stale = () => DeltaTable.open(location, { ...options, version: 2 });
  await table.append(ids(2, 3));
  await table.delete({ where: "id = 7" });
  const deleteMatch = async (id: number) => (await stale()).merge(ids(id), "t.id = s.id").whenMatchedDelete().execute();
  await expect(deleteMatch(2)).rejects.toMatchObject({ code: "CONCURRENT_APPEND" });
  expect(await deleteMatch(9)).toMatchObject({ version: 4, committed: false });
  const insert = (await stale()).merge(ids(7), "t.id = s.id").whenNotMatchedInsertAll();
  await expect(insert.execute()).rejects.toMatchObject({ code: "CONCURRENT_DELETE_READ" });

  await (await stale()).delete({ where: "id = 2" });
  await (await stale()).update({ set: { id: "4" }, where: "id = 3" });
  expect(await rowsOf(await DeltaTable.open(location, options))).toEqual(ids(1, 4));
});

test("an alias qualifies columns", async () => {
  const { table } = await smallTable("id INT", {}, ids(1, 2));
  await table.update({ alias: "e", set: { "e.id": "e.id * 4" }, where: "E.id = 2" });
  expect(await rowsOf(table)).toEqual(ids(1, 8));
});

test("a change of nothing makes no version, and neither does a repeated one", async () => {
  const { table } = await smallTable("id INT", {}, ids(1));
  expect(await table.delete({ where: "id % 2 = 0" })).toMatchObject({ version: 1, committed: false });
  const once = () => table.update({ set: { id: "id + 1" }, txn: { appId: "job", version: 1 } });
  expect(await once()).toMatchObject({ version: 2, committed: true });
  expect(await once()).toMatchObject({ version: 2, committed: false });
  expect(await rowsOf(table)).toEqual(ids(2));
});

test.each([
  [{ set: { qtty: "1" } }, "COLUMN_NOT_FOUND", /qty/],
  [{ set: { qty: "qtty" } }, "COLUMN_NOT_FOUND", /Did you mean "qty"/],
  [{ set: ["qty = 1", "QTY = 2"] }, "INVALID_ASSIGNMENT", /more than once/],
  [{ set: ["s = NULL", "s.a = 2"] }, "INVALID_ASSIGNMENT", /more than once/],
  [{ set: { s: "named_struct('a', 1)" } }, "SCHEMA_MISMATCH", /s\.b/],
  [{ set: { qty: "array(1)" } }, "SCHEMA_MISMATCH", /qty/],
  [{ set: {} }, "INVALID_ARGUMENT", /No column/],
  [{ set: ["qty 1"] }, "SYNTAX_ERROR", /=/],
  [{ set: { qty: "1" }, where: "qty + 1" }, "TYPE_MISMATCH", /boolean/i],
])("a faulty update is refused even if it would change no row: %j", async (options, code, message) => {
  const { table } = await smallTable("qty INT, s STRUCT<a: INT, b: INT>");
  await expect(table.update(options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
