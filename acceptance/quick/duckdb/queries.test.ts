import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { DeltaConnection } from "@delta-kernel/engine-duckdb";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import { DeltaTable } from "@delta-kernel/table";
import { InstrumentedFileSystem } from "@delta-kernel/testkit";
import { DuckDBInstance } from "@duckdb/node-api";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";

const SCHEMA =
  "id BIGINT, part INT, name STRING, day DATE, at TIMESTAMP, price DECIMAL(20,2), ratio FLOAT, box STRUCT<size: INT>";

/** Ten files of ten rows: file `n` has the ids from 10n, and every other column grows with the id. */
async function tenFiles(location: string, options = {}) {
  const rows = Array.from({ length: 100 }, (_, id) => ({
    id,
    part: Math.floor(id / 10),
    name: id === 55 ? null : `name ${String(id).padStart(2, "0")}`,
    day: new Date(Date.UTC(2024, 0, 1 + id)).toISOString().slice(0, 10),
    at: new Date(Date.UTC(2024, 0, 1, id)),
    price: `${id}.50`,
    ratio: id === 99 ? Number.NaN : id / 10,
    box: { size: id },
  }));
  return DeltaTable.write(location, rows, { schema: SCHEMA, partitionBy: ["part"], ...options });
}

let duck: DeltaConnection;
let t: DeltaTable;
beforeAll(async () => {
  duck = await DeltaConnection.open();
  t = await tenFiles(await temporaryDirectory());
});
afterAll(() => duck.close());

const rowsOf = async (sql: string, options = {}) => (await duck.query(sql, options)).toArray();
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

