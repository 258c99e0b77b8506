import { DeltaError, isDeltaError, type JsonObject, messageOf, type Snapshot } from "@delta-kernel/kernel";
import { isJsonObject } from "@delta-kernel/kernel/toolkit";
import type { CommitOptions, Outcome } from "../context.js";
import type { FileOptions } from "../write/options.js";
import type { Cluster, ClusterOperation } from "./cluster.js";

/** What became of a change on a cluster. */
export interface ClusterCommit {
  readonly version: number;
  readonly committed: boolean;
  /** As the cluster recorded them in the history. None without a commit. */
  readonly metrics: Readonly<Record<string, number>>;
}

/** Has the cluster make a change, and reads from the log what it did. */
export async function commitOn(
  cluster: Cluster,
  snapshot: Snapshot,
  operation: ClusterOperation,
  options: CommitOptions & FileOptions,
): Promise<Outcome<ClusterCommit>> {
  const { signal, onProgress, txn, userMetadata, targetFileSize, maxRowsPerFile, compression } = options;
  const settings = { signal, onProgress, txn, userMetadata, targetFileSize, maxRowsPerFile, compression };
  const version = await cluster.change({ ...settings, url: snapshot.url, operation }).catch(async (error: unknown) => {
    throw (await mayHaveCommitted(snapshot, operation, error)) ? outcomeUnknown(error) : error;
  });
  if (version === undefined) return unchanged(snapshot);
  // The change has been made, so an abort no longer counts, and a failure must not look like one of the change.
  try {
    return await readBack(snapshot, version, operation.kind !== "optimize");
  } catch (cause) {
    throw new DeltaError(
      "COMMIT_OUTCOME_UNKNOWN",
      `The cluster committed version ${version}, but it cannot be read at ${snapshot.url}: ${messageOf(cause)}`,
      "Do not repeat the change. Check that the cluster and this process see the same table.",
      { cause, details: { version } },
    );
  }
}

/** A job that was interrupted, or broke down, may have stored its commit without living to say so. */
async function mayHaveCommitted(before: Snapshot, { kind }: ClusterOperation, error: unknown): Promise<boolean> {
  if (isDeltaError(error) && error.code !== "CLUSTER_FAILED") return false;
  const latest = await before.refresh().catch(() => undefined);
  if (latest === undefined) return true;
  for await (const { version, commitInfo } of latest.history()) {
    if (version <= before.version) break;
    if (commitInfo.operation === kind.toUpperCase()) return true;
  }
  return false;
}

function outcomeUnknown(cause: unknown): DeltaError {
  return new DeltaError(
    "COMMIT_OUTCOME_UNKNOWN",
    `The cluster's job did not end well, yet the table has a new commit that may be its own: ${messageOf(cause)}`,
    "Look at the table's history before you repeat the change, or give changes a txn.",
    { cause },
  );
}

export function unchanged(snapshot: Snapshot): Outcome<ClusterCommit> {
  return { snapshot, result: { version: snapshot.version, committed: false, metrics: {} } };
}

/** The cluster's last commit may be a compaction that the change set off, and then the change is the one that it read. */
async function readBack(before: Snapshot, last: number, mayCompact: boolean): Promise<Outcome<ClusterCommit>> {
  const snapshot = await before.at({ version: last });
  let version = last;
  let info = await commitInfoOf(snapshot);
  if (mayCompact && info.operation === "OPTIMIZE") {
    version = Number(info.readVersion);
    info = await commitInfoOf(await snapshot.at({ version }));
  }
  const recorded = Object.entries(isJsonObject(info.operationMetrics) ? info.operationMetrics : {});
  const metrics = Object.fromEntries(recorded.map(([name, count]) => [name, Number(count)]));
  return { snapshot, result: { version, committed: true, metrics } };
}

async function commitInfoOf(snapshot: Snapshot): Promise<JsonObject> {
  for await (const { commitInfo } of snapshot.history({ limit: 1 })) return commitInfo;
  return {};
}

/** The metrics that the local path reports, and no others: as the cluster counted them, or else as in `nothing`. */
export function metricsLike<Metrics extends Readonly<Record<string, number>>>(
  nothing: Metrics,
  { metrics }: ClusterCommit,
): Metrics {
  return Object.fromEntries(Object.entries(nothing).map(([name, zero]) => [name, metrics[name] ?? zero])) as Metrics;
}
