import type { Scan, ScanOptions } from "@delta-kernel/kernel";
import { bindPredicate, toExpression } from "@delta-kernel/kernel/expressions";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { Cluster, ClusterScan } from "./cluster.js";

/** The part of a scan that reads data files. */
export interface RowReader extends AsyncIterable<Batch> {
  count(): Promise<number>;
}

/** Who reads a scan's rows. What only the kernel can do stays in this process. */
export function rowReader(cluster: Cluster | undefined, scan: Scan, options: ScanOptions): RowReader {
  const { where, limit, metadataColumns, skipping = true, signal, onProgress } = options;
  if (cluster === undefined || metadataColumns !== undefined || !skipping) return scan;
  const { url, version, schema: tableSchema, engine } = scan.snapshot;
  const request: ClusterScan = {
    url,
    version,
    tableSchema,
    schema: scan.schema,
    where:
      where === undefined
        ? undefined
        : bindPredicate(toExpression(where), tableSchema, { now: engine.environment.now() }),
    limit,
    signal,
    onProgress,
  };
  return {
    [Symbol.asyncIterator]: () => cluster.scan(request)[Symbol.asyncIterator](),
    count: () => cluster.count(request),
  };
}
