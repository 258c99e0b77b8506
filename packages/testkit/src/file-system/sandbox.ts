import { type FileInfo, type FileSystem, systemEnvironment } from "@delta-kernel/kernel";
import { encodeUrlPath } from "@delta-kernel/kernel/storage";
import { collect, decodeUtf8, encodeUtf8, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { assertTrue } from "../assertions.js";
import type { FileSystemCheckOptions } from "./check-file-system.js";

/** One case's own directory. Paths are decoded, and relative to it. */
export class Sandbox {
  readonly store: FileSystem;
  readonly root: string;
  readonly longListing: number;
  readonly #writer: FileSystem;
  readonly #writerRoot: string;

  constructor(options: FileSystemCheckOptions) {
    const name = `conformance-${systemEnvironment.uuid()}/`;
    const writable = options.readOnly ?? options;
    this.store = options.fileSystem;
    this.root = options.directory.replace(/\/?$/, "/") + name;
    this.longListing = options.longListing ?? 1100;
    this.#writer = writable.fileSystem;
    this.#writerRoot = writable.directory.replace(/\/?$/, "/") + name;
  }

  url(path: string): string {
    return this.root + encodeUrlPath(path);
  }

  /** Puts a file in place, by default with its own path as its content. */
  async put(path: string, content: Uint8Array = encodeUtf8(path)): Promise<string> {
    await this.#writer.write(this.#writerRoot + encodeUrlPath(path), content);
    return this.url(path);
  }

  putAll(paths: readonly string[]): Promise<string[]> {
    return collect(mapConcurrently(paths, 16, (path) => this.put(path)));
  }

  async text(url: string): Promise<string> {
    return decodeUtf8(await this.store.read(url));
  }

  async pathsOf(listing: AsyncIterable<FileInfo>): Promise<string[]> {
    return (await collect(listing)).map(({ url }) => {
      assertTrue(url.startsWith(this.root), `the listed URL ${url} to begin with the directory's URL`);
      return decodeURIComponent(url.slice(this.root.length));
    });
  }

  async allPaths(): Promise<string[]> {
    return (await this.pathsOf(this.store.listRecursive(this.root))).sort();
  }

  async clear(): Promise<void> {
    await this.#writer.delete((await collect(this.#writer.listRecursive(this.#writerRoot))).map(({ url }) => url));
  }
}

/** Bytes in which a misplaced part shows, since the pattern's length is a prime. */
export function patternBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) bytes[index] = index % 251;
  return bytes;
}

export function commitPath(version: number): string {
  return `_delta_log/${String(version).padStart(20, "0")}.json`;
}
