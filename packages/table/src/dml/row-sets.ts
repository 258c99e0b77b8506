import { type RowSet, types } from "@delta-kernel/kernel";
import { type Selection, selectedRows } from "@delta-kernel/kernel/vectors";
import { type FileRows, takeRows } from "./rewrite.js";

const ROWS_PER_BATCH = 2 ** 16;

/** Adds the selected positions to `set`. */
export function addPositions(set: RowSet, positions: BigInt64Array, selection: Selection | null): void {
  for (let row = 0; row < positions.length; row++) {
    if (selection === null || selection[row] === 1) set.add(Number(positions[row]));
  }
}

/** The rows of `set` with no columns, for work that needs nothing from their file. */
export function* bareRows(set: RowSet): Generator<FileRows> {
  const iterator = set[Symbol.iterator]();
  for (let left = set.size; left > 0; left -= ROWS_PER_BATCH) {
    const positions = new BigInt64Array(Math.min(left, ROWS_PER_BATCH));
    for (let row = 0; row < positions.length; row++) positions[row] = BigInt(iterator.next().value);
    yield { batch: { schema: types.struct([]), length: positions.length, columns: [] }, positions };
  }
}

/** The rows that are, or are not, in `set`; `undefined` if there are none. */
export function selectIn(rows: FileRows, set: RowSet, inside: boolean): FileRows | undefined {
  const selected = selectedRows(set.select(rows.positions, inside));
  if (selected.length === 0) return undefined;
  return selected.length === rows.batch.length ? rows : takeRows(rows, selected);
}
