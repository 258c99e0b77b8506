export type { InputRow, Row, RowValue } from "@delta-kernel/engine-arrow/rows";
export {
  type AddFile,
  type DataType,
  DeltaError,
  type ErrorCode,
  type HistoryEntry,
  type HistoryOptions,
  isDeltaError,
  type OperationOptions,
  type Progress,
  type RefreshOptions,
  type ScanMetrics,
  type ScanOptions,
  type ScanTask,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
export { type Expression, expr, sql } from "@delta-kernel/kernel/expressions";
export type {
  CheckpointOptions,
  CompactLogOptions,
  ExpireLogOptions,
  TableProblem,
  VerifyOptions,
  VerifyReport,
} from "@delta-kernel/kernel/transaction";
export type { AccessOptions } from "./access.js";
export type { Alterations } from "./alter/alter.js";
export type { Alteration, ColumnAlteration, ColumnPosition, ColumnReference } from "./alter/alteration.js";
export type {
  Cluster,
  ClusterChange,
  ClusterClause,
  ClusterData,
  ClusterOperation,
  ClusterRequest,
  ClusterScan,
  ClusterSource,
} from "./cluster/cluster.js";
export type { ChangeResult, CommitOptions, Condition } from "./context.js";
export type { CreateOptions } from "./create/create.js";
export type { TableDefinition } from "./create/definition.js";
export { DeltaTable, type WrittenTable } from "./delta-table.js";
export type { AllColumnsOptions, ClauseOptions, MergeBuilder } from "./dml/merge/builder.js";
export type {
  Assignment,
  Assignments,
  DeleteMetrics,
  DeleteOptions,
  MergeMetrics,
  MergeOptions,
  RewriteMetrics,
  RowChangeResult,
  UpdateMetrics,
  UpdateOptions,
} from "./dml/options.js";
export type { CloneOptions } from "./maintenance/clone.js";
export type { ConvertOptions } from "./maintenance/convert/convert.js";
export type { CheckpointResult, CompactLogResult, ExpireLogResult } from "./maintenance/log-upkeep.js";
export type { OptimizeOptions } from "./maintenance/optimize/optimize.js";
export type { RestoreOptions } from "./maintenance/restore.js";
export type { VacuumOptions, VacuumResult } from "./maintenance/vacuum/vacuum.js";
export type {
  AppendOptions,
  ChangesOptions,
  ForNameOptions,
  OpenOptions,
  OverwriteOptions,
  ValidateOptions,
  VersionOptions,
} from "./options.js";
export type { TableDescription } from "./read/describe.js";
export type { RowStream } from "./read/row-stream.js";
export type { TableScan } from "./read/table-scan.js";
export { type Timestamp, toMilliseconds } from "./read/time.js";
export type { BatchSource, BatchSourceOptions, BatchStream } from "./source/batch-source.js";
export { type DataChunk, type TableData, toBatchSource } from "./source/table-data.js";
export type { SpillOptions } from "./spill/spill.js";
export type {
  AllowedLocation,
  ResolvedStorage,
  StorageOptions,
  StoreFactory,
  StoreRequest,
  StoreSettings,
} from "./storage/options.js";
export { resolveFile, resolveStorage } from "./storage/resolve-storage.js";
export type { DistributedWrite, DistributedWriteOptions, WriteTask, WrittenPart } from "./write/distributed.js";
export type { LoadOptions } from "./write/load-rows.js";
export type { CastRule, FileOptions } from "./write/options.js";
export type { WriteResult } from "./write/target.js";
export type { WriteMode, WriteOptions } from "./write/write-options.js";
