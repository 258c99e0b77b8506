import { type ArrayType, type DataType, DeltaError, type MapType, type StructType } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import {
  type BytesVector,
  type StructVector,
  stringAt,
  textToValue,
  type Vector,
  vectorOf,
} from "@delta-kernel/kernel/vectors";
import { CLOSE_ARRAY, CLOSE_OBJECT, type JsonCursor, OPEN_ARRAY, OPEN_OBJECT } from "./cursor.js";
import { Decoder, SparseOffsets } from "./decoder.js";
import { BigIntDecoder, NumberDecoder, StringDecoder, ValueDecoder } from "./scalar-decoders.js";

const labelOf = (type: DataType, path: string): string => `the ${type.kind} field "${path}"`;

function createDecoder(type: DataType, path: string): Decoder {
  switch (type.kind) {
    case "struct":
      return new StructDecoder(type, path);
    case "array":
      return new ListDecoder(type, path);
    case "map":
      return new MapDecoder(type, path);
    case "string":
      return new StringDecoder(labelOf(type, path));
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return new BigIntDecoder(type, labelOf(type, path));
    case "decimal":
    case "binary":
    case "variant":
    case "void":
      return new ValueDecoder(type, labelOf(type, path));
    default:
      return new NumberDecoder(type, labelOf(type, path));
  }
}

/** Says whether the next value opens with `byte`, and steps over it if it does not. */
function opensWith(cursor: JsonCursor, byte: number): boolean {
  if (cursor.peek() === byte) return true;
  cursor.skipValue();
  return false;
}

/** Objects as structs. A child that a row does not mention catches up when it is next needed. */
export class StructDecoder extends Decoder {
  private readonly children: Decoder[];
  private readonly keys: Uint8Array[];

  constructor(
    private readonly type: StructType,
    path: string,
  ) {
    super(labelOf(type, path));
    this.children = type.fields.map((field) => createDecoder(field.type, path ? `${path}.${field.name}` : field.name));
    this.keys = type.fields.map((field) => encodeUtf8(field.name));
  }

  /** Adds a row from a whole text, which must be an object. */
  decodeObject(cursor: JsonCursor): void {
    if (cursor.peek() !== OPEN_OBJECT) throw cursor.unexpected("an object");
    this.decode(cursor);
  }

  override truncate(length: number): void {
    super.truncate(length);
    for (const child of this.children) child.truncate(length);
  }

  finish(): StructVector {
    for (const child of this.children) child.length = this.length;
    return { layout: "struct", ...this.base(), children: this.children.map((child) => child.finish()) };
  }

  protected read(cursor: JsonCursor): boolean {
    if (!opensWith(cursor, OPEN_OBJECT)) return false;
    let expected = 0;
    for (let more = cursor.enter(CLOSE_OBJECT); more; more = cursor.more(CLOSE_OBJECT)) {
      cursor.key();
      const index = this.indexOfKey(cursor, expected);
      if (index < 0) {
        if (cursor.exactKeys) throw cursor.unexpected("a key that the schema has");
        cursor.skipValue();
        continue;
      }
      const child = this.children[index];
      // Of two equal keys the last counts.
      if (child.length > this.length) child.truncate(this.length);
      child.length = this.length;
      child.decode(cursor);
      expected = index + 1;
    }
    return true;
  }

  /** Keys mostly come in the schema's order, so the search starts after the last hit. */
  private indexOfKey(cursor: JsonCursor, expected: number): number {
    if (cursor.escaped) {
      const name = cursor.text();
      return this.type.fields.findIndex((field) => field.name === name);
    }
    const { bytes, start, stop } = cursor;
    const count = this.keys.length;
    for (let step = expected; step < expected + count; step++) {
      const index = step < count ? step : step - count;
      const key = this.keys[index];
      if (key.length !== stop - start) continue;
      let same = 0;
      while (same < key.length && key[same] === bytes[start + same]) same++;
      if (same === key.length) return index;
    }
    return -1;
  }
}

class ListDecoder extends Decoder {
  private readonly elements: Decoder;
  private readonly offsets = new SparseOffsets();

  constructor(type: ArrayType, path: string) {
    super(labelOf(type, path));
    this.elements = createDecoder(type.element, `${path}.element`);
  }

  override truncate(length: number): void {
    super.truncate(length);
    this.offsets.truncate(length);
    this.elements.truncate(this.offsets.end);
  }

  finish(): Vector {
    return {
      layout: "list",
      ...this.base(),
      offsets: this.offsets.finish(this.length),
      elements: this.elements.finish(),
    };
  }

  protected read(cursor: JsonCursor): boolean {
    if (!opensWith(cursor, OPEN_ARRAY)) return false;
    for (let more = cursor.enter(CLOSE_ARRAY); more; more = cursor.more(CLOSE_ARRAY)) this.elements.decode(cursor);
    this.offsets.endRow(this.length, this.elements.length);
    return true;
  }
}

class MapDecoder extends Decoder {
  private readonly keyType: DataType;
  private readonly keys: StringDecoder;
  private readonly values: Decoder;
  private readonly offsets = new SparseOffsets();

  constructor(type: MapType, path: string) {
    super(labelOf(type, path));
    this.keyType = type.key;
    this.keys = new StringDecoder(labelOf(type.key, `${path}.key`));
    this.values = createDecoder(type.value, `${path}.value`);
  }

  override truncate(length: number): void {
    super.truncate(length);
    this.offsets.truncate(length);
    this.keys.truncate(this.offsets.end);
    this.values.truncate(this.offsets.end);
  }

  finish(): Vector {
    const offsets = this.offsets.finish(this.length);
    return { layout: "map", ...this.base(), offsets, keys: this.typedKeys(), values: this.values.finish() };
  }

  protected read(cursor: JsonCursor): boolean {
    if (!opensWith(cursor, OPEN_OBJECT)) return false;
    for (let more = cursor.enter(CLOSE_OBJECT); more; more = cursor.more(CLOSE_OBJECT)) {
      cursor.key();
      if (this.keyType.kind !== "string" && textToValue(this.keyType, cursor.text()) === undefined) {
        throw new DeltaError("INVALID_JSON", `A map's key is no ${this.keyType.kind}.`, "Correct the text.");
      }
      this.keys.appendKey(cursor);
      this.values.decode(cursor);
    }
    this.offsets.endRow(this.length, this.keys.length);
    return true;
  }

  private typedKeys(): Vector {
    const texts = this.keys.finish() as BytesVector;
    if (this.keyType.kind === "string") return texts;
    const keys = Array.from(
      { length: texts.length },
      (_, row) => textToValue(this.keyType, stringAt(texts, row)) ?? null,
    );
    return vectorOf(this.keyType, keys);
  }
}
