import type { Metadata, Protocol } from "../../actions/actions.js";
import type { ColumnPath, StructType } from "../../schema/types.js";

/** What a new table is made from. Column-mapping ids, physical names and the protocol follow from it. */
export interface NewTableMetadata {
  readonly schema: StructType;
  readonly partitionColumns?: readonly string[];
  /** A table is partitioned or clustered, never both. */
  readonly clusteringColumns?: readonly ColumnPath[];
  /**
   * `delta.minReaderVersion`, `delta.minWriterVersion` and `delta.feature.NAME` raise the protocol and are not stored.
   * Properties that writers keep for one table alone, such as `delta.columnMapping.maxColumnId`, are left out.
   */
  readonly properties?: Readonly<Record<string, string>>;
  readonly name?: string;
  readonly description?: string;
  /** Says that files exist which hold the columns under their own names, so column mapping must keep those. */
  readonly hasFiles?: boolean;
}

/** A change to a table's metadata. What it leaves out stays as it is. */
export interface MetadataChange {
  /**
   * With column mapping, a field is an existing column if it carries that column's mapping metadata (which is how a
   * column is renamed), or else if it has its name. To drop a column and add another of its name, make two changes.
   */
  readonly schema?: StructType;
  readonly partitionColumns?: readonly string[];
  readonly name?: string;
  readonly description?: string;
  readonly setProperties?: Readonly<Record<string, string>>;
  readonly unsetProperties?: readonly string[];
  /** Allows any schema and partitioning. The transaction must then remove every file that the table has. */
  readonly replacesData?: boolean;
}

/** A table's metadata and protocol, with the schema parsed. */
export interface TableState {
  readonly metadata: Metadata;
  readonly protocol: Protocol;
  readonly schema: StructType;
}
