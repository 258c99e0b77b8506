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
export { deletionVectorId, fileKey } from "./actions/file-key.js";
export { numRecordsOf } from "./actions/num-records.js";
export type { ChangeFeed, ChangesOptions, VersionChanges } from "./changes/change-feed.js";
export type { ChangeRange } from "./changes/range.js";
export { RowSet } from "./deletion-vectors/row-set.js";
export {
  deletionVectorUrl,
  readDeletionVector,
  type WriteDeletionVectorsOptions,
  type WrittenDeletionVectors,
  writeDeletionVectors,
} from "./deletion-vectors/storage.js";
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
export { FEATURES, type FeatureName, type FeatureRule, supportsFeature } from "./features/features.js";
export type { JsonObject, JsonValue } from "./json/value.js";
export type { VersionChecksum } from "./log/checksum.js";
export { readCommit } from "./log/commits.js";
export { type ListLogOptions, listLog } from "./log/listing.js";
export type { LogFile } from "./log/names.js";
export { partitionDirectory } from "./partitions/directory.js";
export { formatPartitionValue, parsePartitionValue } from "./partitions/values.js";
export { decodePath, directoryUrl, encodePath, resolvePath } from "./paths/log-paths.js";
export type { ScanMetrics } from "./scan/file-selection.js";
export type { ColumnSelector } from "./scan/plan.js";
export { runScanTask } from "./scan/run-task.js";
export type { Scan, ScanOptions } from "./scan/scan.js";
export { type DescribedFile, filesMightMatch } from "./scan/skipping/might-match.js";
export type { MetadataColumns, ScanPlan, ScanTask } from "./scan/task.js";
export {
  assignColumnMapping,
  type ColumnMappingMode,
  columnMappingMode,
  physicalName,
  physicalPath,
  physicalSchema,
} from "./schema/column-mapping.js";
export { MAX_SCHEMA_DEPTH, parseSchemaString, typeFromJson } from "./schema/from-json.js";
export { printSchemaString, typeToJson } from "./schema/to-json.js";
export {
  allFields,
  fieldIndex,
  findColumn,
  leafColumns,
  mapFields,
  projectSchema,
  type ResolvedColumn,
  resolveColumn,
  sameType,
  someType,
} from "./schema/tools.js";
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
  type TypeBase,
  types,
} from "./schema/types.js";
export { canWiden } from "./schema/widening.js";
export type { HistoryEntry } from "./snapshot/history.js";
export { type HistoryOptions, type RefreshOptions, Snapshot, type SnapshotOptions } from "./snapshot/snapshot.js";
export type { TableSummary } from "./snapshot/summary.js";
