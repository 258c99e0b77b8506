import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, batchOf, getValue, sliceBatch, type Value } from "@delta-kernel/kernel/vectors";
import { expect, onTestFinished, test } from "vitest";
import { scatter, withSpill } from "../src/spill/spill.js";

const schema = types.struct([
  types.field("id", types.long),
  types.field("tags", types.array(types.string)),
  types.field("price", types.decimal(38, 2)),
]);
const rows: Value[][] = Array.from({ length: 1000 }, (_, id) => [
  BigInt(id),
  id % 7 === 0 ? null : [`tag ${id}`, null],
  -(10n ** 30n) - BigInt(id),
]);

function rowsOf(batches: Batch[]) {
  return batches.flatMap(({ length, columns }) =>
    Array.from({ length }, (_, row) => columns.map((column, at) => getValue(column, schema.fields[at].type, row))),
  );
}

test("scattered rows come back exact and in order from disk, and leave no file", async () => {
  const spillDirectory = await mkdtemp(join(tmpdir(), "spill-"));
  onTestFinished(() => rm(spillDirectory, { recursive: true }));
  await withSpill({ memoryBudget: 6000, spillDirectory }, async (spill) => {
    const buffers = [0, 1, 2].map(() => spill.buffer(schema));
    const all = batchOf(schema, rows);
    const starts = Array.from({ length: 20 }, (_, index) => index * 50);
    for (const start of starts) {
      const buckets = Int32Array.from({ length: 50 }, (_, row) => (start + row) % 3);
      await scatter(sliceBatch(all, start, start + 50), buckets, buffers);
    }
    for (const [bucket, buffer] of [...buffers.entries(), ...buffers.entries()]) {
      expect(rowsOf(await collect(buffer.read()))).toEqual(rows.filter((_, id) => id % 3 === bucket));
    }
    expect(await readdir(spillDirectory)).toEqual([]);
  });
});

test("the disk is needed only beyond the budget", async () => {
  const spillDirectory = join(tmpdir(), "no", "such", "directory");
  const add = (memoryBudget: number) =>
    withSpill({ memoryBudget, spillDirectory }, (spill) => spill.buffer(schema).add(batchOf(schema, rows)));
  await add(2 ** 20);
  await expect(add(1000)).rejects.toMatchObject({ code: "SPILL_FAILED" });
});
