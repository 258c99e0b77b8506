// Appends one row at a time once told to start, and prints each row's number when its commit is acknowledged.
import { once } from "node:events";
import { DeltaTable } from "@delta-kernel/table";

const [location, writer, commits] = process.argv.slice(2);
const table = await DeltaTable.open(location);
console.log("ready");
await once(process.stdin.resume(), "end");
for (let n = 0; n < Number(commits); n++) {
  await table.append([{ writer, n }]);
  console.log(n);
}
