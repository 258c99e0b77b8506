import type { Action, AddFile, AppTransaction, DomainMetadata, Metadata, Protocol } from "../actions/actions.js";
import type { ChangeFeed, ChangesOptions } from "../changes/change-feed.js";
import { RowSet } from "../deletion-vectors/row-set.js";
import { readDeletionVector } from "../deletion-vectors/storage.js";
import type { Engine } from "../engine/engine.js";
import type { AbortOptions, FileInfo } from "../engine/file-system.js";
import type { StatisticsForm } from "../log/checkpoint-statistics.js";
import type { VersionChecksum } from "../log/checksum.js";
import { commitInfoOf, readCommitInfo } from "../log/commits.js";
import { type OpenedVersion, openVersion } from "../log/definition.js";
import { missingCommit } from "../log/errors.js";
import { findSegment, hasLog } from "../log/find-segment.js";
import { advanceLedger, EMPTY_LEDGER, type Ledger, readLedger } from "../log/ledger.js";
import type { TableLog } from "../log/names.js";
import { openNewerVersion, withCheckpoint, withCommit } from "../log/refresh.js";
import { type ReplayedBatch, replayFiles } from "../log/replay.js";
import type { LogSegment } from "../log/segment.js";
import { firstStampedVersion, stampOf, Timeline } from "../log/timeline.js";
import { directoryUrl, resolvePath } from "../paths/log-paths.js";
import { Scan, type ScanOptions } from "../scan/scan.js";
import type { ColumnMappingMode } from "../schema/column-mapping.js";
import type { StructType } from "../schema/types.js";
import { type HistoryEntry, readHistory } from "./history.js";
import { layoutOf } from "./layout.js";
import { checkCount, checkEither, millisecondsOf } from "./options.js";
import { SUMMARY_ACTIONS, summarize, type TableSummary } from "./summary.js";

/** Which version of a table to read. With neither `version` nor `timestamp`, the latest. */
export interface SnapshotOptions extends AbortOptions {
  readonly version?: number;
  /** Reads the newest commit at or before this time. A number is milliseconds since 1970. */
  readonly timestamp?: number | Date;
}

/** Options of {@link Snapshot.refresh}. */
export interface RefreshOptions extends AbortOptions {
  /** Asks nothing of the store if the snapshot was known to be the latest this many milliseconds ago. */
  readonly maxStaleness?: number;
}

/** Options of {@link Snapshot.history}. */
export interface HistoryOptions extends AbortOptions {
  /** The most commits to give. */
  readonly limit?: number;
}

/** @internal A commit that this process has just made. */
export interface OwnCommit {
  readonly file: FileInfo;
  /** At least those that are not about files. */
  readonly actions: readonly Action[];
  readonly checksum?: VersionChecksum;
}

/**
 * One version of a table. It never changes, and holds nothing that needs closing.
 *
 * @example
 * ```ts
 * const snapshot = await Snapshot.load(engine, "s3://bucket/events", { version: 3 });
 * for await (const batch of snapshot.scan({ where: "qty > 0" })) console.log(batch.length);
 * ```
 */
export class Snapshot {
  readonly version: number;
  readonly protocol: Protocol;
  readonly metadata: Metadata;
  /** With logical names. */
  readonly schema: StructType;
  readonly partitionColumns: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
  readonly columnMapping: ColumnMappingMode;
  /** @internal */
  readonly segment: LogSegment;
  /** Of this or an earlier version; read when it is first needed. */
  private ledger: Ledger | undefined;
  private inCommitTimestamp: number | undefined;
  /** When this was last known to be the latest version. */
  private latestAt = Number.NEGATIVE_INFINITY;

