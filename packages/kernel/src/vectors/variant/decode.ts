import { DeltaError } from "../../errors/delta-error.js";
import { MAX_JSON_DEPTH } from "../../json/parse.js";
import { decodeUtf8 } from "../../text/utf8.js";
import { BASIC_TYPE, PRIMITIVE, type VariantNode } from "./node.js";

const LONG_KINDS = ["long", "timestamp", "timestamp_ntz", "time", "timestamp_nanos", "timestamp_ntz_nanos"] as const;

/** Reads a value in Parquet's variant encoding. Malformed bytes are `INVALID_VALUE`. */
export function decodeVariant(metadata: Uint8Array, value: Uint8Array): VariantNode {
  try {
    return new VariantReader(metadata, value).node(0, 0);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new DeltaError("INVALID_VALUE", "A variant's bytes are malformed.", "Check the program that wrote it.", {
      cause,
    });
  }
}

function range(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (length < 0 || start + length > bytes.length) throw new RangeError("A length points past the end.");
  return bytes.subarray(start, start + length);
}

function unsigned(bytes: Uint8Array, start: number, width: number): number {
  if (start + width > bytes.length) throw new RangeError("An offset points past the end.");
  let value = 0;
  for (let at = start + width - 1; at >= start; at--) value = value * 256 + bytes[at];
  return value;
}

class VariantReader {
  private readonly view: DataView;
  private nodes = 0;

  constructor(
    private readonly metadata: Uint8Array,
    private readonly bytes: Uint8Array,
  ) {
    if ((metadata[0] & 0x0f) !== 1) throw new RangeError("The encoding's version is not 1.");
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  node(at: number, depth: number): VariantNode {
    // Every node takes a byte, so more nodes than bytes means offsets that overlap, perhaps exponentially often.
    if (depth > MAX_JSON_DEPTH || ++this.nodes > this.bytes.length) throw new RangeError("It nests too deeply.");
    const first = this.view.getUint8(at);
    const header = first >> 2;
    switch (first & 3) {
      case BASIC_TYPE.primitive:
        return this.primitive(header, at + 1);
      case BASIC_TYPE.shortString:
        return { kind: "string", value: decodeUtf8(range(this.bytes, at + 1, header)) };
      case BASIC_TYPE.object:
        return this.object(header, at + 1, depth);
      default: {
        const countWidth = header & 4 ? 4 : 1;
        const count = unsigned(this.bytes, at + 1, countWidth);
        return { kind: "array", elements: this.children(at + 1 + countWidth, count, (header & 3) + 1, depth) };
      }
    }
  }

  private object(header: number, at: number, depth: number): VariantNode {
    const countWidth = header & 16 ? 4 : 1;
    const idWidth = ((header >> 2) & 3) + 1;
    const count = unsigned(this.bytes, at, countWidth);
    const ids = at + countWidth;
    const values = this.children(ids + count * idWidth, count, (header & 3) + 1, depth);
    const name = (index: number): string => this.key(unsigned(this.bytes, ids + index * idWidth, idWidth));
    return { kind: "object", fields: new Map(values.map((value, index) => [name(index), value])) };
  }

  private children(offsets: number, count: number, width: number, depth: number): VariantNode[] {
    const data = offsets + (count + 1) * width;
    const nodes: VariantNode[] = [];
    for (let index = 0; index < count; index++) {
      nodes.push(this.node(data + unsigned(this.bytes, offsets + index * width, width), depth + 1));
    }
    return nodes;
  }

  private key(id: number): string {
    const { metadata } = this;
    const width = (metadata[0] >> 6) + 1;
    const count = unsigned(metadata, 1, width);
    if (id >= count) throw new RangeError("A key is not in the dictionary.");
    const start = unsigned(metadata, 1 + (id + 1) * width, width);
    const end = unsigned(metadata, 1 + (id + 2) * width, width);
    return decodeUtf8(range(metadata, 1 + (count + 2) * width + start, end - start));
  }

  private primitive(id: number, at: number): VariantNode {
    const { view, bytes } = this;
    switch (id) {
      case PRIMITIVE.null:
        return { kind: "null" };
      case PRIMITIVE.true:
      case PRIMITIVE.false:
        return { kind: "boolean", value: id === PRIMITIVE.true };
      case PRIMITIVE.byte:
        return { kind: "byte", value: view.getInt8(at) };
      case PRIMITIVE.short:
        return { kind: "short", value: view.getInt16(at, true) };
      case PRIMITIVE.integer:
      case PRIMITIVE.date:
        return { kind: id === PRIMITIVE.date ? "date" : "integer", value: view.getInt32(at, true) };
      case PRIMITIVE.float:
        return { kind: "float", value: view.getFloat32(at, true) };
      case PRIMITIVE.double:
        return { kind: "double", value: view.getFloat64(at, true) };
      case PRIMITIVE.decimal4:
      case PRIMITIVE.decimal8:
      case PRIMITIVE.decimal16:
        return { kind: "decimal", scale: view.getUint8(at), unscaled: this.unscaled(id, at + 1) };
      case PRIMITIVE.binary:
        return { kind: "binary", value: range(bytes, at + 4, view.getUint32(at, true)) };
      case PRIMITIVE.string:
        return { kind: "string", value: decodeUtf8(range(bytes, at + 4, view.getUint32(at, true))) };
      case PRIMITIVE.uuid:
        return { kind: "uuid", value: range(bytes, at, 16) };
      default: {
        const kind = LONG_KINDS.find((candidate) => PRIMITIVE[candidate] === id);
        if (kind === undefined) throw new RangeError(`The primitive type ${id} is unknown.`);
        return { kind, value: view.getBigInt64(at, true) };
      }
    }
  }

  private unscaled(id: number, at: number): bigint {
    if (id === PRIMITIVE.decimal4) return BigInt(this.view.getInt32(at, true));
    if (id === PRIMITIVE.decimal8) return this.view.getBigInt64(at, true);
    return (this.view.getBigInt64(at + 8, true) << 64n) | this.view.getBigUint64(at, true);
  }
}
