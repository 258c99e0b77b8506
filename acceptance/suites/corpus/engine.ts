import { pathToFileURL } from "node:url";
import type { Engine, FileSystem } from "@delta-kernel/kernel";
import { LocalFileSystem } from "@delta-kernel/storage-local";
import { freshTable } from "../../support/backend.js";

/** The engine that `DELTA_TEST_ENGINE` names, on the local disk unless another store is given. */
export async function corpusEngine(fileSystem: FileSystem = new LocalFileSystem()): Promise<Engine> {
  return (await freshTable()).options.engine({ fileSystem });
}

export const urlOf = (path: string): string => pathToFileURL(path).href;