  private constructor(
    readonly engine: Engine,
    /** The table's directory, ending in a slash. */
    readonly url: string,
    /** @internal */
    readonly opened: OpenedVersion,
    previous?: Snapshot,
  ) {
    const isUnchanged = previous?.protocol === opened.protocol && previous.metadata === opened.metadata;
    const layout = isUnchanged ? previous : layoutOf(opened, url);
    this.segment = opened.segment;
    this.version = opened.segment.version;
    this.protocol = opened.protocol;
    this.metadata = opened.metadata;
    this.properties = opened.metadata.configuration;
    this.schema = layout.schema;
    this.partitionColumns = layout.partitionColumns;
    this.columnMapping = layout.columnMapping;
    this.ledger = previous?.ledger;
    this.inCommitTimestamp = opened.checksum?.inCommitTimestampOpt;
  }

  /** Opens a table, reading its protocol and metadata and nothing about its files. */
  static async load(engine: Engine, tableUrl: string, options: SnapshotOptions = {}): Promise<Snapshot> {
    const { version, timestamp, signal } = options;
    checkCount("version", version);
    checkEither(options, "version", "timestamp");
    const log = { engine, tableUrl: directoryUrl(tableUrl), signal };
    const time = timestamp === undefined ? undefined : millisecondsOf("timestamp", timestamp);
    const startedAt = engine.environment.now();
    let opened = await openVersion(log, await findSegment(log, version));
    if (time !== undefined) {
      const found = await (await Timeline.list(log, opened)).versionAt(time);
      if (found !== opened.segment.version) opened = await openVersion(log, await findSegment(log, found));
    }
    const snapshot = new Snapshot(engine, log.tableUrl, opened);
    if (version === undefined && time === undefined) snapshot.latestAt = startedAt;
    return snapshot;
  }

  /** Whether there is a Delta table at a URL, readable or not. */
  static async exists(engine: Engine, tableUrl: string, { signal }: AbortOptions = {}): Promise<boolean> {
    return hasLog({ engine, tableUrl: directoryUrl(tableUrl), signal });
  }

  /** @internal The snapshot after a commit, with no request. `previous` is the version just before it. */
  static afterCommit(engine: Engine, tableUrl: string, previous: Snapshot | undefined, commit: OwnCommit): Snapshot {
    const url = directoryUrl(tableUrl);
    const opened = { ...withCommit(url, previous?.opened, commit.file, commit.actions), checksum: commit.checksum };
    const next = new Snapshot(engine, url, opened, previous);
    const ledger = previous ? previous.ledger : EMPTY_LEDGER;
    if (ledger?.version === next.version - 1) next.ledger = advanceLedger(ledger, next.version, commit.actions);
    const stamp = commitInfoOf(commit.actions)?.inCommitTimestamp;
    if (typeof stamp === "number") next.inCommitTimestamp = stamp;
    next.latestAt = engine.environment.now();
    return next;
  }

  /** @internal The same version, read from now on through the checkpoint that has been written of it. */
  withCheckpoint(parts: readonly FileInfo[]): Snapshot {
    const next = new Snapshot(this.engine, this.url, withCheckpoint(this.opened, parts), this);
    next.inCommitTimestamp = this.inCommitTimestamp;
    next.latestAt = this.latestAt;
    return next;
  }

  /** The version of the checkpoint that this snapshot is read through, if there is one. */
  get checkpointVersion(): number | undefined {
    return this.segment.checkpoint?.version;
  }

  /** The latest version, reading only the commits since this one. If the table was replaced, the new table. */
  async refresh({ maxStaleness = 0, signal }: RefreshOptions = {}): Promise<Snapshot> {
    const startedAt = this.engine.environment.now();
    const age = startedAt - this.latestAt;
    if (age >= 0 && age < maxStaleness) return this;
    const opened = await openNewerVersion(this.log({ signal }), this.opened);
    if (!opened) return Snapshot.load(this.engine, this.url, { signal });
    const latest = opened === this.opened ? this : new Snapshot(this.engine, this.url, opened, this);
    latest.latestAt = startedAt;
    return latest;
  }

  /** Another version of the same table. */
  async at(options: SnapshotOptions): Promise<Snapshot> {
    const isThis = options.version === this.version && options.timestamp === undefined;
    return isThis ? this : Snapshot.load(this.engine, this.url, options);
  }

