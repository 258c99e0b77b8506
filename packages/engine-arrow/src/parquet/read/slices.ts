import type { RowSpan } from "../decode/assemble.js";
import type { PageRun } from "../decode/leaf-file.js";
import type { LeafColumn } from "../schema/projection.js";
import { ChunkCursor } from "./chunk-cursor.js";
import type { RowGroupReader, RowRange } from "./row-group.js";

/** About how many decoded bytes, and at most how many rows, make one batch. */
const SLICE_BYTES = 8 * 1024 * 1024;
const SLICE_ROWS = 128 * 1024;
/** How many bytes of a file are fetched at once, and the least share of them that one column gets. */
const WINDOW_BYTES = 16 * 1024 * 1024;
const MIN_COLUMN_WINDOW = 1024 * 1024;
const MAX_OPEN_GROUPS = 256;

/** Rows that are decoded together. */
export interface Slice extends RowSpan {
  /** An estimate of the decoded bytes. */
  readonly size: number;
  /** For each row group that the slice touches, a run of pages for each leaf. */
  readonly parts: readonly (readonly PageRun[])[];
}

/** Chooses the rows of a row group that are worth reading, as ascending ranges. */
export type RowChooser = (group: RowGroupReader) => Promise<readonly RowRange[]>;

interface OpenGroup {
  readonly group: RowGroupReader;
  readonly ranges: readonly RowRange[];
  readonly cursors: readonly ChunkCursor[];
}

/** Cuts row groups into slices of bounded size, and joins small ones. */
export async function* slicesOf(
  groups: readonly RowGroupReader[],
  leaves: readonly LeafColumn[],
  chooseRows: RowChooser,
): AsyncGenerator<Slice> {
  for (const section of sectionsOf(groups, leaves)) {
    let joined: Slice | undefined;
    for (const open of await Promise.all(section.map((group) => openGroup(group, leaves, chooseRows)))) {
      for await (const slice of cut(open)) {
        const isWhole = slice.length === open.group.numRows;
        if (joined && isWhole && canJoin(joined, slice)) {
          joined = join(joined, slice);
          continue;
        }
        if (joined) yield joined;
        joined = isWhole ? slice : undefined;
        if (!isWhole) yield slice;
      }
    }
    if (joined) yield joined;
  }
}

export function storedSize(group: RowGroupReader, leaves: readonly LeafColumn[]): number {
  return leaves.reduce((sum, leaf) => sum + group.chunk(leaf).compressedSize, 0);
}

/** Row groups that are opened together, so that their reads are merged. */
function* sectionsOf(groups: readonly RowGroupReader[], leaves: readonly LeafColumn[]): Generator<RowGroupReader[]> {
  let section: RowGroupReader[] = [];
  let size = 0;
  for (const group of groups) {
    const groupSize = storedSize(group, leaves);
    if (size + groupSize > WINDOW_BYTES || section.length === MAX_OPEN_GROUPS) {
      yield section;
      section = [];
      size = 0;
    }
    section.push(group);
    size += groupSize;
  }
  yield section;
}

async function openGroup(
  group: RowGroupReader,
  leaves: readonly LeafColumn[],
  chooseRows: RowChooser,
): Promise<OpenGroup> {
  const ranges = await chooseRows(group);
  if (ranges.length === 0) return { group, ranges, cursors: [] };
  const isPartial = ranges[0].end - ranges[0].start < group.numRows;
  const locations = await Promise.all(
    leaves.map((leaf) => (isPartial || needsIndexToSplit(group, leaf) ? group.pageLocations(leaf) : undefined)),
  );
  const share = WINDOW_BYTES / Math.max(1, storedSize(group, leaves));
  const cursors = leaves.map((leaf, index) => {
    const window = Math.max(MIN_COLUMN_WINDOW, Math.ceil(group.chunk(leaf).compressedSize * share));
    return new ChunkCursor(group, leaf, window, locations[index]);
  });
  await Promise.all(cursors.map((cursor) => cursor.open(ranges[0])));
  return { group, ranges, cursors };
}

/** The headers of a repeated column's pages may not tell their rows. */
function needsIndexToSplit(group: RowGroupReader, leaf: LeafColumn): boolean {
  const { numValues, uncompressedSize } = group.chunk(leaf);
  return numValues !== group.numRows && (uncompressedSize > MIN_COLUMN_WINDOW || numValues > SLICE_ROWS);
}

async function* cut({ group, ranges, cursors }: OpenGroup): AsyncGenerator<Slice> {
  const sum = (part: (cursor: ChunkCursor) => number): number => cursors.reduce((total, c) => total + part(c), 0);
  for (const range of ranges) {
    if (range !== ranges[0]) await Promise.all(cursors.map((cursor) => cursor.open(range)));
    const bytesPerRow = Math.max(
      1,
      sum((cursor) => cursor.bytesPerRow),
    );
    // Every slice decompresses all the pages that it touches, so huge pages call for larger slices.
    const scale = Math.max(1, sum((cursor) => cursor.indivisibleSize) / (4 * SLICE_BYTES));
    const rows = range.end - range.start;
    const count = Math.ceil(rows / Math.max(1, scale * Math.min(SLICE_ROWS, SLICE_BYTES / bytesPerRow)));
    const step = Math.ceil(rows / count);
    for (let start = range.start, end = start; start < range.end; start = end) {
      end = await sliceEnd(cursors, { start, end: start + step }, range.end);
      const runs = await Promise.all(cursors.map((cursor) => cursor.take({ start, end })));
      yield { firstRow: group.firstRow + start, length: end - start, size: (end - start) * bytesPerRow, parts: [runs] };
    }
  }
}

/** A page that two slices share is decompressed twice, so a slice runs on to the end of its heaviest column's page. */
async function sliceEnd(cursors: readonly ChunkCursor[], planned: RowRange, limit: number): Promise<number> {
  if (planned.end >= limit || cursors.length === 0) return Math.min(planned.end, limit);
  const pageEnds = await Promise.all(cursors.map((cursor) => cursor.pageEndAfter(planned)));
  const weights = cursors.map((cursor) => cursor.bytesPerRow);
  const pageEnd = Math.min(pageEnds[weights.indexOf(Math.max(...weights))], limit);
  return pageEnd - planned.end <= (planned.end - planned.start) / 3 ? pageEnd : planned.end;
}

function canJoin(first: Slice, second: Slice): boolean {
  const isAdjacent = first.firstRow + first.length === second.firstRow;
  return isAdjacent && first.size + second.size <= SLICE_BYTES && first.length + second.length <= SLICE_ROWS;
}

function join(first: Slice, second: Slice): Slice {
  const parts = [...first.parts, ...second.parts];
  return { firstRow: first.firstRow, length: first.length + second.length, size: first.size + second.size, parts };
}
