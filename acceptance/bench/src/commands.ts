import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "./case.js";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

export const PYTHON = join(process.env.DELTA_PEERS ?? join(ROOT, ".peers"), "venv/bin/python");

export function deltactl(...args: readonly string[]): Command {
  return [process.execPath, join(ROOT, "apps/cli/bin/deltactl.js"), ...args];
}

/** A script in `python/`, run with the peers installed. */
export function python(script: string, ...args: readonly string[]): Command {
  return [PYTHON, join(ROOT, "acceptance/bench/python", `${script}.py`), ...args];
}

/** A program in `src/programs/`, for work that is done through the library. */
export function program(name: string, ...args: readonly string[]): Command {
  return [process.execPath, "--expose-gc", fileURLToPath(new URL(`./programs/${name}.js`, import.meta.url)), ...args];
}
