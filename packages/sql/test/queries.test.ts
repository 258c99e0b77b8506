import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { freshSession } from "./fixture.js";

const ORDERS = `CREATE SCHEMA sales; CREATE TABLE sales.orders (id INT, city STRING) PARTITIONED BY (city)
  TBLPROPERTIES (delta.enableChangeDataFeed = true, delta.enableInCommitTimestamps = true);
  INSERT INTO sales.orders VALUES (1, 'Oslo'), (2, 'Rome'); USE sales;`;

describe("table references", () => {
  test("are found wherever DuckDB's grammar has them, and nowhere else", async () => {
    const { run, rows } = await freshSession();
    await run(ORDERS);
    const cases: [string, unknown[][]][] = [
      ["SELECT sum(orders.id) FROM orders", [[3]]],
      ["SELECT main.sales.orders.id, sales.orders.city FROM main.sales.orders WHERE id = 1", [[1, "Oslo"]]],
      ['SELECT count(*) FROM "ORDERS" a, ´sales´.´orders´ AS b JOIN orders c ON [b.id, 1] = [c.id, 1], orders', [[8]]],
      ["SELECT count(*) FROM (orders a LEFT JOIN (SELECT id FROM orders) b USING (id))", [[2]]],
      ["SELECT (SELECT max(id) FROM orders) WHERE 1 IN (FROM orders SELECT id)", [[2]]],
      ["WITH orders AS (SELECT id * 10 AS id FROM orders) SELECT sum(id) FROM orders", [[30]]],
      ["SELECT (WITH orders AS (SELECT 7 AS id) SELECT id FROM orders), max(id) FROM orders", [[7, 2]]],
      [
        "WITH RECURSIVE orders(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM orders WHERE n < 4) SELECT sum(n) FROM orders",
        [[10]],
      ],
      [
        "SELECT 'FROM orders', $x$; orders$x$, E'\\' FROM orders', '\\' /* FROM /* orders */ ; */ -- ; FROM orders",
        [["FROM orders", "; orders", "' FROM orders", "\\"]],
      ],
      [
        "SELECT extract(year FROM orders), orders IS DISTINCT FROM orders FROM (SELECT DATE '2024-01-01' AS orders)",
        [[2024, false]],
      ],
      ["SELECT 1 AS a, orders FROM (SELECT 5 AS orders) GROUP BY a, orders ORDER BY a, orders", [[1, 5]]],
      ["SELECT max(o.id) FROM o: orders", [[2]]],
      ["FROM (TABLE orders UNION ALL TABLE orders) SELECT count(*)", [[4]]],
      ["PIVOT orders ON city USING max(id)", [[1, 2]]],
      ["SELECT column_name FROM (SUMMARIZE orders)", [["id"], ["city"]]],
      ["SELECT [id], [id][1], [1, 2] FROM orders, LATERAL (SELECT id AS n) WHERE n = 2", [[[2], 2, [1, 2]]]],
    ];
    for (const [sql, expected] of cases) expect(await rows(sql), sql).toEqual(expected);
  });

  test("a filter reaches the files through a view, and parameters are bound", async () => {
    const { run, rows } = await freshSession();
    await run(`${ORDERS} CREATE VIEW v (key, place) AS SELECT * FROM orders`);
    const result = await run("SELECT key FROM v WHERE place = ? AND key < ?", ["Rome", 5]);
    expect([await result.toArray(), result.metrics]).toMatchObject([[{ key: 2 }], { filesRead: 1, filesSkipped: 1 }]);
    expect(await rows("SELECT $b, $a, $b FROM orders VERSION AS OF $v LIMIT 1", { a: "'", b: 2, v: 1 })).toEqual([
      [2, "'", 2],
    ]);
  });

  test("a CHAR column compares as it is stored, whichever files a filter could skip", async () => {
    const { rows } = await freshSession();
    expect(await rows("CREATE TABLE t (c CHAR(3)); INSERT INTO t VALUES ('x  '); FROM t WHERE c > 'x'")).toEqual([
      ["x  "],
    ]);
  });

  test("time travel and the change feed", async () => {
    const { run, rows, objects, failure } = await freshSession();
    await run(`${ORDERS} DELETE FROM orders WHERE id = 1`);
    const [, { timestamp }] = await objects("DESCRIBE HISTORY orders");
    expect(
      await rows(
        `SELECT (SELECT count(*) FROM orders VERSION AS OF 0), (SELECT count(*) FROM orders TIMESTAMP AS OF '${timestamp}' o), count(*) FROM orders`,
      ),
    ).toEqual([[0, 2, 1]]);
    expect(
      await rows("SELECT id, _change_type, _commit_version FROM table_changes('sales.orders', 1) ORDER BY 3, 1"),
    ).toEqual([
      [1, "insert", 1],
      [2, "insert", 1],
      [1, "delete", 2],
    ]);
    expect(await rows("SELECT count(*) FROM table_changes('orders', ?, 1) c", [timestamp])).toEqual([[2]]);
    expect((await failure("FROM orders VERSION AS OF 9")).code).toBe("VERSION_NOT_FOUND");
  });

  test("a misspelt table gets the nearest name", async () => {
    const { run, failure } = await freshSession();
    await run(ORDERS);
    for (const name of ["ordres", "sales.ordres", "main.sales.ordres"]) {
      expect(await failure(`SELECT * FROM ${name}`)).toMatchObject({
        code: "TABLE_OR_VIEW_NOT_FOUND",
        remedy: expect.stringContaining('"orders"'),
      });
    }
    for (const name of ["sale.orders", "other.sales.orders"])
      expect((await failure(`FROM ${name}`)).code).toBe("TABLE_OR_VIEW_NOT_FOUND");
    expect((await failure("SELECT idd FROM orders")).code).toBe("COLUMN_NOT_FOUND");
  });

  test("quotes and backticks in names, paths and values stay text", async () => {
    const { run, rows, objects } = await freshSession();
    await run(
      `CREATE TABLE ´a´´b"; --´ (´__proto__´ STRING, ´c'"´´´ STRING) LOCATION 'it\\'s "a" ´path´ #1 100%';
      INSERT INTO ´a´´b"; --´ VALUES ('x\\'); DROP TABLE t; --', ?)`,
      ["\\'; --"],
    );
    const row = ["x'); DROP TABLE t; --", "\\'; --"];
    expect(await rows(`SELECT "__proto__", ´c'"´´´ FROM "a´b""; --"`)).toEqual([row]);
    await run(`UPDATE delta.´it's "a" ´´path´´ #1 100%´ SET ´c'"´´´ = ? WHERE ´c'"´´´ = ?`, ["?", row[1]]);
    expect(Object.entries((await objects(`FROM ´a´´b"; --´`))[0])).toEqual([
      ["__proto__", row[0]],
      ["c'\"`", "?"],
    ]);
  });
});

