import { CR, LF } from "../input/byte-stream.js";
import type { CsvRows, Dialect } from "./rows.js";

const SPACE = 0x20;
const TAB = 0x09;

/**
 * Adds rows for as long as they are plain RFC 4180, which is nearly always, and about ten times as fast as csv-parse
 * would. Stops before a row that is anything else, or that may go on past `limit`, and says which of the two it was.
 */
export function splitRegular(rows: CsvRows, limit: number, last: boolean, dialect: Dialect): "irregular" | "end" {
  const { source, bounds } = rows;
  const delimiter = dialect.delimiter.charCodeAt(0);
  const quote = dialect.quote === "" ? -1 : dialect.quote.charCodeAt(0);
  const isPadding = (byte: number): boolean => dialect.trim && (byte === SPACE || byte === TAB);
  const stop = (reason: "irregular" | "end"): "irregular" | "end" => {
    bounds.length = rows.firstBound.values[rows.length];
    return reason;
  };
  let at = rows.end;
  while (at < limit) {
    for (;;) {
      let start = at;
      let end: number;
      if (at < limit && source[at] === quote) {
        start = ++at;
        let escaped = false;
        for (; at < limit; at++) {
          if (source[at] !== quote) continue;
          if (at + 1 === limit || source[at + 1] !== quote) break;
          escaped = true;
          at++;
        }
        if (at >= limit) return stop(last ? "irregular" : "end");
        end = escaped ? unescapeQuotes(rows, start, at, quote) : at;
        start = ~start;
        const next = source[++at];
        if (at < limit && next !== delimiter && next !== LF && next !== CR) return stop("irregular");
      } else {
        at = endOfCell(source, at, limit, delimiter);
        end = at;
        while (start < end && source[start] <= SPACE && isPadding(source[start])) start++;
        while (start < end && source[end - 1] <= SPACE && isPadding(source[end - 1])) end--;
        if (start < end && source[start] === quote) return stop("irregular");
      }
      bounds.pushPair(start, end);
      if (at >= limit || source[at] !== delimiter) break;
      at++;
    }
    at = Math.min(limit, at + (source[at] === CR && source[at + 1] === LF ? 2 : 1));
    rows.endRow(at);
  }
  return "end";
}

function endOfCell(source: Uint8Array, start: number, limit: number, delimiter: number): number {
  for (let at = start; at < limit; at++) {
    const byte = source[at];
    if (byte === delimiter || (byte <= CR && (byte === LF || byte === CR))) return at;
  }
  return limit;
}

/** Turns doubled quotes into single ones, in a copy of the source, and returns where the cell then ends. */
function unescapeQuotes(rows: CsvRows, start: number, end: number, quote: number): number {
  const { source } = rows;
  if (rows.bytes === source) rows.bytes = new Uint8Array(source);
  let to = start;
  for (let from = start; from < end; from += source[from] === quote ? 2 : 1) rows.bytes[to++] = source[from];
  return to;
}

/** Whether {@link splitRegular} can work with a dialect at all. */
export function isRegular({ delimiter, quote }: Dialect): boolean {
  return delimiter.length === 1 && quote.length <= 1 && /^[\t -~]*$/.test(delimiter + quote);
}
