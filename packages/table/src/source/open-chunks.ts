import { type InputRow, inferSchema, rowsToBatch } from "@delta-kernel/engine-arrow/rows";
import { DeltaError, type StructField, type StructType, sameType, types } from "@delta-kernel/kernel";
import { printColumns } from "@delta-kernel/kernel/expressions";
import { isFilledWhenAbsent } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { RecordBatch, Table } from "apache-arrow";
import type { BatchSourceOptions, BatchStream } from "./batch-source.js";
import { type DataChunk, isArrow } from "./table-data.js";

/** Plain rows are converted this many at a time, and a stream's schema is inferred from its first such run. */
const ROWS_PER_BATCH = 10_000;

type Chunks = Iterable<DataChunk> | AsyncIterable<DataChunk>;
type Run = InputRow[] | Batch;

/** Reads enough of `chunks` to know their schema, and gives them as batches. */
export async function openChunks(chunks: Chunks, options: BatchSourceOptions): Promise<BatchStream> {
  const runs = runsOf(chunks, options);
  const first = await runs.next();
  const hint = options.tableSchema;
  const sample = Array.isArray(chunks) && chunks.every(isPlainRow) ? chunks : first.value;
  let schema: StructType;
  try {
    schema = Array.isArray(sample) ? inferSchema(sample, hint) : (sample?.schema ?? types.struct([]));
  } catch (error) {
    await runs.return(undefined);
    throw error;
  }
  if (first.done && hint) schema = hint;
  async function* batches(): AsyncGenerator<Batch> {
    if (first.done) return;
    try {
      yield* convert(first.value, schema, options);
      for await (const run of runs) yield* convert(run, schema, options);
    } finally {
      await runs.return(undefined);
    }
  }
  return { schema, batches: batches() };
}

function* convert(run: Run, schema: StructType, { varying, tableSchema }: BatchSourceOptions): Generator<Batch> {
  if (!Array.isArray(run)) {
    if (!varying && !sameType(run.schema, schema)) {
      const problem = `A batch has the columns (${printColumns(run.schema)}), and the first had (${printColumns(schema)}).`;
      throw new DeltaError("SCHEMA_MISMATCH", problem, "Give every batch the same schema.");
    }
    if (run.length > 0) yield run;
  } else if (!varying) yield rowsToBatch(run, schema);
  else {
    const hint = types.struct([...schema.fields, ...(tableSchema?.fields ?? [])]);
    for (const rows of byAbsentColumns(run, tableSchema?.fields ?? []))
      yield rowsToBatch(rows, inferSchema(rows, hint));
  }
}

/** A column that a row leaves out gets its default, while a null stays null, so such rows cannot share a batch. */
function byAbsentColumns(rows: InputRow[], fields: readonly StructField[]): Iterable<InputRow[]> {
  const filled = fields.filter(isFilledWhenAbsent);
  if (filled.length === 0) return [rows];
  const names = new Set(filled.map((field) => field.name.toLowerCase()));
  const groups = new Map<string, InputRow[]>();
  for (const row of rows) {
    const present = Object.entries(row ?? {}).filter(
      ([key, value]) => value !== undefined && names.has(key.toLowerCase()),
    );
    const key = JSON.stringify(present.map(([name]) => name));
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(row);
  }
  return groups.values();
}

async function* runsOf(chunks: Chunks, { signal, tableSchema }: BatchSourceOptions): AsyncGenerator<Run, undefined> {
  let rows: InputRow[] = [];
  // Awaiting each row of an array would cost more than converting it.
  for await (const chunk of Array.isArray(chunks) && chunks.every(isPlainRow) ? [chunks] : chunks) {
    signal?.throwIfAborted();
    if (Array.isArray(chunk) || isPlainRow(chunk)) {
      for (const row of Array.isArray(chunk) ? chunk : [chunk]) {
        if (rows.push(row) < ROWS_PER_BATCH) continue;
        yield rows;
        rows = [];
      }
      continue;
    }
    if (rows.length > 0) yield rows.splice(0);
    yield* isArrow(chunk) ? await fromArrow(chunk, tableSchema) : [chunk as Batch];
  }
  if (rows.length > 0) yield rows;
}

async function fromArrow(data: Table | RecordBatch, hint: StructType | undefined): Promise<Batch[]> {
  const { fromArrowSchema, fromRecordBatch } = await import("@delta-kernel/engine-arrow/arrow");
  const schema = fromArrowSchema(data.schema, hint);
  const parts = "batches" in data ? data.batches : [data];
  return parts.length > 0 ? parts.map((part) => fromRecordBatch(part, schema)) : [rowsToBatch([], schema)];
}

function isPlainRow(chunk: unknown): boolean {
  if (typeof chunk !== "object" || chunk === null) return true;
  return !Array.isArray(chunk) && !isArrow(chunk) && !isBatch(chunk);
}

function isBatch(chunk: Partial<Batch>): boolean {
  return chunk.schema?.kind === "struct" && Array.isArray(chunk.columns) && typeof chunk.length === "number";
}
