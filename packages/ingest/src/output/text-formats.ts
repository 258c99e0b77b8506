import type { DataType } from "@delta-kernel/kernel";
import { type Batch, type Value, valueReader, valueToText } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";

/** Rows are printed this many at a time, so that no string grows large. */
const ROWS_PER_CHUNK = 2048;
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

type Printer = (value: Value) => string;

function* linesOf(batch: Batch, printers: readonly Printer[]): Generator<string> {
  const readers = batch.columns.map((column, index) => valueReader(column, batch.schema.fields[index].type));
  for (let first = 0; first < batch.length; first += ROWS_PER_CHUNK) {
    let text = "";
    for (let row = first; row < Math.min(batch.length, first + ROWS_PER_CHUNK); row++) {
      for (let index = 0; index < readers.length; index++) text += printers[index](readers[index](row));
      text += "\n";
    }
    yield text;
  }
}

/** RFC 4180 with a header. Null is an empty cell, and the empty string is `""`. */
export async function* csvLines({ schema, batches }: BatchStream, escapeFormulas: boolean): AsyncGenerator<string> {
  const cell = (text: string, isText: boolean): string => {
    const safe = escapeFormulas && isText && FORMULA_START.test(text) ? `'${text}` : text;
    return /[",\r\n]|^\s|\s$|^$/.test(safe) || safe !== text ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  const printers = schema.fields.map(({ type }, index): Printer => {
    const separator = index === 0 ? "" : ",";
    const isText = canBeFormula(type);
    return (value) => (value === null ? separator : separator + cell(valueToText(type, value), isText));
  });
  yield `${schema.fields.map(({ name }) => cell(name, true)).join(",")}\n`;
  for await (const batch of batches) yield* linesOf(batch, printers);
}

/** A negative number starts with a minus too, but is only a number. */
function canBeFormula({ kind }: DataType): boolean {
  return kind === "string" || kind === "binary";
}
