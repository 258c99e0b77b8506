import { type OperationOptions, type ParquetWriter, resolvePath, type StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { TableContext } from "../context.js";
import type { BatchSource } from "../source/batch-source.js";
import type { Cluster, ClusterData, ClusterSource } from "./cluster.js";

const STAGED_FILE_SIZE = 128 * 2 ** 20;

/** Whether `cluster` can read `source` without this process. */
export function isSourceOf(cluster: Cluster, source: BatchSource): source is ClusterSource {
  return "cluster" in source && source.cluster === cluster;
}

/**
 * Runs `body` on rows that have been put where a cluster can read them, and removes them afterwards. They go into the
 * table's folder: both sides can reach it, readers ignore files that are not in the log, and a vacuum clears up
 * after a crash.
 */
export async function withStaged<T>(
  { engine, url }: Omit<TableContext, "snapshot">,
  rows: { readonly schema: StructType; readonly batches: AsyncIterable<Batch> },
  { signal, onProgress }: OperationOptions,
  body: (data: ClusterData, numRows: number) => Promise<T>,
): Promise<T> {
  const { schema } = rows;
  const stagedUrls: string[] = [];
  let writer: ParquetWriter | undefined;
  const start = (): ParquetWriter => {
    const file = resolvePath(url, `staged-${engine.environment.uuid()}.parquet`);
    stagedUrls.push(file);
    return engine.parquet.createWriter(file, { schema, signal });
  };
  try {
    let count = 0;
    for await (const batch of rows.batches) {
      writer ??= start();
      await writer.write(batch);
      count += batch.length;
      onProgress?.({ phase: "staging", rows: count });
      if (writer.estimatedSize < STAGED_FILE_SIZE) continue;
      await writer.close();
      writer = undefined;
    }
    await writer?.close();
    writer = undefined;
    return await body({ schema, stagedUrls }, count);
  } finally {
    await writer?.abort();
    // A change that was committed must not fail over its leftovers.
    await Promise.allSettled([engine.fileSystem.delete(stagedUrls)]);
  }
}
