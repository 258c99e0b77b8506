import {
  type AddFile,
  type DataType,
  fieldIndex,
  formatPartitionValue,
  parsePartitionValue,
  physicalName,
  type Snapshot,
  type StructField,
} from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { Value } from "@delta-kernel/kernel/vectors";
import { isBounded, withBounds } from "./rules/string-lengths.js";

/** Spark's metrics of the files that an overwrite takes out. */
export type RemovalMetrics = { readonly numRemovedFiles: number; readonly numRemovedBytes: number };

/** Up to this many partitions are named one by one in the condition that decides conflicts. */
const MAX_EXACT_PARTITIONS = 100;

/** Stages the removal of every file, without holding them all in memory. */
export async function removeAllFiles(
  transaction: Transaction,
  snapshot: Snapshot,
  signal?: AbortSignal,
): Promise<RemovalMetrics> {
  transaction.markRead();
  transaction.stageStream(async function* () {
    for await (const files of snapshot.scan({ columns: [], signal }).fileBatches()) {
      yield files.map((file) => transaction.removalOf(file));
    }
  });
  const { numFiles, sizeInBytes } = await snapshot.summary();
  return { numRemovedFiles: numFiles, numRemovedBytes: sizeInBytes };
}

/** Stages the removal of the files in the partitions that `adds` write to. */
export async function removeWrittenPartitions(
  transaction: Transaction,
  snapshot: Snapshot,
  adds: readonly AddFile[],
  signal?: AbortSignal,
): Promise<RemovalMetrics> {
  const metrics = { numRemovedFiles: 0, numRemovedBytes: 0 };
  if (adds.length === 0) return metrics;
  const fields = snapshot.partitionColumns.map((name) => snapshot.schema.fields[fieldIndex(snapshot.schema, name)]);
  const valuesOf = ({ partitionValues }: AddFile): Value[] =>
    fields.map((field) =>
      parsePartitionValue(partitionValues[physicalName(field, snapshot.columnMapping)] ?? null, field.type),
    );
  const boundedTypes = fields.map((field) => withBounds(field).type);
  // Writers spell one value in different ways, so partitions are told apart by value.
  const keyOf = (values: readonly Value[]): string =>
    JSON.stringify(values.map((value, index) => canonicalText(value, boundedTypes[index])));
  const written = new Map(adds.map(valuesOf).map((values) => [keyOf(values), values]));
  const where = conditionFor(fields, [...written.values()]);
  transaction.markRead(where);
  for await (const candidates of snapshot.scan({ columns: [], where, signal }).fileBatches()) {
    const files = candidates.filter((file) => written.has(keyOf(valuesOf(file))));
    transaction.markFilesRead(files);
    transaction.stage(files.map((file) => transaction.removalOf(file)));
    metrics.numRemovedFiles += files.length;
    for (const { size } of files) metrics.numRemovedBytes += size;
  }
  return metrics;
}

function canonicalText(value: Value, type: DataType): string | null {
  const isPadded = typeof value === "string" && isBounded(type) && type.bound.keyword === "char";
  return isPadded ? value.replace(/(?<! ) +$/, "") : formatPartitionValue(value === 0 ? 0 : value, type);
}

/** True for each of the partitions; for many partitions, also for other combinations of their values. */
function conditionFor(fields: readonly StructField[], partitions: readonly (readonly Value[])[]): Expression {
  const among = (group: readonly (readonly Value[])[]): Expression =>
    expr.all(fields.map((field, index) => isOneOf(field, new Set(group.map((values) => values[index])))));
  const exact = fields.length > 1 && partitions.length <= MAX_EXACT_PARTITIONS;
  return exact ? expr.any(partitions.map((values) => among([values]))) : among(partitions);
}

function isOneOf({ name, type }: StructField, values: ReadonlySet<Value>): Expression {
  const column = expr.column(name);
  const literals = [...values].filter((value) => value !== null).map((value) => expr.typed(value, type));
  return expr.any([
    ...(literals.length > 0 ? [expr.in(column, literals)] : []),
    ...(values.has(null) ? [expr.isNull(column)] : []),
  ]);
}
