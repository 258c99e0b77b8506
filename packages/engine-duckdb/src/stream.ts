import { type AbortOptions, DeltaError, type StructType } from "@delta-kernel/kernel";
import { type Batch, concatBatches } from "@delta-kernel/kernel/vectors";
import { type DuckDBConnection, type DuckDBResult, ResultReturnType } from "@duckdb/node-api";
import { chunkToBatch } from "./chunks/read.js";
import { guarded } from "./failure.js";

const BATCH_ROWS = 32_768;

/** Options of {@link readResult}. */
export interface ResultOptions extends AbortOptions {
  /** Runs the statement again with its rows discarded (`EXPLAIN ANALYZE`), so that it rejects with its real error. */
  readonly rerun: () => Promise<unknown>;
}

/** The rows of a query, whose columns have the types that `duckDbType` gives for `schema`. It occupies the connection. */
export async function* streamQuery(
  connection: DuckDBConnection,
  sql: string,
  schema: StructType,
  options: AbortOptions = {},
): AsyncGenerator<Batch> {
  const result = await guarded(connection, options, () => connection.stream(sql));
  yield* readResult(connection, result, schema, { ...options, rerun: () => connection.run(`EXPLAIN ANALYZE ${sql}`) });
}

/** The rows of a streaming result. */
export async function* readResult(
  connection: DuckDBConnection,
  result: DuckDBResult,
  schema: StructType,
  options: ResultOptions,
): AsyncGenerator<Batch> {
  for (;;) {
    const batches = await guarded(connection, options, () => fetchBatches(result, schema));
    // The binding ends a stream that failed as it ends a complete one, and has no call that gives the error.
    if (result.returnType === ResultReturnType.INVALID) {
      await guarded(connection, options, options.rerun);
      throw new DeltaError(
        "QUERY_FAILED",
        "The query stopped before its last row.",
        "Read a result to its end before running anything else on the same DuckDB connection.",
      );
    }
    const batch = concatBatches(schema, batches);
    if (batch.length > 0) yield batch;
    if (batch.length < BATCH_ROWS) return;
  }
}

async function fetchBatches(result: DuckDBResult, schema: StructType): Promise<Batch[]> {
  const batches: Batch[] = [];
  for (let rows = 0; rows < BATCH_ROWS; ) {
    const chunk = await result.fetchChunk();
    if (chunk === null || chunk.rowCount === 0) break;
    rows += chunk.rowCount;
    batches.push(chunkToBatch(chunk, schema));
    // The garbage collector cannot see how much native memory a chunk holds.
    chunk.reset();
  }
  return batches;
}
