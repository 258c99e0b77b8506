import { type AddFile, DeltaError, deletionVectorUrl, type Snapshot } from "@delta-kernel/kernel";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome, TableContext } from "../context.js";
import type { VersionOptions } from "../options.js";
import { toKernelTime } from "../read/time.js";
import { commitWrite } from "../write/commit-write.js";
import { invalidOption } from "../write/errors.js";
import { findTable, skipped, type TableTarget, type WriteResult } from "../write/target.js";
import { withNewFiles } from "../write/transact.js";
import { copyFiles } from "./copy-files.js";
import { liveFiles, totalSize } from "./files.js";
import { copyClustering, restoreChecksum, stageSwitch } from "./switch-files.js";

/** How to clone a table. */
export interface CloneOptions extends Omit<CommitOptions, "txn">, VersionOptions {
  /** Copies the data files. Otherwise the clone refers to the source's, and breaks when a vacuum there deletes them. */
  readonly deep?: boolean;
  /** What to do if the target is a table already: fail (the default), leave it, or make the clone its next version. */
  readonly mode?: "error" | "ignore" | "replace";
  /** Properties to set on the clone, over the source's. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** Makes `target` a table with the rows, schema and properties of the source's version. The outcome is the target's. */
export async function cloneTable(
  { snapshot }: TableContext,
  target: TableTarget,
  options: CloneOptions = {},
): Promise<Outcome<WriteResult>> {
  const { deep = false, mode = "error", version, signal } = options;
  const timestamp = toKernelTime(options.timestamp);
  const source =
    version === undefined && timestamp === undefined ? snapshot : await snapshot.at({ version, timestamp, signal });
  checkChoice("mode", mode, ["error", "ignore", "replace"]);
  const existing = await findTable(target, signal);
  if (existing?.url === source.url)
    throw invalidOption("A table cannot be cloned onto itself.", "Choose another target, or restore it.");
  if (existing && mode === "ignore") return skipped(existing, {});
  if (existing && mode === "error") {
    throw new DeltaError(
      "TABLE_EXISTS",
      `There is a table at ${target.url} already.`,
      "Choose another target, or replace it.",
    );
  }
  const transaction = Transaction.adopting(target.engine, existing ?? target.url, source);
  const files = await liveFiles(source, { signal });
  const outcome = await withNewFiles(target.engine, async (newFiles) => {
    const wanted = deep
      ? await copyFiles(source, files, transaction, newFiles, options)
      : files.map((file) => byReference(source, file));
    const { removed } = await stageSwitch(transaction, wanted, options);
    if (options.properties) transaction.updateMetadata({ setProperties: options.properties });
    await copyClustering(transaction, source, options);
    const metrics = {
      sourceTableSize: totalSize(files),
      sourceNumOfFiles: files.length,
      numRemovedFiles: removed.length,
      numCopiedFiles: deep ? files.length : 0,
      removedFilesSize: totalSize(removed),
      copiedFilesSize: deep ? totalSize(files) : 0,
    };
    const parameters = { source: source.url, sourceVersion: source.version, isShallow: !deep };
    return commitWrite(transaction, { operation: "CLONE", parameters, metrics }, options);
  });
  await restoreChecksum(outcome.snapshot, options);
  return outcome;
}

function byReference(source: Snapshot, file: AddFile): AddFile {
  const { deletionVector } = file;
  const url = deletionVector && deletionVectorUrl(source.url, deletionVector);
  const path = source.resolve(file.path);
  return url
    ? { ...file, path, deletionVector: { ...deletionVector, storageType: "p", pathOrInlineDv: url } }
    : { ...file, path };
}
