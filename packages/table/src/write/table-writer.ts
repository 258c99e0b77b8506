import {
  type AddChangeFile,
  type AddFile,
  type Engine,
  type FileTags,
  type OperationOptions,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { type WriteContext, WritePlan } from "@delta-kernel/kernel/transaction";
import { type Batch, constantVector, nullVector, type Vector } from "@delta-kernel/kernel/vectors";
import { type FileSink, PartitionedFiles } from "./files/partitioned-files.js";
import { type FileSettings, RollingFile } from "./files/rolling-file.js";
import { type CastRule, checkFileOptions, type FileOptions } from "./options.js";
import { RowPreparer } from "./row-preparer.js";
import { IdentityAllocator, type IdentityMarks } from "./rules/identity.js";
import type { NewFiles } from "./transact.js";

export interface TableWriterOptions extends OperationOptions, FileOptions {
  /** False for files that only rearrange the table's rows. */
  readonly dataChange?: boolean;
  readonly casts?: CastRule;
  /** Gives files the columns for a {@link RowLineage}, if the table tracks rows. */
  readonly keepsRowIds?: boolean;
  /** To be shared by all writers of one operation that insert rows. */
  readonly identity?: IdentityAllocator;
  readonly tags?: FileTags;
  readonly clusteringProvider?: string;
}

/** The ids and commit versions that rewritten rows keep, as `long` vectors. A null takes a fresh one. */
export interface RowLineage {
  readonly rowIds: Vector;
  readonly commitVersions?: Vector;
}

export type ChangeType = "insert" | "delete" | "update_preimage" | "update_postimage";

/** What a writer made. It is plain JSON, and the counts leave change files out. */
export interface WrittenFiles {
  readonly adds: readonly AddFile[];
  readonly changes: readonly AddChangeFile[];
  readonly numRows: number;
  readonly numBytes: number;
  readonly identityMarks: IdentityMarks;
}

const DEFAULT_TARGET_FILE_SIZE = 128 * 2 ** 20;

/** Files of one kind, and the schema of the batches that they take. */
interface Output {
  readonly sink: FileSink;
  readonly schema: StructType;
}

/** The one way from rows to data files and change files. Await each call before the next. */
export class TableWriter {
  readonly #engine: Engine;
  readonly #plan: WritePlan;
  readonly #files: NewFiles;
  readonly #options: TableWriterOptions;
  readonly #identity: IdentityAllocator;
  readonly #lineageFields: readonly StructField[];
  readonly #adds: AddFile[] = [];
  readonly #changes: AddChangeFile[] = [];
  #preparer: RowPreparer | undefined;
  #dataOutput: Output | undefined;
  #changeOutput: Output | undefined;
  #numRows = 0;
  #numBytes = 0;

  constructor(engine: Engine, context: WriteContext, files: NewFiles, options: TableWriterOptions = {}) {
    checkFileOptions(options);
    this.#engine = engine;
    this.#plan = new WritePlan(context, engine.environment);
    this.#files = files;
    this.#options = options;
    this.#identity = options.identity ?? new IdentityAllocator(context);
    const names = options.keepsRowIds ? this.#plan.rowTrackingColumns : undefined;
    this.#lineageFields = (names ? [names.rowId, names.rowCommitVersion] : []).map((name) =>
      types.field(name, types.long),
    );
  }

  /** The table's columns. */
  get schema(): StructType {
    return this.#plan.schema;
  }

  /** Refuses data with these columns, if the table cannot take it, before there are any rows. */
  checkSchema(schema: StructType): void {
    this.#rules().checkSchema(schema);
  }

  /** New rows with any columns, matched by name, as rows of the table that keep all of its rules. */
  async prepare(batch: Batch): Promise<Batch> {
    return this.#rules().inserted(batch);
  }

  /** The same for changed rows, which have every column. Generated ones that were not `assigned` are computed again. */
  async prepareUpdated(batch: Batch, assigned: readonly string[]): Promise<Batch> {
    return this.#rules().updated(batch, assigned);
  }

  /** Writes rows that have exactly the table's columns: prepared, or copied from the table. They are not checked. */
  async write(batch: Batch, lineage?: RowLineage): Promise<void> {
    if (batch.length === 0) return;
    const kept = [lineage?.rowIds, lineage?.commitVersions];
    const extra = this.#lineageFields.map((field, index) => kept[index] ?? nullVector(field.type, batch.length));
    this.#dataOutput ??= this.#openOutput("add", this.#lineageFields);
    await this.#send(this.#dataOutput, batch, extra);
    this.#numRows += batch.length;
    this.#reportProgress();
  }

  /** Writes such rows to the change feed. */
  async writeChanges(batch: Batch, type: ChangeType): Promise<void> {
    if (batch.length === 0) return;
    this.#changeOutput ??= this.#openOutput("cdc", [types.field("_change_type", types.string)]);
    await this.#send(this.#changeOutput, batch, [constantVector(types.string, type, batch.length)]);
  }

  /** Finishes the open data files, so that later rows start new ones. */
  async flush(): Promise<void> {
    await this.#dataOutput?.sink.close();
  }

  async finish(): Promise<WrittenFiles> {
    await this.flush();
    await this.#changeOutput?.sink.close();
    this.#options.signal?.throwIfAborted();
    return {
      adds: this.#adds,
      changes: this.#changes,
      numRows: this.#numRows,
      numBytes: this.#numBytes,
      identityMarks: this.#identity.marks,
    };
  }

  // Copying rows needs no rule, and so works on a table whose rules use functions that we lack.
  #rules(): RowPreparer {
    this.#preparer ??= new RowPreparer(this.#engine, this.#plan, this.#identity, this.#options.casts ?? "safe");
    return this.#preparer;
  }

  #send({ sink, schema }: Output, batch: Batch, extra: readonly Vector[]): Promise<void> {
    this.#options.signal?.throwIfAborted();
    const pick = (indexes: readonly number[]): Vector[] => indexes.map((index) => batch.columns[index]);
    const columns = [...pick(this.#plan.dataColumns), ...extra, ...pick(this.#plan.partitionColumns)];
    return sink.write({ schema, length: batch.length, columns });
  }

  #openOutput(kind: "add" | "cdc", extraFields: readonly StructField[]): Output {
    const plan = this.#plan;
    const settings = this.#settingsFor(kind, types.struct([...plan.fileSchema.fields, ...extraFields]));
    const keys = plan.partitionColumns.map((index) => plan.schema.fields[index]);
    if (keys.length === 0) return { sink: new RollingFile(settings, {}), schema: settings.request.schema };
    return {
      sink: new PartitionedFiles(plan, settings, this.#options),
      schema: types.struct([...settings.request.schema.fields, ...keys]),
    };
  }

  #settingsFor(kind: "add" | "cdc", schema: StructType): FileSettings {
    const plan = this.#plan;
    const { signal, dataChange, tags, clusteringProvider, targetFileSize, maxRowsPerFile } = this.#options;
    const compression = this.#options.compression ?? plan.properties.compression ?? "snappy";
    const labels = { ...(tags && { tags }), ...(clusteringProvider !== undefined && { clusteringProvider }) };
    return {
      engine: this.#engine,
      files: this.#files,
      request: { schema, compression, signal, statisticsColumns: kind === "add" ? plan.statisticsColumns : [] },
      targetFileSize: targetFileSize ?? plan.properties.targetFileSize ?? DEFAULT_TARGET_FILE_SIZE,
      maxRowsPerFile: maxRowsPerFile ?? Number.POSITIVE_INFINITY,
      newFile: (partitionValues) => plan.newFile(partitionValues, { kind, compression }),
      onWritten: (file, written) => {
        if (kind === "cdc") {
          this.#changes.push(plan.changeAction(file, written));
          return;
        }
        this.#adds.push({ ...plan.addAction(file, written, { dataChange }), ...labels });
        this.#numBytes += written.size;
        this.#reportProgress();
      },
    };
  }

  #reportProgress(): void {
    this.#options.onProgress?.({
      phase: "writing",
      rows: this.#numRows,
      files: this.#adds.length,
      bytes: this.#numBytes,
    });
  }
}
