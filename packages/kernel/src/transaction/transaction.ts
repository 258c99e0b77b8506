import type { AddFile, AppTransaction, Metadata, Protocol, RemoveFile } from "../actions/actions.js";
import type { Engine } from "../engine/engine.js";
import type { Expression } from "../expressions/expression.js";
import { canonicalPath, directoryUrl } from "../paths/log-paths.js";
import type { ColumnPath, StructType } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { checkCanRemoveData, checkOptions, checkPending } from "./commit/check.js";
import { FileSummary } from "./commit/file-summary.js";
import { LogTail } from "./commit/log-tail.js";
import type { CommitResult, FileAction, TransactionCommitOptions } from "./commit/options.js";
import { hasOtherActions, type PendingCommit, type ReadSet } from "./commit/pending.js";
import { runCommit } from "./commit/run.js";
import { type FileActionSource, StagedFiles } from "./commit/staged-files.js";
import { invalidArgument, transactionFinished } from "./errors.js";
import { adoptState } from "./metadata/adopt.js";
import { changeTable, defineTable } from "./metadata/change.js";
import { sameAction } from "./metadata/compare.js";
import type { MetadataChange, NewTableMetadata, TableState } from "./metadata/definition.js";
import { TableEdit } from "./metadata/table-edit.js";
import { checkUpgrade, featureNamed, type ProtocolVersions, withFeatures, withVersions } from "./protocol/upgrade.js";
import { checkWritable } from "./protocol/writable.js";
import { appTransaction, checkUserDomain, removalOf } from "./staging.js";
import type { WriteContext } from "./write/write-context.js";

const MIN_ACTIONS_TO_PAUSE = 1000;

/**
 * One atomic change to a table, made optimistically: say what was read, stage what changes, then commit.
 * If other writers committed meanwhile, the commit goes after theirs, unless they changed what it read.
 * A transaction commits once; after a conflict, begin another on a new snapshot.
 */
export class Transaction {
  readonly engine: Engine;
  /** The table's URL, which ends in a slash. */
  readonly location: string;
  /** The version that the transaction reads; `undefined` if it creates the table. */
  readonly snapshot: Snapshot | undefined;
  /** The `txnId` of its commit in the table's history. */
  readonly id: string;

  readonly #table: TableEdit;
  readonly #tail: LogTail;
  readonly #files = new StagedFiles();
  readonly #appVersions = new Map<string, AppTransaction>();
  readonly #reads: ReadSet = { wholeTable: false, predicates: [], files: new Set(), appIds: new Set() };
  #finished = false;

  private constructor(engine: Engine, location: string, snapshot: Snapshot | undefined, state: TableState) {
    this.engine = engine;
    this.location = directoryUrl(location);
    this.snapshot = snapshot;
    this.id = engine.environment.uuid();
    this.#table = new TableEdit(state, snapshot, engine.environment);
    this.#tail = new LogTail(engine, this.location, snapshot);
  }

  /** Begins a change to an existing table. Throws `UNSUPPORTED_WRITER_FEATURE` if it cannot be written correctly. */
  static begin(engine: Engine, snapshot: Snapshot): Transaction {
    checkWritable(snapshot);
    return new Transaction(engine, snapshot.url, snapshot, snapshot);
  }

  /** Begins a new table at a URL, with the lowest protocol that it needs. */
  static create(engine: Engine, location: string, definition: NewTableMetadata): Transaction {
    const transaction = new Transaction(
      engine,
      location,
      undefined,
      defineTable(definition, undefined, engine.environment),
    );
    transaction.setClustering(definition.clusteringColumns ?? []);
    return transaction;
  }

  /** Begins to give `target`, a table or a new one's URL, the metadata of `source`, whose files the caller stages. */
  static adopting(engine: Engine, target: Snapshot | string, source: Snapshot): Transaction {
    const [location, snapshot] = typeof target === "string" ? [target, undefined] : [target.url, target];
    if (snapshot) checkWritable(snapshot);
    return new Transaction(engine, location, snapshot, adoptState(source, snapshot, engine.environment));
  }

