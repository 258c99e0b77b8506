import { DeltaError } from "@delta-kernel/kernel";
import type { Vector, VectorBase } from "@delta-kernel/kernel/vectors";
import type { JsonCursor } from "./cursor.js";

type Storage = Uint8Array | Int32Array | Float64Array;

/** `storage`, or a larger copy of it, with room for `length` items. */
export function withRoom<Kind extends Storage>(storage: Kind, length: number): Kind {
  if (length <= storage.length) return storage;
  const grown = new (storage.constructor as new (length: number) => Kind)(Math.max(length, storage.length * 2));
  grown.set(storage);
  return grown;
}

/**
 * Collects one column from JSON values. Null rows cost nothing: storage is zeroed, and is only brought up to date when
 * a value comes. That matters for the log, where nearly every column of a row is null.
 */
export abstract class Decoder {
  length = 0;
  private validity = new Uint8Array(16);

  /** `label` says which field this is, and what it holds, for errors. */
  constructor(private readonly label: string) {}

  /** Adds the value that comes next as a row. */
  decode(cursor: JsonCursor): void {
    if (cursor.word("null")) this.length++;
    else if (this.read(cursor)) this.appendValid();
    else if (cursor.lenient) this.length++;
    else throw new DeltaError("INVALID_JSON", `A JSON value does not fit ${this.label}.`, "Correct the text.");
  }

  appendNull(): void {
    this.length++;
  }

  /** Forgets all rows from `length` on, and any that was begun. */
  truncate(length: number): void {
    this.validity.fill(0, length, this.length);
    this.length = Math.min(length, this.length);
  }

  abstract finish(): Vector;

  /** Steps over the next value, stores it as row `length` if it fits, and says whether it did. */
  protected abstract read(cursor: JsonCursor): boolean;

  protected appendValid(): void {
    if (this.length >= this.validity.length) this.validity = withRoom(this.validity, this.length + 1);
    this.validity[this.length++] = 1;
  }

  protected base(): VectorBase {
    const validity = withRoom(this.validity, this.length).subarray(0, this.length);
    return { length: this.length, validity: validity.includes(0) ? validity : null };
  }
}

/** The offsets of a column whose null rows are not recorded when they come. */
export class SparseOffsets {
  private offsets = new Int32Array(16);
  private rows = 0;

  /** Where the next row's items begin. */
  get end(): number {
    return this.offsets[this.rows];
  }

  endRow(row: number, end: number): void {
    if (row !== this.rows || row + 2 > this.offsets.length) this.fillTo(row);
    this.offsets[++this.rows] = end;
  }

  truncate(rows: number): void {
    this.rows = Math.min(rows, this.rows);
  }

  finish(rows: number): Int32Array {
    this.fillTo(rows);
    return this.offsets.subarray(0, rows + 1);
  }

  private fillTo(rows: number): void {
    this.offsets = withRoom(this.offsets, rows + 2).fill(this.end, this.rows + 1, rows + 1);
    this.rows = rows;
  }
}
