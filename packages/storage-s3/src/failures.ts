import { type DeltaError, messageOf } from "@delta-kernel/kernel";
import {
  accessDenied,
  connectionFailure,
  fileExists,
  fileNotFound,
  invalidLocation,
  RetryableFailure,
  redactUrl,
  statusFailure,
  storageFailed,
} from "@delta-kernel/kernel/storage";
import { NO_CREDENTIALS } from "./connections.js";

/** The parts of an SDK error that hold no secret. Its other fields repeat the key's id and the signed headers. */
export interface Reply {
  readonly status?: number;
  readonly code?: string;
  readonly retryAfter?: string;
  readonly bucketRegion?: string;
}

interface SdkError {
  readonly name?: string;
  readonly Region?: string;
  readonly $metadata?: { readonly httpStatusCode?: number };
  readonly $response?: { readonly headers?: Readonly<Record<string, string | undefined>> };
}

const EXPIRED = ["ExpiredToken", "TokenRefreshRequired", "InvalidToken"];
const TRANSIENT = [
  "ConditionalRequestConflict",
  "InternalError",
  "OperationAborted",
  "RequestTimeout",
  "RequestTimeTooSkewed",
  "ServiceUnavailable",
  "SlowDown",
];

export function replyOf(error: unknown): Reply {
  const { name, Region, $metadata, $response } = (error ?? {}) as SdkError;
  const headers = $response?.headers ?? {};
  const region = headers["x-amz-bucket-region"] ?? Region;
  return {
    status: $metadata?.httpStatusCode,
    code: name === "Unknown" || name === "UnknownError" ? undefined : name,
    retryAfter: headers["retry-after"],
    // The region becomes part of a host name.
    bucketRegion: region !== undefined && /^[a-z0-9-]+$/.test(region) ? region : undefined,
  };
}

/** Whether a new client may succeed. The answer to a HEAD has no body, so a bare 400 may mean an expired token. */
export function needsNewClient({ status, code, bucketRegion }: Reply): boolean {
  if (bucketRegion !== undefined && (status === 301 || status === 307 || status === 400)) return true;
  return code === undefined ? status === 400 : EXPIRED.includes(code);
}

export function failureOf(url: string, error: unknown): DeltaError | RetryableFailure {
  const reply = replyOf(error);
  const { status, code = "" } = reply;
  if (code === NO_CREDENTIALS) {
    const remedy =
      "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY or AWS_PROFILE, or AWS_ANONYMOUS for a public bucket.";
    return accessDenied(url, `there are no credentials (${redactUrl(messageOf(error))})`, { remedy });
  }
  if (TRANSIENT.includes(code)) return transientFailure(url, code, reply.retryAfter);
  if (status === undefined || status < 300) return connectionFailure(url, error);
  if (needsNewClient(reply)) return new RetryableFailure(staleClientError(url, reply), { once: true });
  if (status === 412) return fileExists(url);
  if (code === "NoSuchKey") return fileNotFound(url);
  if (code === "NoSuchBucket")
    return invalidLocation(url, "the bucket does not exist", "Check its name, or create it.");
  if (status === 409 && reply.code === undefined) return transientFailure(url, "409");
  return statusFailure(url, { ...reply, status });
}

/** A bulk delete answers 200 even when it could not delete some of the keys. */
export function keyFailure(url: string, code = ""): DeltaError | RetryableFailure {
  if (TRANSIENT.includes(code)) return transientFailure(url, code);
  const reason = `it was not deleted (${code})`;
  return code === "AccessDenied" ? accessDenied(url, reason) : storageFailed(url, reason);
}

function transientFailure(url: string, code: string, retryAfter?: string): RetryableFailure {
  const error = storageFailed(url, `the store answered ${code}`);
  return new RetryableFailure(error, { retryAfter: (Number(retryAfter) || 0) * 1000 });
}

function staleClientError(url: string, { status, code, bucketRegion }: Reply): DeltaError {
  if (code !== undefined && EXPIRED.includes(code)) return accessDenied(url, `the store answered ${code}`);
  if (bucketRegion === undefined)
    return storageFailed(url, `the store answered ${status}`, { remedy: "Check the region and the credentials." });
  return invalidLocation(url, `the bucket is in ${bucketRegion}`, "Check AWS_REGION and AWS_ENDPOINT_URL.");
}
