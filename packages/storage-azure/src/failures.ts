import type { DeltaError } from "@delta-kernel/kernel";
import {
  accessDenied,
  connectionFailure,
  fileExists,
  fileNotFound,
  invalidLocation,
  type RetryableFailure,
  redactUrl,
  statusFailure,
} from "@delta-kernel/kernel/storage";
import { TokenFailure } from "./account.js";

/** The parts of an SDK error that hold no secret. Its message and its request repeat the signature. */
export interface Reply {
  readonly status?: number;
  readonly code?: string;
  readonly retryAfter?: string;
}

interface SdkError {
  readonly statusCode?: number;
  readonly code?: string;
  readonly response?: { readonly headers?: { get(name: string): string | undefined } };
}

export function replyOf(error: unknown): Reply {
  const { statusCode, code, response } = (error ?? {}) as SdkError;
  const headers = response?.headers;
  return { status: statusCode, code: headers?.get("x-ms-error-code") ?? code, retryAfter: headers?.get("retry-after") };
}

/** Other 404s are about the container, or hide a private one from an anonymous caller. */
export function isAbsent({ status, code }: Reply): boolean {
  return status === 404 && (code === "BlobNotFound" || code === "PathNotFound");
}

export function failureOf(url: string, error: unknown): DeltaError | RetryableFailure {
  if (error instanceof TokenFailure) {
    return accessDenied(url, `there is no token (${redactUrl(error.message.split("\n")[0])})`);
  }
  const reply = replyOf(error);
  const { status, code } = reply;
  if (status === undefined || status < 300) return connectionFailure(url, error);
  if (isAbsent(reply)) return fileNotFound(url);
  switch (code) {
    case "BlobAlreadyExists":
    case "PathAlreadyExists":
    case "ConditionNotMet":
      return fileExists(url);
    case "ContainerNotFound":
    case "FilesystemNotFound":
      return invalidLocation(url, "the container does not exist", "Check its name, or create it.");
    case "ResourceNotFound":
    case "PublicAccessNotPermitted":
    case "NoAuthenticationInformation":
      return accessDenied(url, `the store answered ${status} ${code}`, {
        remedy:
          "Set AZURE_STORAGE_CONNECTION_STRING or AZURE_STORAGE_SAS_TOKEN, or sign in with @azure/identity installed.",
      });
    default:
      return statusFailure(url, { ...reply, status });
  }
}
