import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { DeltaTable } from "@delta-kernel/table";
import { InstrumentedFileSystem } from "@delta-kernel/testkit";
import { beforeAll, expect, test } from "vitest";

const LOCATION = "memory://bucket/table";
const files = new MemoryFileSystem();
const direct = { storage: { fileSystem: files } };
let latency = 0;
const fileSystem = new InstrumentedFileSystem(files, { latency: () => latency });
const counted = { storage: { fileSystem } };

/**
 * Requests that overlap on a slow store can come one after another on a busy machine, but never the other way round.
 * So a count above the limit is taken again with a slower store.
 */
async function roundTrips(limit: number, action: () => Promise<unknown>): Promise<number> {
  for (latency of [10, 100, 1000]) {
    fileSystem.reset();
    await action();
    if (fileSystem.roundTrips <= limit) break;
  }
  latency = 0;
  return fileSystem.roundTrips;
}

beforeAll(async () => {
  const table = await DeltaTable.write(LOCATION, [{ id: 0 }], {
    ...direct,
    properties: { "delta.checkpointInterval": "100" },
  });
  await table.append([{ id: 1 }]);
  await table.checkpoint();
  for (let id = 2; id < 12; id++) await table.append([{ id }]);
});

test("opening a table with 10 commits after its checkpoint takes at most 4 round trips", async () => {
  expect(await roundTrips(4, () => DeltaTable.open(LOCATION, counted))).toBeLessThanOrEqual(4);
});

test("an append from an open handle takes at most 3 round trips", async () => {
  const table = await DeltaTable.open(LOCATION, counted);
  expect(await roundTrips(3, () => table.append([{ id: 12 }]))).toBeLessThanOrEqual(3);
});
