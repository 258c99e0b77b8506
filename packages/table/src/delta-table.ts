import {
  type AbortOptions,
  type HistoryEntry,
  type HistoryOptions,
  type OperationOptions,
  type Protocol,
  type RefreshOptions,
  runScanTask,
  type ScanOptions,
  type ScanTask,
  Snapshot,
  type StructType,
} from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import type {
  CheckpointOptions,
  CompactLogOptions,
  ExpireLogOptions,
  VerifyOptions,
  VerifyReport,
} from "@delta-kernel/kernel/transaction";
import { type AccessOptions, connect, connectBeside } from "./access.js";
import type { Alterations } from "./alter/alter.js";
import type { Cluster } from "./cluster/cluster.js";
import { type HeavyWork, heavyWork } from "./cluster/dispatch.js";
import { rowReader } from "./cluster/scan.js";
import type { ChangeResult, CommitOptions, Condition, Outcome, TableContext } from "./context.js";
import type { CreateOptions } from "./create/create.js";
import { MergeBuilder } from "./dml/merge/builder.js";
import type {
  DeleteMetrics,
  DeleteOptions,
  MergeOptions,
  RowChangeResult,
  UpdateMetrics,
  UpdateOptions,
} from "./dml/options.js";
import type { CloneOptions } from "./maintenance/clone.js";
import type { ConvertOptions } from "./maintenance/convert/convert.js";
import type { CheckpointResult, CompactLogResult, ExpireLogResult } from "./maintenance/log-upkeep.js";
import type { OptimizeOptions } from "./maintenance/optimize/optimize.js";
import type { RestoreOptions } from "./maintenance/restore.js";
import type { VacuumOptions, VacuumResult } from "./maintenance/vacuum/vacuum.js";
import type {
  AppendOptions,
  ChangesOptions,
  ForNameOptions,
  OpenOptions,
  OverwriteOptions,
  ValidateOptions,
} from "./options.js";
import { describeTable, type TableDescription } from "./read/describe.js";
import { RowStream } from "./read/row-stream.js";
import { TableScan } from "./read/table-scan.js";
import { toKernelTime } from "./read/time.js";
import { type TableData, toBatchSource } from "./source/table-data.js";
import type { DistributedWrite, DistributedWriteOptions, WriteTask, WrittenPart } from "./write/distributed.js";
import type { LoadOptions } from "./write/load-rows.js";
import type { WriteResult } from "./write/target.js";
import type { WriteOptions } from "./write/write-options.js";

/** A handle on a table, with the result of the call that wrote or made the table. */
export type WrittenTable<Result = WriteResult> = DeltaTable & { readonly result: Result };

/**
 * A handle on one version of a Delta table. Its own changes move it forward, and {@link DeltaTable.refresh} brings in
 * those of others. A change starts from the handle's version, and fails if a commit since then conflicts with it.
 * A handle holds nothing that needs closing. Each operation's code loads when it is first called.
 *
 * @example
 * ```ts
 * const table = await DeltaTable.write("./events", [{ id: 1, city: "Oslo" }]);
 * console.log(await table.scan({ where: "city = 'Oslo'" }).toArray());
 * ```
 */
export class DeltaTable {
  #snapshot: Snapshot;
  readonly #cluster: Cluster | undefined;
  readonly #work: HeavyWork;

  private constructor(snapshot: Snapshot, { cluster }: AccessOptions) {
    this.#snapshot = snapshot;
    this.#cluster = cluster;
    this.#work = heavyWork(cluster);
  }

  /** Opens the table at a path or URL. It reads the protocol and metadata, and nothing about the files. */
  static async open(location: string | URL, options: OpenOptions = {}): Promise<DeltaTable> {
    const { engine, url } = await connect(location, options);
    const { version, timestamp, signal } = options;
    const snapshot = await Snapshot.load(engine, url, { version, timestamp: toKernelTime(timestamp), signal });
    return new DeltaTable(snapshot, options);
  }

  /** Opens a table by its name in a catalog: `t`, `schema.t` or `catalog.schema.t`. */
  static async forName(name: string, options: ForNameOptions = {}): Promise<DeltaTable> {
    const { Catalog } = await import("@delta-kernel/catalog");
    const { location, settings: stored } = await new Catalog(options.catalog).locateDeltaTable(name);
    const settings = { ...stored, ...options.storage?.settings };
    return DeltaTable.open(location, { ...options, storage: { ...options.storage, settings } });
  }

  /** Whether there is a Delta table at a location, readable or not. */
  static async exists(location: string | URL, options: AccessOptions & AbortOptions = {}): Promise<boolean> {
    const { engine, url } = await connect(location, options);
    return Snapshot.exists(engine, url, options);
  }

  /** Creates or replaces a table, with the rows of `data`, if there are any, in the same commit. */
  static async create(
    location: string | URL,
    options: CreateOptions & AccessOptions & { readonly data?: TableData },
  ): Promise<WrittenTable> {
    const { createTable } = await import("./create/create.js");
    const data = options.data === undefined ? undefined : toBatchSource(options.data);
    return DeltaTable.#after(await createTable(await connect(location, options), { ...options, data }), options);
  }

