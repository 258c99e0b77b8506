import type { AbortOptions, ColumnPath, OperationOptions, StructType } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { CommitOptions } from "../context.js";
import type { Assignment } from "../dml/options.js";
import type { BatchSource } from "../source/batch-source.js";
import type { FileOptions } from "../write/options.js";

/**
 * Machines that do a table's heavy work, as `connectSpark` of `@delta-kernel/engine-spark` gives. Requests have been
 * checked against the table, and their expressions are bound. Failures are `DeltaError`s with the local path's codes.
 */
export interface Cluster {
  /** The rows, with back-pressure. */
  scan(request: ClusterScan): AsyncIterable<Batch>;
  count(request: ClusterScan): Promise<number>;
  /**
   * Changes the latest version, at most once. Gives the last version that it committed, or `undefined` if there was
   * nothing to commit. If it loses track of the change, it rejects with `COMMIT_OUTCOME_UNKNOWN`.
   */
  change(request: ClusterChange): Promise<number | undefined>;
  /** What a vacuum would delete, as paths from the table's root. Directories may be among them. */
  findUnneeded(request: ClusterRequest & { readonly retainHours?: number }): Promise<string[]>;
}

/** What every request to a cluster has. */
export interface ClusterRequest extends OperationOptions {
  /** The table's URL, which ends in `/`. */
  readonly url: string;
}

/** A query of one version. */
export interface ClusterScan extends ClusterRequest {
  readonly version: number;
  readonly tableSchema: StructType;
  /** The part of `tableSchema` to read. */
  readonly schema: StructType;
  readonly where?: Expression;
  readonly limit?: number;
}

/** Rows that a cluster can read by itself. Used with any other table, they stream through this process. */
export interface ClusterSource extends BatchSource {
  readonly cluster: Cluster;
  /** The columns, found without reading the rows. */
  schema(options?: AbortOptions): Promise<StructType>;
}

/** The new rows of a change: the cluster's own, or Parquet files that were staged for it. */
export type ClusterData = { readonly schema: StructType } & (
  | { readonly source: ClusterSource }
  | { readonly stagedUrls: readonly string[] }
);

/** A merge clause. Its expressions name columns as `target.x` and `source.x`. */
export interface ClusterClause {
  readonly kind: "matched" | "notMatched" | "notMatchedBySource";
  readonly where?: Expression;
  /** `all` takes every column of the source by name. Without `set` the clause deletes. */
  readonly set?: readonly Assignment[] | "all";
}

/** What a cluster is to do to a table. */
export type ClusterOperation =
  | {
      readonly kind: "write";
      readonly data: ClusterData;
      /** The data's columns, in order, with the names and types that they are to have. */
      readonly columns: StructType;
      readonly overwrite: boolean;
      readonly schemaMode?: "merge" | "overwrite";
      /** The new partitioning, if the schema is overwritten. */
      readonly partitionBy?: readonly string[];
      readonly replaceWhere?: Expression;
      readonly dynamicPartitions?: boolean;
    }
  | { readonly kind: "delete"; readonly where?: Expression }
  | { readonly kind: "update"; readonly where?: Expression; readonly set: readonly Assignment[] }
  | {
      readonly kind: "merge";
      readonly data: ClusterData;
      readonly on: Expression;
      readonly clauses: readonly ClusterClause[];
      readonly evolvesSchema: boolean;
    }
  | {
      readonly kind: "optimize";
      readonly where?: Expression;
      readonly zOrderBy: readonly ColumnPath[];
      readonly full?: boolean;
    }
  /** The retention has been checked. */
  | { readonly kind: "vacuum"; readonly retainHours?: number; readonly recordInHistory: boolean };

/** An operation, and how to write and commit it. */
export interface ClusterChange
  extends ClusterRequest,
    CommitOptions,
    Pick<FileOptions, "targetFileSize" | "maxRowsPerFile" | "compression"> {
  readonly operation: ClusterOperation;
}
