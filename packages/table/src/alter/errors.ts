import { type ColumnPath, DeltaError } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";

export function invalidAlteration(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_ALTERATION", problem, remedy);
}

/** `problem` continues a sentence that starts with the column. */
export function cannotAlterColumn(path: ColumnPath, problem: string, remedy: string): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError("INVALID_ALTERATION", `The column ${column} ${problem}.`, remedy, { details: { column } });
}

export function noSuchColumn(path: ColumnPath, neighbours: readonly string[]): DeltaError {
  const column = printColumnPath(path);
  const hint =
    neighbours.length === 0 ? "Its parent has no fields." : `Use one of ${neighbours.slice(0, 20).join(", ")}.`;
  return new DeltaError(
    "COLUMN_NOT_FOUND",
    `The table has no column ${column}.`,
    `${didYouMean(path[path.length - 1], neighbours)}${hint}`,
    { details: { column } },
  );
}

export function constraintExists(name: string, sql: string): DeltaError {
  return new DeltaError(
    "CONSTRAINT_EXISTS",
    `The table already has the constraint ${name} (${sql}).`,
    "Drop it first, or choose another name.",
    { details: { constraint: name } },
  );
}

export function constraintNotFound(name: string, names: readonly string[]): DeltaError {
  return new DeltaError(
    "CONSTRAINT_NOT_FOUND",
    `The table has no constraint ${name}.`,
    `${didYouMean(name, names)}To pass over a missing one, add IF EXISTS.`,
    { details: { constraint: name } },
  );
}

/** A rejection of new rows, retold for the rows that the table has. */
export function brokenByExistingRows(cause: DeltaError): DeltaError {
  return new DeltaError(
    cause.code,
    `The table's rows do not allow this change. ${cause.problem}`,
    "Update or delete such rows first.",
    { cause, details: cause.details },
  );
}
