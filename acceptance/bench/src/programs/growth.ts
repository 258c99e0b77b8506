// usage: growth.js DIRECTORY
// Prints by how many MiB the resident set grows over many small operations, as a long-lived server would run them.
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

/** Of ten operations, one is a write, one opens the table anew, and the others are filtered reads. */
async function operate(step: number): Promise<void> {
  if (step % 10 === 0) {
    await table.overwrite(rowsOf(step));
    return;
  }
  const handle = step % 10 === 1 ? await DeltaTable.open(location) : table;
  const rows = await handle.scan({ where: `id = ${step % 20}` }).toArray();
  if (rows.length !== 1 || rows[0].name !== `round ${step - (step % 10)}`)
    throw new Error(`Step ${step} read wrong rows.`);
}

async function settledMebibytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await setTimeout(50);
  }
  return process.memoryUsage.rss() / 2 ** 20;
}

for (let step = 0; step < WARM_UP; step++) await operate(step);
const before = await settledMebibytes();
for (let step = WARM_UP; step < WARM_UP + OPERATIONS; step++) await operate(step);
console.log((await settledMebibytes()) - before);
