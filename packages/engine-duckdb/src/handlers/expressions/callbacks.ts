import { type DataType, DeltaError, messageOf, types } from "@delta-kernel/kernel";
import type { RowFunction } from "@delta-kernel/kernel/expressions";
import { type Value, type Vector, valueReader, vectorOf } from "@delta-kernel/kernel/vectors";
import { ANY, DuckDBDataChunk, DuckDBScalarFunction } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { chunkToBatch } from "../../chunks/read.js";
import { writeVector } from "../../chunks/write.js";
import { duckDbType } from "../../sql-text.js";
import { anonymous, structOf } from "../input-table.js";
import { withConnection } from "../shared-database.js";

/**
 * A node that DuckDB would compute differently from Spark. DuckDB calls back for it, a chunk at a time, and the
 * kernel's definition gives the answer. The call's arguments are `id` and then the operands that are not constant.
 */
export interface Callback {
  readonly id: number;
  readonly functionName: string;
  readonly result: DataType;
  readonly operands: readonly { readonly type: DataType; readonly constant?: Value }[];
  readonly compute: RowFunction;
}

/** DuckDB cannot drop a function, so there is one for each type of result, and it finds its work by id. */
const functionNames = new Map<string, string>();
const registrations = new Map<string, Promise<void>>();
const running = new Map<number, { readonly callback: Callback; users: number }>();
let lastId = 0;

/** A failure crosses DuckDB as text. */
const FAILURE = /callback failed: (\S+)/;

export function createCallback(site: Omit<Callback, "id" | "functionName">): Callback {
  const typeText = duckDbType(anonymous(site.result));
  const functionName = functionNames.get(typeText) ?? `spark_semantics_${functionNames.size}`;
  functionNames.set(typeText, functionName);
  return { ...site, functionName, id: ++lastId };
}

/** Runs a query that uses these callbacks, and fails with a callback's own error if one threw. */
export async function withCallbacks<T>(callbacks: readonly Callback[], query: () => Promise<T>): Promise<T> {
  for (const { functionName, result } of callbacks) {
    if (!registrations.has(functionName)) registrations.set(functionName, register(functionName, result));
    await registrations.get(functionName);
  }
  const entries = callbacks.map((callback) => running.get(callback.id) ?? { callback, users: 0 });
  for (const entry of entries) if (entry.users++ === 0) running.set(entry.callback.id, entry);
  try {
    return await query();
  } catch (error) {
    throw revived(error);
  } finally {
    for (const entry of entries) if (--entry.users === 0) running.delete(entry.callback.id);
  }
}

function revived(error: unknown): unknown {
  const encoded = FAILURE.exec(messageOf(error))?.[1];
  if (!encoded) return error;
  const { code, problem, remedy, details } = JSON.parse(Buffer.from(encoded, "base64").toString());
  return code ? new DeltaError(code, problem, remedy, { details }) : error;
}

function register(name: string, result: DataType): Promise<void> {
  return withConnection(async (connection) => {
    const described = await connection.run(`SELECT CAST(NULL AS ${duckDbType(anonymous(result))})`);
    const scalar = new DuckDBScalarFunction();
    scalar.setName(name);
    scalar.setReturnType(described.columnType(0));
    scalar.setVarArgs(ANY);
    scalar.setSpecialHandling();
    scalar.setVolatile();
    duckdb.scalar_function_set_function(scalar.scalar_function, serve);
    connection.registerScalarFunction(scalar);
  });
}

function serve(info: duckdb.ScalarFunctionInfo, input: duckdb.DataChunk, output: duckdb.Vector): void {
  const chunk = new DuckDBDataChunk(input);
  if (chunk.rowCount === 0) return;
  try {
    const [ids] = chunkToBatch(chunk, structOf([types.double])).columns;
    const callback = running.get(valueReader(ids, types.double)(0) as number)?.callback;
    if (!callback) throw new Error("The query has ended.");
    writeVector(output, computeChunk(callback, chunk), callback.result);
  } catch (error) {
    const encoded = Buffer.from(JSON.stringify(error)).toString("base64");
    duckdb.scalar_function_set_error(info, `callback failed: ${encoded} ${messageOf(error)}`);
  }
}

function computeChunk({ operands, compute, result }: Callback, chunk: DuckDBDataChunk): Vector {
  const varying = operands.flatMap(({ type, constant }, index) => (constant === undefined ? [{ type, index }] : []));
  const { columns, length } = chunkToBatch(chunk, structOf([types.double, ...varying.map(({ type }) => type)]));
  const readers = varying.map(({ type }, at) => valueReader(columns[at + 1], type));
  const values = operands.map(({ constant }) => constant ?? null);
  const results = Array.from({ length }, (_, row) => {
    for (const [at, { index }] of varying.entries()) values[index] = readers[at](row);
    return compute(values);
  });
  return vectorOf(result, results);
}
