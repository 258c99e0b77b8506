import {
  type AbortOptions,
  type FileContent,
  type FileInfo,
  isDeltaError,
  type ListOptions,
} from "@delta-kernel/kernel";
import { ObjectStoreFileSystem } from "@delta-kernel/kernel/storage";
import { honoursConditions, ignoresConditions, isProbe, probeBeside } from "./condition-check.js";
import { Connections } from "./connections.js";
import type { S3Options } from "./options.js";
import { addressOf, S3Requests } from "./s3-requests.js";

/**
 * Amazon S3 and compatible services, addressed by `s3://` and `s3a://` URLs. Commits are conditional puts. Before its
 * first one to a service other than Amazon's, the store checks that the condition is honoured.
 */
export class S3FileSystem extends ObjectStoreFileSystem {
  readonly #connections: Connections;
  readonly #verdicts = new Map<string, Promise<boolean>>();

  constructor(options: S3Options = {}) {
    const connections = new Connections(options);
    super(new S3Requests(connections), options);
    this.#connections = connections;
  }

  override list(directory: string, options?: ListOptions): AsyncIterable<FileInfo> {
    return withoutProbes(super.list(directory, options));
  }

  override listRecursive(directory: string, options?: AbortOptions): AsyncIterable<FileInfo> {
    return withoutProbes(super.listRecursive(directory, options));
  }

  /** Rejects with `UNSAFE_STORE`, and writes nothing, if the service would overwrite an existing file. */
  override async create(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    options.signal?.throwIfAborted();
    const { Bucket } = addressOf(url);
    if (await this.#connections.isAmazon(Bucket)) return super.create(url, content, options);
    let tidied: Promise<void> | undefined;
    let verdict = this.#verdicts.get(Bucket);
    if (verdict === undefined) {
      const probe = probeBeside(url);
      verdict = honoursConditions(() => super.create(probe, new Uint8Array()));
      this.#verdicts.set(Bucket, verdict);
      tidied = this.#tidy(Bucket, probe, verdict);
    }
    try {
      if (!(await verdict)) throw ignoresConditions(url);
      return await super.create(url, content, options);
    } finally {
      await tidied;
    }
  }

  /** Runs beside the commit. A probe that stays is empty and hidden, so failing to delete it fails nothing. */
  async #tidy(bucket: string, probe: string, verdict: Promise<boolean>): Promise<void> {
    try {
      await verdict;
    } catch (error) {
      this.#verdicts.delete(bucket);
      if (!isDeltaError(error, "STORAGE_FAILED")) return;
    }
    await this.delete([probe]).catch(() => undefined);
  }
}

async function* withoutProbes(files: AsyncIterable<FileInfo>): AsyncIterable<FileInfo> {
  for await (const file of files) if (!isProbe(file.url)) yield file;
}
