import { rmdir, unlink } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { AbortOptions, FileContent, FileInfo, FileSystem, ListOptions, ReadOptions } from "@delta-kernel/kernel";
import { writeDurably } from "./durable-write.js";
import { diskError, isAbsent } from "./errors.js";
import { describeFile, listDirectory, listTree } from "./listing.js";
import { pathOf } from "./paths.js";
import { readFile } from "./read-file.js";

/**
 * The local disk, addressed by `file:` URLs. A write is synced, with its directory, before it resolves, and a commit
 * takes its name by a hard link, which fails if another process has taken it.
 */
export class LocalFileSystem implements FileSystem {
  list(directory: string, options: ListOptions = {}): AsyncIterable<FileInfo> {
    return listDirectory(directory, options);
  }

  listRecursive(directory: string, options: AbortOptions = {}): AsyncIterable<FileInfo> {
    return listTree(directory, options.signal);
  }

  async stat(url: string, options: AbortOptions = {}): Promise<FileInfo | undefined> {
    await nextTurn(options.signal);
    return describeFile(url, pathOf(url));
  }

  async read(url: string, options: ReadOptions = {}): Promise<Uint8Array> {
    await nextTurn(options.signal);
    return readFile(url, options.range);
  }

  write(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    return writeDurably(url, content, "replace", options.signal);
  }

  create(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    return writeDurably(url, content, "exclusive", options.signal);
  }

  /** Also removes the partition directories (`name=value`) that this leaves empty. */
  async delete(urls: readonly string[], options: AbortOptions = {}): Promise<void> {
    const directories = new Set<string>();
    for (const url of urls) {
      options.signal?.throwIfAborted();
      const path = pathOf(url);
      await unlink(path).catch((error: unknown) => {
        if (!isAbsent(error)) throw diskError(url, error);
      });
      directories.add(dirname(path));
    }
    for (const directory of directories) await removeEmptyPartitions(directory);
  }

  localPath(url: string): string {
    return pathOf(url);
  }
}

/** Small reads are synchronous, so a long run of them must let timers and signals through. */
async function nextTurn(signal: AbortSignal | undefined): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

async function removeEmptyPartitions(directory: string): Promise<void> {
  try {
    for (let path = directory; basename(path).includes("="); path = dirname(path)) await rmdir(path);
  } catch {
    // The directory is still in use, and an empty one would do no harm.
  }
}
