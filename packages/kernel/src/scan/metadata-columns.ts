import { types } from "../schema/types.js";
import { isValid } from "../vectors/access.js";
import { constantVector } from "../vectors/create.js";
import type { BigIntVector, Vector } from "../vectors/vector.js";
import { missingRowTracking } from "./errors.js";
import { type BoundPlan, type FileTask, METADATA_KINDS } from "./plan.js";

/** The plan's metadata columns for some rows of a file. `hidden` are the columns read after the data columns. */
export function metadataVectors(plan: BoundPlan, task: FileTask, hidden: readonly Vector[], length: number): Vector[] {
  const longs = hidden as readonly BigIntVector[];
  const { rowId, rowCommitVersion } = plan.materializedColumns;
  const positions = longs[longs.length - 1];
  const storedIds = rowId === undefined ? undefined : longs[0];
  const storedVersions = rowCommitVersion === undefined ? undefined : longs[storedIds ? 1 : 0];
  const required = (name: "baseRowId" | "defaultRowCommitVersion"): bigint => {
    const value = task[name];
    if (value === undefined) throw missingRowTracking(task.url, name);
    return BigInt(value);
  };
  const makers = {
    rowIndex: (): Vector => positions,
    rowId: (): Vector => {
      const base = required("baseRowId");
      return preferStored(
        storedIds,
        positions.values.map((position) => base + position),
      );
    },
    rowCommitVersion: (): Vector =>
      preferStored(storedVersions, new BigInt64Array(length).fill(required("defaultRowCommitVersion"))),
    filePath: (): Vector => constantVector(types.string, task.path, length),
  };
  return METADATA_KINDS.filter((kind) => plan.metadataColumns[kind] !== undefined).map((kind) => makers[kind]());
}

/** A row that was rewritten keeps its old value in a hidden column; the others have the file's default. */
function preferStored(stored: BigIntVector | undefined, values: BigInt64Array): Vector {
  for (let row = 0; stored && row < values.length; row++) if (isValid(stored, row)) values[row] = stored.values[row];
  return { layout: "bigint", length: values.length, validity: null, values };
}
