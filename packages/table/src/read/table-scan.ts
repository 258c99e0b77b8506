import type { AddFile, Scan, ScanMetrics, ScanTask, StructType } from "@delta-kernel/kernel";
import type { RowReader } from "../cluster/scan.js";
import { RowStream } from "./row-stream.js";

/** A query of one version of a table. Its rows come in no fixed order. */
export class TableScan extends RowStream {
  readonly #scan: Scan;
  readonly #reader: RowReader;

  /** @internal */
  constructor(scan: Scan, reader: RowReader) {
    super(async () => ({ schema: scan.schema, batches: reader }));
    this.#reader = reader;
    this.#scan = scan;
  }

  /** The columns of the result. */
  get schema(): StructType {
    return this.#scan.schema;
  }

  /** How many files were skipped and selected, as far as the latest pass has come. */
  get metrics(): ScanMetrics {
    return this.#scan.metrics;
  }

  /** How many rows match. Where the log tells, no data file is read. */
  count(): Promise<number> {
    return this.#reader.count();
  }

  /** The live files that might hold matching rows. */
  files(): AsyncIterable<AddFile> {
    return this.#scan.files();
  }

  /** A plain-JSON task for each of those files, which `DeltaTable.readTask` runs in any process. */
  tasks(): AsyncIterable<ScanTask> {
    return this.#scan.tasks();
  }
}
