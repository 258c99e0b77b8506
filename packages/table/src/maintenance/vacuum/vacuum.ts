import {
  DeltaError,
  isDeltaError,
  type JsonValue,
  messageOf,
  type OperationOptions,
  type Snapshot,
} from "@delta-kernel/kernel";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { checkWritable, Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, CommitOptions, Outcome, TableContext } from "../../context.js";
import { invalidOption } from "../../write/errors.js";
import { retentionTooShort } from "../errors.js";
import { totalSize } from "../files.js";
import { type Candidate, findCandidates } from "./candidates.js";
import { NeededFiles } from "./needed-files.js";

const HOUR = 3_600_000;
const DELETE_BATCH = 1000;

/** Which files a vacuum deletes. */
export interface VacuumOptions extends Omit<CommitOptions, "txn"> {
  /** Keeps every version that was current within this time. `delta.deletedFileRetentionDuration` (a week) by default. */
  readonly retainHours?: number;
  /** Allows less than the table's retention, which can delete files that a running reader or writer needs. */
  readonly force?: boolean;
  /** Reports what would be deleted, and changes nothing. */
  readonly dryRun?: boolean;
  /** Set to `false` to make no `VACUUM START` and `VACUUM END` commits, as on a disk that is full. */
  readonly recordInHistory?: boolean;
}

/** What a vacuum deleted, or would delete. */
export interface VacuumResult extends ChangeResult {
  readonly dryRun: boolean;
  /** Paths from the table's root, as they are named in the store. */
  readonly files: readonly string[];
  /** Sentences about what went wrong after the files were deleted. */
  readonly notices: readonly string[];
}

/** Deletes, for good, the files that neither the latest version nor any within the retention needs. */
export async function vacuumTable(context: TableContext, options: VacuumOptions = {}): Promise<Outcome<VacuumResult>> {
  // Taken first, so that whatever is written from here on counts as recent.
  const now = context.engine.environment.now();
  const snapshot = await context.snapshot.refresh({ signal: options.signal });
  const { asked, defaultRetentionMillis } = checkVacuum(snapshot, options);
  const cutoff = now - (asked ?? defaultRetentionMillis);
  const { candidates, numDirectories } = await findCandidates(
    snapshot,
    await NeededFiles.of(snapshot, cutoff, options),
    cutoff,
    options,
  );
  const planned = { numFilesToDelete: candidates.length, sizeOfDataToDelete: totalSize(candidates) };
  const outcome = (latest: Snapshot, files: readonly Candidate[], notices: string[] = []): Outcome<VacuumResult> => {
    const { dryRun = false } = options;
    const metrics = { ...planned, numDeletedFiles: dryRun ? 0 : files.length, numVacuumedDirectories: numDirectories };
    return {
      snapshot: latest,
      result: { version: latest.version, metrics, dryRun, files: files.map(({ path }) => path), notices },
    };
  };
  if (options.dryRun || candidates.length === 0) return outcome(snapshot, candidates);

  const settings = { retentionCheckEnabled: !options.force, defaultRetentionMillis, specifiedRetentionMillis: asked };
  await record(snapshot, "VACUUM START", settings, planned, options);
  const { deleted, latest } = await deleteUnclaimed(snapshot, candidates, options);
  try {
    const metrics = { numDeletedFiles: deleted.length, numVacuumedDirectories: numDirectories };
    return outcome(await record(latest, "VACUUM END", { status: "COMPLETED" }, metrics, options), deleted);
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    return outcome(latest, deleted, [`The files were deleted, but the history does not say so: ${messageOf(error)}`]);
  }
}

/** Refuses a vacuum that would be unsafe, and gives the retention that was asked for and the table's, in milliseconds. */
export function checkVacuum(
  snapshot: Snapshot,
  options: VacuumOptions,
): { asked?: number; defaultRetentionMillis: number } {
  checkOptions(options);
  checkWritable(snapshot);
  const defaultRetentionMillis = tableProperties(snapshot.metadata, snapshot.protocol).deletedFileRetention;
  const asked = options.retainHours === undefined ? undefined : Math.round(options.retainHours * HOUR);
  if (asked !== undefined && asked < defaultRetentionMillis && !options.force)
    throw retentionTooShort(asked, defaultRetentionMillis);
  return { asked, defaultRetentionMillis };
}

/** A restore can bring an old file back at any time, so the log is read again just before each batch. */
async function deleteUnclaimed(
  snapshot: Snapshot,
  candidates: readonly Candidate[],
  { signal, onProgress }: OperationOptions,
): Promise<{ deleted: Candidate[]; latest: Snapshot }> {
  const deleted: Candidate[] = [];
  let remaining = candidates;
  let checked = snapshot;
  while (remaining.length > 0) {
    const latest = await checked.refresh({ signal });
    if (latest.metadata.id !== snapshot.metadata.id || latest.version < checked.version) {
      throw new DeltaError("METADATA_CHANGED", "The table was replaced during the vacuum.", "Run it again.");
    }
    checkWritable(latest);
    if (latest.version > checked.version) {
      const revived = (await NeededFiles.since(checked.version, latest, { signal })).mightMean();
      remaining = remaining.filter(({ path }) => !revived(path));
    }
    checked = latest;
    const batch = remaining.slice(0, DELETE_BATCH);
    await snapshot.engine.fileSystem.delete(
      batch.map(({ url }) => url),
      { signal },
    );
    deleted.push(...batch);
    remaining = remaining.slice(DELETE_BATCH);
    onProgress?.({ phase: "deleting", files: deleted.length, totalFiles: candidates.length });
  }
  return { deleted, latest: checked };
}

async function record(
  snapshot: Snapshot,
  operation: string,
  parameters: Readonly<Record<string, JsonValue | undefined>>,
  metrics: Readonly<Record<string, number>>,
  { recordInHistory = true, userMetadata, signal }: VacuumOptions,
): Promise<Snapshot> {
  if (!recordInHistory) return snapshot;
  const transaction = Transaction.begin(snapshot.engine, await snapshot.refresh({ signal }));
  return (await transaction.commit({ operation, parameters, metrics, userMetadata, signal })).snapshot;
}

/** A mistyped flag must never turn a dry run into a real one, or lift the retention check. */
function checkOptions(options: VacuumOptions): void {
  if (typeof options !== "object")
    throw invalidOption("The options of a vacuum are not an object.", "Pass, say, { dryRun: true }.");
  const { retainHours = 0 } = options;
  if (typeof retainHours !== "number" || !Number.isFinite(retainHours) || retainHours < 0) {
    throw invalidOption(`retainHours is ${String(retainHours)}.`, "Give a number of hours from 0.");
  }
  const known = ["retainHours", "force", "dryRun", "recordInHistory", "userMetadata", "signal", "onProgress"];
  const unknown = Object.entries(options).find(([key, value]) => value !== undefined && !known.includes(key));
  if (unknown)
    throw invalidOption(`Vacuum has no option ${unknown[0]}.`, `${didYouMean(unknown[0], known)}Nothing was deleted.`);
  for (const flag of ["force", "dryRun", "recordInHistory"] as const) {
    if (typeof (options[flag] ?? false) !== "boolean")
      throw invalidOption(`${flag} is not a boolean.`, "Pass true or false.");
  }
}
