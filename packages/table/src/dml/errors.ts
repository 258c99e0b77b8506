import { type ColumnPath, DeltaError } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";

/** `key` shows the values that the rows share, where the condition has keys. */
export function multipleMatches(key?: string): DeltaError {
  return new DeltaError(
    "MERGE_MULTIPLE_MATCHES",
    `Several source rows match one target row${key ? ` (${key})` : ""}, so its new value is ambiguous.`,
    "Keep one source row for each target row, or make the condition narrower.",
  );
}

export function invalidMerge(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_MERGE", problem, remedy);
}

export function ambiguousColumn(path: ColumnPath, aliases: readonly string[]): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "AMBIGUOUS_COLUMN",
    `Both the target and the source have a column ${column}.`,
    `Write ${aliases.map((alias) => printColumnPath([alias, ...path])).join(" or ")}.`,
    { details: { column } },
  );
}

export function unknownColumn(path: ColumnPath, candidates: readonly string[], remedy: string): DeltaError {
  const column = printColumnPath(path);
  const advice = `${didYouMean(column, candidates)}${remedy}`;
  return new DeltaError("COLUMN_NOT_FOUND", `There is no column ${column}.`, advice, { details: { column } });
}

export function columnOutOfReach(path: ColumnPath, visible: string): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "COLUMN_NOT_FOUND",
    `This clause applies to rows that have no match, so it cannot read ${column}.`,
    `Use only columns of the ${visible} in it.`,
    { details: { column } },
  );
}

export function missingFromSource(name: string, candidates: readonly string[]): DeltaError {
  const column = printColumnPath([name]);
  return new DeltaError(
    "COLUMN_NOT_FOUND",
    `A clause sets all columns, but the source has no column ${column}.`,
    `${didYouMean(name, candidates)}Add it to the source, list it under except, or name the columns to set.`,
    { details: { column } },
  );
}

export function invalidAssignment(path: ColumnPath, problem: string, remedy: string): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError("INVALID_ASSIGNMENT", `Column ${column} ${problem}.`, remedy, { details: { column } });
}

export function incompleteStruct(path: ColumnPath): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "SCHEMA_MISMATCH",
    `The value of a struct has no field for ${column}.`,
    "Give every field, or assign single fields by their paths.",
    { details: { column } },
  );
}

export function malformedAssignments(): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    "No column is assigned.",
    'Pass an object such as { qty: "qty + 1" }, or a list such as ["qty = qty + 1"].',
  );
}
