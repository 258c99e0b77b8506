import { type DataType, types } from "../../schema/types.js";
import { encodeUtf8 } from "../../text/utf8.js";
import type { Value } from "../../vectors/vector.js";
import { isOrderable } from "../type-classes.js";
import type { FunctionDefinition, FunctionTable } from "./definition.js";

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The bytes that Spark hashes for a value that is not nested. */
function bytesOf(value: Value, type: DataType): Uint8Array {
  if (typeof value === "string") return encodeUtf8(value);
  if (value instanceof Uint8Array) return value;
  if (type.kind === "decimal" && type.precision > 18) return shortestBigEndian(value as bigint);
  const bytes = new Uint8Array(typeof value === "bigint" || type.kind === "double" ? 8 : 4);
  const view = viewOf(bytes);
  // Java has one NaN, and adding zero turns -0 into 0.
  if (typeof value === "bigint") view.setBigInt64(0, value, true);
  else if (Number.isNaN(value)) view.setInt32(bytes.length - 4, type.kind === "double" ? 0x7ff80000 : 0x7fc00000, true);
  else if (type.kind === "double") view.setFloat64(0, Number(value) + 0, true);
  else if (type.kind === "float") view.setFloat32(0, Number(value) + 0, true);
  else view.setInt32(0, Number(value), true);
  return bytes;
}

function shortestBigEndian(value: bigint): Uint8Array {
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return Uint8Array.from({ length: size }, (_, at) => Number((value >> BigInt(8 * (size - 1 - at))) & 0xffn));
}

/** MurmurHash3, except that Spark mixes each of the last one to three bytes as a word of its own. */
function murmur3(bytes: Uint8Array, seed: number): number {
  const view = viewOf(bytes);
  let hash = seed;
  for (let at = 0; at < bytes.length; ) {
    const whole = at + 4 <= bytes.length;
    const word = Math.imul(whole ? view.getInt32(at, true) : view.getInt8(at), 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64;
    at += whole ? 4 : 1;
  }
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

const [P1, P2, P3] = [0x9e3779b185ebca87n, 0xc2b2ae3d27d4eb4fn, 0x165667b19e3779f9n];
const [P4, P5] = [0x85ebca77c2b2ae63n, 0x27d4eb2f165667c5n];
const low = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => low(value << bits) | (low(value) >> (64n - bits));
const round = (lane: bigint, word: bigint): bigint => low(rotate(lane + word * P2, 31n) * P1);

function xxStripes(view: DataView, seed: bigint): bigint {
  const lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
  for (let at = 0; at < (view.byteLength & ~31); at += 8) {
    lanes[(at >> 3) % 4] = round(lanes[(at >> 3) % 4], view.getBigUint64(at, true));
  }
  const sum = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => low((hash ^ round(0n, lane)) * P1 + P4), sum);
}

/** XXH64. */
function xxHash64(bytes: Uint8Array, seed: bigint): bigint {
  const { length } = bytes;
  const view = viewOf(bytes);
  let hash = (length >= 32 ? xxStripes(view, seed) : seed + P5) + BigInt(length);
  let at = length & ~31;
  for (; at + 8 <= length; at += 8) hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  for (; at + 4 <= length; at += 4) hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * P5), 11n) * P1;
  hash = low(hash);
  hash = low((hash ^ (hash >> 33n)) * P2);
  hash = low((hash ^ (hash >> 29n)) * P3);
  return BigInt.asIntN(64, hash ^ (hash >> 32n));
}

/** Each value is hashed with the hash so far as its seed. Nulls are passed over. */
function chained<Hash extends number | bigint>(
  result: DataType,
  start: Hash,
  hashBytes: (bytes: Uint8Array, seed: Hash) => Hash,
): FunctionDefinition {
  const ofParts = (parts: readonly Value[], typeAt: (index: number) => DataType, seed: Hash): Hash =>
    parts.reduce<Hash>((hash, part, index) => ofValue(part, typeAt(index), hash), seed);
  const ofValue = (value: Value, type: DataType, seed: Hash): Hash => {
    if (value === null) return seed;
    if (type.kind === "array") return ofParts(value as Value[], () => type.element, seed);
    if (type.kind === "struct") return ofParts(value as Value[], (index) => type.fields[index].type, seed);
    return hashBytes(bytesOf(value, type), seed);
  };
  return {
    usage: "one or more values other than maps and variants",
    acceptsNulls: true,
    resolve(args) {
      const parameters = args.map(({ type }) => type);
      return args.length > 0 && parameters.every(isOrderable) ? { parameters, result } : undefined;
    },
    implement:
      ({ args }) =>
      (values: readonly Value[]) =>
        ofParts(values, (index) => args[index].type, start),
  };
}

export const HASH_FUNCTIONS: FunctionTable = {
  hash: chained(types.integer, 42, murmur3),
  xxhash64: chained(types.long, 42n, xxHash64),
};
