import { createLimiter } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import { stageFiles } from "../write/stage.js";
import { type ChangeType, type RowLineage, TableWriter, type WrittenFiles } from "../write/table-writer.js";
import type { EditContext } from "./editor.js";
import { makeAll, NewValues, oldValue, type ValueMaker } from "./new-values.js";

/** A table writer that starts at its first use, and that several tasks may call at once. */
export class Destination {
  readonly #start: () => Promise<TableWriter>;
  readonly #inTurn = createLimiter(1);
  #writer: TableWriter | undefined;

  constructor(start: () => Promise<TableWriter>) {
    this.#start = start;
  }

  prepare(batch: Batch): Promise<Batch> {
    return this.#use((writer) => writer.prepare(batch));
  }

  prepareUpdated(batch: Batch, assigned: readonly string[]): Promise<Batch> {
    return this.#use((writer) => writer.prepareUpdated(batch, assigned));
  }

  write(batch: Batch, lineage?: RowLineage): Promise<void> {
    return this.#use((writer) => writer.write(batch, lineage));
  }

  writeChanges(batch: Batch, type: ChangeType): Promise<void> {
    return this.#use((writer) => writer.writeChanges(batch, type));
  }

  async finish(): Promise<WrittenFiles | undefined> {
    return this.#writer?.finish();
  }

  #use<T>(step: (writer: TableWriter) => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      this.#writer ??= await this.#start();
      return step(this.#writer);
    });
  }
}

/** The new files of a delete, an update or a merge. */
export class Output {
  /** Gathers rows from many places into few files. */
  readonly shared: Destination;
  readonly #context: EditContext;
  readonly #written: WrittenFiles[] = [];
  #evolved: ValueMaker[] | undefined;

  constructor(context: EditContext) {
    this.#context = context;
    this.shared = this.separate();
  }

  /** A destination with files of its own. End it with {@link Output.close}. */
  separate(): Destination {
    const { transaction, files, options } = this.#context;
    const settings = { ...options, onProgress: undefined, casts: "sql", keepsRowIds: true } as const;
    return new Destination(
      async () => new TableWriter(transaction.engine, await transaction.writeContext(), files, settings),
    );
  }

  async close(destination: Destination): Promise<void> {
    const written = await destination.finish();
    if (written) this.#written.push(written);
  }

  /** Whole rows as they were read, with the columns and types that the table will have. */
  async inNewSchema(batch: Batch): Promise<Batch> {
    const { schema, engine } = this.#context.transaction;
    if (schema === this.#context.snapshot.schema) return batch;
    const values = new NewValues(engine, true);
    this.#evolved ??= schema.fields.map(({ name, type }) =>
      values.converted(oldValue(batch.schema, name), type, [name]),
    );
    const { length } = batch;
    return { schema, length, columns: await makeAll(this.#evolved, { length, target: batch }) };
  }

  /** Closes the shared files, and stages all. */
  async finish(): Promise<{ numAddedFiles: number; numAddedBytes: number; numAddedChangeFiles: number }> {
    await this.close(this.shared);
    const counts = { numAddedFiles: 0, numAddedBytes: 0, numAddedChangeFiles: 0 };
    for (const written of this.#written) {
      stageFiles(this.#context.transaction, written);
      counts.numAddedFiles += written.adds.length;
      counts.numAddedChangeFiles += written.changes.length;
      for (const { size } of written.adds) counts.numAddedBytes += size;
    }
    return counts;
  }
}