  /** Appends to the table at a location, or overwrites it, and creates it if there is none. */
  static async write(
    location: string | URL,
    data: TableData,
    options: WriteOptions & AccessOptions = {},
  ): Promise<WrittenTable> {
    const { write } = heavyWork(options.cluster);
    return DeltaTable.#after(await write(await connect(location, options), toBatchSource(data), options), options);
  }

  /** Makes a directory of Parquet files a table where it is. No data file is changed. */
  static async convert(location: string | URL, options: ConvertOptions & AccessOptions = {}): Promise<WrittenTable> {
    const { convertDirectory } = await import("./maintenance/convert/convert.js");
    return DeltaTable.#after(await convertDirectory(await connect(location, options), options), options);
  }

  /** Checks the log and files of the table at a location, even one that is too damaged to open. */
  static async verify(location: string | URL, options: VerifyOptions & AccessOptions = {}): Promise<VerifyReport> {
    const { engine, url } = await connect(location, options);
    return (await import("@delta-kernel/kernel/transaction")).verifyTable(engine, url, options);
  }

  /** Reads the rows of one of {@link TableScan.tasks}, in any thread or process. */
  static readTask(task: ScanTask, options: AccessOptions & OperationOptions = {}): RowStream {
    return new RowStream(async () => {
      const { engine } = await connect(task.tableUrl, options);
      return { schema: task.plan.schema, batches: runScanTask(engine, task, options) };
    });
  }

  /** Writes the files of one task of {@link DeltaTable.beginWrite}, in any thread or process. It commits nothing. */
  static async writePart(
    task: WriteTask,
    data: TableData,
    options: LoadOptions & AccessOptions = {},
  ): Promise<WrittenPart> {
    const { writeTaskRows } = await import("./write/distributed.js");
    return writeTaskRows((await connect(task.location, options)).engine, task, toBatchSource(data), options);
  }

