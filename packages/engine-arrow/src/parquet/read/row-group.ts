import { blamingFile, corruptFile, unsupportedFile } from "../errors.js";
import { chunkRange } from "../format/framing.js";
import {
  type ColumnIndex,
  type ColumnMetadata,
  columnIndex,
  LZO_CODEC,
  offsetIndex,
  type PageLocation,
  type RowGroup,
} from "../format/metadata.js";
import { type Codec, decode } from "../format/thrift.js";
import type { LeafColumn } from "../schema/projection.js";
import type { ByteSource } from "./byte-source.js";

/** The rows of a row group from `start` up to, and not including, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** One row group of a file, with access to its page indexes. */
export class RowGroupReader {
  readonly source: ByteSource;
  readonly firstRow: number;
  readonly numRows: number;
  readonly #group: RowGroup;
  readonly #locations = new Map<number, Promise<readonly PageLocation[] | undefined>>();

  constructor(source: ByteSource, group: RowGroup, firstRow: number) {
    this.source = source;
    this.#group = group;
    this.firstRow = firstRow;
    this.numRows = group.numRows;
  }

  chunk(leaf: LeafColumn): ColumnMetadata {
    const { url } = this.source.file;
    const { metadata, filePath } = this.#group.columns[leaf.column];
    if (filePath) throw unsupportedFile(url, "columns that are stored in other files");
    if (metadata?.type !== leaf.physical) throw corruptFile(url, "a column chunk does not have its column's type");
    if (metadata.codec === LZO_CODEC) throw unsupportedFile(url, "LZO compression");
    if (!leaf.steps.includes("repeated") && metadata.numValues !== this.numRows) {
      throw corruptFile(url, "a column holds more or fewer rows than its row group");
    }
    return metadata;
  }

  /** Where a leaf's data pages are and which rows they begin with, if the file says. */
  pageLocations(leaf: LeafColumn): Promise<readonly PageLocation[] | undefined> {
    const locations = this.#locations.get(leaf.column) ?? this.#readLocations(leaf);
    this.#locations.set(leaf.column, locations);
    return locations;
  }

  /** The bounds of a leaf's data pages, if the file has them. */
  pageBounds(leaf: LeafColumn): Promise<ColumnIndex | undefined> {
    const { columnIndexOffset, columnIndexLength } = this.#group.columns[leaf.column];
    return this.#readIndex(columnIndex, columnIndexOffset, columnIndexLength);
  }

  async #readLocations(leaf: LeafColumn): Promise<readonly PageLocation[] | undefined> {
    const { offsetIndexOffset, offsetIndexLength } = this.#group.columns[leaf.column];
    const pages = (await this.#readIndex(offsetIndex, offsetIndexOffset, offsetIndexLength))?.pages;
    const { start, end } = chunkRange(this.chunk(leaf));
    const follows = (page: PageLocation, previous: PageLocation | undefined): boolean =>
      previous === undefined
        ? page.firstRow === 0 && page.offset >= start
        : page.firstRow > previous.firstRow && page.offset === previous.offset + previous.size;
    const isSound = pages?.every(
      (page, index) =>
        follows(page, pages[index - 1]) && page.firstRow < this.numRows && page.offset + page.size <= end,
    );
    // The pages can be read without the index, so one that makes no sense is left unused.
    return isSound && pages?.length ? pages : undefined;
  }

  async #readIndex<T>(codec: Codec<T>, start: number | undefined, length: number | undefined): Promise<T | undefined> {
    if (!start || !length) return undefined;
    const bytes = await this.source.read({ start, end: start + length });
    return blamingFile(this.source.file.url, () => decode(codec, bytes));
  }
}
