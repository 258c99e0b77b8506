import { type AddFile, numRecordsOf } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import {
  compactLog,
  expireLog,
  Transaction,
  tombstones,
  verifyTable,
  WritePlan,
  writeCheckpoint,
} from "@delta-kernel/kernel/transaction";
import { columnAt, getValue } from "@delta-kernel/kernel/vectors";
import { describe, expect, test, vi } from "vitest";
import { addFile, DAY, failure, LogTable, STORED_VECTOR, WRITE } from "./log-table.js";

const STATS = '{"numRecords":10,"minValues":{"id":1},"maxValues":{"id":9007199254740993},"nullCount":{"id":0}}';
const INLINE = { storageType: "i", pathOrInlineDv: "abcde", sizeInBytes: 4, cardinality: 1 } as const;

/** The values of one field in a Parquet file of the log, without the nulls. */
async function storedValues(table: LogTable, url: string, ...path: string[]): Promise<unknown[] | undefined> {
  const file = { url, size: (await table.fileSystem.stat(url))?.size ?? 0 };
  const { schema } = await table.engine.parquet.describe(file);
  const columns = (await collect(table.engine.parquet.read(file, { schema }))).flatMap(
    (batch) => columnAt(batch, path) ?? [],
  );
  const values = columns.flatMap(({ vector, field }) =>
    Array.from({ length: vector.length }, (_, row) => getValue(vector, field.type, row)),
  );
  return columns.length === 0 ? undefined : values.filter((value) => value !== null);
}

async function dropCommitsUpTo(table: LogTable, last: number): Promise<void> {
  const versions = Array.from({ length: last + 1 }, (_, version) => version);
  await table.fileSystem.delete(versions.flatMap((version) => [table.logFile(version), table.logFile(version, "crc")]));
}

describe.each<Record<string, string>>([
  {},
  { "delta.checkpointPolicy": "v2" },
  { "delta.checkpoint.writeStatsAsJson": "false" },
])("a checkpoint with %j", (style) => {
  test("alone gives the files, transactions, live domains and unexpired tombstones, also through a second one", async () => {
    const properties = { ...style, "delta.enableDeletionVectors": "true", "delta.enableRowTracking": "true" };
    const table = await LogTable.create("id BIGINT, day DATE", { partitionColumns: ["day"], properties });
    const file = (path: string, fields: Partial<AddFile> = {}) =>
      addFile(path, { partitionValues: { day: "2024-02-29" }, stats: STATS, ...fields });
    await table.append(
      file("a", { deletionVector: INLINE, tags: { k: "v" } }),
      file("b", { partitionValues: { day: null } }),
      file("old"),
      file("recent", { deletionVector: STORED_VECTOR }),
    );
    await table.remove(file("old"));
    table.now += 8 * DAY;
    await table.remove(file("recent", { deletionVector: STORED_VECTOR }));
    await table.commit((transaction) => {
      transaction.setAppVersion("app", 2n ** 60n);
      transaction.setDomain("kept", "1");
      transaction.setDomain("gone", "2");
      transaction.stage([{ kind: "cdc", path: "change", partitionValues: { day: null }, size: 1 }]);
    });
    await writeCheckpoint(await table.load());
    const { snapshot: before } = await table.commit((transaction) => transaction.removeDomain("gone"));
    expect(await writeCheckpoint(before)).toMatchObject({ version: 5, written: true, numFiles: 2 });
    expect(await writeCheckpoint(before)).toMatchObject({ written: false });
    await dropCommitsUpTo(table, 5);

    const after = await table.load();
    const ids = (baseRowId: number) => ({ baseRowId, defaultRowCommitVersion: 1, dataChange: false });
    expect(await table.files()).toEqual([
      file("a", { deletionVector: INLINE, tags: { k: "v" }, ...ids(0) }),
      file("b", { partitionValues: { day: null }, ...ids(10) }),
    ]);
    expect((await collect(tombstones(after))).flat()).toEqual([
      { path: "recent", deletionVector: STORED_VECTOR, deletionTimestamp: table.now },
    ]);
    expect([after.metadata, after.protocol]).toEqual([before.metadata, before.protocol]);
    expect((await after.appTransaction("app"))?.version).toBe(2n ** 60n);
    expect((await after.domains()).map(({ domain }) => domain).sort()).toEqual(["delta.rowTracking", "kept"]);
  });
});

