export type { QueryParameter, QueryParameters } from "@delta-kernel/engine-duckdb";
export { DeltaError, isDeltaError } from "@delta-kernel/kernel";
export type { Change, SqlResult } from "./result.js";
export { type SqlOptions, SqlSession, type SqlSessionOptions, type SqlStatement } from "./session.js";
