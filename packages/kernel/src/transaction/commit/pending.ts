import type { AppTransaction, DomainMetadata } from "../../actions/actions.js";
import type { Engine } from "../../engine/engine.js";
import type { Expression } from "../../expressions/expression.js";
import type { IsolationLevel } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import type { TableState } from "../metadata/definition.js";
import type { FileSummary } from "./file-summary.js";
import type { TransactionCommitOptions } from "./options.js";
import type { StagedFiles } from "./staged-files.js";

/** What a transaction has read, which decides whom it conflicts with. */
export interface ReadSet {
  wholeTable: boolean;
  readonly predicates: Expression[];
  /** Canonical paths. */
  readonly files: Set<string>;
  readonly appIds: Set<string>;
}

/** A transaction that is ready to commit: all that stays the same from one attempt to the next. */
export interface PendingCommit {
  readonly engine: Engine;
  readonly tableUrl: string;
  readonly id: string;
  /** The snapshot that the transaction read; `undefined` if it creates the table. */
  readonly snapshot: Snapshot | undefined;
  readonly state: TableState;
  readonly changesMetadata: boolean;
  readonly changesProtocol: boolean;
  readonly reads: ReadSet;
  readonly domains: readonly DomainMetadata[];
  readonly appVersions: readonly AppTransaction[];
  readonly files: StagedFiles;
  readonly summary: FileSummary;
  readonly options: TransactionCommitOptions;
}

/** Whether the commit only adds files, and its content does not depend on what the table held. */
export function isBlindAppend({ reads, summary }: PendingCommit): boolean {
  const read = reads.wholeTable || reads.predicates.length > 0 || reads.files.size > 0;
  return !read && summary.count === summary.added.size;
}

/** Whether the commit holds anything beside file actions. */
export function hasOtherActions(pending: PendingCommit): boolean {
  return pending.changesMetadata || pending.changesProtocol || pending.domains.length + pending.appVersions.length > 0;
}

/** A commit that only rearranges rows is right whatever others have added meanwhile. */
export function isolationOf(pending: PendingCommit, tableLevel: IsolationLevel): IsolationLevel {
  // New metadata that rests on all rows, such as a replaced schema, cannot stand over files that it has not seen.
  if (pending.changesMetadata && pending.reads.wholeTable) return "Serializable";
  const rearranges = !pending.summary.changesData && !hasOtherActions(pending);
  return pending.options.isolation ?? (rearranges ? "SnapshotIsolation" : tableLevel);
}
