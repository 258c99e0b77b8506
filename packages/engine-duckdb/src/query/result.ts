import type { Row } from "@delta-kernel/engine-arrow/rows";
import { DeltaError, type StructType } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { RecordBatch, Table } from "apache-arrow";
import type { QueryMetrics } from "./scope.js";

/** @internal Where a result's rows come from. */
export interface RowFeed {
  next(): Promise<Batch | undefined>;
  close(): Promise<void>;
}

/** The rows of a statement, as Arrow record batches. They can be read once, and DuckDB makes them as they are read. */
export class QueryResult implements AsyncIterable<RecordBatch> {
  /** The columns, as Delta types. */
  readonly schema: StructType;
  readonly metrics: QueryMetrics;
  readonly #feed: RowFeed;
  #isRead = false;

  /** @internal */
  constructor(
    schema: StructType,
    feed: RowFeed,
    metrics: QueryMetrics = { filesRead: 0, filesSkipped: 0, bytesRead: 0 },
  ) {
    this.schema = schema;
    this.metrics = metrics;
    this.#feed = feed;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<RecordBatch> {
    const { toRecordBatch } = await import("@delta-kernel/engine-arrow/arrow");
    for await (const batch of this.batches()) yield toRecordBatch(batch);
  }

  /** The rows in the kernel's own columnar form, which needs no Arrow. */
  async *batches(): AsyncIterable<Batch> {
    if (this.#isRead)
      throw new DeltaError("INVALID_ARGUMENT", "This result has been read or closed.", "Run the query again.");
    this.#isRead = true;
    try {
      for (let batch = await this.#feed.next(); batch !== undefined; batch = await this.#feed.next()) yield batch;
    } finally {
      await this.#feed.close();
    }
  }

  /** All rows as one Arrow table. */
  async toArrow(): Promise<Table> {
    const { toArrowTable } = await import("@delta-kernel/engine-arrow/arrow");
    return toArrowTable(this.schema, await collect(this.batches()));
  }

  /** All rows as plain objects, in the same form as a table's scan gives them. */
  async toArray(): Promise<Row[]> {
    const { toRows } = await import("@delta-kernel/engine-arrow/rows");
    return (await collect(this.batches())).flatMap(toRows);
  }

  /** Gives up the rows that have not been read. */
  close(): Promise<void> {
    this.#isRead = true;
    return this.#feed.close();
  }
}

/** A result that is already in memory. */
export function resultOfBatch(batch: Batch): QueryResult {
  const pending = batch.length > 0 ? [batch] : [];
  return new QueryResult(batch.schema, { next: async () => pending.pop(), close: async () => {} });
}
