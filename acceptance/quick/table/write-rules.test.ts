import { types } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { batchOf, sliceBatch, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import { Table, Uint64, vectorFromArray } from "apache-arrow";
import { describe, expect, test } from "vitest";
import { expectRefusal, expectRows, newTable, rowsOf } from "../../support/inspect.js";

const typed = (columns: string, ...rows: Value[][]) => [batchOf(parseColumns(columns), rows)];
const rejected = (code: string, column: string, value: string, rule: string) => ({
  code,
  details: { column, value, rule: expect.stringContaining(rule) },
  message: expect.stringContaining(value),
});

describe("columns", () => {
  test("match by name at every depth, in any order and case, and missing ones are null", async () => {
    const table = await newTable(
      "id BIGINT, s STRUCT<a: INT, b: STRING>, l ARRAY<STRUCT<x: BIGINT, y: INT>>, n STRING",
    );
    await table.append(
      typed("L ARRAY<STRUCT<Y: INT, x: INT>>, s STRUCT<B: STRING>, ID INT", [[[2, 1], null], ["b"], 7]),
    );
    await expectRows(table, [{ id: 7, s: { a: null, b: "b" }, l: [{ x: 1, y: 2 }, null], n: null }]);
  });

  test("one that the table lacks is refused, with the nearest name", async () => {
    const table = await newTable("city STRING, s STRUCT<a: INT>");
    const message = expect.stringContaining('Did you mean "city"');
    await expectRefusal(table, () => table.append([{ citty: "Oslo" }]), { code: "SCHEMA_MISMATCH", message });
    await expectRefusal(table, () => table.append(typed("s STRUCT<b: INT>", [[1]])), { details: { column: "s.b" } });
    await expectRefusal(table, () => table.append(typed("city STRING, CITY STRING", ["a", "b"])), {
      code: "SCHEMA_MISMATCH",
    });
  });
});

describe("safe casts", () => {
  test.each<[string, Value, string, unknown]>([
    ["BIGINT", 127n, "TINYINT", 127],
    ["DOUBLE", 3, "INT", 3],
    ["DOUBLE", 0.1, "FLOAT", Math.fround(0.1)],
    ["DOUBLE", Number.NaN, "FLOAT", Number.NaN],
    ["DOUBLE", 19.99, "DECIMAL(6,2)", "19.99"],
    ["DECIMAL(10,4)", 15000n, "DECIMAL(3,2)", "1.50"],
    ["BIGINT", 2n ** 53n, "DOUBLE", 2 ** 53],
    ["DATE", 1, "TIMESTAMP", "1970-01-02T00:00:00.000000Z"],
    ["TIMESTAMP_NTZ", 1n, "TIMESTAMP", "1970-01-01T00:00:00.000001Z"],
  ])("%s %s goes into %s", async (from, value, to, expected) => {
    const table = await newTable(`v ${to}`, { data: typed(`v ${from}`, [value], [null]) });
    expect(await table.scan({ where: "v IS NULL" }).count()).toBe(1);
    expect(await rowsOf(table, "v IS NOT NULL")).toEqual([{ v: expected }]);
  });

  test.each<[string, Value, string, string]>([
    ["INT", 300, "TINYINT", "300"],
    ["DOUBLE", 1.5, "BIGINT", "1.5"],
    ["DOUBLE", Number.NaN, "INT", "NaN"],
    ["DOUBLE", 2 ** 63, "BIGINT", "9"],
    ["DOUBLE", 1e300, "FLOAT", "1"],
    ["BIGINT", 2n ** 53n + 1n, "DOUBLE", "9007199254740993"],
    ["BIGINT", 2n ** 63n - 1n, "DOUBLE", "9223372036854775807"],
    ["DECIMAL(10,3)", 1234n, "DECIMAL(10,2)", "1.234"],
    ["DECIMAL(10,2)", 123456n, "DECIMAL(5,2)", "1234.56"],
    ["DECIMAL(3,0)", 1000n, "DECIMAL(3,0)", "1000"],
    ["TIMESTAMP", 1n, "DATE", "1970-01-01"],
  ])("%s %s is refused by %s", async (from, value, to, shown) => {
    const table = await newTable(`v ${to}`);
    const details = { column: "v", value: expect.stringContaining(shown) };
    await expectRefusal(table, () => table.append(typed(`v ${from}`, [null], [value])), {
      code: "INVALID_VALUE",
      details,
    });
  });

  test("a plain value that does not fit names its column, itself and the type", async () => {
    const table = await newTable("s STRUCT<v: TINYINT>");
    const expected = {
      code: "INVALID_VALUE",
      details: { column: "s.v", value: "300" },
      message: expect.stringMatching(/tinyint/i),
    };
    await expectRefusal(table, () => table.append([{ s: { v: 300 } }]), expected);
  });

  test("an unsigned value past BIGINT is refused", async () => {
    const table = await newTable("v BIGINT");
    const data = (value: bigint) => new Table({ v: vectorFromArray([value], new Uint64()) });
    await expectRefusal(table, () => table.append(data(2n ** 63n)), { code: "INVALID_VALUE" });
    await table.append(data(2n ** 63n - 1n));
    await expectRows(table, [{ v: 2n ** 63n - 1n }]);
  });

  test("text and numbers do not mix, unless SQL casts are asked for", async () => {
    const table = await newTable("n INT, d DECIMAL(3,1)");
    const data = typed("n STRING, d DOUBLE", ["12", 1.25]);
    await expectRefusal(table, () => table.append(data), { code: "SCHEMA_MISMATCH", details: { column: "n" } });
    await table.append(data, { casts: "sql" });
    await expectRows(table, [{ n: 12, d: "1.3" }]);
    const garbled = typed("n STRING", ["x"]);
    await expectRefusal(
      table,
      () => table.append(garbled, { casts: "sql" }),
      rejected("INVALID_VALUE", "n", "x", "INT"),
    );
  });

  test("items outside a slice, or under a null list, break no rule", async () => {
    const table = await newTable(types.struct([types.field("l", types.array(types.byte, false))]));
    const elements = vectorOf(types.integer, [999, null, 1, 999, null, 2]);
    const offsets = Int32Array.of(0, 2, 3, 5, 6);
    const list = { layout: "list", length: 4, validity: Uint8Array.of(1, 1, 0, 1), offsets, elements } as const;
    await table.append([sliceBatch({ schema: parseColumns("l ARRAY<INT>"), length: 4, columns: [list] }, 1, 4)]);
    await expectRows(table, [{ l: [1] }, { l: null }, { l: [2] }]);
  });
});

test("bytes that are no text, no variant or no map are refused", async () => {
  const table = await newTable("s STRING, v VARIANT, m MAP<INT, INT>");
  const text = (...rows: number[][]) => {
    const bytes = rows.map((row) => [Uint8Array.from(row)]);
    return [{ ...typed("s BINARY", ...bytes)[0], schema: parseColumns("s STRING") }];
  };
  const entries = (count: number) => [...Array(count).keys(), 0].map((key) => [key, 1]);
  const malformed = [
    text([0x41, 0x41, 0x41, 0x41, 0xff]),
    text([0xc3], [0xa9]),
    typed("v VARIANT", [[Uint8Array.of(9), Uint8Array.of(255)]]),
    typed("m MAP<INT, INT>", [entries(2)]),
    typed("m MAP<INT, INT>", [entries(40)]),
  ];
  for (const data of malformed) {
    const details = { column: data[0].schema.fields[0].name };
    await expectRefusal(table, () => table.append(data), { code: "INVALID_VALUE", details });
  }
  await table.append([
    ...text([0xc3, 0xa9]),
    ...typed("m MAP<INT, INT>", [entries(40).slice(1)], [entries(2).slice(1)]),
  ]);
  expect(await table.scan().count()).toBe(3);
});

describe("rules", () => {
  test("NOT NULL holds for columns that are null or absent, and for nested fields", async () => {
    const table = await newTable("id INT NOT NULL, s STRUCT<a: INT NOT NULL>, l ARRAY<STRUCT<b: INT NOT NULL>>");
    const broken = (column: string, ...data: Parameters<typeof typed>) =>
      expectRefusal(
        table,
        () => table.append(typed(...data)),
        rejected("NOT_NULL_VIOLATED", column, "NULL", "NOT NULL"),
      );
    const all = "id INT, s STRUCT<a: INT>, l ARRAY<STRUCT<b: INT>>";
    await broken("id", all, [null, [1], []]);
    await broken("id", "s STRUCT<a: INT>", [[1]]);
    await broken("s.a", all, [1, [null], []]);
    await broken("s.a", all, [1, null, []]);
    await broken("l.element.b", all, [1, [1], [[null]]]);
    await table.append(typed(all, [1, [1], [null, [2]]]));
    await expectRows(table, [{ id: 1, s: { a: 1 }, l: [null, { b: 2 }] }]);
  });

  test("a CHECK that is false or NULL rejects the write and removes the files of earlier batches", async () => {
    const table = await newTable("qty INT, p INT", { constraints: { Positive: "qty > 0" } });
    const after = (qty: Value) => () =>
      table.append([...typed("qty INT", [1], [2]), ...typed("qty INT", [qty])], { maxRowsPerFile: 1 });
    await expectRefusal(table, after(-5), rejected("CONSTRAINT_VIOLATED", "qty", "-5", "positive (qty > 0)"));
    await expectRefusal(table, after(null), rejected("CONSTRAINT_VIOLATED", "qty", "NULL", "positive"));
  });

  test("an invariant is enforced", async () => {
    const metadata = { "delta.invariants": JSON.stringify({ expression: { expression: "x > 3" } }) };
    const table = await newTable(types.struct([types.field("x", types.integer, { metadata })]), { data: [{ x: 4 }] });
    await expectRefusal(table, () => table.append([{ x: 3 }]), rejected("CONSTRAINT_VIOLATED", "x", "3", "x > 3"));
  });

  test("CHAR and VARCHAR count characters, at any depth", async () => {
    const table = await newTable("v VARCHAR(2), c CHAR(3), m MAP<VARCHAR(1), STRUCT<l: ARRAY<VARCHAR(1)>>>");
    await table.append([{ v: "😀é", c: "abc", m: new Map([["k", { l: ["ü"] }]]) }]);
    const tooLong = (row: object, column: string, value: string, rule: string) =>
      expectRefusal(table, () => table.append([row]), rejected("STRING_TOO_LONG", column, value, rule));
    await tooLong({ v: "abc" }, "v", "abc", "VARCHAR(2)");
    await tooLong({ c: "abc " }, "c", "abc ", "CHAR(3)");
    await tooLong({ m: new Map([["kk", null]]) }, "m.key", "kk", "VARCHAR(1)");
    await tooLong({ m: new Map([["k", { l: ["xy"] }]]) }, "m.value.l.element", "xy", "VARCHAR(1)");
  });

  test("a default fills a column that is left out, never one that is null", async () => {
    const table = await newTable("id INT, state STRING DEFAULT 'new', n DECIMAL(4,1) DEFAULT 1 + 1");
    await table.append([{ id: 1 }, { id: 2, state: null }, { id: 3, state: "old", n: "0.5" }]);
    await expectRows(table, [
      { id: 1, state: "new", n: "2.0" },
      { id: 2, state: null, n: "2.0" },
      { id: 3, state: "old", n: "0.5" },
    ]);
  });

  test("a generated column is computed, or checked, before the constraints that read it", async () => {
    const table = await newTable("at TIMESTAMP, day DATE GENERATED ALWAYS AS (CAST(at AS DATE))", {
      partitionBy: ["day"],
      constraints: { recent: "day >= DATE '2024-01-01'" },
    });
    const at = "2024-02-29T23:59:59.999999Z";
    await table.append([{ at }, { at, day: "2024-02-29" }]);
    await expectRows(table, Array(2).fill({ at, day: "2024-02-29" }));
    const mismatch = rejected("GENERATED_VALUE_MISMATCH", "day", "2024-03-01", "CAST(at AS DATE)");
    await expectRefusal(table, () => table.append([{ at, day: "2024-03-01" }]), mismatch);
    await expectRefusal(table, () => table.append([{ at: "2023-01-01T00:00:00Z" }]), { code: "CONSTRAINT_VIOLATED" });
  });

  test("a stored rule that cannot be evaluated refuses the write by name", async () => {
    const table = await newTable("s STRING");
    await table.append([], {
      beforeCommit: (t) => t.updateMetadata({ setProperties: { "delta.constraints.odd": "xpath_boolean(s, 'a')" } }),
    });
    const message = expect.stringMatching(/odd.*xpath_boolean/s);
    await expectRefusal(table, () => table.append([{ s: "x" }]), { code: "UNSUPPORTED_FUNCTION", message });
  });

  test("an append-only table refuses every kind of overwrite", async () => {
    const table = await newTable("id INT, p INT", { partitionBy: ["p"], properties: { "delta.appendOnly": "true" } });
    const rows = [{ id: 1, p: 1 }];
    await table.append(rows);
    for (const options of [{}, { replaceWhere: "p = 1" }, { dynamicPartitions: true }]) {
      await expectRefusal(table, () => table.overwrite(rows, options), { code: "APPEND_ONLY_TABLE" });
    }
  });
});

describe("identity columns", () => {
  test("continue across writes and overwrites, downwards too", async () => {
    const table = await newTable("id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 10 INCREMENT BY -3), v INT");
    await table.append([{ v: 1 }, { v: 2 }]);
    await table.append([{ v: 3 }]);
    await expectRows(
      table,
      [10, 7, 4].map((id, index) => ({ id, v: index + 1 })),
    );
    await table.overwrite([{ v: 4 }]);
    await expectRows(table, [{ id: 1, v: 4 }]);
    await expectRefusal(
      table,
      () => table.append([{ id: 5, v: 5 }]),
      rejected("IDENTITY_VALUE_NOT_ALLOWED", "id", "5", "IDENTITY"),
    );
  });

  test("BY DEFAULT takes given values", async () => {
    const table = await newTable("id BIGINT GENERATED BY DEFAULT AS IDENTITY, v INT", {
      data: [{ id: 50, v: 1 }, { v: 2 }],
    });
    await expectRows(table, [
      { id: 50, v: 1 },
      { id: 1, v: 2 },
    ]);
  });

  test("reach the last BIGINT exactly, and then refuse", async () => {
    const last = 2n ** 63n - 1n;
    const table = await newTable(`id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH ${last - 1n}), v INT`);
    await table.append([{ v: 1 }]);
    await table.append([{ v: 2 }]);
    await expectRows(table, [
      { id: last - 1n, v: 1 },
      { id: last, v: 2 },
    ]);
    await expectRefusal(table, () => table.append([{ v: 3 }]), { code: "IDENTITY_EXHAUSTED" });
  });

  test("two writers from one version never both commit", async () => {
    const table = await newTable("id BIGINT GENERATED ALWAYS AS IDENTITY, v INT");
    const outcomes = await Promise.allSettled([table.append([{ v: 1 }]), table.append([{ v: 1 }])]);
    expect(outcomes.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: { code: "METADATA_CHANGED" } },
    ]);
    await expectRows(table, [{ id: 1, v: 1 }]);
  });
});
