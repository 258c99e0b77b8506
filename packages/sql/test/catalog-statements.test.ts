import { SqlSession } from "@delta-kernel/sql";
import { describe, expect, test } from "vitest";
import { freshSession } from "./fixture.js";

const CUSTOMER = `CREATE SCHEMA salesdb; USE salesdb;
  CREATE TABLE customer(cust_id INT, state VARCHAR(20), name STRING COMMENT 'Short name') USING parquet PARTITIONED BY (state);
  INSERT INTO customer PARTITION (state = 'AR') VALUES (100, 'Mike');`;

describe("names", () => {
  test("dropping deletes a managed table's data and keeps an external one's", async () => {
    const { run, rows, failure, files } = await freshSession();
    await run("CREATE TABLE m AS SELECT 1 AS a; CREATE TABLE e LOCATION 'e' AS SELECT 1 AS a; CREATE VIEW v AS FROM m");
    for (const sql of ["DROP VIEW m", "DROP TABLE v", "DROP EXTERNAL TABLE m"])
      expect((await failure(sql)).code).toBe("WRONG_OBJECT_TYPE");
    await run("DROP VIEW v; DROP TABLE m; DROP TABLE e; DROP TABLE IF EXISTS e");
    expect([await files("catalog/warehouse"), await rows("SHOW TABLES"), await rows("FROM delta.´e´")]).toEqual([
      [],
      [],
      [[1]],
    ]);
    expect((await failure("DROP TABLE e")).code).toBe("TABLE_OR_VIEW_NOT_FOUND");
  });

  test("schemas have a location, a comment and properties, and drop their tables only with CASCADE", async () => {
    const { run, rows, failure, files, put } = await freshSession();
    await put({ "lake/mine.txt": "kept" });
    await run(`CREATE SCHEMA s COMMENT 'first' LOCATION 'lake' WITH DBPROPERTIES (a = 1); CREATE DATABASE IF NOT EXISTS S;
      ALTER SCHEMA s SET DBPROPERTIES ('b' = 'c'); COMMENT ON SCHEMA s IS 'second'; USE s; CREATE TABLE t AS SELECT 1 AS a`);
    expect(await rows("DESCRIBE SCHEMA EXTENDED s")).toEqual([
      ["Catalog Name", "main"],
      ["Namespace Name", "s"],
      ["Comment", "second"],
      ["Location", expect.stringMatching(/\/lake\/$/)],
      ["Properties", "((a,1), (b,c))"],
    ]);
    expect((await files("lake")).length).toBeGreaterThan(2);
    for (const sql of ["DROP SCHEMA s", "DROP SCHEMA default CASCADE"])
      expect((await failure(sql)).code).toBe("OBJECT_IN_USE");
    await run("DROP SCHEMA s CASCADE; DROP SCHEMA IF EXISTS s");
    expect([await files("lake"), await rows("SHOW SCHEMAS")]).toEqual([["mine.txt"], [["default"]]]);
    expect((await failure("USE s")).code).toBe("OBJECT_NOT_FOUND");
  });

  test("catalogs give names a first part", async () => {
    const { run, rows, session, files } = await freshSession();
    await run(
      "CREATE CATALOG other; CREATE SCHEMA other.s; CREATE TABLE other.s.t AS SELECT 1 AS a; USE CATALOG other; USE s",
    );
    expect([
      session.currentSchema,
      await rows("SHOW CATALOGS"),
      await rows("SHOW SCHEMAS IN other LIKE 's*|x'"),
    ]).toEqual(["other.s", [["main"], ["other"]], [["s"]]]);
    await run("DROP CATALOG other CASCADE");
    expect([session.currentSchema, await files("catalog/warehouse")]).toEqual(["main.default", []]);
  });

  test("a view keeps the meaning of its names and paths, and a temporary one stays in its session", async () => {
    const { run, rows, failure, catalog } = await freshSession();
    await run(`CREATE SCHEMA s; USE s; CREATE TABLE t AS SELECT 1 AS a; CREATE TABLE delta.´p´ AS SELECT 10 AS b;
      CREATE VIEW v (total COMMENT 'sum') COMMENT 'adds' AS SELECT a + b FROM t, delta.´p´ -- the end
      ; CREATE TEMP VIEW t AS SELECT 5 AS a; CREATE TEMPORARY VIEW w AS FROM t; ALTER VIEW w RENAME TO x; ALTER VIEW x AS SELECT a + 1 FROM t`);
    expect(await rows("FROM v, t, x")).toEqual([[11, 5, 6]]);
    expect(await rows("SHOW VIEWS")).toEqual([
      ["s", "v", false],
      ["", "t", true],
      ["", "x", true],
    ]);
    expect(await rows("DESCRIBE v")).toEqual([["total", "int", "sum"]]);
    expect((await failure("CREATE VIEW bad AS FROM x")).code).toBe("TABLE_OR_VIEW_NOT_FOUND");
    expect((await failure("DELETE FROM v")).code).toBe("WRONG_OBJECT_TYPE");
    const other = await SqlSession.open({ catalog });
    expect(await (await other.execute("FROM s.v")).toArray()).toEqual([{ total: 11 }]);
    expect(await (await other.execute("SHOW TABLES IN s")).toArray()).toMatchObject([
      { tableName: "t" },
      { tableName: "v" },
    ]);
    await other.close();
  });

  test("of two sessions that create one table, one wins and the other leaves no data", async () => {
    const { session, catalog, files, rows } = await freshSession();
    const other = await SqlSession.open({ catalog });
    const outcomes = await Promise.allSettled(
      [session, other].map((each, n) => each.execute(`CREATE TABLE t AS SELECT ${n} AS n`)),
    );
    await other.close();
    const winner = outcomes.findIndex(({ status }) => status === "fulfilled");
    expect(outcomes[1 - winner]).toMatchObject({ reason: { code: "OBJECT_EXISTS" } });
    expect(await rows("FROM t")).toEqual([[winner]]);
    expect((await files("catalog/warehouse")).filter((name) => name.endsWith(".parquet"))).toHaveLength(1);
  });
});

