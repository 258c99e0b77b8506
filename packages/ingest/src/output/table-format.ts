import type { DataType } from "@delta-kernel/kernel";
import { valueReader, valueToText } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";
import { escapeControls } from "./terminal-text.js";

/** The room that a terminal has. */
export interface Screen {
  readonly columns: number;
  /** Without it, every row is shown. */
  readonly rows?: number;
}

/** Column widths are set by this many rows; later rows that are wider are not cut, only out of line. */
const MEASURED_ROWS = 1000;
const MIN_WIDTH = 8;
const GAP = "  ";
const RIGHT_ALIGNED: readonly DataType["kind"][] = ["byte", "short", "integer", "long", "float", "double", "decimal"];

type Measure = (text: string) => number;

/** Aligned columns for people. On a `screen`, rows, columns and cells are cut to fit, and a last line says so. */
export async function* tableLines(stream: BatchStream, screen: Screen | undefined): AsyncGenerator<string> {
  const { fields } = stream.schema;
  const rows = cellsOf(stream);
  try {
    const limit = screen?.rows ? Math.max(screen.rows - 5, 20) : MEASURED_ROWS;
    const first: string[][] = [];
    let next = await rows.next();
    for (; !next.done && first.length < limit; next = await rows.next()) first.push(next.value);
    const header = fields.map(({ name }) => escapeControls(name));
    const measure = await measureFor([header, ...first]);
    const natural = header.map((name, index) => Math.max(1, measure(name), ...first.map((row) => measure(row[index]))));
    const widths = screen ? fit(natural, screen.columns) : natural;
    const line = (cells: readonly string[]): string => {
      const padded = widths.map((width, index) => {
        const text = screen ? shorten(cells[index], width, measure) : cells[index];
        const padding = " ".repeat(Math.max(0, width - measure(text)));
        return RIGHT_ALIGNED.includes(fields[index].type.kind)
          ? padding + text
          : index === widths.length - 1
            ? text
            : text + padding;
      });
      return `${padded.join(GAP)}\n`;
    };
    yield [header, widths.map((width) => "-".repeat(width)), ...first].map(line).join("");
    for (; !screen?.rows && !next.done; next = await rows.next()) yield line(next.value);
    const cut = [
      !next.done && `the first ${first.length} rows`,
      widths.length < fields.length && `${widths.length} of ${fields.length} columns`,
    ];
    if (cut.some(Boolean))
      yield `(Showing ${cut.filter(Boolean).join(" and ")}. Use --format csv or jsonl to see all.)\n`;
  } finally {
    await rows.return(undefined);
  }
}

async function* cellsOf({ schema, batches }: BatchStream): AsyncGenerator<string[], undefined> {
  for await (const batch of batches) {
    const readers = schema.fields.map(({ type }, index) => valueReader(batch.columns[index], type));
    for (let row = 0; row < batch.length; row++) {
      yield schema.fields.map(({ type }, index) => escapeControls(valueToText(type, readers[index](row))));
    }
  }
}

/** The tables of character widths are slow to load, and Latin text does not need them. */
async function measureFor(rows: readonly (readonly string[])[]): Promise<Measure> {
  if (rows.every((cells) => cells.every((cell) => /^[ -\u02ff]*$/.test(cell)))) return (text) => text.length;
  const { default: stringWidth } = await import("string-width");
  return (text) => (text.length > 1000 ? text.length : stringWidth(text));
}

/** Narrows the widest columns first, and then leaves out the last ones. */
function fit(natural: readonly number[], room: number): number[] {
  const widths = natural.map((width) => Math.min(width, room));
  const total = (columns: readonly number[]): number =>
    columns.reduce((sum, width) => sum + width + GAP.length, -GAP.length);
  while (widths.length > 1 && total(widths.map((width) => Math.min(width, MIN_WIDTH))) > room) widths.pop();
  while (total(widths) > room) widths[widths.indexOf(Math.max(...widths))]--;
  return widths;
}

function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  const characters = [...text.slice(0, 2 * width)].slice(0, width - 1);
  while (measure(characters.join("")) >= width && characters.length > 0) characters.pop();
  return `${characters.join("")}…`;
}
