import { type RowSet, types } from "@delta-kernel/kernel";
import { type Selection, selectedRows } from "@delta-kernel/kernel/vectors";
import { type FileRows, sliceRows, takeRows } from "./rewrite.js";

const ROWS_PER_BATCH = 2 ** 16;
/** Runs of rows that are this long on average are cheaper to pass on one by one than to copy together. */
const LONG_RUN = 256;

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

/** The rows that are in `set`, and a way to get the others, in parts that are never empty. */
export function divide(rows: FileRows, set: RowSet): { inside: FileRows; outside(): FileRows[] } {
  const { length } = rows.batch;
  const selection = set.select(rows.positions, true);
  const hits: number[] = [];
  for (let row = selection.indexOf(1); row >= 0; row = selection.indexOf(1, row + 1)) hits.push(row);
  const outside = (): FileRows[] => {
    const parts =
      hits.length * LONG_RUN > length
        ? [takeRows(rows, selectedRows(selection.map((bit) => bit ^ 1)))]
        : [...hits, length].map((end, index) => sliceRows(rows, index === 0 ? 0 : hits[index - 1] + 1, end));
    return parts.filter(({ batch }) => batch.length > 0);
  };
  return { inside: hits.length === length ? rows : takeRows(rows, new Int32Array(hits)), outside };
}
