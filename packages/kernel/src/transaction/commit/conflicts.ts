import type { Action, AddFile, Protocol } from "../../actions/actions.js";
import { isDeltaError } from "../../errors/delta-error.js";
import { expr } from "../../expressions/index.js";
import type { FeatureName } from "../../features/features.js";
import { isJsonObject } from "../../json/parse.js";
import { canonicalPath } from "../../paths/log-paths.js";
import type { IsolationLevel } from "../../properties/table-properties.js";
import { filesMightMatch } from "../../scan/skipping/might-match.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { type ConflictCode, conflict } from "../errors.js";
import { featuresOf } from "../protocol/upgrade.js";
import { checkWriterProtocol } from "../protocol/writable.js";
import { IDENTITY_ONLY_TAG } from "./attempt.js";
import type { PendingCommit } from "./pending.js";
import { enablesRowTracking } from "./row-ids.js";

/** Features that ask something of data files as soon as they are listed, which ours were written without. */
const BINDING_AT_ONCE: readonly FeatureName[] = ["materializePartitionColumns", "clustering", "rowTracking"];

/** When one commit conflicts in several ways, the first of these is reported, as in Spark. */
const PRECEDENCE: readonly ConflictCode[] = [
  "PROTOCOL_CHANGED",
  "METADATA_CHANGED",
  "CONCURRENT_DOMAIN_CHANGE",
  "CONCURRENT_TRANSACTION",
  "CONCURRENT_APPEND",
  "CONCURRENT_DELETE_READ",
  "CONCURRENT_DELETE_DELETE",
];

/** Checks a pending commit against one commit that another writer made since the snapshot that it read. */
export class ConflictChecker {
  readonly #pending: PendingCommit;
  readonly #snapshot: Snapshot;
  readonly #isolation: IsolationLevel;
  readonly #needsRowIds: boolean;
  readonly #found = new Map<ConflictCode, string>();
  #blindAppend = false;
  #identityOnly = false;

  constructor(pending: PendingCommit, snapshot: Snapshot, isolation: IsolationLevel) {
    this.#pending = pending;
    this.#snapshot = snapshot;
    this.#isolation = isolation;
    this.#needsRowIds = enablesRowTracking(pending);
  }

  /** Throws the conflict, if there is one. */
  async check(version: number, winner: AsyncIterable<readonly Action[]>): Promise<void> {
    let matching: AddFile | undefined;
    for await (const actions of winner) {
      for (const action of actions) this.#visit(action);
      matching ??= await this.#firstInReadRange(actions.filter((action) => action.kind === "add"));
    }
    // The commitInfo may come last, so what it excuses is settled only now.
    const { changesMetadata } = this.#pending;
    if (this.#identityOnly && !changesMetadata) this.#found.delete("METADATA_CHANGED");
    const excused = this.#isolation === "WriteSerializable" && this.#blindAppend && !changesMetadata;
    if (matching && !excused)
      this.#found.set("CONCURRENT_APPEND", `added ${matching.path} where this transaction read`);
    for (const code of PRECEDENCE) {
      const what = this.#found.get(code);
      if (what !== undefined) throw conflict(code, version, what);
    }
  }

  #visit(action: Action): void {
    const { reads, domains, appVersions } = this.#pending;
    switch (action.kind) {
      case "commitInfo": {
        const { isBlindAppend, tags } = action.fields;
        this.#blindAppend = isBlindAppend === true;
        this.#identityOnly = isJsonObject(tags) && tags[IDENTITY_ONLY_TAG] === "true";
        break;
      }
      case "protocol":
        checkWriterProtocol(action);
        if (!this.#tolerates(action)) this.#found.set("PROTOCOL_CHANGED", "changed the table's protocol");
        break;
      case "metaData":
        this.#found.set("METADATA_CHANGED", "changed the table's schema or properties");
        break;
      case "domainMetadata":
        if (domains.some(({ domain }) => domain === action.domain)) {
          this.#found.set("CONCURRENT_DOMAIN_CHANGE", `changed the metadata domain ${action.domain}`);
        }
        break;
      case "txn":
        if (reads.appIds.has(action.appId) || appVersions.some(({ appId }) => appId === action.appId)) {
          this.#found.set("CONCURRENT_TRANSACTION", `committed under the application id ${action.appId}`);
        }
        break;
      case "add":
        this.#visitAdd(action);
        break;
      case "remove":
        this.#visitRemove(action.path);
        break;
      case "cdc":
        break;
    }
  }

  #tolerates(protocol: Protocol): boolean {
    const before = featuresOf(this.#snapshot.protocol);
    const after = featuresOf(protocol);
    const dropped = before.some((name) => !after.includes(name));
    const binding = after.some((name) => !before.includes(name) && BINDING_AT_ONCE.includes(name));
    return !this.#pending.changesProtocol && !dropped && !binding;
  }

  #visitAdd(add: AddFile): void {
    if (this.#needsRowIds && add.baseRowId === undefined) {
      this.#found.set("CONCURRENT_APPEND", `added ${add.path} without row ids`);
    } else if (this.#pending.summary.added.has(canonicalPath(add.path))) {
      // Two restores, two backfills, or a backfill and a delete: the later add would undo the earlier.
      this.#found.set("CONCURRENT_APPEND", `added ${add.path}, as this transaction does`);
    }
  }

  #visitRemove(logPath: string): void {
    const { reads, summary } = this.#pending;
    const path = canonicalPath(logPath);
    // Adding a file again counts as having read it, or its deleted rows would come back.
    if (reads.wholeTable || reads.files.has(path) || (summary.added.has(path) && !summary.removed.has(path))) {
      this.#found.set("CONCURRENT_DELETE_READ", `removed ${logPath}, which this transaction read`);
    } else if (summary.removed.has(path)) {
      this.#found.set("CONCURRENT_DELETE_DELETE", `removed ${logPath}, as this transaction does`);
    }
  }

  /** As in Spark, only partition values rule a file out. */
  async #firstInReadRange(adds: readonly AddFile[]): Promise<AddFile | undefined> {
    const { wholeTable, predicates } = this.#pending.reads;
    if (this.#isolation === "SnapshotIsolation" || adds.length === 0) return undefined;
    if (!wholeTable && predicates.length === 0) return undefined;
    const comparable =
      this.#snapshot.partitionColumns.length > 0 && (this.#identityOnly || !this.#found.has("METADATA_CHANGED"));
    if (wholeTable || !comparable) return adds[0];
    const withoutStatistics = adds.map(({ stats: _, ...file }) => file);
    try {
      return adds[(await filesMightMatch(this.#snapshot, expr.any(predicates), withoutStatistics)).indexOf(true)];
    } catch (error) {
      // A predicate on a column that this transaction adds cannot be judged, so it might match.
      if (isDeltaError(error, "COLUMN_NOT_FOUND", "TYPE_MISMATCH")) return adds[0];
      throw error;
    }
  }
}
