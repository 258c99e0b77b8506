import { DeltaError, isDeltaError } from "../errors/delta-error.js";
import { checksumUrl, commitUrl } from "./names.js";

const RESTORE = "Restore the file from a backup, or read a version from before it.";

export const tableNotFound = (tableUrl: string): DeltaError =>
  new DeltaError(
    "TABLE_NOT_FOUND",
    `There is no Delta table at ${tableUrl}: it has no commits in _delta_log.`,
    tableUrl.includes("/_delta_log/")
      ? "Give the folder that holds _delta_log."
      : "Check the location, or create the table.",
    { details: { location: tableUrl } },
  );

export const versionNotFound = (tableUrl: string, version: number, latest?: number): DeltaError =>
  new DeltaError(
    "VERSION_NOT_FOUND",
    `The table at ${tableUrl} has no version ${version}.`,
    latest === undefined ? "Look up its versions in its history." : `Its latest version is ${latest}.`,
    { details: { version, ...(latest !== undefined && { latest }) } },
  );

export const versionExpired = (tableUrl: string, version: number, oldest: number): DeltaError =>
  new DeltaError(
    "VERSION_EXPIRED",
    `Version ${version} is no longer in the log of ${tableUrl}.`,
    `Read version ${oldest} or later.`,
    { details: { version, oldest } },
  );

export const timestampOutOfRange = (timestamp: number, side: "before" | "after", edge: number): DeltaError =>
  new DeltaError(
    "TIMESTAMP_OUT_OF_RANGE",
    `${new Date(timestamp).toISOString()} is ${side} the table's ${side === "before" ? "oldest readable" : "latest"} commit.`,
    `Give a time that is not ${side} ${new Date(edge).toISOString()}.`,
    { details: { timestamp } },
  );

export const missingCommit = (tableUrl: string, version: number): DeltaError =>
  new DeltaError(
    "MISSING_COMMIT",
    `The log's versions are not contiguous: ${commitUrl(tableUrl, version)} is missing, and no checkpoint stands in for it.`,
    RESTORE,
    { details: { file: commitUrl(tableUrl, version), version } },
  );

export const incompleteState = (url: string, version: number, action: string): DeltaError =>
  new DeltaError(
    "INCOMPLETE_TABLE_STATE",
    `The table's state cannot be recovered: ${url} holds no ${action} action for version ${version}.`,
    "Restore its first commit or its checkpoint from a backup.",
    { details: { file: url, version, action } },
  );

export const corruptLog = (url: string, reason: string, cause?: unknown): DeltaError =>
  new DeltaError("CORRUPT_LOG", `The log file ${url} is damaged: ${reason.replace(/\.$/, "")}.`, RESTORE, {
    cause,
    details: { file: url },
  });

/** Writers have got `size` wrong too often to refuse a table on its word, but it is a reason to go another way. */
export const doubtfulCheckpoint = (url: string): DeltaError =>
  new DeltaError("CORRUPT_LOG", `${url} holds fewer actions than _last_checkpoint records.`, RESTORE, {
    details: { file: url, isOnlyDoubt: true },
  });

export const logFileChanged = (url: string, cause?: unknown): DeltaError =>
  new DeltaError(
    "CORRUPT_LOG",
    `The log file ${url} is missing, or is no longer the file that was listed.`,
    "If the log has expired or the table was replaced, open it again; otherwise restore the file from a backup.",
    { cause, details: { file: url } },
  );

export const checksumMismatch = (
  tableUrl: string,
  version: number,
  what: string,
  recorded: number,
  found: number,
): DeltaError =>
  new DeltaError(
    "CORRUPT_LOG",
    `The log gives ${found} ${what} where ${checksumUrl(tableUrl, version)} records ${recorded}: ${commitUrl(tableUrl, version)}, or a log file before it, has lost or changed lines.`,
    "Restore the log from a backup. If it was edited on purpose, delete the .crc file.",
    { details: { file: checksumUrl(tableUrl, version), recorded, found } },
  );

/** Names the log file in an error that came of its content. Failures of the store, and aborts, stay as they are. */
export function asLogError(error: unknown, url: string): unknown {
  if (isDeltaError(error, "FILE_NOT_FOUND")) return logFileChanged(url, error);
  if (!isDeltaError(error, "INVALID_JSON", "CORRUPT_DATA_FILE", "INCOMPATIBLE_FILE_TYPE")) return error;
  return corruptLog(url, error.problem, error);
}
