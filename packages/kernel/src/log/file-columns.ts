import type { DeletionVectorDescriptor } from "../actions/actions.js";
import { fileKey } from "../actions/file-key.js";
import type { ColumnPath } from "../schema/types.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import type { Batch, BytesVector, Vector } from "../vectors/vector.js";
import { corruptLog } from "./errors.js";
import type { LogBatch } from "./json-batches.js";

/** Reads an integer of a batch of actions as a number; `undefined` for a null or a column that was not read. */
export function numberReader(batch: Batch, path: ColumnPath): (row: number) => number | undefined {
  const vector = columnAt(batch, path)?.vector;
  if (vector?.layout === "number") return (row) => (isValid(vector, row) ? vector.values[row] : undefined);
  if (vector?.layout !== "bigint") return () => undefined;
  const halves = new Int32Array(vector.values.buffer, vector.values.byteOffset, vector.length * 2);
  return (row) => (isValid(vector, row) ? halves[2 * row + 1] * 2 ** 32 + (halves[2 * row] >>> 0) : undefined);
}

/** Reads a string of a batch of actions; `undefined` for a null or a column that was not read. */
export function textReader(batch: Batch, path: ColumnPath): (row: number) => string | undefined {
  const vector = columnAt(batch, path)?.vector;
  if (vector?.layout !== "bytes") return () => undefined;
  return (row) => (isValid(vector, row) ? stringAt(vector, row) : undefined);
}

const STORAGE_TYPES = [0x75, 0x70, 0x69];

/** The columns that identify the files of the adds, or of the removes, in a batch. */
export class FileColumns {
  readonly paths: BytesVector;
  readonly deletionVectorAt: (row: number) => DeletionVectorDescriptor | undefined;

  constructor(
    private readonly batch: Batch,
    private readonly action: "add" | "remove",
  ) {
    this.paths = this.column("path") as BytesVector;
    const at = (name: string): ColumnPath => [action, "deletionVector", name];
    const [storageType, location] = ["storageType", "pathOrInlineDv"].map((name) => textReader(batch, at(name)));
    const [offset, size, cardinality] = ["offset", "sizeInBytes", "cardinality"].map((name) =>
      numberReader(batch, at(name)),
    );
    this.deletionVectorAt = (row) => {
      const type = storageType(row) as DeletionVectorDescriptor["storageType"] | undefined;
      if (type === undefined) return undefined;
      const start = offset(row);
      return {
        storageType: type,
        pathOrInlineDv: location(row) ?? "",
        ...(start !== undefined && { offset: start }),
        sizeInBytes: size(row) ?? 0,
        cardinality: cardinality(row) ?? 0,
      };
    };
  }

  /** Whether a row is such an action. */
  has(row: number): boolean {
    return isValid(this.paths, row);
  }

  keyAt(row: number): string {
    return fileKey({ path: stringAt(this.paths, row), deletionVector: this.deletionVectorAt(row) });
  }

  /** Refuses actions that lack what the protocol requires. To pass over one would lose a file, or revive rows. */
  check(urlOf: LogBatch["urlOf"], isCheckpoint: boolean): void {
    const requireWith = (present: ColumnPath, required: ColumnPath): void => {
      const row = firstRowWithout(this.column(...present), this.column(...required));
      if (row >= 0) throw corruptLog(urlOf(row), `an action lacks ${[this.action, ...required].join(".")}`);
    };
    // In a checkpoint, some writers store an absent struct as a struct of nulls.
    requireWith(isCheckpoint ? ["size"] : [], ["path"]);
    if (this.action === "add") requireWith(["path"], ["size"]);
    requireWith(isCheckpoint ? ["deletionVector", "pathOrInlineDv"] : ["deletionVector"], [
      "deletionVector",
      "storageType",
    ]);
    const kinds = this.column("deletionVector", "storageType");
    if (kinds?.layout !== "bytes" || kinds.validity?.includes(1) === false) return;
    for (const name of ["pathOrInlineDv", "sizeInBytes", "cardinality"]) {
      requireWith(["deletionVector", "storageType"], ["deletionVector", name]);
    }
    for (let row = 0; row < kinds.length; row++) {
      const isKnown =
        kinds.offsets[row + 1] - kinds.offsets[row] === 1 && STORAGE_TYPES.includes(kinds.bytes[kinds.offsets[row]]);
      if (isValid(kinds, row) && !isKnown) throw corruptLog(urlOf(row), "a deletion vector has an unknown storageType");
    }
  }

  private column(...path: ColumnPath): Vector | undefined {
    return columnAt(this.batch, [this.action, ...path])?.vector;
  }
}

function firstRowWithout(present: Vector | undefined, required: Vector | undefined): number {
  if (!present || !required?.validity) return -1;
  const { validity } = present;
  const has = required.validity;
  if (!validity) return has.indexOf(0);
  for (let row = 0; row < has.length; row++) if (validity[row] > has[row]) return row;
  return -1;
}
