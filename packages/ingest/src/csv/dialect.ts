import { DeltaError } from "@delta-kernel/kernel";
import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import type { CsvOptions, InputFormat } from "../options.js";
import type { Dialect } from "./rows.js";
import { splitChunk } from "./split.js";

/** A row near the start of a file, from which its layout is told. */
export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
  readonly allQuoted: boolean;
}

/** The first bytes of a file as UTF-8, and whether they are all of it. */
export interface Head {
  readonly bytes: Uint8Array;
  readonly complete: boolean;
}

const CANDIDATES = [",", ";", "\t", "|"];
const SAMPLE_ROWS = 200;
/** Excel's hint, and the fence around text that was copied from Markdown. */
const NOT_DATA = /^(?:"?sep=.+|```\w*)$/i;

/** The first rows of a file that hold anything. */
export async function sampleRows(head: Head, dialect: Dialect, fromLine = 1): Promise<SampleRow[]> {
  const sample: SampleRow[] = [];
  for (const rows of await splitChunk(head.bytes, 1, head.complete, dialect)) {
    for (let row = 0; row < rows.length && sample.length < SAMPLE_ROWS; row++) {
      if (rows.isBlank(row) || NOT_DATA.test(rows.text(row).trim()) || rows.line(row) < fromLine) continue;
      const cells = rows.cells(row);
      sample.push({ line: rows.line(row), cells, allQuoted: cells.every((_, column) => rows.isQuoted(row, column)) });
    }
  }
  return sample;
}

/** The dialect that the options give, with the delimiter that best fits the file where they give none. */
export async function detectDialect(head: Head, format: InputFormat, options: CsvOptions): Promise<Dialect> {
  const { quote = '"', trim = true } = options;
  const hinted = /^"?sep=(.)"?\s*[\r\n]/i.exec(decodeUtf8(head.bytes, 0, Math.min(16, head.bytes.length)))?.[1];
  const given = options.delimiter ?? hinted;
  if (given === "" || given === quote || /[\r\n]/.test(`${given}${quote}`)) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      "The delimiter is empty, the same as the quote, or a line end.",
      "Choose another.",
    );
  }
  let best = { delimiter: given ?? (format === "tsv" ? "\t" : ","), score: 0 };
  for (const delimiter of given === undefined ? new Set([best.delimiter, ...CANDIDATES]) : []) {
    if (!head.bytes.includes(delimiter.charCodeAt(0))) continue;
    const score = scoreOf(await sampleRows(head, { delimiter, quote, trim }, options.header || 1));
    if (score > best.score) best = { delimiter, score };
  }
  return { delimiter: best.delimiter, quote, trim };
}

/** The commonest number of cells in a row, and the larger of two that are as common. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The right delimiter gives nearly all rows one width, the first of them a header without numbers. */
function scoreOf(rows: readonly SampleRow[]): number {
  const width = usualWidth(rows.filter(({ cells }) => cells.length > 1));
  const regular = rows.filter(({ cells }) => cells.length === width);
  if (width < 2) return 0;
  const named = regular[0].cells.every((cell) => !/^[\d.,+-]+$/.test(cell));
  // A single column of 1,5 or "a; b" splits too, but then its header does not.
  const headed =
    regular[0] === rows[0] ||
    (named &&
      regular.length * 2 >= rows.length - rows.indexOf(regular[0]) &&
      !regular[0].cells.some((cell) => /\d/.test(cell)));
  return headed || width > 2 ? regular.length / rows.length + (named ? 0.1 : 0) + Math.min(width, 100) / 1000 : 0;
}
