import { Readable } from "node:stream";
import { collect, parseInstant } from "@delta-kernel/kernel/toolkit";
import { stringAt } from "@delta-kernel/kernel/vectors";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { splitCsv } from "../src/csv/split.js";
import { splitJson } from "../src/json/split.js";
import { fastDouble, fastTimestamp } from "../src/text/fast-parse.js";
import { survivesDouble } from "../src/text/numbers.js";

function cut(text: string, size: number) {
  const bytes = Buffer.from(text);
  return Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    ),
  );
}

it("splits CSV as csv-parse does, wherever the chunks end", async () => {
  const content = fc.string({ unit: fc.constantFrom(...'aé ,"\n\r'), maxLength: 6 });
  const quoted = content.map((text) => `"${text.replaceAll('"', '""')}"`);
  const cell = fc.oneof(
    fc.stringMatching(/^[ab ]{0,4}$/),
    quoted,
    quoted,
    quoted.map((text) => ` ${text} `),
  );
  const row = fc.tuple(fc.array(cell, { minLength: 2, maxLength: 4 }), fc.constantFrom("\n", "\r\n", "\r"));
  await fc.assert(
    fc.asyncProperty(fc.array(row), fc.integer({ min: 1, max: 40 }), async (rows, size) => {
      const text = rows.map(([cells, end]) => cells.join(",") + end).join("");
      const stretches = await collect(splitCsv("f", cut(text, size), { delimiter: ",", quote: '"', trim: true }, 1000));
      const found = stretches.flatMap((part) =>
        Array.from({ length: part.length }, (_, at) => ({ cells: part.cells(at), line: part.line(at) })),
      );
      expect(found.map(({ cells }) => cells)).toEqual(
        parse(text, { trim: true, relax_column_count: true, record_delimiter: ["\r\n", "\n", "\r"] }),
      );
      const lineOf = (index: number) =>
        rows
          .slice(0, index)
          .map(([cells, end]) => cells.join(",") + end)
          .join("")
          .split(/\r\n|\r|\n/).length;
      expect(found.map(({ line }) => line)).toEqual(rows.map((_, index) => lineOf(index)));
    }),
    { seed: 5, numRuns: 300 },
  );
});

it("finds the records of JSON in any layout", async () => {
  const layouts = [
    (records: object[]) => JSON.stringify(records),
    (records: object[]) => JSON.stringify(records, null, 2),
    (records: object[]) => records.map((record) => JSON.stringify(record)).join("\r\n"),
    (records: object[]) => records.map((record) => JSON.stringify(record, null, 1)).join("\n"),
    (records: object[]) => records.map((record) => JSON.stringify(record)).join(""),
  ];
  const record = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { maxLength: 5 }),
      fc.constantFrom(...layouts),
      fc.integer({ min: 1, max: 40 }),
      async (records, layout, size) => {
        // The first 64 KiB are taken at once, so only what follows them is cut into chunks.
        const padded = [...records, { pad: "x".repeat(2 ** 16) }, ...records];
        const text = layout(padded);
        const at = text.indexOf("x".repeat(2 ** 16)) + 2 ** 16;
        const source = Readable.from([Buffer.from(text.slice(0, at)), ...(await collect(cut(text.slice(at), size)))]);
        const texts = (await collect(splitJson("f", source, 1e6))).flatMap((part) =>
          Array.from({ length: part.texts.length }, (_, row) => stringAt(part.texts, row)),
        );
        expect(texts.map((one) => JSON.parse(one))).toEqual(JSON.parse(JSON.stringify(padded)));
      },
    ),
    { seed: 5, numRuns: 150 },
  );
});

it("reads doubles from bytes as Number does, and only those that keep their digits", () => {
  const printed = fc.double({ min: 1e-3, max: 1e15, noNaN: true }).map(String);
  let taken = 0;
  fc.assert(
    fc.property(
      fc.oneof(printed, fc.stringMatching(/^-?[1-9]\d{0,9}\.\d{5,12}$/), fc.stringMatching(/^[1-9]\d{15,16}$/)),
      (text) => {
        const value = fastDouble(Buffer.from(text), 0, text.length, 0x2e);
        taken += Number(!Number.isNaN(value));
        return Number.isNaN(value) || (value === Number(text) && survivesDouble(text));
      },
    ),
    { seed: 5, numRuns: 20_000 },
  );
  expect(taken).toBeGreaterThan(10_000);
});

it("reads timestamps from bytes as they are read from text", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^(19|20)\d\d-[01]\d-[0-3]\d[T ][0-2]\d:[0-6]\d:[0-6]\d(\.\d{1,6})?Z?$/), (text) => {
      expect(fastTimestamp(Buffer.from(text), 0, text.length)).toBe(Number(parseInstant(text)));
    }),
    { seed: 5, numRuns: 2000 },
  );
});
