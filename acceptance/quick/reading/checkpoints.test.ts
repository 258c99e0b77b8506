import { parseColumns } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { describe, expect, test } from "vitest";
import {
  add,
  amended,
  checkpointSchema,
  failure,
  HandMadeTable,
  type Line,
  metaData,
  pad,
  pathsOf,
  protocol,
  remove,
} from "./hand-made-table.js";

const DEFINITION = [protocol(), metaData("id INT")];
const STATE = [...DEFINITION, add("a"), add("b"), add("c")];
const CLASSIC = `${pad(2)}.checkpoint.parquet`;
const UUID_JSON = `${pad(2)}.checkpoint.80a083e8-7026-4e79-81be-64bd76c43a11.json`;
const part = (number: number, of: number) =>
  `${pad(2)}.checkpoint.${pad(number).slice(10)}.${pad(of).slice(10)}.parquet`;

/** Version 2 has the files a, b and c, and version 3 has b, c and d. */
async function tableOfFourVersions() {
  const table = await HandMadeTable.of("id INT", add("a"));
  await table.commit(add("b"));
  await table.commit(add("c"));
  await table.commit(remove("a"), add("d"));
  return table;
}

async function manifestOf(table: HandMadeTable): Promise<Line[]> {
  const sidecar = async (path: string, lines: Line[]) => ({
    sidecar: { path, sizeInBytes: await table.putParquet(`_sidecars/${path}`, lines) },
  });
  return [
    { checkpointMetadata: { version: 2, tags: { numOfAddFiles: "3" } } },
    ...DEFINITION,
    await sidecar("one.parquet", [add("a"), add("b")]),
    await sidecar("two.parquet", [add("c")]),
  ];
}

const WHOLE: Record<string, (table: HandMadeTable) => Promise<unknown>> = {
  classic: (table) => table.checkpoint(2, STATE),
  "multi-part, beside part of another set": async (table) => {
    await table.putParquet(part(1, 2), STATE.slice(2));
    await table.putParquet(part(2, 2), DEFINITION);
    await table.putParquet(part(1, 3), [add("wrong")]);
  },
  "V2 under a classic name": async (table) => table.checkpoint(2, await manifestOf(table)),
  "V2 in JSON": async (table) => table.put(UUID_JSON, await manifestOf(table)),
  "V2 in Parquet": async (table) => table.putParquet(UUID_JSON.replace("json", "parquet"), await manifestOf(table)),
  "without most columns": (table) =>
    table.checkpoint(
      2,
      STATE,
      parseColumns(`add STRUCT<path: STRING, size: BIGINT>, metaData STRUCT<id: STRING, schemaString: STRING>,
        protocol STRUCT<minReaderVersion: INT, minWriterVersion: INT>`),
    ),
  "with structs of nulls for absent actions": (table) =>
    table.checkpoint(
      2,
      STATE.map((line) => ({ add: {}, remove: {}, protocol: {}, metaData: {}, sidecar: {}, txn: {}, ...line })),
    ),
};

test.each(Object.keys(WHOLE))("a checkpoint that is %s replaces the commits before it", async (kind) => {
  const table = await tableOfFourVersions();
  await WHOLE[kind](table);
  await table.deleteCommits(0, 1, 2);
  expect(await table.paths()).toEqual(["b", "c", "d"]);
  expect(await pathsOf(await table.load({ version: 2 }))).toEqual(["a", "b", "c"]);
  expect(await (await table.load()).appTransactions()).toEqual([]);
});

test.each([
  "",
  "{gar",
  "[]",
  '{"version":-1}',
  '{"version":0,"size":3}',
  '{"version":1}',
  '{"version":99}',
  '{"version":2,"size":999}',
  '{"version":2,"parts":7}',
])("_last_checkpoint of %j is only a hint", async (hint) => {
  const table = await tableOfFourVersions();
  await table.checkpoint(0, STATE.slice(0, 3));
  await table.checkpoint(2, STATE);
  await table.put("_last_checkpoint", hint);
  expect(await pathsOf(await table.load({ version: 1 }))).toEqual(["a", "b"]);
  await table.deleteCommits(0, 1);
  expect(await table.paths()).toEqual(["b", "c", "d"]);
});

