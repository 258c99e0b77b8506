import { halvesOf } from "./layout.js";
import type { BytesVector, NumberArray, Vector } from "./vector.js";

const NULL_HASH = 0x2545f491;

/** A well-mixed 32-bit hash of each row of `columns`. Rows that `rowComparator` finds equal hash alike. */
export function hashRows(columns: readonly Vector[], length: number): Int32Array {
  const hashes = new Int32Array(length);
  for (const column of columns) {
    const own = hashValues(column);
    const { validity } = column;
    for (let row = 0; row < length; row++) {
      hashes[row] = mix(hashes[row], validity === null || validity[row] === 1 ? own[row] : NULL_HASH);
    }
  }
  return hashes;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1) + 0x7f4a7c15;
  const spread = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return spread ^ (spread >>> 13);
}

function hashValues(vector: Vector): Int32Array {
  switch (vector.layout) {
    case "null":
      return new Int32Array(vector.length);
    case "number":
      return hashNumbers(vector.values);
    case "bigint":
      return hashWords(halvesOf(vector.values), 2);
    case "decimal":
      return hashWords(halvesOf(vector.words), 4);
    case "bytes":
      return hashBytes(vector);
    case "struct":
      return hashRows(vector.children, vector.length);
    case "list":
      return hashRanges(vector.offsets, hashRows([vector.elements], vector.elements.length));
    case "map":
      return hashRanges(vector.offsets, hashRows([vector.keys, vector.values], vector.keys.length));
  }
}

function hashNumbers(values: NumberArray): Int32Array {
  if (values instanceof Int32Array) return values;
  if (!(values instanceof Float32Array || values instanceof Float64Array)) return new Int32Array(values);
  const doubles = new Float64Array(values.length);
  // Adding zero turns -0 into 0, and every NaN must have the same bits.
  for (let row = 0; row < values.length; row++) doubles[row] = Number.isNaN(values[row]) ? NULL_HASH : values[row] + 0;
  return hashWords(halvesOf(doubles), 2);
}

function hashWords(words: Int32Array, width: number): Int32Array {
  const hashes = new Int32Array(words.length / width);
  for (let row = 0, at = 0; row < hashes.length; row++) {
    let hash = 0;
    for (let word = 0; word < width; word++) hash = mix(hash, words[at++]);
    hashes[row] = hash;
  }
  return hashes;
}

function hashBytes({ offsets, bytes, length }: BytesVector): Int32Array {
  const hashes = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    let hash = 0x811c9dc5 | 0;
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hashes[row] = hash;
  }
  return hashes;
}

function hashRanges(offsets: Int32Array, items: Int32Array): Int32Array {
  const hashes = new Int32Array(offsets.length - 1);
  for (let row = 0; row < hashes.length; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) hashes[row] = mix(hashes[row], items[at]);
  }
  return hashes;
}
