import { encodePath, resolvePath, type Snapshot } from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { checkWritable } from "@delta-kernel/kernel/transaction";
import type { Outcome, TableContext } from "../context.js";
import { CONCURRENT_REQUESTS, totalSize } from "../maintenance/files.js";
import { checkOptimize, type OptimizeOptions, optimizeTable } from "../maintenance/optimize/optimize.js";
import { metricsOf } from "../maintenance/optimize/rewrite.js";
import { checkVacuum, type VacuumOptions, type VacuumResult } from "../maintenance/vacuum/vacuum.js";
import type { WriteResult } from "../write/target.js";
import type { Cluster } from "./cluster.js";
import { commitOn, metricsLike, unchanged } from "./commit.js";

export async function optimizeOn(
  cluster: Cluster,
  context: TableContext,
  options: OptimizeOptions = {},
): Promise<Outcome<WriteResult>> {
  // Delta's REORG fails on a Spark Connect server with executors of its own, for want of an active session.
  if (options.purge) return optimizeTable(context, options);
  const latest = await context.snapshot.refresh({ signal: options.signal });
  checkWritable(latest);
  const { where, zOrderBy } = await checkOptimize(latest, options);
  const { full } = options;
  const { snapshot, result } = await commitOn(cluster, latest, { kind: "optimize", where, zOrderBy, full }, options);
  return { snapshot, result: { ...result, metrics: metricsLike(metricsOf([], []), result), notices: [] } };
}

/** A cluster tells which files it deletes only in a dry run, so one comes first. */
export async function vacuumOn(
  cluster: Cluster,
  context: TableContext,
  options: VacuumOptions = {},
): Promise<Outcome<VacuumResult>> {
  const { retainHours, dryRun = false, recordInHistory = true, signal, onProgress } = options;
  const latest = await context.snapshot.refresh({ signal });
  checkVacuum(latest, options);
  const paths = await cluster.findUnneeded({ url: latest.url, retainHours, signal, onProgress });
  const files = await filesAmong(latest, paths, signal);
  const { snapshot, result } =
    dryRun || files.length === 0
      ? unchanged(latest)
      : await commitOn(cluster, latest, { kind: "vacuum", retainHours, recordInHistory }, options);
  const metrics = {
    numFilesToDelete: files.length,
    sizeOfDataToDelete: totalSize(files),
    numDeletedFiles: dryRun ? 0 : files.length,
    numVacuumedDirectories: result.metrics.numVacuumedDirectories ?? 0,
  };
  return {
    snapshot,
    result: { version: result.version, metrics, dryRun, files: files.map(({ path }) => path), notices: [] },
  };
}

async function filesAmong(
  { engine, url }: Snapshot,
  paths: readonly string[],
  signal: AbortSignal | undefined,
): Promise<{ path: string; size: number }[]> {
  const look = async (path: string) => {
    const file = await engine.fileSystem.stat(resolvePath(url, encodePath(path)), { signal });
    return file ? [{ path, size: file.size }] : [];
  };
  return (await collect(mapConcurrently(paths.toSorted(), CONCURRENT_REQUESTS, look))).flat();
}
