import { type ColumnPath, type DataType, DeltaError, isDeltaError, type StructType } from "@delta-kernel/kernel";
import { printColumnPath, printType, quoteString } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { type Value, valueToText } from "@delta-kernel/kernel/vectors";

/** A value that a write was refused for, and where it stood. */
export interface Culprit {
  readonly path: ColumnPath;
  readonly type: DataType;
  readonly value: Value;
}

const MAX_SHOWN_LENGTH = 200;

function textOf({ type, value }: Culprit): string {
  const text = value === null ? "NULL" : valueToText(type, value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}...` : text;
}

function show(culprit: Culprit): string {
  return typeof culprit.value === "string" ? quoteString(textOf(culprit)) : textOf(culprit);
}

function showRow(culprits: readonly Culprit[]): string {
  const values = culprits.map((culprit) => `${printColumnPath(culprit.path)} = ${show(culprit)}`);
  return values.length === 0 ? "A row" : `The row with ${values.join(", ")}`;
}

function rejection(culprits: readonly Culprit[], rule: string): { details: Record<string, string> } {
  const column = culprits.map(({ path }) => printColumnPath(path)).join(", ");
  return { details: { column, value: culprits.map(textOf).join(", "), rule } };
}

export function tableExists(url: string): DeltaError {
  return new DeltaError(
    "TABLE_EXISTS",
    `There is already a Delta table at ${url}.`,
    "Choose another location, or a mode that appends to the table, replaces it or leaves it alone.",
    { details: { location: url } },
  );
}

export function invalidOption(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", problem, remedy);
}

export function unknownColumn(path: ColumnPath, parent: StructType): DeltaError {
  const column = printColumnPath(path);
  const names = parent.fields.map((field) => field.name);
  return new DeltaError(
    "SCHEMA_MISMATCH",
    `The data has a column ${column}, which the table lacks.`,
    `${didYouMean(path[path.length - 1], names)}Leave it out, or add it to the table with the schema mode "merge".`,
    { details: { column, rule: "schema" } },
  );
}

export function repeatedColumn(path: ColumnPath): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "SCHEMA_MISMATCH",
    `The data has the column ${column} twice, ignoring case.`,
    "Rename one of them, or leave it out.",
    { details: { column, rule: "schema" } },
  );
}

export function incompatibleType(path: ColumnPath, from: DataType, to: DataType): DeltaError {
  const column = printColumnPath(path);
  const remedy =
    to.kind === "void"
      ? 'The column has held only nulls so far: give it a type with the schema mode "merge".'
      : 'Convert the values first, or replace the table\'s rows and types with the schema mode "overwrite".';
  return new DeltaError(
    "SCHEMA_MISMATCH",
    `The column ${column} is ${printType(to)} in the table, but ${printType(from)} in the data.`,
    remedy,
    { details: { column, rule: printType(to) } },
  );
}

export function valueDoesNotFit(culprit: Culprit, to: DataType): DeltaError {
  return new DeltaError(
    "INVALID_VALUE",
    `The value ${show(culprit)} does not fit the column ${printColumnPath(culprit.path)}, which is ${printType(to)}.`,
    "Correct or round the value, or widen the column.",
    rejection([culprit], printType(to)),
  );
}

export function malformedValue(culprit: Culprit, rule: string, problem: string): DeltaError {
  return new DeltaError(
    "INVALID_VALUE",
    `The value ${show(culprit)} in the column ${printColumnPath(culprit.path)} ${problem}.`,
    "Correct the program that made it.",
    rejection([culprit], rule),
  );
}

export function nullNotAllowed(path: ColumnPath, note = ""): DeltaError {
  const column = printColumnPath(path);
  return new DeltaError(
    "NOT_NULL_VIOLATED",
    `A row has NULL in the column ${column}, which is NOT NULL.${note === "" ? "" : ` ${note}`}`,
    "Give it a value in every row, or drop the rule with ALTER COLUMN ... DROP NOT NULL.",
    { details: { column, value: "NULL", rule: "NOT NULL" } },
  );
}

export function stringTooLong(culprit: Culprit, rule: string): DeltaError {
  return new DeltaError(
    "STRING_TOO_LONG",
    `The value ${show(culprit)} is too long for the column ${printColumnPath(culprit.path)}, which is ${rule}.`,
    "Shorten the value, or give the column a longer type.",
    rejection([culprit], rule),
  );
}

export function constraintViolated(rule: string, culprits: readonly Culprit[]): DeltaError {
  return new DeltaError(
    "CONSTRAINT_VIOLATED",
    `${showRow(culprits)} breaks the ${rule}.`,
    "Correct the row or the rule. A condition that comes out as NULL counts as broken.",
    rejection(culprits, rule),
  );
}

export function generatedValueMismatch(given: Culprit, expected: Value, sql: string): DeltaError {
  const rule = `GENERATED ALWAYS AS (${sql})`;
  return new DeltaError(
    "GENERATED_VALUE_MISMATCH",
    `The column ${printColumnPath(given.path)} is ${rule}, which gives ${show({ ...given, value: expected })}, but a row has ${show(given)}.`,
    "Leave the column out, and it is computed.",
    rejection([given], rule),
  );
}

export function identityValueNotAllowed(given: Culprit): DeltaError {
  const rule = "GENERATED ALWAYS AS IDENTITY";
  return new DeltaError(
    "IDENTITY_VALUE_NOT_ALLOWED",
    `The column ${printColumnPath(given.path)} is ${rule}, but a row gives it the value ${show(given)}.`,
    "Leave the column out, and it is numbered.",
    rejection([given], rule),
  );
}

export function identityExhausted(column: string, value: bigint): DeltaError {
  return new DeltaError(
    "IDENTITY_EXHAUSTED",
    `The identity column ${printColumnPath([column])} would reach ${value}, which does not fit BIGINT.`,
    "Copy the rows to a table whose identity column has another start or a smaller step.",
    { details: { column, value: String(value), rule: "IDENTITY" } },
  );
}

export function outsideReplacedRows(sql: string, culprits: readonly Culprit[]): DeltaError {
  return new DeltaError(
    "REPLACE_WHERE_MISMATCH",
    `${showRow(culprits)} does not match the condition of the overwrite, ${sql}.`,
    "Leave such rows out, or widen the condition.",
    rejection(culprits, sql),
  );
}

export function layoutMismatch(
  kind: "partitioned" | "clustered",
  actual: readonly string[],
  requested: readonly string[],
): DeltaError {
  const state = actual.length === 0 ? `not ${kind}` : `${kind} by ${actual.join(", ")}`;
  return new DeltaError(
    "PARTITIONING_MISMATCH",
    `The table is ${state}, but the write asks for it to be ${kind} by ${requested.join(", ")}.`,
    'Leave the option out, or replace the table\'s rows and layout with the schema mode "overwrite".',
  );
}

export function invalidRule(rule: string, problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_TABLE_RULE", `The ${rule} ${problem}.`, remedy, { details: { rule } });
}

/** An expression's own error, told with the table rule that the expression belongs to. */
export function inRule(rule: string, error: unknown): unknown {
  if (!isDeltaError(error)) return error;
  return new DeltaError(error.code, `The ${rule} cannot be applied. ${error.problem}`, error.remedy, {
    cause: error,
    details: { ...error.details, rule },
  });
}
