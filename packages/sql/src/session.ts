import { resolve } from "node:path";
import { CatalogFolder, DEFAULT_NAMESPACE, printNamespace } from "@delta-kernel/catalog/internal";
import type { DeltaConnectionOptions, QueryParameters } from "@delta-kernel/engine-duckdb";
import { QueryRunner } from "@delta-kernel/engine-duckdb/internal";
import { DeltaError, type OperationOptions } from "@delta-kernel/kernel";
import { createLimiter } from "@delta-kernel/kernel/toolkit";
import type { AccessOptions } from "@delta-kernel/table";
import { type SessionState, StatementContext } from "./context.js";
import { invalid } from "./errors.js";
import { type PlacedStatement, parseScript } from "./parse/script.js";
import { done, type Outcome, type SqlResult } from "./result.js";
import { runStatement } from "./run/statement.js";
import { withoutSecrets } from "./secrets.js";
import { Settings } from "./settings.js";

/** Options of {@link SqlSession.open}. */
export interface SqlSessionOptions extends DeltaConnectionOptions, AccessOptions {
  /** The catalog's folder: `DELTA_CATALOG`, or else `~/.delta-kernel/catalog`, by default. */
  readonly catalog?: string;
  /** What relative paths of tables and locations start from. The working directory by default. */
  readonly directory?: string;
}

/** Options of running SQL. */
export interface SqlOptions extends OperationOptions {
  readonly parameters?: QueryParameters;
}

/** One statement of a script, parsed and not yet run. */
export interface SqlStatement {
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Runs it. Changes are committed when this resolves. */
  run(options?: OperationOptions): Promise<SqlResult>;
}

/**
 * Runs SQL over Delta tables, files and a catalog. It keeps the current schema, settings and temporary views, and runs
 * one statement at a time.
 *
 * @example
 * ```ts
 * const session = await SqlSession.open({ catalog: "./catalog" });
 * await session.execute("CREATE TABLE cities AS SELECT 'Oslo' AS name");
 * const result = await session.execute("SELECT * FROM cities WHERE name = ?", { parameters: ["Oslo"] });
 * console.log(await result.toArray());
 * ```
 */
export class SqlSession {
  readonly #state: SessionState;
  readonly #inTurn = createLimiter(1);
  #isClosed = false;

  private constructor(state: SessionState) {
    this.#state = state;
  }

  /** Starts a session. It writes nothing until a statement does. */
  static async open(options: SqlSessionOptions = {}): Promise<SqlSession> {
    const duck = await QueryRunner.open(options);
    return new SqlSession({
      catalog: new CatalogFolder(options.catalog),
      duck,
      access: { engine: options.engine, storage: options.storage },
      directory: resolve(options.directory ?? "."),
      settings: new Settings(duck.workspace.cache.maxBytes),
      temporaryViews: new Map(),
      openTables: new Map(),
      namespace: DEFAULT_NAMESPACE,
    });
  }

  /** The catalog and schema that short names are looked up in, such as `main.default`. */
  get currentSchema(): string {
    return printNamespace(this.#state.namespace);
  }

  /** Runs a script's statements in order, up to the first that fails, and gives the last one's result. */
  async execute(script: string, options: SqlOptions = {}): Promise<SqlResult> {
    const { parameters, ...operation } = options;
    let result = resultOf(done("There was no statement."), []);
    for (const statement of this.parse(script, { parameters })) {
      // A query may fail at any row, and the script must not go on after that.
      for await (const _ of result.batches());
      result = await statement.run(operation);
    }
    return result;
  }

  /** Splits a script into statements, to run one by one. It throws for a malformed one, before any has run. */
  parse(script: string, options: Pick<SqlOptions, "parameters"> = {}): SqlStatement[] {
    if (typeof script !== "string")
      throw invalid(
        `SQL text is needed, and this is of type ${typeof script}.`,
        "Pass a string, and values as parameters.",
      );
    let [line, counted] = [1, 0];
    const lineOf = ({ start }: PlacedStatement): number => {
      for (; counted < start; counted++) if (script[counted] === "\n") line++;
      return line;
    };
    try {
      return parseScript(script, options.parameters).map((placed) => ({
        line: lineOf(placed),
        run: (operation = {}) => this.#inTurn(() => this.#run(script, placed, operation)),
      }));
    } catch (error) {
      throw withoutSecrets(error, script);
    }
  }

  /** Frees DuckDB's memory and deletes the cached files. A program need not call it in order to exit. */
  close(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#isClosed) await this.#state.duck.close();
      this.#isClosed = true;
    });
  }

  async #run(
    script: string,
    { statement }: PlacedStatement,
    { signal, onProgress }: OperationOptions,
  ): Promise<SqlResult> {
    if (this.#isClosed) throw new DeltaError("INVALID_ARGUMENT", "The session is closed.", "Open another.");
    signal?.throwIfAborted();
    const context = new StatementContext(this.#state, await this.#state.catalog.read(), { signal, onProgress });
    try {
      return resultOf(await runStatement(context, statement), [...context.notices]);
    } catch (error) {
      throw withoutSecrets(error, script);
    }
  }
}

function resultOf({ rows, change }: Outcome, notices: readonly string[]): SqlResult {
  return Object.assign(rows, { change, notices });
}
