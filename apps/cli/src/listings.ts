import {
  type AddFile,
  numRecordsOf,
  physicalName,
  resolveColumn,
  type Snapshot,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { batchOf, type Value } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";

const FILE_SCHEMA = types.struct([
  types.field("path", types.string),
  types.field("size", types.long),
  types.field("partitionValues", types.map(types.string, types.string)),
  types.field("numRecords", types.long),
  types.field("numDeletedRecords", types.long),
]);

/** A few rows, to print as any others. */
export function rowsOf(schema: StructType, rows: readonly (readonly Value[])[]): BatchStream {
  async function* batches(): BatchStream["batches"] {
    yield batchOf(schema, rows);
  }
  return { schema, batches: batches() };
}

/** Files as rows, with partition values under their columns' logical names. */
export function fileRows(snapshot: Snapshot, chunks: AsyncIterable<readonly AddFile[]>): BatchStream {
  const { schema, partitionColumns, columnMapping } = snapshot;
  const keys = partitionColumns.map((name) => [name, physicalName(resolveColumn(schema, [name]).field, columnMapping)]);
  const rowOf = (file: AddFile): Value[] => {
    const records = numRecordsOf(file);
    const { partitionValues } = file;
    const values = keys.map(([name, key]) => [name, Object.hasOwn(partitionValues, key) ? partitionValues[key] : null]);
    return [
      file.path,
      BigInt(file.size),
      values,
      records === undefined ? null : BigInt(records),
      BigInt(file.deletionVector?.cardinality ?? 0),
    ];
  };
  async function* batches(): BatchStream["batches"] {
    for await (const files of chunks) yield batchOf(FILE_SCHEMA, files.map(rowOf));
  }
  return { schema: FILE_SCHEMA, batches: batches() };
}
