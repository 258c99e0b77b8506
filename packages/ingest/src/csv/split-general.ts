import { concatBytes } from "@delta-kernel/kernel/toolkit";
import { CsvError, parse } from "csv-parse/sync";
import { asBuffer, endOfLine } from "../input/byte-stream.js";
import type { CsvRows, Dialect } from "./rows.js";

/**
 * Adds the rows up to `limit` with csv-parse, which knows long delimiters and spaces around quotes. A line whose quotes
 * are broken becomes a row without cells, so that it cannot swallow the rows after it.
 */
export function splitGeneral(rows: CsvRows, limit: number, last: boolean, dialect: Dialect): void {
  const cells: Uint8Array[] = [];
  let size = 0;
  const run = (end: number, relaxed: boolean): string | undefined => {
    const start = rows.end;
    try {
      parse(asBuffer(rows.source.subarray(start, end)), {
        delimiter: dialect.delimiter,
        quote: dialect.quote || false,
        escape: dialect.quote || null,
        record_delimiter: ["\r\n", "\n", "\r"],
        trim: dialect.trim,
        relax_column_count: true,
        relax_quotes: relaxed,
        cast: (text, { quoting }) => {
          const bytes = cells[cells.push(Buffer.from(text)) - 1];
          rows.bounds.pushPair(quoting ? ~size : size, size + bytes.length);
          size += bytes.length;
          return text;
        },
        on_record: (_record, { bytes }) => void rows.endRow(start + bytes),
      });
      // csv-parse gives no record for a last line of spaces.
      if (rows.end < end) endWithBlankRow(rows, end);
      return undefined;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      rows.bounds.length = rows.firstBound.values[rows.length];
      return error.code;
    }
  };
  while (rows.end < limit) {
    const failure = run(limit, false);
    if (failure === undefined || (failure === "CSV_QUOTE_NOT_CLOSED" && !last)) break;
    // A quote in the middle of a cell, as in 5" disk, is only text.
    const lineEnd = endOfLine(rows.source, rows.end);
    if (run(lineEnd, failure === "INVALID_OPENING_QUOTE") !== undefined) rows.endRow(lineEnd);
  }
  rows.bytes = concatBytes(cells);
}

function endWithBlankRow(rows: CsvRows, end: number): void {
  rows.bounds.pushPair(0, 0);
  rows.endRow(end);
}
