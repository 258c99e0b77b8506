import { type AddFile, numRecordsOf, type OperationOptions, RowSet, type Snapshot } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { createLimiter, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { type Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { FileOptions } from "../write/options.js";
import type { NewFiles } from "../write/transact.js";
import type { RewriteMetrics } from "./options.js";
import { type Destination, Output } from "./output.js";
import { RetiredFiles } from "./retired-files.js";
import { type FileRows, fileRowsReader } from "./rewrite.js";
import type { RowMaker } from "./row-makers.js";
import { bareRows, divide, selectIn } from "./row-sets.js";

/** Small files cost round trips, so many are worked on at once. Large ones cost memory, so few are. */
const FILES_AT_ONCE = 8;
const LARGE_FILES_AT_ONCE = 2;
const LARGE_FILE_SIZE = 8 * 2 ** 20;

/** What happens to some live rows of a file. */
export interface RowEdit {
  readonly rows: RowSet;
  /** Without it the rows are deleted. */
  readonly update?: RowMaker;
  /** The source rows that `update` reads, for ascending positions. */
  readonly sourceAt?: (positions: BigInt64Array) => Promise<Batch>;
}

/** What the editing of a table needs. */
export interface EditContext {
  readonly transaction: Transaction;
  readonly snapshot: Snapshot;
  readonly files: NewFiles;
  readonly options: OperationOptions & FileOptions;
  /** Collects the filters by which files were chosen. */
  readonly filtersRead?: (Expression | undefined)[];
}

/** How an {@link Editor} works. */
export interface EditorOptions {
  /** All updates that edits may name. */
  readonly updates: readonly RowMaker[];
  /** True for every row that is edited. It saves reading others where they need not be copied. */
  readonly bounds?: Expression;
  readonly writesChanges: boolean;
}

/** Calls `work` on files, a few at a time. */
export async function forEachFile(
  files: Iterable<AddFile> | AsyncIterable<AddFile>,
  work: (file: AddFile) => Promise<void>,
): Promise<void> {
  const large = createLimiter(LARGE_FILES_AT_ONCE);
  const run = (file: AddFile) => (isLarge(file) ? large(() => work(file)) : work(file));
  for await (const _ of mapConcurrently(files, FILES_AT_ONCE, run));
}

export function isLarge(file: AddFile): boolean {
  return file.size >= LARGE_FILE_SIZE;
}

/** Deletes and updates rows, by deletion vectors where the table enables them, and otherwise by rewriting files. */
export class Editor {
  readonly output: Output;
  readonly #context: EditContext;
  readonly #retired: RetiredFiles;
  readonly #rewrites: boolean;
  readonly #writesChanges: boolean;
  /** Absent where nothing is needed of the old rows, as in an upsert with deletion vectors. */
  readonly #read: ((files: readonly AddFile[]) => AsyncIterable<FileRows>) | undefined;
  #copiedRows = 0;
  #scanTime = 0;
  #rewriteTime = 0;

  constructor(context: EditContext, { updates, bounds, writesChanges }: EditorOptions) {
    const { transaction, snapshot, files, options } = context;
    const { deletionVectors, rowTracking } = tableProperties(transaction.metadata, transaction.protocol);
    this.output = new Output(context);
    this.#context = context;
    this.#retired = new RetiredFiles(transaction, snapshot, files, options.signal);
    this.#rewrites = !deletionVectors;
    this.#writesChanges = writesChanges;
    const columns =
      this.#rewrites || writesChanges ? undefined : new Set(updates.flatMap(({ reads }) => [...reads.target]));
    const lineage = rowTracking && (this.#rewrites || updates.length > 0);
    const where = this.#rewrites ? undefined : bounds;
    const readsNothing = columns?.size === 0 && !lineage;
    this.#read = readsNothing
      ? undefined
      : fileRowsReader(snapshot, { columns, where, lineage, signal: options.signal });
  }

  /** Asks `decide` what happens to the rows of each file, and does it. A row may be in one edit at most. */
  async edit(
    files: Iterable<AddFile> | AsyncIterable<AddFile>,
    decide: (file: AddFile) => Promise<readonly RowEdit[]>,
  ): Promise<void> {
    const { transaction, options } = this.#context;
    const { environment } = transaction.engine;
    const progress = { phase: "changing rows", files: 0, rows: 0 };
    await forEachFile(files, async (file) => {
      options.signal?.throwIfAborted();
      const start = environment.now();
      const edits = (await decide(file)).filter(({ rows }) => rows.size > 0);
      const decided = environment.now();
      if (edits.length > 0) await this.#apply(file, edits);
      this.#scanTime += decided - start;
      this.#rewriteTime += environment.now() - decided;
      progress.files++;
      for (const { rows } of edits) progress.rows += rows.size;
      options.onProgress?.({ ...progress });
    });
  }

  /** Takes a whole file out of the table without reading it. */
  removeFile(file: AddFile): void {
    this.#retired.remove(file);
  }

  /** Closes the new files and stages everything. `start` is when the operation began. */
  async finish(start: number): Promise<RewriteMetrics> {
    await this.#retired.flush();
    const written = await this.output.finish();
    const executionTimeMs = Math.round(this.#context.transaction.engine.environment.now() - start);
    // Files are scanned and rewritten side by side, so each kind of work gets its share of the elapsed time.
    const scanTimeMs = Math.round((executionTimeMs * this.#scanTime) / (this.#scanTime + this.#rewriteTime || 1));
    const times = { executionTimeMs, scanTimeMs, rewriteTimeMs: executionTimeMs - scanTimeMs };
    return { ...written, ...this.#retired.counts, numCopiedRows: this.#copiedRows, ...times };
  }

  async #apply(file: AddFile, edits: readonly RowEdit[]): Promise<void> {
    this.#context.transaction.checkCanRemoveData();
    const changed = edits.reduce((all, { rows }) => all.union(rows), new RowSet());
    const survivors = changed.size + (file.deletionVector?.cardinality ?? 0) !== numRecordsOf(file);
    const copies = this.#rewrites && survivors;
    if (copies || this.#writesChanges || edits.some(({ update }) => update)) {
      // A large file is rewritten on its own, which keeps the narrow statistics that its neighbours would blur.
      const destination = this.#rewrites && isLarge(file) ? this.output.separate() : this.output.shared;
      for await (const rows of this.#read?.([file]) ?? bareRows(changed)) {
        const { inside, outside } = divide(rows, changed);
        if (copies) await this.#copy(outside(), destination);
        for (const edit of edits) await this.#applyToRows(inside, edit, destination);
      }
      if (destination !== this.output.shared) await this.output.close(destination);
    }
    if (this.#rewrites) this.#retired.remove(file);
    else await this.#retired.markDeleted(file, changed);
  }

  async #copy(parts: readonly FileRows[], destination: Destination): Promise<void> {
    for (const { batch, lineage } of parts) {
      this.#copiedRows += batch.length;
      await destination.write(await this.output.inNewSchema(batch), lineage);
    }
  }

  async #applyToRows(
    rows: FileRows,
    { rows: set, update, sourceAt }: RowEdit,
    destination: Destination,
  ): Promise<void> {
    const old = selectIn(rows, set, true);
    if (!old) return;
    const { output } = this;
    if (this.#writesChanges) {
      await output.shared.writeChanges(await output.inNewSchema(old.batch), update ? "update_preimage" : "delete");
    }
    if (!update) return;
    const source = await sourceAt?.(old.positions);
    const made = await update.make({ length: old.batch.length, target: old.batch, source });
    const assigned = update.assignments.map(({ path }) => path[0]);
    const updated = await destination.prepareUpdated(made, assigned);
    // An updated row keeps its id, and takes this commit's version.
    await destination.write(updated, old.lineage && { rowIds: old.lineage.rowIds });
    if (this.#writesChanges) await output.shared.writeChanges(updated, "update_postimage");
  }
}
