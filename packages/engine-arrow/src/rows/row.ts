import { DeltaError } from "@delta-kernel/kernel";

/**
 * A value in a plain row. Nothing is rounded.
 *
 * | Type | Read as | Also written from |
 * |---|---|---|
 * | `boolean`, `string` | itself | |
 * | `byte`, `short`, `integer`, `float`, `double` | `number` | `bigint` |
 * | `long` | `bigint` | a safe integer |
 * | `decimal` | `"12.50"` | `number`, `bigint` |
 * | `date` | `"2024-01-31"` | a `Date` at midnight UTC |
 * | `timestamp` | `"2024-01-31T10:00:00.000123Z"` | `Date` |
 * | `timestamp_ntz` | `"2024-01-31T10:00:00.000123"` | `Date`, as its time in UTC |
 * | `binary` | `Uint8Array` | |
 * | `array`, `struct` | array, object | |
 * | `map` | `Map` | an object |
 * | `variant` | its JSON value; a number too exact for `number` is a `bigint` or a string | |
 */
export type RowValue =
  null | boolean | number | bigint | string | Uint8Array | RowValue[] | Map<RowValue, RowValue> | Row;

/** A row as a plain object. */
export interface Row {
  [column: string]: RowValue;
}

/** A row to write: any object whose own values are {@link RowValue}s, `Date`s or `undefined`, which is null. */
export type InputRow = object;

/** How deeply plain values may nest. It also stops an object that contains itself. */
export const MAX_ROW_DEPTH = 100;

export function tooDeep(column: string): DeltaError {
  const [name] = column.split(".");
  return new DeltaError(
    "LIMIT_EXCEEDED",
    `A value of "${name}" nests deeper than ${MAX_ROW_DEPTH} levels.`,
    "Flatten it.",
  );
}

/** Whether a value is an object of named fields, and not an array, a date or some other collection. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The error for a value that its column cannot take. */
export function invalidValue(column: string, value: unknown, rule: string, remedy: string): DeltaError {
  const text = describeValue(value);
  return new DeltaError("INVALID_VALUE", `The value ${text} in column "${column}" ${rule}.`, remedy, {
    details: { column, value: text, rule },
  });
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  return typeof value === "object" || typeof value === "function"
    ? Object.prototype.toString.call(value)
    : String(value);
}
