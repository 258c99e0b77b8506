import { DeltaTable, type MergeBuilder } from "@delta-kernel/table";
import { tableFromArrays } from "apache-arrow";
import { describe, expect, test } from "vitest";
import { changesOf, FEED, rowsOf, VECTORS } from "../../support/model/index.js";
import { sorted } from "../../support/peers/canonical.js";
import { lastActions, smallTable, storedFiles } from "../../support/small-table.js";

const SCHEMA = "id INT, n INT";
const pairs = (...values: [number | null, number | null][]) => values.map(([id, n]) => ({ id, n }));
const upsert = (merge: MergeBuilder) => merge.whenMatchedUpdateAll().whenNotMatchedInsertAll().execute();

describe.each(["t.id = s.id", "t.id = s.id AND t.n < s.n", "t.id >= s.id AND t.id <= s.id"])("on %s", (on) => {
  const twice = pairs([1, 5], [1, 6], [2, 7]);

  test("several matches fail, even where they fire no clause", async () => {
    const fresh = await smallTable(SCHEMA, {}, pairs([1, 0]));
    const before = await storedFiles(fresh);
    for (const clause of ["MATCHED AND s.n = 5 THEN UPDATE SET *", "MATCHED AND s.n > 0 THEN DELETE"]) {
      const merge = fresh.table.merge(twice, on).when(clause).whenNotMatchedInsertAll();
      await expect(merge.execute()).rejects.toMatchObject({ code: "MERGE_MULTIPLE_MATCHES" });
    }
    expect(await storedFiles(fresh)).toEqual(before);
  });

  test("several matches are fine for inserts alone, and for a lone delete, which the feed tells once", async () => {
    const { table } = await smallTable(SCHEMA, { properties: FEED }, pairs([1, 0]));
    await table.merge(twice, on).whenNotMatchedInsertAll().execute();
    expect(await rowsOf(table)).toEqual(pairs([1, 0], [2, 7]));
    const { metrics } = await table
      .merge(twice.slice(0, 2), on)
      .whenMatchedDelete()
      .whenNotMatchedInsertAll()
      .execute();
    expect(metrics).toMatchObject({ numTargetRowsDeleted: 1, numTargetRowsInserted: 0 });
    expect(await changesOf(table, 3)).toEqual([{ id: 1, n: 0, _change_type: "delete" }]);
  });
});

test("keys that agree in their low bits, or in one of their columns, do not match", async () => {
  const rows = [1n, 2n ** 32n + 1n, -1n, null].flatMap((key) => [0, 1].map((part) => ({ key, part })));
  const { table } = await smallTable("key BIGINT, part INT", {}, rows);
  const source = [rows[2], rows[5], { key: 2n ** 33n + 1n, part: 0 }];
  await table.merge(source, "t.part = s.part AND t.key = s.key").whenMatchedDelete().execute();
  expect(await table.scan().toArray()).toEqual(rows.filter((row) => !source.includes(row)));
});

test("the error for several matches names the key", async () => {
  const { table } = await smallTable(SCHEMA, {}, pairs([7, 0]));
  await expect(upsert(table.merge(pairs([7, 1], [7, 2]), "t.id = s.id"))).rejects.toThrow("(id = 7)");
});

test("null keys match only under null-safe equality", async () => {
  const { table } = await smallTable(SCHEMA, {}, pairs([null, 0]));
  await upsert(table.merge(pairs([null, 1]), "t.id = s.id"));
  expect(await rowsOf(table)).toEqual(pairs([null, 0], [null, 1]));
  await upsert(table.merge(pairs([null, 2], [5, 5]), "t.id <=> s.id"));
  expect(await rowsOf(table)).toEqual(pairs([5, 5], [null, 2], [null, 2]));
});

test("keys match by value: NaN, negative zero, and across types", async () => {
  const rows = [Number.NaN, -0, 1.5].map((key) => ({ key, n: 0 }));
  const { table } = await smallTable("key DOUBLE, n INT", {}, rows);
  const source = ["NaN", "0", "1.50"].map((text) => ({ text }));
  await table.merge(source, "t.key = s.text").whenMatchedUpdate({ n: "1" }).execute();
  expect(await table.scan({ where: "n = 1" }).count()).toBe(3);
});

test("rows outside the condition and the source's keys are not matched by the source, even an empty one", async () => {
  const { table } = await smallTable(SCHEMA, {}, pairs([1, 0]), pairs([50, 0]), pairs([99, 1]));
  await table
    .merge(pairs([1, 0], [99, 0]), "t.id = s.id AND t.n = 0")
    .whenNotMatchedBySourceUpdate({ n: "8" })
    .execute();
  expect(await rowsOf(table)).toEqual(pairs([1, 0], [50, 8], [99, 8]));
  const clauses = "MATCHED AND s.gone THEN UPDATE SET * WHEN NOT MATCHED BY SOURCE AND id > 1 THEN DELETE";
  await table.merge([], "t.id = s.id").when(clauses).execute();
  expect(await rowsOf(table)).toEqual(pairs([1, 0]));
});

