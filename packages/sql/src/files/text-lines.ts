import { type DataType, DeltaError, type StructType } from "@delta-kernel/kernel";
import { formatTimestamp, MICROS_PER_DAY } from "@delta-kernel/kernel/toolkit";
import { type Batch, type Value, valueReader, valueToJson, valueToText } from "@delta-kernel/kernel/vectors";
import type { RecordFormat } from "./formats.js";

/** Prints rows in a format's own terms, so that reading them with that format gives them back. */
export interface LinePrinter {
  readonly header: string;
  print(batch: Batch): string;
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** A printer of JSON lines or delimited text. */
export function linePrinter(schema: StructType, format: RecordFormat): LinePrinter {
  const lines = (batch: Batch, line: (values: Value[]) => string): string => {
    const readers = batch.columns.map((column, index) => valueReader(column, schema.fields[index].type));
    let text = "";
    for (let row = 0; row < batch.length; row++) text += `${line(readers.map((read) => read(row)))}\n`;
    return text;
  };
  if (format.kind === "json")
    return { header: "", print: (batch) => lines(batch, (values) => valueToJson(schema, values)) };
  const { delimiter = ",", header, firstRow = 1 } = format.options;
  const cells = schema.fields.map(({ name, type }) => cellPrinter(name, type, format));
  const names = schema.fields.map(({ name }) => enclose(name, name, format)).join(delimiter);
  const line = (values: Value[]): string => {
    const text = values.map((value, index) => cells[index](value)).join(delimiter);
    if (values.every((value) => value === null) && text.replaceAll(delimiter, "") === "")
      throw unwritable(schema.fields[0].name, "a row of nulls alone, which would be read as a blank line");
    return text;
  };
  // Every line that the reader passes over repeats the names.
  const headerLines = header === false ? firstRow - 1 : Math.max(header ?? 1, firstRow - 1);
  return { header: `${names}\n`.repeat(headerLines), print: (batch) => lines(batch, line) };
}

function cellPrinter(name: string, type: DataType, format: RecordFormat): (value: Value) => string {
  const { dateFormat, nullText, decimal } = format.options;
  const isNumber = ["float", "double", "decimal"].includes(type.kind);
  const isTime = dateFormat !== undefined && ["date", "timestamp", "timestamp_ntz"].includes(type.kind);
  return (value) => {
    if (value === null) return nullText?.[0] ?? "";
    const micros = isTime && (type.kind === "date" ? BigInt(value as number) * MICROS_PER_DAY : (value as bigint));
    const text = micros === false ? valueToText(type, value) : printPattern(name, micros, dateFormat ?? "");
    return enclose(name, isNumber && decimal === "," ? text.replace(".", ",") : text, format);
  };
}

function enclose(column: string, text: string, { options }: RecordFormat): string {
  const { delimiter = ",", quote = '"', nullText = [] } = options;
  const breaksRow = /[\r\n]/.test(text) || `${text}${delimiter}`.indexOf(delimiter) < text.length;
  if (quote === "") {
    if (breaksRow)
      throw unwritable(column, "a line break or the field terminator, and the format has no STRING_DELIMITER");
    return text;
  }
  const needsQuotes = breaksRow || text.includes(quote) || /^\s|\s$|^$/.test(text) || nullText.includes(text);
  return needsQuotes ? quote + text.split(quote).join(quote + quote) + quote : text;
}

function printPattern(column: string, micros: bigint, pattern: string): string {
  const [year, month, day, hour, minute, second, fraction] = formatTimestamp(micros, { fractionDigits: 6 }).split(/\D/);
  const parts: Readonly<Record<string, string>> = {
    yyyy: year,
    MMM: MONTHS[Number(month) - 1],
    MM: month,
    M: month,
    dd: day,
    d: day,
    HH: hour,
    H: hour,
    hh: String(((Number(hour) + 11) % 12) + 1).padStart(2, "0"),
    mm: minute,
    ss: second,
    tt: Number(hour) < 12 ? "AM" : "PM",
    zzz: "+00:00",
    T: "T",
  };
  const digits = /f+|S+/.exec(pattern)?.[0].length ?? 0;
  const lost = [
    /h/i.test(pattern) ? "" : hour,
    pattern.includes("mm") ? "" : minute,
    pattern.includes("ss") ? "" : second,
    fraction.slice(digits),
  ];
  if (/[1-9]/.test(lost.join(""))) throw unwritable(column, `a time that the pattern ${pattern} has no room for`);
  return pattern.replace(/([a-z])\1*/gi, (letters) => {
    if (/^[fS]/.test(letters)) return fraction.padEnd(digits, "0").slice(0, digits);
    if (Object.hasOwn(parts, letters)) return parts[letters];
    throw unwritable(column, `a date, and "${letters}" of the pattern ${pattern} can only be read`);
  });
}

function unwritable(column: string, what: string): DeltaError {
  return new DeltaError(
    "INVALID_VALUE",
    `The column ${column} cannot be written as text: it holds ${what}.`,
    "Use another format, or change the value in the query.",
    { details: { column } },
  );
}
