import type { ColumnStatistics } from "../engine/parquet-handler.js";
import { resolveColumn } from "../schema/tools.js";
import type { ColumnPath, DataType, StructType } from "../schema/types.js";
import { getValue } from "../vectors/access.js";
import { compareValues } from "../vectors/order.js";
import { countSelected } from "../vectors/selection.js";
import type { Batch, StructVector, Value, Vector } from "../vectors/vector.js";
import { extremeRows } from "./extremes.js";

/** Gathers the exact statistics that a `ParquetWriter` reports, from the batches of one file. */
export class StatisticsCollector {
  readonly #schema: StructType;
  #totals: readonly ColumnStatistics[];

  /** `columns` are reached through structs alone. */
  constructor(schema: StructType, columns: readonly ColumnPath[]) {
    this.#schema = schema;
    this.#totals = columns.map((path) => ({ path, nullCount: 0, min: null, max: null }));
  }

  /** Counts in a batch, whose columns match the schema by position. */
  add(batch: Batch): void {
    this.merge(
      this.#totals.map(({ path }) => {
        const { indexes, field } = resolveColumn(this.#schema, path);
        let vector = batch.columns[indexes[0]];
        for (const index of indexes.slice(1)) vector = (vector as StructVector).children[index];
        return statisticsOf(path, vector, field.type);
      }),
    );
  }

  /** Counts in what another collector of the same columns has found. */
  merge(statistics: readonly ColumnStatistics[]): void {
    this.#totals = this.#totals.map(({ path, nullCount, min, max }, index) => ({
      path,
      nullCount: nullCount + statistics[index].nullCount,
      min: further(min, statistics[index].min, -1),
      max: further(max, statistics[index].max, 1),
    }));
  }

  /** One entry for each column, in the order given. */
  finish(): ColumnStatistics[] {
    return [...this.#totals];
  }
}

function statisticsOf(path: ColumnPath, vector: Vector, type: DataType): ColumnStatistics {
  const nullCount = vector.validity === null ? 0 : vector.length - countSelected(vector.validity);
  const [min = null, max = null] = (extremeRows(vector) ?? []).map((row) => {
    const value = getValue(vector, type, row);
    // A view would keep the whole batch alive.
    return value instanceof Uint8Array ? new Uint8Array(value) : value;
  });
  return { path, nullCount, min, max };
}

function further(bound: Value, candidate: Value, direction: 1 | -1): Value {
  if (bound === null || candidate === null) return bound ?? candidate;
  return compareValues(candidate, bound) * direction > 0 ? candidate : bound;
}
