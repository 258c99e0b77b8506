import type { Action, AddFile, RemoveFile } from "../actions/actions.js";
import { fileKey } from "../actions/file-key.js";
import type { RowSet } from "../deletion-vectors/row-set.js";
import type { AbortOptions } from "../engine/file-system.js";
import { isJsonObject } from "../json/parse.js";
import { commitInfoOf } from "../log/commits.js";
import { canonicalPath } from "../paths/log-paths.js";
import type { TaskSource } from "../scan/plan.js";
import type { Snapshot } from "../snapshot/snapshot.js";

/** A file whose rows a commit changed. */
export interface ChangedFile {
  /** A change file says for each row what became of it. */
  readonly change: "insert" | "delete" | "cdc";
  readonly file: TaskSource;
  /** The rows that changed, where that is not all of the file's live ones. */
  readonly only?: () => Promise<RowSet>;
}

const MERGE_COUNTS = ["numTargetRowsInserted", "numTargetRowsUpdated", "numTargetRowsDeleted"];

/** Spark's MERGE can rewrite files without changing a row, and then writes no change file to say so. */
function isIdleMerge(actions: readonly Action[]): boolean {
  const { operation, operationMetrics: metrics } = commitInfoOf(actions) ?? {};
  return operation === "MERGE" && isJsonObject(metrics) && MERGE_COUNTS.every((name) => metrics[name] === "0");
}

/** The adds and removes of a commit that change the table's rows. */
export function dataChangesOf(actions: readonly Action[]): {
  readonly adds: AddFile[];
  readonly removes: RemoveFile[];
} {
  const changing = isIdleMerge(actions) ? [] : actions.filter((action) => "dataChange" in action && action.dataChange);
  return {
    adds: changing.filter((action) => action.kind === "add"),
    removes: changing.filter((action) => action.kind === "remove"),
  };
}

/** Where to find the rows that one commit changed: in its change files, or else in the files it adds and removes. */
export async function changedFiles(
  snapshot: Snapshot,
  version: number,
  actions: readonly Action[],
  options: AbortOptions,
): Promise<ChangedFile[]> {
  const changeFiles = actions.filter((action) => action.kind === "cdc");
  if (changeFiles.length > 0) return changeFiles.map((file) => ({ change: "cdc", file }));
  const { adds, removes } = dataChangesOf(actions);
  const added = new Map(adds.map((file) => [canonicalPath(file.path), file]));
  const changes: ChangedFile[] = [];
  for (const removed of await withDetails(snapshot, version, removes, options)) {
    const path = canonicalPath(removed.path);
    const again = added.get(path);
    added.delete(path);
    if (!again) changes.push({ change: "delete", file: removed });
    else if (fileKey(again) !== fileKey(removed)) changes.push(...vectorChanges(snapshot, removed, again, options));
  }
  return [...changes, ...[...added.values()].map((file): ChangedFile => ({ change: "insert", file }))];
}

/** A file that comes back with another deletion vector loses the newly marked rows, and gains the newly unmarked. */
function vectorChanges(
  snapshot: Snapshot,
  before: TaskSource,
  after: TaskSource,
  options: AbortOptions,
): ChangedFile[] {
  const markedOnlyIn = (file: TaskSource, other: TaskSource) => async (): Promise<RowSet> => {
    const [rows, others] = await Promise.all([
      snapshot.deletedRows(file, options),
      snapshot.deletedRows(other, options),
    ]);
    return rows.difference(others);
  };
  const changes: ChangedFile[] = [];
  if (after.deletionVector) changes.push({ change: "delete", file: after, only: markedOnlyIn(after, before) });
  if (before.deletionVector) changes.push({ change: "insert", file: after, only: markedOnlyIn(before, after) });
  return changes;
}

/** A remove need not say its file's size or partition values; the version before it does. */
async function withDetails(
  snapshot: Snapshot,
  version: number,
  removes: readonly RemoveFile[],
  { signal }: AbortOptions,
): Promise<TaskSource[]> {
  const files: TaskSource[] = [];
  const bare = new Set<string>();
  for (const remove of removes) {
    const { size, partitionValues } = remove;
    if (size !== undefined && partitionValues && remove.extendedFileMetadata !== false)
      files.push({ ...remove, size, partitionValues });
    else bare.add(fileKey(remove));
  }
  if (bare.size === 0 || version === 0) return files;
  const before = await snapshot.at({ version: version - 1, signal });
  for await (const file of before.scan({ signal }).files()) if (bare.has(fileKey(file))) files.push(file);
  return files;
}
