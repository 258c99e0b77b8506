import type { Metadata, Protocol } from "../../actions/actions.js";
import type { ColumnPath } from "../../schema/types.js";

/**
 * All that a process needs to write data files for a transaction, as plain JSON with no secret in it.
 * Open it with a `WritePlan`, and send the resulting actions back to the transaction.
 */
export interface WriteContext {
  readonly formatVersion: 1;
  /** The table's URL. */
  readonly location: string;
  /** The id of the transaction that will commit the files. */
  readonly transactionId: string;
  readonly metadata: Metadata;
  readonly protocol: Protocol;
  /** By physical names. */
  readonly clusteringColumns: readonly ColumnPath[];
  /** Which of the transaction's writers this is, from 0. It takes every `writerCount`th identity value from here. */
  readonly writerIndex: number;
  readonly writerCount: number;
}

/** A part of the name of every file written for a transaction, by which its commit knows that the file is new. */
export function fileNameMark(transactionId: string): string {
  return `part-${transactionId.replaceAll("-", "").slice(-12)}-`;
}
