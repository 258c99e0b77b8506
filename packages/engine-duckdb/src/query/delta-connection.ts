import type { OperationOptions, Snapshot } from "@delta-kernel/kernel";
import { quoteName } from "../sql-text.js";
import { deltaRelation } from "./delta-relation.js";
import type { QueryTemplate } from "./execution.js";
import { type QueryParameters, syntaxTreeOf } from "./parameters.js";
import type { QueryResult } from "./result.js";
import { type DeltaConnectionOptions, QueryRunner } from "./runner.js";
import type { QueryScope } from "./scope.js";

/** One version of a Delta table: a `DeltaTable`, or the kernel's `Snapshot`. */
export type QueryableTable = Snapshot | { readonly snapshot: Snapshot };

/** Options of {@link DeltaConnection.query}. */
export interface QueryOptions extends OperationOptions {
  readonly parameters?: QueryParameters;
  /**
   * Tables for this query alone, by name. Of a remote one, only the files that the query needs are fetched.
   * Other statements, such as `COPY`, see only attached tables.
   */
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
  readonly #runner: QueryRunner;
  readonly #attached = new Map<string, Attached>();

  private constructor(runner: QueryRunner) {
    this.#runner = runner;
  }

  /** Makes a connection, or wraps yours. */
  static async open(options: DeltaConnectionOptions = {}): Promise<DeltaConnection> {
    return new DeltaConnection(await QueryRunner.open(options));
  }

  /**
   * Makes a table's present version a temporary view, which any statement on the DuckDB connection can read. Attach
   * it again to see a later version. A remote table's files are all fetched now, and stay until it is detached.
   */
  attach(name: string, table: QueryableTable, options: OperationOptions = {}): Promise<void> {
    const snapshot = snapshotOf(table);
    return this.#runner.startScope(options, async (scope) => {
      const sql = await deltaRelation(snapshot).toSql(scope, {});
      await scope.run(`CREATE OR REPLACE TEMPORARY VIEW ${quoteName(name)} AS ${sql}`);
      await this.#attached.get(foldCase(name))?.scope.close();
      this.#attached.set(foldCase(name), { snapshot, scope });
    });
  }

  /** Drops an attached table's view. Any other name is left alone. */
  detach(name: string): Promise<void> {
    return this.#runner.startScope({}, async (scope) => {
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
    return this.#runner.run(async (scope): Promise<QueryTemplate> => {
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
    }, options);
  }

  /** Detaches every table and deletes the cached files. A program need not call it in order to exit. */
  close(): Promise<void> {
    return this.#runner.close(async () => {
      for (const name of [...this.#attached.keys()]) await this.detach(name);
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
