import type { ColumnPath, ColumnStatistics, DataType } from "@delta-kernel/kernel";
import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { type Batch, StatisticsCollector, type Value } from "@delta-kernel/kernel/vectors";
import type { WrittenLeaf } from "../schema/write-schema.js";
import type { EncodedChunk } from "./extract-chunk.js";

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);
const int32 = (bound: Uint8Array): Value => viewOf(bound).getInt32(0, true);
const int64 = (bound: Uint8Array): Value => viewOf(bound).getBigInt64(0, true);

/** The types whose order in Parquet is Spark's. That of floats differs on NaN and on the sign of zero. */
const BOUND_READERS: Partial<Record<DataType["kind"], (bound: Uint8Array) => Value>> = {
  string: (bound) => decodeUtf8(bound),
  integer: int32,
  date: int32,
  long: int64,
  timestamp: int64,
  timestamp_ntz: int64,
};

/** Takes the encoder's bounds wherever it has not cut them short, which spares a second pass over the values. */
export function rowGroupStatistics(
  batch: Batch,
  columns: readonly ColumnPath[],
  leaves: readonly WrittenLeaf[],
  chunks: readonly EncodedChunk[],
): ColumnStatistics[] {
  const encoded = new Map<string, Omit<ColumnStatistics, "path">>();
  for (const [index, { type, path }] of leaves.entries()) {
    const { min, max, nullCount, isMinExact, isMaxExact } = chunks[index].metadata.statistics ?? {};
    const read = BOUND_READERS[type.kind];
    if (!read || !min || !max || !isMinExact || !isMaxExact || nullCount === undefined) continue;
    encoded.set(JSON.stringify(path), { nullCount, min: read(min), max: read(max) });
  }
  return columns.flatMap((path) => {
    const known = encoded.get(JSON.stringify(path));
    if (known !== undefined) return { path, ...known };
    const collector = new StatisticsCollector(batch.schema, [path]);
    collector.add(batch);
    return collector.finish();
  });
}
