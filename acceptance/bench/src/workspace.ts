import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { link, mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Command, Workspace } from "./case.js";
import { ROOT } from "./commands.js";

/** Holds the cached inputs and the results. */
export const BENCH_DIRECTORY = process.env.DELTA_BENCH ?? join(ROOT, ".bench");

export async function run(...pipeline: readonly Command[]): Promise<string> {
  let last: ChildProcess | undefined;
  const exits = pipeline.map(async ([file, ...args]) => {
    const input = last?.stdout;
    const child = spawn(file, args, { stdio: [input ?? "ignore", "pipe", "inherit"] });
    // The next process now owns the pipe; reading it here too would steal its bytes.
    input?.destroy();
    last = child;
    const [status] = await once(child, "exit");
    if (status !== 0) throw new Error(`${[file, ...args].join(" ")} exited with status ${status}`);
  });
  const [output] = await Promise.all([last?.stdout ? text(last.stdout) : "", ...exits]);
  return output.trim();
}

async function linkTree(source: string, target: string): Promise<void> {
  await mkdir(target, { recursive: true });
  for (const entry of await readdir(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), join(target, entry.name)];
    await (entry.isDirectory() ? linkTree(from, to) : link(from, to));
  }
}

async function cachedInput(directory: string, make: (directory: string) => Promise<void>): Promise<string> {
  const stamp = `${directory}.complete`;
  if (existsSync(stamp)) return directory;
  console.error(`Making ${directory}`);
  await rm(directory, { recursive: true, force: true });
  await mkdir(directory, { recursive: true });
  await make(directory);
  await writeFile(stamp, "");
  return directory;
}

export async function withWorkspace<T>(scale: number, body: (workspace: Workspace) => Promise<T>): Promise<T> {
  const scratch = join(BENCH_DIRECTORY, `scratch-${process.pid}`);
  await mkdir(scratch, { recursive: true });
  try {
    return await body({
      scale,
      input: (name, make) => cachedInput(join(BENCH_DIRECTORY, "inputs", `${name}-x${scale}`), make),
      scratch: (name) => join(scratch, name),
      async copy(source, target) {
        await rm(target, { recursive: true, force: true });
        await linkTree(source, target);
      },
      run,
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
