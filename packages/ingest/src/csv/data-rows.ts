import { ambiguous, errorAt, flag, quoted } from "../errors.js";
import type { CsvOptions } from "../options.js";
import type { CsvRows } from "./rows.js";

/** Some of the rows of a stretch of CSV. */
export interface DataRows {
  readonly rows: CsvRows;
  readonly picked: number[];
}

const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum|summe|gesamt(?:summe)?|totale|totaal|итого|合計|合计):?$/i;

/** The rows that hold data: not those above `firstLine`, blank ones, the footer or a closing Markdown fence. */
export async function* dataRows(
  name: string,
  stretches: AsyncIterable<CsvRows>,
  firstLine: number,
  { footerRows, keepBlankRows }: CsvOptions,
): AsyncGenerator<DataRows> {
  // The end is only known when it comes, so enough rows to judge it are held back.
  const held: DataRows[] = [];
  const enough = (footerRows ?? 0) + 3;
  let started = false;
  for await (const rows of stretches) {
    const picked: number[] = [];
    for (let row = 0; row < rows.length; row++) {
      started ||= rows.line(row) >= firstLine;
      if (started && (keepBlankRows || !rows.isBlank(row))) picked.push(row);
    }
    if (picked.length > 0) held.push({ rows, picked });
    while (held.slice(1).reduce((count, part) => count + part.picked.length, 0) >= enough) yield* held.splice(0, 1);
  }
  const tail = held.flatMap((part) => part.picked.slice(-enough).map((row) => ({ part, row })));
  const drop = (): unknown => tail.pop()?.part.picked.pop();
  const cells = (back: number): string[] => {
    const found = tail.at(-back);
    return found ? found.part.rows.cells(found.row) : [];
  };
  if (cells(1).join() === "```") drop();
  if (footerRows === undefined && isTotalsRow(cells(1), cells(2))) {
    const { part, row } = tail[tail.length - 1];
    const remedy = `Pass ${flag("footerRows", "1")} to leave it out, or --footer-rows 0 to load it.`;
    throw errorAt(
      name,
      part.rows.line(row),
      ambiguous(`the last row, ${quoted(part.rows.text(row))}, looks like a totals row`, remedy),
    );
  }
  for (let count = 0; count < (footerRows ?? 0); count++) drop();
  yield* held;
}

/** A label such as "Total", and then only numbers. */
function isTotalsRow(last: readonly string[], above: readonly string[]): boolean {
  const label = last.findIndex(Boolean);
  if (label < 0 || !TOTAL.test(last[label]) || above.length === 0) return false;
  return last.slice(label + 1).every((cell) => cell === "" || /^\D{0,3}\d[\d.,' ]*\D{0,3}$/.test(cell));
}
