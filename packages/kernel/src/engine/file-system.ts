/** A file in a store. */
export interface FileInfo {
  /** Absolute and percent-encoded. In a listing it begins with the directory's URL exactly as that was given. */
  readonly url: string;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modificationTime: number;
  /** Differs between two files that held this URL in turn. Optional, but spelt alike by every method that gives it. */
  readonly etag?: string;
}

/** The bytes from `start` up to, and not including, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Options of every call that can be cancelled. An aborted call rejects with the signal's reason. */
export interface AbortOptions {
  readonly signal?: AbortSignal;
}

/** Options of {@link FileSystem.list}. */
export interface ListOptions extends AbortOptions {
  /** Leaves out the files whose (decoded) names sort before this one. */
  readonly from?: string;
}

/** Options of {@link FileSystem.read}. */
export interface ReadOptions extends AbortOptions {
  readonly range?: ByteRange;
}

/** The bytes of a file to write. A stream is consumed once, with back-pressure; its error is rethrown as it is. */
export type FileContent = Uint8Array | AsyncIterable<Uint8Array>;

/**
 * A store of immutable files, addressed by absolute, percent-encoded URLs, whose paths are decoded exactly once.
 * A directory's URL ends in `/`; directories need not exist before files are written into them.
 *
 * A store gives the three guarantees that Delta rests on:
 * - **Atomic visibility.** A file appears whole or not at all, and is durable when its write resolves.
 * - **Mutual exclusion.** Of any number of racing calls to {@link FileSystem.create}, exactly one succeeds.
 * - **Consistent listing.** A file whose write has resolved is in every later listing.
 *
 * Failures are `DeltaError`s. `FILE_NOT_FOUND` is only for a store's clear word that a file is absent: a refusal is
 * `ACCESS_DENIED`, and any other failure is `STORAGE_FAILED`. No URL or error holds a secret.
 */
export interface FileSystem {
  /** The files directly in `directory`, in the UTF-8 order of their names. A missing directory has none. */
  list(directory: string, options?: ListOptions): AsyncIterable<FileInfo>;

  /** The files at any depth below `directory`, in any order. Links to other directories are not followed. */
  listRecursive(directory: string, options?: AbortOptions): AsyncIterable<FileInfo>;

  /** The file at `url`, or `undefined` if there is none. */
  stat(url: string, options?: AbortOptions): Promise<FileInfo | undefined>;

  /**
   * A whole file or a range of it, in memory that the caller then owns. The result is shorter than the range only
   * where the file ends first. Rejects with `FILE_NOT_FOUND` if there is no such file.
   */
  read(url: string, options?: ReadOptions): Promise<Uint8Array>;

  /** Writes a file, replacing any that is there. If the content fails or is cut off by an abort, nothing appears. */
  write(url: string, content: FileContent, options?: AbortOptions): Promise<FileInfo>;

  /**
   * Writes a file only if there is none, as one atomic step; otherwise rejects with `FILE_EXISTS`.
   * After `STORAGE_FAILED` the file may exist. If the store retried, `FILE_EXISTS` may mean this call's own file.
   * After any other rejection, an abort included, this call has written nothing.
   */
  create(url: string, content: FileContent, options?: AbortOptions): Promise<FileInfo>;

  /** Deletes files, in any order. A missing file is no error; a file that could not be deleted is. */
  delete(urls: readonly string[], options?: AbortOptions): Promise<void>;

  /**
   * Where `url` is on this machine's disk, for engines that open files themselves. Other stores leave this out, or
   * return `undefined`.
   */
  localPath?(url: string): string | undefined;
}
