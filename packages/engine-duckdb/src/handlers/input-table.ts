import { isUtf8 } from "node:buffer";
import { type DataType, DeltaError, type StructType, types } from "@delta-kernel/kernel";
import { type Batch, bytesAt, concatBatches, isValid, type Vector } from "@delta-kernel/kernel/vectors";
import type { DuckDBAppender, DuckDBConnection } from "@duckdb/node-api";
import { chunkToBatch } from "../chunks/read.js";
import { appendBatch } from "../chunks/write.js";
import { guarded } from "../failure.js";
import { duckDbType } from "../sql-text.js";
import { mapLeaves } from "./leaves.js";
import { withConnection } from "./shared-database.js";

/**
 * A type that DuckDB can hold whatever its fields are called, and whose times no zone affects. Fields are `f0`, `f1`
 * and so on, and an empty struct gets one. Vectors of both types have the same layout.
 */
export function anonymous(type: DataType): DataType {
  switch (type.kind) {
    case "timestamp":
      return types.timestampNtz;
    case "array":
      return types.array(anonymous(type.element));
    case "map":
      return types.map(anonymous(type.key), anonymous(type.value));
    case "struct": {
      const children = type.fields.length > 0 ? type.fields.map((field) => anonymous(field.type)) : [types.boolean];
      return structOf(children);
    }
    default:
      return type;
  }
}

export function structOf(children: readonly DataType[]): StructType {
  return types.struct(children.map((child, index) => types.field(`f${index}`, child)));
}

/** Creates the temporary table `input`, with the columns `c0`, `c1` and so on. */
export async function createInputTable(
  connection: DuckDBConnection,
  columns: readonly DataType[],
): Promise<DuckDBAppender> {
  await connection.run(
    `CREATE TEMP TABLE input (${columns.map((type, at) => `c${at} ${duckDbType(type)}`).join(", ")})`,
  );
  return connection.createAppender("input", "main", "temp");
}

/** Appends a batch. DuckDB would turn a malformed string into null, so one is refused. */
export function appendChecked(appender: DuckDBAppender, batch: Batch): void {
  for (const [index, { name, type }] of batch.schema.fields.entries()) {
    mapLeaves(batch.columns[index], type, (leaf, leafType) => {
      if (leafType.kind !== "string" || isWellFormed(leaf)) return leaf;
      const problem = `The column ${JSON.stringify(name)} holds a string that is not UTF-8, which DuckDB cannot hold.`;
      throw new DeltaError("UNSUPPORTED_OPERATION", problem, "Make the column BINARY, or use the default engine.");
    });
  }
  appendBatch(appender, batch);
}

function isWellFormed(vector: Vector): boolean {
  if (vector.layout !== "bytes") return true;
  const { offsets, bytes, length } = vector;
  const splitsCharacter = offsets.subarray(0, length).some((start) => (bytes[start] & 0xc0) === 0x80);
  if (!splitsCharacter && isUtf8(bytes.subarray(offsets[0], offsets[length]))) return true;
  // The fault may lie under a null, where it means nothing.
  return Array.from({ length }).every((_, row) => !isValid(vector, row) || isUtf8(bytesAt(vector, row)));
}

/** The result of a query over `input`, which holds the batch with {@link anonymous} types. */
export function queryBatch(batch: Batch, sql: string, schema: StructType): Promise<Batch> {
  return withConnection((connection) =>
    guarded(connection, {}, async () => {
      const appender = await createInputTable(
        connection,
        batch.schema.fields.map(({ type }) => anonymous(type)),
      );
      appendChecked(appender, batch);
      appender.closeSync();
      const result = await connection.run(sql);
      const batches = Array.from({ length: result.chunkCount }, (_, index) => {
        const chunk = result.getChunk(index);
        const copy = chunkToBatch(chunk, schema);
        // The garbage collector cannot see how much native memory a chunk holds.
        chunk.reset();
        return copy;
      });
      return concatBatches(schema, batches);
    }),
  );
}
