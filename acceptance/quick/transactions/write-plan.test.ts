import { type ColumnPath, systemEnvironment } from "@delta-kernel/kernel";
import { looseStatistics, type NewTableMetadata, WritePlan } from "@delta-kernel/kernel/transaction";
import type { Value } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, LogTable, thrownBy } from "./log-table.js";

async function planFor(columns: string, definition: Partial<NewTableMetadata> = {}): Promise<WritePlan> {
  const context = await new LogTable().define(columns, definition).writeContext();
  return new WritePlan(JSON.parse(JSON.stringify(context)), systemEnvironment);
}

function statisticsOf(plan: WritePlan, min: Value, max: Value, path: ColumnPath = ["c"]): string {
  const file = plan.newFile({});
  const statistics = [{ path, min, max, nullCount: 1 }];
  return plan.addAction(file, { url: file.url, size: 1, modificationTime: 1, numRecords: 3, statistics }).stats ?? "";
}

describe("statistics", () => {
  test.each<[string, Value, Value, string | undefined, string | undefined]>([
    ["BIGINT", -(2n ** 63n), 2n ** 53n + 1n, "-9223372036854775808", "9007199254740993"],
    ["DECIMAL(38, 2)", -5n, 10n ** 38n - 1n, "-0.05", "999999999999999999999999999999999999.99"],
    ["DOUBLE", 1.5, Number.NaN, "1.5", undefined],
    ["DOUBLE", Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY, undefined, undefined],
    ["FLOAT", Math.fround(0.1), 2, "0.10000000149011612", "2.0"],
    ["DATE", -719162, 2932896, '"0001-01-01"', '"9999-12-31"'],
    ["TIMESTAMP", -1n, 1500n, '"1969-12-31T23:59:59.999Z"', '"1970-01-01T00:00:00.001Z"'],
    ["TIMESTAMP_NTZ", 0n, 2n ** 62n, '"1970-01-01T00:00:00.000"', undefined],
    ["STRING", "a".repeat(40), "b".repeat(40), `"${"a".repeat(32)}"`, `"${"b".repeat(32)}\u007f"`],
    ["STRING", "", "\u{10ffff}".repeat(70), '""', undefined],
    ["BOOLEAN", false, true, undefined, undefined],
    ["INT", null, null, undefined, undefined],
  ])("of %s from %s to %s are exact, or left out", async (type, min, max, minText, maxText) => {
    const bounds = (minText ? `"minValues":{"c":${minText}},` : "") + (maxText ? `"maxValues":{"c":${maxText}},` : "");
    expect(statisticsOf(await planFor(`c ${type}`), min, max)).toBe(`{"numRecords":3,${bounds}"nullCount":{"c":1}}`);
  });

  test("of a shortened string still enclose it in UTF-8 order, and never cut a surrogate pair", async () => {
    const plan = await planFor("c STRING", { properties: { "delta.dataSkippingStringPrefixLength": "3" } });
    const text = fc.string({ unit: fc.constantFrom("a", "\u007f", "é", "\uff5e", "😀", "\u{10ffff}"), maxLength: 9 });
    const encloses = fc.property(text, (value) => {
      const { minValues, maxValues } = JSON.parse(statisticsOf(plan, value, value));
      const [min, max] = [minValues.c, maxValues?.c ?? value].map((bound: string) => Buffer.from(bound));
      expect([min.toString(), max.toString()]).toEqual([minValues.c, maxValues?.c ?? value]);
      expect([Buffer.compare(min, Buffer.from(value)) <= 0, Buffer.compare(max, Buffer.from(value)) >= 0]).toEqual([
        true,
        true,
      ]);
    });
    fc.assert(encloses, { seed: 1, numRuns: 500 });
  });

  test("nest by field, whatever the names", async () => {
    const stats = statisticsOf(await planFor("`__proto__` STRUCT<`a.b`: INT>"), 1, 2, ["__proto__", "a.b"]);
    expect(stats).toBe(
      '{"numRecords":3,"minValues":{"__proto__":{"a.b":1}},"maxValues":{"__proto__":{"a.b":2}},"nullCount":{"__proto__":{"a.b":1}}}',
    );
  });

  test.each<[Record<string, string>, string[]]>([
    [{ "delta.dataSkippingNumIndexedCols": "3" }, ["a", "s.x", "s.y"]],
    [{ "delta.dataSkippingNumIndexedCols": "-1" }, ["a", "s.x", "s.y", "b"]],
    [{ "delta.dataSkippingNumIndexedCols": "0", "delta.dataSkippingStatsColumns": "B, s" }, ["s.x", "s.y", "b"]],
  ])("with %j cover the leaves that are asked for, and no partition column", async (properties, columns) => {
    const plan = await planFor("day DATE, a INT, s STRUCT<x: INT, y: ARRAY<INT>>, b INT", {
      partitionColumns: ["day"],
      properties,
    });
    expect(plan.statisticsColumns.map((path) => path.join("."))).toEqual(columns);
  });

  test("that are loosened keep every digit, and gain a row count", () => {
    const stats = '{"tightBounds":true,"maxValues":{"n":9007199254740993,"d":1.10}}';
    expect(looseStatistics(stats, 7)).toBe(
      '{"numRecords":7,"maxValues":{"n":9007199254740993,"d":1.10},"tightBounds":false}',
    );
    expect(looseStatistics("garbled", 7)).toBe('{"numRecords":7,"tightBounds":false}');
  });
});

describe("a new file", () => {
  test("has its partition value escaped for the directory, then for the log, and whole in the action", async () => {
    const plan = await planFor("id INT, p STRING", { partitionColumns: ["p"] });
    const file = plan.newFile(plan.partitionValues(["a:b /c"]));
    expect(file).toMatchObject({
      path: expect.stringMatching(/^p=a%253Ab%20%252Fc\/part-.*\.snappy\.parquet$/),
      partitionValues: { p: "a:b /c" },
    });
    expect(plan.newFile(plan.partitionValues([""]), { kind: "cdc" }).path).toMatch(
      /^_change_data\/p=__HIVE_DEFAULT_PARTITION__\/cdc-/,
    );
  });

  test("gets a short directory when a store could not hold its partition's", async () => {
    const plan = await planFor("id INT, p STRING", { partitionColumns: ["p"] });
    expect(plan.newFile(plan.partitionValues(["é".repeat(200)])).path).toMatch(/^\w\w\/part-/);
  });

  test("holds partition columns last, and only where a feature asks for them", async () => {
    const columnsWith = async (properties: Record<string, string>) =>
      (await planFor("p INT, id INT", { partitionColumns: ["p"], properties })).dataColumns;
    expect(await columnsWith({})).toEqual([1]);
    expect(await columnsWith({ "delta.feature.materializePartitionColumns": "supported" })).toEqual([1, 0]);
    expect(await columnsWith({ "delta.enableIcebergCompatV1": "true" })).toEqual([1, 0]);
  });

  test("is refused where void leaves Parquet nothing to hold", async () => {
    const plan = await planFor("id INT, nothing ARRAY<VOID>");
    expect(thrownBy(() => plan.newFile({}))).toMatchObject(failure("UNSUPPORTED_TYPE", "nothing"));
  });
});
