import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { DeltaTable } from "@delta-kernel/table";
import { InstrumentedFileSystem } from "@delta-kernel/testkit";
import { expect, test } from "vitest";

const LOCATION = "memory://tables/t";

test("appends that need row ids, timestamps, clustering and application versions read neither a checkpoint nor a commit", async () => {
  const memory = new MemoryFileSystem();
  const properties = { "delta.enableRowTracking": "true", "delta.enableInCommitTimestamps": "true" };
  const created = await DeltaTable.write(LOCATION, [{ id: 1 }], {
    clusterBy: ["id"],
    properties,
    storage: { fileSystem: memory },
  });
  await created.checkpoint();
  const fileSystem = new InstrumentedFileSystem(memory);
  const table = await DeltaTable.open(LOCATION, { storage: { fileSystem } });
  fileSystem.reset();
  for (const version of [1, 2]) await table.append([{ id: 2 }], { txn: { appId: "app", version } });
  const reads = fileSystem.requests.filter(({ method, url }) => method === "read" && !url.endsWith("_last_checkpoint"));
  expect([table.version, reads]).toEqual([2, []]);
});
