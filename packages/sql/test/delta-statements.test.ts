import { rm } from "node:fs/promises";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { freshSession } from "./fixture.js";

const ITEMS = `CREATE TABLE t (id INT, name STRING, part STRING) PARTITIONED BY (part) LOCATION 't';
  INSERT INTO t VALUES (1, 'a', 'x'), (2, "b", 'x'), (3, 'c', 'y');`;
const ALL = "SELECT * FROM t ORDER BY ALL";

describe("CREATE TABLE", () => {
  test("with generated, identity and default columns, a constraint, clustering, a comment and properties", async () => {
    const { run, rows, failure, catalog } = await freshSession();
    await run(`CREATE TABLE t (id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 10 INCREMENT BY 5), n INT NOT NULL,
        twice INT GENERATED ALWAYS AS (n * 2), note STRING DEFAULT 'none', CONSTRAINT small CHECK (n < 9))
      USING DELTA CLUSTER BY (n) COMMENT 'things' TBLPROPERTIES ('owner' = 'me', 'delta.feature.allowColumnDefaults' = 'supported');
      INSERT INTO t (n) VALUES (1); INSERT INTO t VALUES (DEFAULT, 2, DEFAULT, 'set'), (DEFAULT, 3, 6, DEFAULT)`);
    expect(await rows(ALL)).toEqual([
      [10, 1, 2, "none"],
      [15, 2, 4, "set"],
      [20, 3, 6, "none"],
    ]);
    expect((await failure("INSERT INTO t (n) VALUES (9)")).problem).toContain("small");
    const table = await DeltaTable.forName("t", { catalog });
    expect(await table.describe()).toMatchObject({
      description: "things",
      clusteringColumns: [["n"]],
      properties: { owner: "me" },
    });
  });

  test("IF NOT EXISTS, OR REPLACE and AS SELECT", async () => {
    const { run, rows, failure } = await freshSession();
    await run("CREATE TABLE t AS SELECT 1 AS a; CREATE TABLE IF NOT EXISTS t AS SELECT error('not run')");
    expect((await failure("CREATE TABLE t (b INT)")).code).toBe("OBJECT_EXISTS");
    expect((await failure("REPLACE TABLE u (b INT)")).code).toBe("TABLE_OR_VIEW_NOT_FOUND");
    expect(
      await rows(`CREATE OR REPLACE TABLE t PARTITIONED BY (b) AS SELECT a + 1 AS a, 'x' AS b FROM t; ${ALL}`),
    ).toEqual([[2, "x"]]);
    expect(await rows("FROM t VERSION AS OF 0")).toEqual([[1]]);
  });

  test("a failure leaves neither a name nor a file", async () => {
    const { rows, failure, files } = await freshSession();
    expect(
      (
        await failure(
          "CREATE TABLE t AS SELECT (CASE WHEN i < 300000 THEN '1' ELSE 'x' END)::INT AS n FROM range(400000) r(i)",
        )
      ).code,
    ).toBe("CAST_FAILED");
    expect([await rows("SHOW TABLES"), await files("catalog")]).toEqual([[], []]);
  });

  test("a LOCATION registers what is there, and other files are never taken over", async () => {
    const { run, rows, failure, put } = await freshSession();
    await run(
      `${ITEMS} CREATE TABLE again LOCATION 't'; CREATE TABLE same (id INT, name STRING, part STRING) OPTIONS (path 't')`,
    );
    expect(await rows("SELECT count(*) FROM again JOIN same USING (id)")).toEqual([[3]]);
    expect((await failure("CREATE TABLE other (id BIGINT) LOCATION 't'")).code).toBe("SCHEMA_MISMATCH");
    expect((await failure("CREATE TABLE other LOCATION 't' AS SELECT 1 AS a")).code).toBe("TABLE_EXISTS");
    expect((await failure("CREATE TABLE other LOCATION 'nowhere'")).code).toBe("TABLE_NOT_FOUND");
    await put({ "papers/thesis.txt": "precious" });
    expect((await failure("CREATE TABLE other (id INT) LOCATION 'papers'")).code).toBe("LOCATION_NOT_EMPTY");
  });

  test("LIKE and CLONE", async () => {
    const { run, rows, objects, files } = await freshSession();
    await run(
      `${ITEMS} DELETE FROM t WHERE part = 'y'; CREATE TABLE empty LIKE t; CREATE TABLE shallow SHALLOW CLONE t VERSION AS OF 1 LOCATION 's'`,
    );
    expect(await objects("CREATE TABLE deep DEEP CLONE t TBLPROPERTIES (a = 'b')")).toMatchObject([
      { num_copied_files: 1n },
    ]);
    expect(
      await rows("SELECT (SELECT count(*) FROM empty), (SELECT count(*) FROM shallow), count(*) FROM deep"),
    ).toEqual([[0, 3, 2]]);
    expect(await objects("DESCRIBE DETAIL empty")).toMatchObject([{ partitionColumns: ["part"] }]);
    expect((await files("s")).filter((name) => name.endsWith(".parquet"))).toEqual([]);
  });
});

