import { formatCount } from "../../format.js";
import type { Cells, Column } from "../../protocol.js";

const CHARACTER_WIDTH = 7.6;
const PADDING = 26;
const WIDEST = 380;

/** A column's place, in pixels from the grid's left edge. */
export interface PlacedColumn extends Column {
  readonly index: number;
  readonly left: number;
  readonly width: number;
}

/** A cell's place in the query's result. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export function gutterWidth(rowCount: number): number {
  return widthOf(Math.max(formatCount(rowCount).length, 2));
}

/** The longest text of each column, never less than before, so that columns do not jump about while scrolling. */
export function longestTexts(known: readonly number[], rows: readonly Cells[]): number[] {
  return known.map((length, column) => Math.max(length, ...rows.map((cells) => (cells[column] ?? "null").length)));
}

export function placeColumns(columns: readonly Column[], lengths: readonly number[], start: number): PlacedColumn[] {
  let left = start;
  return columns.map((column, index) => {
    const width = Math.min(
      widthOf(Math.max(lengths[index], column.name.length + 1, Math.min(column.type.length, 24))),
      WIDEST,
    );
    left += width;
    return { ...column, index, left: left - width, width };
  });
}

/** Where a key moves the active cell, before that is kept within the grid. */
export function moved({ row, column }: Position, event: KeyboardEvent, pageRows: number): Position | undefined {
  const far = Number.POSITIVE_INFINITY;
  const toEdge = event.ctrlKey || event.metaKey;
  const step = toEdge ? far : 1;
  const moves: Readonly<Record<string, readonly [rows: number, columns: number] | undefined>> = {
    ArrowDown: [step, 0],
    ArrowUp: [-step, 0],
    ArrowRight: [0, step],
    ArrowLeft: [0, -step],
    PageDown: [pageRows, 0],
    PageUp: [-pageRows, 0],
    Home: [toEdge ? -far : 0, -far],
    End: [toEdge ? far : 0, far],
  };
  const move = moves[event.key];
  return move && { row: row + move[0], column: column + move[1] };
}

function widthOf(characters: number): number {
  return Math.ceil(characters * CHARACTER_WIDTH) + PADDING;
}
