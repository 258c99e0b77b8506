import { type Engine, type StructType, types } from "@delta-kernel/kernel";
import { parseColumns, parseExpression } from "@delta-kernel/kernel/expressions";
import { assertEqual, assertFails, assertTrue, failureOf } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { foreignFile } from "./foreign-file.js";
import { FILE_URL, readRows, writeRows } from "./rows.js";

export const PARQUET_READING_RULES: Rules<Engine> = {
  "reads another writer's file": async (engine) => {
    const file = await engine.fileSystem.write(FILE_URL, foreignFile());
    const schema = parseColumns("ts TIMESTAMP, amount DECIMAL(9,2), tags ARRAY<STRING>, position BIGINT");
    const expected = [
      [253_402_300_799_999_999n, -150n, ["a", null], 0n],
      [null, 999_999_999n, [], 1n],
      [-999_999n, null, null, 2n],
    ];
    assertEqual(await readRows(engine, file, { schema, rowIndexColumn: "position" }), expected, "the rows");
  },

  "reads columns and nested fields in the requested order, and absent ones as null": async (engine) => {
    const file = await writeRows(engine, parseColumns("a INT, p STRUCT<x: INT, y: STRING>, b STRING"), [
      [1, [2, "y"], "b"],
      [3, null, null],
    ]);
    const schema = parseColumns("B STRING, absent DATE, p STRUCT<added: INT, y: STRING>, a INT");
    assertEqual(
      await readRows(engine, file, { schema }),
      [
        ["b", null, [null, "y"], 1],
        [null, null, null, 3],
      ],
      "the rows",
    );
  },

  "tells a null struct from one that has none of the requested fields": async (engine) => {
    const file = await writeRows(engine, parseColumns("p STRUCT<x: INT>"), [[[1]], [null]]);
    assertEqual(
      await readRows(engine, file, { schema: parseColumns("p STRUCT<added: INT>") }),
      [[[null]], [null]],
      "the rows",
    );
  },

  "gives every row when no column is requested": async (engine) => {
    const file = await writeRows(engine, parseColumns("a INT"), [[1], [2], [3]]);
    assertEqual(await readRows(engine, file, { schema: types.struct([]) }), [[], [], []], "the rows");
  },

  "matches by field id, whatever the names": async (engine) => {
    const file = await writeRows(engine, withIds({ a: 1, b: 2 }), [[10, 20]]);
    assertEqual(
      await readRows(engine, file, { schema: withIds({ a: 2, renamed: 1, b: 3 }), matchBy: "id" }),
      [[20, 10, null]],
      "the row",
    );
    const bare = await writeRows(engine, parseColumns("a INT"), [[1]]);
    await failureOf(
      () => readRows(engine, bare, { schema: withIds({ a: 1 }), matchBy: "id" }),
      "reading a file without ids",
    );
  },

  "widens narrower types, and refuses any other difference": async (engine) => {
    const file = await writeRows(engine, parseColumns("i INT, f FLOAT, d DECIMAL(5,2), day DATE"), [
      [-7, 0.5, 125n, 1],
    ]);
    const schema = parseColumns("i BIGINT, f DOUBLE, d DECIMAL(20,4), day TIMESTAMP_NTZ");
    assertEqual(await readRows(engine, file, { schema }), [[-7n, 0.5, 12_500n, 86_400_000_000n]], "the row");
    await assertFails(
      () => readRows(engine, file, { schema: parseColumns("f STRING") }),
      "INCOMPATIBLE_FILE_TYPE",
      "reading a float as a string",
    );
  },

  "keeps every row that a predicate selects, with its position in the file": async (engine) => {
    const file = await writeRows(
      engine,
      parseColumns("i INT"),
      Array.from({ length: 30_000 }, (_, row) => [row]),
    );
    const predicate = parseExpression("i >= 29990 OR i = 5 OR added IS NOT NULL");
    const rows = await readRows(engine, file, {
      schema: parseColumns("i INT, position BIGINT, added INT"),
      rowIndexColumn: "position",
      predicate,
    });
    assertEqual(rows.filter(([i]) => Number(i) >= 29_990 || i === 5).length, 11, "the number of selected rows");
    assertTrue(
      rows.every(([i, position]) => Number(position) === i),
      "each row's position in the file",
    );
  },

  "reports damage as CORRUPT_DATA_FILE, and passes the store's errors on": async (engine) => {
    const schema = parseColumns("ts TIMESTAMP");
    for (const bytes of [foreignFile().subarray(0, 300), new Uint8Array(3), foreignFile().fill(255, 4, 60)]) {
      const file = await engine.fileSystem.write(FILE_URL, bytes);
      await assertFails(() => readRows(engine, file, { schema }), "CORRUPT_DATA_FILE", "reading a damaged file");
    }
    await assertFails(
      () => readRows(engine, { url: `${FILE_URL}.absent`, size: 100 }, { schema }),
      "FILE_NOT_FOUND",
      "reading a missing file",
    );
  },

  "stops with the signal's reason": async (engine) => {
    const schema = parseColumns("i INT");
    const file = await writeRows(engine, schema, [[1]]);
    const signal = AbortSignal.abort(new Error("stop"));
    assertTrue(
      (await failureOf(() => readRows(engine, file, { schema, signal }), "an aborted read")) === signal.reason,
      "the signal's reason",
    );
  },
};

function withIds(ids: Readonly<Record<string, number>>): StructType {
  return types.struct(
    Object.entries(ids).map(([name, id]) => types.field(name, types.integer, { metadata: { "parquet.field.id": id } })),
  );
}
