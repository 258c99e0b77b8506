import type { AbortOptions, OperationOptions, Snapshot, StructType } from "@delta-kernel/kernel";
import { createLimiter } from "@delta-kernel/kernel/toolkit";
import type { DuckDBConnection } from "@duckdb/node-api";
import { connectInUtc, openDatabase } from "../database.js";
import { FileCache, type FileCacheOptions } from "../file-cache.js";
import { LayoutReader } from "../parquet/layout.js";
import { quoteName } from "../sql-text.js";
import { deltaRelation } from "./delta-relation.js";
import { describeColumns, execute, planStatement, type QueryTemplate } from "./execution.js";
import { OpenQuery } from "./open-query.js";
import { type QueryParameters, syntaxTreeOf } from "./parameters.js";
import { QueryResult } from "./result.js";
import { QueryScope, type Workspace } from "./scope.js";

/** One version of a Delta table: a `DeltaTable`, or the kernel's `Snapshot`. */
export type QueryableTable = Snapshot | { readonly snapshot: Snapshot };

/** Options of {@link DeltaConnection.open}. */
export interface DeltaConnectionOptions {
  /** Your own connection, which stays yours to use and to close. By default a new database in memory, in UTC. */
  readonly connection?: DuckDBConnection;
  readonly cache?: FileCacheOptions;
}

/** Options of {@link DeltaConnection.query}. */
export interface QueryOptions extends OperationOptions {
  readonly parameters?: QueryParameters;
  /** Tables for this query alone, by name. Of a remote one, only the files that the query's filters leave are fetched. */
  readonly tables?: Readonly<Record<string, QueryableTable>>;
}

interface Attached {
  readonly snapshot: Snapshot;
  readonly scope: QueryScope;
}

/**
 * Runs DuckDB's SQL over Delta tables.
 *
 * @example
 * ```ts
 * const duck = await DeltaConnection.open();
 * const result = await duck.query("SELECT count(*) FROM events WHERE day = $1", {
 *   tables: { events: await DeltaTable.open("./events") },
 *   parameters: ["2024-01-31"],
 * });
 * const arrow = await result.toArrow();
 * ```
 */
export class DeltaConnection {
  /** @internal */
  readonly workspace: Workspace;
  readonly #release: () => void;
  readonly #inTurn = createLimiter(1);
  readonly #attached = new Map<string, Attached>();
  #open: OpenQuery | undefined;

  private constructor(connection: DuckDBConnection, options: DeltaConnectionOptions, release: () => void) {
    this.workspace = { connection, cache: new FileCache(options.cache), layouts: new LayoutReader() };
    this.#release = release;
  }

  /** Makes a connection, or wraps yours. */
  static async open(options: DeltaConnectionOptions = {}): Promise<DeltaConnection> {
    if (options.connection !== undefined) return new DeltaConnection(options.connection, options, () => {});
    const database = await openDatabase();
    const connection = await connectInUtc(database);
    return new DeltaConnection(connection, options, () => {
      connection.closeSync();
      database.closeSync();
    });
  }

  /**
   * Makes a table's present version a temporary view, which any statement on the DuckDB connection can read. Attach
   * it again to see a later version. A remote table's files are all fetched now, and stay until it is detached.
   */
  attach(name: string, table: QueryableTable, options: OperationOptions = {}): Promise<void> {
    const snapshot = snapshotOf(table);
    return this.#start(options, async (scope) => {
      const sql = await deltaRelation(snapshot).toSql(scope, undefined);
      await scope.run(`CREATE OR REPLACE TEMPORARY VIEW ${quoteName(name)} AS ${sql}`);
      await this.#attached.get(foldCase(name))?.scope.close();
      this.#attached.set(foldCase(name), { snapshot, scope });
    });
  }

  /** Drops an attached table's view. Any other name is left alone. */
  detach(name: string): Promise<void> {
    return this.#start({}, async (scope) => {
      const attached = this.#attached.get(foldCase(name));
      if (attached === undefined) return;
      await scope.run(`DROP VIEW IF EXISTS temp.${quoteName(name)}`);
      this.#attached.delete(foldCase(name));
      await attached.scope.close();
    });
  }

  /**
   * Runs one statement. A query's filters skip files of the Delta tables that it reads.
   *
   * The connection streams one result at a time: starting another statement first takes the unread rows of the one
   * before into memory. Close a large result that you do not want.
   */
  query(sql: string, options: QueryOptions = {}): Promise<QueryResult> {
    return this.#run(options, async (scope) => {
      const tables = new Map([...this.#attached].map(([name, { snapshot }]) => [name, snapshot]));
      for (const [name, table] of Object.entries(options.tables ?? {})) tables.set(foldCase(name), snapshotOf(table));
      const { parameters } = options;
      const body = sql.replace(/;\s*$/, "");
      const isQuery = tables.size > 0 && (await syntaxTreeOf(scope, `FROM (${body}\n)`)) !== undefined;
      if (!isQuery) return { relations: [], render: () => body, parameters };
      const render = (queries: readonly string[]): string => {
        const definitions = [...tables.keys()].map(
          (name, at) => `${quoteName(name)} AS NOT MATERIALIZED (${queries[at]})`,
        );
        return `WITH ${definitions.join(", ")} FROM (${body}\n)`;
      };
      return { relations: [...tables.values()].map(deltaRelation), render, parameters };
    });
  }

  /** Detaches every table and deletes the cached files. A program need not call it in order to exit. */
  async close(): Promise<void> {
    await this.#open?.close();
    for (const name of [...this.#attached.keys()]) await this.detach(name);
    await this.#inTurn(() => this.workspace.cache.clear());
    this.#release();
  }

  /** @internal Runs a statement whose relations the caller has found. */
  run(template: QueryTemplate, options: OperationOptions): Promise<QueryResult> {
    return this.#run(options, async () => template);
  }

  /** @internal */
  describe(template: QueryTemplate, options: AbortOptions): Promise<StructType> {
    return this.withScope(options, (scope) => describeColumns(scope, template));
  }

  /** @internal Gives `work` the connection to itself. */
  withScope<T>(options: OperationOptions, work: (scope: QueryScope) => Promise<T>): Promise<T> {
    return this.#start(options, (scope) => work(scope).finally(() => scope.close()));
  }

  #run(options: OperationOptions, templateOf: (scope: QueryScope) => Promise<QueryTemplate>): Promise<QueryResult> {
    return this.#start(options, async (scope) => {
      const template = await templateOf(scope);
      const { schema, batches } = await execute(scope, await planStatement(scope, template), template.parameters);
      this.#open = new OpenQuery(scope, batches, this.#inTurn);
      return new QueryResult(schema, this.#open, scope.metrics);
    });
  }

  /** Frees the connection and starts a scope, which is `work`'s to close unless `work` fails. */
  #start<T>(options: OperationOptions, work: (scope: QueryScope) => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      await this.#open?.drain();
      this.#open = undefined;
      const scope = new QueryScope(this.workspace, options);
      try {
        return await work(scope);
      } catch (error) {
        await scope.close();
        throw error;
      }
    });
  }
}

function snapshotOf(table: QueryableTable): Snapshot {
  return "snapshot" in table ? table.snapshot : table;
}

/** DuckDB's names ignore the case of ASCII letters alone. */
function foldCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
