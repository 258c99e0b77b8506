import type { QueryResult } from "@delta-kernel/engine-duckdb";
import { resultOfBatch } from "@delta-kernel/engine-duckdb/internal";
import { type DataType, types } from "@delta-kernel/kernel";
import { batchOf, type Value } from "@delta-kernel/kernel/vectors";

/** What a statement that changes something did. */
export interface Change {
  /** One line for people. */
  readonly summary: string;
  /** The Delta table's version afterwards. */
  readonly version?: number;
  /** Counts under Spark's names for the operation. */
  readonly metrics?: Readonly<Record<string, number>>;
}

/** A statement's rows, and what else it has to say. */
export type SqlResult = QueryResult & {
  /** Absent for a statement that only gives rows. Otherwise the rows are the counts that Spark gives, if any. */
  readonly change?: Change;
  /** Sentences about what was guessed or passed over, such as a code page or rejected rows. */
  readonly notices: readonly string[];
};

/** What running a statement gives. */
export interface Outcome {
  readonly rows: QueryResult;
  readonly change?: Change;
}

/** Columns; a name alone is a column of text. */
export type Columns = readonly (string | readonly [name: string, type: DataType])[];

/** Rows that are already in memory. */
export function rowsOf(columns: Columns, rows: readonly (readonly Value[])[]): Outcome {
  const fields = columns.map((column) =>
    typeof column === "string" ? types.field(column, types.string) : types.field(...column),
  );
  return { rows: resultOfBatch(batchOf(types.struct(fields), rows)) };
}

/** A change with no rows to show. */
export function done(summary: string): Outcome {
  return { ...rowsOf([], []), change: { summary } };
}

/** A change to a Delta table, with one row of counts if there are any. */
export function changed(
  summary: string,
  { version, metrics }: Required<Omit<Change, "summary">>,
  counts: Readonly<Record<string, number | undefined>> = {},
): Outcome {
  const row = Object.values(counts).map((count) => (count === undefined ? null : BigInt(count)));
  const columns = Object.keys(counts).map((name) => [name, types.long] as const);
  return {
    ...rowsOf(columns, row.length === 0 ? [] : [row]),
    change: { summary: `${summary} (version ${version}).`, version, metrics },
  };
}

/** `3 rows`, `1 file`. */
export function counted(count: number | undefined, noun: string): string {
  return count === undefined ? `${noun}s` : `${count} ${noun}${count === 1 ? "" : "s"}`;
}
