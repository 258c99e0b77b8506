export { createDuckDbEngine } from "./engine.js";
export type { FileCacheOptions } from "./file-cache.js";
