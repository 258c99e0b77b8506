import fc from "fast-check";

/** The columns of every modelled table. */
export const SCHEMA = "id BIGINT, grp STRING, qty INT, note STRING, info STRUCT<a: INT, b: STRING>";

/** A row, in the form that is both our input and the peers' canonical output. */
export type Row = {
  readonly id: number;
  readonly grp: string | null;
  readonly qty: number | null;
  readonly note: string | null;
  readonly info: { readonly a: number | null; readonly b: string | null } | null;
};

/** A row of a merge's source. */
export type SourceRow = Row & { readonly gone: boolean };

/** A row of the change feed, without its version and time. */
export type Change = Row & { readonly _change_type: "insert" | "delete" | "update_preimage" | "update_postimage" };

const orNull = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> => fc.option(value, { freq: 5 });
const plain = { noNullPrototype: true };
const text = orNull(fc.constantFrom("", "x", "it's", "é😀"));
const small = orNull(fc.integer({ min: 0, max: 9 }));

export const anyId = fc.noBias(fc.integer({ min: 0, max: 29 }));
export const anyGroup = fc.constantFrom("a", "b", "c d");

export const anyRow: fc.Arbitrary<Row> = fc.record(
  { id: anyId, grp: orNull(anyGroup), qty: small, note: text, info: orNull(fc.record({ a: small, b: text }, plain)) },
  plain,
);

/** Rows with distinct ids. */
export function someRows(minLength: number, maxLength: number): fc.Arbitrary<Row[]> {
  return fc.uniqueArray(anyRow, { minLength, maxLength, selector: (row) => row.id });
}

/** A Spark query that gives these rows. */
export function rowsQuery(rows: readonly (Row | SourceRow)[], { withGone = false } = {}): string {
  const struct = `STRUCT<${SCHEMA}${withGone ? ", gone BOOLEAN" : ""}>`;
  const json = JSON.stringify(rows).replaceAll("'", "\\'");
  return `SELECT inline(from_json('${json}', 'ARRAY<${struct}>'))`;
}
