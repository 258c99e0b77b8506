import type { Vector } from "@delta-kernel/kernel/vectors";
import { readParquet, wasmMemory } from "parquet-wasm/esm";
import { crc32 } from "#checksum";
import { blamingFile } from "../errors.js";
import { MAGIC, pagesIn } from "../format/framing.js";
import type { LeafColumn, Projection } from "../schema/projection.js";
import { ArrowArray, type DecodedLeaf, importLeaf } from "./arrow-c-data.js";
import { assemble, type RowSpan } from "./assemble.js";
import type { LeafFile } from "./leaf-file.js";

/** Some rows of a file, with the pages that hold them: one file for each leaf of the projection. */
export interface DecodeTask extends RowSpan {
  readonly projection: Projection;
  readonly files: readonly LeafFile[];
  /** The memory that the files are in. It is sent back, to be used again. */
  readonly buffer: ArrayBuffer;
}

export function decodeSlice(task: DecodeTask): { readonly columns: Vector[]; readonly buffer: ArrayBuffer } {
  const { projection, files, length, buffer } = task;
  return blamingFile(projection.url, () => {
    const leaves = projection.leaves.map((leaf, index) => decodeLeaf(leaf, files[index], length));
    return { columns: assemble(projection, leaves, task), buffer };
  });
}

function verifyChecksums({ bytes, pagesEnd }: LeafFile): void {
  for (const { header, bodyStart, end } of pagesIn(bytes, { start: MAGIC.length, end: pagesEnd })) {
    if (header.crc !== undefined && header.crc !== (crc32(bytes.subarray(bodyStart, end)) | 0)) {
      throw new Error("a page does not match its checksum");
    }
  }
}

// Only the synchronous reader is safe: the others turn a damaged page into an uncaught exception.
function decodeLeaf(leaf: LeafColumn, file: LeafFile, length: number): DecodedLeaf {
  verifyChecksums(file);
  const window = file.numRows === length ? {} : { offset: file.skip, limit: length };
  const stream = readParquet(file.bytes, { batchSize: length, ...window }).intoFFI();
  try {
    const address = stream.numArrays() === 1 ? stream.arrayAddr(0) : undefined;
    const batch = address && new ArrowArray(new DataView(wasmMemory().buffer), address);
    if (!batch || batch.length !== length) throw new Error("a column holds more or fewer rows than the footer says");
    return importLeaf(batch, leaf);
  } finally {
    stream.free();
  }
}
