import { type StructField, types } from "@delta-kernel/kernel";
import { parseColumns, printColumns } from "@delta-kernel/kernel/expressions";
import { collect, parseDate, parseInstant } from "@delta-kernel/kernel/toolkit";
import { batchOf, decodeVariant, getValue, type StructVector, variantToJson } from "@delta-kernel/kernel/vectors";
import { describe, expect, test } from "vitest";
import { ENCODED_ROWS } from "./fixture-rows.js";
import { Files } from "./support.js";

const files = new Files();

describe("files of other writers", () => {
  test.each(["mixed-codecs", "checksums", "no-statistics", "version-2"])("%s reads as the same rows", async (name) => {
    expect(await files.rows(await files.fixture(name))).toEqual(ENCODED_ROWS);
  });

  test("types that Delta lacks read as the Delta types that hold them", async () => {
    const file = await files.fixture("foreign-types");
    expect(printColumns((await files.parquet.describe(file)).schema)).toBe(
      printColumns(
        parseColumns(
          "u8 SMALLINT, u16 INT, u32 BIGINT, u64 DECIMAL(20,0), ms TIMESTAMP, ns TIMESTAMP_NTZ, f16 FLOAT, fixed BINARY, nothing VOID",
        ),
      ),
    );
    expect(await files.rows(file)).toEqual([
      [0, 0, 0n, 0n, -1000n, -1n, -1.5, Uint8Array.of(97, 98), null],
      [255, 65535, 2n ** 32n - 1n, 2n ** 64n - 1n, 253402300799999000n, 1n, 65504, null, null],
    ]);
  });

  test("two-level lists, old names of maps, decimals as bytes and Hadoop's LZ4 read as any others", async () => {
    expect(await files.rows(await files.fixture("legacy-layout"))).toEqual([
      [[1, 2], [1, null], [[1]], [[1], []], [["k", [3]]], -150n],
    ]);
    expect(await files.rows(await files.fixture("hadoop-lz4"))).toEqual([["ab".repeat(50)]]);
  });

  const times = [
    "0001-01-01 00:00:00",
    "1000-03-01 12:00:00.000001",
    "1582-10-04 23:59:59",
    "9999-12-31 23:59:59.999999",
  ];
  const days = times.map((time) => parseDate(time.slice(0, 10)));

  test.each(["int96", "legacy-calendar"])("%s holds dates and timestamps from year 1 to 9999", async (name) => {
    expect(await files.rows(await files.fixture(name))).toEqual(
      times.map((time, row) => [days[row], parseInstant(time)]),
    );
  });

  test("early timestamps of the legacy calendar in another zone are refused, and its dates are converted", async () => {
    const file = await files.fixture("legacy-calendar-zoned");
    await expect(files.rows(file)).rejects.toMatchObject({ code: "LEGACY_CALENDAR", details: { file: file.url } });
    expect((await files.rows(file, { schema: parseColumns("day DATE") })).flat()).toEqual(days);
  });

  test("shredded variants are put together again", async () => {
    const file = await files.fixture("shredded");
    expect((await files.footer(file)).schema.map(({ name }) => name)).toContain("typed_value");
    const rows = await files.rows(file, { schema: parseColumns("v VARIANT") });
    const texts = rows.map(([parts]) => parts && variantToJson(decodeVariant(...(parts as [Uint8Array, Uint8Array]))));
    expect(texts).toEqual(['{"a":1,"b":["x",2],"c":true}', '{"a":"text"}', '{"b":[]}', "7", "null", null]);
  });

  test.each(["long-group", "long-group-indexed"])("%s comes in several batches, with row positions", async (name) => {
    const schema = parseColumns("position BIGINT, block INT, pair ARRAY<INT>");
    const batches = await collect(
      files.parquet.read(await files.fixture(name), { schema, rowIndexColumn: "position" }),
    );
    expect(batches.length).toBeGreaterThan(2);
    let first = 0;
    for (const { length, columns } of batches) {
      for (const row of [0, 1, length >> 1, length - 1]) {
        const at = first + row;
        const found = columns.map((column, index) => getValue(column, schema.fields[index].type, row));
        expect(found).toEqual([BigInt(at), Math.floor(at / 1000), [Math.floor(at / 7000), null]]);
      }
      first += length;
    }
    expect(first).toBe(280_000);
  });
});

