import { collect } from "@delta-kernel/kernel/toolkit";
import { expect, test } from "vitest";
import { failure, HandMadeTable, metaData, pad, protocol } from "./hand-made-table.js";

function setTimes(table: HandMadeTable, times: number[]) {
  for (const [version, time] of times.entries())
    table.store.setModificationTime(table.logUrl(`${pad(version)}.json`), time);
}

async function tableWithTimes(times: number[]) {
  const table = await HandMadeTable.of("id INT");
  while (table.nextVersion < times.length) await table.commit();
  setTimes(table, times);
  return table;
}

const versionsAt = (table: HandMadeTable, times: number[]) =>
  Promise.all(times.map(async (timestamp) => (await table.load({ timestamp })).version));

test("a time finds the newest commit at or before it, to the millisecond", async () => {
  const table = await tableWithTimes([1000, 2000, 3000]);
  expect(await versionsAt(table, [1000, 1999, 2000, 2999, 3000, 9999])).toEqual([0, 0, 1, 1, 2, 2]);
  expect((await table.load({ timestamp: new Date(2500) })).version).toBe(1);
  await expect(table.load({ timestamp: 999 })).rejects.toMatchObject(
    failure("TIMESTAMP_OUT_OF_RANGE", "00:00:01.000Z"),
  );
});

test("file times that do not rise are each forced above the one before, in history as well", async () => {
  const table = await tableWithTimes([1000, 1000, 500, 2000]);
  expect(await versionsAt(table, [1000, 1001, 1002, 1999])).toEqual([0, 1, 2, 2]);
  const history = await collect((await table.load()).history({ limit: 2 }));
  expect(history).toMatchObject([
    { version: 3, timestamp: 2000 },
    { version: 2, timestamp: 1002 },
  ]);
});

test("in-commit timestamps count from the version that enables them, whatever the files' times", async () => {
  const table = await tableWithTimes([1000, 2000]);
  const properties = {
    "delta.enableInCommitTimestamps": "true",
    "delta.inCommitTimestampEnablementVersion": "2",
    "delta.inCommitTimestampEnablementTimestamp": "5000",
  };
  await table.commit(
    { commitInfo: { inCommitTimestamp: 5000 } },
    protocol([], ["inCommitTimestamp"]),
    metaData("id INT", [], properties),
  );
  await table.commit({ commitInfo: { inCommitTimestamp: 6000 } });
  setTimes(table, [1000, 2000, 1, 2]);
  expect(await versionsAt(table, [1500, 4999, 5000, 5999, 6000])).toEqual([0, 1, 2, 2, 3]);
  expect(await (await table.load()).timestamp()).toBe(6000);
  // A copy of the table has file times that are later than all its in-commit timestamps.
  setTimes(table, [9000, 9001, 9002, 9003]);
  expect(await versionsAt(table, [5500, 9000])).toEqual([2, 3]);
});

test("a time whose commit is listed but can no longer be rebuilt is out of range", async () => {
  const table = await tableWithTimes([1000, 2000, 3000]);
  await table.checkpoint(2, [protocol(), metaData("id INT")]);
  await table.deleteCommits(0);
  await expect(table.load({ timestamp: 2500 })).rejects.toMatchObject(
    failure("TIMESTAMP_OUT_OF_RANGE", "00:00:03.000Z"),
  );
});
