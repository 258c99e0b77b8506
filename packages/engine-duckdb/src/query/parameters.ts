import type { JsonValue } from "@delta-kernel/kernel";
import { DeltaError } from "@delta-kernel/kernel";
import { isJsonObject, parseJson, stringifyJson } from "@delta-kernel/kernel/toolkit";
import { type DuckDBPreparedStatement, TIMESTAMPTZ, timestampTZValue } from "@duckdb/node-api";
import { duckDbLiteral, quoteText } from "../sql-text.js";
import type { QueryScope } from "./scope.js";

/** A parameter's value. A `Date` is a timestamp. A string takes the type that the query needs, such as a date or decimal. */
export type QueryParameter = null | boolean | number | bigint | string | Date | Uint8Array;

/** Values for `?` and `$1` by position, or for `$name` by name. */
export type QueryParameters = readonly QueryParameter[] | Readonly<Record<string, QueryParameter>>;

/** The value of the parameter that DuckDB calls `identifier`: a name, or a position from 1. */
export function parameterValue(parameters: QueryParameters, identifier: string): QueryParameter {
  const key = Array.isArray(parameters) ? String(Number(identifier) - 1) : identifier;
  const value: unknown = Object.hasOwn(parameters, key) ? Reflect.get(parameters, key) : undefined;
  if (value === null || ["boolean", "number", "string"].includes(typeof value) || value instanceof Uint8Array)
    return value as QueryParameter;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return value;
  throw new DeltaError(
    "INVALID_ARGUMENT",
    `The parameter $${identifier} has ${value === undefined ? "no value" : "a value that cannot be bound"}.`,
    "Give null, a boolean, a number, a 64-bit bigint, a string, a valid Date or a Uint8Array.",
  );
}

/** Binds every parameter of a statement. */
export function bindParameters(statement: DuckDBPreparedStatement, parameters: QueryParameters): void {
  for (let index = 1; index <= statement.parameterCount; index++) {
    const value = parameterValue(parameters, statement.parameterName(index));
    if (value === null) statement.bindNull(index);
    else if (value instanceof Date) statement.bindValue(index, timestampTZValue(microsOf(value)), TIMESTAMPTZ);
    else if (value instanceof Uint8Array) statement.bindBlob(index, value);
    else if (typeof value === "boolean") statement.bindBoolean(index, value);
    else if (typeof value === "string") statement.bindVarchar(index, value);
    else if (typeof value === "bigint") statement.bindBigInt(index, value);
    else if (isInt32(value)) statement.bindInteger(index, value);
    else if (Number.isSafeInteger(value)) statement.bindBigInt(index, BigInt(value));
    else statement.bindDouble(index, value);
  }
}

/** A constant with the value and type that {@link bindParameters} binds. */
export function parameterLiteral(value: QueryParameter): string {
  if (value === null) return "NULL";
  if (value instanceof Date) return duckDbLiteral(microsOf(value), { kind: "timestamp" });
  if (value instanceof Uint8Array) return duckDbLiteral(value, { kind: "binary" });
  if (typeof value === "string") return quoteText(value);
  if (typeof value !== "number") return duckDbLiteral(value, { kind: typeof value === "bigint" ? "long" : "boolean" });
  return duckDbLiteral(value, { kind: isInt32(value) ? "integer" : Number.isSafeInteger(value) ? "long" : "double" });
}

function isInt32(value: number): boolean {
  return Object.is(value | 0, value);
}

function microsOf(date: Date): bigint {
  return BigInt(date.getTime()) * 1000n;
}

/** DuckDB's syntax tree of one query, or `undefined` for any other text. */
export async function syntaxTreeOf(scope: QueryScope, sql: string): Promise<JsonValue | undefined> {
  const reader = await scope.run("SELECT json_serialize_sql($1::VARCHAR)", [sql]);
  const tree = parseJson(String(reader.value(0, 0)));
  return isJsonObject(tree) && Array.isArray(tree.statements) && tree.statements.length === 1 ? tree : undefined;
}

/** A query with constants in place of its parameters. It is only ever planned, since a plan needs the values. */
export async function withConstants(scope: QueryScope, sql: string, parameters: QueryParameters): Promise<string> {
  const tree = await syntaxTreeOf(scope, sql);
  if (tree === undefined) return sql;
  const identifiers = new Set<string>();
  replaceParameters(tree, (identifier) => identifiers.add(identifier).size);
  const names = [...identifiers];
  const literals = names.map((name) => parameterLiteral(parameterValue(parameters, name)));
  const constants = (await syntaxTreeOf(scope, `SELECT ${literals.join(", ")}`)) as SelectTree | undefined;
  if (constants === undefined) return sql;
  const replaced = replaceParameters(tree, (name) => constants.statements[0].node.select_list[names.indexOf(name)]);
  return String((await scope.run("SELECT json_deserialize_sql($1::JSON)", [stringifyJson(replaced)])).value(0, 0));
}

type SelectTree = { statements: { node: { select_list: JsonValue[] } }[] };

function replaceParameters(node: JsonValue, replacement: (identifier: string) => JsonValue): JsonValue {
  if (Array.isArray(node)) return node.map((item) => replaceParameters(item, replacement));
  if (!isJsonObject(node)) return node;
  if (node.class === "PARAMETER") {
    const constant = replacement(String(node.identifier));
    return isJsonObject(constant) ? { ...constant, alias: node.alias } : constant;
  }
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, replaceParameters(child, replacement)]));
}
