import type { EncodedRowGroup } from "../encode/encode-row-group.js";
import type { EncodedChunk } from "../encode/extract-chunk.js";
import { footerBytes, MAGIC } from "../format/framing.js";
import { type ColumnChunk, type ColumnMetadata, offsetIndex, type RowGroup } from "../format/metadata.js";
import { encode } from "../format/thrift.js";
import type { FileLayout } from "../schema/write-schema.js";

/** Readers parse this, and distrust the statistics of a file in which they cannot. */
const CREATED_BY = "delta-kernel-ts version 1.0.0 (build parquet-wasm)";

interface PlacedChunk {
  readonly metadata: ColumnMetadata;
  readonly columnIndex: Uint8Array | undefined;
  readonly offsetIndex: Uint8Array | undefined;
}

interface PlacedGroup extends Omit<RowGroup, "columns"> {
  readonly chunks: readonly PlacedChunk[];
}

/** Lays encoded row groups end to end, and remembers what the footer must say of them. */
export class FileAssembler {
  readonly #layout: FileLayout;
  readonly #groups: PlacedGroup[] = [];
  #size = 0;

  constructor(layout: FileLayout) {
    this.#layout = layout;
  }

  /** The bytes handed out so far. */
  get size(): number {
    return this.#size;
  }

  /** The next bytes of the file. */
  add({ numRows, chunks }: EncodedRowGroup): Uint8Array[] {
    const output = this.#begin();
    const fileOffset = this.#size;
    const placed = chunks.map((chunk, index) => this.#place(chunk, index, output));
    const totalByteSize = chunks.reduce((sum, chunk) => sum + chunk.metadata.uncompressedSize, 0);
    this.#groups.push({ numRows, chunks: placed, totalByteSize, fileOffset, compressedSize: this.#size - fileOffset });
    return output;
  }

  /** The last bytes of the file: its page indexes and its footer. */
  finish(): Uint8Array[] {
    const output = this.#begin();
    const rowGroups = this.#groups.map(({ chunks, ...group }) => ({
      ...group,
      columns: chunks.map((chunk) => this.#placeIndexes(chunk, output)),
    }));
    const footer = footerBytes({
      version: 1,
      schema: this.#layout.elements,
      numRows: rowGroups.reduce((sum, group) => sum + group.numRows, 0),
      rowGroups,
      createdBy: CREATED_BY,
      columnOrders: this.#layout.leaves.map(() => ({ typeOrder: {} })),
    });
    return [...output, ...footer];
  }

  #begin(): Uint8Array[] {
    const output: Uint8Array[] = [];
    if (this.#size === 0) this.#append(MAGIC.slice(), output);
    return output;
  }

  #place({ bytes, metadata, locations, columnIndex }: EncodedChunk, column: number, output: Uint8Array[]): PlacedChunk {
    const start = this.#append(bytes, output);
    const pages = locations?.map((page) => ({ ...page, offset: start + page.offset }));
    return {
      metadata: {
        ...metadata,
        path: this.#layout.leaves[column].path,
        dataPageOffset: start + metadata.dataPageOffset,
        dictionaryPageOffset: metadata.dictionaryPageOffset === undefined ? undefined : start,
      },
      columnIndex,
      offsetIndex: pages && encode(offsetIndex, { pages }),
    };
  }

  #placeIndexes(chunk: PlacedChunk, output: Uint8Array[]): ColumnChunk {
    return {
      fileOffset: 0,
      metadata: chunk.metadata,
      columnIndexOffset: chunk.columnIndex && this.#append(chunk.columnIndex, output),
      columnIndexLength: chunk.columnIndex?.length,
      offsetIndexOffset: chunk.offsetIndex && this.#append(chunk.offsetIndex, output),
      offsetIndexLength: chunk.offsetIndex?.length,
    };
  }

  /** Returns where the bytes begin. */
  #append(bytes: Uint8Array, output: Uint8Array[]): number {
    output.push(bytes);
    this.#size += bytes.length;
    return this.#size - bytes.length;
  }
}
