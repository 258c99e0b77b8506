import type { DataType } from "@delta-kernel/kernel";
import { hashRows, type RowComparator, rowComparator, type Vector } from "@delta-kernel/kernel/vectors";

export const NO_ROW = -1;

/** What the index and the join keep for each row, beside the row itself. */
export const INDEX_BYTES_PER_ROW = 32;

/** Most lookups miss, and miss fastest in a sparse table. This many slots still fit a processor's cache. */
const SPARSE_SLOTS = 2 ** 17;

/** A hash table from keys to the rows that have them. Null equals null. With no key columns, all rows are equal. */
export class KeyIndex {
  /** For each row, another with the same key, so that the first of each key leads to all. */
  readonly next: Int32Array;
  readonly #types: readonly DataType[];
  readonly #keys: readonly Vector[];
  readonly #hashes: Int32Array;
  readonly #slots: Int32Array;

  constructor(types: readonly DataType[], keys: readonly Vector[], length: number) {
    this.#types = types;
    this.#keys = keys;
    this.#hashes = hashRows(keys, length);
    const slots = Math.max(2 * length, Math.min(16 * length, SPARSE_SLOTS), 2);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(slots))).fill(NO_ROW);
    this.next = new Int32Array(length);
    const compare = this.#comparatorWith(keys);
    for (let row = 0; row < length; row++) {
      const slot = this.#slotOf(this.#hashes[row], row, compare);
      this.next[row] = this.#slots[slot];
      this.#slots[slot] = row;
    }
  }

  /** For each row of `keys`, the first indexed row with that key, or {@link NO_ROW}. */
  lookUp(keys: readonly Vector[], length: number): Int32Array {
    const found = hashRows(keys, length);
    const compare = this.#comparatorWith(keys);
    for (let row = 0; row < length; row++) found[row] = this.#slots[this.#slotOf(found[row], row, compare)];
    return found;
  }

  /** The slot that holds the key of `row`, or the free one where it belongs. */
  #slotOf(hash: number, row: number, compare: RowComparator): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const own = slots[slot];
      if (own === NO_ROW || (this.#hashes[own] === hash && compare(own, row) === 0)) return slot;
    }
  }

  #comparatorWith(others: readonly Vector[]): RowComparator {
    const columns = this.#types.map((type, index) => rowComparator(type, this.#keys[index], others[index]));
    if (columns.length === 1) return columns[0];
    return (own, other) => (columns.every((compare) => compare(own, other) === 0) ? 0 : 1);
  }
}