  static #after<Result>({ snapshot, result }: Outcome<Result>, access: AccessOptions): WrittenTable<Result> {
    return Object.assign(new DeltaTable(snapshot, access), { result });
  }

  /** The kernel's view of the handle's version, for what this class does not offer. */
  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** The table's URL, which ends in a slash. */
  get url(): string {
    return this.#snapshot.url;
  }

  get version(): number {
    return this.#snapshot.version;
  }

  get schema(): StructType {
    return this.#snapshot.schema;
  }

  get partitionColumns(): readonly string[] {
    return this.#snapshot.partitionColumns;
  }

  get properties(): Readonly<Record<string, string>> {
    return this.#snapshot.properties;
  }

  get protocol(): Protocol {
    return this.#snapshot.protocol;
  }

  /** Moves to the latest version, reading only the commits since this one, and returns that version. */
  async refresh(options: RefreshOptions = {}): Promise<number> {
    const start = this.#snapshot;
    const latest = await start.refresh(options);
    if (this.#snapshot === start || latest.version >= this.version) this.#snapshot = latest;
    return this.version;
  }

  /** Plans a query. It throws at once for an unknown column or a bad filter, and reads nothing until asked. */
  scan(options: ScanOptions = {}): TableScan {
    const scan = this.#snapshot.scan(options);
    return new TableScan(scan, rowReader(this.#cluster, scan, options));
  }

  /** The rows that a range of commits inserted, updated and deleted, in the order of their versions. */
  changes(options: ChangesOptions = {}): RowStream {
    const snapshot = this.#snapshot;
    const times = {
      fromTimestamp: toKernelTime(options.fromTimestamp),
      toTimestamp: toKernelTime(options.toTimestamp),
    };
    return new RowStream(async () => {
      const feed = await snapshot.changes({ ...options, ...times });
      return { schema: feed.schema, batches: feed };
    });
  }

  /** The commits that are still in the log, newest first. */
  async history(options: HistoryOptions = {}): Promise<HistoryEntry[]> {
    return collect(this.#snapshot.history(options));
  }

  /** The table's protocol, schema, layout, properties and size. */
  describe(options: AbortOptions = {}): Promise<TableDescription> {
    return describeTable(this.#snapshot, options);
  }

  /** The version that an application last committed through the `txn` option. */
  async appVersion(appId: string, options: AbortOptions = {}): Promise<bigint | undefined> {
    return (await this.#snapshot.appTransaction(appId, options))?.version;
  }

  /** Adds rows. */
  append(data: TableData, options: AppendOptions = {}): Promise<WriteResult> {
    return this.#write(data, { ...options, mode: "append" });
  }

  /** Replaces all rows, or those that `replaceWhere` or `dynamicPartitions` choose. */
  overwrite(data: TableData, options: OverwriteOptions = {}): Promise<WriteResult> {
    return this.#write(data, { ...options, mode: "overwrite" });
  }

  /** Fails as an append of `data` would, for its types or the table's rules, and writes nothing. */
  async validate(data: TableData, options: ValidateOptions = {}): Promise<void> {
    const context = this.#context();
    return (await import("./validate-rows.js")).validateRows(context, toBatchSource(data), options);
  }

  /** Starts a write whose files other processes make with {@link DeltaTable.writePart}, and which commits here. */
  async beginWrite(options: DistributedWriteOptions): Promise<DistributedWrite> {
    const context = this.#context();
    return (await import("./write/distributed.js")).beginWrite(context, options, (outcome) => this.#adopt(outcome));
  }

  /** Deletes the rows for which `where` is true, or all rows. */
  delete(options: DeleteOptions = {}): Promise<RowChangeResult<DeleteMetrics>> {
    return this.#change((context) => this.#work.delete(context, options));
  }

  /** Sets columns in the rows for which `where` is true, or in all rows. */
  update(options: UpdateOptions): Promise<RowChangeResult<UpdateMetrics>> {
    return this.#change((context) => this.#work.update(context, options));
  }

  /** Starts a merge of `data` (alias `s`) into the table (alias `t`). Add clauses, and then call `execute`. */
  merge(data: TableData, on: Condition, options: MergeOptions = {}): MergeBuilder {
    const source = toBatchSource(data);
    return new MergeBuilder((clauses) =>
      this.#change((context) => this.#work.merge(context, { source, on, clauses }, options)),
    );
  }

  /** Changes columns, constraints, properties, features or clustering: as objects, or as the SQL after `ALTER TABLE t`. */
  alter(changes: Alterations, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#change(async (context) => (await import("./alter/alter.js")).alterTable(context, changes, options));
  }

  /** Merges small files, or orders rows so that filters skip more files. It works on the latest version. */
  optimize(options: OptimizeOptions = {}): Promise<WriteResult> {
    return this.#change((context) => this.#work.optimize(context, options));
  }

  /** Deletes, for good, the files that no version within the retention needs. It works on the latest version. */
  vacuum(options: VacuumOptions = {}): Promise<VacuumResult> {
    return this.#change((context) => this.#work.vacuum(context, options));
  }

  /** Commits, after the latest version, the rows, schema and properties of an earlier one. */
  restore(options: RestoreOptions): Promise<WriteResult> {
    return this.#change(async (context) => (await import("./maintenance/restore.js")).restoreTable(context, options));
  }

  /** Makes another table from the handle's version, or from the one that the options name, and returns that table. */
  async clone(target: string | URL, options: CloneOptions & AccessOptions = {}): Promise<WrittenTable> {
    const context = this.#context();
    const { cloneTable } = await import("./maintenance/clone.js");
    const outcome = await cloneTable(context, await connectBeside(context, target, options), options);
    return DeltaTable.#after(outcome, { cluster: options.cluster ?? this.#cluster });
  }

  /** Writes a checkpoint of the handle's version. Commits do so by themselves at the table's interval. */
  checkpoint(options: CheckpointOptions = {}): Promise<CheckpointResult> {
    return this.#change(async (context) =>
      (await import("./maintenance/log-upkeep.js")).checkpointTable(context, options),
    );
  }

  /** Writes one log file that readers can take in place of a range of commits. */
  compactLog(options: CompactLogOptions = {}): Promise<CompactLogResult> {
    return this.#change(async (context) =>
      (await import("./maintenance/log-upkeep.js")).compactTableLog(context, options),
    );
  }

  /** Deletes the log files that are past the table's retention. Commits do so by themselves after a checkpoint. */
  expireLog(options: ExpireLogOptions = {}): Promise<ExpireLogResult> {
    return this.#change(async (context) =>
      (await import("./maintenance/log-upkeep.js")).expireTableLog(context, options),
    );
  }

  /** Writes symlink manifests of the latest version, for engines that cannot read a Delta log. */
  manifest(options: OperationOptions = {}): Promise<ChangeResult> {
    return this.#change(async (context) =>
      (await import("./maintenance/manifest.js")).generateManifests(context, options),
    );
  }

  /** Checks the whole log, and the files of the latest version. It reports damage, and changes nothing. */
  async verify(options: VerifyOptions = {}): Promise<VerifyReport> {
    const { engine, url } = this.#context();
    return (await import("@delta-kernel/kernel/transaction")).verifyTable(engine, url, options);
  }

  #write(data: TableData, options: WriteOptions): Promise<WriteResult> {
    return this.#change((context) => this.#work.write(context, toBatchSource(data), options));
  }

  #context(): TableContext {
    const snapshot = this.#snapshot;
    return { engine: snapshot.engine, url: snapshot.url, snapshot };
  }

  async #change<Result>(operation: (context: TableContext) => Promise<Outcome<Result>>): Promise<Result> {
    return this.#adopt(await operation(this.#context()));
  }

  /** Changes through one handle may overlap, and the one that ends last is not always the newest. */
  #adopt<Result>({ snapshot, result }: Outcome<Result>): Result {
    if (snapshot.version >= this.version) this.#snapshot = snapshot;
    return result;
  }
}
