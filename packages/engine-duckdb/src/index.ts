export { createDuckDbEngine } from "./engine.js";
export type { FileCacheOptions } from "./file-cache.js";
export {
  DeltaConnection,
  type DeltaConnectionOptions,
  type QueryableTable,
  type QueryOptions,
} from "./query/delta-connection.js";
export type { QueryParameter, QueryParameters } from "./query/parameters.js";
export { QueryResult } from "./query/result.js";
export type { QueryMetrics } from "./query/scope.js";
