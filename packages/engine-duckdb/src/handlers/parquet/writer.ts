import { createReadStream } from "node:fs";
import type {
  FileSystem,
  ParquetWriteRequest,
  ParquetWriter,
  StructType,
  WrittenParquetFile,
} from "@delta-kernel/kernel";
import { type Batch, batchByteSize, StatisticsCollector, type StructVector } from "@delta-kernel/kernel/vectors";
import type { DuckDBAppender, DuckDBConnection } from "@duckdb/node-api";
import { guarded } from "../../failure.js";
import { FileCache } from "../../file-cache.js";
import { quoteName, quoteText } from "../../sql-text.js";
import { appendChecked, createInputTable } from "../input-table.js";
import { connect } from "../shared-database.js";
import { columnTypes, fieldIdEntries, storedType, storedVector } from "./stored-form.js";

/** A guess: the real size is known only once DuckDB has written the file. */
const COMPRESSION_RATIO = 0.5;
const UPLOAD_PART_BYTES = 2 ** 20;

/** Gathers rows in a temporary table, has DuckDB write them to a local file, and streams that into the store. */
export class DuckDbParquetWriter implements ParquetWriter {
  estimatedSize = 0;
  readonly #stored: StructType;
  readonly #statistics: StatisticsCollector;
  #numRecords = 0;
  #connection: DuckDBConnection | undefined;
  #appender: DuckDBAppender | undefined;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly url: string,
    private readonly request: ParquetWriteRequest,
  ) {
    this.#stored = storedType(request.schema);
    this.#statistics = new StatisticsCollector(request.schema, request.statisticsColumns ?? []);
  }

  async write(batch: Batch): Promise<void> {
    const { length, columns } = batch;
    const { children } = storedVector(
      { layout: "struct", length, validity: null, children: columns },
      this.request.schema,
    ) as StructVector;
    await this.#onTable(async (appender) => {
      appendChecked(appender, { schema: this.#stored, length, columns: children });
      appender.flushSync();
    });
    this.#statistics.add(batch);
    this.#numRecords += length;
    this.estimatedSize += Math.ceil(batchByteSize(batch) * COMPRESSION_RATIO);
  }

  async close(): Promise<WrittenParquetFile> {
    const scratch = new FileCache();
    try {
      const path = scratch.newPath();
      await this.#onTable((_, connection) => connection.run(this.#copyStatement(path)));
      const written = await this.fileSystem.write(this.url, contentOf(path), { signal: this.request.signal });
      return { ...written, numRecords: this.#numRecords, statistics: this.#statistics.finish() };
    } finally {
      await this.abort();
      await scratch.clear();
    }
  }

  async abort(): Promise<void> {
    try {
      this.#appender?.closeSync();
    } catch {
      // It holds only rows that are being given up.
    }
    this.#connection?.closeSync();
    this.#appender = this.#connection = undefined;
  }

  async #onTable(work: (appender: DuckDBAppender, connection: DuckDBConnection) => Promise<unknown>): Promise<void> {
    this.#connection ??= await connect();
    const connection = this.#connection;
    await guarded(connection, this.request, async () => {
      this.#appender ??= await createInputTable(connection, columnTypes(this.#stored));
      await work(this.#appender, connection);
    });
  }

  #copyStatement(path: string): string {
    const { compression = "snappy" } = this.request;
    const columns = this.#stored.fields.map(({ name }, index) => `c${index} AS ${quoteName(name)}`);
    const ids = fieldIdEntries(this.#stored.fields);
    const options = [
      "FORMAT parquet",
      `COMPRESSION ${quoteText(compression === "none" ? "uncompressed" : compression)}`,
      ...(ids.length > 0 ? [`FIELD_IDS {${ids.join(", ")}}`] : []),
    ];
    return `COPY (SELECT ${columns.join(", ")} FROM input) TO ${quoteText(path)} (${options.join(", ")})`;
  }
}

/** Opens the file only once the store reads from it. */
async function* contentOf(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: UPLOAD_PART_BYTES });
}