describe("INSERT", () => {
  test("by position, by a list and by name", async () => {
    const { run, objects, failure } = await freshSession();
    await run(`CREATE TABLE t (id BIGINT, s STRUCT<a: INT, b: DATE>, price DECIMAL(5,2));
      INSERT INTO t VALUES (1, struct(1, DATE '2024-01-31'), 1.005);
      INSERT INTO t SELECT 2, {'x': 2, 'y': NULL::DATE}, 2.5::DOUBLE;
      INSERT INTO t (price, ID) VALUES ('3', 1 + 2);
      INSERT INTO TABLE t BY NAME SELECT 4 AS price, NULL AS s, 4 AS id`);
    expect(await objects("FROM t ORDER BY id")).toEqual([
      { id: 1n, s: { a: 1, b: "2024-01-31" }, price: "1.01" },
      { id: 2n, s: { a: 2, b: null }, price: "2.50" },
      { id: 3n, s: null, price: "3.00" },
      { id: 4n, s: null, price: "4.00" },
    ]);
    for (const sql of [
      "INSERT INTO t VALUES (1)",
      "INSERT INTO t SELECT 1, NULL, 1, 1",
      "INSERT INTO t BY NAME SELECT 1 AS other",
    ])
      expect((await failure(sql)).code).toBe("SCHEMA_MISMATCH");
    expect((await failure("INSERT INTO t SELECT 5, 5, 5")).code).toBe("SCHEMA_MISMATCH");
    expect((await failure("INSERT INTO t (price) VALUES ('?')", [1])).code).toBe("INVALID_ARGUMENT");
    expect((await failure("INSERT INTO t (price) VALUES (1000)")).code).toBe("CAST_FAILED");
  });

  test("OVERWRITE of the table, a partition, the partitions written, or a condition", async () => {
    const { run, rows } = await freshSession();
    await run(ITEMS);
    expect(await rows(`INSERT OVERWRITE t PARTITION (part = 'x') VALUES (4, 'd'); ${ALL}`)).toEqual([
      [3, "c", "y"],
      [4, "d", "x"],
    ]);
    expect(await rows(`INSERT INTO t REPLACE WHERE id IN (3, 9) SELECT 3, 'e', 'z'; ${ALL}`)).toEqual([
      [3, "e", "z"],
      [4, "d", "x"],
    ]);
    await run(
      "SET spark.sql.sources.partitionOverwriteMode = dynamic; INSERT OVERWRITE TABLE t PARTITION (part) SELECT 5, 'f', 'z'",
    );
    expect(await rows(ALL)).toEqual([
      [4, "d", "x"],
      [5, "f", "z"],
    ]);
    expect(await rows(`RESET; INSERT OVERWRITE t SELECT id + 1, name, 'w' FROM t WHERE id = 5; ${ALL}`)).toEqual([
      [6, "f", "w"],
    ]);
  });

  test("new columns need the auto-merge setting", async () => {
    const { run, rows, failure } = await freshSession();
    await run("CREATE TABLE t AS SELECT 1 AS a");
    await failure("INSERT INTO t SELECT 2, 'x' AS b");
    await run(
      "SET spark.databricks.delta.schema.autoMerge.enabled = true; INSERT INTO t SELECT 2, 'x' AS b; INSERT INTO t (a, c) VALUES (3, 1.5)",
    );
    expect(await rows(ALL)).toEqual([
      [1, null, null],
      [2, "x", null],
      [3, null, "1.5"],
    ]);
    expect((await failure("SET spark.databricks.delta.schema.automerge.enable = true")).remedy).toContain(
      "autoMerge.enabled",
    );
  });
});

