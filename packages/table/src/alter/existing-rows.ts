import {
  columnMappingMode,
  isDeltaError,
  type OperationOptions,
  physicalSchema,
  type Snapshot,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import { type Batch, nullVector, type Vector } from "@delta-kernel/kernel/vectors";
import { compileConversion } from "../write/conform.js";
import { mergeSchema } from "../write/merge-schema.js";
import { brokenByExistingRows } from "./errors.js";

/** An alteration in progress. */
export interface AlterContext {
  readonly transaction: Transaction;
  readonly snapshot: Snapshot;
  readonly options: OperationOptions;
}

/** The columns of the transaction's schema that have these names, ignoring case. */
export function columnsNamed({ schema }: Transaction, names: readonly string[]): StructType {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  return types.struct(schema.fields.filter(({ name }) => wanted.has(name.toLowerCase())));
}

/**
 * Some columns of the table's rows, as they will read after the alterations made so far. The commit then conflicts
 * with any other that changes rows.
 */
export async function* existingRows(
  { transaction, snapshot, options }: AlterContext,
  schema: StructType,
): AsyncGenerator<Batch> {
  transaction.markRead();
  // Physical names are what a column keeps when it is renamed, and loses when it is dropped and added again.
  const stored = physicalSchema(snapshot.schema, snapshot.columnMapping);
  const wanted = physicalSchema(schema, columnMappingMode(transaction.protocol, transaction.metadata));
  const withDropped = mergeSchema(wanted, stored, { widenTypes: false });
  const columns: string[][] = [];
  const sources = wanted.fields.map(({ name, type }, index) => {
    const source = stored.fields.findIndex((field) => field.name === name);
    if (source < 0) return async (batch: Batch): Promise<Vector> => nullVector(type, batch.length);
    const position = columns.push([snapshot.schema.fields[source].name]) - 1;
    const convert = compileConversion(transaction.engine, stored.fields[source].type, withDropped.fields[index].type, [
      name,
    ]);
    return (batch: Batch): Promise<Vector> => convert(batch.columns[position]);
  });
  for await (const batch of snapshot.scan({ columns, signal: options.signal, onProgress: options.onProgress })) {
    yield { schema, length: batch.length, columns: await Promise.all(sources.map((source) => source(batch))) };
  }
}

/** Applies a new rule to the rows that the table has. */
export async function checkExistingRows(
  context: AlterContext,
  schema: StructType,
  check: (batch: Batch) => void | Promise<void>,
): Promise<void> {
  try {
    for await (const batch of existingRows(context, schema)) await check(batch);
  } catch (error) {
    throw isDeltaError(error, "CONSTRAINT_VIOLATED", "NOT_NULL_VIOLATED") ? brokenByExistingRows(error) : error;
  }
}
