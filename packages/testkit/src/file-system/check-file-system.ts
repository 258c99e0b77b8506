import type { FileSystem } from "@delta-kernel/kernel";
import { type ConformanceCase, type ConformanceReport, type Rules, runCases } from "../conformance.js";
import { LISTING_RULES } from "./listing-rules.js";
import { READ_ONLY_RULES, READING_RULES } from "./reading-rules.js";
import { Sandbox } from "./sandbox.js";
import { WRITING_RULES } from "./writing-rules.js";

/** The store to check, and where. */
export interface FileSystemCheckOptions {
  readonly fileSystem: FileSystem;
  /** A directory's URL. Each case works in a new directory below it, and deletes its files. */
  readonly directory: string;
  /**
   * Chooses the read-only profile, in which changes must be refused and only `_delta_log/` need be listed. It gives a
   * writable view of the same directory, through which the cases put their files in place.
   */
  readonly readOnly?: { readonly fileSystem: FileSystem; readonly directory: string };
  /** How many files the long listing has: more than one of the store's pages. 1,100 by default. */
  readonly longListing?: number;
}

/** The contract of `FileSystem` as separate cases, for a test runner. */
export function fileSystemCases(options: FileSystemCheckOptions): ConformanceCase[] {
  const rules: Rules<Sandbox> = {
    ...READING_RULES,
    ...(options.readOnly ? READ_ONLY_RULES : { ...LISTING_RULES, ...WRITING_RULES }),
  };
  return Object.entries(rules).map(([name, check]) => ({
    name,
    run: async () => {
      const sandbox = new Sandbox(options);
      try {
        await check(sandbox);
      } finally {
        // A store that cannot delete has its own case to fail.
        await sandbox.clear().catch(() => undefined);
      }
    },
  }));
}

/** Checks a store against the contract of `FileSystem`. Rejects with an `AggregateError` that names every broken rule. */
export function checkFileSystem(options: FileSystemCheckOptions): Promise<ConformanceReport> {
  return runCases(fileSystemCases(options));
}