describe("matching a requested schema", () => {
  const stored = parseColumns(
    "a INT, s STRUCT<x: INT, y: STRING>, l ARRAY<STRUCT<x: INT, y: STRING>>, m MAP<STRING, STRUCT<x: INT>>",
  );
  const file = files.write([
    batchOf(stored, [
      [1, [2, "p"], [[3, "q"], null], [["k", [4]]]],
      [null, null, null, []],
    ]),
  ]);

  test("goes by name at every depth, fills what is missing with null and ignores the rest", async () => {
    const schema = parseColumns(
      "m MAP<STRING, STRUCT<z: INT, X: INT>>, gone ARRAY<INT>, l ARRAY<STRUCT<y: STRING, z: DATE>>, A INT",
    );
    expect(await files.rows(await file, { schema })).toEqual([
      [[["k", [null, 4]]], null, [["q", null], null], 1],
      [[], null, null, null],
    ]);
  });

  test("keeps a struct's own nulls when the file has none of the requested fields", async () => {
    const schema = parseColumns("s STRUCT<z: INT>, l ARRAY<STRUCT<z: INT>>");
    expect(await files.rows(await file, { schema })).toEqual([
      [[null], [[null], null]],
      [null, null],
    ]);
  });

  test("counts rows with no columns at all", async () => {
    expect(await files.rows(await file, { schema: types.struct([]) })).toEqual([[], []]);
  });

  test("makes even the required children of a null struct null", async () => {
    const schema = parseColumns("s STRUCT<x: INT NOT NULL>");
    const [batch] = await collect(
      files.parquet.read(await files.write([batchOf(schema, [[null], [[1]]])]), { schema }),
    );
    expect((batch.columns[0] as StructVector).children[0].validity).toEqual(Uint8Array.of(0, 1));
  });

  test("goes by id only when asked, and then refuses a file without ids", async () => {
    const field = (name: string, id: number): StructField =>
      types.field(name, types.integer, { metadata: { "parquet.field.id": id } });
    const withIds = await files.write([batchOf(types.struct([field("a", 1), field("b", 2)]), [[10, 20]])]);
    const schema = types.struct([field("a", 2), field("b", 3)]);
    expect(await files.rows(withIds, { schema, matchBy: "id" })).toEqual([[20, null]]);
    expect(await files.rows(withIds, { schema })).toEqual([[10, 20]]);
    await expect(files.rows(await file, { schema, matchBy: "id" })).rejects.toMatchObject({
      code: "MISSING_FIELD_IDS",
    });
  });

  test.each([
    ["TINYINT", -128, "SMALLINT", -128],
    ["SMALLINT", -1, "INT", -1],
    ["INT", -(2 ** 31), "BIGINT", -(2n ** 31n)],
    ["INT", 7, "DOUBLE", 7],
    ["FLOAT", 0.1, "DOUBLE", 0.10000000149011612],
    ["DATE", -1, "TIMESTAMP_NTZ", -86_400_000_000n],
    ["DECIMAL(5,2)", -12345n, "DECIMAL(30,20)", -12345n * 10n ** 18n],
    ["INT", -3, "DECIMAL(12,2)", -300n],
    ["BIGINT", 2n ** 63n - 1n, "DECIMAL(21,1)", (2n ** 63n - 1n) * 10n],
  ])("widens %s %s to %s", async (from, value, to, widened) => {
    const narrow = await files.write([batchOf(parseColumns(`a ARRAY<${from}>`), [[[value, null]]])]);
    expect(await files.rows(narrow, { schema: parseColumns(`a ARRAY<${to}>`) })).toEqual([[[widened, null]]]);
  });

  test.each([
    "a SMALLINT",
    "a FLOAT",
    "a STRING",
    "a DECIMAL(9,0)",
    "a ARRAY<INT>",
    "s INT",
    "s VARIANT",
    "l MAP<INT, INT>",
  ])("refuses to read as %s", async (ddl) => {
    const reading = files.rows(await file, { schema: parseColumns(ddl) });
    await expect(reading).rejects.toMatchObject({ code: "INCOMPATIBLE_FILE_TYPE", details: { column: ddl[0] } });
  });
});