describe("filters skip files and keep every row", () => {
  test.each([
    ["id = 15", [15], 1],
    ["id > 90 + 7", [98, 99], 1],
    ["15 >= id AND id >= 14", [14, 15], 1],
    ["id < 1 OR id > 98", [0, 99], 2],
    ["id IN (1, 3, 5, 7, 9, 11, 13, 15) AND id > 10", [11, 13, 15], 1],
    ["id NOT IN (1, 3, 5, 7, 9, 11, 13, 15) AND id < 4", [0, 2], 1],
    ["id < 1.5 AND part < 0.5", [0, 1], 1],
    ["part = 3 AND id % 5 = 0", [30, 35], 1],
    ["part = 3 OR id % 50 = 1", [1, ...range(30, 40), 51], 10],
    ["NOT (part <> 3) AND id < 32", [30, 31], 1],
    ["name LIKE 'name 2%' AND id < 99", range(20, 30), 1],
    ["name IS NULL", [55], 1],
    ["name = 'NAME 07' COLLATE NOCASE", [7], 10],
    ["day = DATE '2024-01-31' - INTERVAL 1 DAY", [29], 1],
    ["\"at\" < '2024-01-01 03:00:00+01'", [0, 1], 1],
    ["price = 42.5", [42], 1],
    ["ratio = 0.1::FLOAT", [1], 2],
    ["ratio > 1e30::FLOAT", [99], 1],
    ["box.size = 77", [77], 1],
    ["false", [], 0],
  ])("%s", async (where, ids, mostFiles) => {
    const result = await duck.query(`SELECT id::INT AS id FROM t WHERE ${where} ORDER BY id`, { tables: { t } });
    expect((await result.toArray()).map(({ id }) => id)).toEqual(ids);
    expect(result.metrics.filesRead).toBeLessThanOrEqual(mostFiles);
  });

  test.each([
    ["through a subquery that renames", "FROM (SELECT id AS key FROM t) WHERE key = 5", 1n, 1],
    ["to both sides of a join", "FROM t a JOIN t b USING (id) WHERE a.id = 5", 1n, 1],
    ["as the union of two uses", "FROM t a, t b WHERE a.id = 5 AND b.id = 95", 1n, 2],
    ["not to the kept side of an outer join", "FROM t a LEFT JOIN t b ON a.id = b.id AND a.id = 5", 100n, 10],
    [
      "in a chain of outer joins",
      "FROM (SELECT a.name, b.box FROM t a LEFT JOIN t b ON a.id = b.id LEFT JOIN t c ON c.id = a.id WHERE a.id = 5 AND EXISTS (FROM t d WHERE d.id = a.id AND d.part = 0)) WHERE name IS NOT NULL AND box IS NOT NULL",
      1n,
      1,
    ],
    ["not below a limit", "FROM (FROM t ORDER BY id LIMIT 5) WHERE id > 50", 0n, 10],
    ["not below a window", "FROM (SELECT id, count(*) OVER () AS n FROM t) WHERE id = 5 AND n = 100", 1n, 10],
  ])("%s", async (_, from, count, files) => {
    const result = await duck.query(`SELECT count(*) AS n ${from}`, { tables: { t } });
    expect(await result.toArray()).toEqual([{ n: count }]);
    expect(result.metrics.filesRead).toBe(files);
  });

  test.each([
    ["SELECT count(*) FROM t", [100n], 0],
    ["SELECT count(*), max(part) FROM t WHERE part % 2 = 0 AND part IN (1, 2, 3, 4, 5, 6, 7)", [30n, 6], 0],
    ["SELECT count(name) FROM t", [99n], 10],
    ["SELECT count(*) FROM t WHERE list_any_value(list_transform([1], lambda x: x + id)) = 1", [1n], 10],
    ["SELECT count(id) FROM (FROM t LIMIT 15 OFFSET 6)", [15n], 3],
    ["SELECT count(id) FROM (FROM t WHERE id % 10 = 0 LIMIT 5)", [5n], 10],
    ["WITH few AS NOT MATERIALIZED (FROM t LIMIT 1) SELECT count(a.id + b.id) FROM few a, t b", [100n], 10],
  ])("counts and limits read only the files that they need: %s", async (sql, row, files) => {
    const result = await duck.query(sql, { tables: { t } });
    expect([(await result.toArray()).map(Object.values), result.metrics.filesRead]).toEqual([[row], files]);
  });

  test("with bound parameters, which stay values", async () => {
    const sql = 'SELECT id, ? AS echo FROM t WHERE day >= ? AND id < ? AND "at" > ?';
    const result = await duck.query(sql, { tables: { t }, parameters: ["'; --\0", "2024-01-12", 12n, new Date(0)] });
    expect(await result.toArray()).toEqual([{ id: 11n, echo: "'; --\0" }]);
    expect(result.metrics).toMatchObject({ filesRead: 1, filesSkipped: 9 });
    expect(await rowsOf("SELECT $a + 1 AS b", { parameters: { a: 1.5 } })).toEqual([{ b: 2.5 }]);
    await expect(rowsOf("SELECT $constructor", { parameters: {} })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });
});

describe("what the log says about a file is applied", () => {
  test("deleted rows are gone before any expression of the query sees them", async () => {
    const rows = range(0, 6).map((id) => ({ id, text: id === 4 ? "not a number" : String(id) }));
    const table = await DeltaTable.write(await temporaryDirectory(), rows, {
      maxRowsPerFile: 3,
      properties: { "delta.enableDeletionVectors": "true" },
    });
    expect((await table.delete({ where: "id IN (0, 4)" })).metrics.numDeletionVectorsAdded).toBe(2);
    const counts = "SELECT count(*) AS total, (SELECT count(id) FROM (FROM u LIMIT 3)) AS limited FROM t";
    expect(await rowsOf(counts, { tables: { t: table, u: table } })).toEqual([{ total: 4n, limited: 3n }]);
    const sql = "SELECT list(text ORDER BY text) AS kept FROM t WHERE text::INT > 1";
    expect(await rowsOf(sql, { tables: { t: table } })).toEqual([{ kept: ["2", "3", "5"] }]);
  });

  test("deletions and partition values are right in a large file, and among many small ones", async () => {
    const source = await duck.query("SELECT i AS id, least(i // 3, 70)::INT AS part FROM range(140000) r(i)");
    const table = await DeltaTable.write(await temporaryDirectory(), source, {
      partitionBy: ["part"],
      properties: { "delta.enableDeletionVectors": "true" },
    });
    const gone = [...range(0, 70).map((part) => 3 * part + (part % 3)), 210, ...range(1000, 70_000), 139_999];
    await table.delete({ where: `id IN (${gone.slice(0, 71).join(", ")}, 139999) OR id BETWEEN 1000 AND 69999` });
    const sql =
      "SELECT list(i::INT ORDER BY i) AS ids FROM range(140000) r(i) ANTI JOIN t ON id = i AND part = least(i // 3, 70)";
    expect(await rowsOf(sql, { tables: { t: table } })).toEqual([{ ids: gone }]);
    await table.delete({ where: "id = 1" });
    expect(await rowsOf("SELECT min(id) AS id FROM t", { tables: { t: table } })).toEqual([{ id: 2n }]);
  });

  test("renamed, re-added and widened columns, and names that DuckDB gives a meaning", async () => {
    const schema =
      'file_row_number INT, `it\'s "x"` STRUCT<a: INT, b: ARRAY<STRUCT<c: FLOAT>>>, gone INT, file_index STRING';
    const properties = { "delta.columnMapping.mode": "id", "delta.enableTypeWidening": "true" };
    const row = { file_row_number: 7, 'it\'s "x"': { a: 1, b: [{ c: 0.5 }, null] }, gone: 1, file_index: "a'*[1]" };
    const table = await DeltaTable.write(join(await temporaryDirectory(), "o'd[d]*"), [row], {
      schema,
      properties,
      partitionBy: ["file_index"],
    });
    for (const change of [
      'RENAME COLUMN `it\'s "x"` TO s',
      "RENAME COLUMN s.a TO z",
      "ALTER COLUMN s.z TYPE BIGINT",
      "DROP COLUMN gone",
      "ADD COLUMN gone INT",
    ]) {
      await table.alter(change);
    }
    expect(await rowsOf("FROM t", { tables: { t: table } })).toEqual([
      { file_row_number: 7, s: { z: 1n, b: [{ c: 0.5 }, null] }, file_index: "a'*[1]", gone: null },
    ]);
  });

  test("a file that has gone since an earlier query is an error", async () => {
    const directory = await temporaryDirectory();
    const tables = { t: await tenFiles(directory) };
    expect(await rowsOf("SELECT max(id) AS id FROM t", { tables })).toEqual([{ id: 99n }]);
    await rm(join(directory, "part=4"), { recursive: true });
    await expect(rowsOf("SELECT max(id) FROM t", { tables })).rejects.toMatchObject({ code: "FILE_NOT_FOUND" });
  });
});

describe("results", () => {
  test("are Arrow, with DuckDB's own types as the nearest Delta ones", async () => {
    const sql = `SELECT sum(1) AS total, 1 AS a, 2 AS A, 255::UTINYINT AS u, TIME '10:00' AS time, [1, 2]::INT[2] AS pair, row(1, 'x') AS r,
      map {'k': [INTERVAL 1 DAY]} AS m, -1.5::DECIMAL(3,1) AS d, {'v': [1]}::VARIANT AS v, 'a string of some length' AS s`;
    expect(await rowsOf(sql)).toEqual([
      {
        total: 1n,
        a: 1,
        A_1: 2,
        u: 255,
        time: "10:00:00",
        pair: [1, 2],
        r: { col1: 1, col2: "x" },
        m: new Map([["k", ["1 day"]]]),
        d: "-1.5",
        v: { v: [1] },
        s: "a string of some length",
      },
    ]);
    const arrow = await (await duck.query("FROM range(100000) r(i)")).toArrow();
    expect([arrow.numRows, arrow.getChild("i")?.get(99_999)]).toEqual([100_000, 99_999n]);
    expect((await (await duck.query("SELECT 1 AS x WHERE false")).toArrow()).schema.names).toEqual(["x"]);
  });

  test("an integer that needs more than 64 bits is refused", async () => {
    await expect(rowsOf("SELECT 9223372036854775808")).rejects.toMatchObject({ code: "ARITHMETIC_OVERFLOW" });
  });

  test("a failure after the first rows is not taken for the end", async () => {
    const sql = "SELECT CAST(CASE WHEN i = 900000 THEN 'late' ELSE '1' END AS BIGINT) + i FROM range(1000000) r(i)";
    await expect((await duck.query(sql)).toArrow()).rejects.toMatchObject({
      code: "CAST_FAILED",
      problem: expect.stringContaining("late"),
    });
  });

  test("a second query leaves the first one's rows whole", async () => {
    const results = await Promise.all([duck.query("FROM range(300000)"), duck.query("FROM range(200000)")]);
    const tables = await Promise.all(results.map((result) => result.toArrow()));
    expect(tables.map((table) => table.numRows)).toEqual([300_000, 200_000]);
  });

  test("a signal stops a query, and the connection goes on working", async () => {
    const signal = AbortSignal.timeout(30);
    await expect(rowsOf("SELECT sum(hash(i)) FROM range(1000000000000) r(i)", { signal })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    expect(await rowsOf("SELECT 1 AS x")).toEqual([{ x: 1 }]);
  });
});

test("a table is attached to the caller's own connection, whatever its time zone", async () => {
  const connection = await (
    await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" })
  ).connect();
  await connection.run("CREATE TABLE wanted AS SELECT 30 AS id");
  const own = await DeltaConnection.open({ connection });
  await own.attach("Events", t);
  const reader = await connection.runAndReadAll('SELECT epoch("at")::BIGINT FROM events JOIN wanted USING (id)');
  expect(reader.getRowsJS()).toEqual([[BigInt(Date.UTC(2024, 0, 1, 30) / 1000)]]);
  const result = await own.query("SELECT id FROM events JOIN wanted USING (id) WHERE part = 3;");
  expect([await result.toArray(), result.metrics.filesRead]).toEqual([[{ id: 30n }], 1]);
  await own.close();
  await expect(connection.run("FROM events")).rejects.toThrow(/does not exist/);
});

test("remote files are fetched once, within the cache's limit", async () => {
  const fileSystem = new InstrumentedFileSystem(new MemoryFileSystem());
  const table = await tenFiles("memory://bucket/t", { storage: { fileSystem } });
  const largest = Math.max(...(await collect(table.scan().files())).map(({ size }) => size));
  const directory = await temporaryDirectory();
  const small = await DeltaConnection.open({ cache: { directory, maxBytes: 2 * largest } });
  onTestFinished(() => small.close());
  const fetches = async (where: string) => {
    fileSystem.reset();
    const rows = await (
      await small.query(`SELECT min(id) AS id FROM t WHERE ${where}`, { tables: { t: table } })
    ).toArray();
    return [rows[0].id, fileSystem.requests.filter(({ url }) => url.endsWith(".parquet")).length];
  };
  expect(await fetches("part IN (1, 2)")).toEqual([10n, 2]);
  expect(await fetches("part = 1")).toEqual([10n, 0]);
  expect(await fetches("part = 3")).toEqual([30n, 1]);
  expect(await fetches("part = 1")).toEqual([10n, 0]);
  await expect(fetches("true")).rejects.toMatchObject({
    code: "CACHE_TOO_SMALL",
    remedy: expect.stringContaining("cache.maxBytes"),
  });
  expect(await fetches("part = 2")).toEqual([20n, 1]);
  expect(await readdir(directory, { recursive: true })).toHaveLength(3);
  await small.close();
  expect(await readdir(directory)).toEqual([]);
});
