import { DeltaError } from "../errors/delta-error.js";
import type { BytesVector } from "./vector.js";

const encoder = new TextEncoder();
const MAX_VECTOR_BYTES = 2 ** 31 - 1;

/** Storage for the bytes of one vector. Refuses more than 32-bit offsets can address. */
export function allocateBytes(size: number): Uint8Array {
  if (size <= MAX_VECTOR_BYTES) return new Uint8Array(size);
  throw new DeltaError(
    "LIMIT_EXCEEDED",
    "One column of a batch would hold over 2 GiB.",
    "Use smaller batches or values.",
  );
}

/** Copies a range of bytes and returns where the copy ends. */
export function copyBytes(source: Uint8Array, start: number, end: number, target: Uint8Array, at: number): number {
  // Making a view costs as much as copying a few dozen bytes.
  if (end - start > 48) target.set(source.subarray(start, end), at);
  else for (let from = start, to = at; from < end; ) target[to++] = source[from++];
  return at + end - start;
}

/** Builds a `string` or `binary` vector, row by row. */
export class BytesBuilder {
  /** How many rows there are so far. */
  length = 0;
  private size = 0;
  private bytes: Uint8Array = new Uint8Array(64);
  private offsets = new Int32Array(16);
  private readonly nullRows: number[] = [];

  /** Adds a row. */
  append(value: string | Uint8Array | null): void {
    if (typeof value === "string") this.appendString(value);
    else if (value !== null) this.appendRange(value, 0, value.length);
    else {
      this.nullRows.push(this.length);
      this.endRow();
    }
  }

  /** Adds a row that holds a range of `source`. */
  appendRange(source: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    this.size = copyBytes(source, start, end, this.bytes, this.size);
    this.endRow();
  }

  /** The vector. The builder must not be used again. */
  finish(): BytesVector {
    return {
      layout: "bytes",
      length: this.length,
      validity: validityWithout(this.nullRows, this.length),
      offsets: this.offsets.subarray(0, this.length + 1),
      bytes: this.bytes.subarray(0, this.size),
    };
  }

  private appendString(text: string): void {
    this.reserve(text.length * 3);
    const { bytes, size } = this;
    let ascii = 0;
    if (text.length <= 64) {
      for (; ascii < text.length; ascii++) {
        const code = text.charCodeAt(ascii);
        if (code >= 0x80) break;
        bytes[size + ascii] = code;
      }
    }
    this.size += ascii === text.length ? ascii : encoder.encodeInto(text, bytes.subarray(size)).written;
    this.endRow();
  }

  private reserve(more: number): void {
    if (this.size + more <= this.bytes.length) return;
    const grown = allocateBytes(Math.max(this.size + more, Math.min(this.bytes.length * 2, MAX_VECTOR_BYTES)));
    grown.set(this.bytes.subarray(0, this.size));
    this.bytes = grown;
  }

  private endRow(): void {
    if (++this.length === this.offsets.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.offsets);
      this.offsets = grown;
    }
    this.offsets[this.length] = this.size;
  }
}

/** The validity of `length` rows of which `nullRows` are null. */
export function validityWithout(nullRows: readonly number[], length: number): Uint8Array | null {
  if (nullRows.length === 0) return null;
  const validity = new Uint8Array(length).fill(1);
  for (const row of nullRows) validity[row] = 0;
  return validity;
}
