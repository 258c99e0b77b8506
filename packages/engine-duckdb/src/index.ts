export type { FileCacheOptions } from "./file-cache.js";
