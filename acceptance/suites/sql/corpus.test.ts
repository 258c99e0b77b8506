import { join } from "node:path";
import { SqlSession } from "@delta-kernel/sql";
import { afterAll, expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { datCases, tableCases } from "../../support/corpus/cases.js";
import { ExpectedRows } from "../../support/corpus/expected-rows.js";

const pathOf = (table: string) => `delta.\`${table.replaceAll("`", "``")}\``;
const cases = [...tableCases(), ...datCases()];
const reads = cases.flatMap(({ name, table, versions }) =>
  versions.flatMap(({ version, rows }) =>
    rows === undefined ? [] : [{ name, version, rows, table: `${pathOf(table)} VERSION AS OF ${version}` }],
  ),
);
const feeds = tableCases().flatMap(({ name, table, changes }) =>
  changes === undefined ? [] : [{ name, table, ...changes }],
);
const expected = new ExpectedRows([...reads, ...feeds].map(({ rows }) => rows));
const session = await SqlSession.open({ catalog: join(temporaryDirectory(), "catalog") });
afterAll(() => session.close());

async function check(sql: string, rows: string, parameters?) {
  const result = await session.execute(sql, { parameters });
  await expected.check(
    { schema: result.schema, [Symbol.asyncIterator]: () => result.batches()[Symbol.asyncIterator]() },
    rows,
  );
}

test("the corpus has many versions with rows", () => {
  expect(reads.length).toBeGreaterThan(200);
});

test.each(reads)("$name at version $version gives Spark's rows", ({ table, rows }) => check(`FROM ${table}`, rows));

test.each(feeds)("$name gives Spark's changes", ({ table, from, to, rows }) =>
  check("SELECT * EXCLUDE (_commit_timestamp) FROM table_changes_by_path(?, ?, ?)", rows, [table, from, to]),
);

test.each(tableCases().filter(({ refused }) => refused))("$name is refused, as in Spark", async ({ table }) => {
  await expect(session.execute(`FROM ${pathOf(table)}`)).rejects.toMatchObject({ name: "DeltaError" });
});

const latest = [...new Map(reads.toSorted((a, b) => a.version - b.version).map((read) => [read.name, read])).values()];

test.each(latest.map((read, turn) => ({ ...read, turn })))(
  "$name gives the same rows whether or not a filter reaches its files",
  async ({ table, turn }) => {
    const first = async (sql: string) => Object.values((await (await session.execute(sql)).toArray())[0]);
    const { schema } = await session.execute(`FROM ${table} LIMIT 0`);
    const scalars = schema.fields.filter(
      ({ type }) => !["struct", "array", "map", "variant", "binary", "void"].includes(type.kind),
    );
    // Partition columns tend to come last, so tables take turns between their first and last columns.
    for (const { name } of turn % 2 === 0 ? scalars.slice(0, 1) : scalars.slice(-1)) {
      const column = `"${name.replaceAll('"', '""')}"`;
      await session.execute(`SET VARIABLE bound = (SELECT max(${column}) FROM ${table})`);
      const filter = `${column} >= getvariable('bound') OR ${column} IS NULL`;
      const [unfiltered] = await first(`SELECT count(CASE WHEN ${filter} THEN 1 END) FROM ${table}`);
      expect(await first(`SELECT count(*) FROM ${table} WHERE ${filter}`), name).toEqual([unfiltered]);
    }
  },
);
