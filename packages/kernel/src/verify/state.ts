import type { Action, AddFile, Metadata, Protocol } from "../actions/actions.js";
import { fileKey } from "../actions/file-key.js";
import { numRecordsOf } from "../actions/num-records.js";
import {
  DELETION_VECTOR_TYPE,
  DOMAIN_METADATA_TYPE,
  METADATA_TYPE,
  PROTOCOL_TYPE,
  structOf,
  TXN_TYPE,
} from "../actions/schemas.js";
import { checkFileActions } from "../log/check-actions.js";
import { readCheckpointActions, readCheckpointFiles } from "../log/checkpoint-reader.js";
import type { VersionChecksum } from "../log/checksum.js";
import { FileColumns, numberReader, textReader } from "../log/file-columns.js";
import type { TableLog } from "../log/names.js";
import type { Checkpoint } from "../log/segment.js";
import { types } from "../schema/types.js";
import { sameAction } from "../transaction/metadata/compare.js";
import { stringAt } from "../vectors/access.js";

const TABLE_ACTIONS = structOf({
  protocol: PROTOCOL_TYPE,
  metaData: METADATA_TYPE,
  txn: TXN_TYPE,
  domainMetadata: DOMAIN_METADATA_TYPE,
});
const ADDS = structOf({
  add: structOf({ path: types.string, size: types.long, stats: types.string, deletionVector: DELETION_VECTOR_TYPE }),
});

/** A file, and the versions in which it is live: from `from` up to, and not including, `until`. */
export interface Lifetime extends Pick<AddFile, "path" | "size" | "deletionVector"> {
  readonly numRecords: number | undefined;
  readonly from: number;
  until: number;
}

/** A table's state, built by applying actions oldest first. It shares no logic with the replay that it checks. */
export class ReplayedState {
  metadata: Metadata | undefined;
  protocol: Protocol | undefined;
  readonly live = new Map<string, Lifetime>();
  /** Every file that has been live. */
  readonly lifetimes: Lifetime[] = [];
  readonly #transactions = new Map<string, bigint>();
  readonly #domains = new Map<string, string>();
  #sizeInBytes = 0;

  /** The state that a checkpoint records. */
  static async ofCheckpoint(log: TableLog, checkpoint: Checkpoint): Promise<ReplayedState> {
    const state = new ReplayedState();
    for await (const actions of readCheckpointActions(log, checkpoint, TABLE_ACTIONS))
      state.apply(actions, checkpoint.version);
    for await (const { batch, urlOf } of readCheckpointFiles(log, checkpoint, { schema: ADDS })) {
      const adds = new FileColumns(batch, "add");
      checkFileActions({ batch, urlOf }, "add", true);
      const [sizeAt, statsAt] = [numberReader(batch, ["add", "size"]), textReader(batch, ["add", "stats"])];
      for (let row = 0; row < batch.length; row++) {
        if (!adds.has(row)) continue;
        const file = { path: stringAt(adds.paths, row), size: sizeAt(row) ?? 0, stats: statsAt(row) };
        state.#add({ ...file, deletionVector: adds.deletionVectorAt(row) }, checkpoint.version);
      }
    }
    return state;
  }

  apply(actions: readonly Action[], version: number): void {
    for (const action of actions) {
      if (action.kind === "add") this.#add(action, version);
      else if (action.kind === "remove") this.#end(fileKey(action), version);
      else if (action.kind === "metaData") this.metadata = action;
      else if (action.kind === "protocol") this.protocol = action;
      else if (action.kind === "txn") this.#transactions.set(action.appId, action.version);
      else if (action.kind === "domainMetadata" && action.removed) this.#domains.delete(action.domain);
      else if (action.kind === "domainMetadata") this.#domains.set(action.domain, action.configuration);
    }
  }

  /** Says that nothing is known of the versions from `version` on. */
  endAt(version: number): void {
    for (const key of [...this.live.keys()]) this.#end(key, version);
  }

  /** How a checkpoint's state differs from this one, if it does. */
  differenceFrom(recorded: ReplayedState): string | undefined {
    for (const [key, file] of this.live) {
      const size = recorded.live.get(key)?.size;
      if (size !== file.size)
        return size === undefined ? `it lacks the live file ${file.path}` : `it has another size for ${file.path}`;
    }
    for (const [key, file] of recorded.live)
      if (!this.live.has(key)) return `it has the file ${file.path}, which is not live`;
    return this.#definitionDifference(recorded) ?? this.#ledgerDifference(recorded.#transactions, recorded.#domains);
  }

  /** How a checksum differs from this state, if it does. */
  differenceFromChecksum(checksum: VersionChecksum): string | undefined {
    if (checksum.numFiles !== this.live.size)
      return `it counts ${checksum.numFiles} files where the log has ${this.live.size}`;
    if (checksum.tableSizeBytes !== this.#sizeInBytes)
      return `it counts ${checksum.tableSizeBytes} bytes where the log has ${this.#sizeInBytes}`;
    const transactions =
      checksum.setTransactions && new Map(checksum.setTransactions.map(({ appId, version }) => [appId, version]));
    const domains =
      checksum.domainMetadata &&
      new Map(
        checksum.domainMetadata
          .filter(({ removed }) => !removed)
          .map(({ domain, configuration }) => [domain, configuration]),
      );
    return this.#definitionDifference(checksum) ?? this.#ledgerDifference(transactions, domains);
  }

  #definitionDifference({ metadata, protocol }: Pick<ReplayedState, "metadata" | "protocol">): string | undefined {
    if (!metadata || !this.metadata || !sameAction(essentials(metadata), essentials(this.metadata)))
      return "its metadata is not the log's";
    const listed = (action: Protocol): Protocol => ({ readerFeatures: [], writerFeatures: [], ...action });
    return protocol && this.protocol && sameAction(listed(protocol), listed(this.protocol))
      ? undefined
      : "its protocol is not the log's";
  }

  #ledgerDifference(
    transactions: ReadonlyMap<string, bigint> | undefined,
    domains: ReadonlyMap<string, string> | undefined,
  ): string | undefined {
    // Transactions may have expired, under this version's retention or an earlier one's, so only those recorded count.
    for (const [appId, version] of transactions ?? []) {
      if (this.#transactions.get(appId) !== version) return `its version of the application ${appId} is not the log's`;
    }
    const differing =
      domains &&
      [...domains.keys(), ...this.#domains.keys()].find((name) => domains.get(name) !== this.#domains.get(name));
    return differing === undefined ? undefined : `its domain ${differing} is not the log's`;
  }

  #add(file: Pick<AddFile, "path" | "size" | "stats" | "deletionVector">, version: number): void {
    const key = fileKey(file);
    this.#end(key, version);
    const { path, size, deletionVector } = file;
    const lifetime = {
      path,
      size,
      deletionVector,
      numRecords: numRecordsOf(file),
      from: version,
      until: Number.POSITIVE_INFINITY,
    };
    this.live.set(key, lifetime);
    this.lifetimes.push(lifetime);
    this.#sizeInBytes += size;
  }

  #end(key: string, version: number): void {
    const lifetime = this.live.get(key);
    if (!lifetime) return;
    lifetime.until = version;
    this.#sizeInBytes -= lifetime.size;
    this.live.delete(key);
  }
}

/** Writers differ in whether their checkpoints keep the rest. */
function essentials({ id, schemaString, partitionColumns, configuration }: Metadata): Metadata {
  return {
    kind: "metaData",
    id,
    schemaString,
    partitionColumns,
    configuration,
    format: { provider: "parquet", options: {} },
  };
}
