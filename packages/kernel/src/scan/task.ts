import type { AddFile, DeletionVectorDescriptor, PartitionValues } from "../actions/actions.js";
import type { StructType } from "../schema/types.js";

/** Facts about each row to add to a scan's result, each under the name given, in this order. */
export interface MetadataColumns {
  /** A `long`: the row's position in its data file, from 0, deleted rows counted. */
  readonly rowIndex?: string;
  /** A `long` that stays with the row for its life. The table must have row tracking enabled. */
  readonly rowId?: string;
  /** A `long`: the version that last inserted or changed the row. The table must have row tracking enabled. */
  readonly rowCommitVersion?: string;
  /** A `string`: the data file's path as the log spells it. */
  readonly filePath?: string;
}

/** How to turn the rows of any file of a scan into its result. It is plain JSON. */
export interface ScanPlan {
  /** The result: part of `readSchema`, and then the metadata columns. */
  readonly schema: StructType;
  /** The columns and fields that the result and the filter need, by their logical names. */
  readonly readSchema: StructType;
  /** `readSchema` with the names and field ids of data files. */
  readonly physicalSchema: StructType;
  /** The columns of `readSchema` whose values come from the task, and never from the file. */
  readonly partitionColumns: readonly string[];
  readonly matchBy: "name" | "id";
  /** Spark SQL over `readSchema`, which every row of the result meets. */
  readonly where?: string;
  /** Whether statistics are trusted: to pass over parts of a file, and to check its number of rows. */
  readonly skipping: boolean;
  readonly metadataColumns: MetadataColumns;
  /** The hidden columns in which rewritten files keep row ids and row commit versions. */
  readonly materializedColumns: Pick<MetadataColumns, "rowId" | "rowCommitVersion">;
}

/** One file of a scan. It is plain JSON and holds no credential, so any thread, process or machine can run it. */
export interface ScanTask extends Pick<AddFile, "path" | "size" | "baseRowId" | "defaultRowCommitVersion"> {
  readonly formatVersion: 1;
  /** The table's directory. Connect to its store, not the file's: the log may name a file anywhere. */
  readonly tableUrl: string;
  readonly url: string;
  /** Deleted rows included; absent if the log does not say. */
  readonly numRecords?: number;
  /** Inline, or with an absolute URL. */
  readonly deletionVector?: DeletionVectorDescriptor;
  /** As the log spells them, by logical name. */
  readonly partitionValues: PartitionValues;
  readonly plan: ScanPlan;
}
