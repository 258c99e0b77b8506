import { footerBytes, MAGIC } from "../format/framing.js";
import { Encoding, Physical, Repetition, type RowGroup, type SchemaElement } from "../format/metadata.js";
import type { LeafColumn } from "../schema/projection.js";

/** Consecutive pages of one column chunk, after its dictionary if they need it. */
export interface PageRun {
  readonly codec: number;
  readonly pages: readonly Uint8Array[];
  readonly numValues: number;
  readonly numRows: number;
  /** How many of the first rows are not wanted. */
  readonly skip: number;
}

/**
 * A Parquet file that holds some pages of one leaf column. The decoder reads whole files and all their columns, so
 * this is how it is made to project, to skip pages and to work in bounded memory.
 */
export interface LeafFile<Content = Uint8Array> {
  readonly bytes: Content;
  readonly pagesEnd: number;
  readonly numRows: number;
  readonly skip: number;
}

/** INT96 is laid out as twelve fixed bytes, and as such it escapes the decoder's nanoseconds, which wrap. */
const declaredType = ({ physical }: LeafColumn): number =>
  physical === Physical.int96 ? Physical.fixedBytes : physical;

/** A schema with the leaf's levels and physical type, and no annotation for the decoder to interpret. */
function leafFileSchema(leaf: LeafColumn): SchemaElement[] {
  const isOptional = leaf.steps.at(-1) === "optional";
  const groups = isOptional ? leaf.steps.slice(0, -1) : leaf.steps;
  const type = declaredType(leaf);
  return [
    { name: "root", numChildren: 1 },
    ...groups.map((step) => ({ name: "group", numChildren: 1, repetition: Repetition[step] })),
    {
      name: "leaf",
      type,
      typeLength: type === Physical.fixedBytes ? leaf.width : undefined,
      repetition: isOptional ? Repetition.optional : Repetition.required,
    },
  ];
}

/** The pieces of a file with a row group for each run of pages, of which only the first may skip rows. */
export function leafFile(leaf: LeafColumn, runs: readonly PageRun[]): LeafFile<Uint8Array[]> {
  let position = MAGIC.length;
  const rowGroups = runs.map(({ codec, pages, numValues, numRows }): RowGroup => {
    const size = pages.reduce((sum, page) => sum + page.length, 0);
    const sizes = { compressedSize: size, uncompressedSize: size, dataPageOffset: position };
    const metadata = { type: declaredType(leaf), encodings: [Encoding.plain], path: [], codec, numValues, ...sizes };
    position += size;
    return { columns: [{ fileOffset: 0, metadata }], totalByteSize: size, numRows };
  });
  const numRows = runs.reduce((sum, run) => sum + run.numRows, 0);
  const footer = footerBytes({ version: 1, schema: leafFileSchema(leaf), numRows, rowGroups });
  const bytes = [MAGIC, ...runs.flatMap((run) => run.pages), ...footer];
  return { bytes, pagesEnd: position, numRows, skip: runs[0].skip };
}
