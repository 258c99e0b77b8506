import { toRows } from "@delta-kernel/engine-arrow/rows";
import { type FollowOptions, follow } from "@delta-kernel/ingest";
import { collect } from "@delta-kernel/kernel/toolkit";
import { DeltaTable } from "@delta-kernel/table";
import { expect, it } from "vitest";
import { inMemory, LOCATION } from "./load.js";

const rows = (...ids: number[]) => ids.map((id) => ({ id }));
const newTable = () =>
  DeltaTable.write(LOCATION, rows(1, 2, 3), {
    ...inMemory(),
    maxRowsPerFile: 1,
    properties: { "delta.enableChangeDataFeed": "true" },
  });
const all = (table: DeltaTable, options: FollowOptions) => collect(follow(table, { ...options, untilCaughtUp: true }));
const idsOf = (items: Awaited<ReturnType<typeof all>>) =>
  items.flatMap(({ batch }) => toRows(batch).map((row) => Number(row.id)));

it.each([{}, { from: 0 }, { where: "id > 1" }, { mode: "changes" }] as const)(
  "resumes after any offset, also past a checkpoint, with %j",
  async (options) => {
    const table = await newTable();
    await table.append(rows(4));
    const start = await DeltaTable.open(LOCATION, { storage: { fileSystem: table.snapshot.engine.fileSystem } });
    await table.checkpoint();
    await table.append(rows(5, 6), { maxRowsPerFile: 1 });
    const items = await all(start, options);
    expect(idsOf(items).sort()).toEqual([1, 2, 3, 4, 5, 6].slice("where" in options ? 1 : 0));
    expect(new Set(items.map(({ batch }) => batch.columns.length))).toEqual(new Set(["mode" in options ? 4 : 1]));
    for (const [index, { offset }] of items.entries()) {
      expect(offset).toBeGreaterThan(items[index - 1]?.offset ?? -1n);
      expect(idsOf(await all(table, { ...options, offset }))).toEqual(idsOf(items.slice(index + 1)));
    }
  },
);

it("fails at a delete while following appends, unless told to pass over it", async () => {
  const table = await newTable();
  await table.optimize();
  await table.delete({ where: "id = 1" });
  await table.append(rows(4));
  await expect(all(table, { from: 1 })).rejects.toMatchObject({
    name: "DeltaError",
    message: expect.stringContaining("2"),
  });
  expect(idsOf(await all(table, { from: 1, skipChangeCommits: true }))).toEqual([4]);
  const changes = (await all(table, { from: 1, mode: "changes" })).flatMap(({ batch }) => toRows(batch));
  expect(changes.map((row) => [row.id, row._change_type, row._commit_version])).toEqual([
    [1n, "delete", 2n],
    [4n, "insert", 3n],
  ]);
});

it("waits for new commits until it is aborted", async () => {
  const table = await newTable();
  const controller = new AbortController();
  const followed = follow(table, { from: "next", pollInterval: 1, signal: controller.signal });
  const first = followed.next();
  await table.append(rows(9));
  expect(idsOf([(await first).value])).toEqual([9]);
  const second = followed.next();
  controller.abort();
  await expect(second).rejects.toMatchObject({ name: "AbortError" });
});

it("refuses an offset that lies past the table's end", async () => {
  const longer = await newTable();
  for (const id of [4, 5, 6]) await longer.append(rows(id));
  const offset = (await all(longer, { from: 3 }))[0].offset;
  await expect(all(await newTable(), { offset })).rejects.toMatchObject({ code: "VERSION_NOT_FOUND" });
});
