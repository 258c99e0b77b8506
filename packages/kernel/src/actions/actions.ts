import type { JsonObject } from "../json/value.js";

/** Where a file's deleted rows are recorded. */
export interface DeletionVectorDescriptor {
  /** `u`: a file in the table, named by a UUID; `p`: a file at an absolute path; `i`: inline. */
  readonly storageType: "u" | "p" | "i";
  readonly pathOrInlineDv: string;
  readonly offset?: number;
  readonly sizeInBytes: number;
  /** How many rows are deleted. */
  readonly cardinality: number;
}

/** A file's partition values as the log spells them, by physical column name. */
export type PartitionValues = Readonly<Record<string, string | null>>;

/** Free-form labels on a file. */
export type FileTags = Readonly<Record<string, string | null>>;

/** Adds a data file to the table. It is plain JSON. */
export interface AddFile {
  readonly kind: "add";
  /** A URI as the log spells it, usually relative to the table. */
  readonly path: string;
  readonly partitionValues: PartitionValues;
  readonly size: number;
  readonly modificationTime: number;
  readonly dataChange: boolean;
  /** JSON text, by physical column name. */
  readonly stats?: string;
  readonly tags?: FileTags;
  readonly deletionVector?: DeletionVectorDescriptor;
  readonly baseRowId?: number;
  readonly defaultRowCommitVersion?: number;
  readonly clusteringProvider?: string;
}

/** Takes a data file out of the table. It is plain JSON. */
export interface RemoveFile {
  readonly kind: "remove";
  readonly path: string;
  readonly dataChange: boolean;
  readonly deletionTimestamp?: number;
  readonly extendedFileMetadata?: boolean;
  readonly partitionValues?: PartitionValues;
  readonly size?: number;
  readonly stats?: string;
  readonly tags?: FileTags;
  readonly deletionVector?: DeletionVectorDescriptor;
  readonly baseRowId?: number;
  readonly defaultRowCommitVersion?: number;
}

/** Adds a file of the change feed. It is plain JSON. */
export interface AddChangeFile {
  readonly kind: "cdc";
  readonly path: string;
  readonly partitionValues: PartitionValues;
  readonly size: number;
  readonly tags?: FileTags;
}

/** The table's identity, schema, partitioning and properties. */
export interface Metadata {
  readonly kind: "metaData";
  readonly id: string;
  readonly name?: string;
  readonly description?: string;
  readonly format: { readonly provider: string; readonly options: Readonly<Record<string, string>> };
  readonly schemaString: string;
  readonly partitionColumns: readonly string[];
  readonly createdTime?: number;
  readonly configuration: Readonly<Record<string, string>>;
}

/** What readers and writers of the table must support. */
export interface Protocol {
  readonly kind: "protocol";
  readonly minReaderVersion: number;
  readonly minWriterVersion: number;
  readonly readerFeatures?: readonly string[];
  readonly writerFeatures?: readonly string[];
}

/** An application's progress, recorded with its data so that a repeated write can be told. */
export interface AppTransaction {
  readonly kind: "txn";
  readonly appId: string;
  readonly version: bigint;
  readonly lastUpdated?: number;
}

/** Configuration that a feature or an application keeps in the log under a name of its own. */
export interface DomainMetadata {
  readonly kind: "domainMetadata";
  readonly domain: string;
  readonly configuration: string;
  readonly removed: boolean;
}

/** A commit's provenance. The protocol fixes almost none of its fields. */
export interface CommitInfo {
  readonly kind: "commitInfo";
  readonly fields: JsonObject;
}

/** One line of a commit. Its `kind` is its key in the log. */
export type Action =
  AddFile | RemoveFile | AddChangeFile | Metadata | Protocol | AppTransaction | DomainMetadata | CommitInfo;
