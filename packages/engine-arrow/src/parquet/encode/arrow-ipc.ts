// Writes the one kind of Arrow IPC stream that the encoder is given, after Arrow's Schema.fbs and Message.fbs.
// The apache-arrow package could, but every worker would then spend a tenth of a second loading it.
import { Builder } from "flatbuffers";

export type ArrowType =
  | { readonly kind: "struct" | "list" | "utf8" | "binary" | "bool" }
  | { readonly kind: "int" | "float"; readonly bits: number }
  | { readonly kind: "decimal"; readonly precision: number; readonly scale: number };

/** An array whose only child, if any, is the next node. */
export interface ArrowNode {
  readonly type: ArrowType;
  readonly isNullable: boolean;
  readonly length: number;
  readonly nullCount: number;
  readonly buffers: readonly ArrayBufferView[];
}

const TYPE_IDS = { int: 2, float: 3, binary: 4, utf8: 5, bool: 6, decimal: 7, list: 12, struct: 13 } as const;
const HEADER_IDS = { schema: 1, recordBatch: 3 } as const;
const METADATA_V5 = 4;
const CONTINUATION = -1;
const PREFIX_SIZE = 8;

const padded = (size: number): number => Math.ceil(size / 16) * 16;

/** A stream of one record batch with one column. */
export function ipcStream(nodes: readonly ArrowNode[]): Uint8Array {
  const buffers = nodes.flatMap((node) => node.buffers);
  let bodySize = 0;
  const places = buffers.map(({ byteLength }): Pair => {
    bodySize += padded(byteLength);
    return [bodySize - padded(byteLength), byteLength];
  });
  const messages = [
    message("schema", 0, (builder) => schema(builder, nodes)),
    message("recordBatch", bodySize, (builder) => recordBatch(builder, nodes, places)),
  ];
  const bodyStart = messages.reduce((sum, { length }) => sum + PREFIX_SIZE + padded(length), 0);
  const stream = new Uint8Array(bodyStart + bodySize + PREFIX_SIZE);
  const words = new Int32Array(stream.buffer);
  let position = 0;
  for (const bytes of messages) {
    words.set([CONTINUATION, padded(bytes.length)], position / 4);
    stream.set(bytes, position + PREFIX_SIZE);
    position += PREFIX_SIZE + padded(bytes.length);
  }
  for (const [index, { buffer, byteOffset, byteLength }] of buffers.entries()) {
    stream.set(new Uint8Array(buffer, byteOffset, byteLength), bodyStart + places[index][0]);
  }
  words[words.length - 2] = CONTINUATION;
  return stream;
}

function message(kind: keyof typeof HEADER_IDS, bodySize: number, header: (builder: Builder) => number): Uint8Array {
  const builder = new Builder(512);
  const headerOffset = header(builder);
  builder.startObject(4);
  builder.addFieldInt16(0, METADATA_V5, 0);
  builder.addFieldInt8(1, HEADER_IDS[kind], 0);
  builder.addFieldOffset(2, headerOffset, 0);
  builder.addFieldInt64(3, BigInt(bodySize), 0n);
  builder.finish(builder.endObject());
  return builder.asUint8Array();
}

function schema(builder: Builder, nodes: readonly ArrowNode[]): number {
  const fields = nodes.reduceRight(
    (children, node) => tables(builder, [field(builder, node, children)]),
    tables(builder, []),
  );
  builder.startObject(2);
  builder.addFieldOffset(1, fields, 0);
  return builder.endObject();
}

function field(builder: Builder, { type, isNullable }: ArrowNode, children: number): number {
  const name = builder.createString("item");
  const typeOffset = typeTable(builder, type);
  builder.startObject(6);
  builder.addFieldOffset(0, name, 0);
  builder.addFieldInt8(1, Number(isNullable), 0);
  builder.addFieldInt8(2, TYPE_IDS[type.kind], 0);
  builder.addFieldOffset(3, typeOffset, 0);
  builder.addFieldOffset(5, children, 0);
  return builder.endObject();
}

function typeTable(builder: Builder, type: ArrowType): number {
  builder.startObject(2);
  if (type.kind === "int") {
    builder.addFieldInt32(0, type.bits, 0);
    builder.addFieldInt8(1, 1, 0);
  } else if (type.kind === "float") {
    builder.addFieldInt16(0, type.bits / 32, 0);
  } else if (type.kind === "decimal") {
    builder.addFieldInt32(0, type.precision, 0);
    builder.addFieldInt32(1, type.scale, 0);
  }
  return builder.endObject();
}

type Pair = readonly [number, number];

function recordBatch(builder: Builder, nodes: readonly ArrowNode[], places: readonly Pair[]): number {
  const nodesOffset = pairs(
    builder,
    nodes.map(({ length, nullCount }) => [length, nullCount]),
  );
  const buffersOffset = pairs(builder, places);
  builder.startObject(3);
  builder.addFieldInt64(0, BigInt(nodes[0].length), 0n);
  builder.addFieldOffset(1, nodesOffset, 0);
  builder.addFieldOffset(2, buffersOffset, 0);
  return builder.endObject();
}

function tables(builder: Builder, offsets: readonly number[]): number {
  builder.startVector(4, offsets.length, 4);
  for (const offset of offsets.toReversed()) builder.addOffset(offset);
  return builder.endVector();
}

/** A vector of structs of two 64-bit numbers. A flatbuffer is built from its end. */
function pairs(builder: Builder, values: readonly Pair[]): number {
  builder.startVector(16, values.length, 8);
  for (const value of values.flat().reverse()) builder.addInt64(BigInt(value));
  return builder.endVector();
}
