import { DeltaError } from "../errors/delta-error.js";
import { isJsonObject } from "../json/parse.js";
import type { JsonObject, JsonValue } from "../json/value.js";

/** Checks one value of an action. `name` is for the error. */
export type FieldReader<T> = (value: JsonValue | undefined, name: string) => T;

/** Says what is wrong with an action; whoever reads the log file adds its name. */
export function malformedField(name: string, expected: string): DeltaError {
  return new DeltaError("INVALID_JSON", `"${name}" is not ${expected}.`, "Check the program that wrote it.");
}

export const text: FieldReader<string> = (value, name) => {
  if (typeof value !== "string") throw malformedField(name, "a string");
  return value;
};

export const integer: FieldReader<number> = (value, name) => {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (typeof number !== "number" || !Number.isSafeInteger(number)) throw malformedField(name, "a safe integer");
  return number;
};

export const long: FieldReader<bigint> = (value, name) =>
  typeof value === "bigint" ? value : BigInt(integer(value, name));

/** Milliseconds since 1970. Times decide nothing about rows, so one past the safe integers is rounded. */
export const time: FieldReader<number> = (value, name) => Number(long(value, name));

export const flag: FieldReader<boolean> = (value, name) => {
  if (typeof value !== "boolean") throw malformedField(name, "true or false");
  return value;
};

export const object: FieldReader<JsonObject> = (value, name) => {
  if (!isJsonObject(value)) throw malformedField(name, "an object");
  return value;
};

export const list: FieldReader<readonly JsonValue[]> = (value, name) => {
  if (!Array.isArray(value)) throw malformedField(name, "a list");
  return value;
};

export const texts: FieldReader<string[]> = (value, name) => list(value, name).map((item) => text(item, name));

/** A map of strings and nulls. Numbers and booleans become text, as they do in Spark. */
export const nullableTextMap: FieldReader<Readonly<Record<string, string | null>>> = (value, name) => {
  const map = object(value, name);
  const isText = (item: JsonValue): boolean => item === null || typeof item === "string";
  if (Object.values(map).every(isText)) return map as Record<string, string | null>;
  return Object.fromEntries(
    Object.entries(map).map(([key, item]) => {
      if (item !== null && typeof item === "object") throw malformedField(`${name}.${key}`, "a string");
      return [key, item === null ? null : String(item)];
    }),
  );
};

/** A map of strings, in which a null is the same as no entry. */
export const textMap: FieldReader<Readonly<Record<string, string>>> = (value, name) =>
  Object.fromEntries(
    Object.entries(nullableTextMap(value, name)).filter((entry): entry is [string, string] => entry[1] !== null),
  );

/** Sets `target[key]` from the same key of `source`, unless that is missing or null. */
export function copyIfPresent<T, K extends keyof T & string>(
  target: T,
  source: JsonObject,
  key: K,
  read: FieldReader<T[K]>,
): void {
  const value = source[key];
  if (value !== undefined && value !== null) target[key] = read(value, key);
}
