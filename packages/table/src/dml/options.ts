import type { ColumnPath } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import type { ChangeResult, CommitOptions, Condition } from "../context.js";
import type { FileOptions } from "../write/options.js";

/** Gives a column, or a field of a struct, a new value. */
export interface Assignment {
  readonly column: ColumnPath;
  readonly value: Expression;
}

/**
 * New values: an object from column names or paths (`address.city`) to expressions, or a list of `"column = value"`
 * texts and {@link Assignment}s. Text is SQL, so pass data through the `sql` tag. `DEFAULT` is the column's default.
 */
export type Assignments = Readonly<Record<string, string | Expression>> | readonly (string | Assignment)[];

/** Options of a delete. */
export interface DeleteOptions extends CommitOptions, FileOptions {
  /** The rows to change are those for which this is true. All rows by default. */
  readonly where?: Condition;
  /** A name by which expressions may qualify the table's columns. */
  readonly alias?: string;
}

/** Options of an update. */
export interface UpdateOptions extends DeleteOptions {
  /** Every expression sees the row as it was before the update. */
  readonly set: Assignments;
}

/** Options of a merge. */
export interface MergeOptions extends CommitOptions, FileOptions {
  /** The table's name in expressions: `t` by default. */
  readonly targetAlias?: string;
  /** The source's name in expressions: `s` by default. */
  readonly sourceAlias?: string;
  /** `merge` adds the source's columns and nested fields that a clause assigns and the table lacks. */
  readonly schemaMode?: "merge";
}

/** What deletes and updates both count, under Spark's names. */
export type RewriteMetrics = {
  readonly numAddedFiles: number;
  /** As in Spark, an update counts here the files that stay with a new deletion vector, and a delete does not. */
  readonly numRemovedFiles: number;
  readonly numAddedBytes: number;
  readonly numRemovedBytes: number;
  readonly numAddedChangeFiles: number;
  /** Unchanged rows that were written again because they shared a file with changed ones. */
  readonly numCopiedRows: number;
  readonly numDeletionVectorsAdded: number;
  readonly numDeletionVectorsRemoved: number;
  /** Replaced vectors, which also count as added and as removed. */
  readonly numDeletionVectorsUpdated: number;
  readonly executionTimeMs: number;
  readonly scanTimeMs: number;
  readonly rewriteTimeMs: number;
};

/** What a delete counts, under Spark's names. */
export type DeleteMetrics = RewriteMetrics & {
  /** Absent when whole partitions were deleted and one of their files has no statistics. */
  readonly numDeletedRows?: number;
};

/** What an update counts, under Spark's names. */
export type UpdateMetrics = RewriteMetrics & { readonly numUpdatedRows: number };

/** What a merge counts, under Spark's names. */
export type MergeMetrics = {
  readonly numSourceRows: number;
  readonly numOutputRows: number;
  readonly numTargetRowsInserted: number;
  readonly numTargetRowsUpdated: number;
  readonly numTargetRowsMatchedUpdated: number;
  readonly numTargetRowsNotMatchedBySourceUpdated: number;
  readonly numTargetRowsDeleted: number;
  readonly numTargetRowsMatchedDeleted: number;
  readonly numTargetRowsNotMatchedBySourceDeleted: number;
  readonly numTargetRowsCopied: number;
  readonly numTargetFilesAdded: number;
  readonly numTargetFilesRemoved: number;
  readonly numTargetBytesAdded: number;
  readonly numTargetBytesRemoved: number;
  readonly numTargetChangeFilesAdded: number;
  readonly numTargetDeletionVectorsAdded: number;
  readonly numTargetDeletionVectorsRemoved: number;
  readonly numTargetDeletionVectorsUpdated: number;
  readonly executionTimeMs: number;
  readonly materializeSourceTimeMs: number;
  readonly scanTimeMs: number;
  readonly rewriteTimeMs: number;
};

/** The result of a delete, an update or a merge. */
export interface RowChangeResult<Metrics extends ChangeResult["metrics"]> extends ChangeResult {
  /** False if there was nothing to change, or the change had already been made under its `txn`. */
  readonly committed: boolean;
  readonly metrics: Metrics;
}
