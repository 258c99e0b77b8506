export { type CompactedLog, type CompactLogOptions, compactLog } from "../checkpoint/compact-log.js";
export { type ExpiredLog, type ExpireLogOptions, expireLog } from "../checkpoint/expire-log.js";
export { type Tombstone, tombstones } from "../checkpoint/tombstones.js";
export { type CheckpointOptions, type WrittenCheckpoint, writeCheckpoint } from "../checkpoint/write-checkpoint.js";
export { writeChecksum } from "../checkpoint/write-checksum.js";
export { type IsolationLevel, type TableProperties, tableProperties } from "../properties/table-properties.js";
export type { TableProblem, VerifyOptions, VerifyReport } from "../verify/report.js";
export { verifyTable } from "../verify/verify.js";
export { type CommitRequest, type Committer, logCommitter } from "./commit/committer.js";
export type {
  CommitResult,
  Committed,
  FileAction,
  HookFailure,
  PostCommitHook,
  TransactionCommitOptions,
} from "./commit/options.js";
export type { FileActionSource } from "./commit/staged-files.js";
export { isConflict } from "./errors.js";
export { clusteringColumns } from "./metadata/clustering.js";
export type { MetadataChange, NewTableMetadata } from "./metadata/definition.js";
export type { ProtocolVersions } from "./protocol/upgrade.js";
export { checkWritable } from "./protocol/writable.js";
export { Transaction } from "./transaction.js";
export { looseStatistics } from "./write/statistics-json.js";
export type { WriteContext } from "./write/write-context.js";
export { type NewFile, type NewFileOptions, WritePlan } from "./write/write-plan.js";
