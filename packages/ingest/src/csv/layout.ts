import type { StructType } from "@delta-kernel/kernel";
import { isFilledWhenAbsent } from "@delta-kernel/kernel/toolkit";
import { ambiguous, errorAt, flag, malformed, quoted, tooManyColumns } from "../errors.js";
import { MAX_COLUMNS, type ReadFilesOptions } from "../options.js";
import { fieldNamed } from "../text/plan.js";
import { nameKey } from "../text/shape.js";
import { type SampleRow, usualWidth } from "./dialect.js";

/** Where a file's names and data are. */
export interface Layout {
  /** One for each cell of a row. It is empty where the header has no name. */
  readonly names: readonly string[];
  readonly firstDataLine: number;
  /** Where every cell is quoted, `""` can only mean null; elsewhere it is the empty string. */
  readonly quotedEmptyIsNull: boolean;
}

const MAX_TITLE_ROWS = 30;
const isValue = (cell: string): boolean => /^[+-]?\d[\d.,:/ -]*$/.test(cell);
const isYear = (cell: string): boolean => /^(?:19|20)\d\d(?:[-/]\d\d){0,2}$/.test(cell);
const filled = (row: SampleRow): number => row.cells.filter(Boolean).length;

/** Finds the header among a file's first rows. What could be read in two ways is refused. */
export function detectLayout(
  name: string,
  rows: readonly SampleRow[],
  table: StructType | undefined,
  options: ReadFilesOptions,
): Layout {
  const { header, firstRow } = options;
  if (header === false) {
    const data = rows.filter((row) => row.line >= (firstRow ?? 1));
    return {
      names: namesByPosition(name, usualWidth(data), table),
      firstDataLine: firstRow ?? 1,
      quotedEmptyIsNull: allQuoted(data),
    };
  }
  const candidates = rows.filter((row) => row.line < (firstRow ?? Number.POSITIVE_INFINITY));
  const index =
    header === undefined ? findHeader(rows, candidates.length, table) : rows.findIndex((row) => row.line === header);
  if (index < 0) {
    throw errorAt(
      name,
      header,
      malformed("there is no header row", `Check the file, or pass ${flag("header", "LINE")} or --no-header.`),
    );
  }
  const data = rows.slice(index + 1).filter((row) => row.line >= (firstRow ?? 1));
  const names = rows[index].cells.map((cell) => cell.trim());
  if (header === undefined) checkIsHeader(name, rows[index], data, table);
  if (header === undefined && index > 0) {
    options.onNotice?.(
      `${name}: took line ${rows[index].line} as the header, and passed over what is above it. If that is wrong, pass ${flag("header", "LINE")}.`,
    );
  }
  if (firstRow === undefined) checkNoUnitsRow(name, data);
  checkNames(name, rows[index].line, names);
  return {
    names,
    firstDataLine: Math.max(firstRow ?? 0, rows[index].line + 1),
    quotedEmptyIsNull: allQuoted(rows.slice(index)),
  };
}

function allQuoted(rows: readonly SampleRow[]): boolean {
  return rows.every((row) => row.allQuoted);
}

function namesByPosition(name: string, width: number, table: StructType | undefined): string[] {
  if (width > MAX_COLUMNS) throw errorAt(name, undefined, tooManyColumns());
  if (!table) return Array.from({ length: width }, (_, column) => `_c${column}`);
  const supplied = table.fields.filter((field) => !isFilledWhenAbsent(field));
  return (supplied.length === width ? supplied : table.fields).map((field) => field.name);
}

function findHeader(rows: readonly SampleRow[], candidates: number, table: StructType | undefined): number {
  const first = rows.slice(0, Math.min(candidates, MAX_TITLE_ROWS));
  const known = first.findIndex(
    (row) =>
      row.cells.filter((cell) => fieldNamed(table, cell)).length * 2 >
      Math.max(filled(row), Math.min(2, row.cells.length - 1)),
  );
  if (known >= 0) return known;
  const width = usualWidth(rows);
  const used = Math.max(0, ...rows.filter((row) => row.cells.length === width).map(filled));
  const isTitle = (row: SampleRow): boolean =>
    filled(row) * 2 <= used || (row.cells.length < width && (row.cells[0].startsWith("#") || row.cells.length <= 2));
  const index = first.findIndex((row) => !isTitle(row));
  // If what follows the sparse rows is data, one of them was the header after all.
  if (index > 0 && !first[index].cells.some((cell) => isValue(cell) && !isYear(cell))) return index;
  return first.length > 0 ? Math.max(0, index - 1) : -1;
}

function checkIsHeader(name: string, row: SampleRow, data: readonly SampleRow[], table: StructType | undefined): void {
  if (row.cells.some((cell) => fieldNamed(table, cell))) return;
  const isValues = (column: number): boolean =>
    data.length > 0 && data.every(({ cells }) => !cells[column] || isValue(cells[column]));
  const columns = row.cells.map((_, column) => column).filter((column) => row.cells[column] && isValues(column));
  const cells = columns.map((column) => row.cells[column]);
  if (cells.length === 0 || !cells.every(isValue) || cells.every(isYear)) return;
  const remedy = `Pass --no-header if it is data, or ${flag("header", String(row.line))} if it holds the names.`;
  throw errorAt(
    name,
    row.line,
    ambiguous(`the first row looks like data (${quoted(cells[0])}), and not like column names`, remedy),
  );
}

function checkNoUnitsRow(name: string, [first, ...rest]: readonly SampleRow[]): void {
  if (rest.length < 2 || filled(first) === first.cells.length) return;
  const isUnit = (cell: string, column: number): boolean =>
    !/^[+-]?\d/.test(cell) && rest.every(({ cells }) => isValue(cells[column] ?? ""));
  if (!first.cells.every((cell, column) => cell === "" || isUnit(cell, column))) return;
  const remedy = `Pass ${flag("firstRow", String(rest[0].line))} to pass over it, or --first-row ${first.line} to load it.`;
  throw errorAt(name, first.line, ambiguous("the row below the header looks like a row of units", remedy));
}

function checkNames(name: string, line: number, names: readonly string[]): void {
  if (names.length > MAX_COLUMNS) throw errorAt(name, line, tooManyColumns());
  const seen = new Set<string>();
  for (const column of names.filter(Boolean)) {
    if (seen.has(nameKey(column)))
      throw errorAt(
        name,
        line,
        malformed(`the header has ${quoted(column)} twice, ignoring case`, "Rename one of the columns."),
      );
    seen.add(nameKey(column));
  }
}
