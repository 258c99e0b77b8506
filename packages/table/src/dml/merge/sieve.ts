import type { Vector } from "@delta-kernel/kernel/vectors";

const BITS_PER_KEY = 64;
/** A larger sieve would miss the processor's cache as often as the hash table behind it. */
const MAX_BITS = 2 ** 23;
const GOLDEN_RATIO = 0x9e3779b1;

/** The lowest 32 bits of row `i` are `words[i * stride]`. */
interface LowWords {
  readonly words: Int32Array;
  readonly stride: number;
}

/**
 * Rules out, with one multiplication and one bit, most rows whose integer key is not in a set. An upsert looks up far
 * more keys than it finds, and this is several times faster than hashing them properly.
 */
export class Sieve {
  /** About how many distinct keys there are. */
  readonly size: number = 0;
  readonly #bits: Int32Array;
  readonly #shift: number;

  /** `undefined` unless the keys are integers, dates or timestamps, without nulls, and few enough. */
  static of(keys: Vector): Sieve | undefined {
    const low = lowWordsOf(keys);
    return low && keys.validity === null && keys.length * 8 <= MAX_BITS ? new Sieve(low, keys.length) : undefined;
  }

  private constructor({ words, stride }: LowWords, length: number) {
    const width = Math.ceil(Math.log2(Math.min(MAX_BITS, (length + 1) * BITS_PER_KEY)));
    this.#bits = new Int32Array(2 ** (width - 5));
    this.#shift = 32 - width;
    for (let row = 0; row < length; row++) {
      const bit = Math.imul(words[row * stride], GOLDEN_RATIO) >>> this.#shift;
      if ((this.#bits[bit >>> 5] & (1 << bit)) === 0) this.size++;
      this.#bits[bit >>> 5] |= 1 << bit;
    }
  }

  /** The rows of `keys`, which have the set's type, that may be in the set. */
  pass(keys: Vector): Int32Array {
    const { words, stride } = lowWordsOf(keys) as LowWords;
    const bits = this.#bits;
    const shift = this.#shift;
    const rows: number[] = [];
    for (let row = 0, { length } = keys; row < length; row++) {
      const bit = Math.imul(words[row * stride], GOLDEN_RATIO) >>> shift;
      if ((bits[bit >>> 5] & (1 << bit)) !== 0) rows.push(row);
    }
    return new Int32Array(rows);
  }
}

function lowWordsOf(keys: Vector): LowWords | undefined {
  if (keys.layout === "number" && keys.values instanceof Int32Array) return { words: keys.values, stride: 1 };
  if (keys.layout !== "bigint") return undefined;
  const { buffer, byteOffset, length } = keys.values;
  return { words: new Int32Array(buffer, byteOffset, length * 2), stride: 2 };
}
