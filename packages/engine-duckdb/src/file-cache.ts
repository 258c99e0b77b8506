import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type AbortOptions,
  DeltaError,
  type FileInfo,
  type FileSystem,
  type OperationOptions,
} from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";

const DEFAULT_MAX_BYTES = 4 * 2 ** 30;
const PART_BYTES = 8 * 2 ** 20;
const FILES_AT_ONCE = 16;
const PARTS_AT_ONCE = 2;

/** Where DuckDB's copies of remote files go. They are deleted when the process ends. */
export interface FileCacheOptions {
  /** A folder to make the cache's own folder in. By default the system's temporary one. */
  readonly directory?: string;
  /** 4 GiB by default. A query that needs more at once is refused with `CACHE_TOO_SMALL`. */
  readonly maxBytes?: number;
}

/** Files on the local disk, which stay there until they are released. */
export interface Lease {
  readonly paths: readonly string[];
  release(): void;
}

interface Entry {
  readonly path: string;
  readonly size: number;
  users: number;
  download?: Promise<void>;
}

const folders = new Set<string>();

function removeFolders(): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
}

/** Brings the files of any store to where DuckDB can open them. The least recently used copies make room. */
export class FileCache {
  maxBytes: number;
  private readonly parent: string;
  private folder: string | undefined;
  private created = 0;
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();

  constructor(options: FileCacheOptions = {}) {
    this.maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
    this.parent = options.directory ?? tmpdir();
  }

  /** @param scope Tells apart stores in which the same URL may be another file. */
  async lease(
    fileSystem: FileSystem,
    scope: string,
    files: readonly FileInfo[],
    options: OperationOptions = {},
  ): Promise<Lease> {
    const local = files.map((file) => fileSystem.localPath?.(file.url));
    const held = new Map<FileInfo, Entry>();
    for (const [index, file] of files.entries()) if (local[index] === undefined) held.set(file, this.hold(scope, file));
    const paths = files.map((file, index) => local[index] ?? held.get(file)?.path ?? "");
    const release = (): void => {
      for (const entry of held.values()) entry.users--;
      held.clear();
    };
    try {
      if (held.size > 0) await this.fetchAll(fileSystem, held, options);
      return { paths, release };
    } catch (error) {
      release();
      throw error;
    }
  }

  /** A path in the cache's folder that nothing has used. The caller deletes what it puts there. */
  newPath(): string {
    if (this.folder === undefined) {
      mkdirSync(this.parent, { recursive: true });
      this.folder = mkdtempSync(join(this.parent, "delta-kernel-cache-"));
      if (!process.listeners("exit").includes(removeFolders)) process.on("exit", removeFolders);
      folders.add(this.folder);
    }
    return join(this.folder, String(this.created++));
  }

  /** Deletes every copy. */
  async clear(): Promise<void> {
    const { folder } = this;
    this.entries.clear();
    this.folder = undefined;
    if (folder === undefined) return;
    folders.delete(folder);
    await rm(folder, { recursive: true, force: true });
  }

  private hold(scope: string, { url, size, modificationTime }: FileInfo): Entry {
    const key = JSON.stringify([scope, url, size, modificationTime]);
    // Readers tell a file's compression by its ending.
    const entry = this.entries.get(key) ?? {
      path: this.newPath() + (/\.\w{1,8}$/.exec(url)?.[0] ?? ""),
      size,
      users: 0,
    };
    this.entries.delete(key);
    this.entries.set(key, entry);
    entry.users++;
    return entry;
  }

  private async fetchAll(fileSystem: FileSystem, held: Map<FileInfo, Entry>, options: OperationOptions): Promise<void> {
    await this.makeRoom();
    const progress = { phase: "downloading", files: 0, bytes: 0, totalFiles: held.size };
    const fetchOne = async ([file, entry]: [FileInfo, Entry]): Promise<number> => {
      entry.download ??= writeFile(entry.path, partsOf(fileSystem, file, options)).catch(async (error) => {
        await rm(entry.path, { force: true });
        entry.download = undefined;
        throw error;
      });
      await entry.download;
      return file.size;
    };
    for await (const size of mapConcurrently(held, FILES_AT_ONCE, fetchOne)) {
      progress.files++;
      progress.bytes += size;
      options.onProgress?.({ ...progress });
    }
  }

  private async makeRoom(): Promise<void> {
    const all = [...this.entries];
    const needed = all.reduce((sum, [, entry]) => sum + (entry.users > 0 ? entry.size : 0), 0);
    if (needed > this.maxBytes) throw cacheTooSmall(needed, this.maxBytes);
    let spare = this.maxBytes - needed;
    const evicted: string[] = [];
    for (const [key, entry] of all.reverse()) {
      if (entry.users > 0) continue;
      if (entry.download !== undefined) spare -= entry.size;
      if (entry.download !== undefined && spare >= 0) continue;
      this.entries.delete(key);
      evicted.push(entry.path);
    }
    for (const path of evicted) await rm(path, { force: true });
  }
}

function partsOf(fileSystem: FileSystem, { url, size }: FileInfo, { signal }: AbortOptions): AsyncIterable<Uint8Array> {
  const starts = Array.from({ length: Math.ceil(size / PART_BYTES) }, (_, part) => part * PART_BYTES);
  return mapConcurrently(starts, PARTS_AT_ONCE, (start) =>
    fileSystem.read(url, { signal, range: { start, end: Math.min(size, start + PART_BYTES) } }),
  );
}

function cacheTooSmall(needed: number, limit: number): DeltaError {
  return new DeltaError(
    "CACHE_TOO_SMALL",
    `The query needs ${needed} bytes of remote files at once, and the local cache may hold ${limit}.`,
    `Filter out more files, or raise the option cache.maxBytes (in SQL: SET delta.cache.maxSize = '${Math.ceil(needed / 2 ** 20)}MB').`,
    { details: { needed, limit } },
  );
}
