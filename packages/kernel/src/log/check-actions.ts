import type { ColumnPath } from "../schema/types.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import type { Selection, Vector } from "../vectors/vector.js";
import { corruptLog } from "./errors.js";
import type { FileActionName } from "./file-columns.js";
import type { LogBatch } from "./json-batches.js";

const STORAGE_TYPE = ["deletionVector", "storageType"];

/** Refuses file actions that lack what the protocol requires. To pass over one would lose a file, or revive rows. */
export function checkFileActions({ batch, urlOf }: LogBatch, action: FileActionName, isCheckpoint: boolean): void {
  const column = (path: ColumnPath): Vector | undefined => columnAt(batch, [action, ...path])?.vector;
  const requireWith = (present: ColumnPath, required: ColumnPath): void => {
    const row = firstRowWithout(column(present), column(required));
    if (row >= 0) throw corruptLog(urlOf(row), `an action lacks ${[action, ...required].join(".")}`);
  };
  // In a checkpoint, some writers store an absent struct as a struct of nulls.
  requireWith(isCheckpoint ? ["size"] : [], ["path"]);
  if (action === "add") requireWith(["path"], ["size"]);
  requireWith(isCheckpoint ? ["deletionVector", "pathOrInlineDv"] : ["deletionVector"], STORAGE_TYPE);
  const kinds = column(STORAGE_TYPE);
  if (kinds?.layout !== "bytes" || kinds.validity?.includes(1) === false) return;
  for (const name of ["pathOrInlineDv", "sizeInBytes", "cardinality"])
    requireWith(STORAGE_TYPE, ["deletionVector", name]);
  for (let row = 0; row < kinds.length; row++) {
    if (isValid(kinds, row) && !/^[upi]$/.test(stringAt(kinds, row))) {
      throw corruptLog(urlOf(row), "a deletion vector has an unknown storageType");
    }
  }
}

/** Refuses live adds without partition values. Only a partitioned table needs them, and dead files may be older. */
export function checkPartitionValues({ batch, urlOf }: LogBatch, live: Selection): void {
  const row = firstRowWithout({ validity: live }, columnAt(batch, ["add", "partitionValues"])?.vector);
  if (row >= 0) throw corruptLog(urlOf(row), "an action lacks add.partitionValues");
}

function firstRowWithout(present: Pick<Vector, "validity"> | undefined, required: Vector | undefined): number {
  const has = required?.validity;
  if (!present || !has) return -1;
  const { validity } = present;
  if (!validity) return has.indexOf(0);
  for (let row = validity.indexOf(1); row >= 0 && row < has.length; row++) if (validity[row] > has[row]) return row;
  return -1;
}
