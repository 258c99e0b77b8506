import { DeltaError } from "@delta-kernel/kernel";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import type { ObjectName, TableEntry } from "./entries.js";
import { printName } from "./names.js";

/** The error for a name that is no table or view. */
export function tableNotFound(name: ObjectName, known: readonly string[]): DeltaError {
  return new DeltaError(
    "TABLE_OR_VIEW_NOT_FOUND",
    `There is no table or view ${printName(name)}.`,
    `${didYouMean(name.name, known)}SHOW TABLES lists a schema's tables.`,
    { details: { name: printName(name) } },
  );
}

export function objectNotFound(kind: string, name: string, known: readonly string[]): DeltaError {
  const remedy = `${didYouMean(name, known)}CREATE ${kind.toUpperCase()} makes one.`;
  return new DeltaError("OBJECT_NOT_FOUND", `There is no ${kind} "${name}".`, remedy, { details: { name } });
}

/** The error for a name that is taken. */
export function objectExists(kind: string, name: string): DeltaError {
  return new DeltaError(
    "OBJECT_EXISTS",
    `The ${kind} ${name} already exists.`,
    "Choose another name, or drop it first.",
    {
      details: { name },
    },
  );
}

export function objectInUse(problem: string, remedy: string): DeltaError {
  return new DeltaError("OBJECT_IN_USE", problem, remedy);
}

/** What an entry is, as a noun with its article. */
function describeKind(entry: TableEntry): string {
  switch (entry.kind) {
    case "delta":
      return "a Delta table";
    case "files":
      return `a ${entry.format.toUpperCase()} table`;
    case "external":
      return "an external table";
    case "view":
      return "a view";
  }
}

/** The error for a table or view that is not of the kind that is needed. */
export function wrongObjectType(entry: TableEntry, needed: string, remedy: string): DeltaError {
  return new DeltaError("WRONG_OBJECT_TYPE", `${printName(entry)} is ${describeKind(entry)}, not ${needed}.`, remedy, {
    details: { name: printName(entry) },
  });
}

export function changedMeanwhile(name: ObjectName): DeltaError {
  return new DeltaError("METADATA_CHANGED", `Another process has just changed ${printName(name)}.`, "Try again.");
}

export function invalidName(parts: readonly string[], shape: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", `"${parts.join(".")}" is not a valid name.`, `Write it as ${shape}.`);
}

export function damagedCatalog(file: string): DeltaError {
  return new DeltaError(
    "INVALID_CATALOG",
    `The catalog file ${file} is damaged.`,
    "Restore it from a backup, or delete it to go back to the state before it.",
    { details: { file } },
  );
}

export function newerCatalog(file: string, formatVersion: number): DeltaError {
  return new DeltaError(
    "INVALID_CATALOG",
    `The catalog file ${file} has format version ${formatVersion}, which this release does not know.`,
    "Upgrade @delta-kernel/catalog.",
    { details: { file, formatVersion } },
  );
}

export function secretUnavailable(credential: string, problem: string, remedy: string): DeltaError {
  return new DeltaError("SECRET_UNAVAILABLE", `The secret of the credential "${credential}" ${problem}.`, remedy, {
    details: { credential },
  });
}
