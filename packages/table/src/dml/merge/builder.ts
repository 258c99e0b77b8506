import type { Condition } from "../../context.js";
import type { Assignments, MergeMetrics, RowChangeResult } from "../options.js";

/** Options of a merge clause. */
export interface ClauseOptions {
  /** The clause applies only where this is true. A row takes the first clause of its kind that applies. */
  readonly where?: Condition;
}

/** Options of a merge clause that sets all columns. */
export interface AllColumnsOptions extends ClauseOptions {
  /** Top-level columns to leave out. */
  readonly except?: readonly string[];
}

/** Which rows a clause is for. */
export type MatchKind = "matched" | "notMatched" | "notMatchedBySource";

/** A clause as the caller gave it. Without `set` or `all` it deletes. */
export type ClauseInput =
  string | { kind: MatchKind; options?: AllColumnsOptions; set?: { values: Assignments }; all?: true };

type Execute = (clauses: readonly ClauseInput[]) => Promise<RowChangeResult<MergeMetrics>>;

/** A merge that is being put together. Each method returns a new builder, and nothing happens before `execute`. */
export class MergeBuilder {
  readonly #execute: Execute;
  readonly #clauses: readonly ClauseInput[];

  /** @internal */
  constructor(execute: Execute, clauses: readonly ClauseInput[] = []) {
    this.#execute = execute;
    this.#clauses = clauses;
  }

  /** Updates a target row that a source row matches. The values can read both. */
  whenMatchedUpdate(values: Assignments, options?: ClauseOptions): MergeBuilder {
    return this.#with({ kind: "matched", options, set: { values } });
  }

  /** Sets each column of a matched target row to the source's column of that name. */
  whenMatchedUpdateAll(options?: AllColumnsOptions): MergeBuilder {
    return this.#with({ kind: "matched", options, all: true });
  }

  /** Deletes a target row that a source row matches. */
  whenMatchedDelete(options?: ClauseOptions): MergeBuilder {
    return this.#with({ kind: "matched", options });
  }

  /** Inserts a row for a source row that matches none. Columns that are left out get their defaults. */
  whenNotMatchedInsert(values: Assignments, options?: ClauseOptions): MergeBuilder {
    return this.#with({ kind: "notMatched", options, set: { values } });
  }

  /** Inserts a source row that matches no target row. */
  whenNotMatchedInsertAll(options?: AllColumnsOptions): MergeBuilder {
    return this.#with({ kind: "notMatched", options, all: true });
  }

  /** Updates a target row that no source row matches. */
  whenNotMatchedBySourceUpdate(values: Assignments, options?: ClauseOptions): MergeBuilder {
    return this.#with({ kind: "notMatchedBySource", options, set: { values } });
  }

  /** Deletes a target row that no source row matches. */
  whenNotMatchedBySourceDelete(options?: ClauseOptions): MergeBuilder {
    return this.#with({ kind: "notMatchedBySource", options });
  }

  /** Adds clauses in Spark SQL, such as `MATCHED AND s.gone THEN DELETE`. The first `WHEN` may be left out. */
  when(clauses: string): MergeBuilder {
    return this.#with(String(clauses));
  }

  /** Reads the source, once, and commits the changes as one version. */
  execute(): Promise<RowChangeResult<MergeMetrics>> {
    return this.#execute(this.#clauses);
  }

  #with(clause: ClauseInput): MergeBuilder {
    return new MergeBuilder(this.#execute, [...this.#clauses, clause]);
  }
}
