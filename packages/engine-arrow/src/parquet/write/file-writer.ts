import type {
  FileSystem,
  ParquetWriteRequest,
  ParquetWriter,
  StructType,
  WrittenParquetFile,
} from "@delta-kernel/kernel";
import { type Batch, StatisticsCollector } from "@delta-kernel/kernel/vectors";
import { platform } from "#platform";
import type { EncodedRowGroup } from "../encode/encode-row-group.js";
import { writerFinished } from "../errors.js";
import { fileLayout } from "../schema/write-schema.js";
import { runTask, tasksAhead } from "../workers/scheduler.js";
import { FileAssembler } from "./file-assembler.js";
import { RowBuffer } from "./row-buffer.js";
import { Upload } from "./upload.js";

/** Encoding a byte takes about as long as decoding this many. */
const ENCODING_COST = 3;
/** The share of its size in memory that a row is expected to take in the file, until a row group has shown it. */
const FIRST_RATIO = 0.6;
/** In a smaller row group, headers outweigh the data. */
const MIN_TELLING_SIZE = 64 * 1024;

/** What the last file of a schema has shown, so that files smaller than a row group still come out near their target. */
const knownRatios = new WeakMap<StructType, number>();

interface PendingGroup {
  readonly size: number;
  readonly encoded: Promise<EncodedRowGroup>;
}

/** Buffers a row group at a time, encodes a few side by side, and streams them to the store in order. */
export class FileWriter implements ParquetWriter {
  readonly #url: string;
  readonly #request: ParquetWriteRequest;
  readonly #buffer: RowBuffer;
  readonly #assembler: FileAssembler;
  readonly #statistics: StatisticsCollector;
  readonly #upload: Upload;
  readonly #pending: PendingGroup[] = [];
  #numRecords = 0;
  /** The size in memory of the rows that the assembler has had. */
  #assembledSize = 0;
  #ended: { readonly error: unknown } | undefined;

  constructor(fileSystem: FileSystem, url: string, request: ParquetWriteRequest) {
    this.#url = url;
    this.#request = request;
    const layout = fileLayout(request.schema);
    this.#buffer = new RowBuffer(request.schema, layout.leaves.length);
    this.#assembler = new FileAssembler(layout);
    this.#statistics = new StatisticsCollector(request.schema, request.statisticsColumns ?? []);
    this.#upload = new Upload(fileSystem, url, request.signal);
  }

  get estimatedSize(): number {
    const written = this.#assembler.size;
    const ratio = written / this.#assembledSize || (knownRatios.get(this.#request.schema) ?? FIRST_RATIO);
    return Math.ceil(written + ratio * this.#pending.reduce((sum, { size }) => sum + size, this.#buffer.size));
  }

  write(batch: Batch): Promise<void> {
    return this.#guard(async () => {
      for (let rest = batch; rest.length > 0; ) {
        rest = this.#buffer.add(rest);
        if (this.#buffer.isFull) {
          this.#encodeBuffer();
          // Gathering a row group takes a while, and the rows of several may be at hand.
          await platform.nextTurn();
        }
        while (this.#pending.length >= tasksAhead()) await this.#upload.push(await this.#assembleNext());
      }
    });
  }

  close(): Promise<WrittenParquetFile> {
    return this.#guard(async () => {
      if (this.#buffer.length > 0) this.#encodeBuffer();
      while (this.#pending.length > 1) await this.#upload.push(await this.#assembleNext());
      const last = this.#pending.length > 0 ? await this.#assembleNext() : [];
      const file = await this.#upload.finish([...last, ...this.#assembler.finish()]);
      this.#ended = { error: writerFinished(this.#url) };
      return { ...file, numRecords: this.#numRecords, statistics: this.#statistics.finish() };
    });
  }

  abort(): Promise<void> {
    return this.#fail(writerFinished(this.#url));
  }

  /** After one failure the file has a gap, so every later call must fail too. */
  async #guard<T>(work: () => Promise<T>): Promise<T> {
    try {
      this.#checkOpen();
      return await work();
    } catch (error) {
      await this.#fail(error);
      throw error;
    }
  }

  #checkOpen(): void {
    if (this.#ended) throw this.#ended.error;
    this.#request.signal?.throwIfAborted();
  }

  async #fail(error: unknown): Promise<void> {
    this.#ended ??= { error };
    await this.#upload.abort(error);
  }

  #encodeBuffer(): void {
    const { compression = "snappy", statisticsColumns = [], signal } = this.#request;
    const { size } = this.#buffer;
    const task = { url: this.#url, batch: this.#buffer.drain(), compression, statisticsColumns };
    const encoded = runTask("encode", task, { cost: size * ENCODING_COST, signal });
    // A failure is reported when its row group's turn comes, if it does.
    encoded.catch(() => undefined);
    this.#pending.push({ size, encoded });
  }

  async #assembleNext(): Promise<Uint8Array[]> {
    const group = await this.#pending[0].encoded;
    this.#checkOpen();
    this.#assembledSize += this.#pending.splice(0, 1)[0].size;
    this.#numRecords += group.numRows;
    this.#statistics.merge(group.statistics);
    const pieces = this.#assembler.add(group);
    if (this.#assembledSize >= MIN_TELLING_SIZE)
      knownRatios.set(this.#request.schema, this.#assembler.size / this.#assembledSize);
    return pieces;
  }
}