describe("files by path", () => {
  test("CSV, JSON and Parquet are joined with a table", async () => {
    const { run, rows, put } = await freshSession();
    await put({
      "people.csv": "\uFEFFid;zip;height\r\n1;0150;1,80\r\n2;00184;1,65\r\n",
      "tags.json.gz": gzipSync('{"id":1,"tags":["a"]}\n{"id":2,"tags":[]}\n'),
    });
    await run(
      `${ORDERS} CREATE TABLE p USING PARQUET LOCATION 'p' PARTITIONED BY (id) AS SELECT id, id * 2 AS twice FROM orders`,
    );
    const sql = `SELECT city, zip, height::DOUBLE, tags, twice FROM orders JOIN csv.´people.csv´ USING (id)
      JOIN json.´tags.json.gz´ USING (id) JOIN parquet.´p´ USING (id) WHERE id = 1`;
    const result = await run(sql);
    expect(Object.values((await result.toArray())[0])).toEqual(["Oslo", "0150", 1.8, ["a"], 2]);
    expect(result.metrics.filesSkipped).toBe(2);
    expect(await rows("SELECT _c0 FROM csv.´people.csv´ WITH (header false, inferSchema false)")).toEqual([
      ["id"],
      ["1"],
      ["2"],
    ]);
  });

  test("a temporary view USING a format reads files with options", async () => {
    const { rows, put } = await freshSession();
    await put({ "a.csv": "day\n03/04/2024\n" });
    expect(
      await rows("CREATE TEMPORARY VIEW v USING csv OPTIONS (path 'a.csv', dateFormat 'dd/MM/yyyy'); FROM v"),
    ).toEqual([["2024-04-03"]]);
  });

  test("text and binary files, with wildcards and without hidden files", async () => {
    const { rows, put } = await freshSession();
    await put({
      "logs/a[1].txt": "one\r\n\r\nthree\n",
      "logs/b.txt": "four",
      "logs/_SUCCESS": "x",
      "logs/deep/c.txt": "five",
    });
    expect(await rows("FROM text.´logs´")).toEqual([["one"], [""], ["three"], ["four"]]);
    expect(await rows("FROM text.´logs/**/c.*´")).toEqual([["five"]]);
    expect(
      await rows("SELECT path LIKE 'file:%/a[1].txt', length, octet_length(content) FROM binaryFile.´logs/a[1].*´"),
    ).toEqual([[true, 13, 13]]);
  });

  test("what would give wrong rows, or is not supported, is refused by name", async () => {
    const { run, failure, put } = await freshSession();
    await put({ "dates.csv": "day\n03/04/2024\n" });
    await run("CREATE TABLE delta.´t´ AS SELECT 1 AS id");
    expect((await failure("FROM parquet.´t´")).problem).toContain("holds a Delta table");
    expect((await failure("CREATE TABLE e (id INT, s STRUCT<>); FROM e")).code).toBe("UNSUPPORTED_TYPE");
    expect((await failure("FROM csv.´none´")).code).toBe("FILE_NOT_FOUND");
    expect(await failure("FROM csv.´dates.csv´")).toMatchObject({
      code: "AMBIGUOUS_INPUT",
      remedy: expect.stringContaining("the option dateFormat"),
    });
    for (const [sql, name] of [
      ["FROM orc.´x´", "ORC"],
      ["FROM iceberg.´x´", "Iceberg"],
      ["CREATE TABLE j USING org.apache.spark.sql.jdbc", "JDBC"],
      ["CREATE TABLE r (a INT) STORED AS RCFILE", "RCFile"],
    ]) {
      expect(await failure(sql)).toMatchObject({
        code: "UNSUPPORTED_STATEMENT",
        problem: expect.stringContaining(name),
      });
    }
  });
});

