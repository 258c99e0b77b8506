import { DeltaError } from "@delta-kernel/kernel";
import type { deleteRows } from "../dml/delete.js";
import type { mergeRows } from "../dml/merge/merge.js";
import type { updateRows } from "../dml/update.js";
import type { optimizeTable } from "../maintenance/optimize/optimize.js";
import type { vacuumTable } from "../maintenance/vacuum/vacuum.js";
import type { writeTable } from "../write/write.js";
import type { Cluster } from "./cluster.js";

/** The changes that can run either in this process or on a cluster. */
export interface HeavyWork {
  readonly write: typeof writeTable;
  readonly delete: typeof deleteRows;
  readonly update: typeof updateRows;
  readonly merge: typeof mergeRows;
  readonly optimize: typeof optimizeTable;
  readonly vacuum: typeof vacuumTable;
}

const LOCAL: HeavyWork = {
  write: async (...args) => (await import("../write/write.js")).writeTable(...args),
  delete: async (...args) => (await import("../dml/delete.js")).deleteRows(...args),
  update: async (...args) => (await import("../dml/update.js")).updateRows(...args),
  merge: async (...args) => (await import("../dml/merge/merge.js")).mergeRows(...args),
  optimize: async (...args) => (await import("../maintenance/optimize/optimize.js")).optimizeTable(...args),
  vacuum: async (...args) => (await import("../maintenance/vacuum/vacuum.js")).vacuumTable(...args),
};

/** Where a handle's changes run. Each one's code loads at its first call. */
export function heavyWork(cluster: Cluster | undefined): HeavyWork {
  if (cluster === undefined) return LOCAL;
  if (typeof cluster?.change !== "function") {
    const remedy = 'Pass connectSpark("sc://host:15002") from @delta-kernel/engine-spark.';
    throw new DeltaError("INVALID_ARGUMENT", "The option cluster is not a cluster.", remedy);
  }
  return {
    write: async (...args) => (await import("./write.js")).writeOn(cluster, ...args),
    delete: async (...args) => (await import("./row-changes.js")).deleteOn(cluster, ...args),
    update: async (...args) => (await import("./row-changes.js")).updateOn(cluster, ...args),
    merge: async (...args) => (await import("./row-changes.js")).mergeOn(cluster, ...args),
    optimize: async (...args) => (await import("./maintenance.js")).optimizeOn(cluster, ...args),
    vacuum: async (...args) => (await import("./maintenance.js")).vacuumOn(cluster, ...args),
  };
}
