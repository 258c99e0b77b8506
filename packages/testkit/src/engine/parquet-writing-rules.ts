import type { Engine } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { batchOf, type Value } from "@delta-kernel/kernel/vectors";
import { assertEqual } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { FILE_URL, readRows, writeRows } from "./rows.js";

/** Two extreme values of each type. */
const EXTREMES: Readonly<Record<string, readonly [Value, Value]>> = {
  BOOLEAN: [false, true],
  TINYINT: [-128, 127],
  SMALLINT: [-32_768, 32_767],
  INT: [-(2 ** 31), 2 ** 31 - 1],
  BIGINT: [-(2n ** 63n), 2n ** 63n - 1n],
  FLOAT: [-0, Number.NaN],
  DOUBLE: [Number.NEGATIVE_INFINITY, Number.MIN_VALUE],
  "DECIMAL(9,2)": [-999_999_999n, 1n],
  "DECIMAL(18,0)": [1n - 10n ** 18n, 10n ** 18n - 1n],
  "DECIMAL(38,10)": [1n - 10n ** 38n, 10n ** 38n - 1n],
  STRING: ["", "é\u0000😀"],
  BINARY: [new Uint8Array(), Uint8Array.of(255, 0)],
  DATE: [-719_162, 2_932_896],
  TIMESTAMP: [-62_135_596_800_000_000n, 253_402_300_799_999_999n],
  TIMESTAMP_NTZ: [-1n, 1n],
  "ARRAY<ARRAY<INT>>": [[], [[1, null], null, []]],
  "MAP<STRING, STRUCT<a: INT>>": [
    [],
    [
      ["k", [1]],
      ["j", null],
    ],
  ],
  "STRUCT<a: INT, b: STRUCT<c: STRING>>": [
    [null, null],
    [1, [null]],
  ],
  VARIANT: [
    [Uint8Array.of(1, 0, 0), Uint8Array.of(0)],
    [Uint8Array.of(1, 0, 0), Uint8Array.of(12, 42)],
  ],
};

export const PARQUET_WRITING_RULES: Rules<Engine> = {
  "reads back the extreme values of every type, and nulls": async (engine) => {
    for (const [type, [low, high]] of Object.entries(EXTREMES)) {
      const schema = parseColumns(`c ${type}`);
      const rows = [[low], [null], [high]];
      assertEqual(await readRows(engine, await writeRows(engine, schema, rows), { schema }), rows, `the ${type} rows`);
    }
  },

  "writes with every compression, and with no rows": async (engine) => {
    const schema = parseColumns("s STRING");
    for (const compression of ["snappy", "zstd", "gzip", "none"] as const) {
      const file = await writeRows(engine, schema, [["a"], ["b"]], { compression });
      assertEqual(await readRows(engine, file, { schema }), [["a"], ["b"]], `the ${compression} rows`);
    }
    assertEqual(
      await readRows(engine, await writeRows(engine, schema, []), { schema }),
      [],
      "the rows of an empty file",
    );
  },

  "reports the file's size, rows and columns": async (engine) => {
    const schema = parseColumns("id BIGINT, t TIMESTAMP_NTZ");
    const file = await writeRows(engine, schema, [
      [1n, 2n],
      [3n, 4n],
    ]);
    assertEqual(
      [file.url, file.size, file.numRecords],
      [FILE_URL, (await engine.fileSystem.stat(FILE_URL))?.size, 2],
      "the file",
    );
    const { schema: found, numRecords } = await engine.parquet.describe(file);
    assertEqual(
      [found.fields.map(({ name, type }) => [name, type.kind]), numRecords],
      [
        [
          ["id", "long"],
          ["t", "timestamp_ntz"],
        ],
        2,
      ],
      "its description",
    );
  },

  "reports exact statistics in Spark's order": async (engine) => {
    const long = `😀${"z".repeat(300)}`;
    const schema = parseColumns("x DOUBLE, s STRING, p STRUCT<n: BIGINT>, nothing INT");
    const rows = [
      [1.5, "\uFF5E", [2n ** 53n + 1n], null],
      [Number.NaN, long, null, null],
      [null, null, [null], null],
    ];
    const statisticsColumns = [["x"], ["s"], ["p", "n"], ["nothing"]];
    const expected = [
      { path: ["x"], nullCount: 1, min: 1.5, max: Number.NaN },
      { path: ["s"], nullCount: 1, min: "\uFF5E", max: long },
      { path: ["p", "n"], nullCount: 2, min: 2n ** 53n + 1n, max: 2n ** 53n + 1n },
      { path: ["nothing"], nullCount: 3, min: null, max: null },
    ];
    assertEqual((await writeRows(engine, schema, rows, { statisticsColumns })).statistics, expected, "the statistics");
  },

  "shows no file before close, and none after abort": async (engine) => {
    const schema = parseColumns("i INT");
    const writer = engine.parquet.createWriter(FILE_URL, { schema });
    await writer.write(batchOf(schema, [[1]]));
    assertEqual(await engine.fileSystem.stat(FILE_URL), undefined, "the file before close");
    await writer.abort();
    assertEqual(await collect(engine.fileSystem.listRecursive("memory://engine/")), [], "the files after abort");
  },
};
