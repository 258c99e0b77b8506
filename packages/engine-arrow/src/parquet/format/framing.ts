import type { ByteRange } from "@delta-kernel/kernel";
import { CompactReader } from "./compact-protocol.js";
import { type ColumnMetadata, type FileMetadata, fileMetadata, type PageHeader, pageHeader } from "./metadata.js";
import { encode } from "./thrift.js";

/** "PAR1", with which a file begins and ends. */
export const MAGIC = Uint8Array.of(0x50, 0x41, 0x52, 0x31);

/** The footer's length and the magic number. */
export const TRAILER_SIZE = 8;

/** The end of a file: its footer and trailer. */
export function footerBytes(metadata: FileMetadata): Uint8Array[] {
  const footer = encode(fileMetadata, metadata);
  const { length } = footer;
  return [footer, Uint8Array.of(length, length >> 8, length >> 16, length >> 24), MAGIC];
}

/** The length of the footer, by the trailer with which `tail` ends. */
export function footerLength(tail: Uint8Array): number {
  return new DataView(tail.buffer, tail.byteOffset).getUint32(tail.length - TRAILER_SIZE, true);
}

/** Where a column chunk's pages are. Some writers give 0 for the offset of a page that does not exist. */
export function chunkRange({ dictionaryPageOffset, dataPageOffset, compressedSize }: ColumnMetadata): ByteRange {
  const start = Math.min(dictionaryPageOffset || dataPageOffset, dataPageOffset || (dictionaryPageOffset ?? 0));
  return { start, end: start + compressedSize };
}

/** A page, by its place in some bytes. */
export interface PageFrame extends ByteRange {
  readonly header: PageHeader;
  readonly bodyStart: number;
}

/** The page that begins at `start`. Its body may lie past the end of `bytes`. */
export function pageAt(bytes: Uint8Array, start: number): PageFrame {
  const reader = new CompactReader(bytes, start);
  const header = pageHeader.read(reader);
  if (header.compressedSize < 0 || header.uncompressedSize < 0) throw new Error("a page has a negative size");
  return { header, start, bodyStart: reader.position, end: reader.position + header.compressedSize };
}

export function* pagesIn(bytes: Uint8Array, range: ByteRange): Generator<PageFrame> {
  for (let position = range.start; position < range.end; ) {
    const page = pageAt(bytes, position);
    yield page;
    position = page.end;
  }
}
