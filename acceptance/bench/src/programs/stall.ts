// usage: stall.js scan SOURCE | stall.js write SOURCE TARGET
// Prints the longest delay of the event loop, in milliseconds, while the library scans a table or copies its rows.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { DeltaTable } from "@delta-kernel/table";

const [work, source, target] = process.argv.slice(2);
const table = await DeltaTable.open(source);
const expected = await table.scan().count();
const delays = monitorEventLoopDelay({ resolution: 5 });
let rows = 0;

delays.enable();
if (work === "write") {
  rows = await (await DeltaTable.write(target, table.scan())).scan().count();
} else {
  for await (const batch of table.scan()) rows += batch.numRows;
}
delays.disable();

if (rows !== expected) throw new Error(`${rows} of ${expected} rows arrived.`);
console.log(delays.max / 1e6);
