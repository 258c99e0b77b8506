// What `npm start` shows: a CSV file becomes a Delta table, and comes back filtered.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const deltactl = fileURLToPath(new URL("../apps/cli/bin/deltactl.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "delta-quickstart-"));
copyFileSync(new URL("orders.csv", import.meta.url), join(folder, "orders.csv"));

for (const args of [
  ["write", "orders", "orders.csv", "--partition-by", "day"],
  ["scan", "orders", "--where", "city = 'Oslo' AND quantity > 1"],
  ["update", "orders", "--set", "price = price + 1", "--where", "product = 'mug'"],
  ["scan", "orders", "--columns", "id,price", "--where", "product = 'mug'"],
  ["scan", "orders", "--columns", "id,price", "--where", "product = 'mug'", "--version", "0"],
]) {
  console.log(`\n$ deltactl ${args.map((arg) => (arg.includes(" ") ? `"${arg}"` : arg)).join(" ")}`);
  execFileSync(process.execPath, [deltactl, ...args], { cwd: folder, stdio: "inherit" });
}
console.log(`\nThe table is in ${join(folder, "orders")}. Next: node ${relative(".", deltactl)} --help`);
