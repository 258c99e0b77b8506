import type { PageRun } from "../decode/leaf-file.js";
import { corruptFile } from "../errors.js";
import { chunkRange } from "../format/framing.js";
import { type ColumnMetadata, Encoding, type PageLocation, PageType } from "../format/metadata.js";
import type { LeafColumn } from "../schema/projection.js";
import { type Page, PageStream } from "./page-stream.js";
import type { RowGroupReader, RowRange } from "./row-group.js";

/** Data pages that hold whole rows. */
interface RowPages extends RowRange {
  readonly pages: readonly Page[];
}

const dataHeader = ({ header }: Page): { numValues: number; encoding: number } | undefined =>
  header.type === PageType.data ? header.data : header.type === PageType.dataV2 ? header.dataV2 : undefined;

function usesDictionary(page: Page): boolean {
  const encoding = dataHeader(page)?.encoding;
  return encoding === Encoding.plainDictionary || encoding === Encoding.rleDictionary;
}

/** Walks forward through the rows of one column chunk, holding only the pages around them. */
export class ChunkCursor {
  readonly #group: RowGroupReader;
  readonly #leaf: LeafColumn;
  readonly #chunk: ColumnMetadata;
  readonly #locations: readonly PageLocation[] | undefined;
  readonly #windowSize: number;
  #stream: PageStream;
  #dictionary: Page | undefined;
  #held: RowPages[] = [];
  /** The row with which the stream's next data page begins, and that page's number. */
  #nextRow = 0;
  #nextPage = 0;

  constructor(group: RowGroupReader, leaf: LeafColumn, windowSize: number, locations?: readonly PageLocation[]) {
    this.#group = group;
    this.#leaf = leaf;
    this.#chunk = group.chunk(leaf);
    this.#locations = locations;
    this.#windowSize = windowSize;
    this.#stream = new PageStream(group.source, chunkRange(this.#chunk), windowSize);
  }

  /** An estimate of the bytes that a decoded row takes. A dictionary's long values may be repeated in every row. */
  get bytesPerRow(): number {
    const { numValues, uncompressedSize } = this.#chunk;
    const header = this.#dictionary?.header;
    const entrySize = header?.dictionary?.numValues ? header.uncompressedSize / header.dictionary.numValues : 0;
    const valueSize = Math.max(this.#leaf.width || 4, entrySize) + this.#leaf.steps.length;
    return Math.max(uncompressedSize, numValues * valueSize) / this.#group.numRows;
  }

  /** The size of the largest pages held that cannot be taken apart. */
  get indivisibleSize(): number {
    return this.#held[0]?.pages.reduce((sum, page) => sum + page.header.uncompressedSize, 0) ?? 0;
  }

  /** Moves on to a range, and reads its first page. With an offset index, no page outside the range is fetched. */
  async open(range: RowRange): Promise<void> {
    const locations = this.#locations;
    if (locations === undefined) return this.#advance(range.start, range.start + 1);
    const pageOf = (row: number): number => locations.findLastIndex(({ firstRow }) => firstRow <= row);
    this.#nextPage = Math.max(this.#nextPage, pageOf(range.start));
    const first = locations[this.#nextPage];
    const last = locations[pageOf(range.end - 1)];
    if (first !== undefined && first.offset <= last.offset) {
      this.#nextRow = first.firstRow;
      const bytes = { start: first.offset, end: last.offset + last.size };
      this.#stream = new PageStream(this.#group.source, bytes, this.#windowSize);
    }
    await Promise.all([this.#readDictionary(locations[0].offset), this.#advance(range.start, range.start + 1)]);
  }

  /** The row after the page in which some rows of the open range end. */
  async pageEndAfter({ start, end }: RowRange): Promise<number> {
    await this.#advance(start, end);
    return this.#nextRow;
  }

  /** The pages that hold some rows of the open range. No earlier row can be asked for afterwards. */
  async take({ start, end }: RowRange): Promise<PageRun> {
    await this.#advance(start, end);
    const pages = this.#held.flatMap((held) => held.pages);
    const numValues = pages.reduce((sum, page) => sum + (dataHeader(page)?.numValues ?? 0), 0);
    if (pages.some(usesDictionary)) {
      if (this.#dictionary === undefined) throw this.#corrupt("a column lacks its dictionary");
      pages.unshift(this.#dictionary);
    }
    const firstRow = this.#held[0].start;
    const { codec } = this.#chunk;
    const bytes = pages.map((page) => page.bytes);
    return { codec, pages: bytes, numValues, numRows: this.#nextRow - firstRow, skip: start - firstRow };
  }

  async #readDictionary(end: number): Promise<void> {
    if (this.#dictionary !== undefined) return;
    const { start } = chunkRange(this.#chunk);
    const page = await new PageStream(this.#group.source, { start, end }, end - start).next();
    if (page?.header.type === PageType.dictionary) this.#dictionary = this.#checked(page);
  }

  async #advance(start: number, end: number): Promise<void> {
    this.#held = this.#held.filter((held) => held.end > start);
    while (this.#nextRow < end) {
      const next = await this.#nextRows();
      if (next.end > this.#group.numRows) throw this.#corrupt("a column holds more rows than its row group");
      if (next.end > start && next.end > next.start) this.#held.push(next);
      this.#nextRow = next.end;
    }
  }

  async #nextRows(): Promise<RowPages> {
    const start = this.#nextRow;
    const page = await this.#nextDataPage();
    if (page === undefined) throw this.#corrupt("a column holds fewer rows than its row group");
    const rows = this.#rowsIn(page);
    if (rows !== undefined) return { start, end: start + rows, pages: [page] };
    // Without an index, a row of a repeated column may straddle version 1 pages, so they all stay together.
    const pages = [page];
    for (let next = await this.#nextDataPage(); next; next = await this.#nextDataPage()) pages.push(next);
    return { start, end: this.#group.numRows, pages };
  }

  #rowsIn(page: Page): number | undefined {
    const { numRows } = this.#group;
    const stated = this.#chunk.numValues === numRows ? dataHeader(page)?.numValues : page.header.dataV2?.numRows;
    if (stated !== undefined && stated < 0) throw this.#corrupt("a page has a negative number of rows");
    if (this.#locations === undefined) return stated;
    const indexed = (this.#locations[++this.#nextPage]?.firstRow ?? numRows) - this.#nextRow;
    if (stated !== undefined && stated !== indexed) throw this.#corrupt("a page disagrees with the page index");
    return indexed;
  }

  async #nextDataPage(): Promise<Page | undefined> {
    for (let page = await this.#stream.next(); page; page = await this.#stream.next()) {
      if (dataHeader(page)) return this.#checked(page);
      if (page.header.type === PageType.dictionary && !this.#dictionary) this.#dictionary = this.#checked(page);
      else if (page.header.type !== PageType.index) throw this.#corrupt("a page has no valid type");
    }
    return undefined;
  }

  /** The decoder allocates what a header asks for, so a garbled size must not reach it. */
  #checked(page: Page): Page {
    const { uncompressedSize, dictionary } = page.header;
    const isTooLarge =
      uncompressedSize > Math.max(this.#chunk.uncompressedSize, 2 ** 24) ||
      (dataHeader(page)?.numValues ?? 0) > this.#chunk.numValues ||
      (dictionary !== undefined && (dictionary.numValues < 0 || dictionary.numValues > 8 * uncompressedSize));
    if (isTooLarge) throw this.#corrupt("a page is larger than its column");
    return page;
  }

  #corrupt(problem: string): Error {
    return corruptFile(this.#group.source.file.url, problem);
  }
}
