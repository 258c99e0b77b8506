// Runs the short commands once, and saves the bytecode of every function that they needed.
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codeCachePath, compileBundle } from "../bin/load-bundle.js";

async function runAll(commands, { run }) {
  for (const args of commands) {
    process.argv.splice(2, Infinity, ...args);
    run(WebAssembly.compile);
    // Without a turn of the event loop, `beforeExit` would not come again.
    setImmediate(() => undefined);
    await once(process, "beforeExit");
    if (process.exitCode) throw new Error(`deltactl ${args[0]} failed.`);
  }
}

async function saveCache(commands, bundle) {
  await runAll(commands, bundle);
  writeFileSync(codeCachePath(commands[0]), bundle.script.createCachedData());
}

// Each run adds its own listeners for signals.
process.setMaxListeners(0);
const directory = mkdtempSync(join(tmpdir(), "deltactl-build-"));
const [table, rows] = [join(directory, "table"), join(directory, "rows.csv")];
const filter = ["--where", "id = 1", "--format", "jsonl"];
try {
  writeFileSync(rows, "id,name,price,time\n1,a,0.5,2024-01-31T10:00:00Z\n2,b,1.5,2024-01-31T11:00:00Z\n");
  const write = ["write", table, rows];
  await saveCache(
    [write, ["checkpoint", table], write, ["files", table, ...filter], ["scan", table, ...filter]],
    compileBundle(),
  );
  // Under the same name, V8 would hand back the script that it has, with all the functions compiled so far.
  await saveCache([["--help"], ["describe", table]], compileBundle(undefined, "deltactl"));
} finally {
  rmSync(directory, { recursive: true });
}
