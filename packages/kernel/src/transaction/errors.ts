import type { ErrorCode } from "../errors/catalog.js";
import { DeltaError, isDeltaError, messageOf } from "../errors/delta-error.js";
import type { ColumnPath } from "../schema/types.js";

const CONFLICT_CODES = [
  "CONCURRENT_APPEND",
  "CONCURRENT_DELETE_READ",
  "CONCURRENT_DELETE_DELETE",
  "CONCURRENT_TRANSACTION",
  "CONCURRENT_DOMAIN_CHANGE",
  "METADATA_CHANGED",
  "PROTOCOL_CHANGED",
  "STALE_SNAPSHOT",
  "TOO_MANY_CONFLICTS",
] as const satisfies readonly ErrorCode[];

export type ConflictCode = (typeof CONFLICT_CODES)[number];

/** Whether a commit lost to another writer. Nothing was committed, and the work can be done again on a new snapshot. */
export function isConflict(error: unknown): error is DeltaError {
  return isDeltaError(error, ...CONFLICT_CODES);
}

const RUN_AGAIN = "Nothing was committed. Refresh the table and run the operation again.";

/** `what` continues "Another writer". */
export function conflict(code: ConflictCode, version: number, what: string): DeltaError {
  return new DeltaError(code, `Another writer ${what}, in version ${version}.`, RUN_AGAIN, { details: { version } });
}

export function staleSnapshot(version: number): DeltaError {
  const problem = `The commits after version ${version}, where this transaction began, have expired from the log.`;
  return new DeltaError("STALE_SNAPSHOT", problem, RUN_AGAIN, { details: { version } });
}

export function tooManyConflicts(attempts: number, version: number): DeltaError {
  return new DeltaError(
    "TOO_MANY_CONFLICTS",
    `Other writers took all ${attempts} versions that this commit tried, up to version ${version}.`,
    "Nothing was committed. Try again, raise maxAttempts, or let fewer writers make larger commits.",
    { details: { attempts, version } },
  );
}

export function outcomeUnknown(version: number, transactionId: string, cause: unknown): DeltaError {
  return new DeltaError(
    "COMMIT_OUTCOME_UNKNOWN",
    `Version ${version} may or may not have been committed: ${messageOf(cause)}`,
    `Delete no files. Before you write again, look for the txnId ${transactionId} in the table's history.`,
    { cause, details: { version, transactionId } },
  );
}

export function unsupportedWriterFeature(feature: string, problem: string): DeltaError {
  const remedy = "Nothing was changed. Write to this table with an engine that supports it.";
  return new DeltaError("UNSUPPORTED_WRITER_FEATURE", problem, remedy, { details: { feature } });
}

export function invalidProtocol(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_PROTOCOL", problem, remedy);
}

/** A rule that one column breaks. `problem` continues "The column x". */
export function columnError(
  code: "INVALID_SCHEMA" | "INVALID_SCHEMA_CHANGE" | "INVALID_LAYOUT" | "UNSUPPORTED_TYPE",
  path: ColumnPath,
  problem: string,
  remedy: string,
): DeltaError {
  const column = path.join(".");
  return new DeltaError(code, `The column ${JSON.stringify(column)} ${problem}.`, remedy, { details: { column } });
}

export function invalidLayout(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_LAYOUT", problem, remedy);
}

export function icebergViolation(version: number, rule: string): DeltaError {
  return new DeltaError(
    "ICEBERG_COMPAT_VIOLATION",
    `With icebergCompatV${version}, ${rule}.`,
    `Keep to that, or set delta.enableIcebergCompatV${version} to false.`,
  );
}

export function appendOnlyTable(): DeltaError {
  return new DeltaError(
    "APPEND_ONLY_TABLE",
    "The table is append-only, so its rows cannot be deleted, updated or overwritten.",
    "Set the table property delta.appendOnly to false first.",
  );
}

export function invalidCommit(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_COMMIT", problem, remedy);
}

export function invalidArgument(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", problem, remedy);
}

export function transactionFinished(): DeltaError {
  return new DeltaError("TRANSACTION_FINISHED", "This transaction has already tried to commit.", "Begin a new one.");
}
