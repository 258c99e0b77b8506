import { EndOfInput } from "../errors.js";

/** The type tags of Thrift's compact protocol. A boolean field holds its value in its tag. */
export const Wire = {
  stop: 0,
  true: 1,
  false: 2,
  byte: 3,
  i16: 4,
  i32: 5,
  i64: 6,
  double: 7,
  binary: 8,
  list: 9,
  set: 10,
  map: 11,
  struct: 12,
  uuid: 13,
} as const;

const MAX_SKIP_DEPTH = 32;

/** Reads the primitives of Thrift's compact protocol, and never past the end of its bytes. */
export class CompactReader {
  readonly #bytes: Uint8Array;
  position: number;

  constructor(bytes: Uint8Array, position = 0) {
    this.#bytes = bytes;
    this.position = position;
  }

  byte(): number {
    if (this.position >= this.#bytes.length) throw new EndOfInput();
    return this.#bytes[this.position++];
  }

  varint(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new Error("a number in its metadata is too long");
  }

  /** Exact up to 2^52, which covers every size, offset and count. */
  integer(): number {
    const zigzag = this.varint();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  take(length: number): Uint8Array {
    if (length > this.#bytes.length - this.position) throw new EndOfInput();
    this.position += length;
    return this.#bytes.subarray(this.position - length, this.position);
  }

  listHeader(): { length: number; wire: number } {
    const header = this.byte();
    const length = header >> 4 === 15 ? this.varint() : header >> 4;
    if (length > this.#bytes.length - this.position) throw new EndOfInput();
    return { length, wire: header & 15 };
  }

  /** Passes over the value of a field. */
  skip(wire: number, depth = 0): void {
    if (depth > MAX_SKIP_DEPTH) throw new Error("its metadata is nested too deeply");
    if (wire === Wire.true || wire === Wire.false) return;
    if (wire === Wire.byte) this.byte();
    else if (wire >= Wire.i16 && wire <= Wire.i64) this.varint();
    else if (wire === Wire.double) this.take(8);
    else if (wire === Wire.uuid) this.take(16);
    else if (wire === Wire.binary) this.take(this.varint());
    else if (wire === Wire.list || wire === Wire.set) this.#skipList(depth + 1);
    else if (wire === Wire.map) this.#skipMap(depth + 1);
    else if (wire === Wire.struct) this.#skipStruct(depth + 1);
    else throw new Error("its metadata holds a value of no known type");
  }

  #skipElement(wire: number, depth: number): void {
    this.skip(wire === Wire.true || wire === Wire.false ? Wire.byte : wire, depth);
  }

  #skipList(depth: number): void {
    const { length, wire } = this.listHeader();
    for (let index = 0; index < length; index++) this.#skipElement(wire, depth);
  }

  #skipMap(depth: number): void {
    const length = this.varint();
    const wires = length > 0 ? this.byte() : 0;
    for (let index = 0; index < length; index++) {
      this.#skipElement(wires >> 4, depth);
      this.#skipElement(wires & 15, depth);
    }
  }

  #skipStruct(depth: number): void {
    for (let header = this.byte(); header !== Wire.stop; header = this.byte()) {
      if (header >> 4 === 0) this.varint();
      this.skip(header & 15, depth);
    }
  }
}

/** Writes the primitives of Thrift's compact protocol. */
export class CompactWriter {
  #bytes = new Uint8Array(256);
  #length = 0;

  byte(value: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  varint(value: number): void {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.byte((rest % 128) | 0x80);
    this.byte(rest);
  }

  integer(value: number): void {
    this.varint(value >= 0 ? value * 2 : -value * 2 - 1);
  }

  put(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  listHeader(length: number, wire: number): void {
    this.byte((Math.min(length, 15) << 4) | wire);
    if (length >= 15) this.varint(length);
  }

  finish(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  #reserve(more: number): void {
    if (this.#length + more <= this.#bytes.length) return;
    const grown = new Uint8Array(2 * (this.#length + more));
    grown.set(this.#bytes);
    this.#bytes = grown;
  }
}
