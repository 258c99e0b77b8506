// Uses the installed table package as a program would. The table is large enough for the workers to take part.
import { deepStrictEqual } from "node:assert";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DeltaTable, sql } from "@delta-kernel/table";

async function main() {
  let workers = 0;
  process.on("worker", () => workers++);
  const folder = mkdtempSync(join(tmpdir(), "delta-smoke-"));
  const rows = Array.from({ length: 300_000 }, (_, id) => ({ id, text: `row ${id} `.repeat(12) }));
  const table = await DeltaTable.write(folder, rows);
  await table.delete({ where: sql`id >= ${299_990}` });
  deepStrictEqual((await table.scan().toArrow()).numRows, 299_990);
  deepStrictEqual(await table.scan({ columns: ["id"], where: "text LIKE 'row 7 %'" }).toArray(), [{ id: 7n }]);
  rmSync(folder, { recursive: true });
  console.log(`Node ${process.versions.node.split(".")[0]}, ${workers > 0 ? "with" : "without"} workers`);
}

void main();
