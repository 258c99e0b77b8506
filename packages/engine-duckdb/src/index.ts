export { createDuckDbEngine } from "./engine.js";
export type { FileCacheOptions } from "./file-cache.js";
export {
  DeltaConnection,
  type QueryableTable,
  type QueryOptions,
} from "./query/delta-connection.js";
export type { QueryParameter, QueryParameters } from "./query/parameters.js";
export type { QueryResult } from "./query/result.js";
export type { DeltaConnectionOptions } from "./query/runner.js";
export type { QueryMetrics } from "./query/scope.js";
