import { type AddFile, deletionVectorUrl, type OperationOptions, type Snapshot } from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome, TableContext } from "../context.js";
import type { VersionOptions } from "../options.js";
import { toKernelTime } from "../read/time.js";
import { commitWrite } from "../write/commit-write.js";
import { invalidOption } from "../write/errors.js";
import { claimTxn, skipped, type WriteResult } from "../write/target.js";
import { restoreFilesMissing } from "./errors.js";
import { CONCURRENT_REQUESTS, liveFiles, totalSize } from "./files.js";
import { copyClustering, restoreChecksum, stageSwitch } from "./switch-files.js";

/** What to restore. Give one of `version` and `timestamp`. */
export interface RestoreOptions extends CommitOptions, VersionOptions {}

/** Commits a new version with the rows, schema and properties of an earlier one. The history in between stays. */
export async function restoreTable(context: TableContext, options: RestoreOptions): Promise<Outcome<WriteResult>> {
  const { version, signal } = options ?? {};
  const timestamp = toKernelTime(options?.timestamp);
  if ((version === undefined) === (timestamp === undefined)) {
    throw invalidOption("A restore needs either a version or a timestamp.", "Give one of the two.");
  }
  const latest = await context.snapshot.refresh({ signal });
  const source = await latest.at({ version, timestamp, signal });
  const transaction = Transaction.adopting(context.engine, latest, source);
  if (!(await claimTxn(transaction, options))) return skipped(latest, {});
  const wanted = await liveFiles(source, { signal });
  const { added, removed } = await stageSwitch(transaction, wanted, options);
  await checkPresent(source, added, options);
  await copyClustering(transaction, source, options);
  const metrics = {
    tableSizeAfterRestore: totalSize(wanted),
    numOfFilesAfterRestore: wanted.length,
    numRemovedFiles: removed.length,
    numRestoredFiles: added.length,
    removedFilesSize: totalSize(removed),
    restoredFilesSize: totalSize(added),
  };
  const parameters = {
    version: source.version,
    timestamp: timestamp === undefined ? undefined : new Date(timestamp).toISOString(),
  };
  const outcome = await commitWrite(transaction, { operation: "RESTORE", parameters, metrics }, options);
  await restoreChecksum(outcome.snapshot, options);
  return outcome;
}

async function checkPresent(
  source: Snapshot,
  files: readonly AddFile[],
  { signal, onProgress }: OperationOptions,
): Promise<void> {
  const urls = new Set(
    files.flatMap(({ path, deletionVector }) => {
      const vector = deletionVector && deletionVectorUrl(source.url, deletionVector);
      return vector ? [source.resolve(path), vector] : [source.resolve(path)];
    }),
  );
  const ifMissing = async (url: string): Promise<string[]> =>
    (await source.engine.fileSystem.stat(url, { signal })) ? [] : [url];
  const missing: string[] = [];
  let checked = 0;
  for await (const found of mapConcurrently(urls, CONCURRENT_REQUESTS, ifMissing)) {
    missing.push(...found);
    onProgress?.({ phase: "checking", files: ++checked, totalFiles: urls.size });
  }
  if (missing.length > 0) throw restoreFilesMissing(source.version, missing);
}
