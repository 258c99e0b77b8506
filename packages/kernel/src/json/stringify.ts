import { JsonNumber } from "./parse.js";

/**
 * Like `JSON.stringify`, but exact: a `bigint` or {@link JsonNumber} keeps its digits, a `Map` is an object, and NaN
 * and the infinities are strings instead of null. Fields that are `undefined` are left out.
 */
export function stringifyJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (value instanceof JsonNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(stringifyJson).join(",")}]`;
  let fields = "";
  for (const [key, field] of value instanceof Map ? value : Object.entries(value)) {
    if (field !== undefined) fields += `${fields && ","}${JSON.stringify(String(key))}:${stringifyJson(field)}`;
  }
  return `{${fields}}`;
}
