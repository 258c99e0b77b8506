import { type ColumnPath, DeltaError, type ErrorCode, isDeltaError, messageOf } from "@delta-kernel/kernel";

/** The bytes ended inside a value. A caller that has more of them may try again. */
export class EndOfInput extends Error {
  constructor() {
    super("its metadata ends too early");
  }
}

function fileError(code: ErrorCode, url: string, problem: string, remedy: string, cause?: unknown): DeltaError {
  return new DeltaError(code, `The Parquet file ${url} ${problem}.`, remedy, { cause, details: { file: url } });
}

/** Runs `work` on a file's bytes. Whatever goes wrong there without a code of its own is damage. */
export function blamingFile<T>(url: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isDeltaError(error) ? error : corruptFile(url, messageOf(error), error);
  }
}

export function corruptFile(url: string, problem: string, cause?: unknown): DeltaError {
  const remedy = "Restore the file from a backup, or use a version of the table that does not hold it.";
  return fileError("CORRUPT_DATA_FILE", url, `is damaged: ${problem}`, remedy, cause);
}

export function unsupportedFile(url: string, feature: string): DeltaError {
  const remedy = "Rewrite the file without it, using the tool that made it.";
  return fileError("UNSUPPORTED_DATA_FILE", url, `uses ${feature}, which is not supported`, remedy);
}

export function incompatibleType(url: string, path: ColumnPath, stored: string, wanted: string): DeltaError {
  const column = path.join(".");
  return new DeltaError(
    "INCOMPATIBLE_FILE_TYPE",
    `Column ${column} of the Parquet file ${url} is stored as ${stored}, which cannot be read as ${wanted}.`,
    "Read it with a schema that has the stored type or a wider one, or rewrite the file.",
    { details: { file: url, column } },
  );
}

export function ambiguousField(url: string, path: ColumnPath): DeltaError {
  const problem = `has several columns that match ${path.join(".")}`;
  return fileError("INCOMPATIBLE_FILE_TYPE", url, problem, "Rewrite the file with distinct column names and ids.");
}

export function missingFieldIds(url: string): DeltaError {
  const problem = "has no field ids, but the table maps its columns by id";
  return fileError("MISSING_FIELD_IDS", url, problem, "Rewrite the file with a writer that supports column mapping.");
}

export function legacyTimestamps(url: string, zone: string | undefined): DeltaError {
  const problem = `holds timestamps before 1900 in Spark's legacy calendar, in the time zone ${zone ?? "of its writer"}`;
  const remedy = "Rewrite it with Spark 3.1 or later, with the rebase modes for writing set to CORRECTED.";
  return fileError("LEGACY_CALENDAR", url, problem, remedy);
}

export function unwritableSchema(problem: string): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    `Parquet cannot store ${problem}.`,
    "Give it at least one field of a type other than void.",
  );
}

export function nullInRequiredField(url: string, path: ColumnPath): DeltaError {
  const column = path.join(".");
  return new DeltaError(
    "INVALID_ARGUMENT",
    `Column ${column} is not nullable, but a row for ${url} holds null there.`,
    "Make the field nullable, or leave the row out.",
    { details: { file: url, column } },
  );
}

export function writerFinished(url: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", `The writer of ${url} is closed or aborted.`, "Create a new writer.");
}

export function codecFailed(problem: string, cause: unknown): DeltaError {
  const remedy = "If memory is short, work on smaller batches or fewer files at once.";
  return new DeltaError("PARQUET_CODEC_FAILED", `${problem}: ${messageOf(cause)}.`, remedy, { cause });
}
