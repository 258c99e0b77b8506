import { type ParquetFile, types } from "@delta-kernel/kernel";
import { parseColumns, parseExpression } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { batchOf, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import { beforeAll, describe, expect, test } from "vitest";
import { ENCODED_ROWS } from "./fixture-rows.js";
import { Files } from "./support.js";

const files = new Files();

/** The positions of the rows that come back under a hint. */
async function positions(file: ParquetFile, where: string, ddl: string): Promise<number[]> {
  const request = {
    schema: parseColumns(`position BIGINT, ${ddl}`),
    rowIndexColumn: "position",
    predicate: parseExpression(where),
  };
  const batches = await collect(files.parquet.read(file, request));
  return batches.flatMap(({ columns: [found] }) => (found.layout === "bigint" ? Array.from(found.values, Number) : []));
}

const between = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, row) => start + row);

describe("row groups", () => {
  const ddl = "id DECIMAL(22,1), flag BOOLEAN, half DOUBLE, name STRING, price DECIMAL(9,2), absent INT";

  test.each([
    ["id = 120", 120, 240],
    ["id < 120", 0, 120],
    ["id >= 239.5", 240, 300],
    ["NOT (id <= 119 OR id > 239)", 120, 240],
    ["id IN (5, 130)", 0, 240],
    ["price < -0.30", 0, 120],
    ["half <= 59.5", 0, 120],
    ["name > 'n9' OR id IS NULL", 0, 0],
    ["absent = 1", 0, 0],
    ["absent IS NULL AND flag AND name IS NULL", 0, 300],
    ["id = 5 OR length(name) = 9", 0, 300],
    ["id = 5 AND length(name) = 9", 0, 120],
    ["unknown_column = 1", 0, 300],
  ])("%s keeps the rows from %i to %i", async (where, start, end) => {
    expect(await positions(await files.fixture("mixed-codecs"), where, ddl)).toEqual(between(start, end));
  });

  test.each(["id = 1000", "name IS NULL", "name IS NOT NULL"])("without statistics, %s keeps all", async (where) => {
    expect(await positions(await files.fixture("no-statistics"), where, ddl)).toHaveLength(ENCODED_ROWS.length);
  });

  test.each(["x > 5", "x >= 5", "x = double('NaN')", "NOT x < 5"])(
    "%s keeps a NaN that the bounds leave out",
    async (where) => {
      expect(await positions(await files.fixture("nan"), where, "x DOUBLE")).toContain(1);
    },
  );

  test("bounds are judged as the values are read: unsigned, widened, rebased and in the order of UTF-8", async () => {
    expect(
      await positions(
        await files.fixture("foreign-types"),
        "u32 > 4000000000 AND u64 > 1",
        "u32 BIGINT, u64 DECIMAL(20,0)",
      ),
    ).toContain(1);
    expect(await positions(await files.fixture("legacy-calendar"), "day < '0001-01-01'", "day DATE")).toEqual([]);
    const file = await files.write([batchOf(parseColumns("f FLOAT, s STRING"), [[0.1, `😀${"é".repeat(99)}`]])]);
    expect(await positions(file, "f = 0.10000000149011612D AND s > '～'", "f DOUBLE, s STRING")).toEqual([0]);
    expect(await positions(file, "f <= 0.1D", "f DOUBLE, s STRING")).toEqual([]);
  });
});

describe("pages", () => {
  test("rows keep their values and physical positions when the pages between them are skipped", async () => {
    const request = {
      schema: parseColumns("position BIGINT, block INT, pair ARRAY<INT>"),
      rowIndexColumn: "position",
      predicate: parseExpression("block IN (70, 279)"),
    };
    const rows = (await files.rows(await files.fixture("long-group-indexed"), request)) as [bigint, number, Value[]][];
    expect(rows.length).toBeLessThan(50_000);
    expect(rows.filter(([, block]) => block === 70 || block === 279)).toHaveLength(2000);
    expect(rows.every(([at, block, [first]]) => block === Number(at / 1000n) && first === Number(at / 7000n))).toBe(
      true,
    );
  });
});

describe("requests", () => {
  const length = 250_000;
  const ddl = "id INT, shuffled INT, payload BINARY";
  let file: ParquetFile;

  beforeAll(async () => {
    const ids = between(0, length);
    const offsets = Int32Array.from(between(0, length + 1), (row) => row * 40);
    const columns = [
      vectorOf(types.integer, ids),
      vectorOf(
        types.integer,
        ids.map((id) => (id * 7919) % length),
      ),
      {
        layout: "bytes",
        length,
        validity: null,
        offsets,
        bytes: new Uint8Array(new Int32Array(10 * length).map((_, at) => at).buffer),
      } as const,
    ];
    file = await files.write([{ schema: parseColumns(ddl), length, columns }], { compression: "none" });
  });

  test("a small file takes one", async () => {
    const small = await files.fixture("mixed-codecs");
    files.fileSystem.reads = [];
    await positions(small, "true", "id BIGINT, name STRING");
    expect(files.fileSystem.reads).toEqual([{ start: 0, end: small.size }]);
  });

  test("a large file takes one for its footer and one for adjacent columns", async () => {
    files.fileSystem.reads = [];
    expect(await positions(file, "true", ddl)).toHaveLength(length);
    expect(files.fileSystem.reads).toHaveLength(2);
  });

  test("fetch only the requested columns", async () => {
    files.fileSystem.reads = [];
    await positions(file, "true", "id INT");
    expect(files.fileSystem.bytesRead).toBeLessThan(file.size / 8);
  });

  test("fetch only the pages whose bounds match", async () => {
    files.fileSystem.reads = [];
    const found = await positions(file, "id = 200000", ddl);
    expect(found).toContain(200_000);
    expect(found.length).toBeLessThan(25_000);
    expect(files.fileSystem.bytesRead).toBeLessThan(file.size / 3);
  });

  test("where bounds do not help, the predicate's columns are decoded first and the others only around matches", async () => {
    files.fileSystem.reads = [];
    expect(await positions(file, `shuffled = ${(123_456 * 7919) % length}`, ddl)).toEqual([123_456]);
    expect(files.fileSystem.bytesRead).toBeLessThan(file.size / 2);
    expect(await positions(file, "shuffled % 2 = 0 OR id > 0", ddl)).toHaveLength(length);
    expect(await positions(file, "1 / (shuffled - shuffled) = 1", ddl)).toHaveLength(length);
  });
});
