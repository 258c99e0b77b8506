import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { type FileInput, type ReadFilesOptions, withFiles } from "@delta-kernel/ingest";
import { type WriteRowsOptions, writeRows } from "@delta-kernel/ingest/output";
import { DeltaTable, toBatchSource } from "@delta-kernel/table";
import { tableFromArrays, tableFromIPC, tableToIPC } from "apache-arrow";
import { describe, expect, it } from "vitest";
import { folderOf, inMemory, LOCATION } from "./load.js";

async function rowsOf(inputs: FileInput | FileInput[], options: ReadFilesOptions = {}) {
  return (await withFiles(inputs, options, (data) => DeltaTable.write(LOCATION, data, inMemory()))).scan().toArray();
}
const streamOf = (content: string | Uint8Array) => Readable.from([Buffer.from(content)]);
const rows = (data: object[]) => toBatchSource(data).open({});

describe("inputs", () => {
  it("gives the files of a glob or a folder one schema", async () => {
    const folder = folderOf({
      "a.csv": "n,s\n1,x\n",
      "b.CSV.gz": gzipSync("N,extra\n2.5,true\n"),
      "c.jsonl": '{"s":"z"}',
      _SUCCESS: "",
    });
    const expected = [
      { n: 1, s: "x", extra: null },
      { n: 2.5, s: null, extra: true },
      { n: null, s: "z", extra: null },
    ];
    expect(await rowsOf(folder)).toEqual(expected);
    expect(await rowsOf(`${folder}/?.*`)).toEqual(expected);
  });

  it("takes a name with brackets as it is", async () => {
    expect(await rowsOf(join(folderOf({ "a [1].csv": "n\n1\n", "a 1.csv": "n\n2\n" }), "a [1].csv"))).toEqual([
      { n: 1n },
    ]);
  });

  it("reads files and globs in a store", async () => {
    const { storage } = inMemory();
    for (const name of ["in/a%20b.csv", "in/c.csv", "in/d.txt"])
      await storage.fileSystem.write(`memory://b/${name}`, Buffer.from(`name\n${name}\n`));
    expect(await rowsOf("memory://b/in/*.csv", { storage })).toEqual([{ name: "in/a%20b.csv" }, { name: "in/c.csv" }]);
    expect(await rowsOf("memory://b/in/d.txt", { storage })).toEqual([{ name: "in/d.txt" }]);
  });

  it.each(["stream", "file"] as const)("reads the Arrow %s format", async (format) => {
    expect(await rowsOf(streamOf(tableToIPC(tableFromArrays({ s: ["a", "b"] }), format)))).toEqual([
      { s: "a" },
      { s: "b" },
    ]);
  });

  it("refuses Arrow that is cut anywhere in a batch", async () => {
    const bytes = tableToIPC(tableFromArrays({ n: new Int32Array(100) }));
    for (let length = bytes.length - 9; length > bytes.length - 500; length -= 37) {
      await expect(rowsOf(streamOf(bytes.subarray(0, length)))).rejects.toMatchObject({ name: "DeltaError" });
    }
  });

  it("reads Parquet from a gzipped stream", async () => {
    const output = join(folderOf({}), "a.parquet");
    await writeRows(await rows([{ n: 1 }]), { output });
    expect(await rowsOf(streamOf(gzipSync(readFileSync(output))))).toEqual([{ n: 1n }]);
  });

  it("names the line and column of a late misfit in a stream, unless all of it is sampled", async () => {
    const late = `n,pad\n${`1,${"x".repeat(1000)}\n`.repeat(6000)}x,y\n`;
    await expect(rowsOf(streamOf(late))).rejects.toMatchObject({
      code: "INFERRED_TYPE_TOO_NARROW",
      details: { line: 6002, column: "n" },
    });
    expect((await rowsOf(streamOf(late), { inferAll: true })).at(-1)).toEqual({ n: "x", pad: "y" });
  });

  it.each([
    ["_delta_log", "INVALID_ARGUMENT"],
    ["day=1", "AMBIGUOUS_INPUT"],
  ])("refuses a folder with %s in it", async (name, code) => {
    const folder = folderOf({});
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, "a.json"), '{"a":1}');
    await expect(rowsOf(folder)).rejects.toMatchObject({ code });
  });
});

describe("output", () => {
  async function printed(data: object[], options: WriteRowsOptions, screen?: object) {
    const output = Object.assign(new PassThrough(), screen);
    const all = text(output);
    await writeRows(await rows(data), { ...options, output });
    output.end();
    return all;
  }

  it("keeps spreadsheets from running text, on request", async () => {
    const data = [
      { "=h": "=1+1", n: -1 },
      { "=h": " @x", n: null },
    ];
    expect(await printed(data, { format: "csv", escapeFormulas: true })).toBe(`"'=h",n\n"'=1+1",-1\n"' @x",\n`);
    expect(await printed(data, { format: "csv" })).toBe(`=h,n\n=1+1,-1\n" @x",\n`);
  });

  it("aligns wide characters, and shows control characters as escapes", async () => {
    expect(
      await printed(
        [
          { s: "東京", n: 1 },
          { s: "\x1b[2J\n", n: 22 },
        ],
        {},
      ),
    ).toBe(["s             n", "-----------  --", "東京          1", "\\u001b[2J\\n  22", ""].join("\n"));
  });

  it("fits a terminal, and says what it left out", async () => {
    const data = Array.from({ length: 50 }, () => ({ a: "x".repeat(100), b: "y".repeat(100), c: "z".repeat(100) }));
    const shown = (await printed(data, {}, { isTTY: true, columns: 20, rows: 25 })).split("\n");
    expect([shown[2], shown.at(-2)]).toEqual([
      "xxxxxxxx…  yyyyyyyy…",
      expect.stringContaining("the first 20 rows and 2 of 3 columns"),
    ]);
  });

  it("gives Arrow its schema without rows", async () => {
    const output = join(folderOf({}), "empty.arrow");
    await writeRows({ schema: (await rows([{ o: { a: [1] } }])).schema, batches: Readable.from([]) }, { output });
    expect(tableFromIPC(readFileSync(output)).schema.names).toEqual(["o"]);
  });

  it("leaves an earlier file as it was when the rows fail", async () => {
    const folder = folderOf({ "out.csv": "earlier" });
    const { schema, batches } = await rows([{ n: 1 }]);
    async function* failing() {
      yield* batches;
      throw new Error("damaged");
    }
    await expect(writeRows({ schema, batches: failing() }, { output: join(folder, "out.csv") })).rejects.toThrow(
      "damaged",
    );
    expect([readdirSync(folder), readFileSync(join(folder, "out.csv"), "utf8")]).toEqual([["out.csv"], "earlier"]);
  });
});