describe("a checkpoint", () => {
  test("is due at the table's interval, with null feature lists and a hint that counts actions", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.checkpointInterval": "2" } });
    for (const path of ["a", "b", "c"]) await table.append(path);
    const url = table.logFile(2, "checkpoint.parquet");
    expect((await table.logNames()).filter((name) => name.includes("checkpoint"))).toEqual([
      "2.checkpoint.parquet",
      "_last_checkpoint",
    ]);
    expect(JSON.parse(await table.text(`${table.url}_delta_log/_last_checkpoint`))).toEqual({
      version: 2,
      size: 4,
      sizeInBytes: (await table.fileSystem.stat(url))?.size,
      numOfAddFiles: 2,
    });
    expect(await storedValues(table, url, "protocol")).toEqual([[1, 2, null, null]]);
    expect([
      await storedValues(table, url, "commitInfo"),
      await storedValues(table, url, "add", "stats_parsed"),
    ]).toEqual([undefined, undefined]);
    await writeCheckpoint(await table.load(1));
    expect(await table.text(`${table.url}_delta_log/_last_checkpoint`)).toContain('"version":2');
  });

  test("holds typed statistics and partition values when the table asks", async () => {
    const properties = { "delta.checkpoint.writeStatsAsStruct": "true", "delta.checkpointInterval": "1" };
    const table = await LogTable.create("id BIGINT, day DATE", { partitionColumns: ["day"], properties });
    await table.append(addFile("a", { stats: STATS, partitionValues: { day: "1970-01-11" } }));
    const url = table.logFile(1, "checkpoint.parquet");
    expect(await storedValues(table, url, "add", "stats_parsed", "maxValues", "id")).toEqual([9007199254740993n]);
    expect(await storedValues(table, url, "add", "partitionValues_parsed", "day")).toEqual([10]);
  });

  test("drops application versions that are past their retention", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.setTransactionRetentionDuration": "1 day" } });
    await table.commit((transaction) => transaction.setAppVersion("old", 1));
    table.now += 2 * DAY;
    await writeCheckpoint((await table.commit((transaction) => transaction.setAppVersion("new", 1))).snapshot);
    expect(await storedValues(table, table.logFile(2, "checkpoint.parquet"), "txn", "appId")).toEqual(["new"]);
  });
});

describe("a checksum", () => {
  const totals = async (table: LogTable, version: number) => {
    const [{ numFiles, tableSizeBytes }] = await table.lines(version, "crc");
    return [numFiles, tableSizeBytes];
  };

  test("is right when a live file is added again or a dead one removed", async () => {
    const table = await LogTable.create();
    await table.append("a", "b");
    await table.append(addFile("a", { size: 150 }));
    await table.commit((transaction) => transaction.stage([transaction.removalOf(addFile("never"))]));
    expect([await totals(table, 2), await totals(table, 3)]).toEqual([
      [2, 250],
      [2, 250],
    ]);
  });

  test("of a large table is carried forward without its file list, or else left to the next checkpoint", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.checkpointInterval": "4" } });
    await table.append(...Array.from({ length: 1200 }, (_, index) => `f${index}`));
    const transaction = await table.begin();
    const read = vi.spyOn(table.fileSystem, "read");
    const { path } = new WritePlan(await transaction.writeContext(), table.engine.environment).newFile({});
    transaction.markFilesRead([{ path: "f1" }, { path: "f2" }]);
    transaction.stage([
      addFile(path, { size: 7 }),
      ...["f1", "f2"].map((name) => transaction.removalOf(addFile(name))),
    ]);
    const { snapshot } = await transaction.commit(WRITE);
    const unknown = Transaction.begin(table.engine, snapshot);
    unknown.stage([addFile("f3")]);
    await unknown.commit(WRITE);
    expect(read.mock.calls.filter(([url]) => !url.endsWith("_last_checkpoint"))).toEqual([]);
    expect(await totals(table, 2)).toEqual([1199, 119_807]);
    expect(await table.logNames()).not.toContain("3.crc");
    await table.append("g");
    expect(await totals(table, 4)).toEqual([1200, 119_907]);
  });
});

describe("log compaction", () => {
  test("keeps the newest action for each file, application and domain, and the tombstones", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.feature.domainMetadata": "supported" } });
    await table.append("before");
    await table.append("a", "b");
    await table.commit((transaction) => [transaction.setAppVersion("app", 5), transaction.setDomain("d", "1")]);
    await table.remove(addFile("a"), addFile("before"));
    await table.commit((transaction) => [transaction.setAppVersion("app", 3), transaction.removeDomain("d")]);
    expect(await compactLog(await table.load(), { from: 2, to: 5 })).toEqual({ from: 2, to: 5, written: true });
    const lines = await table.lines(2, `${"5".padStart(20, "0")}.compacted.json`);
    const summary = lines
      .flatMap(Object.entries)
      .map(([kind, action]) => `${kind} ${action.path ?? action.version ?? action.removed}`);
    expect(summary.sort()).toEqual(["add b", "domainMetadata true", "remove a", "remove before", "txn 3"]);
    expect((await table.files()).map(numRecordsOf)).toEqual([10]);
    await expect(compactLog(await table.load(), { from: 4, to: 9 })).rejects.toMatchObject(failure("INVALID_ARGUMENT"));
  });
});

