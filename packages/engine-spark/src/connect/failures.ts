import { DeltaError, type ErrorCode } from "@delta-kernel/kernel";
import { type ServiceError, status } from "@grpc/grpc-js";

/** The local path's code for each of Spark's error classes. */
const CODES: Readonly<Record<string, ErrorCode>> = {
  DELTA_CONCURRENT_APPEND: "CONCURRENT_APPEND",
  DELTA_CONCURRENT_DELETE_READ: "CONCURRENT_DELETE_READ",
  DELTA_CONCURRENT_DELETE_DELETE: "CONCURRENT_DELETE_DELETE",
  DELTA_CONCURRENT_TRANSACTION: "CONCURRENT_TRANSACTION",
  DELTA_CONCURRENT_WRITE: "TOO_MANY_CONFLICTS",
  DELTA_MAX_COMMIT_RETRIES_EXCEEDED: "TOO_MANY_CONFLICTS",
  DELTA_METADATA_CHANGED: "METADATA_CHANGED",
  DELTA_SCHEMA_CHANGE_SINCE_ANALYSIS: "METADATA_CHANGED",
  DELTA_PROTOCOL_CHANGED: "PROTOCOL_CHANGED",
  DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE: "MERGE_MULTIPLE_MATCHES",
  DELTA_CANNOT_MODIFY_APPEND_ONLY: "APPEND_ONLY_TABLE",
  DELTA_VIOLATE_CONSTRAINT_WITH_VALUES: "CONSTRAINT_VIOLATED",
  DELTA_NOT_NULL_CONSTRAINT_VIOLATED: "NOT_NULL_VIOLATED",
  DELTA_MISSING_NOT_NULL_COLUMN_VALUE: "NOT_NULL_VIOLATED",
  NOT_NULL_ASSERT_VIOLATION: "NOT_NULL_VIOLATED",
  DELTA_EXCEED_CHAR_VARCHAR_LIMIT: "STRING_TOO_LONG",
  EXCEED_LIMIT_LENGTH: "STRING_TOO_LONG",
  DELTA_REPLACE_WHERE_MISMATCH: "REPLACE_WHERE_MISMATCH",
  DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED: "IDENTITY_VALUE_NOT_ALLOWED",
  DELTA_CAST_OVERFLOW_IN_TABLE_WRITE: "INVALID_VALUE",
  CAST_OVERFLOW_IN_TABLE_INSERT: "INVALID_VALUE",
  DELTA_FAILED_TO_MERGE_FIELDS: "SCHEMA_MISMATCH",
  DELTA_METADATA_MISMATCH: "SCHEMA_MISMATCH",
  DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION: "SCHEMA_MISMATCH",
  DELTA_MISSING_DELTA_TABLE: "TABLE_NOT_FOUND",
  DELTA_TABLE_NOT_FOUND: "TABLE_NOT_FOUND",
  DELTA_PATH_DOES_NOT_EXIST: "TABLE_NOT_FOUND",
  TABLE_OR_VIEW_NOT_FOUND: "TABLE_NOT_FOUND",
  PATH_NOT_FOUND: "FILE_NOT_FOUND",
  DELTA_VERSION_NOT_FOUND: "VERSION_NOT_FOUND",
  DELTA_TRUNCATED_TRANSACTION_LOG: "VERSION_EXPIRED",
  DELTA_UNSUPPORTED_FEATURES_FOR_READ: "UNSUPPORTED_READER_FEATURE",
  DELTA_UNSUPPORTED_FEATURES_FOR_WRITE: "UNSUPPORTED_WRITER_FEATURE",
  DELTA_DELETION_VECTOR_CHECKSUM_MISMATCH: "CORRUPT_DELETION_VECTOR",
  DELTA_DELETION_VECTOR_SIZE_MISMATCH: "CORRUPT_DELETION_VECTOR",
  DELTA_VACUUM_RETENTION_PERIOD_TOO_SHORT: "RETENTION_TOO_SHORT",
  "FAILED_READ_FILE.FILE_NOT_EXIST": "MISSING_DATA_FILE",
  "FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER": "CORRUPT_DATA_FILE",
  PARSE_SYNTAX_ERROR: "SYNTAX_ERROR",
  UNBOUND_SQL_PARAMETER: "INVALID_ARGUMENT",
  UNRESOLVED_COLUMN: "COLUMN_NOT_FOUND",
  UNRESOLVED_ROUTINE: "UNSUPPORTED_FUNCTION",
  DATATYPE_MISMATCH: "TYPE_MISMATCH",
  CAST_INVALID_INPUT: "CAST_FAILED",
  CAST_OVERFLOW: "CAST_FAILED",
  NUMERIC_VALUE_OUT_OF_RANGE: "ARITHMETIC_OVERFLOW",
  ARITHMETIC_OVERFLOW: "ARITHMETIC_OVERFLOW",
  BINARY_ARITHMETIC_OVERFLOW: "ARITHMETIC_OVERFLOW",
  DIVIDE_BY_ZERO: "DIVIDE_BY_ZERO",
  REMAINDER_BY_ZERO: "DIVIDE_BY_ZERO",
  INVALID_ARRAY_INDEX: "INVALID_FUNCTION_ARGUMENT",
  INVALID_ARRAY_INDEX_IN_ELEMENT_AT: "INVALID_FUNCTION_ARGUMENT",
};

