import { supportsFeature } from "../../features/features.js";
import { tableProperties } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { appendOnlyTable, icebergViolation, invalidArgument, invalidCommit } from "../errors.js";
import { CLUSTERING_DOMAIN, checkClusteringKept, parseClustering } from "../metadata/clustering.js";
import type { TransactionCommitOptions } from "./options.js";
import type { PendingCommit } from "./pending.js";
import { checkBackfilled, enablesRowTracking } from "./row-ids.js";

const ISOLATION_LEVELS = ["Serializable", "WriteSerializable", "SnapshotIsolation"];

/** Refuses options that would put something in the log that other readers cannot parse. */
export function checkOptions(options: TransactionCommitOptions): void {
  if (typeof options?.operation !== "string" || options.operation === "") {
    throw invalidArgument("A commit needs the name of its operation.", 'Pass one, such as { operation: "WRITE" }.');
  }
  for (const name of ["userMetadata", "engineInfo"] as const) {
    if (options[name] === undefined || typeof options[name] === "string") continue;
    throw invalidArgument(`The option ${name} is not a string.`, "Pass text, such as the result of JSON.stringify.");
  }
  const { maxAttempts = 1, isolation = "Serializable" } = options;
  if (!(maxAttempts >= 1)) throw invalidArgument(`maxAttempts is ${maxAttempts}.`, "Pass 1 or more.");
  if (!ISOLATION_LEVELS.includes(isolation)) {
    throw invalidArgument(`There is no isolation level ${isolation}.`, `Pass one of ${ISOLATION_LEVELS.join(", ")}.`);
  }
}

/** Throws if the table is append-only. */
export function checkCanRemoveData(snapshot: Snapshot | undefined): void {
  if (snapshot && tableProperties(snapshot.metadata, snapshot.protocol).appendOnly) throw appendOnlyTable();
}

/** The rules that need the whole commit, or the table's files and domains. */
export async function checkPending(pending: PendingCommit, replacesData: boolean): Promise<void> {
  const { snapshot, state, summary } = pending;
  if (!snapshot) return;
  if (summary.removesData) checkCanRemoveData(snapshot);
  if (replacesData) {
    const { numFiles } = await snapshot.summary();
    if (summary.removed.size < numFiles) {
      const problem = `The commit replaces the table's schema, but removes only ${summary.removed.size} of its ${numFiles} files.`;
      throw invalidCommit(problem, "Nothing was committed. Remove them all.");
    }
  }
  const reclusters = pending.domains.some(({ domain }) => domain === CLUSTERING_DOMAIN);
  if (pending.changesMetadata && !reclusters && supportsFeature(snapshot.protocol, "clustering")) {
    checkClusteringKept(state, snapshot, parseClustering(await snapshot.domainMetadata(CLUSTERING_DOMAIN)));
  }
  await checkFilesSuitIceberg(pending, snapshot);
  if (enablesRowTracking(pending)) await checkBackfilled(pending, snapshot);
}

/** icebergCompatV1 makes its promise of every file in the table, and not only of new ones. */
async function checkFilesSuitIceberg({ state, summary }: PendingCommit, snapshot: Snapshot): Promise<void> {
  const before = tableProperties(snapshot.metadata, snapshot.protocol).icebergCompat;
  const begins = before === undefined && tableProperties(state.metadata, state.protocol).icebergCompat === 1;
  if (!begins || snapshot.partitionColumns.length === 0 || (await snapshot.summary()).numFiles <= summary.removed.size)
    return;
  throw icebergViolation(
    1,
    "every file must hold its partition columns, so a partitioned table must be overwritten to begin",
  );
}
