import { readFileSync } from "node:fs";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import type {
  ByteRange,
  ParquetFile,
  ParquetReadRequest,
  ParquetWriteRequest,
  ReadOptions,
  WrittenParquetFile,
} from "@delta-kernel/kernel";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { type Batch, type Value, valueReader } from "@delta-kernel/kernel/vectors";
import { footerLength, TRAILER_SIZE } from "../../src/parquet/format/framing.js";
import { type FileMetadata, fileMetadata } from "../../src/parquet/format/metadata.js";
import { decode } from "../../src/parquet/format/thrift.js";

/** A store in memory that remembers the ranges that were read. */
export class RecordingFileSystem extends MemoryFileSystem {
  reads: ByteRange[] = [];

  get bytesRead(): number {
    return this.reads.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  override read(url: string, options?: ReadOptions): Promise<Uint8Array> {
    if (options?.range) this.reads.push(options.range);
    return super.read(url, options);
  }
}

export function rowsOf(batch: Batch): Value[][] {
  const readers = batch.columns.map((column, index) => valueReader(column, batch.schema.fields[index].type));
  return Array.from({ length: batch.length }, (_, row) => readers.map((read) => read(row)));
}

export function fixtureBytes(name: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`./fixtures/${name}.parquet`, import.meta.url)));
}

export function footerOf(bytes: Uint8Array): FileMetadata {
  return decode(fileMetadata, bytes.subarray(-TRAILER_SIZE - footerLength(bytes)));
}

/** A Parquet handler on a store of its own. */
export class Files {
  readonly fileSystem = new RecordingFileSystem();
  readonly parquet = createArrowEngine({ fileSystem: this.fileSystem }).parquet;
  #files = 0;

  nextUrl(): string {
    return `memory://files/${this.#files++}.parquet`;
  }

  put(bytes: Uint8Array): Promise<ParquetFile> {
    return this.fileSystem.write(this.nextUrl(), bytes);
  }

  fixture(name: string): Promise<ParquetFile> {
    return this.put(fixtureBytes(name));
  }

  async write(batches: readonly Batch[], request: Partial<ParquetWriteRequest> = {}): Promise<WrittenParquetFile> {
    const writer = this.parquet.createWriter(this.nextUrl(), { schema: batches[0]?.schema, ...request });
    for (const batch of batches) await writer.write(batch);
    return writer.close();
  }

  /** Reads a file, by its own schema unless the request has one. */
  async rows(file: ParquetFile, request: Partial<ParquetReadRequest> = {}): Promise<Value[][]> {
    const schema = request.schema ?? (await this.parquet.describe(file)).schema;
    const rows: Value[][][] = [];
    for await (const batch of this.parquet.read(file, { ...request, schema })) rows.push(rowsOf(batch));
    return rows.flat();
  }

  async footer(file: ParquetFile): Promise<FileMetadata> {
    return footerOf(await this.fileSystem.read(file.url));
  }
}
