import { types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, sliceBatch, type Value, valueReader } from "@delta-kernel/kernel/vectors";
import type { Cluster, ClusterChange, ClusterRequest, ClusterScan, ClusterSource } from "@delta-kernel/table";
import { type Address, parseAddress } from "./connect/address.js";
import { hadoopPath, pathInTable } from "./locations.js";
import type { SparkOptions } from "./options.js";
import { type QueryParameter, withParameters } from "./parameters.js";
import { type Locate, plansOf, query } from "./plans.js";
import type { Runner } from "./runner.js";
import { settingsOf } from "./settings.js";
import { sourceOf } from "./source.js";
import * as statements from "./statements.js";

/** How Spark reads files. */
export interface SparkReadOptions {
  /** Any of the cluster's data sources, such as `csv`, `json` or `delta`. `parquet` by default. */
  readonly format?: string;
  /** The columns in SQL: `id BIGINT, city STRING`. Spark infers them by default. */
  readonly schema?: string;
  /** The data source's own options, such as `{ header: "true" }`. */
  readonly options?: Readonly<Record<string, string>>;
}

/** A Spark cluster with Delta, for the `cluster` option of a table. It holds nothing that needs closing. */
export interface SparkCluster extends Cluster {
  /** The rows of a Spark SQL query, as a source. Each `:name` in it stands for that parameter's value. */
  query(text: string, parameters?: Readonly<Record<string, QueryParameter>>): ClusterSource;
  /** The rows of files, folders or patterns, spelt as the cluster knows them, as a source. */
  read(paths: string | readonly string[], options?: SparkReadOptions): ClusterSource;
}

/**
 * Names a Spark Connect server. The connection is made when it is first needed.
 *
 * @example
 * ```ts
 * const cluster = connectSpark("sc://spark.example.com:15002");
 * const table = await DeltaTable.open("s3://bucket/events", { cluster });
 * await table.merge(cluster.read("s3a://bucket/incoming"), "t.id = s.id").whenNotMatchedInsertAll().execute();
 * ```
 */
export function connectSpark(address: string, options: SparkOptions = {}): SparkCluster {
  return new ConnectCluster(parseAddress(address), options);
}

class ConnectCluster implements SparkCluster {
  readonly #locate: Locate;
  readonly #runner: () => Promise<Runner>;

  constructor(address: Address, options: SparkOptions) {
    let runner: Promise<Runner> | undefined;
    this.#locate = options.mapLocation ?? hadoopPath;
    // gRPC and Arrow are slow to load, and a program that reads only metadata needs neither.
    this.#runner = () => {
      runner ??= import("./runner.js").then(({ Runner }) => new Runner(address, options));
      return runner;
    };
  }

  query(text: string, parameters: Readonly<Record<string, QueryParameter>> = {}): ClusterSource {
    return sourceOf(this, this.#runner, { query: { text: withParameters(text, parameters) } });
  }

  read(
    paths: string | readonly string[],
    { format = "parquet", schema, options }: SparkReadOptions = {},
  ): ClusterSource {
    return sourceOf(this, this.#runner, { read: { files: { format, schema, options, paths: [paths].flat() } } });
  }

  async *scan(request: ClusterScan): AsyncGenerator<Batch> {
    const plan = query(statements.selectRows(this.#table(request), request));
    let left = request.limit ?? Number.POSITIVE_INFINITY;
    for await (const batch of (await this.#runner()).batches(plan, request.schema, request)) {
      yield batch.length > left ? sliceBatch(batch, 0, left) : batch;
      left -= batch.length;
      if (left <= 0) return;
    }
  }

  async count(request: ClusterScan): Promise<number> {
    const [count] = await this.#column(statements.countRows(this.#table(request), request), "long", request);
    return Math.min(Number(count), request.limit ?? Number.POSITIVE_INFINITY);
  }

  async change(request: ClusterChange): Promise<number | undefined> {
    const { url, operation, signal, onProgress } = request;
    const plans = plansOf(url, operation, this.#locate);
    onProgress?.({ phase: "running on Spark" });
    return (await this.#runner()).commit(plans, settingsOf(request), {
      signal,
      commitsOnce: operation.kind !== "vacuum",
    });
  }

  async findUnneeded(request: ClusterRequest & { readonly retainHours?: number }): Promise<string[]> {
    const statement = `${statements.vacuum(this.#table(request), request.retainHours)} DRY RUN`;
    const paths = await this.#column(statement, "string", request);
    return paths.map((path) => pathInTable(this.#locate(request.url), String(path)));
  }

  #table({ url }: ClusterRequest): string {
    return statements.tableAt(this.#locate(url));
  }

  async #column(statement: string, type: "long" | "string", { signal }: ClusterRequest): Promise<Value[]> {
    const schema = types.struct([types.field("value", types[type])]);
    const batches = await collect((await this.#runner()).batches(query(statement), schema, { signal }));
    return batches.flatMap(({ length, columns }) => {
      const read = valueReader(columns[0], types[type]);
      return Array.from({ length }, (_, row) => read(row));
    });
  }
}
