import type { Snapshot } from "@delta-kernel/kernel";
import { type Committed, Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import { byPartition, liveFiles, partitionKey } from "../files.js";
import { packBins } from "./bins.js";
import { rewriteBins } from "./rewrite.js";

/** Spark's defaults. A file counts as small below half the target. */
const TARGET_FILE_SIZE = 128 * 2 ** 20;
const MIN_SMALL_FILES = 50;

/** Compacts the partitions that a commit wrote to, once they have many small files. */
export async function autoCompact(commit: Committed): Promise<Snapshot | undefined> {
  const { snapshot, signal } = commit;
  const written = new Set<string>();
  for await (const actions of commit.files()) {
    for (const action of actions)
      if (action.kind === "add" && action.dataChange) written.add(partitionKey(action.partitionValues));
  }
  if (written.size === 0 || ((await snapshot.checksum())?.numFiles ?? MIN_SMALL_FILES) < MIN_SMALL_FILES)
    return undefined;
  const targetFileSize = tableProperties(snapshot.metadata, snapshot.protocol).targetFileSize ?? TARGET_FILE_SIZE;
  const small = await liveFiles(snapshot, {
    signal,
    keep: (file) =>
      file.size < targetFileSize / 2 && !file.clusteringProvider && written.has(partitionKey(file.partitionValues)),
  });
  const crowded = byPartition(small).filter((files) => files.length >= MIN_SMALL_FILES);
  const bins = packBins(crowded.flat(), targetFileSize).filter((bin) => bin.length > 1);
  if (bins.length === 0) return undefined;
  const transaction = Transaction.begin(snapshot.engine, snapshot);
  const parameters = { predicate: [], zOrderBy: [], clusterBy: [], auto: true };
  const rewrite = {
    snapshot,
    transaction,
    bins,
    targetFileSize,
    orderBy: [],
    clustered: false,
    operation: "OPTIMIZE",
    parameters,
  };
  return (await rewriteBins(rewrite, { signal })).snapshot;
}
