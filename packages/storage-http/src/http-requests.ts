import { type ByteRange, DeltaError, type FileInfo } from "@delta-kernel/kernel";
import {
  accessDenied,
  connectionFailure,
  type Download,
  fileNotFound,
  invalidLocation,
  locationNotAllowed,
  statusFailure,
  storageFailed,
} from "@delta-kernel/kernel/storage";
import type { HttpOptions } from "./options.js";

const NO_HEAD_STATUSES = [400, 403, 405, 501];
const CORS_REMEDY =
  "Check that the server is reachable, and that its CORS rules allow GET and HEAD with the Range header from this page's origin.";
const FORBIDDEN_REMEDY =
  "Check the URL's signature. The server must also answer 404 for a missing file: S3 does so only for callers that may list the bucket.";

/** A web server's requests, one attempt each. */
export class HttpRequests {
  readonly #base: URL;
  readonly #headers: Headers | undefined;
  readonly #fetch: typeof fetch;

  constructor(options: HttpOptions) {
    const text = String(options.url);
    if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
      throw invalidLocation(text, "it is not an HTTP URL", "Give a URL such as https://example.com/table.");
    }
    this.#base = new URL(text);
    this.#headers = options.headers && headersOf(options.headers);
    // A browser's fetch must not be called as a method of another object.
    this.#fetch = (...request) => (options.fetch ?? fetch)(...request);
  }

  async head(url: string, signal: AbortSignal): Promise<FileInfo | undefined> {
    const response = await this.#sizeReply(url, signal);
    try {
      if (isAbsent(response)) return undefined;
      if (!response.ok && response.status !== 416) throw failureOf(url, response);
      if (response.ok) refusePages(url, response);
      // Only an empty file has no byte 0.
      const size = response.ok ? (sizeOf(response) ?? (await response.arrayBuffer()).byteLength) : 0;
      const modificationTime = Date.parse(response.headers.get("last-modified") ?? "") || 0;
      return { url, size, modificationTime, etag: response.headers.get("etag") ?? undefined };
    } finally {
      discard(response);
    }
  }

  async get(url: string, range: ByteRange | undefined, signal: AbortSignal): Promise<Download | undefined> {
    const response = await this.#send(
      url,
      "GET",
      range ? { range: `bytes=${range.start}-${range.end - 1}` } : {},
      signal,
    );
    if (!response.ok) {
      discard(response);
      if (response.status === 416) return undefined;
      throw isAbsent(response) ? fileNotFound(url) : failureOf(url, response);
    }
    refusePages(url, response);
    return {
      partial: response.status === 206,
      contentRange: response.headers.get("content-range") ?? undefined,
      // A page may not see Content-Encoding, which makes this length meaningless; fetch itself notices a cut-off body.
      length: response.type === "cors" ? undefined : lengthOf(response),
      body: chunksOf(response),
    };
  }

  /** Some servers have no HEAD, some give a size only with the file, and a presigned URL may be for GET alone. */
  async #sizeReply(url: string, signal: AbortSignal): Promise<Response> {
    // A range is the only way for a page to rule out compression, which would give the length of other bytes.
    const everything = { range: "bytes=0-" };
    const head = await this.#send(url, "HEAD", everything, signal);
    const isAnswer = head.ok ? sizeOf(head) !== undefined : !NO_HEAD_STATUSES.includes(head.status);
    return isAnswer ? head : this.#send(url, "GET", everything, signal);
  }

  async #send(url: string, method: string, extra: Record<string, string>, signal: AbortSignal): Promise<Response> {
    const target = this.#signed(url);
    const headers = new Headers(this.#headers);
    for (const [name, value] of Object.entries(extra)) headers.set(name, value);
    const redirect = this.#headers === undefined ? "follow" : "manual";
    try {
      // A cached 404 or _last_checkpoint would hide new versions.
      return await this.#fetch(target, { method, headers, signal, redirect, cache: "no-store" });
    } catch (error) {
      const isCrossOrigin = (globalThis.location?.origin ?? target.origin) !== target.origin;
      throw connectionFailure(url, error, isCrossOrigin ? CORS_REMEDY : undefined);
    }
  }

  #signed(url: string): URL {
    const target = URL.canParse(url) ? new URL(url.replaceAll("#", "%23")) : undefined;
    if (target?.origin !== this.#base.origin) throw locationNotAllowed(url, `the server ${this.#base.origin}`);
    target.search ||= this.#base.search;
    return target;
  }
}

function headersOf(headers: Readonly<Record<string, string>>): Headers {
  try {
    return new Headers(headers);
  } catch {
    // The original error would quote the value.
    throw new DeltaError(
      "INVALID_ARGUMENT",
      "An HTTP header is malformed.",
      "Remove line breaks and other control characters.",
    );
  }
}

function discard(response: Response): void {
  response.body?.cancel().catch(() => undefined);
}

function isAbsent({ status }: Response): boolean {
  return status === 404 || status === 410;
}

function sizeOf(response: Response): number | undefined {
  const total = /\/(\d+)$/.exec(response.headers.get("content-range") ?? "")?.[1];
  const length = lengthOf(response);
  return total === undefined || length === undefined ? length : Number(total);
}

function lengthOf({ headers }: Response): number | undefined {
  const length = headers.get("content-length");
  const isEncoded = (headers.get("content-encoding") ?? "identity") !== "identity";
  return length === null || isEncoded ? undefined : Number(length);
}

/** Sign-in pages and single-page apps answer 200 to any URL, which would pass for an endless log. */
function refusePages(url: string, response: Response): void {
  if (!url.includes("/_delta_log/") || !response.headers.get("content-type")?.startsWith("text/html")) return;
  discard(response);
  throw storageFailed(url, "the server answered with a web page", {
    remedy: "Give the URL of the table's own files, on a server that answers 404 for a missing one.",
  });
}

function failureOf(url: string, { status, headers, type }: Response): Error {
  if (type === "opaqueredirect" || (status >= 300 && status < 400)) {
    return storageFailed(url, "the server redirects, and the headers are not sent on", {
      remedy: "Give the final URL.",
    });
  }
  if (status === 403) return accessDenied(url, "the server answered 403", { remedy: FORBIDDEN_REMEDY });
  return statusFailure(url, { status, retryAfter: headers.get("retry-after") });
}

/** Not every browser can iterate a response's body. */
async function* chunksOf(response: Response): AsyncIterable<Uint8Array> {
  const reader = response.body?.getReader();
  if (reader === undefined) return;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
