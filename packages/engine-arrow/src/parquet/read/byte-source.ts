import type { ByteRange, FileSystem, ParquetFile } from "@delta-kernel/kernel";
import { readRanges } from "@delta-kernel/kernel/storage";
import { corruptFile } from "../errors.js";

/** A file up to this size is read in one request. */
const SMALL_FILE = 1024 * 1024;
/** The end of a larger file, which is expected to hold its footer and page indexes. */
const TAIL_SIZE = 128 * 1024;

/** The bytes of one file. Ranges that are asked for together are merged into few requests. */
export class ByteSource {
  readonly file: ParquetFile;
  readonly #fileSystem: FileSystem;
  readonly #signal: AbortSignal | undefined;
  #tail: Uint8Array = new Uint8Array(0);
  #gathering: { readonly ranges: ByteRange[]; readonly results: Promise<Uint8Array[]> } | undefined;

  constructor(fileSystem: FileSystem, file: ParquetFile, signal: AbortSignal | undefined) {
    this.#fileSystem = fileSystem;
    this.file = file;
    this.#signal = signal;
  }

  /** Reads the end of the file, and keeps it for later reads. */
  async readTail(): Promise<Uint8Array> {
    const { size } = this.file;
    this.#tail = await this.read({ start: size <= SMALL_FILE ? 0 : size - TAIL_SIZE, end: size });
    return this.#tail;
  }

  async read(range: ByteRange): Promise<Uint8Array> {
    const { url, size } = this.file;
    const { start, end } = range;
    if (!(start >= 0 && start <= end && end <= size)) throw corruptFile(url, "its footer points outside the file");
    const tailStart = size - this.#tail.length;
    if (start >= tailStart) return this.#tail.subarray(start - tailStart, end - tailStart);
    const bytes = await this.#gather(range);
    if (bytes.length === end - start) return bytes;
    throw corruptFile(url, `it does not have the ${size} bytes that it should`);
  }

  async #gather(range: ByteRange): Promise<Uint8Array> {
    if (this.#gathering === undefined) {
      const ranges: ByteRange[] = [];
      const results = Promise.resolve().then(() => {
        this.#gathering = undefined;
        return readRanges(this.#fileSystem, this.file.url, ranges, { signal: this.#signal });
      });
      this.#gathering = { ranges, results };
    }
    const index = this.#gathering.ranges.push(range) - 1;
    return (await this.#gathering.results)[index];
  }
}