describe("row changes", () => {
  test("UPDATE, DELETE and TRUNCATE", async () => {
    const { run, rows } = await freshSession();
    await run(ITEMS);
    expect(await rows("UPDATE t AS o SET o.name = concat(name, '!'), id = o.id * 10 WHERE o.part = 'x'")).toEqual([
      [2],
    ]);
    expect(await rows("DELETE FROM t WHERE t.id = ?", [10])).toEqual([[1]]);
    expect(await rows(ALL)).toEqual([
      [3, "c", "y"],
      [20, "b!", "x"],
    ]);
    expect(await rows(`TRUNCATE TABLE t PARTITION (part = 'y'); ${ALL}`)).toEqual([[20, "b!", "x"]]);
    const { change } = await run("TRUNCATE TABLE delta.´t´");
    expect([change?.version, await rows(ALL)]).toEqual([5, []]);
  });

  test("MERGE from a table, a query, values or a file", async () => {
    const { run, rows, put } = await freshSession();
    await put({ "new.csv": "id,name,part,size\n7,g,z,big\n" });
    await run(`${ITEMS} CREATE TABLE changes AS SELECT 1 AS id, 'A' AS name, 'x' AS part`);
    expect(await rows("MERGE INTO t USING changes ON t.id = changes.id WHEN MATCHED THEN UPDATE SET *")).toEqual([
      [1, 1, 0, 0],
    ]);
    const clauses = `WHEN MATCHED AND CASE WHEN s.n = 2 THEN true END THEN DELETE WHEN NOT MATCHED THEN INSERT (id, name) VALUES (s.n, ?)
      WHEN NOT MATCHED BY SOURCE AND d.id = 3 THEN UPDATE SET name = 'alone'`;
    expect(
      await rows(
        `MERGE INTO t d USING (SELECT a.id + ? AS n FROM t a JOIN t b ON a.id = b.id WHERE a.id <> 2) s ON d.id = s.n ${clauses}`,
        [1, "it's"],
      ),
    ).toEqual([[3, 1, 1, 1]]);
    await run(
      "MERGE INTO t USING VALUES (4, 'D'), (9, 'I') AS v(id, name) ON t.id = v.id WHEN MATCHED THEN UPDATE SET name = v.name",
    );
    await run(
      "MERGE WITH SCHEMA EVOLUTION INTO t USING csv.´new.csv´ AS s ON t.id = s.id WHEN NOT MATCHED THEN INSERT *",
    );
    expect(await rows(ALL)).toEqual([
      [1, "A", "x", null],
      [3, "alone", "y", null],
      [4, "D", null, null],
      [7, "g", "z", "big"],
    ]);
  });

  test("ALTER TABLE and COMMENT ON", async () => {
    const { run, rows, objects } = await freshSession();
    await run(`${ITEMS} ALTER TABLE t SET TBLPROPERTIES ('delta.columnMapping.mode' = 'name'); ALTER TABLE t RENAME COLUMN name TO label;
      ALTER TABLE t ADD COLUMNS (size INT AFTER id); COMMENT ON TABLE t IS 'a; b'; ALTER TABLE t RENAME TO u`);
    expect(await objects("FROM u WHERE id = 1")).toEqual([{ id: 1, size: null, label: "a", part: "x" }]);
    expect(await objects("DESCRIBE DETAIL u")).toMatchObject([{ description: "a; b", name: "main.default.u" }]);
    expect(
      await rows("CREATE TABLE delta.´other´ AS SELECT 9 AS n; ALTER TABLE u SET LOCATION 'other'; FROM u"),
    ).toEqual([[9]]);
  });
});

