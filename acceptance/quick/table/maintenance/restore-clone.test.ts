import { describe, expect, test } from "vitest";
import { DAY, filesOf, idsOf, lineageOf, Place, rows } from "./place.js";

const VECTORS = { "delta.enableDeletionVectors": "true" };

describe("restore", () => {
  test("tells files apart by their deletion vectors, and shows in the feed as the rows that return", async () => {
    const properties = { ...VECTORS, "delta.enableChangeDataFeed": "true", "delta.enableRowTracking": "true" };
    const table = await (await Place.fresh()).create({ properties }, rows([1, 2, 3]), rows([4]));
    await table.delete({ where: "id = 1" });
    const lineage = await lineageOf(table);
    await table.delete({ where: "id = 2" });
    await table.append(rows([5]));
    expect(await table.restore({ version: 3 })).toMatchObject({
      version: 6,
      metrics: { numRemovedFiles: 2, numRestoredFiles: 1, numOfFilesAfterRestore: 2 },
    });
    expect(await lineageOf(table)).toEqual(lineage);
    const changes = await table.changes({ from: 6 }).toArray();
    expect(changes.map((row) => `${row._change_type} ${row.id}`).sort()).toEqual(["delete 5", "insert 2"]);
    expect([(await table.restore({ version: 3 })).committed, (await table.verify()).problems]).toEqual([false, []]);
  });

  test("brings back the old metadata, but lowers neither the protocol, column ids nor identity marks", async () => {
    const place = await Place.fresh();
    const table = await place.create(
      {
        schema: "id BIGINT GENERATED ALWAYS AS IDENTITY, p STRING",
        properties: { "delta.columnMapping.mode": "name" },
      },
      [{ p: "a" }],
    );
    await table.alter("ADD COLUMN seen TIMESTAMP_NTZ");
    await table.alter("SET TBLPROPERTIES ('owner' = 'me')");
    await table.append([{ p: "b" }, { p: "c" }]);
    const { protocol } = table;
    await table.restore({ version: 1 });
    await table.append([{ p: "d" }]);
    expect([table.schema.fields.map(({ name }) => name), table.protocol, await idsOf(table)]).toEqual([
      ["id", "p"],
      protocol,
      [1, 4],
    ]);
    expect(table.properties).toEqual({ "delta.columnMapping.mode": "name", "delta.columnMapping.maxColumnId": "3" });
  });

  test("finds a version by time, and its clustering", async () => {
    const place = await Place.fresh();
    const table = await place.create(
      { clusterBy: ["id"], properties: { "delta.enableInCommitTimestamps": "true" } },
      rows([1]),
    );
    place.skew = 2 * DAY;
    await table.alter("CLUSTER BY (p)");
    await table.append(rows([2]));
    await table.restore({ timestamp: new Date(Date.now() + DAY) });
    expect([await idsOf(table), (await table.describe()).clusteringColumns]).toMatchObject([
      [1],
      [expect.toSatisfy((path) => String(path) === "id")],
    ]);
  });

  test("fails, naming the file, if a vacuum has deleted one that it needs", async () => {
    const place = await Place.fresh();
    const table = await place.create({ properties: VECTORS }, rows([1, 2, 3]));
    await table.delete({ where: "id = 1" });
    await table.delete({ where: "id = 2" });
    place.skew = 8 * DAY;
    const { version, files } = await table.vacuum();
    await expect(table.restore({ version: 2 })).rejects.toMatchObject({
      code: "RESTORE_FILES_MISSING",
      details: { file: place.urlOf(files[0]) },
    });
    await expect(table.restore({})).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    await expect(table.restore({ version: 99 })).rejects.toMatchObject({ code: "VERSION_NOT_FOUND" });
    expect(await table.refresh()).toBe(version);
  });
});

describe.each([false, true])("a clone (deep: %s)", (deep) => {
  test("has the source's rows and row ids, and then a life of its own", async () => {
    const [source, target] = [await Place.fresh(), await Place.fresh()];
    const properties = { ...VECTORS, "delta.enableRowTracking": "true", "delta.enableInCommitTimestamps": "true" };
    const table = await source.create({ partitionBy: ["p"], properties }, rows([1, 2], "a %b"), rows([3], null));
    await table.delete({ where: "id = 1" });
    const clone = await table.clone(target.fresh.location, { deep, properties: { owner: "me" } });
    expect(clone.result).toMatchObject({ version: 0, metrics: { sourceNumOfFiles: 2, numCopiedFiles: deep ? 2 : 0 } });
    expect([await lineageOf(clone), clone.properties.owner, (await target.stored()).length]).toEqual([
      await lineageOf(table),
      "me",
      deep ? 3 : 0,
    ]);
    expect(clone.snapshot.metadata.id).not.toBe(table.snapshot.metadata.id);
    await clone.append(rows([4]));
    await clone.delete({ where: "id = 2" });
    expect([await idsOf(clone), await idsOf(await source.open())]).toEqual([
      [3, 4],
      [2, 3],
    ]);
    expect((await filesOf(clone, "p = 'a'"))[0].baseRowId).toBe(3);
    if (deep) await source.delete(...(await source.stored()));
    expect((await clone.verify()).problems).toEqual([]);
  });

  test("of an earlier version replaces a table only on request", async () => {
    const [source, target] = [await Place.fresh(), await Place.fresh()];
    const table = await source.create({ properties: { "delta.columnMapping.mode": "id" } }, rows([1]), rows([2]));
    await target.create({ schema: "other DATE" }, [{ other: "2024-01-01" }]);
    const { location } = target.fresh;
    await expect(table.clone(location, { deep })).rejects.toMatchObject({ code: "TABLE_EXISTS" });
    await expect(table.clone(source.fresh.location, { deep, mode: "replace" })).rejects.toMatchObject({
      code: "INVALID_ARGUMENT",
    });
    expect((await table.clone(location, { deep, mode: "ignore" })).result.committed).toBe(false);
    const clone = await table.clone(location, { deep, mode: "replace", version: 1 });
    expect([clone.version, await idsOf(await target.open())]).toEqual([2, [1]]);
  });
});

test("a deep clone of a damaged table fails, and leaves nothing behind", async () => {
  const [source, target] = [await Place.fresh(), await Place.fresh()];
  const table = await source.create({}, rows([1]), rows([2]));
  await source.put((await source.stored())[1], "cut short");
  await expect(table.clone(target.fresh.location, { deep: true })).rejects.toMatchObject({ code: "CORRUPT_DATA_FILE" });
  expect(await target.stored()).toEqual([]);
});
