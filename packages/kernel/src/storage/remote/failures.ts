import type { DeltaError } from "../../errors/delta-error.js";
import { accessDenied, storageFailed } from "../errors.js";

const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];

/** Thrown by one attempt at a request to ask for another. Callers see `error` if the attempts run out. */
export class RetryableFailure extends Error {
  override readonly name = "RetryableFailure";
  readonly error: DeltaError;
  /** The least wait that the store asked for, in milliseconds. */
  readonly retryAfter: number;
  /** One more attempt, made at once, is enough to tell: the cause was put right, as by fresh credentials. */
  readonly once: boolean;

  constructor(error: DeltaError, options: { readonly retryAfter?: number; readonly once?: boolean } = {}) {
    super(error.message);
    this.error = error;
    this.retryAfter = options.retryAfter ?? 0;
    this.once = options.once ?? false;
  }
}

/** What an HTTP error status means in any store. It is never "not found": only the store knows when 404 means that. */
export function statusFailure(
  url: string,
  reply: { readonly status: number; readonly code?: string; readonly retryAfter?: string | null },
): DeltaError | RetryableFailure {
  const { status, code } = reply;
  const reason = `the store answered ${status}${code && /^[\w.]{1,80}$/.test(code) ? ` ${code}` : ""}`;
  if (status === 401 || status === 403) return accessDenied(url, reason);
  if (!TRANSIENT_STATUSES.includes(status)) {
    return storageFailed(url, reason, { remedy: "Check the location and the store's settings." });
  }
  return new RetryableFailure(storageFailed(url, reason), { retryAfter: (Number(reply.retryAfter) || 0) * 1000 });
}

/**
 * A request that got no answer, or only part of one. Only the error's code is kept, because a client library's
 * message and fields can hold the signed URL and the headers.
 */
export function connectionFailure(url: string, error: unknown, remedy?: string): RetryableFailure {
  const { code, name, cause } = (error ?? {}) as { code?: unknown; name?: unknown; cause?: { code?: unknown } };
  const label = [code, cause?.code, name].find((text) => typeof text === "string" && /^\w{1,60}$/.test(text));
  return new RetryableFailure(storageFailed(url, `no complete answer came (${label ?? "unknown cause"})`, { remedy }));
}
