// The portable 64-bit Roaring format: https://github.com/RoaringBitmap/RoaringFormatSpec
import { concatBytes } from "../text/utf8.js";
import { BLOCK_ROWS, BLOCK_WORDS, bitsOf, countBits, RowSet } from "./row-set.js";

const PORTABLE_MAGIC = 1681511377;
/** Spark's older layout: a count, and then each 32-bit bitmap after its size. */
const NATIVE_MAGIC = 1681511376;
const COOKIE_WITHOUT_RUNS = 12346;
const COOKIE_WITH_RUNS = 12347;
const MAX_ARRAY_SIZE = 4096;
const MIN_CONTAINERS_WITH_OFFSETS = 4;
/** A few bytes can name a block of 8 KiB. This many cover a file of four billion rows. */
const MAX_BLOCKS = 65536;

/** Reads little-endian numbers in turn. Past the end, `DataView` throws a `RangeError`. */
class Cursor {
  at = 0;
  readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  skip(bytes: number): number {
    this.at += bytes;
    return this.at - bytes;
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  uint32(littleEndian = true): number {
    return this.view.getUint32(this.skip(4), littleEndian);
  }
}

/** Decodes a deletion vector's bytes. Throws a `RangeError` if they are malformed. */
export function decodeRoaring(bytes: Uint8Array): RowSet {
  const cursor = new Cursor(bytes);
  const set = new RowSet();
  const magic = cursor.uint32();
  if (magic === PORTABLE_MAGIC) {
    const buckets = cursor.uint32() + cursor.uint32() * 2 ** 32;
    for (let bucket = 0; bucket < buckets; bucket++) decodeBucket(cursor, cursor.uint32(), set);
    return set;
  }
  // The protocol's own inline example has the older layout with a big-endian header.
  const littleEndian = magic === NATIVE_MAGIC;
  if (cursor.view.getUint32(0, littleEndian) !== NATIVE_MAGIC) throw new RangeError("its magic number is unknown");
  for (let bucket = 0, buckets = cursor.uint32(littleEndian); bucket < buckets; bucket++) {
    cursor.skip(4);
    decodeBucket(cursor, bucket, set);
  }
  return set;
}

function decodeBucket(cursor: Cursor, bucket: number, set: RowSet): void {
  const cookie = cursor.uint32();
  const hasRuns = (cookie & 0xffff) === COOKIE_WITH_RUNS;
  if (!hasRuns && cookie !== COOKIE_WITHOUT_RUNS) throw new RangeError("it is not a Roaring bitmap");
  const count = hasRuns ? (cookie >>> 16) + 1 : cursor.uint32();
  if (set.blocks.size + count > MAX_BLOCKS) throw new RangeError("it covers more rows than a file can hold");
  const runFlags = cursor.skip(hasRuns ? Math.ceil(count / 8) : 0);
  const headers = Array.from({ length: count }, () => ({ key: cursor.uint16(), size: cursor.uint16() + 1 }));
  if (!hasRuns || count >= MIN_CONTAINERS_WITH_OFFSETS) cursor.skip(4 * count);
  for (const [index, { key, size }] of headers.entries()) {
    const isRuns = hasRuns && (cursor.view.getUint8(runFlags + (index >>> 3)) & (1 << (index & 7))) !== 0;
    set.blocks.set(bucket * BLOCK_ROWS + key, decodeContainer(cursor, size, isRuns));
  }
}

function decodeContainer(cursor: Cursor, size: number, isRuns: boolean): Uint32Array {
  const block = new Uint32Array(BLOCK_WORDS);
  const setBit = (bit: number): void => {
    block[bit >>> 5] |= 1 << (bit & 31);
  };
  if (isRuns) {
    for (let runs = cursor.uint16(), next = 0; runs > 0; runs--) {
      const start = cursor.uint16();
      const last = start + cursor.uint16();
      if (start < next || last >= BLOCK_ROWS) throw new RangeError("its runs are out of order");
      for (next = start; next <= last; next++) setBit(next);
    }
  } else if (size <= MAX_ARRAY_SIZE) {
    for (let left = size; left > 0; left--) setBit(cursor.uint16());
  } else {
    for (let word = 0; word < BLOCK_WORDS; word++) block[word] = cursor.uint32();
  }
  return block;
}

interface Container {
  readonly key: number;
  readonly size: number;
  readonly isRuns: boolean;
  readonly bytes: Uint8Array;
}

/** Encodes a deletion vector in the portable format, each block in the smallest of the three container kinds. */
export function encodeRoaring(set: RowSet): Uint8Array {
  const buckets = new Map<number, Container[]>();
  for (const [key, block] of set.sortedBlocks()) {
    const bucket = Math.floor(key / BLOCK_ROWS);
    const containers = buckets.get(bucket) ?? [];
    containers.push(encodeContainer(key % BLOCK_ROWS, block));
    buckets.set(bucket, containers);
  }
  return concatBytes([
    words([PORTABLE_MAGIC, buckets.size, 0]),
    ...[...buckets].flatMap(([bucket, containers]) => [words([bucket]), encodeBucket(containers)]),
  ]);
}

function encodeContainer(key: number, block: Uint32Array): Container {
  const size = countBits(block);
  const starts = block.map((word, index) => word & ~((word << 1) | (index > 0 ? block[index - 1] >>> 31 : 0)));
  const runs = countBits(starts);
  if (2 + 4 * runs >= Math.min(2 * size, 4 * BLOCK_WORDS)) {
    return { key, size, isRuns: false, bytes: size <= MAX_ARRAY_SIZE ? shorts([...bitsOf(block)]) : words(block) };
  }
  const ends = [...bitsOf(block.map((word, index) => word & ~((word >>> 1) | ((block[index + 1] ?? 0) << 31))))];
  const pairs = [...bitsOf(starts)].flatMap((start, run) => [start, ends[run] - start]);
  return { key, size, isRuns: true, bytes: shorts([runs, ...pairs]) };
}

function encodeBucket(containers: readonly Container[]): Uint8Array {
  const count = containers.length;
  const hasRuns = containers.some(({ isRuns }) => isRuns);
  const runFlags = new Uint8Array(hasRuns ? Math.ceil(count / 8) : 0);
  for (const [index, { isRuns }] of containers.entries()) if (isRuns) runFlags[index >>> 3] |= 1 << (index & 7);
  const header = concatBytes([
    hasRuns ? shorts([COOKIE_WITH_RUNS, count - 1]) : words([COOKIE_WITHOUT_RUNS, count]),
    runFlags,
    shorts(containers.flatMap(({ key, size }) => [key, size - 1])),
  ]);
  const offsets: number[] = [];
  if (!hasRuns || count >= MIN_CONTAINERS_WITH_OFFSETS) {
    let offset = header.length + 4 * count;
    for (const { bytes } of containers) {
      offsets.push(offset);
      offset += bytes.length;
    }
  }
  return concatBytes([header, words(offsets), ...containers.map(({ bytes }) => bytes)]);
}

function shorts(values: readonly number[]): Uint8Array {
  return new Uint8Array(Uint16Array.from(values).buffer);
}

function words(values: ArrayLike<number>): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}
