import { DeltaError } from "../errors/delta-error.js";

export const missingDataFile = (url: string, cause: unknown): DeltaError =>
  new DeltaError(
    "MISSING_DATA_FILE",
    `The log names ${url}, which does not exist.`,
    "If a vacuum deleted it, read a newer version; otherwise restore the file from a backup.",
    { cause, details: { file: url } },
  );

export const wrongRowCount = (url: string, found: number, recorded: number): DeltaError =>
  new DeltaError(
    "CORRUPT_DATA_FILE",
    `The data file ${url} holds ${found} rows where the log says ${recorded}.`,
    "Restore the file from a backup. If the log's statistics are what is wrong, scan with skipping off.",
    { details: { file: url, found, recorded } },
  );

export const rowTrackingNotEnabled = (url: string): DeltaError =>
  new DeltaError(
    "ROW_TRACKING_NOT_ENABLED",
    `The table at ${url} does not keep row ids and row commit versions.`,
    "Set the table property delta.enableRowTracking to true.",
  );

export const invalidOption = (name: string, expected: string, value: unknown): DeltaError =>
  new DeltaError("INVALID_ARGUMENT", `The option ${name} cannot be ${String(value)}.`, `Give ${expected}.`, {
    details: { option: name },
  });

export const missingRowTracking = (url: string, field: string): DeltaError =>
  new DeltaError(
    "CORRUPT_LOG",
    `Row tracking is enabled, but the log gives no ${field} for ${url}.`,
    "Read the table without row ids, or enable row tracking again so that they are filled in.",
    { details: { file: url } },
  );
