import type { AddChangeFile, AddFile, RemoveFile } from "../../actions/actions.js";
import { deletionVectorId } from "../../actions/file-key.js";
import { numRecordsOf } from "../../actions/num-records.js";
import { supportsFeature } from "../../features/features.js";
import { canonicalPath } from "../../paths/log-paths.js";
import { tableProperties } from "../../properties/table-properties.js";
import { columnMappingMode, physicalPath } from "../../schema/column-mapping.js";
import { invalidCommit } from "../errors.js";
import type { TableState } from "../metadata/definition.js";
import { assignsRowIds } from "../protocol/writable.js";
import { fileNameMark } from "../write/write-context.js";
import type { FileAction } from "./options.js";

/** What one pass over a commit's file actions finds. It refuses any that would damage the table. */
export class FileSummary {
  /** The id of each added file's deletion vector (or ""), by canonical path. */
  readonly added = new Map<string, string>();
  /** The same for removed files. */
  readonly removed = new Map<string, string>();
  count = 0;
  changesData = false;
  removesData = false;
  /** By how many bytes the table grows; NaN if a remove does not give its size. */
  sizeChange = 0;
  /** How many row ids the commit needs, and the highest that its files have already. */
  rowsWithoutIds = 0;
  highestRowId = -1;

  readonly #state: TableState;
  readonly #partitionKeys: readonly string[];
  readonly #assignsRowIds: boolean;
  readonly #needsRowCounts: boolean;
  readonly #mark: string;
  #marked = 0;

  constructor(state: TableState, transactionId: string) {
    const { metadata, protocol, schema } = state;
    const mode = columnMappingMode(protocol, metadata);
    this.#state = state;
    this.#partitionKeys = metadata.partitionColumns.map((name) => physicalPath(schema, [name], mode)[0]);
    this.#assignsRowIds = assignsRowIds(protocol, metadata);
    this.#needsRowCounts = this.#assignsRowIds || tableProperties(metadata, protocol).icebergCompat !== undefined;
    this.#mark = fileNameMark(transactionId);
  }

  include(action: FileAction): void {
    if (typeof action?.path !== "string" || action.path === "") throw malformed("(none)", "has no path");
    this.count++;
    if (action.kind === "add") this.#add(action);
    else if (action.kind === "remove") this.#remove(action);
    else if (action.kind === "cdc") this.#checkWritten(action);
    else throw malformed((action as FileAction).path, "is not an add, remove or cdc action");
  }

  /** Whether no add can stand for a file that stays live already: each is this transaction's own, or has a remove. */
  get addsAreNew(): boolean {
    let replaced = 0;
    for (const path of this.removed.keys()) if (this.added.has(path) && !path.includes(this.#mark)) replaced++;
    return this.#marked + replaced === this.added.size;
  }

  #add(add: AddFile): void {
    this.#checkWritten(add);
    if (!Number.isSafeInteger(add.modificationTime)) throw malformed(add.path, "has no whole modificationTime");
    if (add.stats != null && typeof add.stats !== "string") throw malformed(add.path, "has stats that are not text");
    if (add.deletionVector && !supportsFeature(this.#state.protocol, "deletionVectors")) {
      throw malformed(add.path, "has a deletion vector, and the table lacks the deletionVectors feature");
    }
    const path = this.#record(add, this.added, this.removed);
    if (path.includes(this.#mark)) this.#marked++;
    this.sizeChange += add.size;
    if (this.#needsRowCounts || add.deletionVector) this.#countRows(add);
  }

  #countRows(add: AddFile): void {
    const rows = numRecordsOf(add);
    if (rows === undefined) throw malformed(add.path, "has no numRecords in its stats, which this table needs");
    if (!this.#assignsRowIds) return;
    if (add.baseRowId == null) this.rowsWithoutIds += rows;
    else this.highestRowId = Math.max(this.highestRowId, add.baseRowId + rows - 1);
  }

  #remove(remove: RemoveFile): void {
    this.#record(remove, this.removed, this.added);
    this.removesData ||= remove.dataChange;
    this.sizeChange -= remove.size ?? Number.NaN;
  }

  #record(action: AddFile | RemoveFile, own: Map<string, string>, opposite: Map<string, string>): string {
    if (typeof action.dataChange !== "boolean") throw malformed(action.path, "does not say whether it changes data");
    const path = canonicalPath(action.path);
    const vector = action.deletionVector ? deletionVectorId(action.deletionVector) : "";
    if (own.has(path)) throw malformed(action.path, `is the second ${action.kind} of that file`);
    if (opposite.get(path) === vector) throw malformed(action.path, "both adds and removes the same file");
    own.set(path, vector);
    this.changesData ||= action.dataChange;
    return path;
  }

  #checkWritten({ path, size, partitionValues }: AddFile | AddChangeFile): void {
    if (!Number.isSafeInteger(size) || size < 0) throw malformed(path, "has no whole size");
    const keys = this.#partitionKeys;
    const isValue = (key: string): boolean => partitionValues[key] === null || typeof partitionValues[key] === "string";
    if (!partitionValues || Object.keys(partitionValues).length !== keys.length || !keys.every(isValue)) {
      throw malformed(path, `must have text or null for exactly the partition columns [${keys.join(", ")}]`);
    }
  }
}

function malformed(path: string, problem: string): Error {
  return invalidCommit(`The action for the file ${path} ${problem}.`, "Nothing was committed. Correct the action.");
}
