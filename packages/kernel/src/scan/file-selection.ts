import { ADD_TYPE, structOf } from "../actions/schemas.js";
import type { OperationOptions } from "../engine/progress.js";
import { checkPartitionValues } from "../log/check-actions.js";
import { completeForm, type StatisticsForm } from "../log/checkpoint-statistics.js";
import { numberReader } from "../log/file-columns.js";
import { type StructType, types } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { countSelected, selectedRows } from "../vectors/selection.js";
import type { Batch } from "../vectors/vector.js";
import type { FileFilter } from "./skipping/file-filter.js";
import { fullStatisticsSchema, statisticsSchema } from "./skipping/statistics-schema.js";

/** What became of a table's live files in a scan. */
export interface ScanMetrics {
  readonly filesConsidered: number;
  readonly filesSkippedByPartition: number;
  readonly filesSkippedByStatistics: number;
  readonly filesSelected: number;
  readonly bytesSelected: number;
}

/** The metrics of a scan that has not begun. */
export const NO_METRICS: ScanMetrics = {
  filesConsidered: 0,
  filesSkippedByPartition: 0,
  filesSkippedByStatistics: 0,
  filesSelected: 0,
  bytesSelected: 0,
};

/** The rows of a batch of adds whose files might match, and the metrics up to and including this batch. */
export interface SelectedFiles {
  readonly adds: Batch;
  readonly rows: Int32Array;
  readonly metrics: ScanMetrics;
}

/** How much of each add is wanted: all of it, or what it takes to read the file. */
export type Detail = "whole" | "task";

const BEYOND_TASKS: readonly string[] = ["modificationTime", "dataChange", "tags", "clusteringProvider"];

function replayRequest(
  snapshot: Snapshot,
  filter: FileFilter,
  detail: Detail,
): { schema: StructType; prefer: StatisticsForm } {
  const isWhole = detail === "whole";
  const statistics = isWhole ? fullStatisticsSchema(snapshot) : statisticsSchema(snapshot, filter.statisticsColumns);
  const fields = ADD_TYPE.fields.filter(({ name }) => isWhole || !BEYOND_TASKS.includes(name));
  return {
    schema: structOf({ add: types.struct([...fields, types.field("stats_parsed", statistics)]) }),
    prefer: isWhole ? completeForm(snapshot.properties) : "stats_parsed",
  };
}

/** Replays the log and filters its live files, with no object for a file that is left out. */
export async function* selectFiles(
  snapshot: Snapshot,
  filter: FileFilter,
  detail: Detail,
  { signal }: OperationOptions,
): AsyncGenerator<SelectedFiles> {
  const { schema, prefer } = replayRequest(snapshot, filter, detail);
  const metrics = { ...NO_METRICS };
  for await (const replayed of snapshot.replay(schema, { prefer, signal })) {
    const { batch, selection } = replayed;
    signal?.throwIfAborted();
    const live = countSelected(selection);
    if (live === 0) continue;
    if (snapshot.partitionColumns.length > 0) checkPartitionValues(replayed, selection);
    const { afterPartitions, afterStatistics } = await filter.apply(batch, selection);
    const inPartitions = countSelected(afterPartitions);
    const rows = selectedRows(afterStatistics);
    const sizeAt = numberReader(batch, ["add", "size"]);
    metrics.filesConsidered += live;
    metrics.filesSkippedByPartition += live - inPartitions;
    metrics.filesSkippedByStatistics += inPartitions - rows.length;
    metrics.filesSelected += rows.length;
    for (const row of rows) metrics.bytesSelected += sizeAt(row) ?? 0;
    yield { adds: batch, rows, metrics: { ...metrics } };
  }
}
