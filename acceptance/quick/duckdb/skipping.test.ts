import { DeltaConnection } from "@delta-kernel/engine-duckdb";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";

/** For each column, values at the edges of its type, as DuckDB's SQL. They fill the table, and are compared with. */
const VALUES = {
  i: ["NULL::INT", "0", "-1", "2147483647", "7"],
  l: ["9007199254740993", "9007199254740992", "-5::BIGINT", "NULL", "7"],
  f: ["0.1::FLOAT", "'NaN'::FLOAT", "'-0.0'::FLOAT", "'-inf'::FLOAT", "NULL"],
  d: ["0.1::DOUBLE", "0.10000000149011612::DOUBLE", "'NaN'::DOUBLE", "1e300", "0::DOUBLE"],
  n: ["-1.50::DECIMAL(30,2)", "1234567890123456789012.34", "0.10", "7", "NULL"],
  s: ["''", "'😀'", "'～'", `'${"x".repeat(40)}y'`, "NULL"],
  day: ["DATE '0001-01-01'", "DATE '2024-02-29'", "DATE '9999-12-31'", "NULL", "DATE '1969-12-31'"],
  ts: [
    "TIMESTAMPTZ '2024-02-29 00:00:00.000500'",
    "TIMESTAMPTZ '1969-12-31 23:59:59.999999'",
    "TIMESTAMPTZ '2024-02-29'",
    "NULL",
    "TIMESTAMPTZ '2000-01-01'",
  ],
  p: ["'07'", "'7'", "' 8'", "NULL", "'-1'"],
};
const COMPARABLE = [
  ["i", "l", "f", "d", "n"],
  ["s", "p"],
  ["day", "ts"],
] as const;

const comparison = fc.constantFrom(...COMPARABLE).chain((names) => {
  const value = fc.constantFrom(...names.flatMap((name) => VALUES[name]));
  const column = fc.constantFrom(...names);
  return fc.oneof(
    fc
      .tuple(
        column,
        fc.constantFrom("=", "<>", "<", "<=", ">", ">=", "IS DISTINCT FROM", "IS NOT DISTINCT FROM"),
        value,
      )
      .map((parts) => parts.join(" ")),
    fc
      .tuple(column, fc.constantFrom("IN", "NOT IN"), fc.array(value, { minLength: 1, maxLength: 8 }))
      .map(([name, verb, list]) => `${name} ${verb} (${list.join(", ")})`),
    fc.tuple(column, value, value).map(([name, low, high]) => `${name} BETWEEN ${low} AND ${high}`),
    fc.constantFrom("p::INT = 7", "s LIKE 'xx%'", "year(day) = 2024", "f IS NULL"),
  );
});
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    comparison,
    tie("condition").map((inner) => `NOT (${inner})`),
    fc.tuple(tie("condition"), fc.constantFrom("AND", "OR"), tie("condition")).map((parts) => `(${parts.join(" ")})`),
  ),
}));

test("a filter that skips files keeps the rows that it keeps when it skips none", async () => {
  const duck = await DeltaConnection.open();
  onTestFinished(() => duck.close());
  const rows = Array.from({ length: 10 }, (_, id) => {
    const cells = Object.entries(VALUES).map(
      ([name, values], at) => `${values[(id + at * (id >= 5 ? 2 : 1)) % 5]} AS ${name}`,
    );
    return `SELECT ${id} AS id, ${cells.join(", ")}`;
  });
  const t = await DeltaTable.write(await temporaryDirectory(), await duck.query(rows.join(" UNION ALL ")), {
    partitionBy: ["p"],
    maxRowsPerFile: 1,
  });
  await (await duck.query(`CREATE TABLE copied AS ${rows.join(" UNION ALL ")}`)).close();
  let skipped = 0;
  const property = fc.asyncProperty(condition, async (where) => {
    const ids = (table: string) => `(SELECT list(id ORDER BY id) FROM ${table} WHERE ${where})`;
    const result = await duck.query(`SELECT ${ids("t")} AS actual, ${ids("copied")} AS expected`, { tables: { t } });
    const [{ actual, expected }] = await result.toArray();
    expect(actual).toEqual(expected);
    skipped += result.metrics.filesSkipped;
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
  expect(skipped).toBeGreaterThan(50);
});
