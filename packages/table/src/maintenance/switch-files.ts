import { type AbortOptions, type AddFile, fileKey, type Snapshot } from "@delta-kernel/kernel";
import { clusteringColumns, type Transaction, writeChecksum } from "@delta-kernel/kernel/transaction";
import { liveFiles } from "./files.js";

/** How a table's files differ from the ones that it is to have. */
export interface FileSwitch {
  readonly added: readonly AddFile[];
  readonly removed: readonly AddFile[];
}

/** Stages what makes `wanted` the table's files. A file with another deletion vector is another file. */
export async function stageSwitch(
  transaction: Transaction,
  wanted: readonly AddFile[],
  options: AbortOptions,
): Promise<FileSwitch> {
  const { snapshot } = transaction;
  const absent = new Map(wanted.map((file) => [fileKey(file), file]));
  const removed = snapshot
    ? await liveFiles(snapshot, { signal: options.signal, keep: (file) => !absent.delete(fileKey(file)) })
    : [];
  const added = [...absent.values()].map((file) => ({ ...file, dataChange: true }));
  if (snapshot) transaction.markRead();
  transaction.stage(removed.map((file) => transaction.removalOf(file)));
  transaction.stage(added);
  return { added, removed };
}

/** Gives the transaction's table the clustering columns of `source`. */
export async function copyClustering(transaction: Transaction, source: Snapshot, options: AbortOptions): Promise<void> {
  const wanted = (await clusteringColumns(source, options)) ?? [];
  const present = transaction.snapshot && (await clusteringColumns(transaction.snapshot, options));
  const unchanged =
    transaction.metadata.schemaString === transaction.snapshot?.metadata.schemaString &&
    JSON.stringify(present) === JSON.stringify(wanted);
  if (!unchanged) transaction.setClustering(wanted);
}

/** A commit cannot carry a large table's checksum forward over files that it did not write. Losing it costs only speed. */
export async function restoreChecksum(snapshot: Snapshot, options: AbortOptions): Promise<void> {
  await Promise.allSettled([writeChecksum(snapshot, options)]);
}
