import {
  type Evaluator,
  type ExpressionHandler,
  type ParquetReadRequest,
  projectSchema,
  type StructType,
} from "@delta-kernel/kernel";
import { type BoundExpression, columnsOf, isDeterministic } from "@delta-kernel/kernel/expressions";
import { type Selection, selectionOf } from "@delta-kernel/kernel/vectors";
import { decodeSlices } from "../read/decode-slices.js";
import type { Footer } from "../read/footer.js";
import type { RowGroupReader, RowRange } from "../read/row-group.js";
import { slicesOf, storedSize } from "../read/slices.js";
import { type Projection, project } from "../schema/projection.js";
import { overlap, rowCount, unite } from "./ranges.js";

/** Nearer rows are likely to share a page, which would be decompressed for each of them. */
export const MIN_ROW_GAP = 32 * 1024;
/** Probing costs a round trip and a second decoding of its columns, which only this many bytes can repay. */
const MIN_BYTES_TO_SAVE = 4 * 1024 * 1024;
const MAX_PROBED_SHARE = 1 / 3;

/**
 * Late decoding: evaluates the predicate on its own columns first, so that the others are decoded only around the
 * rows that match. It gives up for the rest of the file as soon as matches turn out to be everywhere.
 */
export class Probe {
  readonly #schema: StructType;
  readonly #projection: Projection;
  readonly #signal: AbortSignal | undefined;
  readonly #compile: () => Evaluator;
  #isWorthwhile: boolean;

  constructor(footer: Footer, request: ParquetReadRequest, predicate: BoundExpression, expressions: ExpressionHandler) {
    this.#schema = projectSchema(request.schema, columnsOf(predicate));
    this.#projection = project(footer, { ...request, schema: this.#schema });
    this.#signal = request.signal;
    this.#compile = () => expressions.compile(predicate, this.#schema);
    this.#isWorthwhile = isDeterministic(predicate);
  }

  /** Narrows `ranges` of a row group, of which `wantedSize` bytes would be read if all of it were. */
  async narrow(group: RowGroupReader, ranges: readonly RowRange[], wantedSize: number): Promise<readonly RowRange[]> {
    const { leaves } = this.#projection;
    const isLarge = (wantedSize * rowCount(ranges)) / group.numRows >= MIN_BYTES_TO_SAVE;
    if (!this.#isWorthwhile || !isLarge || storedSize(group, leaves) > wantedSize * MAX_PROBED_SHARE) return ranges;
    const kept: RowRange[] = [];
    let probed = 0;
    const slices = slicesOf([group], leaves, async () => ranges);
    try {
      const evaluator = this.#compile();
      for await (const { firstRow, batch } of decodeSlices(slices, this.#projection, this.#schema, this.#signal)) {
        const start = firstRow - group.firstRow;
        kept.push(...rangesOf(selectionOf(await evaluator.evaluate(batch)), start));
        probed += batch.length;
        this.#isWorthwhile = rowCount(kept) < probed / 2;
        if (!this.#isWorthwhile)
          return overlap(ranges, unite([...kept, { start: start + batch.length, end: group.numRows }]));
      }
    } catch {
      // A hint is never the cause of an error, and damage will show again when the rows are read.
      this.#isWorthwhile = false;
      return ranges;
    }
    return kept;
  }
}

function rangesOf(selection: Selection, offset: number): RowRange[] {
  const ranges: RowRange[] = [];
  for (let start = selection.indexOf(1); start >= 0; ) {
    let last = start;
    for (let next = start; ; last = next) {
      next = selection.lastIndexOf(1, last + MIN_ROW_GAP);
      if (next === last) break;
    }
    ranges.push({ start: offset + start, end: offset + last + 1 });
    start = selection.indexOf(1, last + 1);
  }
  return ranges;
}
