import { overlap } from "../async/overlap.js";
import type { RowSet } from "../deletion-vectors/row-set.js";
import { readDeletionVector } from "../deletion-vectors/storage.js";
import type { Engine } from "../engine/engine.js";
import type { Evaluator } from "../engine/expression-handler.js";
import type { AbortOptions } from "../engine/file-system.js";
import type { ParquetReadRequest } from "../engine/parquet-handler.js";
import type { OperationOptions } from "../engine/progress.js";
import { isDeltaError } from "../errors/delta-error.js";
import { partitionTextOf, partitionValueOf } from "../partitions/columns.js";
import { types } from "../schema/types.js";
import { constantVector } from "../vectors/create.js";
import { intersect, selectionOf } from "../vectors/selection.js";
import { sliceBatch } from "../vectors/slice.js";
import { filterBatch } from "../vectors/take.js";
import type { Batch, BigIntVector, Selection, StructVector, Value, Vector } from "../vectors/vector.js";
import { charPadding, type VectorChange } from "./char-padding.js";
import { missingDataFile, wrongRowCount } from "./errors.js";
import { fileRequest } from "./file-request.js";
import { metadataVectors } from "./metadata-columns.js";
import { narrowing } from "./narrow.js";
import { type BoundPlan, type FileTask, METADATA_KINDS } from "./plan.js";

/** Reads the rows of one plan from data files. */
export class FileReader {
  private readonly filter: Evaluator | undefined;
  private readonly narrow: VectorChange;
  private readonly paddings: readonly (VectorChange | undefined)[];
  private readonly plainRequest: ParquetReadRequest;
  private readonly indexedRequest: ParquetReadRequest;

  constructor(
    private readonly engine: Engine,
    readonly plan: BoundPlan,
  ) {
    const { schema, readSchema, predicate, metadataColumns } = plan;
    const extras = METADATA_KINDS.filter((kind) => metadataColumns[kind] !== undefined).length;
    this.filter = predicate && engine.expressions.compile(predicate, readSchema);
    this.narrow = narrowing(readSchema, types.struct(schema.fields.slice(0, schema.fields.length - extras)));
    this.paddings = readSchema.fields.map(charPadding);
    this.indexedRequest = fileRequest(plan, true);
    const needsIndex = metadataColumns.rowIndex !== undefined || metadataColumns.rowId !== undefined;
    this.plainRequest = needsIndex ? this.indexedRequest : fileRequest(plan, false);
  }

  /** The file's rows that are not deleted and meet the filter. With `only`, those rows in place of the live ones. */
  async *read(task: FileTask, { signal }: AbortOptions, only?: RowSet): AsyncGenerator<Batch> {
    const constants = this.constantsOf(task);
    const { deletionVector } = task;
    const loading =
      only ?? (deletionVector && readDeletionVector(this.engine, task.tableUrl, deletionVector, { signal }));
    const request = loading ? this.indexedRequest : this.plainRequest;
    // The vector and the file are fetched at the same time; a failure of the vector is reported below.
    const settled = Promise.allSettled([loading]);
    try {
      for await (const stored of this.readStored(task, { ...request, signal })) {
        const positions = stored.columns.at(-1) as BigIntVector;
        const live = (await loading)?.select(positions.values, only !== undefined) ?? null;
        const batch = await this.resultOf(task, stored, constants, live);
        if (batch.length > 0) yield batch;
      }
    } finally {
      await settled;
    }
  }

  private async *readStored(task: FileTask, request: ParquetReadRequest): AsyncGenerator<Batch> {
    const { url, size, numRecords } = task;
    let rows = 0;
    try {
      for await (const batch of this.engine.parquet.read({ url, size }, request)) {
        request.signal?.throwIfAborted();
        rows += batch.length;
        yield batch;
      }
    } catch (error) {
      throw isDeltaError(error, "FILE_NOT_FOUND") ? missingDataFile(url, error) : error;
    }
    if (
      this.plan.skipping &&
      numRecords !== undefined &&
      (request.predicate ? rows > numRecords : rows !== numRecords)
    ) {
      throw wrongRowCount(url, rows, numRecords);
    }
  }

  /** The value of each column of the read schema that is the same for the whole file. */
  private constantsOf({ partitionValues, url }: FileTask): (Value | undefined)[] {
    const { readSchema, partitionColumns } = this.plan;
    return readSchema.fields.map((field) =>
      partitionColumns.includes(field.name)
        ? partitionValueOf(partitionTextOf(partitionValues, field.name), field, () => url)
        : undefined,
    );
  }

  private async resultOf(
    task: FileTask,
    { length, columns: stored }: Batch,
    constants: readonly (Value | undefined)[],
    live: Selection | null,
  ): Promise<Batch> {
    const { schema, readSchema } = this.plan;
    let next = 0;
    const columns = constants.map((constant, index): Vector => {
      const vector =
        constant === undefined ? stored[next++] : constantVector(readSchema.fields[index].type, constant, length);
      return this.paddings[index]?.(vector) ?? vector;
    });
    const matches = await this.filter?.evaluate({ schema: readSchema, length, columns }, live);
    const { children } = this.narrow({ layout: "struct", length, validity: null, children: columns }) as StructVector;
    const result = {
      schema,
      length,
      columns: [...children, ...metadataVectors(this.plan, task, stored.slice(next), length)],
    };
    return filterBatch(result, intersect(live, matches ? selectionOf(matches) : null));
  }
}

/** One file to read, and how. */
export interface FileRead {
  readonly reader: FileReader;
  readonly task: FileTask;
  /** Which rows to read, in place of those that the task's deletion vector leaves. */
  readonly only?: () => Promise<RowSet>;
}

const MAX_OPEN_FILES = 32;
const MAX_OPEN_BYTES = 96 * 2 ** 20;
/** A large file is read a part at a time, so it weighs no more than this. Three of them keep every core busy. */
const MAX_FILE_WEIGHT = MAX_OPEN_BYTES / 3;

/** A guess at the memory that reading ahead takes. A small file can hold very many rows. */
function weightOf({ reader, task }: FileRead): number {
  return Math.min(
    MAX_FILE_WEIGHT,
    Math.max(task.size, (task.numRecords ?? 0) * reader.plan.readSchema.fields.length * 8),
  );
}

/** The rows of some files, in order. Later files are fetched while earlier ones are consumed, within a bound. */
export async function* readFiles(
  reads: Iterable<FileRead> | AsyncIterable<FileRead>,
  { limit = Number.POSITIVE_INFINITY, signal, onProgress }: OperationOptions & { readonly limit?: number },
): AsyncGenerator<Batch> {
  if (limit === 0) return;
  const progress = { phase: "reading", rows: 0, files: 0, bytes: 0 };
  async function* open({ reader, task, only }: FileRead): AsyncGenerator<Batch | FileTask> {
    yield* reader.read(task, { signal }, await only?.());
    yield task;
  }
  const limits = {
    maxOpen: MAX_OPEN_FILES,
    maxWeight: MAX_OPEN_BYTES,
    weigh: weightOf,
    slowStart: Number.isFinite(limit),
  };
  for await (const item of overlap(reads, open, limits)) {
    signal?.throwIfAborted();
    if ("columns" in item) {
      const wanted = Math.min(item.length, limit - progress.rows);
      progress.rows += wanted;
      yield wanted < item.length ? sliceBatch(item, 0, wanted) : item;
    } else {
      progress.files++;
      progress.bytes += item.size;
    }
    onProgress?.({ ...progress });
    if (progress.rows >= limit) return;
  }
}
