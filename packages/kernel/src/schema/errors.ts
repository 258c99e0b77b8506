import { DeltaError } from "../errors/delta-error.js";
import { didYouMean } from "../text/suggest.js";
import type { ColumnPath } from "./types.js";

export const invalidSchema = (problem: string, cause?: unknown): DeltaError =>
  new DeltaError(
    "INVALID_SCHEMA",
    `The schema is invalid: ${problem}.`,
    "Correct it, or read a version of the table from before it was written.",
    { cause },
  );

export const unsupportedType = (name: string, path: ColumnPath): DeltaError =>
  new DeltaError(
    "UNSUPPORTED_TYPE",
    `Column "${path.join(".")}" has the type "${name}", which is not supported.`,
    "Use a client that knows this type, or copy the table without the column.",
    { details: { column: path.join("."), type: name } },
  );

export const schemaTooDeep = (limit: number): DeltaError =>
  new DeltaError("LIMIT_EXCEEDED", `The schema is nested more than ${limit} levels deep.`, "Flatten it.", {
    details: { limit },
  });

export const unsupportedTypeChange = (path: ColumnPath, from: string, to: string): DeltaError =>
  new DeltaError(
    "UNSUPPORTED_TYPE_CHANGE",
    `Column "${path.join(".")}" was changed from ${from} to ${to}, which type widening does not allow.`,
    "Rewrite the table with the client that made the change.",
    { details: { column: path.join("."), from, to } },
  );

const MAX_LISTED_NAMES = 20;

function namingRemedy(name: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return "Check the name against the schema.";
  const more = candidates.length > MAX_LISTED_NAMES ? `, and ${candidates.length - MAX_LISTED_NAMES} more` : "";
  return (
    didYouMean(name, candidates).trim() || `Choose from: ${candidates.slice(0, MAX_LISTED_NAMES).join(", ")}${more}.`
  );
}

export const columnNotFound = (path: ColumnPath, name: string, candidates: readonly string[], hint = ""): DeltaError =>
  new DeltaError("COLUMN_NOT_FOUND", `There is no column "${path.join(".")}".`, namingRemedy(name, candidates) + hint, {
    details: { column: path.join(".") },
  });
