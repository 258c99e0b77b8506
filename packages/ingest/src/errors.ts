import { DeltaError, type ErrorCode } from "@delta-kernel/kernel";
import { MAX_COLUMNS, type ReadFilesOptions } from "./options.js";

/** What is wrong with one record, before it is known where the record stands. */
export interface Fault {
  readonly code: ErrorCode;
  readonly problem: string;
  readonly remedy: string;
  readonly column?: string;
}

/** Names an option for users of the command line and of the library alike. */
export function flag(option: keyof ReadFilesOptions, value?: string): string {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return `--${name}${value === undefined ? "" : ` ${value}`}${name === option ? "" : ` (${option})`}`;
}

/** A user's text, shortened and in quotes. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function malformed(problem: string, remedy = "Correct the record."): Fault {
  return { code: "MALFORMED_INPUT", problem, remedy };
}

export function ambiguous(problem: string, remedy: string): Fault {
  return { code: "AMBIGUOUS_INPUT", problem, remedy };
}

/** For input that contradicts what its first part suggested. */
export function guessedWrong(problem: string, column?: string): Fault {
  const remedy = `Pass ${flag("inferAll")} to infer the schema from all of the input, or give one with --schema.`;
  return { code: "INFERRED_TYPE_TOO_NARROW", problem, remedy, column };
}

export function recordTooLarge(limit: number): Fault {
  const remedy = `Look for a quote or bracket that is never closed, or raise ${flag("maxRecordSize")}.`;
  return { code: "LIMIT_EXCEEDED", problem: `the record is longer than ${limit} bytes`, remedy };
}

export function tooManyColumns(): Fault {
  const remedy = `Check the delimiter, or keep fields whole with ${flag("maxDepth")}.`;
  return { code: "LIMIT_EXCEEDED", problem: `there are more than ${MAX_COLUMNS} columns`, remedy };
}

/** The error for a fault at a place in a file. */
export function errorAt(file: string, line: number | undefined, { code, problem, remedy, column }: Fault): DeltaError {
  const place = [file, line !== undefined && `line ${line}`, column !== undefined && `column "${column}"`];
  const details = { file, ...(line !== undefined && { line }), ...(column !== undefined && { column }) };
  return new DeltaError(code, `${place.filter(Boolean).join(", ")}: ${problem}.`, remedy, { details });
}
