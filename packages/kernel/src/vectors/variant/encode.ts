import { fitsPrecision } from "../../text/decimal.js";
import { compareUtf8, concatBytes, encodeUtf8 } from "../../text/utf8.js";
import { BASIC_TYPE, PRIMITIVE, type VariantNode } from "./node.js";

const INTEGER_WIDTHS = { byte: 1, short: 2, integer: 4, date: 4 } as const;
const MAX_SHORT_STRING = 63;

/** Writes a value in Parquet's variant encoding. */
export function encodeVariant(node: VariantNode): [metadata: Uint8Array, value: Uint8Array] {
  const keys = new Map<string, number>();
  const value = encodeNode(node, keys);
  const names = [...keys.keys()].map(encodeUtf8);
  const offsets = offsetsOf(names);
  const width = widthOf(Math.max(names.length, offsets[names.length]));
  return [
    concatBytes([Uint8Array.of(1 | ((width - 1) << 6)), pack([names.length, ...offsets], width), ...names]),
    value,
  ];
}

function encodeNode(node: VariantNode, keys: Map<string, number>): Uint8Array {
  switch (node.kind) {
    case "null":
      return primitive(PRIMITIVE.null);
    case "boolean":
      return primitive(node.value ? PRIMITIVE.true : PRIMITIVE.false);
    case "byte":
    case "short":
    case "integer":
    case "date":
      return primitive(PRIMITIVE[node.kind], pack([node.value], INTEGER_WIDTHS[node.kind]));
    case "float":
      return primitive(PRIMITIVE.float, new Uint8Array(Float32Array.of(node.value).buffer));
    case "double":
      return primitive(PRIMITIVE.double, new Uint8Array(Float64Array.of(node.value).buffer));
    case "decimal":
      return encodeDecimal(node.unscaled, node.scale);
    case "uuid":
      return primitive(PRIMITIVE.uuid, node.value);
    case "binary":
      return primitive(PRIMITIVE.binary, pack([node.value.length], 4), node.value);
    case "string": {
      const bytes = encodeUtf8(node.value);
      if (bytes.length > MAX_SHORT_STRING) return primitive(PRIMITIVE.string, pack([bytes.length], 4), bytes);
      return concatBytes([Uint8Array.of((bytes.length << 2) | BASIC_TYPE.shortString), bytes]);
    }
    case "array":
      return encodeContainer(node.elements.map((element) => encodeNode(element, keys)));
    case "object":
      return encodeObject(node.fields, keys);
    default:
      return primitive(PRIMITIVE[node.kind], new Uint8Array(BigInt64Array.of(node.value).buffer));
  }
}

function encodeDecimal(unscaled: bigint, scale: number): Uint8Array {
  const bytes = new Uint8Array(BigInt64Array.of(unscaled, unscaled >> 64n).buffer);
  const fits = (precision: number): boolean => scale <= precision && fitsPrecision(unscaled, precision);
  const [id, width] = fits(9)
    ? [PRIMITIVE.decimal4, 4]
    : fits(18)
      ? [PRIMITIVE.decimal8, 8]
      : [PRIMITIVE.decimal16, 16];
  return primitive(id, Uint8Array.of(scale), bytes.subarray(0, width));
}

function encodeObject(fields: ReadonlyMap<string, VariantNode>, keys: Map<string, number>): Uint8Array {
  // Readers search an object's fields by bisection.
  const sorted = [...fields].sort(([a], [b]) => compareUtf8(a, b));
  const ids = sorted.map(([name]) => {
    const id = keys.get(name) ?? keys.size;
    keys.set(name, id);
    return id;
  });
  return encodeContainer(
    sorted.map(([, field]) => encodeNode(field, keys)),
    ids,
  );
}

/** An object if there are `ids`, and otherwise an array. */
function encodeContainer(children: readonly Uint8Array[], ids?: readonly number[]): Uint8Array {
  const offsets = offsetsOf(children);
  const offsetWidth = widthOf(offsets[children.length]);
  const large = Number(children.length > 0xff);
  const idWidth = widthOf(ids?.reduce((a, b) => Math.max(a, b), 0) ?? 0);
  const header = (offsetWidth - 1) | (ids ? ((idWidth - 1) << 2) | (large << 4) : large << 2);
  return concatBytes([
    Uint8Array.of((header << 2) | (ids ? BASIC_TYPE.object : BASIC_TYPE.array)),
    pack([children.length], large ? 4 : 1),
    pack(ids ?? [], idWidth),
    pack(offsets, offsetWidth),
    ...children,
  ]);
}

function primitive(id: number, ...payload: Uint8Array[]): Uint8Array {
  return concatBytes([Uint8Array.of((id << 2) | BASIC_TYPE.primitive), ...payload]);
}

function offsetsOf(parts: readonly Uint8Array[]): number[] {
  const offsets = [0];
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + part.length);
  return offsets;
}

function widthOf(largest: number): number {
  return largest <= 0xff ? 1 : largest <= 0xffff ? 2 : largest <= 0xffffff ? 3 : 4;
}

function pack(values: readonly number[], width: number): Uint8Array {
  const bytes = new Uint8Array(values.length * width);
  for (let at = 0; at < bytes.length; at++) bytes[at] = values[Math.floor(at / width)] >> (8 * (at % width));
  return bytes;
}
