import { type Dirent, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { FileInfo, ListOptions } from "@delta-kernel/kernel";
import { encodeUrlPath } from "@delta-kernel/kernel/storage";
import { compareUtf8 } from "@delta-kernel/kernel/toolkit";
import { isPartial } from "./durable-write.js";
import { diskError, hasCode, isAbsent } from "./errors.js";
import { pathOf } from "./paths.js";

const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const STATS_PER_TURN = 256;

export async function* listDirectory(directory: string, { from = "", signal }: ListOptions): AsyncIterable<FileInfo> {
  signal?.throwIfAborted();
  const names = (await entriesOf(directory))
    .filter((entry) => !entry.isDirectory() && !isPartial(entry.name) && compareUtf8(entry.name, from) >= 0)
    .map((entry) => entry.name);
  yield* describeAll(directory, names.sort(compareUtf8), signal);
}

/** Includes the unfinished files of writers that died, so that a vacuum can reclaim their space. */
export async function* listTree(directory: string, signal: AbortSignal | undefined): AsyncIterable<FileInfo> {
  const pending = [directory];
  for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
    signal?.throwIfAborted();
    const names: string[] = [];
    for (const entry of await entriesOf(current)) {
      if (entry.isDirectory()) pending.push(`${current}${encodeUrlPath(entry.name)}/`);
      else if (!isPartial(entry.name) || isAbandoned(current, entry.name)) names.push(entry.name);
    }
    yield* describeAll(current, names, signal);
  }
}

/** The regular file at `path`, if there is one. */
export function describeFile(url: string, path: string): FileInfo | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? { url, size: stats.size, modificationTime: Math.floor(stats.mtimeMs) } : undefined;
  } catch (error) {
    if (isAbsent(error) || hasCode(error, "ELOOP")) return undefined;
    throw diskError(url, error);
  }
}

function isAbandoned(directory: string, name: string): boolean {
  const file = describeFile(directory + name, join(pathOf(directory), name));
  return file !== undefined && Date.now() - file.modificationTime > ABANDONED_AFTER_MS;
}

/** The thread pool costs several times what a stat does, so stats run in short synchronous turns. */
async function* describeAll(directory: string, names: string[], signal?: AbortSignal): AsyncIterable<FileInfo> {
  const prefix = join(pathOf(directory), sep);
  for (const [index, name] of names.entries()) {
    if (index % STATS_PER_TURN === STATS_PER_TURN - 1) await setImmediate();
    signal?.throwIfAborted();
    const file = describeFile(directory + encodeUrlPath(name), prefix + name);
    if (file !== undefined) yield file;
  }
}

async function entriesOf(directory: string): Promise<Dirent[]> {
  try {
    return await readdir(pathOf(directory), { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw diskError(directory, error);
  }
}
