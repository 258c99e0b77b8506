import type { DeletionVectorDescriptor } from "../actions/actions.js";
import { fileKey } from "../actions/file-key.js";
import type { ColumnPath } from "../schema/types.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import type { Batch, BytesVector } from "../vectors/vector.js";

/** The actions that name a data file. */
export type FileActionName = "add" | "remove";

/** Gives the value of a row; `undefined` for a null, or for a column that was not read. */
export type Reader<Value> = (row: number) => Value | undefined;

/** Reads an integer of a batch of actions as a number. */
export function numberReader(batch: Batch, path: ColumnPath): Reader<number> {
  const vector = columnAt(batch, path)?.vector;
  if (vector?.layout === "number") return (row) => (isValid(vector, row) ? vector.values[row] : undefined);
  if (vector?.layout !== "bigint") return () => undefined;
  const halves = new Int32Array(vector.values.buffer, vector.values.byteOffset, vector.length * 2);
  return (row) => (isValid(vector, row) ? halves[2 * row + 1] * 2 ** 32 + (halves[2 * row] >>> 0) : undefined);
}

/** Reads a string of a batch of actions. */
export function textReader(batch: Batch, path: ColumnPath): Reader<string> {
  const vector = columnAt(batch, path)?.vector;
  if (vector?.layout !== "bytes") return () => undefined;
  return (row) => (isValid(vector, row) ? stringAt(vector, row) : undefined);
}

/** The columns that identify the files of the adds, or of the removes, in a batch. It holds on to no other. */
export class FileColumns {
  readonly paths: BytesVector;
  private readonly storageType: Reader<string>;
  private readonly location: Reader<string>;
  private readonly offset: Reader<number>;
  private readonly size: Reader<number>;
  private readonly cardinality: Reader<number>;

  constructor(batch: Batch, action: FileActionName) {
    this.paths = columnAt(batch, [action, "path"])?.vector as BytesVector;
    this.storageType = textReader(batch, [action, "deletionVector", "storageType"]);
    this.location = textReader(batch, [action, "deletionVector", "pathOrInlineDv"]);
    this.offset = numberReader(batch, [action, "deletionVector", "offset"]);
    this.size = numberReader(batch, [action, "deletionVector", "sizeInBytes"]);
    this.cardinality = numberReader(batch, [action, "deletionVector", "cardinality"]);
  }

  /** Whether a row is such an action. */
  has(row: number): boolean {
    return isValid(this.paths, row);
  }

  keyAt(row: number): string {
    return fileKey({ path: stringAt(this.paths, row), deletionVector: this.deletionVectorAt(row) });
  }

  deletionVectorAt(row: number): DeletionVectorDescriptor | undefined {
    const storageType = this.storageType(row) as DeletionVectorDescriptor["storageType"] | undefined;
    if (storageType === undefined) return undefined;
    const offset = this.offset(row);
    return {
      storageType,
      pathOrInlineDv: this.location(row) ?? "",
      ...(offset !== undefined && { offset }),
      sizeInBytes: this.size(row) ?? 0,
      cardinality: this.cardinality(row) ?? 0,
    };
  }
}
