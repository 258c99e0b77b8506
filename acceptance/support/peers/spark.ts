import type { CanonicalRow } from "./canonical.js";
import { askPeer, rowsOfReply } from "./request.js";

/** Spark settings that hold for one call. */
export type SparkSettings = Readonly<Record<string, string>>;

/**
 * Delta Spark in ANSI mode and UTC. A failure is a `PeerError`, and ends the call's remaining statements.
 * Only the statements of one call are sure to share a session, and so its temporary views.
 */
export interface Spark {
  /** Executes commands in order. A bare `SELECT` is analysed but not run. */
  run(statements: string | readonly string[], settings?: SparkSettings): Promise<void>;
  /** The rows of one statement, in Spark's order. */
  rows(statement: string, settings?: SparkSettings): Promise<CanonicalRow[]>;
  /** The rows of each statement. */
  results(statements: readonly string[], settings?: SparkSettings): Promise<CanonicalRow[][]>;
}

/** A client of the test run's Spark, which starts at the first call. */
export function spark(): Spark {
  const results: Spark["results"] = async (statements, settings = {}) =>
    (await askPeer<(string | null)[]>("spark", "query", { statements, settings })).map(rowsOfReply);
  return {
    results,
    rows: async (statement, settings) => (await results([statement], settings))[0],
    run: async (statements, settings = {}) => {
      await askPeer("spark", "run", { statements: [statements].flat(), settings });
    },
  };
}

/** How Spark SQL names the table at an absolute path. */
export function sparkTable(path: string): string {
  return `delta.\`${path.replaceAll("`", "``")}\``;
}
