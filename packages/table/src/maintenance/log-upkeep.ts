import { decodePath } from "@delta-kernel/kernel";
import {
  type CheckpointOptions,
  type CompactLogOptions,
  compactLog,
  type ExpireLogOptions,
  expireLog,
  writeCheckpoint,
} from "@delta-kernel/kernel/transaction";
import type { ChangeResult, Outcome, TableContext } from "../context.js";
import { totalSize } from "./files.js";

/** What writing a checkpoint reports. */
export interface CheckpointResult extends ChangeResult {
  /** `false` if the version had a checkpoint already. */
  readonly written: boolean;
}

/** What compacting the log reports. */
export interface CompactLogResult extends CheckpointResult {
  readonly from: number;
  readonly to: number;
}

/** What expiring the log reports. */
export interface ExpireLogResult extends ChangeResult {
  /** The version at which the log now starts; `undefined` if nothing had expired. */
  readonly oldestVersion: number | undefined;
  /** The files that were deleted, or would be, from the table's root. */
  readonly files: readonly string[];
}

/** Writes a checkpoint of the handle's version. */
export async function checkpointTable(
  context: TableContext,
  options: CheckpointOptions = {},
): Promise<Outcome<CheckpointResult>> {
  const { snapshot, version, written, ...metrics } = await writeCheckpoint(context.snapshot, options);
  return { snapshot, result: { version, written, metrics } };
}

/** Writes one log file that stands for a range of commits: by default, those since the last checkpoint. */
export async function compactTableLog(
  { snapshot }: TableContext,
  options: CompactLogOptions = {},
): Promise<Outcome<CompactLogResult>> {
  const compacted = await compactLog(snapshot, options);
  const metrics = { numCompactedCommits: compacted.written ? compacted.to - compacted.from + 1 : 0 };
  return { snapshot, result: { version: snapshot.version, ...compacted, metrics } };
}

/** Deletes the log files that are older than the retention that the latest version asks for. */
export async function expireTableLog(
  context: TableContext,
  options: ExpireLogOptions = {},
): Promise<Outcome<ExpireLogResult>> {
  const latest = await context.snapshot.refresh({ signal: options.signal });
  const { oldestVersion, files } = await expireLog(latest, options);
  const paths = files.map(({ url }) => decodePath(url.slice(latest.url.length)));
  const metrics = { numExpiredFiles: files.length, sizeOfExpiredFiles: totalSize(files) };
  return { snapshot: latest, result: { version: latest.version, oldestVersion, files: paths, metrics } };
}
