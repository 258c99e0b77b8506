import type { JsonValue } from "@delta-kernel/kernel";
import { type Expression, printExpression } from "@delta-kernel/kernel/expressions";
import type { MergeMetrics, RewriteMetrics } from "../options.js";
import type { ClauseCounts } from "./apply-clauses.js";
import type { MatchKind } from "./builder.js";
import type { Clause } from "./clauses.js";
import type { MergePlan } from "./plan.js";

/** What a merge counts besides the editing of files. */
export interface MergeTally {
  readonly sourceRows: number;
  readonly inserted: number;
  readonly taken: ClauseCounts;
  readonly sourceTime: number;
  readonly matchTime: number;
}

export const NO_MERGE: MergeTally = { sourceRows: 0, inserted: 0, taken: new Map(), sourceTime: 0, matchTime: 0 };

/** A merge's counts under Spark's names. */
export function mergeMetrics(plan: Partial<MergePlan>, tally: MergeTally, files: RewriteMetrics): MergeMetrics {
  const rowsTaken = (kind: MatchKind, updating: boolean) =>
    (plan[kind] ?? [])
      .filter(({ maker }) => (maker !== undefined) === updating)
      .reduce((sum, clause) => sum + (tally.taken.get(clause) ?? 0), 0);
  const updated = rowsTaken("matched", true) + rowsTaken("notMatchedBySource", true);
  const [sourceTime, matchTime] = [tally.sourceTime, tally.matchTime].map(Math.round);
  return {
    numSourceRows: tally.sourceRows,
    numOutputRows: tally.inserted + updated + files.numCopiedRows,
    numTargetRowsInserted: tally.inserted,
    numTargetRowsUpdated: updated,
    numTargetRowsMatchedUpdated: rowsTaken("matched", true),
    numTargetRowsNotMatchedBySourceUpdated: rowsTaken("notMatchedBySource", true),
    numTargetRowsDeleted: rowsTaken("matched", false) + rowsTaken("notMatchedBySource", false),
    numTargetRowsMatchedDeleted: rowsTaken("matched", false),
    numTargetRowsNotMatchedBySourceDeleted: rowsTaken("notMatchedBySource", false),
    numTargetRowsCopied: files.numCopiedRows,
    numTargetFilesAdded: files.numAddedFiles,
    numTargetFilesRemoved: files.numRemovedFiles,
    numTargetBytesAdded: files.numAddedBytes,
    numTargetBytesRemoved: files.numRemovedBytes,
    numTargetChangeFilesAdded: files.numAddedChangeFiles,
    numTargetDeletionVectorsAdded: files.numDeletionVectorsAdded,
    numTargetDeletionVectorsRemoved: files.numDeletionVectorsRemoved,
    numTargetDeletionVectorsUpdated: files.numDeletionVectorsUpdated,
    executionTimeMs: sourceTime + matchTime + files.executionTimeMs,
    materializeSourceTimeMs: sourceTime,
    scanTimeMs: matchTime + files.scanTimeMs,
    rewriteTimeMs: files.rewriteTimeMs,
  };
}

/** How the history records a merge, in Spark's form. */
export function mergeParameters(on: Expression, clauses: readonly Clause[]): Record<string, JsonValue> {
  const describe = (kind: MatchKind, setting: string) =>
    clauses
      .filter((clause) => clause.kind === kind)
      .map(({ where, action }) => ({
        ...(where && { predicate: printExpression(where) }),
        actionType: action.kind === "delete" ? "delete" : setting,
      }));
  return {
    predicate: [printExpression(on)],
    matchedPredicates: describe("matched", "update"),
    notMatchedPredicates: describe("notMatched", "insert"),
    notMatchedBySourcePredicates: describe("notMatchedBySource", "update"),
  };
}
