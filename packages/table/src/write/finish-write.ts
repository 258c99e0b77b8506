import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { Outcome } from "../context.js";
import type { DeleteMetrics } from "../dml/options.js";
import { commitWrite } from "./commit-write.js";
import { invalidOption } from "./errors.js";
import { outputMetrics } from "./load-rows.js";
import { removeAllFiles, removeWrittenPartitions } from "./overwrite.js";
import type { WrittenFiles } from "./table-writer.js";
import type { WriteResult } from "./target.js";
import type { WriteOptions } from "./write-options.js";

/** A write whose new files have been staged. */
export interface StagedWrite {
  readonly written: readonly WrittenFiles[];
  readonly notices?: readonly string[];
  /** The condition of a replace-where, and what was deleted under it. */
  readonly predicate?: string;
  readonly deleted?: DeleteMetrics;
}

const SPARK_MODES = { append: "Append", overwrite: "Overwrite", error: "ErrorIfExists", ignore: "Ignore" } as const;

/** Takes out the files that a write replaces, and commits it as Spark would record it. */
export async function finishWrite(
  transaction: Transaction,
  staged: StagedWrite,
  options: WriteOptions,
): Promise<Outcome<WriteResult>> {
  const { written, deleted, notices, predicate } = staged;
  const metrics = deleted
    ? replaceWhereMetrics(written, deleted)
    : { ...outputMetrics(written), ...(await removeOverwritten(transaction, written, options)) };
  const parameters = {
    mode: SPARK_MODES[options.mode ?? "append"],
    partitionBy: options.partitionBy ?? [],
    predicate,
    isDynamicPartitionOverwrite: options.dynamicPartitions || undefined,
    canOverwriteSchema: options.schemaMode === "overwrite" || undefined,
    canMergeSchema: options.schemaMode === "merge" || undefined,
  };
  if (options.beforeCommit) await lend(transaction, options.beforeCommit);
  return commitWrite(transaction, { operation: "WRITE", parameters, metrics, notices }, options);
}

// If the borrower could commit, our own commit would then fail, and the clean-up would delete files of the table.
async function lend(
  transaction: Transaction,
  borrower: (transaction: Transaction) => void | Promise<void>,
): Promise<void> {
  const refuse = (): Promise<never> =>
    Promise.reject(invalidOption("beforeCommit tried to commit.", "Leave the commit to the write."));
  Object.defineProperty(transaction, "commit", { configurable: true, value: refuse });
  try {
    await borrower(transaction);
  } finally {
    Reflect.deleteProperty(transaction, "commit");
  }
}

async function removeOverwritten(
  transaction: Transaction,
  written: readonly WrittenFiles[],
  { mode, dynamicPartitions, signal }: WriteOptions,
): Promise<Record<string, number>> {
  const { snapshot } = transaction;
  if (mode !== "overwrite" || snapshot === undefined) return {};
  if (!dynamicPartitions || snapshot.partitionColumns.length === 0)
    return removeAllFiles(transaction, snapshot, signal);
  const adds = written.flatMap((part) => part.adds);
  return removeWrittenPartitions(transaction, snapshot, adds, signal);
}

// Spark counts the rows and files that the delete copied as output too.
function replaceWhereMetrics(written: readonly WrittenFiles[], deleted: DeleteMetrics): Record<string, number> {
  const output = outputMetrics(written);
  const { numRemovedFiles, numRemovedBytes, numCopiedRows, numDeletedRows } = deleted;
  return {
    numFiles: output.numFiles + deleted.numAddedFiles,
    numOutputRows: output.numOutputRows + numCopiedRows,
    numOutputBytes: output.numOutputBytes + deleted.numAddedBytes,
    numAddedChangeFiles: written.reduce((count, part) => count + part.changes.length, deleted.numAddedChangeFiles),
    numRemovedFiles,
    numRemovedBytes,
    numCopiedRows,
    ...(numDeletedRows !== undefined && { numDeletedRows }),
  };
}