describe("log expiry", () => {
  /** Versions 0 to 7, a day apart, with checkpoints at 2, 4 and 6. */
  async function aged(properties: Record<string, string> = {}): Promise<LogTable> {
    const defaults = { "delta.checkpointInterval": "2", "delta.logRetentionDuration": "interval 10 days" };
    const table = await LogTable.create("id INT", { properties: { ...defaults, ...properties } });
    for (let version = 1; version <= 7; version++) {
      table.now += DAY;
      await table.append(`f${version}`);
    }
    return table;
  }
  const cutOffAt = (table: LogTable, version: number): void => {
    table.now += (3 + version) * DAY;
  };

  test("deletes only below the newest checkpoint at or before the cutoff, and keeps that version's commit", async () => {
    const table = await aged();
    await compactLog(await table.load(), { from: 4, to: 5 });
    await compactLog(await table.load(), { from: 5, to: 6 });
    cutOffAt(table, 5);
    const before = await table.logNames();
    expect(await expireLog(await table.load(), { dryRun: true })).toMatchObject({
      oldestVersion: 4,
      files: { length: 10 },
    });
    expect(await table.logNames()).toEqual(before);
    await expireLog(await table.load());
    expect((await table.logNames()).slice(0, 4)).toEqual([
      "4.checkpoint.parquet",
      "4.crc",
      "4.json",
      "5.6.compacted.json",
    ]);
    expect(await table.paths(5)).toHaveLength(5);
  });

  test("deletes nothing without such a checkpoint, and passes over a damaged one", async () => {
    const table = await aged();
    cutOffAt(table, 1);
    expect(await expireLog(await table.load())).toEqual({ oldestVersion: undefined, files: [] });
    table.now += 4 * DAY;
    await table.put(table.logFile(4, "checkpoint.parquet"), { garbled: true });
    expect(await expireLog(await table.load())).toMatchObject({ oldestVersion: 2 });
    expect(await table.paths(5)).toHaveLength(5);
  });

  test("follows a checkpoint by itself, unless the table turns that off", async () => {
    for (const [enabled, first] of [
      ["true", "4.checkpoint.parquet"],
      ["false", "0.crc"],
    ]) {
      const table = await aged({ "delta.enableExpiredLogCleanup": enabled });
      cutOffAt(table, 5);
      await table.append("last");
      expect((await table.logNames())[0]).toBe(first);
    }
  });

  test("keeps sidecars that are referred to or under a day old", async () => {
    const table = await aged({ "delta.checkpointPolicy": "v2" });
    await table.put(`${table.url}_delta_log/_sidecars/abandoned.parquet`, {});
    cutOffAt(table, 5);
    await table.put(`${table.url}_delta_log/_sidecars/unfinished.parquet`, {});
    await expireLog(await table.load());
    const sidecars = await table.logNames("_sidecars/");
    expect([sidecars.length, sidecars.includes("unfinished.parquet")]).toEqual([3, true]);
    expect((await verifyTable(table.engine, table.url)).problems.map(({ kind }) => kind)).toEqual(
      Array(7).fill("missingFile"),
    );
  });

  test("removes protected history only all at once, and commits before checkpoints", async () => {
    const table = await aged({
      "delta.feature.checkpointProtection": "supported",
      "delta.enableExpiredLogCleanup": "false",
    });
    const [metaData] = await table.actions(0, "metaData");
    const configuration = {
      ...(metaData.configuration as object),
      "delta.requireCheckpointProtectionBeforeVersion": "5",
    };
    await table.put(table.logFile(8), { metaData: { ...metaData, configuration } });
    cutOffAt(table, 5);
    expect(await expireLog(await table.load())).toMatchObject({ files: [] });
    table.now += DAY;
    const deletes = vi.spyOn(table.fileSystem, "delete");
    expect(await expireLog(await table.load())).toMatchObject({ oldestVersion: 6 });
    expect(deletes.mock.calls.map(([urls]) => urls.filter((url) => url.includes("checkpoint")).length)).toEqual([0, 2]);
  });
});
