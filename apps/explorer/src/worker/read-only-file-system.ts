import {
  type AbortOptions,
  DeltaError,
  type FileInfo,
  type FileSystem,
  type ListOptions,
  type ReadOptions,
} from "@delta-kernel/kernel";
import { readOnlyStore } from "@delta-kernel/kernel/storage";

/** A store with only what reading a table needs. */
export abstract class ReadOnlyFileSystem implements FileSystem {
  abstract list(directory: string, options?: ListOptions): AsyncIterable<FileInfo>;
  abstract stat(url: string, options?: AbortOptions): Promise<FileInfo | undefined>;
  abstract read(url: string, options?: ReadOptions): Promise<Uint8Array>;

  listRecursive(directory: string): AsyncIterable<FileInfo> {
    throw new DeltaError("UNSUPPORTED_OPERATION", `The explorer cannot list all of ${directory}.`, "Use deltactl.");
  }

  async write(url: string): Promise<FileInfo> {
    throw readOnlyStore(url);
  }

  create(url: string): Promise<FileInfo> {
    return this.write(url);
  }

  async delete(urls: readonly string[]): Promise<void> {
    if (urls.length > 0) throw readOnlyStore(urls[0]);
  }
}
