import { concatBytes } from "@delta-kernel/kernel/toolkit";
import { crc32 } from "#checksum";
import { chunkRange, footerLength, pagesIn, TRAILER_SIZE } from "../format/framing.js";
import { type ColumnMetadata, fileMetadata, offsetIndex, type PageLocation, pageHeader } from "../format/metadata.js";
import { decode, encode } from "../format/thrift.js";

/** A column chunk that is ready to be placed in a file. Its offsets count from its own start. */
export interface EncodedChunk {
  readonly bytes: Uint8Array;
  readonly metadata: ColumnMetadata;
  readonly locations: readonly PageLocation[] | undefined;
  readonly columnIndex: Uint8Array | undefined;
}

/** Takes the chunk out of a file of one row group and one column, and gives its pages the checksums that they lack. */
export function extractChunk(file: Uint8Array): EncodedChunk {
  // The footer is copied because its statistics are views, which would keep the whole file alive.
  const { rowGroups } = decode(fileMetadata, file.slice(-TRAILER_SIZE - footerLength(file)));
  const [{ metadata, ...indexes }] = rowGroups[0].columns;
  if (metadata === undefined || rowGroups.length > 1) throw new Error("the encoder did not write one column chunk");
  const part = (start?: number, length = 0): Uint8Array | undefined =>
    start ? file.slice(start, start + length) : undefined;
  const range = chunkRange(metadata);
  const pieces: Uint8Array[] = [];
  const moved = new Map([[range.start, 0]]);
  let size = 0;
  for (const { header, bodyStart, end } of pagesIn(file, range)) {
    const body = file.subarray(bodyStart, end);
    const headerBytes = encode(pageHeader, { ...header, crc: crc32(body) | 0 });
    pieces.push(headerBytes, body);
    size += headerBytes.length + body.length;
    moved.set(end, size);
  }
  const place = (offset: number): number => {
    const found = moved.get(offset);
    if (found === undefined) throw new Error("the encoder's offsets do not point at pages");
    return found;
  };
  const locations = part(indexes.offsetIndexOffset, indexes.offsetIndexLength);
  return {
    bytes: concatBytes(pieces),
    metadata: {
      ...metadata,
      compressedSize: size,
      uncompressedSize: metadata.uncompressedSize + size - metadata.compressedSize,
      dictionaryPageOffset: metadata.dictionaryPageOffset && 0,
      dataPageOffset: place(metadata.dataPageOffset),
    },
    locations:
      locations &&
      decode(offsetIndex, locations).pages.map(({ offset, size, firstRow }) => ({
        offset: place(offset),
        size: place(offset + size) - place(offset),
        firstRow,
      })),
    columnIndex: part(indexes.columnIndexOffset, indexes.columnIndexLength),
  };
}