describe("Parquet, CSV and JSON tables", () => {
  test.each(["PARQUET", "CSV", "CSV OPTIONS (header true, sep ';', compression 'gzip', nullValue 'NA')", "JSON"])(
    "USING %s gives back what was inserted",
    async (format) => {
      const { run, rows } = await freshSession();
      await run(`CREATE TABLE t (n BIGINT, s STRING, d DECIMAL(20,2), ts TIMESTAMP, f DOUBLE, p STRING) USING ${format} PARTITIONED BY (p);
      INSERT INTO t VALUES (9007199254740993, ' a,"b";\\nc', 1.50, TIMESTAMP '2024-01-31 10:00:00.000123', 0.1D, 'x/y=%é'), (1, '', NULL, NULL, NULL, NULL), (2, NULL, 0, NULL, NULL, 'z')`);
      const all = "SELECT n::VARCHAR, * EXCLUDE (n) FROM t ORDER BY n";
      expect(await rows(all)).toEqual([
        ["1", "", null, null, null, null],
        ["2", null, "0.00", null, null, "z"],
        ["9007199254740993", ' a,"b";\nc', "1.50", "2024-01-31T10:00:00.000123Z", 0.1, "x/y=%é"],
      ]);
      await run(
        "INSERT OVERWRITE t PARTITION (p = 'z') (n) SELECT n + 1 FROM t WHERE p = 'z'; TRUNCATE TABLE t PARTITION (p = 'x/y=%é')",
      );
      expect(await rows("SELECT n, p FROM t ORDER BY n")).toEqual([
        [1, null],
        [3, "z"],
      ]);
    },
  );

  test("a LOCATION without columns takes them from the files", async () => {
    const { run, rows, put, failure, files } = await freshSession();
    await put({
      "in/year=2023/a.csv": "id,name\n1,a\n",
      "in/year=2024/b.csv": "name,id\nb,2\n",
      "one.json": '{"a":{"b":1}}',
    });
    await run(
      "CREATE TABLE c USING CSV OPTIONS (header 'true') LOCATION 'in'; CREATE TABLE j USING JSON OPTIONS (path 'one.json'); INSERT INTO c VALUES (3, 'c', 2024)",
    );
    expect(await rows("SELECT id, name, year, a.b FROM c, j ORDER BY id")).toEqual([
      [1, "a", 2023, 1],
      [2, "b", 2024, 1],
      [3, "c", 2024, 1],
    ]);
    expect((await failure("INSERT INTO j SELECT NULL")).code).toBe("WRONG_OBJECT_TYPE");
    expect((await failure("INSERT OVERWRITE c SELECT 'x', 'y', 2025")).code).toBe("CAST_FAILED");
    expect(await files("in")).toHaveLength(3);
    expect((await failure("CREATE TABLE d USING CSV OPTIONS (haeder true) LOCATION 'in'")).remedy).toContain(
      '"header"',
    );
  });
});

