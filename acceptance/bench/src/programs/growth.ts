// usage: growth.js DIRECTORY
// Prints by how many MiB live memory (the heap, buffers and Wasm) grows over many small operations, as a long-lived server would run them.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { DeltaTable } from "@delta-kernel/table";

const WARM_UP = 2000;
const OPERATIONS = 10_000;

const location = join(process.argv[2], "table");
const rowsOf = (round: number): { id: number; name: string }[] =>
  Array.from({ length: 20 }, (_, id) => ({ id, name: `round ${round}` }));

// Old commits and tombstones expire at once, so that the table itself does not grow.
const properties = {
  "delta.logRetentionDuration": "interval 0 seconds",
  "delta.deletedFileRetentionDuration": "interval 0 seconds",
};
const table = await DeltaTable.write(location, rowsOf(0), { properties });
const unchanging = await DeltaTable.write(join(process.argv[2], "unchanging"), rowsOf(0));

/** Of twenty operations, one is a write, one opens that table anew and reads it, and the others read a second table. */
async function operate(step: number): Promise<void> {
  const id = step % 20;
  if (id === 0) {
    await table.overwrite(rowsOf(step));
    return;
  }
  const [handle, round] = id === 1 ? [await DeltaTable.open(location), step - 1] : [unchanging, 0];
  const rows = await handle.scan({ where: `id = ${id}` }).toArray();
  if (rows.length !== 1 || rows[0].name !== `round ${round}`) throw new Error(`Step ${step} read wrong rows.`);
}

async function settledMebibytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await setTimeout(50);
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

for (let step = 0; step < WARM_UP; step++) await operate(step);
const before = await settledMebibytes();
for (let step = WARM_UP; step < WARM_UP + OPERATIONS; step++) await operate(step);
console.log((await settledMebibytes()) - before);
