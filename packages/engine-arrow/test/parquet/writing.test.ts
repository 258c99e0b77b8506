import { DeltaError, leafColumns, types } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, batchOf, compareValues, sliceBatch, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyTable } from "./arbitraries.js";
import { Files } from "./support.js";

const longs = (length: number, first = 0): Batch => ({
  schema: parseColumns("id BIGINT"),
  length,
  columns: [
    {
      layout: "bigint",
      length,
      validity: null,
      values: new BigInt64Array(length).map((_, row) => BigInt(first + row)),
    },
  ],
});

describe("a written file", () => {
  test("gives back any schema and rows, however the rows were cut into batches", async () => {
    const files = new Files();
    const compressions = fc.constantFrom("snappy", "zstd", "gzip", "none" as const);
    const property = fc.asyncProperty(
      anyTable(3),
      fc.nat(20),
      compressions,
      async ({ schema, rows }, cut, compression) => {
        const batch = batchOf(schema, rows);
        const at = Math.min(cut, rows.length);
        const file = await files.write([sliceBatch(batch, 0, at), sliceBatch(batch, at, rows.length)], { compression });
        expect(await files.parquet.describe(file)).toEqual({ schema, numRecords: rows.length });
        expect(await files.rows(file)).toEqual(rows);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test("keeps apart columns that hold only nulls, but at different levels", async () => {
    const files = new Files();
    const part = "STRUCT<x: INT, y: INT, z: ARRAY<INT>, w: INT NOT NULL>";
    const schema = parseColumns(`a ${part}, b ${part}, c ${part}, d ARRAY<INT>, e INT`);
    const rows = [
      [null, [null, null, [], 1], null, [null, null], null],
      [null, null, [null, null, null, 2], [], null],
    ];
    expect(await files.rows(await files.write([batchOf(schema, rows)]))).toEqual(rows);
  });

  test("has exact statistics, in which a null parent counts as null and fillers do not count", async () => {
    const files = new Files();
    const property = fc.asyncProperty(anyTable(1), async ({ schema, rows }) => {
      const leaves = leafColumns(schema);
      const file = await files.write([batchOf(schema, rows)], { statisticsColumns: leaves.map(({ path }) => path) });
      for (const [index, { indexes, field, path }] of leaves.entries()) {
        const all = rows.map((row) =>
          indexes.reduce<Value>((parent, at) => (parent as Value[] | null)?.[at] ?? null, row),
        );
        const present = all.filter((value) => value !== null);
        const sorted = ["array", "map", "variant"].includes(field.type.kind) ? [] : present.sort(compareValues);
        const { min, max, ...rest } = file.statistics[index];
        expect(rest).toEqual({ path, nullCount: all.length - present.length });
        expect(
          [compareValues(min, sorted[0] ?? null), compareValues(max, sorted.at(-1) ?? null)].map(Math.abs),
        ).toEqual([0, 0]);
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test("has uncut bounds for long strings too", async () => {
    const [min, max] = ["a".repeat(200), "😀".repeat(200)];
    const batch = batchOf(parseColumns("s STRING"), [[max], ["～"], [null], [min]]);
    const { statistics } = await new Files().write([batch], { statisticsColumns: [["s"]] });
    expect(statistics).toEqual([{ path: ["s"], nullCount: 1, min, max }]);
  });

  test("names lists and maps as the format asks, and has the ids of fields and of their parts", async () => {
    const files = new Files();
    const metadata = {
      "parquet.field.id": 1,
      "parquet.field.nested.ids": { "m.key": 2, "m.value": 3, "m.value.element": 4 },
    };
    const schema = types.struct([types.field("m", types.map(types.string, types.array(types.long)), { metadata })]);
    const footer = await files.footer(await files.write([], { schema }));
    expect(footer.schema.slice(1).map(({ name, fieldId }) => [name, fieldId])).toEqual([
      ["m", 1],
      ["key_value", undefined],
      ["key", 2],
      ["value", 3],
      ["list", undefined],
      ["element", 4],
    ]);
  });

  test("stores timestamps as microseconds, adjusted to UTC only if they have a zone", async () => {
    const files = new Files();
    const footer = await files.footer(await files.write([], { schema: parseColumns("a TIMESTAMP, b TIMESTAMP_NTZ") }));
    expect(footer.schema.slice(1).map(({ logicalType }) => logicalType?.timestamp)).toEqual([
      { isAdjustedToUtc: true, unit: { micros: {} } },
      { isAdjustedToUtc: false, unit: { micros: {} } },
    ]);
  });

  test("has no footer bounds for a column with NaN, which they would leave out", async () => {
    const files = new Files();
    const batch = batchOf(parseColumns("a DOUBLE, b DOUBLE"), [
      [1, 1],
      [Number.NaN, 2],
    ]);
    const file = await files.write([batch], { statisticsColumns: [["a"]] });
    const { columns } = (await files.footer(file)).rowGroups[0];
    expect(
      columns.map(({ metadata, columnIndexOffset }) => [
        Boolean(metadata?.statistics?.max),
        Boolean(columnIndexOffset),
      ]),
    ).toEqual([
      [false, false],
      [true, true],
    ]);
    expect(file.statistics).toEqual([{ path: ["a"], nullCount: 0, min: 1, max: Number.NaN }]);
  });

  test("has a dictionary only for a column whose values repeat", async () => {
    const files = new Files();
    const rows = Array.from({ length: 10_000 }, (_, row) => [`city ${row % 500}`, `name ${row}`]);
    const { rowGroups } = await files.footer(
      await files.write([batchOf(parseColumns("city STRING, name STRING"), rows)]),
    );
    expect(rowGroups[0].columns.map(({ metadata }) => metadata?.dictionaryPageOffset !== undefined)).toEqual([
      true,
      false,
    ]);
  });

  test("leaves void columns out, and keeps strings that are not UTF-8", async () => {
    const files = new Files();
    const schema = types.struct([types.field("v", types.void), types.field("s", types.string)]);
    const columns = [vectorOf(types.void, [null]), vectorOf(types.binary, [Uint8Array.of(0xff)])];
    const file = await files.write([{ schema, length: 1, columns }]);
    expect((await files.parquet.describe(file)).schema).toEqual(parseColumns("s STRING"));
    expect(await files.rows(file, { schema: parseColumns("v INT, s BINARY") })).toEqual([[null, Uint8Array.of(0xff)]]);
  });
});

describe("a writer", () => {
  test("streams large input as several row groups through workers, and leaves the caller's buffers alone", async () => {
    const files = new Files();
    const batches = [longs(1_048_576), longs(1_200_000, 1_048_576)];
    const file = await files.write(batches, { statisticsColumns: [["id"]] });
    expect(batches.map(({ columns: [id] }) => id.layout === "bigint" && id.values.length)).toEqual([
      1_048_576, 1_200_000,
    ]);
    expect(file.statistics).toEqual([{ path: ["id"], nullCount: 0, min: 0n, max: 2_248_575n }]);
    expect((await files.footer(file)).rowGroups).toHaveLength(3);
    let next = 0n;
    for await (const {
      columns: [id],
    } of files.parquet.read(file, { schema: batches[0].schema })) {
      expect(id.layout === "bigint" && id.values.every((value) => value === next++)).toBe(true);
    }
    expect(next).toBe(2_248_576n);
  });

  test("estimates its size from what the last file of the same schema came to", async () => {
    const files = new Files();
    const batch = longs(100_000);
    const { size } = await files.write([batch], { compression: "zstd" });
    const writer = files.parquet.createWriter(files.nextUrl(), { schema: batch.schema, compression: "zstd" });
    await writer.write(batch);
    expect(writer.estimatedSize / size).toBeCloseTo(1, 1);
  });

  test("refuses a null in a field that is not nullable, and stays failed", async () => {
    const files = new Files();
    const schema = types.struct([types.field("a", types.array(types.integer, false))]);
    const writer = files.parquet.createWriter(files.nextUrl(), { schema });
    await writer.write(batchOf(schema, [[[1]], [null], [[2, null]]]));
    await expect(writer.close()).rejects.toMatchObject({
      code: "INVALID_ARGUMENT",
      details: { column: "a.list.element" },
    });
    await expect(writer.close()).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(await collect(files.fileSystem.list("memory://files/"))).toEqual([]);
  });

  test("leaves nothing behind when it is aborted after streaming has begun", async () => {
    const files = new Files();
    const batch = longs(1_048_576);
    const writer = files.parquet.createWriter(files.nextUrl(), { schema: batch.schema, compression: "none" });
    for (let count = 0; count < 5; count++) await writer.write(batch);
    await writer.abort();
    await expect(writer.close()).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(await collect(files.fileSystem.list("memory://files/"))).toEqual([]);
  });

  test("passes on the store's error and the signal's reason", async () => {
    const files = new Files();
    const full = new DeltaError("STORAGE_FAILED", "The disk is full.", "Free some space.");
    files.fileSystem.write = () => Promise.reject(full);
    await expect(files.write([longs(3)])).rejects.toBe(full);
    await expect(files.write([longs(2_200_000)], { compression: "none" })).rejects.toBe(full);
    await expect(files.write([longs(3)], { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  });
});
