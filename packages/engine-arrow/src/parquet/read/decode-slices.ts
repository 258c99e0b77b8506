import type { StructType } from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { Batch, Vector } from "@delta-kernel/kernel/vectors";
import { assemble } from "../decode/assemble.js";
import { leafFile } from "../decode/leaf-file.js";
import type { Projection } from "../schema/projection.js";
import { runTask, tasksAhead } from "../workers/scheduler.js";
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
  const { firstRow, length, parts, size } = slice;
  const files = projection.leaves.map((leaf, index) =>
    leafFile(
      leaf,
      parts.map((runs) => runs[index]),
    ),
  );
  return runTask("decode", { projection, firstRow, length, files }, { cost: size, signal });
}
