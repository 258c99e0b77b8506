import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import type { Engine, EngineFactory, FileSystem } from "@delta-kernel/kernel";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { resolveStorage, type StorageOptions } from "@delta-kernel/table";
import { onTestFinished } from "vitest";

/** An empty place for a table, in the store and on the engine that this run tests. */
export interface FreshTable {
  /** As a user would give it. */
  readonly location: string;
  /** For `DeltaTable.open`, `create` and `write`. */
  readonly options: { readonly storage: StorageOptions; readonly engine: EngineFactory };
  /** Ends in `/`. */
  readonly url: string;
  readonly fileSystem: FileSystem;
  readonly engine: Engine;
}

type Place = Pick<FreshTable, "location"> & { readonly storage: StorageOptions };

const memory = new MemoryFileSystem();
const removalsAtExit: (() => void)[] = [];

/** Tables of one run share a bucket, so that one can be a shallow clone of another. */
const STORES: Readonly<Record<string, () => Place>> = {
  local: () => ({ location: join(temporaryDirectory(), "table"), storage: {} }),
  memory: () => ({ location: `memory://tables/${randomUUID()}`, storage: { fileSystem: memory } }),
  s3: () => inEmulator("s3"),
  azure: () => inEmulator("azure"),
};

const ENGINES: Readonly<Record<string, () => Promise<EngineFactory>>> = {
  arrow: async () => createArrowEngine,
  duckdb: async () => (await import("@delta-kernel/engine-duckdb")).createDuckDbEngine,
};

/** `DELTA_TEST_STORE` and `DELTA_TEST_ENGINE` choose the backend: by default, the local disk and Arrow. */
export async function freshTable(): Promise<FreshTable> {
  const { location, storage } = choose("DELTA_TEST_STORE", STORES, "local")();
  const createEngine = await choose("DELTA_TEST_ENGINE", ENGINES, "arrow")();
  const { url, fileSystem } = await resolveStorage(location, storage);
  return {
    location,
    options: { storage, engine: createEngine },
    url,
    fileSystem,
    engine: createEngine({ fileSystem }),
  };
}

/** A new folder that is removed after the running test or, outside a test, when the process ends. */
export function temporaryDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), "delta-test-"));
  const remove = (): void => rmSync(directory, { recursive: true, force: true });
  try {
    onTestFinished(remove);
  } catch {
    if (removalsAtExit.push(remove) === 1) process.once("exit", removeAll);
  }
  return directory;
}

function inEmulator(name: string): Place {
  const emulators = process.env.DELTA_TEST_EMULATORS;
  if (emulators === undefined)
    throw new Error(`Run: vitest run -c acceptance/vitest.backends.config.ts --project ${name}`);
  const { root, settings } = JSON.parse(emulators)[name];
  return { location: root + randomUUID(), storage: { settings } };
}

function removeAll(): void {
  for (const remove of removalsAtExit) remove();
}

function choose<T>(variable: string, choices: Readonly<Record<string, T>>, fallback: string): T {
  const name = process.env[variable] ?? fallback;
  if (!Object.hasOwn(choices, name)) throw new Error(`${variable} must be one of ${Object.keys(choices).join(", ")}.`);
  return choices[name];
}
