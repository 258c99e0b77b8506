import type { Row } from "@delta-kernel/engine-arrow/rows";
import { collect } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { RecordBatch, Table } from "apache-arrow";
import type { BatchSource, BatchStream } from "../source/batch-source.js";

/**
 * Rows that are read when they are asked for, and again each time. Iterating gives Arrow record batches, with
 * back-pressure. It can also be the data of a write.
 */
export class RowStream implements AsyncIterable<RecordBatch>, BatchSource {
  readonly #open: () => Promise<BatchStream>;

  /** @internal */
  constructor(open: () => Promise<BatchStream>) {
    this.#open = open;
  }

  /** The schema and the kernel's own batches, without loading Arrow. */
  open(): Promise<BatchStream> {
    return this.#open();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<RecordBatch> {
    const { toRecordBatch } = await import("@delta-kernel/engine-arrow/arrow");
    for await (const batch of this.batches()) yield toRecordBatch(batch);
  }

  /** The kernel's own batches. */
  async *batches(): AsyncGenerator<Batch> {
    yield* (await this.open()).batches;
  }

  /** Plain objects, one at a time. */
  async *rows(): AsyncGenerator<Row> {
    const { toRows } = await import("@delta-kernel/engine-arrow/rows");
    for await (const batch of this.batches()) yield* toRows(batch);
  }

  /** All rows as plain objects. */
  async toArray(): Promise<Row[]> {
    const { toRows } = await import("@delta-kernel/engine-arrow/rows");
    return (await collect(this.batches())).flatMap(toRows);
  }

  /** All rows as an Arrow table. */
  async toArrow(): Promise<Table> {
    const [{ toArrowTable }, { schema, batches }] = await Promise.all([
      import("@delta-kernel/engine-arrow/arrow"),
      this.open(),
    ]);
    return toArrowTable(schema, await collect(batches));
  }
}
