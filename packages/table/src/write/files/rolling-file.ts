import type {
  Engine,
  ParquetWriteRequest,
  ParquetWriter,
  PartitionValues,
  WrittenParquetFile,
} from "@delta-kernel/kernel";
import type { NewFile } from "@delta-kernel/kernel/transaction";
import { type Batch, batchByteSize, sliceBatch } from "@delta-kernel/kernel/vectors";
import type { NewFiles } from "../transact.js";

/** What all the data files, or all the change files, of one write have in common. */
export interface FileSettings {
  readonly engine: Engine;
  readonly files: NewFiles;
  readonly request: ParquetWriteRequest;
  readonly targetFileSize: number;
  readonly maxRowsPerFile: number;
  newFile(partitionValues: PartitionValues): NewFile;
  onWritten(file: NewFile, written: WrittenParquetFile): void;
}

interface OpenFile {
  readonly writer: ParquetWriter;
  /** Resolves to the file's size. */
  close(): Promise<number>;
  rows: number;
  /** How many bytes its rows took in memory. */
  rawBytes: number;
}

// A file's size is known only between writes, so a file overshoots its target by at most one of these steps.
const STEPS_PER_FILE = 8;

// Until a writer has encoded some row groups, its estimate is a guess, and the previous file is a better guide.
const GUESSING_BELOW = 96 * 2 ** 20;

/** Writes the rows of one partition into as many files as their size calls for. */
export class RollingFile {
  readonly #settings: FileSettings;
  readonly #partitionValues: PartitionValues;
  #open: OpenFile | undefined;
  #closing: Promise<void> = Promise.resolve();
  /** The previous file's size for each byte that its rows took in memory. */
  #ratio: number | undefined;

  constructor(settings: FileSettings, partitionValues: PartitionValues) {
    this.#settings = settings;
    this.#partitionValues = partitionValues;
  }

  async write(batch: Batch): Promise<void> {
    const { targetFileSize, maxRowsPerFile, request } = this.#settings;
    const step = Math.ceil((batch.length * targetFileSize) / STEPS_PER_FILE / Math.max(1, batchByteSize(batch)));
    for (let start = 0; start < batch.length; ) {
      request.signal?.throwIfAborted();
      this.#open ??= this.#start();
      const open = this.#open;
      const rows = sliceBatch(batch, start, start + Math.min(step, maxRowsPerFile - open.rows));
      await open.writer.write(rows);
      open.rows += rows.length;
      open.rawBytes += batchByteSize(rows);
      start += rows.length;
      if (open.rows >= maxRowsPerFile || this.#sizeOf(open) >= targetFileSize) await this.#roll();
    }
  }

  /** Finishes the open file. Later rows start a new one. */
  async close(): Promise<void> {
    await this.#roll();
    await this.#closing;
  }

  #sizeOf({ writer, rawBytes }: OpenFile): number {
    return this.#ratio === undefined || rawBytes >= GUESSING_BELOW ? writer.estimatedSize : rawBytes * this.#ratio;
  }

  // One file finishes its upload while the next is being filled.
  async #roll(): Promise<void> {
    await this.#closing;
    if (this.#open === undefined) return;
    const { close, rawBytes } = this.#open;
    this.#open = undefined;
    this.#closing = close().then((size) => {
      this.#ratio = size / Math.max(1, rawBytes);
    });
    if (this.#ratio === undefined && rawBytes < GUESSING_BELOW) await this.#closing;
    // A failure is reported when the promise is next awaited, and must not count as unhandled until then.
    void Promise.allSettled([this.#closing]);
  }

  #start(): OpenFile {
    const { engine, files, request, onWritten } = this.#settings;
    const file = this.#settings.newFile(this.#partitionValues);
    files.track(file.url);
    const writer = engine.parquet.createWriter(file.url, request);
    let closed: Promise<WrittenParquetFile> | undefined;
    const letGo = files.hold(() => closed ?? writer.abort());
    const close = async (): Promise<number> => {
      closed = writer.close();
      const written = await closed;
      letGo();
      onWritten(file, written);
      return written.size;
    };
    return { writer, close, rows: 0, rawBytes: 0 };
  }
}
