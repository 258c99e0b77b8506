import type { OperationOptions, StructType } from "@delta-kernel/kernel";
import { type Batch, filterBatch, intersect, sliceBatch } from "@delta-kernel/kernel/vectors";
import type { BatchBuffer, Spill } from "../../spill/spill.js";
import { projectBatch, rowsWhere } from "../scope.js";
import { type JoinCondition, keysOf } from "./condition.js";
import { KeyRanges } from "./key-ranges.js";

/** Large batches are cut, so that the memory budget can divide them. */
const ROWS_PER_BATCH = 2 ** 14;

/** A merge's source, read once and kept. */
export interface StoredSource {
  readonly numRows: number;
  /** The rows that may match a target row. */
  readonly candidates: BatchBuffer;
  /** The rows that match none, if the merge inserts. The join adds to them. */
  readonly unmatched: BatchBuffer | undefined;
  readonly ranges: readonly KeyRanges[];
}

/** What to keep of a source. */
export interface SourceRequest extends OperationOptions {
  readonly schema: StructType;
  readonly condition: JoinCondition;
  readonly inserts: boolean;
}

/** Reads the source to its end, so that every later step sees the same rows. */
export async function storeSource(
  batches: AsyncIterable<Batch>,
  spill: Spill,
  { schema, condition, inserts, signal, onProgress }: SourceRequest,
): Promise<StoredSource> {
  const candidates = spill.buffer(schema);
  const unmatched = inserts ? spill.buffer(schema) : undefined;
  const ranges = condition.keys.map(KeyRanges.of);
  let numRows = 0;
  for await (const whole of batches) {
    for (let start = 0; start < whole.length; start += ROWS_PER_BATCH) {
      signal?.throwIfAborted();
      const source = sliceBatch(projectBatch(whole, schema), start, Math.min(start + ROWS_PER_BATCH, whole.length));
      const rows = { length: source.length, source };
      let mayMatch = condition.sourceFilter ? await rowsWhere(condition.sourceFilter, rows, null) : null;
      const keys = await keysOf(condition, "source", rows, mayMatch);
      for (const [index, { nullSafe }] of condition.keys.entries()) {
        if (!nullSafe) mayMatch = intersect(mayMatch, keys[index].validity);
      }
      for (const [index, key] of keys.entries()) ranges[index]?.add(key, mayMatch);
      await candidates.add(filterBatch(source, mayMatch));
      if (mayMatch)
        await unmatched?.add(
          filterBatch(
            source,
            mayMatch.map((bit) => bit ^ 1),
          ),
        );
      numRows += source.length;
      onProgress?.({ phase: "reading the source", rows: numRows });
    }
  }
  return { numRows, candidates, unmatched, ranges: ranges.filter((key) => key !== undefined) };
}
