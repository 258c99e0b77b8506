import { type AddFile, type Snapshot, types } from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { perFile } from "./file-groups.js";
import type { QueryScope } from "./scope.js";

/** DuckDB addresses a bit string with 32-bit integers. */
const MAX_BITS = 2 ** 30;
const VECTORS_AT_ONCE = 32;

/** Files that one reader reads, and the condition that its rows must meet. */
export interface MaskedFiles<File> {
  readonly files: readonly File[];
  readonly isLive: string;
}

/**
 * Turns deletion vectors into conditions. The files' rows are laid end to end in one bit string, so that telling a
 * deleted row costs one look-up, keeps the rows' order and needs no join.
 */
export async function maskDeletedRows<File extends { readonly add: AddFile; readonly path: string }>(
  scope: QueryScope,
  snapshot: Snapshot,
  files: readonly File[],
): Promise<MaskedFiles<File>[]> {
  const counts = await scope.rowCounts(files.map(({ path }) => path));
  const masked: MaskedFiles<File>[] = [];
  for (let first = 0; first < files.length; ) {
    const starts = [0, counts[first]];
    while (
      first + starts.length <= files.length &&
      starts[starts.length - 1] + counts[first + starts.length - 1] <= MAX_BITS
    ) {
      starts.push(starts[starts.length - 1] + counts[first + starts.length - 1]);
    }
    const run = files.slice(first, first + starts.length - 1);
    const bits = await scope.bitString(await deletedBits(scope, snapshot, run, starts));
    const position = `${perFile(starts.slice(0, -1).map(BigInt), types.long)} + file_row_number`;
    masked.push({ files: run, isLive: `get_bit(${bits}, CAST(${position} AS INTEGER)) = 0` });
    first += run.length;
  }
  return masked;
}

/** The rows of file `i` are the bits from `starts[i]` up to `starts[i + 1]`. */
async function deletedBits(
  scope: QueryScope,
  snapshot: Snapshot,
  files: readonly { readonly add: AddFile }[],
  starts: readonly number[],
): Promise<Uint8Array> {
  const bytes = new Uint8Array((starts[files.length] >>> 3) + 1);
  const mark = async ([index, { add }]: [number, { add: AddFile }]): Promise<void> => {
    for (const row of await snapshot.deletedRows(add, scope.options)) {
      const bit = starts[index] + row;
      if (bit < starts[index + 1]) bytes[bit >>> 3] |= 0x80 >>> (bit & 7);
    }
  };
  await collect(mapConcurrently(files.entries(), VECTORS_AT_ONCE, mark));
  return bytes;
}
