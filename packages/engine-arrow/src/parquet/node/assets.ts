// Finds the Wasm module and the worker: as files where there are any, and otherwise in copies that bundlers follow.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";

const WASM_FILE = "parquet_wasm_bg.wasm";
const WORKER_FILE = "parquet-worker.js";

/** A file beside this module or the bundle that it has become part of. A CommonJS bundle has no `import.meta`. */
function sibling(name: string): string | undefined {
  const path = import.meta.url?.startsWith("file:") ? join(dirname(fileURLToPath(import.meta.url)), name) : undefined;
  return path !== undefined && existsSync(path) ? path : undefined;
}

/** Seen from a bundle, the name of the package might lead to another version of it, or to none. */
function installedWasm(): string | undefined {
  const isBundled = !import.meta.url?.endsWith("/parquet/node/assets.js");
  return isBundled ? undefined : createRequire(import.meta.url).resolve(`parquet-wasm/esm/${WASM_FILE}`);
}

export async function wasmBytes(): Promise<Uint8Array<ArrayBuffer>> {
  const path = sibling(WASM_FILE) ?? installedWasm();
  if (path !== undefined) return readFile(path);
  try {
    const { gzippedWasm } = await import("./embedded-wasm.js");
    return await promisify(gunzip)(Buffer.from(gzippedWasm, "base64"));
  } catch (cause) {
    throw new Error(`the bundle has neither its embedded copy nor ${WASM_FILE} beside it`, { cause });
  }
}

/** What to give to `new Worker`. */
export async function workerScript(): Promise<{ readonly script: string; readonly isSource: boolean }> {
  const path = sibling(WORKER_FILE);
  if (path !== undefined) return { script: path, isSource: false };
  try {
    return { script: (await import("./embedded-worker.js")).workerSource, isSource: true };
  } catch (cause) {
    throw new Error(`the bundle has neither its embedded copy nor ${WORKER_FILE} beside it`, { cause });
  }
}
