import { type AddFile, fileKey, type Snapshot, types } from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { BITS_PER_STRING } from "./bit-strings.js";
import { chosenBy, FILES_PER_LIST, type Part, perFile } from "./file-groups.js";
import type { QueryScope } from "./scope.js";

const VECTORS_AT_ONCE = 32;

/** A file that has a deletion vector. */
export interface ThinnedFile {
  readonly add: AddFile;
  readonly rowCount: number;
}

/** Files whose rows are laid end to end: one large file, or small ones that fit one bit string together. */
interface Run {
  /** The first file's place in the reader's list. */
  readonly first: number;
  readonly files: ThinnedFile[];
  /** Where each file's rows start, and then where the last one's end. */
  readonly starts: number[];
}

/**
 * The condition that a row of these files is not deleted. It is one look-up in a bit string, which keeps the rows'
 * order and, unlike a join, takes the same memory however many rows are deleted.
 */
export async function liveCondition(
  scope: QueryScope,
  snapshot: Snapshot,
  files: readonly ThinnedFile[],
): Promise<string> {
  const parts: Part[] = [];
  for (const run of runsOf(files)) {
    const key = JSON.stringify([snapshot.url, snapshot.metadata.id, run.files.map(({ add }) => fileKey(add))]);
    const strings = await scope.workspace.bitStrings.hold(scope, key, () => deletedBits(scope, snapshot, run));
    const start = run.files.length === 1 ? "" : ` + ${perFile(run.starts.slice(0, -1), types.integer, run.first)}`;
    const pieces = strings.map((bits, index): Part => {
      const from = index * BITS_PER_STRING;
      const position = `CAST(file_row_number${from === 0 ? "" : ` - ${from}`} AS INTEGER)${start}`;
      return { from, sql: bits === undefined ? "0" : `get_bit(${bits}, ${position})` };
    });
    parts.push({ from: run.first, sql: chosenBy("file_row_number", pieces) });
  }
  return `${chosenBy("file_index", parts)} = 0`;
}

function runsOf(files: readonly ThinnedFile[]): Run[] {
  const runs: Run[] = [];
  for (const [index, file] of files.entries()) {
    const last = runs.at(-1);
    const fits =
      last !== undefined &&
      last.files.length < FILES_PER_LIST &&
      last.starts[last.files.length] + file.rowCount <= BITS_PER_STRING;
    const run = fits ? last : { first: index, files: [], starts: [0] };
    if (!fits) runs.push(run);
    run.starts.push(run.starts[run.files.length] + file.rowCount);
    run.files.push(file);
  }
  return runs;
}

/** One bit for each row of a run, from the highest bit of the first byte on. */
async function deletedBits(scope: QueryScope, snapshot: Snapshot, { files, starts }: Run): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.max(1, Math.ceil(starts[files.length] / 8)));
  const mark = async ([index, { add, rowCount }]: [number, ThinnedFile]): Promise<void> => {
    for (const row of await snapshot.deletedRows(add, scope.options)) {
      const bit = starts[index] + row;
      if (row < rowCount) bytes[Math.floor(bit / 8)] |= 0x80 >>> (bit % 8);
    }
  };
  await collect(mapConcurrently(files.entries(), VECTORS_AT_ONCE, mark));
  return bytes;
}
