import { type JsonObject, type JsonValue, types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { describe, expect, test } from "vitest";
import { add, failure, HandMadeTable, metaData, protocol } from "./hand-made-table.js";

/** Those of `filters` under which a file with these statistics is kept. */
async function keptBy(columns: Parameters<typeof metaData>[0], stats: JsonValue | undefined, filters: string[]) {
  const table = await HandMadeTable.of(columns, add("file", stats === undefined ? {} : { stats }));
  const kept = await Promise.all(filters.map((where) => table.paths(where)));
  return filters.filter((_, index) => kept[index].length > 0);
}

const bounds = (min: JsonValue, max: JsonValue, more: JsonObject = {}) => ({
  numRecords: 10,
  minValues: { x: min },
  maxValues: { x: max },
  nullCount: { x: 0 },
  ...more,
});

type Case = [title: string, type: string, stats: JsonValue, kept: string[], skipped: string[]];

test.each<Case>([
  [
    "integer bounds decide comparisons exactly",
    "INT",
    bounds(10, 20),
    [
      "x = 10",
      "x <= 10",
      "x >= 20",
      "x != 10",
      "x IN (1, 15)",
      "x NOT IN (10, 20)",
      "x <=> 20",
      "x > 19.5",
      "x IS NOT NULL",
    ],
    [
      "x = 9",
      "x < 10",
      "20 < x",
      "x IN (1, 30, NULL)",
      "x IS NULL",
      "x <=> NULL",
      "x = NULL",
      "x > 20.5",
      "x BETWEEN 21 AND 30",
    ],
  ],
  ["one value rules out inequality", "INT", bounds(5, 5), ["x != 6"], ["x != 5", "x NOT IN (4, 5)", "NOT (x <=> 5)"]],
  [
    "a part that statistics cannot judge drops out of an AND, and disables an OR",
    "INT",
    bounds(10, 20),
    ["x > 30 OR abs(x) = 1", "NOT (x < 30 AND abs(x) = 1)", "CAST(x AS STRING) = '9'", "CAST(x AS BOOLEAN)"],
    ["x > 30 AND abs(x) = 1", "NOT (x < 30 OR abs(x) = 1)", "(x > 30 AND abs(x) = 1) OR x < 0"],
  ],
  [
    "a file of nulls has no value",
    "INT",
    bounds(null, null, { nullCount: { x: 10 } }),
    ["x IS NULL", "NOT (x <=> 1)"],
    ["x = 1", "x != 1", "x IS NOT NULL"],
  ],
  [
    "with loose bounds, a count of nulls between none and all says nothing",
    "INT",
    bounds(1, 2, { nullCount: { x: 4 }, tightBounds: false }),
    ["x IS NULL", "x IS NOT NULL"],
    ["x > 2"],
  ],
  [
    "longs past 2^53 are exact",
    "BIGINT",
    bounds(9007199254740993n, 9007199254740993n),
    ["x = 9007199254740993", "x != 9007199254740992"],
    ["x = 9007199254740992"],
  ],
  [
    "a timestamp's maximum was cut to milliseconds",
    "TIMESTAMP",
    bounds("2024-01-01T02:00:00.000+02:00", "2024-01-01T00:00:00.000Z"),
    ["x = '2024-01-01 00:00:00.000500'", "x >= '2024-01-01 00:00:00.000999'", "x != '2024-01-01 00:00:00'"],
    ["x >= '2024-01-01 00:00:00.001'", "x < '2024-01-01 00:00:00'"],
  ],
  [
    "an old timestamp's offset may have lost its seconds",
    "TIMESTAMP",
    bounds("1850-01-01T00:00:00.000-07:52", "1850-01-01T00:00:00.000-07:52"),
    ["x = '1850-01-01 07:52:58'"],
    ["x = '1850-01-01 08:00:00'"],
  ],
  [
    "a string's maximum may be a prefix",
    "STRING",
    bounds("b", "mm"),
    ["x = 'mmz'", "x > 'mm'", "x LIKE 'mmz%'", "x LIKE '%a'", "startswith(x, 'b')"],
    ["x = 'mn'", "x < 'b'", "x LIKE 'a%'", "x LIKE 'n_'"],
  ],
  ["a prefix that ends in U+FFFD may hide an emoji", "STRING", bounds("a", "m\uFFFD"), ["x = 'm😀'"], ["x = 'n'"]],
  [
    "strings order by their UTF-8 bytes",
    "STRING",
    bounds("～", "😀"),
    ["x = '～'", "x = '😀'", "x = '\uFFEE'"],
    ["x = '\uE000'", "x = '😁'"],
  ],
  [
    "NaN is above all numbers, and may be left out of a maximum",
    "DOUBLE",
    bounds(1, 2),
    ["x = CAST('NaN' AS DOUBLE)", "x IN (0, CAST('NaN' AS DOUBLE))", "x < CAST('NaN' AS DOUBLE)"],
    ["x < 1", "x = 3"],
  ],
  ["bounds may be NaN or infinite", "DOUBLE", bounds("-Infinity", "NaN"), ["x > 1e308", "x < -1e308"], ["x IS NULL"]],
  [
    "a float's bound is read as a float",
    "FLOAT",
    bounds(0.1, 0.1),
    ["x > 0.1D", "x = CAST(0.1 AS FLOAT)"],
    ["x > 0.2D"],
  ],
  [
    "a wide decimal's bounds may have passed through a double",
    "DECIMAL(38,2)",
    '{"minValues":{"x":1.2345678901234568e+22},"maxValues":{"x":1.2345678901234568e+22}}',
    ["x = 12345678901234567890123.45", "x != 12345678901234568000000"],
    ["x = 12345678901244567890123.45"],
  ],
  ["a narrow decimal's bounds are exact", "DECIMAL(5,2)", bounds(1.5, 2.25), ["x = 2.25"], ["x > 2.25", "x < 1.5"]],
  [
    "a date's bounds serve after it became a timestamp",
    "TIMESTAMP_NTZ",
    bounds("2024-01-01", "2024-01-02"),
    ["x = '2024-01-02'"],
    ["x > '2024-01-03'"],
  ],
  ["a boolean column is a condition", "BOOLEAN", bounds(false, false), ["NOT x"], ["x"]],
  ["an array's count of nulls may be that of its elements", "ARRAY<INT>", bounds(null, null), ["x IS NULL"], []],
  ["the bounds of a CHAR are not padded", "CHAR(3)", bounds("a", "a"), ["x = 'a'", "x >= 'a  '"], []],
])("%s", async (_, type, stats, kept, skipped) => {
  expect(await keptBy(`x ${type}`, stats, [...kept, ...skipped])).toEqual(kept);
});

test.each([
  undefined,
  "",
  "{garbled",
  "null",
  {},
  { numRecords: 3 },
  { minValues: { x: null } },
  { minValues: { x: "a" }, nullCount: { x: {} } },
])("statistics of %j keep the file", async (stats) => {
  const filters = ["x = 1", "x != 1", "x < 1", "x IS NULL", "x IS NOT NULL"];
  expect(await keptBy("x INT", stats, filters)).toEqual(filters);
});

test("a bound written of a float stands for that float once the column is a double", async () => {
  const metadata = { "delta.typeChanges": [{ fromType: "float", toType: "double" }] };
  const schema = types.struct([types.field("x", types.double, { metadata })]);
  expect(await keptBy(schema, bounds(0.1, 0.1), ["x > 0.1D", "x > 0.11D"])).toEqual(["x > 0.1D"]);
});

test("nested fields, and names with dots or such as __proto__, have statistics too", async () => {
  const values = '{"a.b":1,"a":{"b":2},"__proto__":3,"camelCase":4}';
  const filters = ["`a.b` = 1", "a.b = 2", "__proto__ = 3", "CAMELCASE = 4"];
  const wrong = filters.map((filter) => `${filter}0`);
  const columns = "`a.b` INT, a STRUCT<b: INT>, __proto__ INT, camelCase INT";
  expect(await keptBy(columns, `{"minValues":${values},"maxValues":${values}}`, [...filters, ...wrong])).toEqual(
    filters,
  );
});

describe("partitions", () => {
  async function partitioned(type: string, texts: (string | null)[]) {
    const table = new HandMadeTable();
    const files = await Promise.all(
      texts.map((p, id) => table.ids(`p=misleading/${id}`, [id], { partitionValues: { p } })),
    );
    await table.commit(protocol(), metaData(`p ${type}, id INT`, ["p"]), ...files);
    return table;
  }

  test.each<[string, (string | null)[], unknown[], string, number[]]>([
    ["STRING", ["", null, "a"], [null, null, "a"], "p IS NULL", [0, 1]],
    ["BINARY", ["", "\u0001é"], [null, Uint8Array.of(1, 0xc3, 0xa9)], "p IS NOT NULL", [1]],
    ["INT", ["9", "10"], [9, 10], "p > 9", [1]],
    [
      "BIGINT",
      ["9007199254740993", "9007199254740992"],
      [9007199254740993n, 9007199254740992n],
      "p = 9007199254740993",
      [0],
    ],
    [
      "DOUBLE",
      ["1.0E10", "NaN", "Infinity", "-0.5"],
      [1e10, Number.NaN, Number.POSITIVE_INFINITY, -0.5],
      "p > 1e11",
      [1, 2],
    ],
    [
      "DECIMAL(30,2)",
      ["1.5", "1E+21", "1234567890123456789012.34"],
      ["1.50", "1000000000000000000000.00", "1234567890123456789012.34"],
      "p = 1.5",
      [0],
    ],
    [
      "DATE",
      ["2024-1-2", "2024-01-03 00:00:00", "__HIVE_DEFAULT_PARTITION__"],
      ["2024-01-02", "2024-01-03", null],
      "p IS NULL",
      [2],
    ],
    ["BOOLEAN", ["true", "false"], [true, false], "p", [0]],
    ["DATE", ["0001-01-01", "9999-12-31"], ["0001-01-01", "9999-12-31"], "year(p) = 1", [0]],
    [
      "TIMESTAMP",
      ["2024-01-01 10:00:00.5", "2024-01-01T10:00:00.500000Z", "2024-01-01T10:00:00.5+01:00"],
      ["2024-01-01T10:00:00.5Z", "2024-01-01T10:00:00.5Z", "2024-01-01T09:00:00.5Z"],
      "p = '2024-01-01 10:00:00.5'",
      [0, 1],
    ],
    ["TIMESTAMP_NTZ", ["2024-01-01 10:00:00.000001"], ["2024-01-01T10:00:00.000001"], "hour(p) = 10", [0]],
  ])("%s values come from the log alone, and pruning agrees with the rows", async (type, texts, values, where, ids) => {
    const table = await partitioned(type, texts);
    const rows = await table.rows();
    expect(rows).toEqual(values.map((p, id) => ({ p, id })));
    expect(Object.keys(rows[0])).toEqual(["p", "id"]);
    expect(await table.paths(where)).toEqual(ids.map((id) => `p=misleading/${id}`));
    expect(await table.idsWhere(where)).toEqual(ids);
  });

  test("a live file's malformed value is an error that names the file and the column", async () => {
    const table = await partitioned("TINYINT", ["1", "300"]);
    for (const where of [undefined, "p = 1"]) {
      await expect(table.rows({ where })).rejects.toMatchObject({
        ...failure("INVALID_PARTITION_VALUE", "misleading/1"),
        details: { column: "p" },
      });
    }
  });

  test("a scan reports what it skipped", async () => {
    const table = new HandMadeTable();
    const file = (p: string, x: number) => add(`${p}-${x}`, { size: 7, partitionValues: { p }, stats: bounds(x, x) });
    await table.commit(
      protocol(),
      metaData("x INT, p INT", ["p"]),
      file("1", 1),
      file("1", 2),
      file("2", 1),
      file("3", 1),
    );
    const scan = (await table.load()).scan({ where: "p = 1 AND x = 1" });
    await collect(scan.files());
    expect(scan.metrics).toEqual({
      filesConsidered: 4,
      filesSkippedByPartition: 2,
      filesSkippedByStatistics: 1,
      filesSelected: 1,
      bytesSelected: 7,
    });
  });
});
