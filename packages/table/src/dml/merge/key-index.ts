import type { DataType } from "@delta-kernel/kernel";
import { hashRows, type RowComparator, rowComparator, takeVector, type Vector } from "@delta-kernel/kernel/vectors";
import { Sieve } from "./sieve.js";

export const NO_ROW = -1;

/** What the index and the join keep for each row, beside the row itself. */
export const INDEX_BYTES_PER_ROW = 32;

/** Rows of the target, ascending, each beside a row of the source. */
export interface RowPairs {
  readonly targetRows: Int32Array;
  readonly sourceRows: Int32Array;
}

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
  /** For the key with the most distinct values, among those that can have one. */
  readonly #sieve: { readonly key: number; readonly sieve: Sieve } | undefined;

  constructor(types: readonly DataType[], keys: readonly Vector[], length: number) {
    this.#types = types;
    this.#keys = keys;
    this.#hashes = hashRows(keys, length);
    const slots = Math.max(2 * length, Math.min(16 * length, SPARSE_SLOTS), 2);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(slots))).fill(NO_ROW);
    const sieves = keys.map(Sieve.of).flatMap((sieve, key) => (sieve ? [{ key, sieve }] : []));
    [this.#sieve] = sieves.sort((a, b) => b.sieve.size - a.sieve.size);
    this.next = new Int32Array(length);
    const compare = this.#comparatorWith(keys);
    for (let row = 0; row < length; row++) {
      const slot = this.#slotOf(this.#hashes[row], row, compare);
      this.next[row] = this.#slots[slot];
      this.#slots[slot] = row;
    }
  }

  /** The rows of `keys` that are in the index, each beside the first indexed row with its key. */
  lookUp(keys: readonly Vector[], length: number): RowPairs {
    const rows = this.#sieve?.sieve.pass(keys[this.#sieve.key]);
    const candidates = rows ? keys.map((key) => takeVector(key, rows)) : keys;
    const found = hashRows(candidates, rows?.length ?? length);
    const compare = this.#comparatorWith(candidates);
    for (let row = 0; row < found.length; row++) found[row] = this.#slots[this.#slotOf(found[row], row, compare)];
    return pairsFound(found, rows);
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

/** The entries of `found` that are not {@link NO_ROW}. Entry `i` is for the target row `rows[i]`, or else `i`. */
export function pairsFound(found: Int32Array, rows?: Int32Array): RowPairs {
  const targetRows: number[] = [];
  const sourceRows: number[] = [];
  for (let index = 0; index < found.length; index++) {
    if (found[index] === NO_ROW) continue;
    targetRows.push(rows ? rows[index] : index);
    sourceRows.push(found[index]);
  }
  return { targetRows: new Int32Array(targetRows), sourceRows: new Int32Array(sourceRows) };
}
