import { DELETION_VECTOR_TYPE, structOf } from "../actions/schemas.js";
import { numberReader } from "../log/file-columns.js";
import type { ReplayedBatch } from "../log/replay.js";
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
  let numFiles = 0;
  let sizeInBytes = 0;
  for await (const { batch, selection } of batches) {
    const sizeAt = numberReader(batch, ["add", "size"]);
    for (let row = 0; row < selection.length; row++) {
      numFiles += selection[row];
      if (selection[row] === 1) sizeInBytes += sizeAt(row) ?? 0;
    }
  }
  return { numFiles, sizeInBytes };
}