  /** When this version was committed, in milliseconds: its in-commit timestamp, or else the time of its file. */
  async timestamp(options: AbortOptions = {}): Promise<number> {
    const { last } = this.segment;
    if (this.version < firstStampedVersion(this)) return Math.floor(last.modificationTime);
    if (this.inCommitTimestamp === undefined && last.kind !== "commit") throw missingCommit(this.url, this.version);
    this.inCommitTimestamp ??= stampOf(last, await readCommitInfo(this.log(options), last));
    return this.inCommitTimestamp;
  }

  /** Plans a query. A column or filter that does not fit the schema is refused at once; nothing is read yet. */
  scan(options: ScanOptions = {}): Scan {
    return new Scan(this, options);
  }

  /** The rows that a range of commits inserted, deleted and updated. A range that cannot be read is refused at once. */
  async changes(options: ChangesOptions = {}): Promise<ChangeFeed> {
    const { openChangeFeed } = await import("../changes/change-feed.js");
    return openChangeFeed(this, options);
  }

  /** The commits that are still in the log, from this version backwards. */
  history(options: HistoryOptions = {}): AsyncIterable<HistoryEntry> {
    checkCount("limit", options.limit);
    return readHistory(this.log(options), this.opened, options.limit ?? Number.POSITIVE_INFINITY);
  }

  /** How many files and bytes this version has: from its checksum file, or else by a replay. */
  async summary(options: AbortOptions = {}): Promise<TableSummary> {
    const { checksum } = this.opened;
    if (checksum) return { numFiles: checksum.numFiles, sizeInBytes: checksum.tableSizeBytes };
    return summarize(this.replay(SUMMARY_ACTIONS, options));
  }

  /** What this version's `.crc` file records, if it had a sound one when the snapshot was made. */
  async checksum(): Promise<VersionChecksum | undefined> {
    return this.opened.checksum;
  }

  /** The transaction that each application wrote last. */
  async appTransactions(options: AbortOptions = {}): Promise<AppTransaction[]> {
    return [...(this.opened.checksum?.setTransactions ?? (await this.readLedger(options)).transactions.values())];
  }

  /** The transaction that an application wrote last. */
  async appTransaction(appId: string, options: AbortOptions = {}): Promise<AppTransaction | undefined> {
    return (await this.appTransactions(options)).find((transaction) => transaction.appId === appId);
  }

  /** The live metadata domains, those of the protocol's own features included. */
  async domains(options: AbortOptions = {}): Promise<DomainMetadata[]> {
    const domains = this.opened.checksum?.domainMetadata ?? (await this.readLedger(options)).domains.values();
    return [...domains].filter(({ removed }) => !removed);
  }

  /** The configuration of a live metadata domain. */
  async domainMetadata(domain: string, options: AbortOptions = {}): Promise<string | undefined> {
    return (await this.domains(options)).find((action) => action.domain === domain)?.configuration;
  }

  /** The URL of a file that the log names. */
  resolve(logPath: string): string {
    return resolvePath(this.url, logPath);
  }

  /** The positions of a file's deleted rows. */
  async deletedRows(file: Pick<AddFile, "deletionVector">, options: AbortOptions = {}): Promise<RowSet> {
    return file.deletionVector ? readDeletionVector(this.engine, this.url, file.deletionVector, options) : new RowSet();
  }

  /**
   * @internal The live adds and, if `schema` has `remove`, the newest tombstones. Without `prefer`, the batches have
   * exactly `schema`; with it, a form of statistics that is not needed is left out.
   */
  replay(schema: StructType, options: AbortOptions & { prefer?: StatisticsForm } = {}): AsyncIterable<ReplayedBatch> {
    return replayFiles(this.log(options), this.segment, { schema, prefer: options.prefer }, this.opened.checksum);
  }

  /** @internal */
  log({ signal }: AbortOptions): TableLog {
    return { engine: this.engine, tableUrl: this.url, signal };
  }

  private async readLedger(options: AbortOptions): Promise<Ledger> {
    if (this.ledger?.version !== this.version)
      this.ledger = await readLedger(this.log(options), this.segment, this.ledger);
    return this.ledger;
  }
}
