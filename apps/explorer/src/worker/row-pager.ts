import type { AddFile, Scan } from "@delta-kernel/kernel";
import { createLimiter } from "@delta-kernel/kernel/toolkit";
import { type Batch, batchByteSize } from "@delta-kernel/kernel/vectors";

const CACHE_BYTES = 256 * 1024 * 1024;
const CACHE_BATCHES = 2000;

interface Block {
  readonly start: number;
  readonly batch: Batch;
  readonly bytes: number;
}

interface Cursor {
  readonly batches: AsyncIterator<Batch>;
  readonly start: number;
  position: number;
}

/** Gives rows by position, reading forward from the start of the file that holds them and keeping recent batches. */
export class RowPager {
  rowCount = 0;
  readonly #scan: Scan;
  readonly #files: { readonly file: AddFile; readonly start: number }[] = [];
  readonly #inTurn = createLimiter(1);
  /** The least recently used first. */
  readonly #blocks = new Set<Block>();
  #cachedBytes = 0;
  #cursor: Cursor | undefined;

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  addFile(file: AddFile, rows: number): void {
    if (rows > 0) this.#files.push({ file, start: this.rowCount });
    this.rowCount += rows;
  }

  rows(start: number, count: number, signal: AbortSignal): Promise<{ batch: Batch; row: number }[]> {
    return this.#inTurn(async () => {
      const rows: { batch: Batch; row: number }[] = [];
      let block: Block | undefined;
      for (let index = start; index < Math.min(start + count, this.rowCount); index++) {
        if (block === undefined || !holds(block, index)) block = await this.#blockAt(index, signal);
        rows.push({ batch: block.batch, row: index - block.start });
      }
      return rows;
    });
  }

  close(): void {
    void this.#cursor?.batches.return?.().catch(() => undefined);
    this.#cursor = undefined;
  }

  async #blockAt(index: number, signal: AbortSignal): Promise<Block> {
    let block = [...this.#blocks].find((cached) => holds(cached, index));
    if (block !== undefined) this.#remember(block);
    while (block === undefined || !holds(block, index)) {
      signal.throwIfAborted();
      block = await this.#readOn(this.#cursorBefore(index));
    }
    return block;
  }

  async #readOn(cursor: Cursor): Promise<Block | undefined> {
    // A cursor that fails or ends is not used again.
    this.#cursor = undefined;
    const next = await cursor.batches.next();
    if (next.done) {
      // Files that were counted after the cursor began are left to the next one.
      if (cursor.position > cursor.start && this.#files.some(({ start }) => start === cursor.position))
        return undefined;
      throw new Error("The table's files hold fewer rows than its log says.");
    }
    const block = { start: cursor.position, batch: next.value, bytes: batchByteSize(next.value) };
    cursor.position += block.batch.length;
    this.#cursor = cursor;
    this.#remember(block);
    return block;
  }

  #cursorBefore(index: number): Cursor {
    const first = this.#files.findLastIndex(({ start }) => start <= index);
    const { start } = this.#files[first];
    if (this.#cursor !== undefined && start <= this.#cursor.position && this.#cursor.position <= index)
      return this.#cursor;
    this.close();
    const files = this.#files.slice(first).map(({ file }) => file);
    return { batches: this.#scan.read(files)[Symbol.asyncIterator](), start, position: start };
  }

  #remember(block: Block): void {
    if (!this.#blocks.delete(block)) this.#cachedBytes += block.bytes;
    this.#blocks.add(block);
    for (const oldest of this.#blocks) {
      if (oldest === block || (this.#cachedBytes <= CACHE_BYTES && this.#blocks.size <= CACHE_BATCHES)) break;
      this.#blocks.delete(oldest);
      this.#cachedBytes -= oldest.bytes;
    }
  }
}

function holds({ start, batch }: Block, index: number): boolean {
  return start <= index && index < start + batch.length;
}
