import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/** Writes and reads enough rows to need workers, closes nothing, and reports when it exits. */
const PROGRAM = `
  import { createArrowEngine } from "@delta-kernel/engine-arrow";
  import { types } from "@delta-kernel/kernel";
  import { MemoryFileSystem } from "@delta-kernel/kernel/storage";

  let replies = 0;
  process.on("worker", (worker) => worker.on("message", () => replies++));

  async function main() {
    const { parquet } = createArrowEngine({ fileSystem: new MemoryFileSystem() });
    const schema = types.struct([types.field("x", types.double)]);
    const values = new Float64Array(500_000).map((_, row) => row);
    const writer = parquet.createWriter("memory://t/a.parquet", { schema });
    await writer.write({ schema, length: values.length, columns: [{ layout: "number", length: values.length, validity: null, values }] });
    let sum = 0;
    for await (const batch of parquet.read(await writer.close(), { schema })) for (const x of batch.columns[0].values) sum += x;
    const handles = process.getActiveResourcesInfo().filter((name) => name === "MessagePort" || name === "Timeout");
    console.log(JSON.stringify({ sum, usedWorkers: replies > 1, handles }));
  }
  main();
`;
const EXPECTED = { sum: (499_999 * 500_000) / 2, usedWorkers: true, handles: [] };

async function node(cwd: string, ...args: string[]): Promise<unknown> {
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd })).stdout);
}

test("large work runs in workers, which do not keep a finished program alive", async () => {
  expect(await node(PACKAGE, "--input-type=module", "--eval", PROGRAM)).toEqual(EXPECTED);
});

test.each([
  ["esm", "server.mjs"],
  ["cjs", "server.cjs"],
] as const)("a server program bundled as %s has its Wasm and workers without node_modules", async (format, name) => {
  const directory = await mkdtemp(join(tmpdir(), "bundle-"));
  onTestFinished(() => rm(directory, { recursive: true }));
  const stdin = { contents: PROGRAM, resolveDir: PACKAGE };
  await build({ stdin, bundle: true, platform: "node", format, outfile: join(directory, name), logLevel: "error" });
  expect(await node(directory, name)).toEqual(EXPECTED);
});
