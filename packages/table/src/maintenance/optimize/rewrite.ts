import type { AddFile, JsonValue, Snapshot } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { Transaction, WriteContext } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome } from "../../context.js";
import { readRows } from "../../dml/rewrite.js";
import { DEFAULT_MEMORY_BUDGET } from "../../spill/spill.js";
import { commitWrite } from "../../write/commit-write.js";
import type { FileOptions } from "../../write/options.js";
import { TableWriter } from "../../write/table-writer.js";
import type { WriteResult } from "../../write/target.js";
import { type NewFiles, withNewFiles } from "../../write/transact.js";
import { totalSize } from "../files.js";
import { CLUSTERING_PROVIDER, cubeTags } from "./cubes.js";
import type { CurveColumn } from "./curve.js";
import { fitCurve, writeAlongCurve } from "./z-order.js";

/** Bins smaller than this spend their time waiting for the store, so several are rewritten at once. */
const SMALL_BIN = 16 * 2 ** 20;

/** A rearrangement of a table's rows. */
export interface Rewrite {
  readonly snapshot: Snapshot;
  readonly transaction: Transaction;
  /** Sets of files, each within one partition, whose rows are written again together. */
  readonly bins: readonly (readonly AddFile[])[];
  readonly targetFileSize: number;
  /** Without columns to order by, each bin becomes one file. */
  readonly orderBy: readonly CurveColumn[];
  readonly clustered: boolean;
  readonly operation: string;
  readonly parameters: Readonly<Record<string, JsonValue | undefined>>;
}

type RewriteOptions = CommitOptions & FileOptions;

/** Rewrites the bins, and swaps the files in one commit that changes no data. */
export async function rewriteBins(rewrite: Rewrite, options: RewriteOptions): Promise<Outcome<WriteResult>> {
  const { transaction, bins, operation, parameters } = rewrite;
  const removed = bins.flat();
  const context = await transaction.writeContext();
  const concurrency = bins.length > 1 && bins.every((bin) => totalSize(bin) < SMALL_BIN) ? 4 : 1;
  const memoryBudget = Math.ceil((options.memoryBudget ?? DEFAULT_MEMORY_BUDGET) / concurrency);
  const done = { files: 0, bytes: 0 };
  return withNewFiles(transaction.engine, async (files) => {
    const rewriteOne = async (bin: readonly AddFile[]): Promise<readonly AddFile[]> => {
      const adds = await rewriteBin(rewrite, bin, context, files, { ...options, memoryBudget, onProgress: undefined });
      done.files += bin.length;
      done.bytes += totalSize(bin);
      options.onProgress?.({ phase: "rewriting", ...done, totalFiles: removed.length });
      return adds;
    };
    const added = (await collect(mapConcurrently(bins, concurrency, rewriteOne))).flat();
    transaction.markFilesRead(removed);
    transaction.stage(removed.map((file) => transaction.removalOf(file, { dataChange: false })));
    transaction.stage(added);
    return commitWrite(transaction, { operation, parameters, metrics: metricsOf(added, removed) }, options);
  });
}

async function rewriteBin(
  { snapshot, orderBy, targetFileSize, clustered }: Rewrite,
  bin: readonly AddFile[],
  context: WriteContext,
  files: NewFiles,
  options: RewriteOptions,
): Promise<readonly AddFile[]> {
  const { engine } = snapshot;
  // The plan has settled the sizes. Closing a file by its size as well would leave a small one after it.
  const common = { ...options, dataChange: false, keepsRowIds: true, targetFileSize: Number.MAX_SAFE_INTEGER };
  if (orderBy.length === 0) {
    const writer = new TableWriter(engine, context, files, common);
    for await (const { batch, lineage } of readRows(snapshot, bin, options)) await writer.write(batch, lineage);
    return (await writer.finish()).adds;
  }
  const curve = await fitCurve(snapshot, bin, orderBy, options);
  const rowsPerFile = Math.max(1, Math.ceil(curve.numRows / Math.ceil(totalSize(bin) / targetFileSize)));
  const names = orderBy.map(({ path }) => printColumnPath(path));
  const writer = new TableWriter(engine, context, files, {
    ...common,
    maxRowsPerFile: Math.min(rowsPerFile, options.maxRowsPerFile ?? rowsPerFile),
    ...(clustered && { clusteringProvider: CLUSTERING_PROVIDER, tags: cubeTags(engine.environment.uuid(), names) }),
  });
  await writeAlongCurve(snapshot, bin, curve, writer, options);
  return (await writer.finish()).adds;
}

/** Spark's metrics of an optimize. */
export function metricsOf(added: readonly AddFile[], removed: readonly AddFile[]): Record<string, number> {
  const sizes = added.map(({ size }) => size).sort((a, b) => a - b);
  const percentile = (share: number): number =>
    sizes[Math.min(sizes.length - 1, Math.floor(share * sizes.length))] ?? 0;
  return {
    numAddedFiles: added.length,
    numRemovedFiles: removed.length,
    numAddedBytes: totalSize(added),
    numRemovedBytes: totalSize(removed),
    minFileSize: percentile(0),
    p25FileSize: percentile(0.25),
    p50FileSize: percentile(0.5),
    p75FileSize: percentile(0.75),
    maxFileSize: percentile(1),
    numDeletionVectorsRemoved: removed.filter((file) => file.deletionVector).length,
  };
}
