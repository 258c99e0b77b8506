// For @delta-kernel/sql, which is released together with this package. Not a supported interface.
export { deltaTypeOf } from "../delta-types.js";
export { raise } from "../failure.js";
export { conformColumns, parquetSource } from "../parquet/conform.js";
export { storedSchema } from "../parquet/stored-schema.js";
export { duckDbLiteral, duckDbType, pathList, quoteName, quoteText } from "../sql-text.js";
export { deltaRelation } from "./delta-relation.js";
export type { QueryTemplate } from "./execution.js";
export { groupBy, perFile, unionAll } from "./file-groups.js";
export { parameterLiteral, parameterValue } from "./parameters.js";
export { noRows, type Relation, selectList } from "./relation.js";
export { resultOfBatch } from "./result.js";
export { QueryRunner } from "./runner.js";
export type { QueryScope } from "./scope.js";
