import type { ScanMetrics } from "@delta-kernel/kernel";

/** A file of a folder that was picked or dropped. Its path starts with the folder's own name. */
export interface FolderFile {
  readonly path: string;
  readonly file: File;
}

/** Where a table comes from. A `url` may be signed, and a `key` is a secret: neither goes into the address. */
export type Source =
  | { readonly kind: "url"; readonly url: string }
  | { readonly kind: "folder"; readonly files: readonly FolderFile[] }
  | { readonly kind: "served"; readonly key: string };

export interface OpenedTable {
  readonly name: string;
  readonly location: string;
  readonly latestVersion: number;
}

export interface FieldRow {
  readonly path: string;
  readonly name: string;
  readonly depth: number;
  /** The name in the data files, if column mapping gives it another. */
  readonly storedName: string | undefined;
  readonly type: string;
  readonly nullable: boolean;
  readonly notes: readonly string[];
}

export interface Overview {
  readonly version: number;
  readonly timestamp: number;
  readonly id: string;
  readonly description?: string;
  readonly fields: readonly FieldRow[];
  readonly readerVersion: number;
  readonly writerVersion: number;
  readonly features: readonly { readonly name: string; readonly bindsReaders: boolean }[];
  readonly properties: readonly Pair[];
}

export type Pair = readonly [name: string, value: string];

export interface Column {
  readonly name: string;
  readonly type: string;
  readonly style: "number" | "nested" | "text";
}

/** How far the rows of a query are known. While `counting`, `rowCount` still grows. */
export interface QueryState {
  readonly id: number;
  readonly columns: readonly Column[];
  readonly rowCount: number;
  readonly counting: boolean;
  readonly metrics: ScanMetrics;
}

/** A row's values as text, cut short. `null` is SQL's. */
export type Cells = readonly (string | null)[];

/** A value in full, with its parts if it is nested. */
export interface ValueNode {
  readonly label: string;
  readonly text: string | null;
  readonly parts?: readonly ValueNode[];
}

export interface Commit {
  readonly version: number;
  readonly timestamp: number;
  readonly operation: string;
  readonly summary: string;
  readonly parameters: readonly Pair[];
  readonly metrics: readonly Pair[];
}

export interface FileRow {
  readonly path: string;
  readonly size: number;
  /** Including the deleted ones. Unknown for a file without statistics. */
  readonly rows: number | undefined;
  readonly deletedRows: number;
}

export interface Changes {
  readonly added: number;
  readonly removed: number;
  /** Files that stayed, with more or fewer of their rows marked as deleted. */
  readonly marked: number;
  readonly netRows: number | undefined;
  readonly netBytes: number;
  /** Changes of schema, properties and protocol, as sentences. */
  readonly definition: readonly string[];
  readonly files: readonly (FileRow & { readonly change: "added" | "removed" | "marked" })[];
}

export interface Partition {
  readonly label: string;
  readonly files: number;
  readonly bytes: number;
}

export interface Advice {
  readonly title: string;
  readonly text: string;
  readonly command?: string;
}

export interface FileReport {
  readonly count: number;
  readonly bytes: number;
  readonly medianSize: number;
  /** Of the files that have statistics, including their deleted rows. */
  readonly rows: number;
  readonly deletedRows: number;
  readonly withoutStatistics: number;
  readonly histogram: readonly { readonly label: string; readonly files: number }[];
  readonly partitionCount: number;
  /** The largest partition's size over the median one's. */
  readonly skew: number;
  readonly largestPartitions: readonly Partition[];
  readonly largestFiles: readonly FileRow[];
  readonly commitsSinceCheckpoint: number;
  /** How many fewer files there would be if each partition's small ones were merged. */
  readonly surplusFiles: number;
}

/** What the page can ask of the worker: each call's argument and result. */
export interface Calls {
  open: [Source, OpenedTable];
  overview: [{ version: number }, Overview];
  query: [{ version: number; where: string }, QueryState];
  rows: [{ query: number; start: number; count: number }, readonly Cells[]];
  row: [{ query: number; index: number }, readonly ValueNode[]];
  history: [{ limit: number }, readonly Commit[]];
  changes: [{ version: number }, Changes];
  files: [{ version: number }, FileReport];
}

export interface Failure {
  readonly code?: string;
  readonly problem: string;
  readonly remedy: string;
}

/** News from a running call, with its result so far if that is worth showing. */
export interface Update<Result> {
  readonly text: string;
  readonly fraction?: number;
  readonly partial?: Result;
}

export type ToWorker = { id: number; method: keyof Calls; argument: unknown } | { id: number; cancel: true };

export type FromWorker = { id: number } & ({ result: unknown } | { failure: Failure } | { update: Update<unknown> });
