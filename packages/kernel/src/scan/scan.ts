import type { AddFile } from "../actions/actions.js";
import type { OperationOptions } from "../engine/progress.js";
import type { Expression } from "../expressions/expression.js";
import { bindPredicate, toExpression } from "../expressions/index.js";
import { isSwitchedOn } from "../features/switches.js";
import type { StructType } from "../schema/types.js";
import { checkCount } from "../snapshot/options.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Batch } from "../vectors/vector.js";
import { countFromLog } from "./count.js";
import { rowTrackingNotEnabled } from "./errors.js";
import { addFilesAt } from "./file-actions.js";
import { type FileRead, FileReader, readFiles } from "./file-reader.js";
import { type Detail, NO_METRICS, type ScanMetrics, type SelectedFiles, selectFiles } from "./file-selection.js";
import { type ColumnSelector, type FileTask, planScan, portablePlan, taskMaker } from "./plan.js";
import { FileFilter } from "./skipping/file-filter.js";
import type { MetadataColumns, ScanPlan, ScanTask } from "./task.js";

/** What to read of a snapshot. */
export interface ScanOptions extends OperationOptions {
  /** The columns and nested fields of the result, in order. All by default. */
  readonly columns?: readonly ColumnSelector[];
  /** Spark SQL text, or a tree. Only the rows for which it is true are read. */
  readonly where?: string | Expression;
  /** The most rows to read or count. It does not limit files and tasks. */
  readonly limit?: number;
  readonly metadataColumns?: MetadataColumns;
  /** With `false`, no file or part of one is passed over: the same rows, whatever the statistics claim. */
  readonly skipping?: boolean;
}

/** How many files become objects at a time. */
const FILES_PER_CHUNK = 4096;

/** A query of one snapshot. Iterating it gives its rows, in no fixed order, as batches that are never empty. */
export class Scan implements AsyncIterable<Batch> {
  /** The schema of the batches. */
  readonly schema: StructType;
  private readonly reader: FileReader;
  private readonly filter: FileFilter;
  private readonly fileTaskFor: (file: AddFile) => FileTask;
  private plan: ScanPlan | undefined;
  private latestMetrics = NO_METRICS;

  /** @internal */
  constructor(
    readonly snapshot: Snapshot,
    private readonly options: ScanOptions,
  ) {
    const { engine, schema, url } = snapshot;
    const { columns, where, limit, metadataColumns, skipping = true } = options;
    checkCount("limit", limit);
    const predicate =
      where === undefined ? undefined : bindPredicate(toExpression(where), schema, { now: engine.environment.now() });
    const materializedColumns = materializedColumnsFor(snapshot, metadataColumns ?? {});
    this.reader = new FileReader(
      engine,
      planScan(snapshot, { columns, predicate, skipping, metadataColumns, materializedColumns }),
    );
    this.filter = new FileFilter(engine, snapshot, skipping ? predicate : undefined);
    this.fileTaskFor = taskMaker(url, snapshot);
    this.schema = this.reader.plan.schema;
  }

  /** What became of the table's files, as far as the latest pass over them has come. */
  get metrics(): ScanMetrics {
    return this.latestMetrics;
  }

  [Symbol.asyncIterator](): AsyncIterator<Batch> {
    return readFiles(this.reads(this.reader, flatten(this.fileChunks("task"))), this.options);
  }

  /** The live files that might hold matching rows. */
  files(): AsyncIterable<AddFile> {
    return flatten(this.fileChunks("whole"));
  }

  /** {@link Scan.files} in chunks, which is quicker for very many. */
  fileBatches(): AsyncIterable<AddFile[]> {
    return this.fileChunks("whole");
  }

  /** A task for each of {@link Scan.files}, to run anywhere with `runScanTask`. */
  async *tasks(): AsyncIterable<ScanTask> {
    for await (const files of this.fileChunks("task")) for (const file of files) yield this.taskFor(file);
  }

  /** The task that reads this scan's columns and matching rows from a file of the table. */
  taskFor(file: AddFile): ScanTask {
    this.plan ??= portablePlan(this.reader.plan);
    return { ...this.fileTaskFor(file), plan: this.plan };
  }

  /** This scan's columns and matching rows, from chosen files of the table, in their order. */
  read(files: Iterable<AddFile> | AsyncIterable<AddFile>): AsyncIterable<Batch> {
    return readFiles(this.reads(this.reader, files), this.options);
  }

  /** How many rows match. Where partition values and statistics tell, no data file is read. */
  async count(): Promise<number> {
    const { engine } = this.snapshot;
    const { limit = Number.POSITIVE_INFINITY } = this.options;
    const { predicate, skipping } = this.reader.plan;
    const reader = new FileReader(engine, planScan(this.snapshot, { columns: [], predicate, skipping }));
    let count = 0;
    const filesToRead = async function* (scan: Scan): AsyncGenerator<AddFile> {
      for await (const selected of scan.select("task")) {
        const counted = skipping && scan.filter.isExact ? await countFromLog(engine, selected) : undefined;
        count += counted?.count ?? 0;
        if (count >= limit) return;
        yield* flatten(scan.chunksOf(selected.adds, counted?.uncounted ?? selected.rows));
      }
    };
    for await (const batch of readFiles(this.reads(reader, filesToRead(this)), this.options)) count += batch.length;
    return Math.min(count, limit);
  }

  private async *select(detail: Detail): AsyncGenerator<SelectedFiles> {
    this.latestMetrics = NO_METRICS;
    for await (const selected of selectFiles(this.snapshot, this.filter, detail, this.options)) {
      this.latestMetrics = selected.metrics;
      if (detail === "whole") this.options.onProgress?.({ phase: "listing", files: selected.metrics.filesConsidered });
      if (selected.rows.length > 0) yield selected;
    }
  }

  private async *fileChunks(detail: Detail): AsyncGenerator<AddFile[]> {
    for await (const { adds, rows } of this.select(detail)) yield* this.chunksOf(adds, rows);
  }

  private async *chunksOf(adds: Batch, rows: Int32Array): AsyncGenerator<AddFile[]> {
    for (let start = 0; start < rows.length; start += FILES_PER_CHUNK) {
      yield await addFilesAt(this.snapshot.engine, adds, rows.subarray(start, start + FILES_PER_CHUNK));
    }
  }

  private async *reads(
    reader: FileReader,
    files: Iterable<AddFile> | AsyncIterable<AddFile>,
  ): AsyncGenerator<FileRead> {
    for await (const file of files) yield { reader, task: this.fileTaskFor(file) };
  }
}

async function* flatten<Item>(chunks: AsyncIterable<readonly Item[]>): AsyncGenerator<Item> {
  for await (const chunk of chunks) for (const item of chunk) yield item;
}

function materializedColumnsFor(snapshot: Snapshot, wanted: MetadataColumns): ScanPlan["materializedColumns"] {
  if (wanted.rowId === undefined && wanted.rowCommitVersion === undefined) return {};
  const { properties, url } = snapshot;
  if (!isSwitchedOn(snapshot, "rowTracking")) throw rowTrackingNotEnabled(url);
  const rowId = properties["delta.rowTracking.materializedRowIdColumnName"];
  const rowCommitVersion = properties["delta.rowTracking.materializedRowCommitVersionColumnName"];
  return {
    ...(wanted.rowId !== undefined && rowId !== undefined && { rowId }),
    ...(wanted.rowCommitVersion !== undefined && rowCommitVersion !== undefined && { rowCommitVersion }),
  };
}
