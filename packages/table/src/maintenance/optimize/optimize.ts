import type { AddFile, ColumnPath, Snapshot } from "@delta-kernel/kernel";
import {
  bindPredicate,
  columnsOf,
  type Expression,
  printColumnPath,
  printExpression,
  toExpression,
} from "@delta-kernel/kernel/expressions";
import { clusteringColumns, Transaction, WritePlan } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Condition, Outcome, TableContext } from "../../context.js";
import { toColumnPath } from "../../create/definition.js";
import { invalidOption } from "../../write/errors.js";
import { checkFileOptions, checkNames, type FileOptions } from "../../write/options.js";
import type { WriteResult } from "../../write/target.js";
import { byPartition, liveFiles } from "../files.js";
import { packBins, wantsCompaction } from "./bins.js";
import { planCubes } from "./cubes.js";
import { filesToPurge } from "./purge.js";
import { type Rewrite, rewriteBins } from "./rewrite.js";
import { curveColumns } from "./z-order.js";

const DEFAULT_TARGET_FILE_SIZE = 2 ** 30;

/** How to rearrange a table's files. With no options, small files are merged, or a clustered table is clustered. */
export interface OptimizeOptions extends Omit<CommitOptions, "txn">, FileOptions {
  /** The partitions to work on, as a condition on partition columns alone. */
  readonly where?: Condition;
  /** Sorts each partition along a Z-order curve of these columns or nested fields, so that filters on any of them skip files. */
  readonly zOrderBy?: readonly (string | ColumnPath)[];
  /** Rewrites only the files that still hold deleted rows or dropped columns. A vacuum can then delete those for good. */
  readonly purge?: boolean;
  /** Clusters every file again, as after a change of the clustering columns, and not only new ones. */
  readonly full?: boolean;
  /** The size in bytes to aim for: `delta.targetFileSize`, or else 1 GiB, by default. */
  readonly targetFileSize?: number;
}

/** Rearranges the rows of the latest version into better files. No row changes. */
export async function optimizeTable(
  context: TableContext,
  options: OptimizeOptions = {},
): Promise<Outcome<WriteResult>> {
  const snapshot = await context.snapshot.refresh({ signal: options.signal });
  const transaction = Transaction.begin(context.engine, snapshot);
  const plan = new WritePlan(await transaction.writeContext(), context.engine.environment);
  const { where, zOrderBy, clusterBy } = await checkOptimize(snapshot, options);
  const orderBy = options.purge ? [] : curveColumns(snapshot, plan, clusterBy ?? zOrderBy);
  const targetFileSize = options.targetFileSize ?? plan.properties.targetFileSize ?? DEFAULT_TARGET_FILE_SIZE;
  const shape = { snapshot, orderBy, targetFileSize, clustered: clusterBy !== undefined };
  const predicate = where ? [printExpression(where)] : [];
  const names = (paths: readonly ColumnPath[] = []): string[] => paths.map((path) => printColumnPath(path));
  const record = options.purge
    ? { operation: "REORG", parameters: { predicate, applyPurge: true } }
    : {
        operation: "OPTIMIZE",
        parameters: {
          predicate,
          zOrderBy: names(zOrderBy),
          clusterBy: names(clusterBy),
          auto: false,
          isFull: options.full,
        },
      };
  return rewriteBins({ ...shape, ...record, transaction, bins: await planBins(shape, where, options) }, options);
}

/** Refuses options that do not fit the table or each other, and resolves their columns. */
export async function checkOptimize(
  snapshot: Snapshot,
  options: OptimizeOptions,
): Promise<{ where?: Expression; zOrderBy: ColumnPath[]; clusterBy?: ColumnPath[] }> {
  checkFileOptions(options);
  checkNames("zOrderBy", options.zOrderBy);
  const clusterBy = await clusteringColumns(snapshot, options);
  const zOrderBy = (options.zOrderBy ?? []).map((column) => toColumnPath(snapshot.schema, column));
  checkMode(options, zOrderBy.length > 0, clusterBy);
  const where = options.where === undefined ? undefined : partitionFilter(snapshot, toExpression(options.where));
  return { where, zOrderBy, clusterBy };
}

async function planBins(
  {
    snapshot,
    orderBy,
    targetFileSize,
    clustered,
  }: Pick<Rewrite, "snapshot" | "orderBy" | "targetFileSize" | "clustered">,
  where: Expression | undefined,
  { purge, full = false, signal }: OptimizeOptions,
): Promise<AddFile[][]> {
  if (!purge && orderBy.length === 0) {
    const small = await liveFiles(snapshot, { where, signal, keep: (file) => wantsCompaction(file, targetFileSize) });
    return packBins(small, targetFileSize).filter((bin) => bin.length > 1);
  }
  const files = await liveFiles(snapshot, { where, signal });
  if (purge) return packBins(await filesToPurge(snapshot, files, { signal }), targetFileSize);
  if (!clustered) return byPartition(files);
  return planCubes(
    files,
    orderBy.map(({ path }) => printColumnPath(path)),
    targetFileSize,
    full,
  );
}

function checkMode(
  { purge, full }: OptimizeOptions,
  zOrder: boolean,
  clusterBy: readonly ColumnPath[] | undefined,
): void {
  if (purge && (zOrder || full)) throw invalidOption("A purge cannot also order rows.", "Run one after the other.");
  if (zOrder && clusterBy) {
    throw invalidOption(
      "A clustered table cannot be Z-ordered.",
      "Optimize it without zOrderBy, or change its clustering columns.",
    );
  }
  if (full && !clusterBy?.length)
    throw invalidOption("The option full is for tables with clustering columns.", "Leave it out.");
}

function partitionFilter(snapshot: Snapshot, where: Expression): Expression {
  const other = columnsOf(bindPredicate(where, snapshot.schema)).find(
    ([name]) => !snapshot.partitionColumns.includes(name),
  );
  if (!other) return where;
  throw invalidOption(
    `Optimize works on whole partitions, and ${printColumnPath(other)} is not a partition column.`,
    snapshot.partitionColumns.length > 0
      ? `Filter on ${snapshot.partitionColumns.join(", ")} only.`
      : "Leave the filter out.",
  );
}
