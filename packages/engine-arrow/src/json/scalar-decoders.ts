import type { DataType } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { allocateNumbers, textToValue, type Value, type Vector, vectorOf } from "@delta-kernel/kernel/vectors";
import { BACKSLASH, type JsonCursor, QUOTE } from "./cursor.js";
import { Decoder, SparseOffsets, withRoom } from "./decoder.js";

/** Steps over the next value, and reads it as `type` whether it is quoted or not. */
function readText(cursor: JsonCursor, type: DataType): Value | undefined {
  if (cursor.peek() === QUOTE && type.kind !== "variant") cursor.string();
  else cursor.skipValue();
  return textToValue(type, cursor.text());
}

/** Strings. Any other JSON value gives its own text, as in Spark. */
export class StringDecoder extends Decoder {
  private bytes = new Uint8Array(256);
  private readonly offsets = new SparseOffsets();

  /** Adds the key that the cursor has just read. */
  appendKey(cursor: JsonCursor): void {
    this.store(cursor);
    this.appendValid();
  }

  override truncate(length: number): void {
    super.truncate(length);
    this.offsets.truncate(length);
  }

  finish(): Vector {
    const offsets = this.offsets.finish(this.length);
    return { layout: "bytes", ...this.base(), offsets, bytes: this.bytes.subarray(0, this.offsets.end) };
  }

  protected read(cursor: JsonCursor): boolean {
    if (cursor.peek() !== QUOTE) cursor.skipValue();
    else if (this.copyPlain(cursor)) return true;
    else cursor.string();
    this.store(cursor);
    return true;
  }

  private copyPlain(cursor: JsonCursor): boolean {
    const first = this.offsets.end;
    if (first + cursor.remaining > this.bytes.length) this.bytes = withRoom(this.bytes, first + cursor.remaining);
    const end = cursor.copyString(this.bytes, first);
    if (end >= 0) this.offsets.endRow(this.length, end);
    return end >= 0;
  }

  private store(cursor: JsonCursor): void {
    const { bytes: source, start, stop, escaped } = cursor;
    const first = this.offsets.end;
    // Unescaping never makes text longer.
    this.bytes = withRoom(this.bytes, first + stop - start);
    const { bytes } = this;
    let end = first;
    for (let at = start; at < stop; at++) {
      let byte = source[at];
      if (byte === BACKSLASH && escaped) {
        byte = source[++at];
        if (byte !== QUOTE && byte !== BACKSLASH) {
          const unescaped = encodeUtf8(cursor.text());
          bytes.set(unescaped, first);
          end = first + unescaped.length;
          break;
        }
      }
      bytes[end++] = byte;
    }
    this.offsets.endRow(this.length, end);
  }
}

const INTEGER_LIMITS: Partial<Record<DataType["kind"], number>> = {
  byte: 2 ** 7,
  short: 2 ** 15,
  integer: 2 ** 31,
  double: 2 ** 53,
};

/** The types whose layout is `number`. */
export class NumberDecoder extends Decoder {
  private values = new Float64Array(16);
  private readonly integerLimit: number;

  constructor(
    private readonly type: DataType,
    label: string,
  ) {
    super(label);
    this.integerLimit = INTEGER_LIMITS[type.kind] ?? 0;
  }

  finish(): Vector {
    const values = allocateNumbers(this.type, this.length);
    values.set(this.values.subarray(0, this.length));
    return { layout: "number", ...this.base(), values };
  }

  protected read(cursor: JsonCursor): boolean {
    const value = this.next(cursor);
    if (value === undefined) return false;
    this.values = withRoom(this.values, this.length + 1);
    this.values[this.length] = Number(value);
    return true;
  }

  private next(cursor: JsonCursor): Value | undefined {
    if (cursor.atNumber()) {
      cursor.number();
      return Math.abs(cursor.smallInteger) < this.integerLimit
        ? cursor.smallInteger
        : textToValue(this.type, cursor.text());
    }
    if (this.type.kind === "boolean" && cursor.word("true")) return true;
    return readText(cursor, this.type);
  }
}

/** Longs and timestamps, stored as halves so that a common long never becomes a `bigint`. */
export class BigIntDecoder extends Decoder {
  private halves = new Int32Array(32);

  constructor(
    private readonly type: DataType,
    label: string,
  ) {
    super(label);
  }

  finish(): Vector {
    const { buffer } = withRoom(this.halves, this.length * 2);
    return { layout: "bigint", ...this.base(), values: new BigInt64Array(buffer, 0, this.length) };
  }

  protected read(cursor: JsonCursor): boolean {
    if (this.type.kind !== "long" || !cursor.atNumber()) return this.storeExact(readText(cursor, this.type));
    cursor.number();
    const value = cursor.smallInteger;
    if (Number.isNaN(value)) return this.storeExact(textToValue(this.type, cursor.text()));
    this.store(value | 0, Math.floor(value / 2 ** 32));
    return true;
  }

  private storeExact(value: Value | undefined): boolean {
    if (typeof value !== "bigint") return false;
    this.store(Number(BigInt.asIntN(32, value)), Number(value >> 32n));
    return true;
  }

  private store(low: number, high: number): void {
    this.halves = withRoom(this.halves, this.length * 2 + 2);
    this.halves[this.length * 2] = low;
    this.halves[this.length * 2 + 1] = high;
  }
}

/** The rarer types: decimal, binary, variant and void. */
export class ValueDecoder extends Decoder {
  private readonly values: Value[] = [];

  constructor(
    private readonly type: DataType,
    label: string,
  ) {
    super(label);
  }

  override truncate(length: number): void {
    super.truncate(length);
    this.values.splice(length);
  }

  finish(): Vector {
    return vectorOf(
      this.type,
      Array.from({ length: this.length }, (_, row) => this.values[row] ?? null),
    );
  }

  protected read(cursor: JsonCursor): boolean {
    const value = readText(cursor, this.type);
    if (value !== undefined) this.values[this.length] = value;
    return value !== undefined;
  }
}
