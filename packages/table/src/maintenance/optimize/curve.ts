import { type ColumnPath, type DataType, type Environment, type StructType, types } from "@delta-kernel/kernel";
import {
  type Batch,
  columnAt,
  concatBatches,
  rowComparator,
  takeBatch,
  takeVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";

/** A key has this many bits at most, so also this many columns. */
export const KEY_BITS = 30;
const MAX_BITS_PER_COLUMN = 15;
/** The sample is halved whenever it outgrows this. */
const MAX_SAMPLE = 2 ** MAX_BITS_PER_COLUMN;
/** With two or more columns, this many steps along each tell millions of cells apart. */
const MAX_MARKS = 2048;

/** Maps one column's values to their share of a key. */
interface Scale {
  /** Ascending values. */
  readonly marks: Vector;
  /** For each mark, the bits of its rank, spread out to leave room for the other columns'. */
  readonly keyBits: Int32Array;
}

/** A column to order by. */
export interface CurveColumn {
  readonly path: ColumnPath;
  readonly type: DataType;
}

/**
 * A Z-order curve. It interleaves the bits of each value's rank in a sample, and not of the value itself, so that
 * every column counts alike whatever its type, range and skew.
 */
export class Curve {
  /** Keys are below this. */
  readonly keyLimit: number;
  readonly #columns: readonly CurveColumn[];
  readonly #scales: readonly Scale[];

  private constructor(
    columns: readonly CurveColumn[],
    sample: Batch,
    /** How many rows the sample was drawn from. */
    readonly numRows: number,
  ) {
    const bits = Math.min(MAX_BITS_PER_COLUMN, Math.floor(KEY_BITS / columns.length));
    this.keyLimit = 2 ** (bits * columns.length);
    this.#columns = columns;
    const maxMarks = columns.length === 1 ? MAX_SAMPLE : MAX_MARKS;
    this.#scales = columns.map(({ type }, index) => {
      const { marks, ranks } = markSample(sample.columns[index], type, maxMarks);
      const shift = columns.length - 1 - index;
      return {
        marks,
        keyBits: ranks.map(
          (rank) => spreadBits(Math.floor((rank * 2 ** bits) / sample.length), columns.length) << shift,
        ),
      };
    });
  }

  /** Samples rows that have at least the curve's columns. */
  static async fit(
    columns: readonly CurveColumn[],
    batches: AsyncIterable<Batch>,
    environment: Environment,
  ): Promise<Curve> {
    const schema = types.struct(columns.map(({ type }, index) => types.field(String(index), type)));
    const draw = (batch: Batch, share: number): Batch => takeBatch(batch, randomRows(batch.length, share, environment));
    let pieces: Batch[] = [];
    let [share, size, numRows] = [1, 0, 0];
    for await (const batch of batches) {
      const piece = draw(project(batch, columns, schema), share);
      pieces.push(piece);
      size += piece.length;
      numRows += batch.length;
      while (size > MAX_SAMPLE) {
        pieces = [draw(concatBatches(schema, pieces), 0.5)];
        [share, size] = [share / 2, pieces[0].length];
      }
    }
    return new Curve(columns, concatBatches(schema, pieces), numRows);
  }

  /** Each row's place on the curve. */
  keys(batch: Batch): Int32Array {
    const keys = new Int32Array(batch.length);
    for (const [index, { path, type }] of this.#columns.entries()) {
      const { marks, keyBits } = this.#scales[index];
      const compare = rowComparator(type, marks, vectorAt(batch, path));
      for (let row = 0; row < keys.length; row++) {
        // The last mark at or below the row's value, or else the first.
        let low = 0;
        for (let high = marks.length - 1; low < high; ) {
          const middle = (low + high + 1) >>> 1;
          if (compare(middle, row) <= 0) low = middle;
          else high = middle - 1;
        }
        keys[row] |= keyBits[low];
      }
    }
    return keys;
  }
}

/** Each row with the chance `share`, by drawing the gaps between the chosen ones. */
function randomRows(length: number, share: number, environment: Environment): Int32Array {
  const gap = (): number => (share === 1 ? 0 : Math.floor(Math.log1p(-environment.random()) / Math.log1p(-share)));
  const rows: number[] = [];
  for (let row = gap(); row < length; row += 1 + gap()) rows.push(row);
  return Int32Array.from(rows);
}

function project(batch: Batch, columns: readonly CurveColumn[], schema: StructType): Batch {
  return { schema, length: batch.length, columns: columns.map(({ path }) => vectorAt(batch, path)) };
}

function vectorAt(batch: Batch, path: ColumnPath): Vector {
  const column = columnAt(batch, path);
  if (!column) throw new RangeError(`The rows lack the column ${path.join(".")}.`);
  return column.vector;
}

/** Distinct values of a sample in order, evenly spaced, each with the number of the sample's values below it. */
function markSample(sample: Vector, type: DataType, maxMarks: number): { marks: Vector; ranks: Int32Array } {
  const compare = rowComparator(type, sample, sample);
  const order = Int32Array.from({ length: sample.length }, (_, row) => row).sort(compare);
  const spacing = sample.length / maxMarks;
  const ranks: number[] = [];
  for (let rank = 0, due = 0; rank < order.length; rank++) {
    if (rank < due || (rank > 0 && compare(order[rank - 1], order[rank]) === 0)) continue;
    ranks.push(rank);
    due = rank + spacing;
  }
  return {
    marks: takeVector(
      sample,
      Int32Array.from(ranks, (rank) => order[rank]),
    ),
    ranks: Int32Array.from(ranks),
  };
}

function spreadBits(value: number, stride: number): number {
  let spread = 0;
  for (let bit = 0; value >>> bit !== 0; bit++) spread |= ((value >>> bit) & 1) << (bit * stride);
  return spread;
}