describe("maintenance", () => {
  test("OPTIMIZE, RESTORE and VACUUM", async () => {
    const { run, rows, objects, failure, files } = await freshSession();
    await run(`${ITEMS} INSERT INTO t VALUES (4, 'd', 'x'), (5, 'e', 'y')`);
    expect(await objects("OPTIMIZE t WHERE part = 'x' ZORDER BY (id, name)")).toMatchObject([
      { metrics: { numFilesAdded: 1n, numFilesRemoved: 2n } },
    ]);
    expect(await objects("RESTORE TABLE t TO VERSION AS OF 1")).toMatchObject([{ num_of_files_after_restore: 2n }]);
    expect(await failure("VACUUM t RETAIN 0 HOURS")).toMatchObject({
      code: "RETENTION_TOO_SHORT",
      remedy: expect.stringContaining("retentionDurationCheck"),
    });
    await run("SET spark.databricks.delta.retentionDurationCheck.enabled = false");
    expect(await rows("VACUUM 't' RETAIN 0 HOURS DRY RUN")).toHaveLength(3);
    await run("VACUUM t RETAIN 0 HOURS");
    expect((await files("t")).filter((name) => name.startsWith("part="))).toHaveLength(2);
    expect(await rows("SELECT count(*) FROM t")).toEqual([[3]]);
  });

  test("REORG purges deleted rows, after which GENERATE can list the files", async () => {
    const { run, failure, files } = await freshSession();
    await run(
      `${ITEMS} ALTER TABLE t SET TBLPROPERTIES (delta.enableDeletionVectors = true); DELETE FROM t WHERE id = 1`,
    );
    await failure("GENERATE symlink_format_manifest FOR TABLE t");
    await run("REORG TABLE t WHERE part = 'x' APPLY (PURGE); GENERATE symlink_format_manifest FOR TABLE t");
    expect(await files("t/_symlink_format_manifest")).toEqual(["part=x/manifest", "part=y/manifest"]);
  });

  test("CONVERT TO DELTA, by name and by path", async () => {
    const { run, rows } = await freshSession();
    await run(`CREATE TABLE a USING PARQUET PARTITIONED BY (p) AS SELECT 1 AS id, '07' AS p; CREATE TABLE b USING PARQUET LOCATION 'b' PARTITIONED BY (p) AS FROM a;
      CONVERT TO DELTA a; UPDATE a SET id = 2; CONVERT TO DELTA parquet.´b´ NO STATISTICS PARTITIONED BY (p STRING)`);
    expect(await rows("FROM a UNION ALL FROM delta.´b´")).toEqual([
      [2, "07"],
      [1, "07"],
    ]);
  });

  test("each statement sees another writer's commits, and a table made anew at the same place", async () => {
    const { run, rows, directory } = await freshSession();
    await run(ITEMS);
    await (await DeltaTable.open(join(directory, "t"))).delete({ where: "id > 1" });
    expect(await rows("SELECT id FROM t")).toEqual([[1]]);
    await rm(join(directory, "t"), { recursive: true });
    await DeltaTable.write(join(directory, "t"), [{ other: "new" }]);
    expect(await rows("FROM t")).toEqual([["new"]]);
    expect(await rows("REFRESH TABLE t; FROM t")).toEqual([["new"]]);
  });
});
