import type { ByteRange, FileInfo } from "../../engine/file-system.js";
import type { Download } from "./download.js";

/** What a store says of a file that it has just written. */
export type ObjectStamp = Pick<FileInfo, "modificationTime" | "etag">;

/** Which page of a listing to fetch. */
export interface ObjectPageRequest {
  readonly recursive: boolean;
  /** A hint: names before this one are not wanted. */
  readonly from?: string;
  /** The previous page's `next`. */
  readonly token?: string;
}

/** One page of a listing, in any order. It may be empty and yet not be the last. */
export interface ObjectPage {
  /** `path` is decoded, and relative to the directory. */
  readonly objects: readonly (Omit<FileInfo, "url"> & { readonly path: string })[];
  readonly next?: string;
}

/** A file that is being uploaded in parts, and is not yet visible. */
export interface ObjectUpload {
  /** Sends a part, counted from 0. Parts are sent side by side. */
  putPart(index: number, bytes: Uint8Array, signal: AbortSignal): Promise<void>;
  /** Makes the parts a file. */
  complete(signal: AbortSignal): Promise<ObjectStamp>;
  /** Discards the parts, in a store that would otherwise keep them. */
  abort?(signal: AbortSignal): Promise<void>;
}

/**
 * The single requests of an object store. Each method makes one attempt, and throws a `DeltaError` for a failure that
 * is final or a `RetryableFailure` for one that may pass.
 */
export interface ObjectClient {
  /** The most URLs that `delete` takes. All those of one call have the same scheme and authority. */
  readonly deleteBatchSize: number;
  listPage(directory: string, request: ObjectPageRequest, signal: AbortSignal): Promise<ObjectPage>;
  head(url: string, signal: AbortSignal): Promise<Omit<FileInfo, "url"> | undefined>;
  /** Gives `undefined` if the range starts past the end of the file. */
  get(url: string, range: ByteRange | undefined, signal: AbortSignal): Promise<Download | undefined>;
  /** Writes a file. An exclusive put throws `FILE_EXISTS` if there is one. */
  put(url: string, bytes: Uint8Array, exclusive: boolean, signal: AbortSignal): Promise<ObjectStamp>;
  startUpload(url: string, signal: AbortSignal): Promise<ObjectUpload>;
  delete(urls: readonly string[], signal: AbortSignal): Promise<void>;
}
