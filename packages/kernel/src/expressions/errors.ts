import { DeltaError } from "../errors/delta-error.js";
import type { DataType } from "../schema/types.js";
import { didYouMean } from "../text/suggest.js";
import { valueToText } from "../vectors/print.js";
import type { Value } from "../vectors/vector.js";
import { printType } from "./syntax/type-printer.js";

const MAX_SHOWN = 100;

/** Text that is short and harmless enough for a message. */
export function shown(text: string): string {
  return JSON.stringify(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text);
}

export function typeMismatch(subject: string, given: readonly DataType[], remedy: string): DeltaError {
  const names = [...(given.length > 4 ? new Set(given.map(printType)) : given.map(printType))];
  return new DeltaError("TYPE_MISMATCH", `${subject} does not accept (${names.join(", ")}).`, remedy);
}

export function notBoolean(subject: string, type: DataType): DeltaError {
  return new DeltaError(
    "TYPE_MISMATCH",
    `${subject} must be BOOLEAN, and this is ${printType(type)}.`,
    "Compare the value with something.",
  );
}

export function misfitLiteral(type: DataType): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    `A constant of type ${printType(type)} holds a value that is not one of that type.`,
    "Use expr.cast(expr.literal(value), type), which converts the value.",
  );
}

export function noSuchCast(from: DataType, to: DataType): DeltaError {
  return new DeltaError(
    "TYPE_MISMATCH",
    `${printType(from)} cannot be cast to ${printType(to)}.`,
    "Convert it with a function, or cast it to another type.",
  );
}

export function unknownFunction(name: string, known: Iterable<string>): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_FUNCTION",
    `The function ${shown(name)} cannot be evaluated.`,
    `${didYouMean(name, known)}Use a supported function, or do this work in Spark.`,
    { details: { function: name } },
  );
}

export function unsupportedUse(name: string, what: string, remedy: string): DeltaError {
  return new DeltaError("UNSUPPORTED_FUNCTION", `${name} cannot be evaluated with ${what}.`, remedy, {
    details: { function: name },
  });
}

export function unsupportedCollation(subject: string, collation: string): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_COLLATION",
    `${subject} cannot be evaluated under the collation ${collation}.`,
    "To work on the bytes instead, write CAST(column AS STRING).",
    { details: { collation } },
  );
}

export function castFailed(value: Value, from: DataType, to: DataType): DeltaError {
  const text = valueToText(from, value);
  const fault = from.kind === "string" ? "is malformed for, or does not fit," : "does not fit";
  return new DeltaError(
    "CAST_FAILED",
    `The ${printType(from)} value ${shown(text)} ${fault} ${printType(to)}.`,
    "Correct the value, use a wider type, or use TRY_CAST to get null instead.",
    { details: { value: text.slice(0, MAX_SHOWN) } },
  );
}

export function overflow(operation: string, type: DataType): DeltaError {
  return new DeltaError(
    "ARITHMETIC_OVERFLOW",
    `The result of ${operation} does not fit ${printType(type)}.`,
    "Cast an operand to a wider type first.",
  );
}

export function divideByZero(): DeltaError {
  return new DeltaError(
    "DIVIDE_BY_ZERO",
    "A number is divided by zero.",
    "Guard the division with CASE, or use try_divide to get null instead.",
  );
}

export function invalidArgument(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_FUNCTION_ARGUMENT", problem, remedy);
}
