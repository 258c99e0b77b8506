export { chunksOf, collectBytes } from "./content.js";
export {
  accessDenied,
  fileExists,
  fileNotFound,
  invalidLocation,
  readOnlyStore,
  redactUrl,
  type StorageErrorOptions,
  storageFailed,
  unsafeStore,
} from "./errors.js";
export { MemoryFileSystem, type MemoryFileSystemOptions } from "./memory-file-system.js";
export { type ReadRangesOptions, readRanges } from "./read-ranges.js";
export { encodeUrlPath, splitUrl, type UrlParts } from "./urls.js";
