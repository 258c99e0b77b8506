import { leafColumns, type ResolvedColumn, Snapshot } from "@delta-kernel/kernel";
import { type Expression, expr, printExpression } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { columnAt, compareValues, type Value, valueReader } from "@delta-kernel/kernel/vectors";
import { expect, test } from "vitest";
import { type DatCase, datCases, type TableCase, tableCases } from "../../support/corpus/cases.js";
import { corpusEngine, urlOf } from "./engine.js";

const MAX_COLUMNS = 8;
/** Its log was edited to give a file a minimum above its first row, so only a scan without skipping is right. */
const FALSE_MINIMUM = "delta-rs/issue_1374";

const engine = await corpusEngine();
const tables: (TableCase | DatCase)[] = [];
for (const table of [
  ...tableCases().filter(({ refused, versions }) => !refused && versions.at(-1)?.rows),
  ...datCases(),
]) {
  // Large tables show nothing more about their writers' statistics than small ones do.
  const snapshot = await Snapshot.load(engine, urlOf(table.table));
  if ((await snapshot.summary()).numFiles <= 12 && (await snapshot.scan().count()) <= 10_000) tables.push(table);
}

const isComparable = ({ field: { type } }: ResolvedColumn) =>
  !["array", "map", "variant", "void"].includes(type.kind) && !(type.kind === "string" && type.collation);

async function valuesOf(snapshot: Snapshot, { path, field }: ResolvedColumn): Promise<Value[]> {
  return (await collect(snapshot.scan({ columns: [path] }))).flatMap((batch) => {
    const read = valueReader(columnAt(batch, path)?.vector ?? batch.columns[0], field.type);
    return Array.from({ length: batch.length }, (_, row) => read(row));
  });
}

/** Filters that stand or fall with the bounds that the table's writer recorded, and how many rows each must find. */
function filtersAtTheEdges({ path, field }: ResolvedColumn, values: readonly Value[]): [Expression, number][] {
  const column = expr.column(...path);
  const present = values.filter((value) => value !== null);
  const filters: [Expression, number][] = [[expr.isNull(column), values.length - present.length]];
  if (present.length === 0) return filters;
  const least = present.reduce((a, b) => (compareValues(a, b) <= 0 ? a : b));
  const most = present.reduce((a, b) => (compareValues(a, b) >= 0 ? a : b));
  const equalTo = (edge: Value) => present.filter((value) => compareValues(value, edge) === 0).length;
  return [
    ...filters,
    [expr.le(column, expr.typed(least, field.type)), equalTo(least)],
    [expr.ge(column, expr.typed(most, field.type)), equalTo(most)],
    [expr.ne(column, expr.typed(least, field.type)), present.length - equalTo(least)],
  ];
}

/** For each filter, how many rows a scan finds and how many there are. */
async function countsAtTheEdges(snapshot: Snapshot, skipping: boolean) {
  const [found, expected] = [new Map<string, number>(), new Map<string, number>()];
  for (const column of leafColumns(snapshot.schema).filter(isComparable).slice(0, MAX_COLUMNS)) {
    for (const [where, count] of filtersAtTheEdges(column, await valuesOf(snapshot, column))) {
      found.set(printExpression(where), await snapshot.scan({ where, skipping }).count());
      expected.set(printExpression(where), count);
    }
  }
  return { found, expected };
}

test.each(tables)("$name: no row is lost at the edges of a column's values", async ({ name, table }) => {
  const { found, expected } = await countsAtTheEdges(await Snapshot.load(engine, urlOf(table)), name !== FALSE_MINIMUM);
  expect(found).toEqual(expected);
});
