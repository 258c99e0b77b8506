import type { OperationOptions } from "../engine/progress.js";
import { type DeltaError, isDeltaError } from "../errors/delta-error.js";

/** How much of a table to verify. */
export interface VerifyOptions extends OperationOptions {
  /** Starts at the newest checkpoint at or before this version, and not at the start of the log. */
  readonly from?: number;
  /** Also reads each data file's footer, and compares its row count with the log's. */
  readonly footers?: boolean;
}

/** One thing that is wrong with a table. */
export interface TableProblem {
  readonly kind:
    | "missingCommit"
    | "corruptCommit"
    | "corruptCheckpoint"
    | "checkpointMismatch"
    | "corruptChecksum"
    | "checksumMismatch"
    | "missingFile"
    | "wrongFileSize"
    | "corruptFile"
    | "badDeletionVector";
  /** The version that it was found at. */
  readonly version: number;
  /** The URL of the file at fault. */
  readonly file: string;
  readonly message: string;
}

/** What verifying a table found. */
export interface VerifyReport {
  /** Whether there are no problems. */
  readonly ok: boolean;
  /** The latest version in the log. */
  readonly version: number;
  /** The newest version whose log is sound and whose files all exist; `undefined` if none is. */
  readonly newestWholeVersion: number | undefined;
  readonly problems: readonly TableProblem[];
  /** How many commits, checkpoints, checksums and live files were checked. */
  readonly metrics: Readonly<Record<"numCommits" | "numCheckpoints" | "numChecksums" | "numFiles", number>>;
}

/** Rethrows an error that says nothing about the table's health, such as a refusal or an outage of the store. */
export function asDamage(error: unknown): DeltaError {
  const codes = [
    "CORRUPT_LOG",
    "CORRUPT_DATA_FILE",
    "CORRUPT_DELETION_VECTOR",
    "INVALID_JSON",
    "INVALID_SCHEMA",
    "FILE_NOT_FOUND",
    "MISSING_DATA_FILE",
    "VERSION_NOT_FOUND",
  ] as const;
  if (isDeltaError(error, ...codes)) return error;
  throw error;
}
