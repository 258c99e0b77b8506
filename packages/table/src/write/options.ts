import type { ParquetCompression } from "@delta-kernel/kernel";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import type { SpillOptions } from "../spill/spill.js";
import { invalidOption } from "./errors.js";

/** How an operation writes its data files. */
export interface FileOptions extends SpillOptions {
  /** A file is closed once it has about this many bytes: `delta.targetFileSize`, or else 128 MiB, by default. */
  readonly targetFileSize?: number;
  /** A file is closed once it has this many rows. No limit by default. */
  readonly maxRowsPerFile?: number;
  /** The table's `delta.parquet.compression.codec`, or else `snappy`, by default. */
  readonly compression?: ParquetCompression;
}

/**
 * What happens to a value whose type is not its column's. `safe` converts among numbers and among dates and
 * timestamps, and refuses a value that would change, except that a double is rounded for a float column. `sql` is
 * Spark's `CAST` in ANSI mode, which also rounds numbers and parses strings.
 */
export type CastRule = "safe" | "sql";

/** Refuses a size or count that is not a whole number above 0. */
export function checkPositive(option: string, value: number | undefined): void {
  if (value === undefined || (Number.isSafeInteger(value) && value > 0)) return;
  throw invalidOption(`${option} is ${String(value)}.`, "Give a whole number above 0.");
}

export function checkFileOptions(options: FileOptions & { readonly casts?: CastRule }): void {
  checkChoice("casts", options.casts, ["safe", "sql"]);
  checkPositive("targetFileSize", options.targetFileSize);
  checkPositive("maxRowsPerFile", options.maxRowsPerFile);
  checkPositive("memoryBudget", options.memoryBudget);
  checkChoice("compression", options.compression, ["snappy", "zstd", "gzip", "none"]);
}

/** Refuses a lone name, or anything else, where a list of columns belongs. */
export function checkNames(option: string, value: readonly unknown[] | undefined): void {
  const isName = (name: unknown): boolean => [name].flat().every((part) => typeof part === "string");
  if (value === undefined || (Array.isArray(value) && value.every(isName))) return;
  throw invalidOption(`${option} is not a list of names.`, 'Pass the columns in an array, such as ["day"].');
}
