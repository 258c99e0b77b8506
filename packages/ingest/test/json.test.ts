import { join } from "node:path";
import { type RejectedRecord, readFiles } from "@delta-kernel/ingest";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { collect } from "@delta-kernel/kernel/toolkit";
import { describe, expect, it } from "vitest";
import { folderOf, load } from "./load.js";

const RECORDS = [
  { id: 1, name: "Zoë", tags: ["a"], place: { x: 1.5 } },
  { id: 2, name: null, tags: [], place: null },
];
const LINES = `${RECORDS.map((record) => JSON.stringify(record)).join("\n")}\n`;
const PRETTY = JSON.stringify(RECORDS, null, 2);
const ROWS = RECORDS.map((record) => ({ ...record, id: BigInt(record.id) }));
const lines = (...records: object[]) => records.map((record) => JSON.stringify(record)).join("\n");

const SAVED: Record<string, string | Uint8Array> = {
  "one record a line": LINES,
  "an array": PRETTY,
  "indented records": RECORDS.map((record) => JSON.stringify(record, null, 2)).join("\n"),
  "UTF-16": Buffer.from(`\ufeff${PRETTY}`, "utf16le"),
  "windows-1252": Buffer.from(LINES, "latin1"),
  "CR and blank lines": `${LINES.replaceAll("\n", "\r  \r")}\r`,
  "a comment, a fence and last commas": `\`\`\`json\n// exported\n${PRETTY.replace(/\n\]$/, ",\n]").replace("1.5", "1.5,")}\n\`\`\`\n`,
  "keys in another case and order": LINES.replace('{"id":2,"name":null', '{"NAME":null,"Id":2'),
  "absent keys": LINES.replace('"name":null,', "").replace(',"place":null', ""),
};

describe.each([undefined, "id BIGINT, name STRING, tags ARRAY<STRING>, place STRUCT<x: DOUBLE>"])(
  "with no options, into a table of %s",
  (schema) => {
    it.each(Object.keys(SAVED))("reads a file with %s", async (kind) => {
      expect((await load(SAVED[kind], { schema })).rows).toEqual(ROWS);
    });
  },
);

describe("inference loses nothing", () => {
  it("keeps every digit, and leaves strings as they are", async () => {
    const { rows } = await load(
      '{"a":9007199254740993,"b":0.12345678901234567890123,"c":"007","d":"2024-01-01T00:00:00+02:00","e":NaN}',
    );
    expect(rows).toEqual([
      { a: 9007199254740993n, b: "0.12345678901234567890123", c: "007", d: "2024-01-01T00:00:00+02:00", e: Number.NaN },
    ]);
  });

  it("keeps values of mixed types, as text or as a variant", async () => {
    const mixed = [1, "one", { n: 1 }, [true]];
    const text = lines(...mixed.map((v) => ({ v })));
    const asText = await load(text);
    expect(asText.rows.map((row) => row.v)).toEqual(["1", "one", '{"n":1}', "[true]"]);
    expect(asText.notices).toContain('"v" has values of different types');
    expect((await load(text, { keepAs: "variant" })).rows.map((row) => row.v)).toEqual(mixed);
  });

  it("makes a map of an object whose keys are data", async () => {
    const { columns, rows } = await load(
      lines(...Array.from({ length: 300 }, (_, id) => ({ seen: { [`user${id}`]: id }, c: { a: 1, A: 2 } }))),
    );
    expect(columns).toBe("seen MAP<STRING, BIGINT>, c MAP<STRING, BIGINT>");
    expect(rows[299]).toEqual({
      seen: new Map([["user299", 299n]]),
      c: new Map([
        ["a", 1n],
        ["A", 2n],
      ]),
    });
  });

  it("takes in a key and a type that come after the sample", async () => {
    const filler = `${JSON.stringify({ n: 1, o: { a: 1 }, pad: "x".repeat(1000) })}\n`.repeat(6000);
    const { rows } = await load(`${filler}{"n":"007","o":{"b":true},"__proto__":1}`);
    expect(Object.entries(rows[6000])).toEqual([
      ["n", "007"],
      ["o", { a: null, b: true }],
      ["pad", null],
      ["__proto__", 1n],
    ]);
  });
});

