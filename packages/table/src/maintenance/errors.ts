import { DeltaError } from "@delta-kernel/kernel";

const HOUR = 3_600_000;

function hours(milliseconds: number): string {
  return milliseconds === HOUR ? "1 hour" : `${Number((milliseconds / HOUR).toPrecision(6))} hours`;
}

export function retentionTooShort(asked: number, kept: number): DeltaError {
  return new DeltaError(
    "RETENTION_TOO_SHORT",
    `The vacuum would keep ${hours(asked)} of files, where the table keeps ${hours(kept)}.`,
    "Nothing was deleted. Lower delta.deletedFileRetentionDuration or, if nobody else is using the table, pass --force (force: true).",
    { details: { retainHours: asked / HOUR, tableRetainHours: kept / HOUR } },
  );
}

export function restoreFilesMissing(version: number, missing: readonly string[]): DeltaError {
  return new DeltaError(
    "RESTORE_FILES_MISSING",
    `Version ${version} needs files that are gone, as after a vacuum: ${missing.length} in all, such as ${missing[0]}.`,
    "Nothing was changed. Restore a later version, or put the files back from a backup.",
    { details: { version, file: missing[0], numMissingFiles: missing.length } },
  );
}

export function cannotConvert(file: string, problem: string, remedy: string): DeltaError {
  return new DeltaError("CANNOT_CONVERT", problem, remedy, { details: { file } });
}

export function unsupportedOperation(problem: string, remedy: string): DeltaError {
  return new DeltaError("UNSUPPORTED_OPERATION", problem, remedy);
}
