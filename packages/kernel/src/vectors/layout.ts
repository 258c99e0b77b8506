import { type DataType, types } from "../schema/types.js";
import type { NumberArray } from "./vector.js";

const VARIANT_CHILDREN: readonly DataType[] = [types.binary, types.binary];

/** The types of the children of a struct or variant vector. */
export function childTypes(type: DataType): readonly DataType[] {
  return type.kind === "struct" ? type.fields.map((field) => field.type) : VARIANT_CHILDREN;
}

/** Zeroed storage for a vector of a type whose layout is `number`. */
export function allocateNumbers(type: DataType, length: number): NumberArray {
  switch (type.kind) {
    case "boolean":
      return new Uint8Array(length);
    case "byte":
      return new Int8Array(length);
    case "short":
      return new Int16Array(length);
    case "integer":
    case "date":
      return new Int32Array(length);
    case "float":
      return new Float32Array(length);
    default:
      return new Float64Array(length);
  }
}

/** Zeroed storage of the same kind as `like`. */
export function allocateLike<Storage extends NumberArray | BigInt64Array>(like: Storage, length: number): Storage {
  return new (like.constructor as new (length: number) => Storage)(length);
}

/** 64-bit words as pairs of 32-bit ones, which can be moved and hashed without making a `bigint`. */
export function halvesOf(words: BigInt64Array | Float64Array): Int32Array {
  return new Int32Array(words.buffer, words.byteOffset, words.length * 2);
}
