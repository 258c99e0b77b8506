import type { AbortOptions, OperationOptions, StructType } from "@delta-kernel/kernel";
import { createLimiter } from "@delta-kernel/kernel/toolkit";
import type { DuckDBConnection } from "@duckdb/node-api";
import { connectInUtc, openDatabase } from "../database.js";
import { FileCache, type FileCacheOptions } from "../file-cache.js";
import { LayoutReader } from "../parquet/layout.js";
import { DeletedRows } from "./deleted-rows.js";
import { describeColumns, execute, planStatement, type QueryTemplate } from "./execution.js";
import { OpenQuery } from "./open-query.js";
import { QueryResult } from "./result.js";
import { QueryScope, type Workspace } from "./scope.js";

/** Which DuckDB to use, and where remote files go. */
export interface DeltaConnectionOptions {
  /** Your own connection, which stays yours to use and to close. By default a new database in memory, in UTC. */
  readonly connection?: DuckDBConnection;
  readonly cache?: FileCacheOptions;
}

/** Lets statements take turns on one DuckDB connection, which can stream only one result at a time. */
export class QueryRunner {
  readonly workspace: Workspace;
  private readonly inTurn = createLimiter(1);
  private open: OpenQuery | undefined;

  private constructor(
    connection: DuckDBConnection,
    cache: FileCacheOptions | undefined,
    private readonly release: () => void,
  ) {
    this.workspace = {
      connection,
      cache: new FileCache(cache),
      layouts: new LayoutReader(),
      deletedRows: new DeletedRows(connection),
    };
  }

  static async open(options: DeltaConnectionOptions): Promise<QueryRunner> {
    if (options.connection !== undefined) return new QueryRunner(options.connection, options.cache, () => {});
    const database = await openDatabase();
    const connection = await connectInUtc(database);
    await connection.run("SET parquet_metadata_cache = true");
    return new QueryRunner(connection, options.cache, () => {
      connection.closeSync();
      database.closeSync();
    });
  }

  /** Starts a statement. Making its template may need the connection too. */
  run(
    given: QueryTemplate | ((scope: QueryScope) => Promise<QueryTemplate>),
    options: OperationOptions,
  ): Promise<QueryResult> {
    return this.startScope(options, async (scope) => {
      const template = typeof given === "function" ? await given(scope) : given;
      const { schema, batches } = await execute(scope, await planStatement(scope, template), template.parameters);
      this.open = new OpenQuery(scope, batches, this.inTurn);
      return new QueryResult(schema, this.open, scope.metrics);
    });
  }

  /** A query's columns. No file is read. */
  describe(template: QueryTemplate, options: AbortOptions): Promise<StructType> {
    return this.withScope(options, (scope) => describeColumns(scope, template));
  }

  /** Gives `work` the connection to itself. */
  withScope<T>(options: OperationOptions, work: (scope: QueryScope) => Promise<T>): Promise<T> {
    return this.startScope(options, (scope) => work(scope).finally(() => scope.close()));
  }

  /** As {@link withScope}, but if `work` succeeds the scope is its to close. */
  startScope<T>(options: OperationOptions, work: (scope: QueryScope) => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await this.open?.drain();
      this.open = undefined;
      await this.workspace.deletedRows.trim();
      const scope = new QueryScope(this.workspace, options);
      try {
        return await work(scope);
      } catch (error) {
        await scope.close();
        // The failure may be that a rollback on the caller's connection took a kept table away.
        await this.workspace.deletedRows.trim(0);
        throw error;
      }
    });
  }

  /** Gives up any unread rows, runs `last`, and frees what the runner holds. */
  async close(last?: () => Promise<void>): Promise<void> {
    await this.open?.abandon();
    await last?.();
    await this.inTurn(async () => {
      await this.workspace.cache.clear();
      await this.workspace.deletedRows.trim(0);
    });
    this.release();
  }
}
