import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { SqlSession } from "@delta-kernel/sql";
import { afterAll, beforeAll, expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { type CanonicalRow, canonicalRows, sorted, spark } from "../../support/peers/index.js";

/** A statement, with the columns of its result that must agree; all of them by default. `$` stands for the schema. */
type Step = string | readonly [sql: string, columns: readonly string[]];

const schema = `s_${randomUUID().replaceAll("-", "")}`;
const directory = temporaryDirectory();
const session = await SqlSession.open({ catalog: join(directory, "catalog") });
const ours = async (sql: string) => canonicalRows(await (await session.execute(sql)).toArrow());

beforeAll(async () => {
  const create = (side: string) => `CREATE SCHEMA ${schema} COMMENT 'compared' LOCATION '${join(directory, side)}'`;
  await Promise.all([session.execute(create("ours")), spark().run(create("spark"))]);
});
afterAll(async () => {
  await session.close();
  await spark().run(`DROP SCHEMA ${schema} CASCADE`);
});

/** Runs the same text in both, and compares each statement's result. */
async function compare(steps: readonly Step[], settings: Record<string, string> = {}): Promise<void> {
  await session.execute(
    ["RESET", ...Object.entries(settings).map(([key, value]) => `SET ${key} = ${value}`)].join(";"),
  );
  for (const step of steps) {
    const [text, columns] = typeof step === "string" ? [step] : step;
    const sql = text.replaceAll("$", schema);
    if (columns?.length === 0) {
      await Promise.all([ours(sql), spark().run(sql, settings)]);
      continue;
    }
    const comparable = (rows: CanonicalRow[]) =>
      sorted(columns ? rows.map((row) => columns.map((name) => row[name])) : rows);
    const [actual, expected] = await Promise.all([ours(sql), spark().rows(sql, settings)]);
    expect(comparable(actual), sql).toEqual(comparable(expected));
  }
}

/** Spark gives no rows for these, or rows about files, which each writer lays out in its own way. */
const unchecked = (sql: string): Step => [sql, []];

test("row changes give Spark's counts, rows, change feed and history", () =>
  compare([
    `CREATE TABLE $.t (id INT NOT NULL COMMENT 'key', name VARCHAR(9), price DECIMAL(5,2), box STRUCT<a: INT, b: DATE>, part STRING)
     USING DELTA PARTITIONED BY (part) COMMENT 'items' TBLPROPERTIES ('delta.enableChangeDataFeed' = 'true', 'k' = 'v')`,
    unchecked(
      `INSERT INTO $.t VALUES (1, 'it\\'s', 1.005, struct(1, DATE '2024-01-31'), 'x'), (2, "b", 2, NULL, 'x'), (3, NULL, NULL, NULL, NULL), (4, 'd', -0.5, NULL, 'y/z')`,
    ),
    "UPDATE $.t AS o SET o.price = price * 2, box.a = id WHERE name <> 'd'",
    "DELETE FROM $.t WHERE price < 0",
    `MERGE INTO $.t USING (SELECT id + 1 AS id, upper(name) AS name FROM $.t WHERE id < 3 UNION ALL SELECT 9, 'new') s ON t.id = s.id
     WHEN MATCHED AND t.part IS NULL THEN DELETE WHEN MATCHED THEN UPDATE SET name = s.name
     WHEN NOT MATCHED THEN INSERT (id, name, part) VALUES (s.id, s.name, 'y') WHEN NOT MATCHED BY SOURCE THEN UPDATE SET part = 'y'`,
    unchecked("INSERT OVERWRITE $.t PARTITION (part = 'x') (id, name) SELECT id * 10, name FROM $.t WHERE part = 'x'"),
    "SELECT * FROM $.t",
    "SELECT * FROM $.t VERSION AS OF 2",
    [
      "SELECT * FROM table_changes('$.t', 2, 5)",
      ["id", "name", "price", "box", "part", "_change_type", "_commit_version"],
    ],
    ["DESCRIBE HISTORY $.t", ["version", "operation", "readVersion"]],
    ["DESCRIBE DETAIL $.t", ["format", "description", "partitionColumns", "clusteringColumns", "properties"]],
    "DESCRIBE TABLE $.t",
    "DESCRIBE $.t id",
    "SHOW COLUMNS IN $.t",
    "SHOW PARTITIONS $.t",
    "SHOW TBLPROPERTIES $.t ('k')",
    ["RESTORE TABLE $.t TO VERSION AS OF 1", ["num_of_files_after_restore"]],
    "SELECT * FROM $.t",
  ]));

test("schema changes, dynamic overwrites, clones and maintenance leave Spark's rows", () =>
  compare(
    [
      unchecked(
        "CREATE TABLE $.u USING DELTA PARTITIONED BY (p) AS SELECT * FROM VALUES (1, 'a'), (2, 'b') AS v(n, p)",
      ),
      unchecked("INSERT INTO $.u BY NAME SELECT 'a' AS p, 3 AS n, 1.5 AS added"),
      unchecked("INSERT OVERWRITE $.u PARTITION (p) SELECT 4, 'b', NULL"),
      "ALTER TABLE $.u ADD COLUMNS (note STRING COMMENT 'late' FIRST)",
      unchecked("OPTIMIZE $.u WHERE p = 'a' ZORDER BY (n)"),
      ["CREATE TABLE $.copy SHALLOW CLONE $.u", ["source_num_of_files", "num_copied_files"]],
      unchecked("INSERT INTO $.copy REPLACE WHERE p = 'b' VALUES ('replaced', 5, 'b', 0)"),
      "SELECT * FROM $.u UNION ALL SELECT * FROM $.copy",
      "DESCRIBE $.copy",
      ["DESCRIBE DETAIL $.u", ["numFiles", "minReaderVersion", "minWriterVersion", "tableFeatures"]],
      "SHOW TBLPROPERTIES $.u",
    ],
    {
      "spark.databricks.delta.schema.autoMerge.enabled": "true",
      "spark.sql.sources.partitionOverwriteMode": "dynamic",
    },
  ));

test("names, views and Parquet tables are listed as in Spark", () =>
  compare([
    "CREATE TABLE $.files (id INT, state STRING, name STRING COMMENT 'Short name') USING PARQUET PARTITIONED BY (state)",
    "INSERT INTO $.files PARTITION (state = 'A:R') VALUES (100, 'Mike')",
    "CREATE VIEW $.few (n COMMENT 'the id') AS SELECT id FROM $.files",
    "DESCRIBE $.files",
    "DESCRIBE $.few",
    "SHOW PARTITIONS $.files",
    "SHOW TABLES IN $ LIKE 'f*'",
    "SHOW VIEWS IN $",
    "SHOW SCHEMAS LIKE '$'",
    "CONVERT TO DELTA $.files",
    "SELECT * FROM $.files",
    "DROP VIEW $.few",
    "ALTER TABLE $.files RENAME TO $.renamed",
    "SHOW TABLES IN $ LIKE 'f*|ren*'",
  ]));

test("what Spark refuses is refused", async () => {
  await compare([`CREATE TABLE $.strict (id TINYINT NOT NULL, code VARCHAR(2)) USING DELTA`]);
  const statements = [
    "INSERT INTO $.strict VALUES (300, 'a')",
    "INSERT INTO $.strict VALUES (1, 'a', 2)",
    "INSERT INTO $.strict VALUES (1, 'abc')",
    "UPDATE $.strict SET nope = 1",
    "VACUUM $.strict RETAIN 0 HOURS",
    "CREATE TABLE $.strict (a INT) USING DELTA",
    "DROP SCHEMA $",
  ];
  for (const sql of statements.map((statement) => statement.replaceAll("$", schema))) {
    await expect(spark().run(sql), sql).rejects.toThrow();
    await expect(session.execute(sql), sql).rejects.toMatchObject({ name: "DeltaError" });
  }
});
