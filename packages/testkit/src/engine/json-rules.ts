import { type Engine, type JsonParseOptions, type StructType, types } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { type BytesVector, batchOf, sliceVector, stringAt, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import { assertEqual, assertFails, assertTrue } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { type Rows, rowsOf } from "./rows.js";

export const JSON_RULES: Rules<Engine> = {
  "keeps every digit of longs and decimals": async (engine) => {
    const text = '{"n":9223372036854775807,"d":-12345678901234567890.123456789012345678}';
    const rows = await parse(engine, "n BIGINT, d DECIMAL(38,18)", [text]);
    assertEqual(rows, [[2n ** 63n - 1n, -12345678901234567890123456789012345678n]], "the row");
  },

  "parses dates, timestamps, binary and the floats that JSON lacks": async (engine) => {
    const texts = [
      '{"d":"0001-01-01","t":"1970-01-01T01:00:00.000001+01:00","b":"AP8=","f":"NaN"}',
      '{"d":"1970-01-02","t":"1970-01-01T00:00:01","b":"","f":"-Infinity"}',
    ];
    const expected = [
      [-719_162, 1n, Uint8Array.of(0, 255), Number.NaN],
      [1, 1_000_000n, new Uint8Array(), Number.NEGATIVE_INFINITY],
    ];
    assertEqual(await parse(engine, "d DATE, t TIMESTAMP, b BINARY, f DOUBLE", texts), expected, "the rows");
  },

  "parses nested values and escapes": async (engine) => {
    const text = String.raw`{"s":{"a":[1,null]},"m":{"__proto__":"\u00e9\ud83d\ude00\n","k":null}}`;
    const rows = await parse(engine, "s STRUCT<a: ARRAY<INT>>, m MAP<STRING, STRING>", [text]);
    assertEqual(
      rows,
      [
        [
          [[1, null]],
          [
            ["__proto__", "é😀\n"],
            ["k", null],
          ],
        ],
      ],
      "the row",
    );
  },

  "matches keys exactly, ignores others, and makes missing ones null": async (engine) => {
    const rows = await parse(engine, "a INT NOT NULL, b STRING", ['{"A":1,"x":{"a":2},"b":"y"}', null, "  ", "{}"]);
    assertEqual(
      rows,
      [
        [null, "y"],
        [null, null],
        [null, null],
        [null, null],
      ],
      "the rows",
    );
  },

  "rejects malformed text and values of the wrong type with INVALID_JSON": async (engine) => {
    for (const text of ['{"a":1', "[1]", '{"a":"x"}', '{"a":2147483648}']) {
      await assertFails(() => parse(engine, "a INT", ['{"a":1}', text]), "INVALID_JSON", `parsing ${text}`);
    }
  },

  "makes those null when lenient": async (engine) => {
    const rows = await parse(engine, "a INT, b INT", ['{"a":"x","b":2}', '{"a":1'], { lenient: true });
    assertEqual(
      rows,
      [
        [null, 2],
        [null, null],
      ],
      "the rows",
    );
  },

  "serializes one line a row, without null fields but with null map values": async (engine) => {
    const schema = parseColumns("s STRING, absent INT, m MAP<STRING, STRING>, a ARRAY<INT>");
    const [text] = await serialize(engine, schema, [['a\n"b"', null, [["k", null]], [null, 1]]]);
    assertTrue(!text.includes("\n"), "no line break");
    assertEqual(JSON.parse(text), { s: 'a\n"b"', m: { k: null }, a: [null, 1] }, "the object");
  },

  "parses what it serializes": async (engine) => {
    const columns = "n BIGINT, d DECIMAL(38,2), t TIMESTAMP, day DATE, f DOUBLE, b BINARY, s STRUCT<yes: BOOLEAN>";
    const rows = [
      [-(2n ** 63n), 10n ** 38n - 1n, 253_402_300_799_999_999n, -1, Number.POSITIVE_INFINITY, Uint8Array.of(1), [true]],
    ];
    assertEqual(await parse(engine, columns, await serialize(engine, parseColumns(columns), rows)), rows, "the rows");
  },
};

/** Parses a slice, whose offsets do not start at 0. */
async function parse(
  engine: Engine,
  columns: string,
  texts: readonly (string | null)[],
  options?: JsonParseOptions,
): Promise<Value[][]> {
  const vector = sliceVector(vectorOf(types.string, ["not JSON", ...texts]), 1, texts.length + 1) as BytesVector;
  return rowsOf(await engine.json.parse(vector, parseColumns(columns), options));
}

async function serialize(engine: Engine, schema: StructType, rows: Rows): Promise<string[]> {
  const texts = await engine.json.serialize(batchOf(schema, rows));
  return rows.map((_, row) => stringAt(texts, row));
}
