import type { ByteRange, ReadOptions } from "../../engine/file-system.js";
import { concatBytes } from "../../text/utf8.js";
import { storageFailed } from "../errors.js";
import { RetryableFailure } from "./failures.js";
import type { Attempt, RequestRunner } from "./request-runner.js";

/** A store's successful answer to a GET. */
export interface Download {
  /** Whether the status is 206. Otherwise the body is the whole file, whatever range was asked for. */
  readonly partial: boolean;
  /** The `Content-Range` header, if it can be seen. */
  readonly contentRange?: string;
  /** The body's length in bytes, if it is known. */
  readonly length?: number;
  readonly body: AsyncIterable<Uint8Array>;
}

/**
 * Reads a file or a range of it as `FileSystem.read` promises, checking that the answer holds the bytes that were asked
 * for. `get` makes one request, never for an empty range, and gives `undefined` if the range starts past the end (416).
 */
export async function downloadFile(
  runner: RequestRunner,
  url: string,
  get: (range: ByteRange | undefined, signal: AbortSignal) => Promise<Download | undefined>,
  { range, signal }: ReadOptions = {},
): Promise<Uint8Array> {
  // HTTP cannot ask for no bytes, and the caller must still learn of a missing file.
  const isEmpty = range !== undefined && range.end <= range.start;
  const asked = isEmpty ? { start: range.start, end: range.start + 1 } : range;
  const bytes = await runner.run(
    url,
    async (attempt) => {
      const download = await get(asked, attempt.signal);
      return download === undefined ? new Uint8Array() : receive(url, download, asked, attempt);
    },
    { signal },
  );
  return isEmpty ? new Uint8Array() : bytes;
}

async function receive(
  url: string,
  download: Download,
  range: ByteRange | undefined,
  attempt: Attempt,
): Promise<Uint8Array> {
  const { start, end } = range ?? { start: 0, end: Number.POSITIVE_INFINITY };
  const { offset, fileSize } = placeOf(download, start);
  const chunks: Uint8Array[] = [];
  let position = offset;
  for await (const chunk of download.body) {
    attempt.progress();
    if (position + chunk.length > start) chunks.push(chunk.subarray(Math.max(0, start - position), end - position));
    position += chunk.length;
    // Stopping only past the end lets an exact answer finish, which keeps its connection open for the next request.
    if (position > end) break;
  }
  if (offset > start) throw storageFailed(url, `bytes from ${start} were asked for, and bytes from ${offset} came`);
  const expectedEnd = Math.min(end, fileSize ?? (download.length === undefined ? 0 : offset + download.length));
  if (position < expectedEnd) {
    throw new RetryableFailure(storageFailed(url, `the answer ended at byte ${position} instead of ${expectedEnd}`));
  }
  return concatBytes(chunks);
}

/** Where in the file the body starts, and the file's size if the answer tells it. */
function placeOf({ partial, contentRange, length }: Download, start: number): { offset: number; fileSize?: number } {
  if (!partial) return { offset: 0, fileSize: length };
  const match = /^bytes (\d+)-\d+\/(?:(\d+)|\*)$/.exec(contentRange ?? "");
  if (match === null) return { offset: start };
  return { offset: Number(match[1]), fileSize: match[2] === undefined ? undefined : Number(match[2]) };
}
