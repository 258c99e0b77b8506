import type { AddChangeFile, AddFile, RemoveFile } from "../../actions/actions.js";
import type { AbortOptions } from "../../engine/file-system.js";
import type { OperationOptions } from "../../engine/progress.js";
import type { JsonValue } from "../../json/value.js";
import type { IsolationLevel } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import type { Committer } from "./committer.js";

/** An action on a file. */
export type FileAction = AddFile | RemoveFile | AddChangeFile;

/** What to record about a commit, and how to make it. */
export interface TransactionCommitOptions extends OperationOptions {
  /** The operation's name in the history, such as `WRITE` or `DELETE`. */
  readonly operation: string;
  /** Stored as strings, as Spark stores them: any other value becomes its JSON text. */
  readonly parameters?: Readonly<Record<string, JsonValue | undefined>>;
  readonly metrics?: Readonly<Record<string, number | bigint | undefined>>;
  readonly userMetadata?: string;
  /** Names the program that made the commit. */
  readonly engineInfo?: string;
  /** Set `delta.rowTracking.preserved` to `false` here if rewritten rows did not keep their ids. */
  readonly tags?: Readonly<Record<string, string>>;
  /** Makes no commit if the transaction changed nothing. */
  readonly skipIfEmpty?: boolean;
  /** By default the table's, or `SnapshotIsolation` for a commit that only rearranges rows. */
  readonly isolation?: IsolationLevel;
  /** How many versions to try while other writers get there first. 200 by default. */
  readonly maxAttempts?: number;
  /** Run in order, after the checksum, checkpoint and log expiry. */
  readonly hooks?: readonly PostCommitHook[];
  /** {@link logCommitter} by default. */
  readonly committer?: Committer;
}

/** What a commit led to. */
export interface CommitResult {
  /** The version that was committed, or the one that was read if the commit was skipped. */
  readonly version: number;
  /** `false` if the commit was skipped as empty. */
  readonly committed: boolean;
  /** The table at that version, or at a later one that a hook committed. */
  readonly snapshot: Snapshot;
  /** How many versions were tried. */
  readonly attempts: number;
  /** The hooks that failed. The commit stands regardless. */
  readonly hookFailures: readonly HookFailure[];
}

/** A hook that threw. */
export interface HookFailure {
  readonly hook: string;
  readonly error: unknown;
}

/** A commit that has been stored. */
export interface Committed extends AbortOptions {
  readonly version: number;
  readonly operation: string;
  /** The table at this version, or at a later one that an earlier hook committed. */
  readonly snapshot: Snapshot;
  /** The table just before; `undefined` if the commit created it. */
  readonly previous: Snapshot | undefined;
  /** The file actions that were staged. */
  files(): AsyncIterable<readonly FileAction[]>;
}

/** Work that follows a commit. Its failure is reported in the result, and never fails the commit. */
export interface PostCommitHook {
  readonly name: string;
  /** May resolve to a newer snapshot of the table, which later hooks and the caller then get. */
  run(commit: Committed): Promise<Snapshot | undefined> | Promise<void>;
}
