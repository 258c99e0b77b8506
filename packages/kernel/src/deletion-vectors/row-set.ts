import { DeltaError } from "../errors/delta-error.js";
import type { Selection } from "../vectors/vector.js";

/** How many positions a block covers, as a Roaring container does. */
export const BLOCK_ROWS = 65536;
/** How many 32-bit words hold a block's bits. */
export const BLOCK_WORDS = BLOCK_ROWS / 32;

/** How many bits of a block are set. */
export function countBits(block: Uint32Array): number {
  let count = 0;
  for (let word of block) {
    word -= (word >>> 1) & 0x55555555;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** The set bits of a block, in order. */
export function* bitsOf(block: Uint32Array): Generator<number> {
  for (let index = 0; index < BLOCK_WORDS; index++) {
    for (let word = block[index] | 0; word !== 0; word &= word - 1) yield index * 32 + 31 - Math.clz32(word & -word);
  }
}

/** A set of row positions in one data file, such as a deletion vector. It takes at most a bit for each row. */
export class RowSet implements Iterable<number> {
  /** @internal The bits of each block that holds a position, by the block's number. */
  readonly blocks = new Map<number, Uint32Array>();

  /** A set of these positions. */
  static of(positions: Iterable<number>): RowSet {
    const set = new RowSet();
    for (const position of positions) set.add(position);
    return set;
  }

  /** How many positions there are. They are counted anew on each call. */
  get size(): number {
    let size = 0;
    for (const block of this.blocks.values()) size += countBits(block);
    return size;
  }

  /** Adds a position, counted from 0. */
  add(position: number): void {
    if (!Number.isSafeInteger(position) || position < 0) {
      throw new DeltaError("INVALID_ARGUMENT", `${position} is not a row position.`, "Give a whole number from 0.");
    }
    const key = Math.floor(position / BLOCK_ROWS);
    let block = this.blocks.get(key);
    if (!block) {
      block = new Uint32Array(BLOCK_WORDS);
      this.blocks.set(key, block);
    }
    block[(position & 0xffff) >>> 5] |= 1 << (position & 31);
  }

  /** Whether the set holds a position. */
  has(position: number): boolean {
    const block = this.blocks.get(Math.floor(position / BLOCK_ROWS));
    return block !== undefined && (block[(position & 0xffff) >>> 5] & (1 << (position & 31))) !== 0;
  }

  /** A new set of the positions that are in either set. */
  union(other: RowSet): RowSet {
    return this.combine(other, (own, others) => own | others);
  }

  /** A new set of the positions that are in this set and not in the other. */
  difference(other: RowSet): RowSet {
    return this.combine(other, (own, others) => own & ~others);
  }

  /** The positions in ascending order. */
  *[Symbol.iterator](): Iterator<number> {
    for (const [key, block] of this.sortedBlocks()) {
      for (const bit of bitsOf(block)) yield key * BLOCK_ROWS + bit;
    }
  }

  /** @internal */
  sortedBlocks(): [number, Uint32Array][] {
    return [...this.blocks].sort(([a], [b]) => a - b);
  }

  /** Selects the rows whose position is in the set, or with `keep` false those whose position is not. */
  select(positions: BigInt64Array, keep: boolean): Selection {
    const halves = new Uint32Array(positions.buffer, positions.byteOffset, positions.length * 2);
    const absent = keep ? 0 : 1;
    const selection = new Uint8Array(positions.length).fill(absent);
    let key = -1;
    let block: Uint32Array | undefined;
    for (let row = 0; row < selection.length; row++) {
      const low = halves[2 * row];
      const rowKey = halves[2 * row + 1] * BLOCK_ROWS + (low >>> 16);
      if (rowKey !== key) {
        key = rowKey;
        block = this.blocks.get(key);
      }
      if (block) selection[row] = ((block[(low & 0xffff) >>> 5] >>> (low & 31)) & 1) ^ absent;
    }
    return selection;
  }

  private combine(other: RowSet, merge: (own: number, others: number) => number): RowSet {
    const result = new RowSet();
    const empty = new Uint32Array(BLOCK_WORDS);
    for (const key of new Set([...this.blocks.keys(), ...other.blocks.keys()])) {
      const others = other.blocks.get(key) ?? empty;
      const block = (this.blocks.get(key) ?? empty).map((word, index) => merge(word, others[index]));
      if (block.some((word) => word !== 0)) result.blocks.set(key, block);
    }
    return result;
  }
}
