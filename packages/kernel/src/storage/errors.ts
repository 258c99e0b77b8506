import { DeltaError } from "../errors/delta-error.js";

/** What a store may add to an error. Neither part may hold a secret. */
export interface StorageErrorOptions {
  readonly remedy?: string;
  readonly cause?: unknown;
}

/** `url` without the parts that can hold a secret: its password and its query string. */
export function redactUrl(url: string): string {
  // A colon that no port follows starts a password, which may itself hold any character.
  return url.replace(/^([^/]*\/\/)[^/@:]*:(?!\d*\/).*@/s, "$1").replace(/\?.*$/s, "");
}

/** The store's clear word that there is no file at `url`. */
export function fileNotFound(url: string): DeltaError {
  const file = redactUrl(url);
  return new DeltaError("FILE_NOT_FOUND", `${file} does not exist.`, "Check the location.", { details: { file } });
}

/** A create-if-absent lost to the file that is already at `url`. */
export function fileExists(url: string): DeltaError {
  const file = redactUrl(url);
  return new DeltaError("FILE_EXISTS", `${file} already exists.`, "Choose another name.", { details: { file } });
}

/** The store refused a request for `url`. */
export function accessDenied(url: string, reason: string, options: StorageErrorOptions = {}): DeltaError {
  const file = redactUrl(url);
  const remedy = options.remedy ?? "Check that the credentials are current and allow this operation.";
  return new DeltaError("ACCESS_DENIED", `Access to ${file} was denied: ${clause(reason)}.`, remedy, {
    cause: options.cause,
    details: { file },
  });
}

/** A request for `url` failed for any other reason. A write may have been applied. */
export function storageFailed(url: string, reason: string, options: StorageErrorOptions = {}): DeltaError {
  const file = redactUrl(url);
  const remedy = options.remedy ?? "Check that the store is reachable, and try again.";
  return new DeltaError("STORAGE_FAILED", `A request for ${file} failed: ${clause(reason)}.`, remedy, {
    cause: options.cause,
    details: { file },
  });
}

/** A change to `url` was asked of a store that only reads. */
export function readOnlyStore(url: string): DeltaError {
  const file = redactUrl(url);
  return new DeltaError(
    "READ_ONLY_STORE",
    `${file} is in a read-only store.`,
    "Open the table by a path or a URL that can be written to, such as s3:// or abfss://.",
    { details: { file } },
  );
}

/** The store that holds `url` has no atomic create-if-absent. */
export function unsafeStore(url: string, reason: string, remedy: string): DeltaError {
  const file = redactUrl(url);
  const problem = `${file} was not written, because ${clause(reason)}, so commits could overwrite each other.`;
  return new DeltaError("UNSAFE_STORE", problem, remedy, { details: { file } });
}

/** `location` is not a path or URL that the store can serve. */
export function invalidLocation(location: string, reason: string, remedy: string): DeltaError {
  const shown = redactUrl(location);
  return new DeltaError("INVALID_LOCATION", `"${shown}" is not a usable location: ${clause(reason)}.`, remedy, {
    details: { location: shown },
  });
}

/** `url` is outside the store that `scope` describes, which is the only one that the credentials are for. */
export function locationNotAllowed(url: string, scope: string): DeltaError {
  const file = redactUrl(url);
  return new DeltaError(
    "LOCATION_NOT_ALLOWED",
    `${file} is outside ${scope}.`,
    "If you trust the table, add that file's directory to storage.allowedLocations (--allow-location).",
    { details: { file } },
  );
}

function clause(text: string): string {
  return text.trim().replace(/\.$/, "");
}