it("never takes a column of the table for an extra one, however late it first comes", async () => {
  const filler = `${JSON.stringify({ id: 1, extra: "x".repeat(1000) })}\n`.repeat(6000);
  const file = join(folderOf({ "a.json": `${filler}{"id":2,"late":7}` }), "a.json");
  const { batches } = await readFiles(file, { ignoreExtraColumns: true }).open({
    tableSchema: parseColumns("id INT, late INT"),
  });
  await expect(collect(batches)).rejects.toMatchObject({
    code: "INFERRED_TYPE_TOO_NARROW",
    details: { line: 6001, column: "late" },
  });
});

describe("reshaping", () => {
  const coding = [{ system: "http://example.org", code: "MR" }];
  const extension = [{ url: "u", valueQuantity: { value: 56 } }];
  const patient = {
    birthDate: "1974",
    deceasedBoolean: false,
    identifier: [{ type: { coding, text: ["t"] } }],
    extension,
    contained: [{ id: "p" }],
  };

  it("has a preset for FHIR", async () => {
    const { rows } = await load(lines(patient, { deceasedDateTime: "2020" }), { preset: "fhir" });
    expect(rows[0]).toEqual({
      birthDate: "1974",
      deceased: { boolean: false, dateTime: null },
      identifier: [{ type: { coding: JSON.stringify(coding), text: ["t"] } }],
      extension: JSON.stringify(extension),
      contained: '[{"id":"p"}]',
    });
    expect(rows[1].deceased).toEqual({ boolean: null, dateTime: "2020" });
  });

  it("keeps fields whole by depth or name, and groups the choices that are named", async () => {
    const { rows, columns } = await load(lines({ a: { b: { c: 1 } }, raw: { x: 1 }, sizeInches: 3 }), {
      maxDepth: 2,
      keepFields: ["raw"],
      keepAs: "variant",
      choiceFields: ["size"],
    });
    expect(columns).toBe("a STRUCT<b: VARIANT>, raw VARIANT, size STRUCT<inches: BIGINT>");
    expect(rows).toEqual([{ a: { b: { c: 1 } }, raw: { x: 1 }, size: { inches: 3n } }]);
  });
});

describe("bad records", () => {
  it("are left out line by line", async () => {
    const rejected: RejectedRecord[] = [];
    const text = '{"n":1}\n{"n":\n{"n":"x"}\n[1]\n{"n":null}\n{"n":"2"}\n';
    const { rows } = await load(text, {
      schema: "n INT NOT NULL",
      rejectLimit: { rows: 4 },
      onReject: (record) => void rejected.push(record),
    });
    expect(rows).toEqual([{ n: 1 }, { n: 2 }]);
    expect(rejected.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
  });

  it.each([
    ["an array that is cut between records", '[{"a":1},\n{"a":2}', { code: "MALFORMED_INPUT" }],
    ["a record that is cut", '[{"a":1},\n{"a":', { code: "MALFORMED_INPUT" }],
    ["deep nesting", `{"a":${"[".repeat(50_000)}`, { code: "LIMIT_EXCEEDED" }],
    [
      "a record past the limit",
      `{"a":1}\n{"a":"${"x".repeat(200_000)}"}`,
      { code: "LIMIT_EXCEEDED", details: { line: 2 } },
    ],
    ["a key twice", '{"a":1,"A":2}', { code: "MALFORMED_INPUT", details: { line: 1, column: "A" } }],
  ])("%s is refused", async (_, text, failure) => {
    await expect(load(text, { name: "data.json", maxRecordSize: 100_000 })).rejects.toMatchObject(failure);
  });
});
