import { type AddFile, types } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { collect, parseJson } from "@delta-kernel/kernel/toolkit";
import { batchOf } from "@delta-kernel/kernel/vectors";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { freshTable } from "../../support/backend.js";
import { committed, expectRefusal, expectRows, liveFiles, newTable } from "../../support/inspect.js";

const statisticsOf = async (table: DeltaTable) => parseJson((await liveFiles(table))[0].stats ?? "");
const describeFile = ({ snapshot }: DeltaTable, { path, size }: Pick<AddFile, "path" | "size">) =>
  snapshot.engine.parquet.describe({ url: snapshot.resolve(path), size });

describe("partition values", () => {
  test("are escaped for the folder, encoded for the log, and stored untouched", async () => {
    const p = "a/b%c=d:e#f?g h";
    const table = await newTable("v INT, p STRING", { partitionBy: ["p"], data: [{ v: 1, p }] });
    const [file] = await liveFiles(table);
    expect(file.partitionValues).toEqual({ p });
    expect(decodeURIComponent(file.path).split("/")[0]).toBe("p=a%2Fb%25c%3Dd%3Ae%23f%3Fg h");
    expect(file.path).not.toMatch(/[ #?]/);
    await expectRows(table, [{ v: 1, p }]);
  });

  test("are null when empty, for every rule too", async () => {
    const data = [
      { v: 1, p: "" },
      { v: 2, p: null },
    ];
    const table = await newTable("v INT, p STRING", { partitionBy: ["p"], data });
    expect((await liveFiles(table)).map((file) => file.partitionValues)).toEqual([{ p: null }]);
    const required = await newTable("v INT, p STRING NOT NULL", { partitionBy: ["p"] });
    await expectRefusal(required, () => required.append([data[0]]), { code: "NOT_NULL_VIOLATED" });
    const checked = await newTable("v INT, p STRING", { partitionBy: ["p"], constraints: { known: "p IS NOT NULL" } });
    await expectRefusal(checked, () => checked.append([data[0]]), { code: "CONSTRAINT_VIOLATED" });
  });

  test("spell times in UTC with microseconds, and decimals with their whole scale", async () => {
    const schema = "v INT, t TIMESTAMP, n TIMESTAMP_NTZ, d DECIMAL(10,2), w DECIMAL(38,1), f DOUBLE";
    const w = "1234567890123456789012345678901234567.8";
    const data = [
      { v: 1, t: "2024-01-02T03:04:05.000006+01:00", n: "2024-01-02T03:04:05.000006", d: "1.5", w, f: Number.NaN },
    ];
    const table = await newTable(schema, { partitionBy: ["t", "n", "d", "w", "f"], data });
    const [{ partitionValues }] = await liveFiles(table);
    expect(partitionValues).toEqual({
      t: "2024-01-02T02:04:05.000006Z",
      n: "2024-01-02 03:04:05.000006",
      d: "1.50",
      w,
      f: "NaN",
    });
  });

  test("keep the sign of zero", async () => {
    const data = [
      { v: 1, p: 0 },
      { v: 2, p: -0 },
    ];
    await expectRows(await newTable("v INT, p DOUBLE", { partitionBy: ["p"], data }), data);
  });

  test("that the log cannot hold exactly are refused", async () => {
    const table = await newTable("v INT, p BINARY", { partitionBy: ["p"] });
    await expectRefusal(table, () => table.append([{ v: 1, p: Uint8Array.of(0xff, 0xfe) }]), { name: "DeltaError" });
  });
});

describe("statistics", () => {
  test("bound timestamps from outside, also before 1970", async () => {
    const data = [{ t: "1969-12-31T23:59:59.999500Z" }, { t: "2024-01-01T00:00:00.000500Z" }];
    const table = await newTable("t TIMESTAMP", { data });
    expect(await statisticsOf(table)).toMatchObject({ minValues: { t: "1969-12-31T23:59:59.999Z" } });
    for (const row of data) await expectRows(table, [row], `t = TIMESTAMP '${row.t}'`);
  });

  test("order strings by bytes, and cut long ones without losing rows or splitting a character", async () => {
    const table = await newTable("s STRING", { data: [{ s: "\uff5e" }, { s: "😀" }] });
    expect(await statisticsOf(table)).toMatchObject({ minValues: { s: "\uff5e" }, maxValues: { s: "😀" } });
    const s = `${"x".repeat(31)}😀😀z`;
    await table.overwrite([{ s }]);
    expect((await liveFiles(table))[0].stats).not.toMatch(/\\ud[89ab]|\ufffd/i);
    await expectRows(table, [{ s }], `s >= '${s}'`);
  });

  test("leave out a maximum that is NaN, and keep longs and decimals exact", async () => {
    const d = "12345678901234567890.123456789";
    const data = [{ f: 1, l: 2n ** 63n - 1n, d }, { f: Number.NaN }];
    const table = await newTable("f DOUBLE, l BIGINT, d DECIMAL(38,9)", { data });
    const [{ stats = "" }] = await liveFiles(table);
    expect(JSON.parse(stats).maxValues).not.toHaveProperty("f");
    expect(stats).toContain('"l":9223372036854775807');
    expect(stats).toContain(`"d":${d}`);
    expect(await table.scan({ where: "f > 5" }).count()).toBe(1);
  });

  test("count a null struct in each of its fields", async () => {
    const table = await newTable("s STRUCT<a: INT, b: INT>", { data: [{ s: null }, { s: { a: 5 } }] });
    expect(await statisticsOf(table)).toMatchObject({ nullCount: { s: { a: 1, b: 2 } }, minValues: { s: { a: 5 } } });
  });
});

describe("names and types in files", () => {
  test("names with dots, capitals or a special meaning in JavaScript work everywhere", async () => {
    const row = (n: number) => JSON.parse(`{"a.b": ${n}, "camelCase": ${n}, "__proto__": ${n}, "constructor": ${n}}`);
    for (const partitionBy of [[], ["__proto__", "a.b"]]) {
      const table = await newTable("`a.b` INT, camelCase INT, __proto__ INT, constructor INT", {
        partitionBy,
        data: [row(1)],
      });
      await table.append([row(2)]);
      for (const name of ["`a.b`", "camelCase", "__proto__", "constructor"]) {
        await expectRows(table, [row(2)], `${name} = 2`);
        expect(await collect(table.snapshot.scan({ where: `${name} = 2` }).files())).toHaveLength(1);
      }
    }
  });

  test.each(["name", "id"])(
    "column mapping by %s puts physical names in files, statistics and partition values",
    async (mode) => {
      const properties = { "delta.columnMapping.mode": mode, "delta.enableChangeDataFeed": "true" };
      const data = [1, 2].map((inner) => ({ outer: { inner }, part: 1 }));
      const table = await newTable("outer STRUCT<inner: INT>, part INT", { properties, partitionBy: ["part"], data });
      await table.overwrite([data[0]], { replaceWhere: "outer.inner = 1" });
      const files = [...(await committed(table, "add")), ...(await committed(table, "cdc"))];
      expect(files).toHaveLength(4);
      for (const file of files) {
        const { schema } = await describeFile(table, file);
        expect(JSON.stringify([{ ...file, path: "" }, schema])).not.toMatch(/outer|inner|"part"/);
      }
      await expectRows(table, data);
    },
  );

  test("a nested TIMESTAMP_NTZ adds its feature, and stays apart from TIMESTAMP", async () => {
    const table = await newTable("t TIMESTAMP, l ARRAY<TIMESTAMP_NTZ>", { data: [{ l: [] }] });
    expect(table.protocol.readerFeatures).toEqual(["timestampNtz"]);
    const { schema } = await describeFile(table, (await liveFiles(table))[0]);
    expect(schema.fields).toMatchObject([{ type: types.timestamp }, { type: { element: types.timestampNtz } }]);
  });
});

describe("sizes", () => {
  const texts = Array.from({ length: 20_000 }, (_, id) => ({
    id,
    text: `${Math.imul(id, 2654435761).toString(36)} and some filler`,
  }));

  test.each(["none", "zstd"] as const)("files after the first are near the target size (%s)", async (compression) => {
    const table = await newTable("id INT, text STRING", { properties: { "delta.targetFileSize": "30000" } });
    await table.append(texts, { compression });
    const sizes = (await committed(table, "add")).map(({ size }) => size).slice(1, -1);
    expect(sizes.length).toBeGreaterThan(2);
    expect(Math.max(...sizes)).toBeLessThan(36_000);
    expect(Math.min(...sizes)).toBeGreaterThan(24_000);
    expect(await table.scan().count()).toBe(texts.length);
  });

  test("zstd is smaller than snappy, and snappy than nothing", async () => {
    const sizes: number[] = [];
    for (const compression of ["zstd", "snappy", "none"] as const) {
      const table = await newTable("id INT, text STRING", { data: texts, compression });
      await expectRows(table, [texts[77]], "id = 77");
      sizes.push(table.result.metrics.numOutputBytes);
    }
    expect(sizes[0]).toBeLessThan(sizes[1]);
    expect(sizes[1]).toBeLessThan(sizes[2]);
  });

  test("scattered rows of many partitions make one file each, with few open at once and little memory", async () => {
    const { location, options } = await freshTable();
    const open = { now: 0, most: 0 };
    const engine: typeof options.engine = (settings) => {
      const base = options.engine(settings);
      const parquet = Object.create(base.parquet) as typeof base.parquet;
      parquet.read = (...args) => base.parquet.read(...args);
      parquet.createWriter = (...args) => {
        const writer = base.parquet.createWriter(...args);
        const close = writer.close.bind(writer);
        open.most = Math.max(open.most, ++open.now);
        return Object.assign(writer, { close: () => close().finally(() => open.now--) });
      };
      return { ...base, parquet };
    };
    const schema = parseColumns("id INT, p INT");
    const batch = (from: number) =>
      batchOf(
        schema,
        Array.from({ length: 1000 }, (_, row) => [from + row, (from + row) % 150]),
      );
    const batches = [0, 1000, 2000].map(batch);
    const table = await DeltaTable.write(location, batches, {
      ...options,
      engine,
      partitionBy: ["p"],
      memoryBudget: 20_000,
    });
    expect(table.result.metrics).toMatchObject({ numFiles: 150, numOutputRows: 3000 });
    expect(open.most).toBeLessThanOrEqual(16);
    expect(await table.scan({ where: "id % 150 = p" }).count()).toBe(3000);
  });

  test("any order of partitions, budget and row limit keeps every row in its partition", async () => {
    const schema = parseColumns("id INT, p INT");
    const batches = fc.array(fc.array(fc.option(fc.nat(11)), { maxLength: 6 }), { minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(
      batches,
      fc.constantFrom(1, 5000, 1e6),
      fc.constantFrom(2, 100),
      async (keys, memoryBudget, maxRowsPerFile) => {
        let id = 0;
        const rows = keys.map((batch) => batch.map((p) => [id++, p]));
        const data = rows.map((batch) => batchOf(schema, batch));
        const table = await newTable(schema, { partitionBy: ["p"], data, memoryBudget, maxRowsPerFile });
        await expectRows(
          table,
          rows.flat().map(([id, p]) => ({ id, p })),
        );
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 10 });
  });
});
