import { concatBytes } from "@delta-kernel/kernel/toolkit";
import { errorAt, recordTooLarge } from "../errors.js";
import { asBuffer, CR, countLines, LF, LineCounter } from "../input/byte-stream.js";
import { CsvRows, type Dialect } from "./rows.js";
import { isRegular, splitRegular } from "./split-regular.js";

/** The whole rows at the start of `source`; all of its rows if it is the `last` of its file. */
export async function splitChunk(
  source: Uint8Array,
  firstLine: number,
  last: boolean,
  dialect: Dialect,
): Promise<CsvRows[]> {
  // A CR at the very end may be the first half of a CRLF.
  const buffer = asBuffer(source);
  const limit = last ? source.length : 1 + Math.max(buffer.lastIndexOf(LF), buffer.subarray(0, -1).lastIndexOf(CR));
  const lines = new LineCounter(source, firstLine);
  const regular = new CsvRows(source, 0, lines);
  if (isRegular(dialect) && splitRegular(regular, limit, last, dialect) === "end") return [regular];
  const rest = new CsvRows(source, regular.end, lines);
  (await import("./split-general.js")).splitGeneral(rest, limit, last, dialect);
  return [regular, rest];
}

/** The rows of a stream of UTF-8, a stretch at a time. */
export async function* splitCsv(
  name: string,
  text: AsyncIterable<Uint8Array>,
  dialect: Dialect,
  maxRecordSize: number,
): AsyncGenerator<CsvRows> {
  let carry: Uint8Array = new Uint8Array(0);
  let line = 1;
  for await (const chunk of text) {
    const source = concatBytes([carry, chunk]);
    const parts = await splitChunk(source, line, false, dialect);
    yield* parts.map(checked);
    const { end } = parts[parts.length - 1];
    line += countLines(source, 0, end);
    carry = source.subarray(end);
    if (carry.length > maxRecordSize) throw errorAt(name, line, recordTooLarge(maxRecordSize));
  }
  yield* (await splitChunk(carry, line, true, dialect)).map(checked);

  function checked(rows: CsvRows): CsvRows {
    const offsets = rows.sourceOffset.values;
    for (let row = 0; rows.source.length > maxRecordSize && row < rows.length; row++) {
      if (offsets[row + 1] - offsets[row] > maxRecordSize)
        throw errorAt(name, rows.line(row), recordTooLarge(maxRecordSize));
    }
    return rows;
  }
}
