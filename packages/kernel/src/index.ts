export type {
  Action,
  AddChangeFile,
  AddFile,
  AppTransaction,
  CommitInfo,
  DeletionVectorDescriptor,
  DomainMetadata,
  FileTags,
  Metadata,
  PartitionValues,
  Protocol,
  RemoveFile,
} from "./actions/actions.js";
export type { Engine, EngineFactory, EngineOptions, Environment } from "./engine/engine.js";
export type { Evaluator, ExpressionHandler } from "./engine/expression-handler.js";
export type {
  AbortOptions,
  ByteRange,
  FileContent,
  FileInfo,
  FileSystem,
  ListOptions,
  ReadOptions,
} from "./engine/file-system.js";
export type { JsonHandler, JsonParseOptions } from "./engine/json-handler.js";
export type {
  ColumnStatistics,
  ParquetCompression,
  ParquetFile,
  ParquetFileDescription,
  ParquetHandler,
  ParquetReadRequest,
  ParquetWriteRequest,
  ParquetWriter,
  WrittenParquetFile,
} from "./engine/parquet-handler.js";
export type { OperationOptions, Progress } from "./engine/progress.js";
export { systemEnvironment } from "./engine/system-environment.js";
export { ERROR_CODES, type ErrorCode } from "./errors/catalog.js";
export {
  DeltaError,
  type DeltaErrorOptions,
  type ErrorDetails,
  isDeltaError,
  messageOf,
} from "./errors/delta-error.js";
export type { JsonObject, JsonValue } from "./json/value.js";
export {
  type ArrayType,
  type ColumnPath,
  type DataType,
  type DecimalType,
  type MapType,
  type SimpleType,
  type StringType,
  type StructField,
  type StructType,
  types,
} from "./schema/types.js";
