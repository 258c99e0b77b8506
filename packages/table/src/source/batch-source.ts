import type { AbortOptions, StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";

/** What a {@link BatchSource} is told about the write that it feeds. */
export interface BatchSourceOptions extends AbortOptions {
  /** The table's schema, if there is one to follow. Untyped data should be read as these types. */
  readonly tableSchema?: StructType;
  /** Allows each batch its own columns, so that a column that is left out can get its default. */
  readonly varying?: boolean;
}

/** Batches and their schema. Columns are matched to a table's by name, ignoring case. */
export interface BatchStream {
  /** Every batch's schema, unless the source was opened as `varying`. A column of only nulls may be `void`. */
  readonly schema: StructType;
  readonly batches: AsyncIterable<Batch>;
}

/** Data that is read only once the table's schema is known, as the files of `@delta-kernel/ingest` are. */
export interface BatchSource {
  /** Called once for each write. */
  open(options: BatchSourceOptions): Promise<BatchStream>;
}
