import { DELETION_VECTOR_TYPE, structOf } from "../actions/schemas.js";
import type { ReplayedBatch } from "../log/replay.js";
import { FileTotals } from "../log/totals.js";
import { types } from "../schema/types.js";

/** How much a version of a table holds. */
export interface TableSummary {
  readonly numFiles: number;
  /** Of the data files, without deletion vectors and the log. */
  readonly sizeInBytes: number;
}

/** The least that a replay for {@link summarize} must read. */
export const SUMMARY_ACTIONS = structOf({
  add: structOf({ path: types.string, size: types.long, deletionVector: DELETION_VECTOR_TYPE }),
});

/** Counts the selected adds. */
export async function summarize(batches: AsyncIterable<ReplayedBatch>): Promise<TableSummary> {
  const totals = new FileTotals();
  for await (const batch of batches) totals.add(batch);
  return { numFiles: totals.files, sizeInBytes: totals.bytes };
}
