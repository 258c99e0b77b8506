import type { StructType } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, concatBatches, type NumberVector, takeBatch } from "@delta-kernel/kernel/vectors";
import { type BatchBuffer, type Spill, scatter } from "../../spill/spill.js";

const FAN_OUT = 64;
/** One sort in memory takes no more rows than this, so that it never holds up the event loop for long. */
const MAX_SORTED_ROWS = 2 ** 18;
const OUTPUT_ROWS = 2 ** 15;
/** All the buckets of this size together still take only a moment. */
const SMALL_SORT = 1024;

/** How to sort rows whose last column is an `integer` key. */
export interface SortPlan {
  readonly schema: StructType;
  readonly spill: Spill;
  /** The most bytes to sort in memory at once. */
  readonly maxSortedBytes: number;
  /** Lets timers and other requests run. Rows that are in memory would otherwise never wait for anything. */
  pause(): Promise<void>;
}

/**
 * Sorts rows with keys from `first` up to `limit`, in bounded memory: it deals them into buckets by key range, and
 * sorts each bucket in memory or, if that is still too large, deals it again.
 */
export async function* sortByKey(
  batches: AsyncIterable<Batch>,
  first: number,
  limit: number,
  plan: SortPlan,
): AsyncGenerator<Batch> {
  const width = Math.ceil((limit - first) / FAN_OUT);
  const buckets = Array.from({ length: FAN_OUT }, () => plan.spill.buffer(plan.schema));
  for await (const batch of batches) {
    await plan.pause();
    await scatter(
      batch,
      keysOf(batch).map((key) => (key - first) / width),
      buckets,
    );
  }
  for (const [index, bucket] of buckets.entries()) {
    if (bucket.numRows === 0) continue;
    const start = first + index * width;
    if (width === 1) yield* bucket.read();
    else if (bucket.byteSize <= plan.maxSortedBytes && bucket.numRows <= MAX_SORTED_ROWS)
      yield* sortInMemory(bucket, plan);
    else yield* sortByKey(drain(bucket), start, start + width, plan);
    bucket.release();
  }
}

async function* drain(bucket: BatchBuffer): AsyncGenerator<Batch> {
  yield* bucket.read();
  bucket.release();
}

async function* sortInMemory(bucket: BatchBuffer, plan: SortPlan): AsyncGenerator<Batch> {
  const batch = concatBatches(bucket.schema, await collect(drain(bucket)));
  const keys = keysOf(batch);
  // Key and row fit one double, which a typed array sorts without calling a comparator.
  const order = new Float64Array(batch.length).map((_, row) => keys[row] * MAX_SORTED_ROWS + row).sort();
  for (let start = 0; start < order.length; start += OUTPUT_ROWS) {
    if (order.length > SMALL_SORT) await plan.pause();
    yield takeBatch(
      batch,
      Int32Array.from(order.subarray(start, start + OUTPUT_ROWS), (packed) => packed % MAX_SORTED_ROWS),
    );
  }
}

function keysOf(batch: Batch): Int32Array {
  return (batch.columns[batch.columns.length - 1] as NumberVector).values as Int32Array;
}
