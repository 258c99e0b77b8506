import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { fromRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { types } from "@delta-kernel/kernel";
import { parseExpression } from "@delta-kernel/kernel/expressions";
import { type Batch, type BigIntVector, hashRows } from "@delta-kernel/kernel/vectors";
import { LocalFileSystem } from "@delta-kernel/storage-local";
import { tableFromIPC } from "apache-arrow";
import { afterAll, beforeAll, expect, test } from "vitest";
import { peerPath } from "../../support/peers/index.js";

const SEEDS = Array.from({ length: Number(process.env.PARQUET_SEEDS ?? 8) }, (_, seed) => seed);
const SCATTERED_IDS = [0, 59_999, 60_000, 101_234, 149_999];
const { parquet } = createArrowEngine({ fileSystem: new LocalFileSystem() });
let directory: string;

async function python(...args: string[]): Promise<string> {
  const script = fileURLToPath(new URL("files.py", import.meta.url));
  return (await promisify(execFile)(peerPath("venv/bin/python"), [script, ...args])).stdout;
}

async function expectedRows(seed: number): Promise<Batch> {
  return fromRecordBatch(tableFromIPC(await readFile(join(directory, `${seed}.arrows`))).batches[0]);
}

/** The positions of the rows read, each of which is checked against the expected row at that position. */
async function readChecked(name: string, expected: Batch, where: string): Promise<number[]> {
  const path = join(directory, name);
  const file = { url: pathToFileURL(path).href, size: (await stat(path)).size };
  const schema = types.struct([types.field("position", types.long), ...expected.schema.fields]);
  const expectedHashes = hashRows(expected.columns, expected.length);
  const all: number[][] = [];
  for await (const batch of parquet.read(file, {
    schema,
    rowIndexColumn: "position",
    predicate: parseExpression(where),
  })) {
    const positions = Array.from((batch.columns[0] as BigIntVector).values, Number);
    const hashes = hashRows(batch.columns.slice(1), batch.length);
    expect(positions.find((position, row) => hashes[row] !== expectedHashes[position])).toBeUndefined();
    all.push(positions);
  }
  return all.flat();
}

async function expectSameRows(name: string, expected: Batch): Promise<void> {
  const all = await readChecked(name, expected, "true");
  expect([all.length, all.every((position, row) => position === row)]).toEqual([expected.length, true]);
  for (const where of [`id IN (${SCATTERED_IDS})`, `id + 0 IN (${SCATTERED_IDS})`]) {
    const some = await readChecked(name, expected, where);
    expect(some.filter((position) => SCATTERED_IDS.includes(position))).toEqual(SCATTERED_IDS);
  }
}

beforeAll(async () => {
  directory = await mkdtemp(join(tmpdir(), "parquet-layouts-"));
  await python("make", directory, String(SEEDS.length));
}, 300_000);

afterAll(() => rm(directory, { recursive: true }));

test.each(SEEDS)("pyarrow's layout %i reads the same whole, in slices and with pages skipped", async (seed) => {
  await expectSameRows(`${seed}.parquet`, await expectedRows(seed));
});

test("our files of the same rows read the same by us, by pyarrow with checksums on, and by DuckDB", async () => {
  const seeds = SEEDS.slice(0, 4);
  for (const seed of seeds) {
    const expected = await expectedRows(seed);
    const url = pathToFileURL(join(directory, `${seed}.ours`)).href;
    const writer = parquet.createWriter(url, { schema: expected.schema, compression: seed % 2 ? "zstd" : "snappy" });
    await writer.write(expected);
    await writer.close();
    await expectSameRows(`${seed}.ours`, expected);
  }
  expect((await python("check", directory)).trim().split("\n")).toEqual(seeds.map((seed) => `${seed} True 1000`));
});
