import type { ColumnPath, ColumnStatistics } from "@delta-kernel/kernel";
import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { type Batch, StatisticsCollector } from "@delta-kernel/kernel/vectors";
import type { WrittenLeaf } from "../schema/write-schema.js";
import type { EncodedChunk } from "./extract-chunk.js";

/** Comparing strings is slow, so the encoder's bounds are taken for them wherever it has not cut them short. */
export function rowGroupStatistics(
  batch: Batch,
  columns: readonly ColumnPath[],
  leaves: readonly WrittenLeaf[],
  chunks: readonly EncodedChunk[],
): ColumnStatistics[] {
  const encoded = new Map<string, Omit<ColumnStatistics, "path">>();
  for (const [index, { type, path }] of leaves.entries()) {
    const { min, max, nullCount, isMinExact, isMaxExact } = chunks[index].metadata.statistics ?? {};
    if (type.kind !== "string" || !min || !max || !isMinExact || !isMaxExact || nullCount === undefined) continue;
    encoded.set(JSON.stringify(path), { nullCount, min: decodeUtf8(min), max: decodeUtf8(max) });
  }
  return columns.flatMap((path) => {
    const known = encoded.get(JSON.stringify(path));
    if (known !== undefined) return { path, ...known };
    const collector = new StatisticsCollector(batch.schema, [path]);
    collector.add(batch);
    return collector.finish();
  });
}