describe("scripts", () => {
  test.each([
    ["SELECT 1;\nSELEC 1", 2, 1],
    ["SELECT '😀é', ´a´ FROM delta.´t´ VERSION AS OF 0\n  WHERE a = = 1", 2, 13],
    ["SELECT '😀é' FROM t WHERE AND", 1, 27],
    ["SELECT (1, 2", 1, 8],
    ["WITH x AS (SELECT 1) INSERT INTO t FROM x", 1, 22],
    ["SELECT 'never", 1, 8],
    ["CREATE TABLE u (a INT,\n b STRNG)", 2, 4],
    ["DELETE FROM t WHERE a >", 1, 24],
    ["USE default; ALTER TABLE t\nADD COLUMN b INT FIRTS", 2, 18],
    ["MERGE INTO t USING t s ON t.a = s.a\nWHEN MATCHED THEN DELEET", 2, 19],
    ["CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYP = JSON)", 1, 37],
  ])("a syntax error points at its position: %s", async (script, line, column) => {
    const { run, failure } = await freshSession();
    await run("CREATE TABLE t (a INT) LOCATION 't'");
    expect(await failure(script)).toMatchObject({ code: "SYNTAX_ERROR", details: { line, column } });
  });

  test("a malformed statement keeps those before it from running, and a failing one stops those after it", async () => {
    const { failure, rows } = await freshSession();
    await failure("CREATE SCHEMA a; CREATE SCHEMA");
    await failure(
      "CREATE SCHEMA b; SELECT (CASE WHEN i < 500000 THEN '1' ELSE 'x' END)::INT FROM range(600000) r(i); CREATE SCHEMA c",
    );
    expect(await rows("SHOW SCHEMAS")).toEqual([["b"], ["default"]]);
  });

  test("DuckDB's own settings, macros and plans pass through", async () => {
    const { rows, run, failure, directory } = await freshSession();
    expect(await rows("SET VARIABLE n = 4; CREATE MACRO twice(x) AS 2 * x; SELECT twice(getvariable('n'))")).toEqual([
      [8],
    ]);
    await run("CREATE TABLE t AS SELECT 1 AS a");
    expect((await rows("EXPLAIN SELECT a FROM t"))[0][1]).toMatch(/PARQUET/);
    expect(await rows(`COPY (SELECT a FROM t) TO '${directory}/out.csv'; FROM '${directory}/out.csv'`)).toEqual([[1]]);
    expect((await failure("BEGIN")).code).toBe("UNSUPPORTED_STATEMENT");
  });

  test("nesting and views past the limits are refused", async () => {
    const { run, failure } = await freshSession();
    expect((await failure(`SELECT ${"(".repeat(100_000)}1`)).code).toBe("LIMIT_EXCEEDED");
    await run("CREATE VIEW a AS SELECT 1 AS x; CREATE VIEW b AS FROM a");
    expect((await failure("CREATE OR REPLACE VIEW a AS FROM b")).problem).toContain("reads itself");
  });
});
