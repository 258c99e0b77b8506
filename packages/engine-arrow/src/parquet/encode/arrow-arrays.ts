import { countSelected, type Vector } from "@delta-kernel/kernel/vectors";
import { packBits } from "../../arrow/bits.js";
import { Physical } from "../format/metadata.js";
import type { WrittenLeaf } from "../schema/write-schema.js";
import type { ArrowNode, ArrowType } from "./arrow-ipc.js";
import type { Link } from "./leaf-chain.js";

interface Nulls {
  readonly nullCount: number;
  readonly bitmap: Uint8Array;
}

const NO_NULLS: Nulls = { nullCount: 0, bitmap: new Uint8Array(0) };

/** A struct's validity is wanted again for every leaf below it. */
const knownNulls = new WeakMap<Uint8Array, Nulls>();

function nullsOf(validity: Uint8Array): Nulls {
  if (!validity.includes(0)) return NO_NULLS;
  const nulls = knownNulls.get(validity) ?? {
    nullCount: validity.length - countSelected(validity),
    bitmap: packBits(validity),
  };
  knownNulls.set(validity, nulls);
  return nulls;
}

/**
 * Arrow arrays with the same definition and repetition levels as a leaf, and its physical values. A map's keys, or
 * its values, have the levels of a list. Strings count as text only if `isText`, for the encoder checks that they are.
 */
export function arrowNodes(chain: readonly Link[], leaf: WrittenLeaf, isText: boolean): ArrowNode[] {
  return chain.map(({ vector, isOptional }) => {
    const { length } = vector;
    const { nullCount, bitmap } = isOptional && vector.validity ? nullsOf(vector.validity) : NO_NULLS;
    const [type, ...buffers] = contentOf(vector, leaf, isText);
    return { type, isNullable: isOptional, length, nullCount, buffers: [bitmap, ...buffers] };
  });
}

function contentOf(
  vector: Vector,
  { type, physical }: WrittenLeaf,
  isText: boolean,
): [ArrowType, ...ArrayBufferView[]] {
  switch (vector.layout) {
    case "struct":
      return [{ kind: "struct" }];
    case "list":
    case "map":
      return [{ kind: "list" }, fromZero(vector.offsets, vector.length)];
    case "bytes": {
      const { offsets, bytes, length } = vector;
      const data = bytes.subarray(offsets[0], offsets[length]);
      return [{ kind: isText ? "utf8" : "binary" }, fromZero(offsets, length), data];
    }
    case "bigint":
      return [{ kind: "int", bits: 64 }, vector.values];
    case "decimal":
      if (physical === Physical.fixedBytes && type.kind === "decimal") return [type, vector.words];
      return lowWords(vector.words, physical === Physical.int32 ? 1 : 2);
    case "null":
      return [{ kind: "int", bits: 32 }, new Int32Array(vector.length)];
    case "number": {
      const { values } = vector;
      if (physical === Physical.boolean) return [{ kind: "bool" }, packBits(values)];
      if (physical !== Physical.int32) return [{ kind: "float", bits: physical === Physical.float ? 32 : 64 }, values];
      return [{ kind: "int", bits: 32 }, values instanceof Int32Array ? values : new Int32Array(values)];
    }
  }
}

function fromZero(offsets: Int32Array, length: number): Int32Array {
  const used = offsets.subarray(0, length + 1);
  const [first] = used;
  return first === 0 ? used : used.map((offset) => offset - first);
}

/** The lowest one or two 32-bit words of each decimal. */
function lowWords(decimals: BigInt64Array, count: 1 | 2): [ArrowType, Int32Array] {
  const words = new Int32Array(decimals.buffer, decimals.byteOffset, 2 * decimals.length);
  const low = new Int32Array((words.length / 4) * count);
  for (let from = 0, to = 0; to < low.length; from += 4) {
    low[to++] = words[from];
    if (count === 2) low[to++] = words[from + 1];
  }
  return [{ kind: "int", bits: 32 * count }, low];
}
