import { structOf } from "../actions/schemas.js";
import type { Engine } from "../engine/engine.js";
import { numberReader } from "../log/file-columns.js";
import { types } from "../schema/types.js";
import type { SelectedFiles } from "./file-selection.js";
import { readStatistics } from "./skipping/read-statistics.js";

const ROW_COUNT = structOf({ numRecords: types.long });

/** The live rows of the selected files by the log alone, and the files for which the log does not say. */
export async function countFromLog(
  engine: Engine,
  { adds, rows }: SelectedFiles,
): Promise<{ readonly count: number; readonly uncounted: Int32Array }> {
  const recordsAt = numberReader(await readStatistics(engine, adds, rows, ROW_COUNT), ["numRecords"]);
  const deletedAt = numberReader(adds, ["add", "deletionVector", "cardinality"]);
  const uncounted: number[] = [];
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const live = (recordsAt(at) ?? -1) - (deletedAt(rows[at]) ?? 0);
    if (live >= 0) count += live;
    else uncounted.push(rows[at]);
  }
  return { count, uncounted: Int32Array.from(uncounted) };
}
