import type { Engine, OperationOptions, Snapshot } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";

/** What an operation works on. */
export interface TableContext {
  readonly engine: Engine;
  /** The table's URL, which ends in `/`. */
  readonly url: string;
  /** The version that the operation starts from. */
  readonly snapshot: Snapshot;
}

/** What every change to a table reports. */
export interface ChangeResult {
  /** The table's version after the change. */
  readonly version: number;
  /** Counts under Spark's names for the operation. */
  readonly metrics: Readonly<Record<string, number>>;
}

/** An operation's result, and the snapshot that the handle moves to. */
export interface Outcome<Result> {
  readonly snapshot: Snapshot;
  readonly result: Result;
}

/** Options of the operations that commit. */
export interface CommitOptions extends OperationOptions {
  /** Makes the change idempotent: it is skipped if the table has recorded this version, or a later one, for `appId`. */
  readonly txn?: { readonly appId: string; readonly version: number | bigint };
  /** A note to keep in the table's history. */
  readonly userMetadata?: string;
}

/** Spark SQL expression text, or an expression such as the `sql` tag makes. */
export type Condition = string | Expression;