test("files that the source's keys rule out are not read, though they lie between its keys", async () => {
  const fresh = await smallTable(SCHEMA, {}, pairs([1, 0]), pairs([40_000, 0], [50_000, 0]));
  const [{ path }] = await lastActions(fresh.table, "add");
  await fresh.table.append(pairs([100_000, 0]));
  await fresh.fileSystem.delete([fresh.url + path]);
  const source = [1, ...Array.from({ length: 500 }, (_, index) => 100_000 + index)].map((id) => ({ id, n: 1 }));
  const { metrics } = await upsert(fresh.table.merge(source, "t.id = s.id"));
  expect(metrics).toMatchObject({ numTargetRowsUpdated: 2, numTargetRowsInserted: 499 });
});

test("a source that can be read only once is read once, and is released after a refusal", async () => {
  const { table } = await smallTable(SCHEMA, {}, pairs([1, 0]));
  let open = 0;
  async function* source(count: number) {
    open++;
    try {
      for (let id = 1; id <= count; id++) yield { id, n: id };
    } finally {
      open--;
    }
  }
  await upsert(table.merge(source(2), "t.id = s.id"));
  expect(await rowsOf(table)).toEqual(pairs([1, 1], [2, 2]));
  await expect(upsert(table.merge(source(20_001), "t.id = s.di"))).rejects.toMatchObject({ code: "COLUMN_NOT_FOUND" });
  expect(open).toBe(0);
});

test("a merge that changes no row makes no version and no feed", async () => {
  const { table } = await smallTable(SCHEMA, { properties: FEED }, pairs([1, 0]));
  const result = await table
    .merge(pairs([1, 0]), "t.id = s.id")
    .whenMatchedUpdateAll({ where: "t.n != s.n" })
    .execute();
  expect(result).toMatchObject({
    version: 1,
    committed: false,
    metrics: { numTargetRowsUpdated: 0, numSourceRows: 1 },
  });
});

test("of two merges that insert one key, the second conflicts, though it read no file", async () => {
  const { table, location, options } = await smallTable(SCHEMA);
  const stale = await DeltaTable.open(location, options);
  await upsert(table.merge(pairs([1, 1]), "t.id = s.id"));
  await expect(upsert(stale.merge(pairs([1, 2]), "t.id = s.id"))).rejects.toMatchObject({ code: "CONCURRENT_APPEND" });
});

describe("a source beyond the memory budget", () => {
  const count = 70_000;
  const target = Array.from({ length: count }, (_, id) => ({ id, n: 0 }));

  test.each([{}, VECTORS])("gives the same rows from disk: %j", async (properties) => {
    const { table } = await smallTable(SCHEMA, { properties }, target);
    const source = Array.from({ length: count / 2 }, (_, index) => ({ id: count + 998 - 2 * index, n: index % 3 }));
    const { metrics } = await table
      .merge(source, "t.id = s.id", { memoryBudget: 400_000 })
      .whenMatchedDelete({ where: "s.n = 0" })
      .whenMatchedUpdate({ n: "s.id" })
      .whenNotMatchedInsert({ id: "id", n: "-1" })
      .execute();
    const deleted = source.filter(({ id, n }) => id < count && n === 0).length;
    expect(metrics).toMatchObject({ numTargetRowsInserted: 500, numTargetRowsDeleted: deleted });
    expect(await table.scan({ where: "n = id AND id > 0" }).count()).toBe(count / 2 - 500 - deleted);
    expect(await table.scan().count()).toBe(count + 500 - deleted);
  });

  test("still finds several matches when they are in different parts", async () => {
    const { table } = await smallTable(SCHEMA, {}, pairs([0, 0]));
    const source = [...target.slice(0, 20_000), ...pairs([0, 1])];
    const merge = table.merge(source, "t.id - s.id = 0", { memoryBudget: 100_000 });
    await expect(upsert(merge)).rejects.toMatchObject({ code: "MERGE_MULTIPLE_MATCHES" });
  });
});

