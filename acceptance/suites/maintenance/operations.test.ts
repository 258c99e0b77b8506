import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { canonicalRows, sorted, spark, sparkTable } from "../../support/peers/index.js";

const rowsOf = async (table: DeltaTable) => sorted(canonicalRows(await table.scan().toArrow()));

async function metricsOf(table: DeltaTable): Promise<unknown> {
  return (await table.history({ limit: 1 }))[0].commitInfo.operationMetrics;
}

test("our clones have the rows and metrics of Spark's, and each reads the other's", async () => {
  const root = temporaryDirectory();
  const [source, shallow, deep, theirs] = ["the source", "shallow", "deep", "theirs"].map((name) => join(root, name));
  const properties = { "delta.enableDeletionVectors": "true", "delta.enableRowTracking": "true" };
  const rows = [1, 2, 3, 4].map((id) => ({ id, p: id < 3 ? "a b:%" : null }));
  const table = await DeltaTable.write(source, rows, { partitionBy: ["p"], properties });
  await table.delete({ where: "id = 1" });
  const clone = await table.clone(shallow);
  await table.clone(deep, { deep: true });
  const [, ...read] = await spark().results([
    `CREATE TABLE ${sparkTable(theirs)} SHALLOW CLONE ${sparkTable(source)}`,
    ...[shallow, deep].map((location) => `SELECT * FROM ${sparkTable(location)}`),
  ]);
  const sparkClone = await DeltaTable.open(theirs);
  const expected = await rowsOf(table);
  expect([...read.map(sorted), await rowsOf(sparkClone)]).toEqual([expected, expected, expected]);
  expect(await metricsOf(clone)).toEqual(await metricsOf(sparkClone));

  // A remove matches an add only if both spell its absolute path alike.
  await spark().run(`DELETE FROM ${sparkTable(shallow)} WHERE p IS NOT NULL`);
  await clone.refresh();
  expect([await clone.scan().count(), (await clone.verify()).problems]).toEqual([2, []]);
});

test("we convert a directory as Spark does, and then write the manifests that it writes", async () => {
  const root = temporaryDirectory();
  const [ours, theirs] = ["ours", "theirs"].map((name) => join(root, name));
  const values = `(1, 1.50, TIMESTAMP'2024-01-01 10:00:00.000123', named_struct('x', 'é'), 'a b:%', DATE'2024-02-29'),
    (2, NULL, TIMESTAMP'9999-12-31 23:59:59', named_struct('x', 'z'), NULL, DATE'2024-03-01')`;
  await spark().run([
    `CREATE TABLE to_convert USING parquet PARTITIONED BY (p, day) LOCATION '${ours}'
       AS SELECT * FROM VALUES ${values} AS v(id, price, at, s, p, day)`.replaceAll(
      "to_convert",
      `convert_${Date.now()}`,
    ),
  ]);
  cpSync(ours, theirs, { recursive: true });
  const table = await DeltaTable.convert(ours);
  const [, , read] = await spark().results([
    `CONVERT TO DELTA parquet.\`${theirs}\` PARTITIONED BY (p STRING, day DATE)`,
    `GENERATE symlink_format_manifest FOR TABLE ${sparkTable(theirs)}`,
    `SELECT * FROM ${sparkTable(ours)} WHERE id > 0 AND s.x >= 'z'`,
  ]);
  const sparkTableHandle = await DeltaTable.open(theirs);
  const described = async (converted: DeltaTable) => {
    const files = [];
    for await (const { partitionValues, size, stats } of converted.snapshot.scan().files())
      files.push({ partitionValues, size, ...JSON.parse(stats ?? "") });
    return [
      converted.schema,
      converted.partitionColumns,
      await metricsOf(converted),
      files.sort((a, b) => a.minValues.id - b.minValues.id),
    ];
  };
  expect(await described(table)).toEqual(await described(sparkTableHandle));
  expect(sorted(read)).toEqual(await rowsOf(sparkTableHandle));

  const manifests = () => {
    const directory = join(theirs, "_symlink_format_manifest");
    const names = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith("/manifest"),
    );
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(directory, name), "utf8")]));
  };
  const expected = manifests();
  rmSync(join(theirs, "_symlink_format_manifest"), { recursive: true });
  await sparkTableHandle.manifest();
  expect([Object.keys(expected).length, manifests()]).toEqual([2, expected]);
});

test("Spark continues the clustering that we began, and we continue Spark's", async () => {
  const location = join(temporaryDirectory(), "table");
  const table = await DeltaTable.create(location, {
    schema: "id INT, s STRUCT<x: INT>",
    clusterBy: ["id", "s.x"],
    data: [{ id: 1, s: { x: 1 } }],
  });
  await table.optimize();
  await table.append([{ id: 2, s: { x: 2 } }]);
  await spark().run(`OPTIMIZE ${sparkTable(location)}`);
  await table.refresh();
  expect(await metricsOf(table)).toMatchObject({ numRemovedFiles: "2", numAddedFiles: "1" });
  const names = Object.keys((await metricsOf(table)) as object).sort();
  expect((await table.optimize()).committed).toBe(false);
  await table.append([{ id: 3, s: { x: 3 } }]);
  const { metrics } = await table.optimize();
  expect([metrics.numRemovedFiles, Object.keys(metrics).sort()]).toEqual([2, names]);
});
