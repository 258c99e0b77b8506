export { DeltaError, type ErrorCode, isDeltaError } from "@delta-kernel/kernel";
export type { BatchSource, BatchSourceOptions, BatchStream } from "./source/batch-source.js";
export type {
  AllowedLocation,
  ResolvedStorage,
  StorageOptions,
  StoreFactory,
  StoreRequest,
  StoreSettings,
} from "./storage/options.js";
export { resolveFile, resolveStorage } from "./storage/resolve-storage.js";
