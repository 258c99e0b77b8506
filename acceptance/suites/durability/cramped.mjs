// Tries to commit with ever more room on the disk, and prints what each try did and what it left.
import { appendFileSync, readdirSync, rmSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { DEFINITION, describeRows, step } from "./steps.mjs";

const PAGE = 4096;
const [location, ballast] = ["table", "ballast"].map((name) => join(process.argv[2], name));

/** @param {number} pages */
function leaveRoomFor(pages) {
  try {
    for (;;) appendFileSync(ballast, new Uint8Array(16 * PAGE));
  } catch {
    truncateSync(ballast, Math.max(0, statSync(ballast).size - pages * PAGE));
  }
}

function storedFiles() {
  return readdirSync(location, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile()).length;
}

await DeltaTable.create(location, DEFINITION);
for (let round = 0; round < 60; round++) {
  const table = await DeltaTable.open(location);
  const [before, filesBefore] = [table.version, storedFiles()];
  leaveRoomFor(round % 15);
  const outcome = await step(table).then(
    ({ notices = [] }) => ({ notices: notices.length }),
    ({ code }) => ({ code }),
  );
  rmSync(ballast);
  const after = await DeltaTable.open(location);
  const { problems } = await after.verify({ from: after.version, footers: true });
  const rows = describeRows(await after.scan().toArray());
  console.log(
    JSON.stringify({
      ...outcome,
      before,
      version: after.version,
      newFiles: storedFiles() - filesBefore,
      problems,
      rows,
    }),
  );
}
