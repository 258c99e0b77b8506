export { chunksOf, collectBytes } from "./content.js";
export {
  accessDenied,
  fileExists,
  fileNotFound,
  invalidLocation,
  locationNotAllowed,
  readOnlyStore,
  redactUrl,
  type StorageErrorOptions,
  storageFailed,
  unsafeStore,
} from "./errors.js";
export { MemoryFileSystem, type MemoryFileSystemOptions } from "./memory-file-system.js";
export { type ReadRangesOptions, readRanges } from "./read-ranges.js";
export { type Download, downloadFile } from "./remote/download.js";
export { connectionFailure, RetryableFailure, statusFailure } from "./remote/failures.js";
export type { ObjectClient, ObjectPage, ObjectPageRequest, ObjectStamp, ObjectUpload } from "./remote/object-client.js";
export { ObjectStoreFileSystem, type ObjectStoreOptions } from "./remote/object-store.js";
export { type Attempt, type RequestOptions, type RequestPolicy, RequestRunner } from "./remote/request-runner.js";
export { requestPolicyOf, type Settings, SettingsReader } from "./remote/settings.js";
export { encodeUrlPath, splitUrl, type UrlParts } from "./urls.js";
