import type {
  AbortOptions,
  FileContent,
  FileInfo,
  FileSystem,
  ListOptions,
  ReadOptions,
} from "../engine/file-system.js";
import { systemEnvironment } from "../engine/system-environment.js";
import { compareUtf8 } from "../text/utf8.js";
import { collectBytes } from "./content.js";
import { fileExists, fileNotFound } from "./errors.js";
import { encodeUrlPath, splitUrl } from "./urls.js";

/** Options of {@link MemoryFileSystem}. */
export interface MemoryFileSystemOptions {
  /** The clock that dates the files. The system's by default. */
  readonly now?: () => number;
}

interface StoredFile {
  readonly bytes: Uint8Array;
  readonly modificationTime: number;
  readonly etag: string;
}

/** A store in memory, for tests and scratch tables. It serves URLs of any scheme, such as `memory://tables/events/`. */
export class MemoryFileSystem implements FileSystem {
  readonly #files = new Map<string, StoredFile>();
  readonly #now: () => number;
  #writes = 0;

  constructor(options: MemoryFileSystemOptions = {}) {
    this.#now = options.now ?? systemEnvironment.now;
  }

  async *list(directory: string, { from = "", signal }: ListOptions = {}): AsyncIterable<FileInfo> {
    signal?.throwIfAborted();
    const files = this.#below(directory).filter(([name]) => !name.includes("/") && compareUtf8(name, from) >= 0);
    for (const [name, file] of files.sort(([a], [b]) => compareUtf8(a, b))) {
      yield describe(directory + encodeUrlPath(name), file);
    }
  }

  async *listRecursive(directory: string, options: AbortOptions = {}): AsyncIterable<FileInfo> {
    options.signal?.throwIfAborted();
    for (const [path, file] of this.#below(directory)) yield describe(directory + encodeUrlPath(path), file);
  }

  async stat(url: string, options: AbortOptions = {}): Promise<FileInfo | undefined> {
    options.signal?.throwIfAborted();
    const file = this.#files.get(keyOf(url));
    return file && describe(url, file);
  }

  async read(url: string, { range, signal }: ReadOptions = {}): Promise<Uint8Array> {
    signal?.throwIfAborted();
    return this.#existing(url).bytes.slice(range?.start, range?.end);
  }

  async write(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    return this.#store(url, await collectBytes(content, options.signal));
  }

  async create(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    const bytes = await collectBytes(content, options.signal);
    if (this.#files.has(keyOf(url))) throw fileExists(url);
    return this.#store(url, bytes);
  }

  async delete(urls: readonly string[], options: AbortOptions = {}): Promise<void> {
    options.signal?.throwIfAborted();
    for (const url of urls) this.#files.delete(keyOf(url));
  }

  /** Dates a file, as a test of time travel or retention needs to. */
  setModificationTime(url: string, modificationTime: number): void {
    this.#files.set(keyOf(url), { ...this.#existing(url), modificationTime });
  }

  #existing(url: string): StoredFile {
    const file = this.#files.get(keyOf(url));
    if (file === undefined) throw fileNotFound(url);
    return file;
  }

  #store(url: string, bytes: Uint8Array): FileInfo {
    const file = { bytes, modificationTime: this.#now(), etag: String(++this.#writes) };
    this.#files.set(keyOf(url), file);
    return describe(url, file);
  }

  #below(directory: string): [path: string, file: StoredFile][] {
    const prefix = keyOf(directory);
    const found: [string, StoredFile][] = [];
    for (const [key, file] of this.#files) {
      if (key.startsWith(prefix)) found.push([key.slice(prefix.length), file]);
    }
    return found;
  }
}

function keyOf(url: string): string {
  const { scheme, authority, path } = splitUrl(url);
  return `${scheme}://${authority}/${path}`;
}

function describe(url: string, { bytes, modificationTime, etag }: StoredFile): FileInfo {
  return { url, size: bytes.length, modificationTime, etag };
}
