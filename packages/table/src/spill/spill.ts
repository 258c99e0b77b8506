import type { StructType } from "@delta-kernel/kernel";
import { type Batch, batchByteSize, batchOf, concatBatches, takeBatch } from "@delta-kernel/kernel/vectors";
import { openScratchFile } from "#scratch";
import { rowsByBucket } from "./buckets.js";
import type { ScratchFile } from "./scratch-file.js";

/** How much an operation may hold in memory, and where the rest goes. */
export interface SpillOptions {
  /** About how many bytes of rows to hold in memory. 128 MiB by default. */
  readonly memoryBudget?: number;
  /** Where rows beyond the budget are kept while the operation runs. The system's temporary directory by default. */
  readonly spillDirectory?: string;
}

export const DEFAULT_MEMORY_BUDGET = 128 * 2 ** 20;

/** Small batches go to disk, and come back, joined into pieces of about this many bytes. */
const PIECE_SIZE = 4 * 2 ** 20;

/** What the objects of one vector cost beside its rows, which matters when batches are tiny. */
const VECTOR_OVERHEAD = 256;

/** Runs `body` with a {@link Spill}, whose disk space is given back afterwards. */
export async function withSpill<T>(options: SpillOptions, body: (spill: Spill) => Promise<T>): Promise<T> {
  const spill = new Spill(options);
  try {
    return await body(spill);
  } finally {
    await spill.close();
  }
}

/** Buffers of rows that share one memory budget. When they exceed it, the largest move to a temporary file. */
export class Spill {
  readonly #options: SpillOptions;
  readonly #held = new Map<BatchBuffer, number>();
  #heldBytes = 0;
  #file: Promise<ScratchFile> | undefined;

  constructor(options: SpillOptions) {
    this.#options = options;
  }

  /** A new, empty buffer. */
  buffer(schema: StructType): BatchBuffer {
    return new BatchBuffer(schema, this);
  }

  /** Accounts for more bytes in `buffer`, and resolves when the buffers are within the budget again. */
  async reserve(buffer: BatchBuffer, bytes: number): Promise<void> {
    this.#held.set(buffer, (this.#held.get(buffer) ?? 0) + bytes);
    this.#heldBytes += bytes;
    const budget = this.#options.memoryBudget ?? DEFAULT_MEMORY_BUDGET;
    if (this.#heldBytes <= budget || openScratchFile === undefined) return;
    this.#file ??= openScratchFile(this.#options.spillDirectory);
    const file = await this.#file;
    // Going well below the budget keeps the writes large.
    for (const [largest] of [...this.#held].sort((a, b) => b[1] - a[1])) {
      if (this.#heldBytes <= budget / 2) break;
      this.forget(largest);
      await largest.moveTo(file);
    }
  }

  /** Notes that `buffer` holds nothing in memory any more. */
  forget(buffer: BatchBuffer): void {
    this.#heldBytes -= this.#held.get(buffer) ?? 0;
    this.#held.delete(buffer);
  }

  async close(): Promise<void> {
    // A file that failed to open has already failed the operation.
    await (await this.#file?.catch(() => undefined))?.close();
  }
}

/** Rows of one schema in the order they were added, in memory or on disk. */
export class BatchBuffer {
  readonly schema: StructType;
  numRows = 0;
  /** How many bytes the rows take when they are in memory. */
  byteSize = 0;
  readonly #spill: Spill;
  /** The older rows. */
  #stored: Promise<() => Promise<Batch>>[] = [];
  /** The newer rows. */
  #held: Batch[] = [];

  constructor(schema: StructType, spill: Spill) {
    this.schema = schema;
    this.#spill = spill;
  }

  async add(batch: Batch): Promise<void> {
    if (batch.length === 0) return;
    const bytes = batchByteSize(batch);
    this.#held.push(batch);
    this.numRows += batch.length;
    this.byteSize += bytes;
    await this.#spill.reserve(this, bytes + VECTOR_OVERHEAD * batch.columns.length);
  }

  /** The rows added so far. They can be read any number of times. */
  async *read(): AsyncGenerator<Batch> {
    const held = [...this.#held];
    for (const load of [...this.#stored]) yield (await load)();
    yield* held;
  }

  /** Drops the rows. */
  release(): void {
    this.#stored = [];
    this.#held = [];
    this.numRows = 0;
    this.byteSize = 0;
    this.#spill.forget(this);
  }

  /** Moves the rows that are in memory to `file`. They take their place in the order before the first wait. */
  async moveTo(file: ScratchFile): Promise<void> {
    let previous: Promise<unknown> = Promise.resolve();
    for (const group of groupsOf(this.#held.splice(0), PIECE_SIZE)) {
      const stored = previous.then(() => storePiece(file, this.schema, group.splice(0)));
      this.#stored.push(stored);
      previous = stored;
    }
    await previous;
  }
}

async function storePiece(file: ScratchFile, schema: StructType, batches: Batch[]): Promise<() => Promise<Batch>> {
  // Joining also copies a lone slice out of the larger buffers that it shares.
  const { length, columns } = concatBatches(schema, [...batches, batchOf(schema, [])]);
  const load = await file.put(columns);
  return async () => ({ schema, length, columns: await load() });
}

function groupsOf(batches: readonly Batch[], groupSize: number): Batch[][] {
  const groups: Batch[][] = [];
  let size = groupSize;
  for (const batch of batches) {
    if (size >= groupSize) {
      groups.push([]);
      size = 0;
    }
    groups[groups.length - 1].push(batch);
    size += batchByteSize(batch);
  }
  return groups;
}

/** Adds each row of `batch` to the buffer that `bucketOfRow` gives it. */
export async function scatter(
  batch: Batch,
  bucketOfRow: Int32Array | Uint32Array,
  buffers: readonly BatchBuffer[],
): Promise<void> {
  for (const [bucket, rows] of rowsByBucket(bucketOfRow, buffers.length).entries()) {
    if (rows.length > 0) await buffers[bucket].add(takeBatch(batch, rows));
  }
}
