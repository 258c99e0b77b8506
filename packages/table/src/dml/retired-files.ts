import { type AddFile, numRecordsOf, type RowSet, type Snapshot, writeDeletionVectors } from "@delta-kernel/kernel";
import { looseStatistics, type Transaction } from "@delta-kernel/kernel/transaction";
import type { NewFiles } from "../write/transact.js";

/** Vectors wait for one shared file until they cover this many rows, which is 16 MiB of bits. */
const ROWS_PER_VECTOR_FILE = 2 ** 27;
/** A vector takes 8 KiB in memory, however few rows its file has. */
const SMALLEST_VECTOR_ROWS = 2 ** 16;

interface Marked {
  readonly file: AddFile;
  readonly numRecords: number;
  readonly deleted: RowSet;
}

/** Stages the end of data files, or of some of their rows, and counts it as Spark does. */
export class RetiredFiles {
  readonly counts = {
    numRemovedFiles: 0,
    numRemovedBytes: 0,
    numDeletionVectorsAdded: 0,
    numDeletionVectorsRemoved: 0,
    numDeletionVectorsUpdated: 0,
  };
  readonly #transaction: Transaction;
  readonly #snapshot: Snapshot;
  readonly #files: NewFiles;
  readonly #signal: AbortSignal | undefined;
  readonly #waiting: Marked[] = [];
  #waitingRows = 0;

  constructor(transaction: Transaction, snapshot: Snapshot, files: NewFiles, signal: AbortSignal | undefined) {
    this.#transaction = transaction;
    this.#snapshot = snapshot;
    this.#files = files;
    this.#signal = signal;
  }

  /** Takes a whole file out of the table. */
  remove(file: AddFile): void {
    this.#stageRemoval(file);
    this.counts.numRemovedFiles++;
    this.counts.numRemovedBytes += file.size;
  }

  /** Adds live rows to a file's deletion vector, or removes the file if they were its last. */
  async markDeleted(file: AddFile, rows: RowSet): Promise<void> {
    const numRecords = numRecordsOf(file) ?? (await this.#countRows(file));
    if (rows.size + (file.deletionVector?.cardinality ?? 0) === numRecords) return this.remove(file);
    const deleted = rows.union(await this.#snapshot.deletedRows(file, { signal: this.#signal }));
    this.#waiting.push({ file, numRecords, deleted });
    this.#waitingRows += Math.max(numRecords, SMALLEST_VECTOR_ROWS);
    if (this.#waitingRows >= ROWS_PER_VECTOR_FILE) await this.flush();
  }

  /** Writes the waiting deletion vectors, and stages their files. */
  async flush(): Promise<void> {
    const marked = this.#waiting.splice(0);
    this.#waitingRows = 0;
    if (marked.length === 0) return;
    const { engine, location } = this.#transaction;
    const sets = marked.map(({ deleted }) => deleted);
    const { url, descriptors } = await writeDeletionVectors(engine, location, sets, { signal: this.#signal });
    this.#files.track(url);
    marked.forEach(({ file, numRecords }, index) => {
      this.#stageRemoval(file);
      const stats = looseStatistics(file.stats, numRecords);
      this.#transaction.stage([{ ...file, dataChange: true, stats, deletionVector: descriptors[index] }]);
      this.counts.numDeletionVectorsAdded++;
      if (file.deletionVector) this.counts.numDeletionVectorsUpdated++;
    });
  }

  #stageRemoval(file: AddFile): void {
    this.#transaction.stage([this.#transaction.removalOf(file)]);
    if (file.deletionVector) this.counts.numDeletionVectorsRemoved++;
  }

  async #countRows(file: AddFile): Promise<number> {
    const parquetFile = { url: this.#snapshot.resolve(file.path), size: file.size };
    return (await this.#transaction.engine.parquet.describe(parquetFile, { signal: this.#signal })).numRecords;
  }
}
