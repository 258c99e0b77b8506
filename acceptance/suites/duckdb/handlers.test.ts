import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { createDuckDbEngine } from "@delta-kernel/engine-duckdb";
import { type Engine, type StructType, types } from "@delta-kernel/kernel";
import { parseColumns, parseExpression, sql } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, type BytesVector, batchOf, getValue, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import { expect, test } from "vitest";
import { SAMPLE } from "../../support/expressions/sample.js";

const fileSystem = new MemoryFileSystem();
const [arrow, duckDb] = [createArrowEngine({ fileSystem }), createDuckDbEngine({ fileSystem })];

const rowsOf = ({ schema, length, columns }: Batch): Value[][] =>
  Array.from({ length }, (_, row) => columns.map((column, at) => getValue(column, schema.fields[at].type, row)));
const linesOf = (lines: readonly Value[]) => vectorOf(types.string, lines) as BytesVector;

async function write(engine: Engine, name: string, batch: Batch) {
  const writer = engine.parquet.createWriter(`memory://duckdb/${name}`, { schema: batch.schema });
  await writer.write(batch);
  return writer.close();
}

const read = async (engine: Engine, file: { url: string; size: number }, schema: StructType) =>
  (await collect(engine.parquet.read(file, { schema }))).flatMap(rowsOf);

test("each engine reads the Parquet and the JSON of the other", async () => {
  for (const [from, to] of [
    [arrow, duckDb],
    [duckDb, arrow],
  ]) {
    expect(await read(to, await write(from, "sample", SAMPLE), SAMPLE.schema)).toEqual(rowsOf(SAMPLE));
    expect(rowsOf(await to.json.parse(await from.json.serialize(SAMPLE), SAMPLE.schema))).toEqual(rowsOf(SAMPLE));
  }
});

test("a file that is replaced by another of the same size is read anew", async () => {
  const schema = parseColumns("n INT");
  for (const n of [1, 2])
    expect(await read(duckDb, await write(duckDb, "same", batchOf(schema, [[n]])), schema)).toEqual([[n]]);
});

test.each([
  '{"s": 5}',
  '{"s": {"list": {}}}',
  '{"s": {"list": [[]]}}',
  '{"m": {"k": 1}}',
  '{"d": 1.005}',
  "[]",
  '{"d": 1} x',
  Uint8Array.of(0x7b, 0x22, 0xff, 0x22, 0x3a, 0x31),
])("the JSON %s is refused with its row", async (bad) => {
  const schema = parseColumns("s STRUCT<list: ARRAY<STRUCT<a: INT>>>, m MAP<STRING, ARRAY<INT>>, d DECIMAL(38,2)");
  await expect(duckDb.json.parse(linesOf(['{"s": null}', bad]), schema)).rejects.toMatchObject({
    code: "INVALID_JSON",
    details: { row: 1 },
  });
});

test("digits within strings stay as they are beside exact decimals", async () => {
  const line = String.raw`{"t": "a \" -1.5 \\", "d": -123456789012345678901234567890.12, "u": "7 8"}`;
  const batch = await duckDb.json.parse(linesOf([line]), parseColumns("t STRING, d DECIMAL(38,2), u STRING"));
  expect(rowsOf(batch)).toEqual([['a " -1.5 \\', -12345678901234567890123456789012n, "7 8"]]);
});

test("a string that is not UTF-8 is refused, and never written as null", async () => {
  const batch = batchOf(parseColumns("s STRING"), [[Uint8Array.of(0xc3)], [Uint8Array.of(0xa9)]]);
  await expect(write(duckDb, "malformed", batch)).rejects.toMatchObject({ code: "UNSUPPORTED_OPERATION" });
});

test("a struct without fields is refused by name", async () => {
  const batch = batchOf(parseColumns("s STRUCT<>"), [[[]]]);
  await expect(write(duckDb, "empty", batch)).rejects.toMatchObject({ code: "UNSUPPORTED_OPERATION" });
});

test("results keep their rows over many chunks, and evaluations may overlap", async () => {
  const rows = Array.from({ length: 10_000 }, (_, row) => [row, `row ${row} of a long batch`]);
  const batch = batchOf(parseColumns("n INT, s STRING"), rows);
  const thirds = rows.map(([n]) => n).filter((n) => Number(n) % 3 === 0);
  const evaluator = duckDb.expressions.compile(sql`if(n IN ${thirds}, array(upper(s)), NULL)`, batch.schema);
  const expected = rows.map(([n, s]) => [Number(n) % 3 === 0 ? [String(s).toUpperCase()] : null]);
  for (const vector of await Promise.all([evaluator.evaluate(batch), evaluator.evaluate(batch)])) {
    expect(rowsOf({ ...batch, schema: types.struct([types.field("r", evaluator.type)]), columns: [vector] })).toEqual(
      expected,
    );
  }
});

test("an error names the value, as on the default engine", async () => {
  const evaluator = duckDb.expressions.compile(parseExpression("CAST(h AS TINYINT)"), SAMPLE.schema);
  await expect(evaluator.evaluate(SAMPLE)).rejects.toMatchObject({ code: "CAST_FAILED", details: { value: "-32768" } });
});

test("a program that has used the engine exits without closing anything", async () => {
  const program = `
    import { createDuckDbEngine } from "@delta-kernel/engine-duckdb";
    import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
    import { DeltaTable } from "@delta-kernel/table";
    const options = { engine: createDuckDbEngine, storage: { fileSystem: new MemoryFileSystem() } };
    const table = await DeltaTable.write("memory://exit/t", [{ s: "a" }, { s: "b" }], options);
    console.log(await table.scan({ where: "upper(s) = 'A'" }).count());`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], { cwd });
  expect(stdout.trim()).toBe("1");
});