const LOST_RACE = /^CONCURRENT_|_CHANGED$|_CONFLICTS$/;
const NOT_SHARED = "Check that the cluster has the same storage, or give mapLocation.";
const REMEDIES: Partial<Record<ErrorCode, string>> = {
  TABLE_NOT_FOUND: NOT_SHARED,
  FILE_NOT_FOUND: NOT_SHARED,
  CLUSTER_FAILED: "See the cluster's log, and check that it has Delta's extension and catalog.",
};

/** Whether an error comes from gRPC, which gives a status to failures of the network and of Spark alike. */
function isCallFailure(error: unknown): error is ServiceError {
  return error instanceof Error && "details" in error && "metadata" in error;
}

/** Spark's error classes in a failure, outermost first. A task's failure is wrapped in its job's. */
export function errorClassesOf(error: unknown): string[] {
  const details = isCallFailure(error) ? error.details : "";
  return [...details.matchAll(/\[([A-Z][A-Z0-9_]+(?:\.[A-Z0-9_]+)*)\]/g)].map(([, name]) => name);
}

/** Whether a failure is the connection's, and so says nothing about the work. */
export function isDisconnect(error: unknown): boolean {
  if (!isCallFailure(error)) return false;
  const [errorClass] = errorClassesOf(error);
  if (errorClass !== undefined) return errorClass === "INVALID_CURSOR.DISCONNECTED";
  if (error.code === status.INTERNAL) return error.details.startsWith("Received RST_STREAM");
  return [status.UNAVAILABLE, status.CANCELLED, status.DEADLINE_EXCEEDED].includes(error.code);
}

/** Whether the server no longer has the session, the operation or the part of its result that was asked for. */
function isLost(error: unknown): boolean {
  return /^INVALID_(?:HANDLE|CURSOR)\./.test(errorClassesOf(error)[0] ?? "");
}

/** Whether the server, or a gateway before it, turned the credentials down. */
function isRefusal(error: unknown): boolean {
  return isCallFailure(error) && [status.UNAUTHENTICATED, status.PERMISSION_DENIED].includes(error.code);
}

/** Whether a failure leaves open what became of work that had been sent. */
export function losesTrack(error: unknown): error is ServiceError {
  return isDisconnect(error) || isLost(error) || isRefusal(error);
}

/** A failed call as a `DeltaError`. Any other error stays as it is. */
export function toDeltaError(error: unknown, target: string): unknown {
  if (!isCallFailure(error)) return error;
  if (isRefusal(error)) {
    return new DeltaError("ACCESS_DENIED", `Spark at ${target} refused the credentials.`, "Check the token.");
  }
  if (isDisconnect(error) || isLost(error)) {
    const remedy = "Check the address, that a Spark Connect server is running there, and whether it needs TLS.";
    return new DeltaError(
      "CLUSTER_UNAVAILABLE",
      `Spark at ${target} is not available: ${summaryOf(error.details)}`,
      remedy,
    );
  }
  const classes = errorClassesOf(error);
  const errorClass = classes.find((name) => codeOf(name) !== undefined) ?? classes[0];
  const text = errorClass === undefined ? error.details : error.details.slice(error.details.indexOf(`[${errorClass}]`));
  const code = isGeneratedValueCheck(text)
    ? "GENERATED_VALUE_MISMATCH"
    : (codeOf(errorClass ?? "") ?? "CLUSTER_FAILED");
  const remedy = REMEDIES[code] ?? (LOST_RACE.test(code) ? "Run the operation again." : "Correct that, and try again.");
  return new DeltaError(code, `Spark reports: ${summaryOf(text)}`, remedy, {
    details: errorClass ? { errorClass } : {},
  });
}

/** The failure of a change whose end was not seen. */
export function outcomeUnknown(error: ServiceError, target: string): DeltaError {
  return new DeltaError(
    "COMMIT_OUTCOME_UNKNOWN",
    `Contact with Spark at ${target} was lost during a change, which may still commit: ${summaryOf(error.details)}`,
    "Look at the table's history before you repeat the change, or give changes a txn.",
  );
}

function codeOf(errorClass: string): ErrorCode | undefined {
  return CODES[errorClass] ?? CODES[errorClass.split(".")[0]];
}

function isGeneratedValueCheck(text: string): boolean {
  return text.startsWith("[DELTA_VIOLATE_CONSTRAINT_WITH_VALUES] CHECK constraint Generated Column");
}

/** Spark's message as one sentence, without its stack, its SQL or its advice about its own settings. */
function summaryOf(details: string): string {
  const [message] = details.split(/\n\s*at |\n==| SQLSTATE: | Resolution note:| Use `try_| If necessary set /);
  const line = message.replace(/\s+/g, " ").trim().slice(0, 1000);
  return /[.?!]$/.test(line) ? line : `${line}.`;
}
