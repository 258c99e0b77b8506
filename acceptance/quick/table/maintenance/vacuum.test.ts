import { DeltaTable, type VacuumOptions } from "@delta-kernel/table";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DAY, filesOf, HOUR, idsOf, livePaths, Place, rows } from "./place.js";

const VECTORS = { "delta.enableDeletionVectors": "true" };

describe("vacuum", () => {
  test("deletes exactly the dead files of partitions with spaces, colons, percent signs and accents", async () => {
    const place = await Place.fresh();
    const values = ["2024-01-01 10:00:00", "a%3Ab", "é+ü", null];
    const table = await place.create(
      { partitionBy: ["p"] },
      values.flatMap((p) => rows([1], p)),
    );
    const dead = await livePaths(table);
    await table.overwrite(values.flatMap((p) => rows([2], p)));
    place.skew = 8 * DAY;
    const before = await place.stored();
    expect(await table.vacuum({ dryRun: true })).toMatchObject({
      version: 2,
      files: dead,
      metrics: { numFilesToDelete: 4, numDeletedFiles: 0 },
    });
    expect(await place.stored()).toEqual(before);
    expect(await table.vacuum()).toMatchObject({ version: 4, files: dead, metrics: { numDeletedFiles: 4 } });
    expect(await place.stored()).toEqual(await livePaths(table));
    expect((await table.history({ limit: 2 })).map(({ commitInfo }) => commitInfo.operation)).toEqual([
      "VACUUM END",
      "VACUUM START",
    ]);
    expect(await table.vacuum()).toMatchObject({ version: 4, files: [] });
  });

  test("keeps an old file that was removed recently, and a recent file that no commit has yet", async () => {
    const place = await Place.fresh();
    const table = await place.create({}, rows([1]));
    await place.put("on-its-way.parquet");
    expect((await table.vacuum()).files).toEqual([]);
    place.skew = 30 * DAY;
    await table.delete();
    place.skew += 6 * DAY;
    expect((await table.vacuum()).files).toEqual(["on-its-way.parquet"]);
    expect(await idsOf(await place.open(1))).toEqual([1]);
  });

  test("keeps a file that is both removed and live, and a vector file that any live file shares", async () => {
    const place = await Place.fresh();
    const table = await place.create({ properties: VECTORS }, rows([1, 2, 3]), rows([4, 5, 6]));
    await table.delete({ where: "id IN (1, 4)" });
    await table.delete({ where: "id = 2" });
    place.skew = 8 * DAY;
    const shared = new Set((await filesOf(await place.open(3))).map((file) => file.deletionVector?.pathOrInlineDv));
    expect([shared.size, (await table.vacuum()).files]).toEqual([1, []]);
    await table.delete({ where: "id = 5" });
    expect((await table.vacuum()).files).toEqual([]);
    place.skew += 8 * DAY;
    expect((await table.vacuum()).files).toEqual([expect.stringMatching(/deletion_vector_.*\.bin$/)]);
    expect(await idsOf(table)).toEqual([3, 6]);
  });

  test("leaves hidden names, Iceberg's metadata and nested tables, but not change files or partitions that begin with _", async () => {
    const place = await Place.fresh();
    const table = await place.create({ schema: "id INT, _p INT", partitionBy: ["_p"] });
    const kept = [
      ".hidden",
      "_SUCCESS",
      "_checkpoints/state",
      "_p=1/.part.crc",
      "_q=1/a",
      "inner/_delta_log/x.json",
      "inner/data.parquet",
      "metadata/v1.json",
    ];
    const deleted = ["_change_data/_p=1/cdc.parquet", "_p=1/orphan.parquet", "notes.txt"];
    for (const path of [...kept, ...deleted]) await place.put(path);
    const neighbour = `${place.fresh.url.slice(0, -1)}2/data.parquet`;
    await place.fresh.fileSystem.write(neighbour, new Uint8Array(1));
    place.skew = 8 * DAY;
    expect((await table.vacuum()).files).toEqual(deleted);
    expect(await place.stored()).toEqual(kept);
    expect(await place.fresh.fileSystem.stat(neighbour)).toBeDefined();
  });

  test("keeps live files however the log spells them", async () => {
    const place = await Place.fresh();
    const table = await place.create();
    const spellings = {
      "a b.parquet": "a b.parquet",
      "é.parquet": "%c3%a9.parquet",
      "absolute.parquet": place.urlOf("absolute.parquet"),
      "dotted.parquet": "./x/../dotted.parquet",
      "aliased.parquet": "other://alias/table/aliased.parquet",
      "d/twin.parquet": "d/twin.parquet",
    };
    for (const path of [...Object.keys(spellings), "e/twin.parquet"]) await place.put(path);
    await place.putCommit(
      1,
      ...Object.values(spellings).map((path) => ({
        add: { path, size: 1, partitionValues: {}, modificationTime: 1, dataChange: true },
      })),
    );
    place.skew = 8 * DAY;
    expect((await table.vacuum()).files).toEqual(["e/twin.parquet"]);
  });

  test("never deletes the source's files through a shallow clone", async () => {
    const [source, target] = [await Place.fresh(), await Place.fresh()];
    const table = await source.create({}, rows([1]));
    const clone = await table.clone(target.fresh.location, target.options);
    await clone.delete();
    target.skew = 8 * DAY;
    expect([(await clone.vacuum()).files, await idsOf(table)]).toEqual([[], [1]]);
  });

  test("works on the latest version, whichever the handle has", async () => {
    const place = await Place.fresh();
    await place.create({}, rows([1]), rows([2]));
    place.skew = 8 * DAY;
    expect((await (await place.open(1)).vacuum()).files).toEqual([]);
  });

  test("keeps what a longer retention asks for, although checkpoints have forgotten it", async () => {
    const place = await Place.fresh();
    const table = await place.create({ properties: { "delta.deletedFileRetentionDuration": "1 hour" } }, rows([1]));
    const [file] = await livePaths(table);
    // The data file is older than the retention, and its removal is not.
    await table.delete();
    place.skew = 2 * HOUR;
    await table.checkpoint();
    const { fileSystem } = table.snapshot.engine;
    const list = fileSystem.listRecursive.bind(fileSystem);
    fileSystem.listRecursive = async function* (url) {
      for await (const found of list(url)) yield { ...found, modificationTime: 0 };
    };
    expect((await table.vacuum({ retainHours: 24 })).files).toEqual([]);
    expect((await table.vacuum()).files).toEqual([file]);
  });

  test("spares a file that a restore brings back while it lists", async () => {
    const place = await Place.fresh();
    const table = await place.create({}, rows([1]));
    await table.delete();
    place.skew = 8 * DAY;
    const { fileSystem } = table.snapshot.engine;
    const list = fileSystem.listRecursive.bind(fileSystem);
    fileSystem.listRecursive = async function* (url) {
      await (await place.open()).restore({ version: 1 });
      yield* list(url);
    };
    expect(await table.vacuum()).toMatchObject({ files: [], metrics: { numFilesToDelete: 1, numDeletedFiles: 0 } });
    expect(await idsOf(table)).toEqual([1]);
  });

  test("needs force for less than the table's retention, and refuses options that it does not understand", async () => {
    const place = await Place.fresh();
    const table = await place.create({}, rows([1]));
    await table.delete();
    await expect(table.vacuum({ retainHours: 167 })).rejects.toMatchObject({ code: "RETENTION_TOO_SHORT" });
    for (const options of [
      { retainHours: -1 },
      { retainHours: Number.NaN },
      { retainHours: "0" },
      { dryrun: true },
      { force: "false" },
    ]) {
      await expect(table.vacuum({ retainHours: 0, force: true, ...options } as VacuumOptions)).rejects.toMatchObject({
        code: "INVALID_ARGUMENT",
      });
    }
    expect(await place.stored()).toHaveLength(1);
    place.skew = HOUR;
    expect(await table.vacuum({ retainHours: 0, force: true, recordInHistory: false })).toMatchObject({ version: 2 });
    expect(await place.stored()).toEqual([]);
  });

  test.each([
    [
      "an unknown writer feature",
      JSON.stringify({ protocol: { minReaderVersion: 1, minWriterVersion: 7, writerFeatures: ["teleport"] } }),
      "UNSUPPORTED_WRITER_FEATURE",
    ],
    ["a damaged commit", '{"add":{"path":"a.parq', "CORRUPT_LOG"],
  ])("deletes nothing from a table with %s, even when forced", async (_, commit, code) => {
    const place = await Place.fresh();
    const table = await place.create();
    await place.put("a.parquet");
    await place.put(place.logPath(1), commit);
    place.skew = 8 * DAY;
    await expect(table.vacuum({ force: true })).rejects.toMatchObject({ code });
    expect(await place.stored()).toEqual(["a.parquet"]);
  });

  test("leaves every retained version readable after any history, and in the end only live files", async () => {
    const step = fc.record({
      kind: fc.constantFrom("append", "delete", "update", "optimize", "checkpoint", "vacuum"),
      days: fc.constantFrom(0, 2, 5),
    });
    const history = fc.asyncProperty(
      fc.boolean(),
      fc.array(step, { minLength: 8, maxLength: 10 }),
      async (vectors, steps) => {
        const place = await Place.fresh();
        const table = await place.create(
          { partitionBy: ["p"], properties: { ...(vectors && VECTORS), "delta.enableChangeDataFeed": "true" } },
          rows([0, 1, 2, 3, 4, 5]),
        );
        const lastCurrent = new Map<number, { at: number; ids: number[] }>();
        for (const [index, { kind, days }] of [...steps, { kind: "vacuum", days: 0 }].entries()) {
          place.skew += days * DAY + HOUR;
          lastCurrent.set(table.version, { at: place.skew, ids: await idsOf(table) });
          if (kind === "append") await table.append(rows([10 + index, 20 + index]));
          else if (kind === "delete") await table.delete({ where: `id % 6 = ${index % 6}` });
          else if (kind === "update") await table.update({ set: { p: "'b c'" }, where: `id % 5 = ${index % 5}` });
          else await table[kind as "optimize" | "checkpoint" | "vacuum"]();
        }
        for (const [version, { at, ids }] of lastCurrent) {
          if (at > place.skew - 7 * DAY) expect(await idsOf(await place.open(version))).toEqual(ids);
        }
        await table.optimize({ purge: true });
        place.skew += 8 * DAY;
        await table.vacuum();
        expect(await place.stored()).toEqual(await livePaths(table));
        expect((await DeltaTable.verify(place.fresh.location, place.options)).problems).toEqual([]);
      },
    );
    await fc.assert(history, { seed: 5, numRuns: 4 });
  });
});
