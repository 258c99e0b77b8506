import { DeltaError } from "@delta-kernel/kernel";
import { didYouMean } from "@delta-kernel/kernel/toolkit";

const FORMAT_NAMES: Readonly<Record<string, string>> = {
  orc: "ORC",
  rcfile: "RCFile",
  jdbc: "JDBC",
  iceberg: "Iceberg",
  avro: "Avro",
  hive: "Hive",
  hudi: "Hudi",
  xml: "XML",
};

/** The error for something that is valid in Spark or T-SQL, and is not done here. */
export function unsupported(what: string, remedy: string): DeltaError {
  return new DeltaError("UNSUPPORTED_STATEMENT", `${what} is not supported.`, remedy);
}

/** Whether a word names a format that others have and we refuse. */
export function isForeignFormat(name: string): boolean {
  return Object.hasOwn(FORMAT_NAMES, name.toLowerCase());
}

/** The error for a format that cannot be used at this place. */
export function unsupportedFormat(name: string, known: readonly string[]): DeltaError {
  const spelling = isForeignFormat(name) ? FORMAT_NAMES[name.toLowerCase()] : `"${name}"`;
  return unsupported(
    `The format ${spelling}`,
    `${didYouMean(name.toUpperCase(), known)}Use one of ${known.join(", ")}.`,
  );
}

/** The error for a statement that is well formed but asks for something impossible. */
export function invalid(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", problem, remedy);
}

/** The error for an option that is misspelt, or belongs elsewhere. */
export function unknownOption(name: string, place: string, known: readonly string[]): DeltaError {
  const choices = known.length === 0 ? "It takes none." : `The options are ${known.join(", ")}.`;
  return invalid(`${place} has no option "${name}".`, `${didYouMean(name, known)}${choices}`);
}

/** The error for rows whose columns cannot be paired with a table's. */
export function columnCountMismatch(given: number, names: readonly string[]): DeltaError {
  return new DeltaError(
    "SCHEMA_MISMATCH",
    `There are ${given} columns of data for ${names.length} named ones (${names.join(", ")}).`,
    "Give one value for each column, or list the columns that you mean.",
  );
}
