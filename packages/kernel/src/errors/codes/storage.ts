/** Error codes of file systems. */
export const STORAGE_CODES = {
  FILE_NOT_FOUND: "The store says that a file does not exist.",
  FILE_EXISTS: "A create-if-absent found the file already there.",
  ACCESS_DENIED: "The store refused the credentials, or there were none.",
  STORAGE_FAILED: "A storage request failed, after any retries. A write may or may not have been applied.",
  READ_ONLY_STORE: "The store cannot be written to.",
  UNSAFE_STORE: "The store cannot create a file only if it is absent, so commits could overwrite each other.",
  INVALID_LOCATION: "A path or URL is malformed, or no store serves its scheme.",
  LOCATION_NOT_ALLOWED: "The log points at a bucket, host or scheme that the caller has not allowed.",
} as const;
