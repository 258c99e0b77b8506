import { collect, mapConcurrently } from "../../async/concurrency.js";
import type {
  AbortOptions,
  FileContent,
  FileInfo,
  FileSystem,
  ListOptions,
  ReadOptions,
} from "../../engine/file-system.js";
import { DeltaError } from "../../errors/delta-error.js";
import { compareUtf8 } from "../../text/utf8.js";
import { collectBytes } from "../content.js";
import { storageFailed } from "../errors.js";
import { encodeUrlPath, splitUrl } from "../urls.js";
import { downloadFile } from "./download.js";
import type { ObjectClient, ObjectPage, ObjectPageRequest } from "./object-client.js";
import { type RequestPolicy, RequestRunner } from "./request-runner.js";
import { uploadFile } from "./upload.js";

/** Options of every store that is built on {@link ObjectStoreFileSystem}. */
export interface ObjectStoreOptions extends RequestPolicy {
  /** Files of this many bytes or more are uploaded in parts of that size. 8 MiB by default, and 5 MiB at least. */
  readonly partSize?: number;
}

const MIB = 1024 * 1024;
const DELETES_IN_FLIGHT = 32;

/** A {@link FileSystem} made of an object store's single requests, to which it adds paging, parts and retries. */
export class ObjectStoreFileSystem implements FileSystem {
  readonly #client: ObjectClient;
  readonly #runner: RequestRunner;
  readonly #partSize: number;

  constructor(client: ObjectClient, options: ObjectStoreOptions = {}) {
    const { partSize = 8 * MIB } = options;
    if (!Number.isInteger(partSize) || partSize < 5 * MIB) {
      throw new DeltaError(
        "INVALID_ARGUMENT",
        `partSize is ${partSize}.`,
        "Give a whole number of bytes from 5 MiB up.",
      );
    }
    this.#client = client;
    this.#runner = new RequestRunner(options);
    this.#partSize = partSize;
  }

  /** Sorts and filters here, since some stores list in no order or ignore where to start. */
  async *list(directory: string, { from, signal }: ListOptions = {}): AsyncIterable<FileInfo> {
    const pages = await collect(this.#pages(directory, { recursive: false, from }, signal));
    const objects = pages.flat().filter(({ path }) => !path.includes("/") && compareUtf8(path, from ?? "") >= 0);
    yield* describe(
      directory,
      objects.sort((a, b) => compareUtf8(a.path, b.path)),
    );
  }

  async *listRecursive(directory: string, options: AbortOptions = {}): AsyncIterable<FileInfo> {
    for await (const page of this.#pages(directory, { recursive: true }, options.signal))
      yield* describe(directory, page);
  }

  async stat(url: string, options: AbortOptions = {}): Promise<FileInfo | undefined> {
    const found = await this.#runner.run(url, ({ signal }) => this.#client.head(url, signal), options);
    return found && { url, ...found };
  }

  read(url: string, options?: ReadOptions): Promise<Uint8Array> {
    return downloadFile(this.#runner, url, (range, signal) => this.#client.get(url, range, signal), options);
  }

  write(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    const target = { client: this.#client, runner: this.#runner, partSize: this.#partSize };
    return uploadFile(target, url, content, options.signal);
  }

  /** Holds the content in memory and sends one request, because racing uploads in parts can spoil each other. */
  async create(url: string, content: FileContent, { signal }: AbortOptions = {}): Promise<FileInfo> {
    const bytes = ArrayBuffer.isView(content) ? content : await collectBytes(content, signal);
    const options = { signal, bytes: bytes.length, decisive: true };
    const stamp = await this.#runner.run(url, (attempt) => this.#client.put(url, bytes, true, attempt.signal), options);
    return { url, size: bytes.length, ...stamp };
  }

  async delete(urls: readonly string[], options: AbortOptions = {}): Promise<void> {
    options.signal?.throwIfAborted();
    const deleteBatch = (batch: string[]): Promise<void> =>
      this.#runner.run(batch[0], ({ signal }) => this.#client.delete(batch, signal), options);
    await collect(mapConcurrently(batchesOf(urls, this.#client.deleteBatchSize), DELETES_IN_FLIGHT, deleteBatch));
  }

  async *#pages(
    directory: string,
    first: ObjectPageRequest,
    signal?: AbortSignal,
  ): AsyncIterable<ObjectPage["objects"]> {
    for (let request = first; ; ) {
      const page = await this.#runner.run(
        directory,
        (attempt) => this.#client.listPage(directory, request, attempt.signal),
        { signal },
      );
      // Consoles and Hadoop mark a directory with an object whose name ends in a slash.
      yield page.objects.filter(({ path }) => path !== "" && !path.endsWith("/"));
      if (!page.next) return;
      if (page.next === request.token) throw storageFailed(directory, "the store gives the same page again and again");
      request = { ...first, token: page.next };
    }
  }
}

function describe(directory: string, objects: ObjectPage["objects"]): FileInfo[] {
  return objects.map(({ path, ...facts }) => ({ url: directory + encodeUrlPath(path), ...facts }));
}

function* batchesOf(urls: readonly string[], size: number): Iterable<string[]> {
  const filling = new Map<string, string[]>();
  for (const url of urls) {
    const { scheme, authority } = splitUrl(url);
    const store = `${scheme}://${authority}`;
    const batch = filling.get(store) ?? [];
    filling.set(store, batch);
    if (batch.push(url) === size) {
      filling.delete(store);
      yield batch;
    }
  }
  yield* filling.values();
}
