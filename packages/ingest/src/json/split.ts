import { concatBytes } from "@delta-kernel/kernel/toolkit";
import { BytesBuilder, type BytesVector } from "@delta-kernel/kernel/vectors";
import { errorAt, malformed, recordTooLarge } from "../errors.js";
import { asBuffer, CR, countLines, endOfLine, LF, LineCounter, peek, startsWith } from "../input/byte-stream.js";

/** The texts of some records. One that is only white space is no record. */
export interface JsonRecords {
  readonly texts: BytesVector;
  line(row: number): number;
}

/** Finds the records in `source`, and says how far they reach. */
type Splitter = (source: Uint8Array, firstLine: number, last: boolean) => JsonRecords & { readonly end: number };

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** The records of JSON Lines, of an array, or of objects that follow each other in any layout. */
export async function* splitJson(
  name: string,
  text: AsyncIterable<Uint8Array>,
  maxRecordSize: number,
): AsyncGenerator<JsonRecords> {
  const { head, all } = await peek(text, 2 ** 16);
  const split = isLineByLine(head) ? splitLines : bracketSplitter(name);
  let carry: Uint8Array = new Uint8Array(0);
  let line = 1;
  for await (const chunk of all) {
    const source = concatBytes([carry, chunk]);
    const records = split(source, line, false);
    yield checked(records);
    line += countLines(source, 0, records.end);
    carry = source.subarray(records.end);
    if (carry.length > maxRecordSize) throw errorAt(name, line, recordTooLarge(maxRecordSize));
  }
  yield checked(split(carry, line, true));

  function checked(records: JsonRecords): JsonRecords {
    const { offsets, length } = records.texts;
    for (let row = 0; row < length; row++) {
      if (offsets[row + 1] - offsets[row] > maxRecordSize)
        throw errorAt(name, records.line(row), recordTooLarge(maxRecordSize));
    }
    return records;
  }
}

/** Where each line is a record, a broken one can be passed over without losing the next. */
function isLineByLine(head: Uint8Array): boolean {
  const lines = asBuffer(head.subarray(0, 2 ** 16))
    .toString("latin1")
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "");
  const isIndented = lines.some((line) => line.startsWith("}") || line.trimEnd() === "{");
  const [first, second] = lines.map((line) => line.trimEnd());
  return (
    lines.length > 1 &&
    !isIndented &&
    first.startsWith("{") &&
    (first.endsWith("}") || (second.startsWith("{") && !first.endsWith(",")))
  );
}

/** The lines of `source` as records, without copying them. */
export const splitLines: Splitter = (source, firstLine, last) => {
  const buffer = asBuffer(source);
  const offsets = [0];
  let nextCr = buffer.indexOf(CR);
  for (let at = 0; at < source.length; ) {
    const lf = buffer.indexOf(LF, at);
    if (nextCr >= 0 && nextCr < at) nextCr = buffer.indexOf(CR, at);
    const loneCr = nextCr >= 0 && nextCr + 1 < (lf < 0 ? source.length : lf);
    if (!loneCr && lf < 0 && !last) break;
    at = loneCr ? nextCr + 1 : lf < 0 ? source.length : lf + 1;
    offsets.push(at);
  }
  const texts: BytesVector = {
    layout: "bytes",
    length: offsets.length - 1,
    validity: null,
    offsets: Int32Array.from(offsets),
    bytes: source,
  };
  return { texts, line: (row) => firstLine + row, end: offsets[texts.length] };
};

/** Follows brackets, and passes over the commas, comments and Markdown fences between records. */
function bracketSplitter(name: string): Splitter {
  let inArray = false;
  return (source, firstLine, last) => {
    const lines = new LineCounter(source, firstLine);
    const texts = new BytesBuilder();
    const starts: number[] = [];
    let at = 0;
    while (at < source.length) {
      const byte = source[at];
      let end = at + 1;
      if (byte === (inArray ? CLOSE_ARRAY : OPEN_ARRAY)) inArray = !inArray;
      else if (byte > 0x20 && byte !== COMMA) {
        const isAside = startsWith(source, "//", at) || startsWith(source, "```", at);
        end = isAside ? endOfLine(source, at) : endOfValue(source, at);
        if (end >= source.length && !last) break;
        if (!isAside) texts.appendRange(source, starts[starts.push(at) - 1], end);
      } else if (byte === CR && end === source.length && !last) break;
      at = end;
    }
    if (last && inArray)
      throw errorAt(
        name,
        lines.lineAt(starts.at(-1) ?? at),
        malformed("the array is never closed", "Check that the file is whole."),
      );
    return { texts: texts.finish(), line: (row) => lines.lineAt(starts[row]), end: at };
  };
}

function endOfValue(source: Uint8Array, start: number): number {
  let depth = 0;
  for (let at = start; at < source.length; at++) {
    const byte = source[at];
    if (byte === QUOTE) {
      for (at++; at < source.length && source[at] !== QUOTE; at++) if (source[at] === BACKSLASH) at++;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++;
    else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      if (--depth <= 0) return depth < 0 && at > start ? at : at + 1;
    } else if (depth === 0 && (byte === COMMA || byte === LF || byte === CR)) return at;
  }
  return source.length;
}
