import {
  type AbortOptions,
  DeltaError,
  type FileContent,
  type FileInfo,
  type FileSystem,
  type ListOptions,
  type ReadOptions,
} from "@delta-kernel/kernel";
import { downloadFile, RequestRunner, readOnlyStore, redactUrl } from "@delta-kernel/kernel/storage";
import { HttpRequests } from "./http-requests.js";
import { probeLog } from "./log-probe.js";
import type { HttpOptions } from "./options.js";

/**
 * Reads tables from any web server, in Node and in browsers. HTTP has no listing, so the versions in `_delta_log/` are
 * found by asking for their files, and no other directory can be listed.
 */
export class HttpFileSystem implements FileSystem {
  readonly #requests: HttpRequests;
  readonly #runner: RequestRunner;

  constructor(options: HttpOptions) {
    this.#requests = new HttpRequests(options);
    this.#runner = new RequestRunner(options);
  }

  async *list(directory: string, options: ListOptions = {}): AsyncIterable<FileInfo> {
    if (!directory.endsWith("/_delta_log/")) throw cannotList(directory);
    yield* probeLog(this, directory, options);
  }

  listRecursive(directory: string, _options?: AbortOptions): AsyncIterable<FileInfo> {
    return { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(cannotList(directory)) }) };
  }

  stat(url: string, options?: AbortOptions): Promise<FileInfo | undefined> {
    return this.#runner.run(url, ({ signal }) => this.#requests.head(url, signal), options);
  }

  read(url: string, options?: ReadOptions): Promise<Uint8Array> {
    return downloadFile(this.#runner, url, (range, signal) => this.#requests.get(url, range, signal), options);
  }

  async write(url: string, _content: FileContent, _options?: AbortOptions): Promise<FileInfo> {
    throw readOnlyStore(url);
  }

  async create(url: string, _content: FileContent, _options?: AbortOptions): Promise<FileInfo> {
    throw readOnlyStore(url);
  }

  async delete(urls: readonly string[], _options?: AbortOptions): Promise<void> {
    if (urls.length > 0) throw readOnlyStore(urls[0]);
  }
}

function cannotList(directory: string): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_OPERATION",
    `${redactUrl(directory)} cannot be listed over HTTP.`,
    "Name the files one by one, or use the store's own URL, such as s3:// or abfss://.",
  );
}
