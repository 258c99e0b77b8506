import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { add, HandMadeTable, metaData, pad, protocol } from "./hand-made-table.js";

/** A store whose replies all come in the same later turn of the event loop, so that rounds do not depend on timers. */
function slowTable() {
  return new HandMadeTable(undefined, {
    latency: 2,
    environment: { sleep: () => new Promise((resolve) => setImmediate(resolve)) },
  });
}

const DEFINITION = [protocol(), metaData("id INT")];

async function checkpointedTable(files: number) {
  const table = slowTable();
  // Names that do not compress make a checkpoint too large for the request that fetches its footer.
  const adds = Array.from({ length: files }, () => add(randomBytes(400).toString("hex")));
  await table.checkpoint(5, [...DEFINITION, ...adds]);
  await table.put("_last_checkpoint", JSON.stringify({ version: 5, size: files + 2 }));
  table.nextVersion = 6;
  while (table.nextVersion <= 15) await table.commit(add(`later${table.nextVersion}`));
  return table;
}

test.each([10, 2000])(
  "opening a checkpoint of %i files and 10 later commits takes at most 4 round trips",
  async (files) => {
    const table = await checkpointedTable(files);
    expect((await table.load()).version).toBe(15);
    expect(table.requests.roundTrips).toBeLessThanOrEqual(4);
  },
);

test("with a checksum file, opening takes 3 round trips and does not touch the checkpoint", async () => {
  const table = await checkpointedTable(1);
  await table.put(
    `${pad(15)}.crc`,
    JSON.stringify({ numFiles: 11, tableSizeBytes: 11, ...DEFINITION[0], metadata: DEFINITION[1].metaData }),
  );
  await table.load();
  expect(table.requests.roundTrips).toBe(3);
  expect(table.requests.requests.filter(({ url }) => url.endsWith(".parquet"))).toEqual([]);
});

test("refreshing an unchanged table takes 1 request", async () => {
  const table = await checkpointedTable(1);
  const snapshot = await table.load();
  table.requests.reset();
  expect(await snapshot.refresh()).toBe(snapshot);
  expect(table.requests.requests).toHaveLength(1);
});

test("a scan of 200 files keeps at least 16 requests in flight, and stays within a bound when nobody reads on", async () => {
  const table = slowTable();
  const file = await table.ids("0", [1]);
  const bytes = await table.store.read(`${table.url}0`);
  const paths = Array.from({ length: 200 }, (_, index) => String(index));
  for (const path of paths) await table.store.write(table.url + path, bytes);
  await table.commit(...DEFINITION, ...paths.map((path) => ({ add: { ...(file.add as object), path } })));
  const scan = (await table.load()).scan();
  table.requests.reset();
  expect(await table.rows()).toHaveLength(200);
  expect(table.requests.maxInFlight).toBeGreaterThanOrEqual(16);
  expect(table.requests.roundTrips).toBeLessThanOrEqual(3 + 200 / 16);
  table.requests.reset();
  for await (const _ of scan) break;
  expect(table.requests.requests.length).toBeLessThanOrEqual(64);
});
