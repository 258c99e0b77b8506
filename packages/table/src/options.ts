import type { AbortOptions, ChangesOptions as KernelChangesOptions, OperationOptions } from "@delta-kernel/kernel";
import type { AccessOptions } from "./access.js";
import type { Timestamp } from "./read/time.js";
import type { WriteOptions } from "./write/write-options.js";

/** Which version of a table is meant. With neither, the latest. */
export interface VersionOptions {
  readonly version?: number;
  /** The newest commit at or before this time. */
  readonly timestamp?: Timestamp;
}

/** Options of opening a table. */
export interface OpenOptions extends AccessOptions, VersionOptions, AbortOptions {}

/** Options of opening a table by its name. */
export interface ForNameOptions extends OpenOptions {
  /** The catalog's folder: `DELTA_CATALOG`, or else `~/.delta-kernel/catalog`, by default. */
  readonly catalog?: string;
}

/** Which changes to read. */
export interface ChangesOptions extends Omit<KernelChangesOptions, "fromTimestamp" | "toTimestamp"> {
  /** Starts with the first commit at or after this time. */
  readonly fromTimestamp?: Timestamp;
  /** Ends with the last commit at or before this time. */
  readonly toTimestamp?: Timestamp;
}

/** Options of an append. */
export type AppendOptions = Omit<WriteOptions, "mode" | "replaceWhere" | "dynamicPartitions">;

/** Options of an overwrite. */
export type OverwriteOptions = Omit<WriteOptions, "mode">;

/** Options of checking rows against a table's rules. */
export interface ValidateOptions extends OperationOptions {
  /** Passes over the columns and fields that the table lacks, as an append with `schemaMode: "merge"` would add them. */
  readonly ignoreExtraColumns?: boolean;
}
