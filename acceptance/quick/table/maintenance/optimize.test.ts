import { numRecordsOf } from "@delta-kernel/kernel";
import type { OptimizeOptions } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { filesOf, idsOf, lineageOf, livePaths, Place, rows } from "./place.js";

const EVERYTHING = {
  "delta.columnMapping.mode": "name",
  "delta.enableDeletionVectors": "true",
  "delta.enableRowTracking": "true",
  "delta.enableChangeDataFeed": "true",
};

/** A 64 by 64 grid in an order that is useless for skipping. */
const GRID = Array.from({ length: 4096 }, (_, index) => (index * 2731) % 4096).map((id) => ({
  id,
  x: id % 64,
  s: { y: `y${String(id >> 6).padStart(2, "0")}` },
}));
const GRID_SCHEMA = "id INT, x INT, s STRUCT<y: STRING>";

describe("optimize", () => {
  test("merges each chosen partition's files without deleted rows, under physical names, keeping row ids and the feed quiet", async () => {
    const place = await Place.fresh();
    const table = await place.create(
      { partitionBy: ["p"], properties: EVERYTHING },
      [...rows([1, 2]), ...rows([3], null)],
      [...rows([4]), ...rows([5], null)],
    );
    await table.delete({ where: "id = 1" });
    const lineage = await lineageOf(table);
    expect(await table.optimize({ where: "p = 'a'" })).toMatchObject({
      version: 4,
      metrics: { numAddedFiles: 1, numRemovedFiles: 2, numDeletionVectorsRemoved: 1 },
    });
    const [id, p] = table.schema.fields.map((field) => String(field.metadata["delta.columnMapping.physicalName"]));
    const [merged] = await filesOf(table, "p = 'a'");
    expect(merged).toMatchObject({ partitionValues: { [p]: "a" }, dataChange: false });
    expect(JSON.parse(merged.stats ?? "")).toMatchObject({
      numRecords: 2,
      minValues: { [id]: 2 },
      maxValues: { [id]: 4 },
    });
    expect([await filesOf(table), await lineageOf(table), await table.changes({ from: 4 }).toArray()]).toMatchObject([
      { length: 3 },
      lineage,
      [],
    ]);
    await table.optimize();
    expect(await table.optimize()).toMatchObject({ version: 5, committed: false, metrics: { numRemovedFiles: 0 } });
  });

  test("packs bins up to the target size, also in an append-only table", async () => {
    const table = await (await Place.fresh()).create({ properties: { "delta.appendOnly": "true" } });
    await table.append(rows([1, 2, 3, 4, 5]), { maxRowsPerFile: 1 });
    const size = Math.max(...(await filesOf(table)).map((file) => file.size));
    await table.optimize({ targetFileSize: 2 * size });
    expect((await filesOf(table)).map(numRecordsOf).sort()).toEqual([1, 2, 2]);
  });

  test.each([undefined, 4096])(
    "Z-orders so that each column skips files, with a memory budget of %s",
    async (memoryBudget) => {
      const table = await (await Place.fresh()).create({ schema: GRID_SCHEMA, properties: EVERYTHING }, GRID);
      const lineage = await lineageOf(table);
      await table.optimize({ zOrderBy: ["x", "s.y"], maxRowsPerFile: 256, memoryBudget });
      // Sixteen files tile the grid four by four.
      const counts = await Promise.all(
        [undefined, "x = 5", "s.y = 'y40'", "x = 63 AND s.y = 'y00'"].map((where) => filesOf(table, where)),
      );
      expect(counts.map((files) => files.length)).toEqual([16, 4, 4, 1]);
      expect(await lineageOf(table)).toEqual(lineage);
    },
  );

  test("Z-orders rows whose keys are all alike, or null", async () => {
    const table = await (await Place.fresh()).create({}, rows([3, 1, 2], null), rows([4]));
    await table.optimize({ zOrderBy: ["p"], memoryBudget: 1 });
    expect([await idsOf(table), (await filesOf(table)).length]).toEqual([[1, 2, 3, 4], 1]);
  });

  test("clusters new files into the unfinished cube, and all files only on request", async () => {
    const table = await (await Place.fresh()).create({ schema: GRID_SCHEMA, clusterBy: ["x"] }, GRID.slice(0, 100));
    await table.optimize();
    expect(await filesOf(table)).toMatchObject([{ clusteringProvider: "liquid", tags: { ZCUBE_ZORDER_BY: '["x"]' } }]);
    expect(await table.optimize()).toMatchObject({ committed: false });
    await table.append(GRID.slice(100, 200));
    expect((await table.optimize()).metrics).toMatchObject({ numRemovedFiles: 2, numAddedFiles: 1 });
    await table.alter("CLUSTER BY (id)");
    expect(await table.optimize()).toMatchObject({ committed: false });
    await table.optimize({ full: true, maxRowsPerFile: 50 });
    expect([(await filesOf(table)).length, (await filesOf(table, "id = 2731")).length]).toEqual([4, 1]);
  });

  test("purges only the files that hold deleted rows or dropped columns", async () => {
    const table = await (await Place.fresh()).create({ properties: EVERYTHING }, rows([1, 2]), rows([3]));
    await table.delete({ where: "id = 1" });
    expect((await table.optimize({ purge: true })).metrics).toMatchObject({
      numRemovedFiles: 1,
      numDeletionVectorsRemoved: 1,
    });
    await table.alter("DROP COLUMN p");
    await table.append([{ id: 4 }]);
    expect((await table.optimize({ purge: true })).metrics).toMatchObject({ numRemovedFiles: 2, numAddedFiles: 1 });
    expect([(await table.optimize({ purge: true })).committed, await idsOf(table)]).toEqual([false, [2, 3, 4]]);
  });

  test("runs by itself after the commit that gives a partition 50 small files, if the table asks", async () => {
    const table = await (await Place.fresh()).create({
      partitionBy: ["p"],
      properties: { "delta.autoOptimize.autoCompact": "true" },
    });
    const ids = Array.from({ length: 49 }, (_, id) => id);
    await table.append([...rows(ids), ...rows([60, 61], "b")], { maxRowsPerFile: 1 });
    expect(await filesOf(table)).toHaveLength(51);
    expect(await table.append(rows([49]))).toMatchObject({ version: 2 });
    expect([table.version, (await filesOf(table)).length, (await idsOf(table)).length]).toEqual([3, 3, 52]);
  });

  test("that loses to a delete commits nothing and leaves no files", async () => {
    const place = await Place.fresh();
    const table = await place.create(
      { properties: { "delta.enableDeletionVectors": "true" } },
      rows([1, 2]),
      rows([3]),
    );
    const before = await livePaths(table);
    const { fileSystem } = table.snapshot.engine;
    const create = fileSystem.create.bind(fileSystem);
    fileSystem.create = async (url, content) => {
      await (await place.open()).delete({ where: "id = 1" });
      return create(url, content);
    };
    await expect(table.optimize()).rejects.toMatchObject({ code: "CONCURRENT_DELETE_READ" });
    expect((await place.stored()).filter((path) => path.endsWith(".parquet"))).toEqual(before);
  });

  test.each<[OptimizeOptions, string]>([
    [{ where: "id > 1" }, "not a partition column"],
    [{ zOrderBy: ["p"] }, "partition column"],
    [{ zOrderBy: ["note"] }, "no statistics"],
    [{ zOrderBy: ["ib"] }, '"id"'],
    [{ zOrderBy: ["id"], purge: true }, "purge"],
    [{ full: true }, "clustering"],
    [{ targetFileSize: 0 }, "above 0"],
  ])("refuses %j", async (options, words) => {
    const definition = {
      schema: "id INT, note STRING, p STRING",
      partitionBy: ["p"],
      properties: { "delta.dataSkippingNumIndexedCols": "1" },
    };
    await expect((await (await Place.fresh()).create(definition)).optimize(options)).rejects.toThrow(words);
  });
});
