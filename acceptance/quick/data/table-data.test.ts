import { Readable } from "node:stream";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import { DeltaTable, type TableData } from "@delta-kernel/table";
import * as arrow from "apache-arrow";
import { describe, expect, it } from "vitest";

const write = (data: TableData, schema?: string) =>
  DeltaTable.write("memory://t/t", data, { schema, storage: { fileSystem: new MemoryFileSystem() } });
const readBack = async (data: TableData, schema?: string) => (await write(data, schema)).scan().toArray();
const ROWS = [{ id: 1n }, { id: 2n }];

describe("data comes in as", () => {
  const table = arrow.tableFromArrays({ id: BigInt64Array.of(1n, 2n) });
  it.each<[string, () => TableData | Promise<TableData>]>([
    ["an Arrow table", () => table],
    ["a record batch", () => table.batches[0]],
    ["a generator of rows", () => ROWS.values()],
    ["a Node stream of arrays", () => Readable.from([[ROWS[0]], [ROWS[1]]])],
    ["a web stream of batches", () => Readable.toWeb(Readable.from(table.batches)) as ReadableStream],
    ["a mixture", () => [ROWS[0], table.slice(1)]],
    ["a scan", async () => (await write(ROWS)).scan()],
  ])("%s", async (_, data) => {
    expect(await readBack(await data())).toEqual(ROWS);
  });
});

describe("plain objects", () => {
  it("get the documented types", async () => {
    const row = {
      n: 1,
      x: 1.5,
      big: 10n ** 20n,
      at: new Date(1),
      bytes: Uint8Array.of(1),
      map: new Map([["k", [true]]]),
      o: { s: "é" },
    };
    expect(await readBack([row, { x: 2 }])).toEqual([
      { ...row, n: 1n, big: "100000000000000000000", at: "1970-01-01T00:00:00.001Z" },
      { n: null, x: 2, big: null, at: null, bytes: null, map: null, o: null },
    ]);
  });

  it("keep a key that first comes late in a stream", async () => {
    const rows = Array.from({ length: 10_001 }, (_, id) => (id < 10_000 ? { id } : { id, late: "here" }));
    expect(await (await write(Readable.from([rows]))).scan({ where: "late IS NOT NULL" }).toArray()).toEqual([
      { id: 10_000n, late: "here" },
    ]);
  });

  it("get a default where a key is absent, and keep a null", async () => {
    const options = {
      properties: { "delta.feature.allowColumnDefaults": "supported" },
      storage: { fileSystem: new MemoryFileSystem() },
    };
    const table = await DeltaTable.write("memory://t/t", [{ id: 1 }, { id: 2, n: null }], {
      ...options,
      schema: "id INT, n INT DEFAULT 7",
    });
    expect(await table.scan().toArray()).toEqual([
      { id: 1, n: 7 },
      { id: 2, n: null },
    ]);
  });

  it("keep exact numbers in a variant", async () => {
    const rows = [{ v: { a: [1, 2.5, "x", null], big: 2n ** 63n - 1n } }];
    expect(await readBack(rows, "v VARIANT")).toEqual(rows);
  });

  it.each([
    ["TINYINT", 128],
    ["BIGINT", 2 ** 53],
    ["INT", 1.5],
    ["INT", "1"],
    ["DOUBLE", 2n ** 53n + 1n],
    ["FLOAT", 1e39],
    ["DECIMAL(5,2)", "1.234"],
    ["DATE", new Date(1)],
    ["TIMESTAMP", "2024-01-01T00:00:00.0000001Z"],
    ["TIMESTAMP_NTZ", "2024-01-01T00:00:00+01:00"],
    ["STRING", "\ud800"],
  ])("are refused by column where %s would change %s", async (type, value) => {
    await expect(write([{ c: value }], `c ${type}`)).rejects.toMatchObject({
      code: "INVALID_VALUE",
      details: { column: "c" },
    });
  });

  it("are refused when they contain themselves", async () => {
    const row: Record<string, unknown> = {};
    row.self = row;
    await expect(write([row])).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

describe("Arrow types that Delta lacks", () => {
  const column = (values: unknown[], type: arrow.DataType) =>
    new arrow.Table({ c: arrow.vectorFromArray(values, type) });
  const nanos = (value: bigint) =>
    new arrow.Table({
      c: arrow.makeVector(
        arrow.makeData({ type: new arrow.TimestampNanosecond("UTC"), data: BigInt64Array.of(value) }),
      ),
    });

  it.each<[string, arrow.Table, unknown[]]>([
    ["uint8", column([255, null], new arrow.Uint8()), [255, null]],
    ["uint32", column([2 ** 32 - 1], new arrow.Uint32()), [2n ** 32n - 1n]],
    ["uint64", column([2n ** 64n - 1n], new arrow.Uint64()), ["18446744073709551615"]],
    ["float16", column([1.5], new arrow.Float16()), [1.5]],
    [
      "dictionary",
      column(["a", null, "b", "a"], new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())),
      ["a", null, "b", "a"],
    ],
    ["large text", column(["a", null, "bc"], new arrow.LargeUtf8()), ["a", null, "bc"]],
    [
      "text views",
      column(["a", null, "longer than twelve bytes"], new arrow.Utf8View()),
      ["a", null, "longer than twelve bytes"],
    ],
    [
      "fixed lists",
      column(
        [
          [1, 2],
          [3, 4],
        ],
        new arrow.FixedSizeList(2, new arrow.Field("item", new arrow.Int32())),
      ).slice(1),
      [[3, 4]],
    ],
    ["date64", column([new Date(-86_400_000)], new arrow.DateMillisecond()), ["1969-12-31"]],
    ["whole nanoseconds", nanos(-1000n), ["1969-12-31T23:59:59.999999Z"]],
  ])("are widened: %s", async (_, table, values) => {
    expect(await readBack(table)).toEqual(values.map((c) => ({ c })));
  });

  it("are refused where they cannot be", async () => {
    await expect(write(nanos(1n))).rejects.toMatchObject({ code: "INVALID_VALUE" });
    await expect(write(column([1], new arrow.TimeSecond()))).rejects.toMatchObject({ code: "UNSUPPORTED_TYPE" });
  });
});

it("runs a scan's tasks from their JSON alone", async () => {
  const storage = { fileSystem: new MemoryFileSystem() };
  const table = await DeltaTable.write(
    "memory://t/t",
    [
      { id: 1, p: "a" },
      { id: 2, p: "a" },
      { id: 3, p: "b" },
    ],
    { storage, partitionBy: ["p"] },
  );
  const tasks = JSON.parse(JSON.stringify(await collect(table.scan({ where: "id = 2" }).tasks())));
  expect(tasks).toHaveLength(1);
  expect(await DeltaTable.readTask(tasks[0], { storage }).toArray()).toEqual([{ id: 2n, p: "a" }]);
});
