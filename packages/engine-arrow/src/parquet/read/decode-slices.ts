import type { StructType } from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { Batch, Vector } from "@delta-kernel/kernel/vectors";
import { assemble } from "../decode/assemble.js";
import type { DecodeTask } from "../decode/decode-slice.js";
import { leafFile } from "../decode/leaf-file.js";
import type { Projection } from "../schema/projection.js";
import { runTask, tasksAhead } from "../workers/scheduler.js";
import { borrowBuffer, returnBuffer } from "../workers/spare-buffers.js";
import type { Slice } from "./slices.js";

/** Decodes a few slices side by side, and yields them in order. */
export function decodeSlices(
  slices: AsyncIterable<Slice>,
  projection: Projection,
  schema: StructType,
  signal: AbortSignal | undefined,
): AsyncIterable<{ readonly firstRow: number; readonly batch: Batch }> {
  return mapConcurrently(slices, tasksAhead(), (slice) => {
    const { firstRow, length } = slice;
    // Without an await, the slice's pages are let go as soon as they have been copied.
    return decodeColumns(projection, slice, signal).then((columns) => ({
      firstRow,
      batch: { schema, length, columns },
    }));
  });
}

async function decodeColumns(projection: Projection, slice: Slice, signal: AbortSignal | undefined): Promise<Vector[]> {
  if (projection.leaves.length === 0) return assemble(projection, [], slice);
  return runTask("decode", decodeTask(projection, slice), { cost: slice.size, signal }).then(({ columns, buffer }) => {
    returnBuffer(buffer);
    return columns;
  });
}

function decodeTask(projection: Projection, { firstRow, length, parts }: Slice): DecodeTask {
  const unjoined = projection.leaves.map((leaf, index) =>
    leafFile(
      leaf,
      parts.map((runs) => runs[index]),
    ),
  );
  const buffer = borrowBuffer(unjoined.flatMap(({ bytes }) => bytes).reduce((sum, piece) => sum + piece.length, 0));
  const memory = new Uint8Array(buffer);
  let end = 0;
  const files = unjoined.map((file) => {
    const start = end;
    for (const piece of file.bytes) {
      memory.set(piece, end);
      end += piece.length;
    }
    return { ...file, bytes: memory.subarray(start, end) };
  });
  return { projection, firstRow, length, files, buffer };
}
