import type { StructType } from "@delta-kernel/kernel";
import { type Batch, batchByteSize, concatBatches, sliceBatch } from "@delta-kernel/kernel/vectors";

/** A row group ends at so many bytes in memory for each column, within these limits, or at so many rows. */
const BYTES_PER_COLUMN = 128 * 1024;
const MIN_ROW_GROUP_BYTES = 16 * 1024 * 1024;
const MAX_ROW_GROUP_BYTES = 64 * 1024 * 1024;
const ROW_GROUP_ROWS = 1024 * 1024;
/** So many batches are joined if they are this small together, as each then costs more in objects than in data. */
const MAX_LOOSE_BATCHES = 64;
const SMALL_LOOSE_BYTES = 1024 * 1024;

/** Gathers the rows of the next row group. */
export class RowBuffer {
  readonly #schema: StructType;
  readonly #capacity: number;
  #gathered: Batch[] = [];
  #loose: Batch[] = [];
  #looseSize = 0;
  #length = 0;
  #size = 0;

  constructor(schema: StructType, leafCount: number) {
    this.#schema = schema;
    this.#capacity = Math.min(Math.max(leafCount * BYTES_PER_COLUMN, MIN_ROW_GROUP_BYTES), MAX_ROW_GROUP_BYTES);
  }

  get length(): number {
    return this.#length;
  }

  /** The bytes that the rows take in memory. */
  get size(): number {
    return this.#size;
  }

  get isFull(): boolean {
    return this.#size >= this.#capacity || this.#length >= ROW_GROUP_ROWS;
  }

  /** Takes as many of a batch's first rows as fill the row group, at least one, and returns the others. */
  add(batch: Batch): Batch {
    let count = Math.min(batch.length, ROW_GROUP_ROWS - this.#length);
    let size = batchByteSize(sliceBatch(batch, 0, count));
    const room = this.#capacity - this.#size;
    while (count > 1 && size > room + this.#capacity / 8) {
      count = Math.min(count - 1, Math.ceil((count * room) / size));
      size = batchByteSize(sliceBatch(batch, 0, count));
    }
    this.#loose.push(sliceBatch(batch, 0, count));
    this.#looseSize += size;
    if (this.#loose.length === MAX_LOOSE_BATCHES) this.#gatherLoose();
    this.#length += count;
    this.#size += size;
    return sliceBatch(batch, count, batch.length);
  }

  /** Empties the buffer into a batch that shares no memory with the caller's, so that it can move to a worker. */
  drain(): Batch {
    const batches = [...this.#gathered, ...this.#loose];
    this.#gathered = [];
    this.#loose = [];
    this.#looseSize = 0;
    this.#length = 0;
    this.#size = 0;
    // A single batch would be returned as it is.
    return concatBatches(this.#schema, [...batches, sliceBatch(batches[0], 0, 0)]);
  }

  #gatherLoose(): void {
    const loose = this.#loose.splice(0);
    this.#gathered.push(...(this.#looseSize < SMALL_LOOSE_BYTES ? [concatBatches(this.#schema, loose)] : loose));
    this.#looseSize = 0;
  }
}