describe("schema evolution", () => {
  const NESTED = "id INT NOT NULL, kept STRING, s STRUCT<a: INT, b: INT>";
  const stored = [1, 2].map((id) => ({ id, kept: "k", s: { a: id, b: id } }));

  test("adds only the columns and fields that are assigned", async () => {
    const { table } = await smallTable(NESTED, { properties: FEED }, stored);
    const source = [{ id: 1, extra: "e", unused: true, s: { c: "c", d: "d" } }];
    await table
      .merge(source, "t.id = x.id", { schemaMode: "merge", sourceAlias: "x" })
      .whenMatchedUpdate({ extra: "x.extra", "t.s.c": "x.s.c" })
      .execute();
    const updated = { id: 1, kept: "k", s: { a: 1, b: 1, c: "c" }, extra: "e" };
    const copied = { id: 2, kept: "k", s: { a: 2, b: 2, c: null }, extra: null };
    expect(await rowsOf(table)).toEqual(sorted([updated, copied]));
    expect(await changesOf(table, 2)).toContainEqual({ ...updated, _change_type: "update_postimage" });
    expect(table.schema.fields[0].nullable).toBe(false);
  });

  test.each([{}, VECTORS])("widens a column, in copied and unchanged rows too: %j", async (mode) => {
    const properties = { ...mode, "delta.enableTypeWidening": "true" };
    const { table } = await smallTable(SCHEMA, { properties }, pairs([1, 1], [2, 2]));
    const source = tableFromArrays({ id: Int32Array.of(1), n: BigInt64Array.of(2n ** 40n) });
    await upsert(table.merge(source, "t.id = s.id", { schemaMode: "merge" }));
    expect(await rowsOf(table)).toEqual(pairs([1, 2 ** 40], [2, 2]));
  });

  test("is needed for a source that lacks a column, and ignores extra columns without it", async () => {
    const { table } = await smallTable(SCHEMA, {}, pairs([1, 0]));
    await expect(upsert(table.merge([{ id: 1, m: 1 }], "t.id = s.id"))).rejects.toThrow(/source has no column n/);
    await upsert(table.merge([{ id: 1, n: 1, extra: 1 }], "t.id = s.id"));
    await upsert(table.merge([{ id: 1 }, { id: 2 }], "t.id = s.id", { schemaMode: "merge" }));
    expect(await rowsOf(table)).toEqual(pairs([1, 1], [2, null]));
  });
});

test("inserted rows get identity values, defaults and generated values, and must keep the constraints", async () => {
  const schema = `serial BIGINT GENERATED ALWAYS AS IDENTITY, id INT, n INT DEFAULT 4, total INT GENERATED ALWAYS AS (id + n)`;
  const { table } = await smallTable(schema, { constraints: { positive: "id > 0" } }, pairs([1, 1]));
  await upsert(table.merge(pairs([1, 2], [2, 2]), "t.id = s.id"));
  await table
    .merge(pairs([3, 9]), "t.id = s.id")
    .whenNotMatchedInsertAll({ except: ["n"] })
    .execute();
  await upsert(table.merge([], "t.id = s.id"));
  expect(await rowsOf(table)).toEqual([
    { serial: 1, id: 1, n: 2, total: 3 },
    { serial: 2, id: 2, n: 2, total: 4 },
    { serial: 3, id: 3, n: 4, total: 7 },
  ]);
  await expect(upsert(table.merge(pairs([null, 1]), "t.id = s.id"))).rejects.toThrow(/positive/);
});

test.each([
  ["id = 1", "MATCHED THEN DELETE", "AMBIGUOUS_COLUMN", /t\.id or s\.id/],
  ["t.id = s.di", "MATCHED THEN DELETE", "COLUMN_NOT_FOUND", /Did you mean "s.id"/],
  ["t.id = s.id AND rand() < 0.5", "MATCHED THEN DELETE", "INVALID_MERGE", /deterministic/],
  ["true", "MATCHED THEN DELETE WHEN MATCHED THEN UPDATE SET *", "INVALID_MERGE", /never apply/],
  ["true", "NOT MATCHED THEN INSERT (id) VALUES (t.id)", "COLUMN_NOT_FOUND", /cannot read t\.id/],
  ["true", "NOT MATCHED BY SOURCE THEN UPDATE SET n = s.n", "COLUMN_NOT_FOUND", /cannot read s\.n/],
  ["true", "NOT MATCHED THEN INSERT (id, n) VALUES (1)", "SYNTAX_ERROR", /2 columns/],
  ["true", "NOT MATCHED THEN DELETE", "SYNTAX_ERROR", /INSERT/],
  ["true", "MATCHED THEN UPDATE SET * EXCEPT (m)", "COLUMN_NOT_FOUND", /except/],
])("ON %s WHEN %s is refused", async (on, clauses, code, message) => {
  const { table } = await smallTable(SCHEMA);
  const merge = table.merge(pairs([1, 1]), on).when(clauses);
  await expect(merge.execute()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