describe("DESCRIBE and SHOW", () => {
  const columns = [
    ["cust_id", "int", null],
    ["name", "string", "Short name"],
    ["state", "string", null],
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
    ["state", "string", null],
  ];

  test("a table, a partition and a column", async () => {
    const { run, rows, failure } = await freshSession();
    await run(CUSTOMER);
    expect(await rows("DESCRIBE TABLE salesdb.customer")).toEqual(columns);
    const extended = await rows("DESC FORMATTED customer");
    expect(extended).toEqual(
      expect.arrayContaining([
        ["# Detailed Table Information", "", ""],
        ["Database", "salesdb", ""],
        ["Type", "MANAGED", ""],
        ["Provider", "parquet", ""],
      ]),
    );
    const partition = await rows("DESCRIBE TABLE EXTENDED customer PARTITION (state = 'AR')");
    expect(partition).toEqual(
      expect.arrayContaining([
        ["Partition Values", "[state=AR]", ""],
        ["Location", expect.stringMatching(/state=AR$/), ""],
      ]),
    );
    expect((await failure("DESCRIBE customer PARTITION (state = 'XX')")).code).toBe("PARTITION_NOT_FOUND");
    expect(await rows("DESCRIBE customer salesdb.customer.name")).toEqual([
      ["col_name", "name"],
      ["data_type", "string"],
      ["comment", "Short name"],
    ]);
    expect(await rows("DESCRIBE SELECT cust_id + 1.5 AS n FROM customer")).toEqual([["n", "decimal(12,1)", null]]);
    expect([await rows("SHOW PARTITIONS customer"), await rows("SHOW COLUMNS IN customer FROM salesdb")]).toEqual([
      [["state=AR"]],
      [["cust_id"], ["name"], ["state"]],
    ]);
  });

  test("AS JSON", async () => {
    const { run, rows } = await freshSession();
    const json = async (sql: string) => JSON.parse(String((await rows(sql))[0][0]));
    await run(
      `${CUSTOMER} CREATE TABLE n (m MAP<STRING, ARRAY<DECIMAL(5,2)>> NOT NULL, s STRUCT<t: TIMESTAMP COMMENT 'when', v: VARIANT>)`,
    );
    expect(await json("DESCRIBE EXTENDED customer PARTITION (state = 'AR') AS JSON")).toMatchObject({
      table_name: "customer",
      catalog_name: "main",
      schema_name: "salesdb",
      namespace: ["salesdb"],
      type: "MANAGED",
      provider: "parquet",
      columns: [
        { name: "cust_id", type: { name: "int" }, nullable: true },
        { name: "name", type: { name: "string" }, comment: "Short name", nullable: true },
        { name: "state", type: { name: "varchar", length: 20 }, nullable: true },
      ],
      partition_columns: ["state"],
      partition_values: { state: "AR" },
      created_time: expect.stringMatching(/^\d{4}-.*:\d\dZ$/),
    });
    expect(await json("DESCRIBE EXTENDED n m AS JSON")).toEqual({
      name: "m",
      nullable: false,
      type: {
        name: "map",
        key_type: { name: "string", collation: "UTF8_BINARY" },
        element_nullable: true,
        value_type: {
          name: "array",
          element_type: { name: "decimal", precision: 5, scale: 2 },
          element_nullable: true,
        },
      },
    });
    expect((await json("DESCRIBE EXTENDED n AS JSON")).columns[1].type.fields).toEqual([
      { name: "t", type: { name: "timestamp_ltz" }, nullable: true, comment: "when" },
      { name: "v", type: { name: "variant" }, nullable: true },
    ]);
  });

  test("a Delta table's history, detail, partitions and properties", async () => {
    const { run, rows, objects } = await freshSession();
    await run(`CREATE TABLE history (a INT, p INT) PARTITIONED BY (p) TBLPROPERTIES (k = 'v');
      SET spark.databricks.delta.commitInfo.userMetadata = the first load; INSERT INTO history VALUES (1, 10), (2, 9), (3, NULL)`);
    expect(await objects("DESCRIBE HISTORY history LIMIT 1")).toMatchObject([
      { version: 1n, operation: "WRITE", userMetadata: "the first load" },
    ]);
    expect(await objects("DESCRIBE DETAIL history")).toMatchObject([
      { format: "delta", numFiles: 3n, properties: new Map([["k", "v"]]) },
    ]);
    expect(await rows("DESCRIBE history")).toHaveLength(5);
    expect([await rows("SHOW PARTITIONS history"), await rows("SHOW PARTITIONS history PARTITION (p = 9)")]).toEqual([
      [[null], [9], [10]],
      [[9]],
    ]);
    expect(await rows("SHOW TBLPROPERTIES history ('k')")).toEqual([["k", "v"]]);
  });

  test.each([
    `CREATE TABLE t (´a b´ VARCHAR(3) NOT NULL COMMENT 'it\\'s', id BIGINT GENERATED BY DEFAULT AS IDENTITY, d INT GENERATED ALWAYS AS (length(´a b´)), CONSTRAINT c CHECK (d > 0))
       CLUSTER BY (´a b´) COMMENT 'c' TBLPROPERTIES (delta.enableRowTracking = true)`,
    "CREATE TABLE t (a INT, p DATE) USING CSV OPTIONS (sep '\\t') PARTITIONED BY (p) LOCATION 'there'",
    "CREATE VIEW t (n COMMENT 'one') AS SELECT '\\' AS x",
    `CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = JSON)
     CREATE EXTERNAL TABLE t ([a]]b] FLOAT, [y] AS CAST(filepath(1) AS INT), c DATETIME2) WITH (LOCATION = 'it''s/*', FILE_FORMAT = f, REJECT_VALUE = 2)`,
  ])("SHOW CREATE TABLE gives a statement that makes the same again: %s", async (create) => {
    const { run, rows } = await freshSession();
    const [[shown]] = await rows(`${create}; SHOW CREATE TABLE t`);
    await run(`DROP ${create.includes("VIEW") ? "VIEW" : "TABLE"} t; ${shown}`);
    expect(await rows("SHOW CREATE TABLE t")).toEqual([[shown]]);
    expect(shown).toMatch(/COMMENT 'it\\'s'.*CLUSTER BY \(`a b`\)|PARTITIONED BY \(p\)|COMMENT 'one'|\[y\] AS CAST/s);
  });
});