  /** The metadata as it will be after the commit. */
  get metadata(): Metadata {
    return this.#table.state.metadata;
  }

  /** The protocol as it will be after the commit. */
  get protocol(): Protocol {
    return this.#table.state.protocol;
  }

  /** The schema as it will be after the commit. */
  get schema(): StructType {
    return this.#table.state.schema;
  }

  /**
   * Changes the schema, partitioning or properties. It checks the result, gives new columns their mapping, records
   * widened types and raises the protocol as needed. It reads no rows, so it cannot tell whether they meet a new rule.
   */
  updateMetadata(change: MetadataChange): void {
    this.#checkOpen();
    const replacesData = change.replacesData === true || (!this.snapshot && this.#files.small?.length === 0);
    this.#table.state = changeTable(this.#table.state, { ...change, replacesData }, this.engine.environment);
    if (change.replacesData) this.#replaceData();
  }

  /** Gives the table a new definition, keeping its id and history. The transaction must also remove every file. */
  replaceTable(definition: NewTableMetadata): void {
    this.#checkOpen();
    this.#table.state = defineTable(definition, this.#table.state, this.engine.environment);
    this.#table.dropDomains();
    this.#table.setClustering(definition.clusteringColumns ?? []);
    this.#replaceData();
  }

  /** Adds table features, and those that they depend on, to the protocol. */
  addFeatures(names: readonly string[]): void {
    this.#checkOpen();
    this.#table.setProtocol(withFeatures(this.protocol, names.map(featureNamed)));
  }

  /** Raises the protocol's versions. Moving to a list of features lists those that the old versions implied. */
  upgradeProtocol(versions: ProtocolVersions): void {
    this.#checkOpen();
    checkUpgrade(this.protocol, versions);
    this.#table.setProtocol(withVersions(this.protocol, versions));
  }

  /** Sets the columns to cluster by; none turns clustering off. */
  setClustering(columns: readonly ColumnPath[]): void {
    this.#checkOpen();
    this.#table.setClustering(columns);
  }

  /** Stores text in the log under a name of the caller's, which must not begin with `delta.`. */
  setDomain(domain: string, configuration: string): void {
    this.#checkOpen();
    checkUserDomain(domain, configuration);
    this.#table.setDomain(domain, configuration);
  }

  /** Removes a domain of the caller's, if the table has it. */
  removeDomain(domain: string): void {
    this.#checkOpen();
    checkUserDomain(domain, "");
    this.#table.setDomain(domain, null);
  }

  /**
   * Records that the change depends on the rows that match `predicate`, or on the whole table: a file that another
   * writer adds there is then a conflict. Record the files that were read as well.
   */
  markRead(predicate?: Expression): void {
    this.#checkOpen();
    if (predicate) this.#reads.predicates.push(predicate);
    else this.#reads.wholeTable = true;
  }

  /** Records that the change depends on these files: it is a conflict if another writer removes or changes one. */
  markFilesRead(files: Iterable<{ readonly path: string }>): void {
    this.#checkOpen();
    for (const { path } of files) this.#reads.files.add(canonicalPath(path));
  }

  /** The version that an application last recorded. It is a conflict if another writer records one meanwhile. */
  async appVersion(appId: string): Promise<bigint | undefined> {
    this.#checkOpen();
    this.#reads.appIds.add(appId);
    this.#tail.lookAhead();
    return (await this.snapshot?.appTransaction(appId))?.version;
  }

  /** Records an application's version with the commit. */
  setAppVersion(appId: string, version: bigint | number): void {
    this.#checkOpen();
    this.#appVersions.set(appId, appTransaction(appId, version));
  }

  /** Makes a write idempotent: `false` if the table has this version or a later one, and otherwise records it. */
  async claimAppVersion(appId: string, version: bigint | number): Promise<boolean> {
    const wanted = appTransaction(appId, version).version;
    const stored = await this.appVersion(appId);
    if (stored !== undefined && stored >= wanted) return false;
    this.setAppVersion(appId, wanted);
    return true;
  }

  /** Stages file actions. Where rows have ids, an add that lacks them gets them at the commit. */
  stage(actions: Iterable<FileAction>): void {
    this.#checkOpen();
    this.#files.add(actions);
  }

  /** Stages more actions than memory should hold. `source` is called for each pass over them, at least twice. */
  stageStream(source: FileActionSource): void {
    this.#checkOpen();
    this.#files.addSource(source);
  }

  /** The action that removes a live file, to be staged. It changes data unless the options say otherwise. */
  removalOf(file: AddFile, options: { readonly dataChange?: boolean } = {}): RemoveFile {
    return removalOf(file, options.dataChange ?? true);
  }

  /** Throws `APPEND_ONLY_TABLE` now if the commit would, to spare the work of a delete or an overwrite. */
  checkCanRemoveData(): void {
    checkCanRemoveData(this.snapshot);
  }

  /** What is needed to write files for the metadata as it now stands. */
  async writeContext(): Promise<WriteContext> {
    return (await this.writeContexts(1))[0];
  }

  /** A context for each of several writers, which take their identity values in turns and so never collide. */
  async writeContexts(count: number): Promise<WriteContext[]> {
    this.#checkOpen();
    if (!Number.isInteger(count) || count < 1)
      throw invalidArgument(`There cannot be ${count} writers.`, "Pass 1 or more.");
    this.#tail.lookAhead();
    const { location, id: transactionId, metadata, protocol } = this;
    const shared = { location, transactionId, metadata, protocol, clusteringColumns: await this.#table.clustering() };
    return Array.from({ length: count }, (_, writerIndex) => ({
      formatVersion: 1,
      ...shared,
      writerIndex,
      writerCount: count,
    }));
  }

  /**
   * Commits. If this rejects, nothing was committed and the transaction's files can be deleted, with one exception:
   * after `COMMIT_OUTCOME_UNKNOWN` they may be part of the table.
   */
  async commit(options: TransactionCommitOptions): Promise<CommitResult> {
    this.#checkOpen();
    checkOptions(options);
    this.#finished = true;
    const pending = await this.#pending(options);
    const { snapshot } = this;
    if (options.skipIfEmpty && snapshot && pending.summary.count === 0 && !hasOtherActions(pending)) {
      return { version: snapshot.version, committed: false, snapshot, attempts: 0, hookFailures: [] };
    }
    await checkPending(pending, this.#table.replacesData);
    return runCommit(pending, this.#tail);
  }

  async #pending(options: TransactionCommitOptions): Promise<PendingCommit> {
    const { engine, location, id, snapshot } = this;
    const { state } = this.#table;
    const summary = new FileSummary(state, id);
    for await (const actions of this.#files.batches()) {
      // Checking a huge commit waits for nothing else, and must not hold up the event loop.
      if (summary.count > 0 && actions.length >= MIN_ACTIONS_TO_PAUSE)
        await engine.environment.sleep(0, options.signal);
      for (const action of actions) summary.include(action);
    }
    return {
      engine,
      tableUrl: location,
      id,
      snapshot,
      state,
      changesMetadata: !snapshot || this.#table.replacesData || !sameAction(snapshot.metadata, state.metadata),
      changesProtocol: !snapshot || !sameAction(snapshot.protocol, state.protocol),
      reads: this.#reads,
      domains: await this.#table.domainActions(),
      appVersions: [...this.#appVersions.values()],
      files: this.#files,
      summary,
      options,
    };
  }

  #replaceData(): void {
    this.#table.replacesData = true;
    if (this.snapshot) this.markRead();
  }

  #checkOpen(): void {
    if (this.#finished) throw transactionFinished();
  }
}