/** Each leaves a damaged checkpoint of version 2, and returns the name of the file to blame. */
const DAMAGED: Record<string, (table: HandMadeTable) => Promise<string>> = {
  empty: (table) => table.put(CLASSIC, "").then(() => CLASSIC),
  "not Parquet": (table) => table.put(CLASSIC, "x".repeat(100)).then(() => CLASSIC),
  "cut short": async (table) => {
    const size = await table.checkpoint(2, STATE);
    await table.put(CLASSIC, (await table.store.read(table.logUrl(CLASSIC))).subarray(0, size - 20));
    return CLASSIC;
  },
  "missing a part": (table) => table.putParquet(part(1, 2), STATE.slice(0, 3)).then(() => part(1, 2)),
  "garbled in its second part": async (table) => {
    await table.putParquet(part(1, 2), STATE.slice(0, 4));
    await table.put(part(2, 2), "x".repeat(100));
    return part(2, 2);
  },
  "missing its second sidecar": async (table) => {
    await table.put(UUID_JSON, await manifestOf(table));
    await table.store.delete([table.logUrl("_sidecars/two.parquet")]);
    return "two.parquet";
  },
  "JSON cut at the end of a line": async (table) =>
    table.put(UUID_JSON, (await manifestOf(table)).slice(0, -1)).then(() => UUID_JSON),
  "JSON cut before its metadata": async (table) =>
    table.put(UUID_JSON, (await manifestOf(table)).slice(0, 2)).then(() => UUID_JSON),
  "short of the files that _last_checkpoint counts": async (table) => {
    await table.checkpoint(2, STATE.slice(0, -1));
    await table.put("_last_checkpoint", '{"version":2,"size":5,"numOfAddFiles":3}');
    return CLASSIC;
  },
};

describe.each(Object.keys(DAMAGED))("a checkpoint that is %s", (kind) => {
  test("gives way to the commits, and no file comes twice", async () => {
    const table = await tableOfFourVersions();
    await DAMAGED[kind](table);
    expect(await table.paths()).toEqual(["b", "c", "d"]);
  });

  test("gives way to an older checkpoint", async () => {
    const table = await tableOfFourVersions();
    await table.checkpoint(1, STATE.slice(0, -1));
    await table.deleteCommits(0, 1);
    await DAMAGED[kind](table);
    expect(await table.paths()).toEqual(["b", "c", "d"]);
  });

  test("is named in an error when nothing can stand in for it", async () => {
    const table = await tableOfFourVersions();
    await table.deleteCommits(0, 1);
    const name = await DAMAGED[kind](table);
    await expect(table.paths()).rejects.toMatchObject(failure("CORRUPT_LOG", name));
  });
});

test("a checkpoint with fewer actions than _last_checkpoint records gives way to the commits", async () => {
  const table = await tableOfFourVersions();
  await table.checkpoint(2, STATE.slice(0, -1));
  await table.put("_last_checkpoint", '{"version":2,"size":5}');
  expect(await table.paths()).toEqual(["b", "c", "d"]);
});

describe("typed statistics", () => {
  const typed = (type: string) =>
    `stats_parsed: STRUCT<numRecords: BIGINT, minValues: STRUCT<id: ${type}>, maxValues: STRUCT<id: ${type}>, nullCount: STRUCT<id: BIGINT>>`;
  const FORMS = {
    text: "stats: STRING",
    typed: `${typed("BIGINT")}, partitionValues_parsed: STRUCT<p: INT>`,
    both: `stats: STRING, ${typed("BIGINT")}`,
    "typed before the column was widened": typed("INT"),
    "text beside typed ones of a replaced column": `stats: STRING, ${typed("STRING")}`,
  };
  const file = (path: string, p: string | null, id: number, nulls: number) => {
    const stats = { numRecords: 2, minValues: { id }, maxValues: { id }, nullCount: { id: nulls } };
    return amended(add(path, { stats }), {
      partitionValues: { p },
      stats_parsed: stats,
      partitionValues_parsed: { p },
    });
  };
  const state = [
    protocol(),
    metaData("id BIGINT, p INT", ["p"]),
    file("a", "1", 1, 0),
    file("b", "2", 2, 1),
    file("c", null, 3, 0),
  ];
  const ANSWERS = {
    "p = 1": "a",
    "p != 1": "b",
    "p IS NULL": "c",
    "id = 2": "b",
    "id != 2": "ac",
    "id IS NULL": "b",
    "p = 1 OR id = 3": "ac",
  };

  test.each(Object.entries(FORMS))("a checkpoint with %s skips what the commits skip", async (_, fields) => {
    const table = new HandMadeTable();
    await table.checkpoint(0, state, checkpointSchema(fields));
    const snapshot = await table.load();
    for (const [where, paths] of Object.entries(ANSWERS)) {
      expect((await pathsOf(snapshot, where)).join(""), where).toBe(paths);
      expect((await collect(snapshot.scan({ where }).tasks())).map(({ path }) => path).join(""), where).toBe(paths);
    }
    expect(await snapshot.scan().count()).toBe(6);
    const [{ stats = "" }] = await collect(snapshot.scan({ where: "p = 2" }).files());
    expect(JSON.parse(stats)).toMatchObject({ numRecords: 2, maxValues: { id: 2 } });
  });
});
