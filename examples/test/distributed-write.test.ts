import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { DeltaTable } from "@delta-kernel/table";
import { expect, onTestFinished, test } from "vitest";

test("four processes make one commit, and no identity value repeats", async () => {
  const location = await mkdtemp(join(tmpdir(), "delta-example-"));
  onTestFinished(() => rm(location, { recursive: true, force: true }));
  const example = fileURLToPath(new URL("../distributed-write.mjs", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example, location]);
  expect(stdout).toBe("Version 1 has 4000 new rows in 4 files.\n");

  const table = await DeltaTable.open(location);
  await table.append([{ sensor: 9 }]);
  const rows = await table.scan({ columns: ["id"] }).toArray();
  expect(new Set(rows.map(({ id }) => id)).size).toBe(4001);
});
