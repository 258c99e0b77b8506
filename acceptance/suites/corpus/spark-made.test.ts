// Kinds of table that the public ones lack. Spark makes each, and then both of us read it.
import { join } from "node:path";
import { DeltaTable, type RowStream } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { freshTable, temporaryDirectory } from "../../support/backend.js";
import { canonicalRows, sorted, spark, sparkTable } from "../../support/peers/index.js";

const { engine } = (await freshTable()).options;

/** Runs statements in which `$t` is a new table, and `$other` a second. */
async function made(...statements: string[]) {
  const directory = temporaryDirectory();
  const [path, other] = [join(directory, "a table"), join(directory, "other")];
  const spell = (sql: string) => sql.replaceAll("$t", sparkTable(path)).replaceAll("$other", sparkTable(other));
  await spark().run(statements.map(spell));
  return {
    path,
    table: await DeltaTable.open(path, { engine }),
    async expectSame(ours: RowStream, query: string) {
      const theirs = await spark().rows(spell(query));
      expect(theirs.length).toBeGreaterThan(0);
      expect(sorted(canonicalRows(await ours.toArrow())), query).toEqual(sorted(theirs));
    },
  };
}

test("row ids, commit versions and the feed survive deletion vectors, a rewrite and a restore, under mapping by id", async () => {
  const { table, expectSame } = await made(
    `CREATE TABLE $t (id BIGINT, p BIGINT, \`a b\` STRING) USING delta PARTITIONED BY (p) TBLPROPERTIES (delta.enableRowTracking = true,
       delta.columnMapping.mode = 'id', delta.enableDeletionVectors = true, delta.enableChangeDataFeed = true)`,
    "INSERT INTO $t SELECT id, id % 2, 'x' FROM range(0, 12, 1, 1)",
    "UPDATE $t SET `a b` = 'y' WHERE id IN (3, 4)",
    "DELETE FROM $t WHERE id IN (5, 6)",
    "RESTORE TABLE $t TO VERSION AS OF 2",
    "OPTIMIZE $t",
  );
  await expectSame(
    table.scan({ metadataColumns: { rowId: "row_id", rowCommitVersion: "row_commit_version" } }),
    "SELECT *, _metadata.row_id, _metadata.row_commit_version FROM $t",
  );
  await expectSame(table.changes({ from: 0 }), "SELECT * FROM table_changes('$t', 0)");
});

test("a shallow clone reads its source's files and deletion vectors, in all three kinds of container", async () => {
  const { table, expectSame } = await made(
    "CREATE TABLE $other USING delta TBLPROPERTIES (delta.enableDeletionVectors = true) AS SELECT id FROM range(0, 200000, 1, 1)",
    "DELETE FROM $other WHERE id IN (1, 70) OR id BETWEEN 70000 AND 90000 OR (id > 131072 AND id % 3 = 0)",
    "CREATE TABLE $t SHALLOW CLONE $other",
  );
  const where = "id % 997 < 3 OR id IN (69999, 70000, 90000, 90001)";
  await expectSame(table.scan({ where }), `SELECT * FROM $t WHERE ${where}`);
  expect([{ n: await table.scan().count() }]).toEqual([{ n: 200_000 - 2 - 20_001 - 22_976 }]);
});

test("widened, padded and added columns read and filter through a checkpoint with typed statistics alone", async () => {
  const { table, expectSame } = await made(
    `CREATE TABLE $t (i INT, d DECIMAL(5,2), day DATE, c CHAR(3), s STRUCT<a: SHORT>, m MAP<INT, ARRAY<FLOAT>>, p INT, q CHAR(2)) USING delta
       PARTITIONED BY (p, q) TBLPROPERTIES (delta.enableTypeWidening = true, delta.checkpointInterval = 4, delta.feature.timestampNtz = 'supported',
       delta.checkpoint.writeStatsAsJson = false, delta.checkpoint.writeStatsAsStruct = true)`,
    "INSERT INTO $t VALUES (1, 1.25, DATE '1500-01-02', 'a', struct(7), map(1, array(0.1)), 5, 'x'), (2, -3, NULL, 'bb', NULL, NULL, 6, NULL)",
    `ALTER TABLE $t ADD COLUMN s.b INT`,
    ...[
      "i TYPE DECIMAL(12,2)",
      "day TYPE TIMESTAMP_NTZ",
      "s.a TYPE DOUBLE",
      "m.value.element TYPE DOUBLE",
      "p TYPE BIGINT",
    ].map((change) => `ALTER TABLE $t ALTER COLUMN ${change}`),
  );
  for (const where of [
    "true",
    "i = 1 AND d > 1.2 AND day < '1500-01-03' AND s.a = 7 AND p = 5",
    "c = 'a' AND q = 'x'",
  ]) {
    await expectSame(table.scan({ where }), `SELECT * FROM $t WHERE ${where}`);
  }
  await expectSame(table.scan({ columns: ["s.b"] }), "SELECT IF(s IS NULL, NULL, named_struct('b', s.b)) AS s FROM $t");
});

test("partition values of every type read at their extremes", async () => {
  const { table, expectSame } = await made(
    `CREATE TABLE $t USING delta PARTITIONED BY (s, b, f, d, n, day, ts, ntz) AS SELECT * FROM VALUES
       (1, 'a/b%20 #?é😀=:+', X'01C3A9', CAST('NaN' AS FLOAT), -1.0E-300D, 0.0000000001BD, DATE '0001-01-01', TIMESTAMP '0001-01-01 00:00:00', TIMESTAMP_NTZ '9999-12-31 23:59:59.999999'),
       (2, ' ', X'FF', 1.0E10F, CAST('-Infinity' AS DOUBLE), -12345678901234567890.5BD, DATE '+10000-01-01', TIMESTAMP '1969-12-31 23:59:59.5', TIMESTAMP_NTZ '1582-10-10 00:00:00')
       AS v(id, s, b, f, d, n, day, ts, ntz)`,
  );
  for (const where of ["true", "s LIKE 'a/b%' AND f > 1e30 AND n > 0 AND ts < '1000-01-01'"]) {
    await expectSame(table.scan({ where }), `SELECT * FROM $t WHERE ${where}`);
  }
});

test("history and time travel agree when in-commit timestamps begin part of the way", async () => {
  const { path, table } = await made(
    "CREATE TABLE $t (id INT) USING delta",
    "ALTER TABLE $t SET TBLPROPERTIES (delta.enableInCommitTimestamps = true)",
    "ALTER TABLE $t SET TBLPROPERTIES (note = 'a')",
  );
  const history = (await spark().rows(`DESCRIBE HISTORY ${sparkTable(path)}`)).map(({ version, timestamp }) => ({
    version,
    timestamp: Date.parse(String(timestamp)),
  }));
  expect(await table.history()).toMatchObject(history);
  for (const { version, timestamp } of history) {
    expect((await DeltaTable.open(path, { timestamp: timestamp })).version).toBe(version);
  }
});
