import type { PartitionValues } from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { WritePlan } from "@delta-kernel/kernel/transaction";
import { type Batch, batchByteSize, concatBatches, takeBatch, valueReader } from "@delta-kernel/kernel/vectors";
import { type BatchBuffer, DEFAULT_MEMORY_BUDGET, Spill, type SpillOptions } from "../../spill/spill.js";
import { groupRows } from "./group-rows.js";
import { type FileSettings, RollingFile } from "./rolling-file.js";

/** Takes rows that have the columns of a file, followed by the table's partition columns. */
export interface FileSink {
  write(batch: Batch): Promise<void>;
  /** Finishes every file. Later rows start new ones. */
  close(): Promise<void>;
}

interface Partition {
  readonly file: RollingFile;
  readonly waiting: BatchBuffer;
}

/** Each open file holds a row group in memory. */
const MAX_OPEN_FILES = 8;

/** Rows are told apart in rounds of at most this many bytes, so that a partition's pieces are not tiny. */
const MAX_ROUND_SIZE = 16 * 2 ** 20;

/** A round of more rows than this gives the event loop a turn before each so many partitions. */
const ROWS_PER_TURN = 10_000;
const GROUPS_PER_TURN = 200;

/** What the objects of one vector cost beside its rows. */
const VECTOR_OVERHEAD = 256;

/**
 * Sends rows to their partitions' files in bounded memory, with no more files than the sizes call for. The few
 * partitions that get most of the rows are written as they come. The rows of the others wait, on disk if need be,
 * and are written partition by partition at the end.
 */
export class PartitionedFiles implements FileSink {
  readonly #plan: WritePlan;
  readonly #settings: FileSettings;
  readonly #spill: Spill;
  readonly #roundSize: number;
  readonly #partitions = new Map<string, Partition>();
  readonly #open = new Set<Partition>();
  #round: Batch[] = [];
  #roundBytes = 0;

  constructor(plan: WritePlan, settings: FileSettings, options: SpillOptions) {
    const budget = options.memoryBudget ?? DEFAULT_MEMORY_BUDGET;
    this.#plan = plan;
    this.#settings = settings;
    this.#roundSize = Math.min(budget / 4, MAX_ROUND_SIZE);
    this.#spill = new Spill({ spillDirectory: options.spillDirectory, memoryBudget: budget / 2 });
    settings.files.hold(() => this.#spill.close());
  }

  async write(batch: Batch): Promise<void> {
    this.#round.push(batch);
    this.#roundBytes += batchByteSize(batch) + VECTOR_OVERHEAD * batch.columns.length;
    if (this.#roundBytes >= this.#roundSize) await this.#distribute();
  }

  async close(): Promise<void> {
    await this.#distribute();
    const partitions = new Set([...this.#open, ...this.#partitions.values()]);
    this.#open.clear();
    this.#partitions.clear();
    await collect(mapConcurrently(partitions, MAX_OPEN_FILES, finish));
  }

  async #distribute(): Promise<void> {
    if (this.#round.length === 0) return;
    const round = concatBatches(this.#round[0].schema, this.#round);
    this.#round = [];
    this.#roundBytes = 0;
    const { engine, request } = this.#settings;
    const { schema, signal } = request;
    const stored: Batch = { schema, length: round.length, columns: round.columns.slice(0, schema.fields.length) };
    const groups = this.#group(round);
    await this.#closeAllBut(new Set(groups.map(({ partition }) => partition)));
    for (const [index, { partition, rows }] of groups.entries()) {
      if (index % GROUPS_PER_TURN === 0 && round.length > ROWS_PER_TURN) await engine.environment.sleep(0, signal);
      const own = rows.length === round.length ? stored : takeBatch(stored, rows);
      const isLarge = rows.length * MAX_OPEN_FILES >= round.length;
      if (isLarge && this.#open.size < MAX_OPEN_FILES) this.#open.add(partition);
      if (this.#open.has(partition)) {
        await drain(partition);
        await partition.file.write(own);
      } else await partition.waiting.add(own);
    }
  }

  #group(round: Batch): { partition: Partition; rows: Int32Array }[] {
    const first = this.#settings.request.schema.fields.length;
    const keys = this.#plan.partitionColumns.map((index, position) => ({
      vector: round.columns[first + position],
      type: this.#plan.schema.fields[index].type,
    }));
    const readers = keys.map(({ vector, type }) => valueReader(vector, type));
    return groupRows(keys, round.length).map((rows) => {
      const values = this.#plan.partitionValues(readers.map((read) => read(rows[0])));
      return { partition: this.#partitionOf(values), rows };
    });
  }

  #partitionOf(values: PartitionValues): Partition {
    const key = JSON.stringify(values);
    const partition = this.#partitions.get(key) ?? {
      file: new RollingFile(this.#settings, values),
      waiting: this.#spill.buffer(this.#settings.request.schema),
    };
    this.#partitions.set(key, partition);
    return partition;
  }

  // In sorted input, a partition that had no row for a whole round is complete. Its place is freed when all are taken.
  async #closeAllBut(active: ReadonlySet<Partition>): Promise<void> {
    if (this.#open.size < MAX_OPEN_FILES) return;
    for (const partition of [...this.#open].filter((open) => !active.has(open))) {
      this.#open.delete(partition);
      await partition.file.close();
    }
  }
}

async function drain({ file, waiting }: Partition): Promise<void> {
  for await (const batch of waiting.read()) await file.write(batch);
  waiting.release();
}

async function finish(partition: Partition): Promise<void> {
  await drain(partition);
  await partition.file.close();
}
