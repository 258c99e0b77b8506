import { checkChoice } from "@delta-kernel/kernel/toolkit";
import type { AccessOptions, FileOptions, TableDefinition } from "@delta-kernel/table";
import { checkCount, checkOptions } from "../check-options.js";
import type { JsonOptions, ReadFilesOptions, ValueOptions } from "../options.js";

/** What a sink reports after each commit. */
export interface SinkCommit {
  readonly version: number;
  readonly rows: number;
  /** How many records, or lines, of the source are now dealt with. */
  readonly offset: number;
}

/** Options of `openSink`. Those of {@link TableDefinition} apply if the sink has to create the table. */
export interface SinkOptions
  extends AccessOptions,
    TableDefinition,
    FileOptions,
    JsonOptions,
    ValueOptions,
    Pick<ReadFilesOptions, "encoding" | "maxRecordSize" | "onNotice" | "onReject"> {
  /**
   * Makes the sink exactly once: the number of records consumed is committed with them under this id, and after a
   * restart that many are skipped. For JSON Lines a hash of them is committed too, and other input is refused.
   */
  readonly appId?: string;
  /**
   * For a source that can seek: it goes on from `sink.offset` by itself, so nothing is skipped and nothing hashed.
   */
  readonly resume?: boolean;
  /** Commits as soon as this many records wait. 100,000 by default. 64 MiB of JSON Lines also make a commit. */
  readonly minRows?: number;
  /** Commits when a record has waited this many milliseconds. 10,000 by default. */
  readonly maxWait?: number;
  /** `fail` (the default) ends the stream at a bad record; `drop` leaves it out, counts it and calls `onReject`. */
  readonly onError?: "fail" | "drop";
  /** With `merge`, new keys become new columns. By default they are left out. */
  readonly schemaMode?: "merge";
  /** Joins small files after every so many commits. Never by default. */
  readonly compactEvery?: number;
  readonly onCommit?: (commit: SinkCommit) => void | Promise<void>;
  /** Ends the stream without committing what waits. */
  readonly signal?: AbortSignal;
}

export function checkSinkOptions(options: SinkOptions): void {
  checkOptions(options);
  checkCount("minRows", options.minRows, 1);
  checkCount("maxWait", options.maxWait, 0);
  checkCount("compactEvery", options.compactEvery, 1);
  checkChoice("onError", options.onError, ["fail", "drop"]);
  checkChoice("schemaMode", options.schemaMode, ["merge"]);
}
