import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import type { LineCounter } from "../input/byte-stream.js";

/** How cells are separated and enclosed. An empty `quote` means that they never are. */
export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly trim: boolean;
}

/** A growing list of 32-bit integers. */
export class IntList {
  values: Int32Array;
  length = 0;

  constructor(capacity: number) {
    this.values = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  pushPair(first: number, second: number): void {
    const { length } = this;
    if (length + 2 > this.values.length) this.grow();
    this.values[length] = first;
    this.values[length + 1] = second;
    this.length = length + 2;
  }

  private grow(): void {
    const grown = new Int32Array(this.values.length * 2 + 2);
    grown.set(this.values);
    this.values = grown;
  }
}

/** The rows of one stretch of CSV, as ranges of bytes. A row with no cells at all is one whose quotes are broken. */
export class CsvRows {
  /** For each cell its start and its end in `bytes`. The start of a quoted cell is stored as `~start`. */
  readonly bounds: IntList;
  /** For each row, and one past the last: where it begins in `bounds`, and where in `source`. */
  readonly firstBound = new IntList(1024);
  readonly sourceOffset = new IntList(1024);
  /** The cells' bytes, which are the source's own unless a cell had to be unescaped. */
  bytes: Uint8Array;

  constructor(
    readonly source: Uint8Array,
    start: number,
    private readonly lines: LineCounter,
  ) {
    this.bytes = source;
    this.bounds = new IntList((source.length - start) >> 2);
    this.endRow(start);
  }

  get length(): number {
    return this.firstBound.length - 1;
  }

  /** Where in the source the rows so far end. */
  get end(): number {
    return this.sourceOffset.values[this.length];
  }

  endRow(sourceEnd: number): void {
    this.firstBound.push(this.bounds.length);
    this.sourceOffset.push(sourceEnd);
  }

  width(row: number): number {
    return (this.firstBound.values[row + 1] - this.firstBound.values[row]) / 2;
  }

  /** Whether the row has nothing in its cells from `column` on. */
  isBlank(row: number, column = 0): boolean {
    const bounds = this.bounds.values;
    for (let at = this.firstBound.values[row] + 2 * column; at < this.firstBound.values[row + 1]; at += 2) {
      if (bounds[at] !== bounds[at + 1] && ~bounds[at] !== bounds[at + 1]) return false;
    }
    return this.width(row) > 0;
  }

  isQuoted(row: number, column: number): boolean {
    return this.bounds.values[this.firstBound.values[row] + 2 * column] < 0;
  }

  /** A cell's text, which is empty past the row's end. */
  cell(row: number, column: number): string {
    if (column >= this.width(row)) return "";
    const at = this.firstBound.values[row] + 2 * column;
    const start = this.bounds.values[at];
    return decodeUtf8(this.bytes, start < 0 ? ~start : start, this.bounds.values[at + 1]);
  }

  cells(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }

  line(row: number): number {
    return this.lines.lineAt(this.sourceOffset.values[row]);
  }

  /** The row as it stands in the file. */
  text(row: number): string {
    return decodeUtf8(this.source, this.sourceOffset.values[row], this.sourceOffset.values[row + 1]).replace(
      /\r?\n$|\r$/,
      "",
    );
  }
}
