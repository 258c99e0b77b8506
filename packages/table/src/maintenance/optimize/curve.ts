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
  readonly #sortedSamples: readonly Vector[];
  /** For each rank, its bits spread out to leave room for the other columns'. */
  readonly #spread: Int32Array;

  private constructor(
    columns: readonly CurveColumn[],
    sample: Batch,
    /** How many rows the sample was drawn from. */
    readonly numRows: number,
  ) {
    const bits = Math.min(MAX_BITS_PER_COLUMN, Math.floor(KEY_BITS / columns.length));
    this.keyLimit = 2 ** (bits * columns.length);
    this.#columns = columns;
    this.#sortedSamples = sample.columns.map((vector, index) => sorted(vector, columns[index].type));
    this.#spread = Int32Array.from({ length: sample.length + 1 }, (_, rank) => {
      const scaled = Math.min(2 ** bits - 1, Math.floor((rank * 2 ** bits) / Math.max(1, sample.length)));
      return spreadBits(scaled, columns.length);
    });
  }

  /** Samples rows that have at least the curve's columns. */
  static async fit(
    columns: readonly CurveColumn[],
    batches: AsyncIterable<Batch>,
    environment: Environment,
  ): Promise<Curve> {
    const schema = types.struct(columns.map(({ type }, index) => types.field(String(index), type)));
    const draw = (batch: Batch, share: number): Batch =>
      takeBatch(
        batch,
        Int32Array.from({ length: batch.length }, (_, row) => row).filter(() => environment.random() < share),
      );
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
      const sample = this.#sortedSamples[index];
      const compare = rowComparator(type, sample, vectorAt(batch, path));
      const shift = this.#columns.length - 1 - index;
      for (let row = 0; row < keys.length; row++) {
        let [low, high] = [0, sample.length];
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (compare(middle, row) < 0) low = middle + 1;
          else high = middle;
        }
        keys[row] |= this.#spread[low] << shift;
      }
    }
    return keys;
  }
}

function project(batch: Batch, columns: readonly CurveColumn[], schema: StructType): Batch {
  return { schema, length: batch.length, columns: columns.map(({ path }) => vectorAt(batch, path)) };
}

function vectorAt(batch: Batch, path: ColumnPath): Vector {
  const column = columnAt(batch, path);
  if (!column) throw new RangeError(`The rows lack the column ${path.join(".")}.`);
  return column.vector;
}

function sorted(vector: Vector, type: DataType): Vector {
  const rows = Int32Array.from({ length: vector.length }, (_, row) => row);
  return takeVector(vector, rows.sort(rowComparator(type, vector, vector)));
}

function spreadBits(value: number, stride: number): number {
  let spread = 0;
  for (let bit = 0; value >>> bit !== 0; bit++) spread |= ((value >>> bit) & 1) << (bit * stride);
  return spread;
}
