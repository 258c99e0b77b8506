// Commits until it is killed, and prints each version that is acknowledged.
import { writeSync } from "node:fs";
import { DeltaTable } from "@delta-kernel/table";
import { step } from "./steps.mjs";

const table = await DeltaTable.open(process.argv[2]);
for (;;) writeSync(1, `${(await step(table)).version}\n`);
