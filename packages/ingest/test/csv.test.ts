import { gzipSync } from "node:zlib";
import type { RejectedRecord } from "@delta-kernel/ingest";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { load } from "./load.js";

const CLEAN =
  'id,name,amount,day,paid,zip\n1,Zoë €,1234.5,2024-03-04,true,01234\n2,"Smith, Bob",20.25,2024-12-25,false,75001\n3,,7,2024-01-31,true,00150\n';
const SCHEMA = "id BIGINT, name STRING, amount DOUBLE, day DATE, paid BOOLEAN, zip STRING";
const ROWS = [
  { id: 1n, name: "Zoë €", amount: 1234.5, day: "2024-03-04", paid: true, zip: "01234" },
  { id: 2n, name: "Smith, Bob", amount: 20.25, day: "2024-12-25", paid: false, zip: "75001" },
  { id: 3n, name: null, amount: 7, day: "2024-01-31", paid: true, zip: "00150" },
];
const separatedBy = (delimiter: string) => CLEAN.replace(/,(?! )/g, delimiter);
const dated = (spelling: string) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);

const SAVED: Record<string, string | Uint8Array> = {
  clean: CLEAN,
  "a byte-order mark": `\ufeff${CLEAN}`,
  "UTF-16 with tabs": Buffer.from(`\ufeff${separatedBy("\t")}`, "utf16le"),
  "big-endian UTF-16 without a mark": Buffer.from(CLEAN, "utf16le").swap16(),
  "windows-1252": iconv.encode(CLEAN, "windows-1252"),
  gzip: gzipSync(CLEAN),
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "mixed line ends and none at the end": CLEAN.replace("\n", "\r\n").trimEnd(),
  "semicolons and decimal commas": separatedBy(";").replaceAll(".", ","),
  "thousands points": separatedBy(";").replaceAll(".", ",").replace("1234,5", "1.234,5"),
  "thousands spaces": separatedBy(";").replaceAll(".", ",").replace("1234,5", "1\u00a0234,5"),
  "thousands commas": CLEAN.replace("1234.5", '"1,234.5"'),
  exponents: CLEAN.replace("1234.5", "1.2345E+03"),
  "a sep= line": `sep=|\r\n${separatedBy("|")}`,
  "a title": `Sales report,,,,,\n,,,,,\n${CLEAN}`,
  "export details": `# Exported: 2024-05-01\n# Source: shop, north\n${CLEAN}`,
  "group names above the header": `Who,,Money,,,\n${CLEAN}`,
  "a Markdown fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  "blank rows": `${CLEAN.replace("\n2", "\n\n   \n,,,,,\n2")}\n,,,,,\n`,
  "padded cells": separatedBy(" , "),
  "a separator after each row": CLEAN.replaceAll("\n", ",\n"),
  "every cell quoted": CLEAN.replace("Smith, Bob", "@")
    .replaceAll('"', "")
    .replace(/^.+$/gm, (line) => `"${line.replaceAll(",", '","')}"`)
    .replace("@", "Smith, Bob"),
  "booleans in capitals": CLEAN.replaceAll("true", "TRUE").replace("false", "False"),
  "days first": dated("$3/$2/$1"),
  "months first": dated("$2/$3/$1"),
  "dates with dots": dated("$3.$2.$1"),
  "month names": CLEAN.replace("2024-03-04", "4 Mar 2024")
    .replace("2024-12-25", "25 Dec 2024")
    .replace("2024-01-31", "31 Jan 2024"),
};

describe.each([undefined, SCHEMA])("with no options, into a table of %s", (schema) => {
  it.each(Object.keys(SAVED))("reads a file with %s as a clean one", async (kind) => {
    expect(await load(SAVED[kind], { schema })).toMatchObject({ rows: ROWS, columns: SCHEMA });
  });
});

describe("an existing table", () => {
  it("matches headers in any case and order, and guides parsing", async () => {
    const { rows } = await load("ZIP , Price,At\n123,1.10,2024-01-31 5:30 PM\n", {
      schema: "at TIMESTAMP_NTZ, price DECIMAL(4,2), zip STRING, note STRING",
    });
    expect(rows).toEqual([{ at: "2024-01-31T17:30:00", price: "1.10", zip: "123", note: null }]);
  });

  it("refuses a column that it lacks, unless told to leave it out", async () => {
    await expect(load("a,b\n1,2\n", { schema: "a INT" })).rejects.toMatchObject({ code: "SCHEMA_MISMATCH" });
    expect((await load("a,b\n1,2\n", { schema: "a INT", ignoreExtraColumns: true })).rows).toEqual([{ a: 1 }]);
  });

  it.each([
    ["TINYINT", "300"],
    ["INT", "1.5"],
    ["DECIMAL(5,2)", "1.234e0"],
    ["DOUBLE", "#DIV/0!"],
    ["DATE", "2023-02-29"],
    ["DATE", "45355"],
    ["TIMESTAMP", "2024-01-01 00:00:00.0000001"],
    ["INT NOT NULL", ""],
  ])("names the line and column where %s cannot hold %j", async (type, text) => {
    const failure = { code: "MALFORMED_INPUT", details: { line: 4, column: "c" } };
    await expect(load(`k,c\n\n\nx,${text}\n`, { schema: `k STRING, c ${type}` })).rejects.toMatchObject(failure);
  });
});

describe("inference loses nothing", () => {
  it.each([
    [["007", "12"], "STRING", ["007", "12"]],
    [["+4930123456", "12"], "STRING", ["+4930123456", "12"]],
    [["12E3", "45E1"], "STRING", ["12E3", "45E1"]],
    [["1e5", "0.5"], "DOUBLE", [100_000, 0.5]],
    [["9223372036854775807", "-1"], "BIGINT", [2n ** 63n - 1n, -1n]],
    [["9223372036854775808", "1"], "DECIMAL(38,0)", ["9223372036854775808", "1"]],
    [["0.30000000000000004", "0.10000000000000001"], "DOUBLE", [0.1 + 0.2, 0.1]],
    [["12345678901234567.89", "1"], "DECIMAL(38,2)", ["12345678901234567.89", "1.00"]],
    [["9007199254740993", "0.5"], "DECIMAL(38,1)", ["9007199254740993.0", "0.5"]],
    [["1".repeat(39), "1"], "STRING", ["1".repeat(39), "1"]],
    [['"1,2"', '"3,4"'], "STRING", ["1,2", "3,4"]],
    [
      ["2024-01-01", "2024-01-01T10:00:00.000001+01:00"],
      "TIMESTAMP",
      ["2024-01-01T00:00:00Z", "2024-01-01T09:00:00.000001Z"],
    ],
    [["2024-01-01 00:00:00.123456789"], "STRING", ["2024-01-01 00:00:00.123456789"]],
    [['""', '" a "', '5" disk', '"x""\ny"'], "STRING", ["", " a ", '5" disk', 'x"\ny']],
  ])("%j is %s", async (cells, type, values) => {
    const { rows, columns } = await load(`k,c\n${cells.map((cell) => `k,${cell}\n`).join("")}`);
    expect([columns.replaceAll(", ", ","), rows.map((row) => row.c)]).toEqual([`k STRING,c ${type}`, values]);
  });

  it("widens for a value past the sample", async () => {
    const filler = `1,2,${"x".repeat(1000)}\n`.repeat(6000);
    const { rows, columns } = await load(`a,b,c\n${filler}1.5,007,z\n`);
    expect([columns, rows.length, rows.at(-1)]).toEqual([
      "a DOUBLE, b STRING, c STRING",
      6001,
      { a: 1.5, b: "007", c: "z" },
    ]);
  });

  it.each([
    ["k,n\na,1\nb,n/a\nc,2\n", /line 3 has "n\/a".*--null-text/],
    ["k,n\na,$1.50\nb,$2\n", /Remove the unit/],
    ["k,date\na,45355\n", /day numbers/],
    ["order id,n\na,1\n", /column mapping/i],
    ["Report\n\na,b,c\n1,2,3\n", /line 3 as the header/],
  ])("says what it decided about %j", async (text, notice) => {
    expect((await load(text)).notices).toMatch(notice);
  });

  it.each([
    ["windows-1251", "Иван Петров"],
    ["shift_jis", "山田さくら"],
    ["gbk", "张伟在北京"],
    ["windows-949", "김철수 이영희 박민준 최서연 정우진"],
  ])("reads %s", async (encoding, name) => {
    expect((await load(iconv.encode(`id,name\n1,${name}\n`, encoding))).rows).toEqual([{ id: 1n, name }]);
  });
});

describe("what can be read in two ways is refused, with the flag that settles it", () => {
  it.each([
    ["k,day\na,03/04/2024\n", "--date-format", { dateFormat: "dd/MM/yyyy" }, { k: "a", day: "2024-04-03" }],
    ["k;n\na;1.234\n", "--decimal", { decimal: "," }, { k: "a", n: 1234n }],
    ["k,n\na,1\nTotal,1\n", "--footer-rows", { footerRows: 1 }, { k: "a", n: 1n }],
    ["k,n\n,kg\na,1\na,1\n", "--first-row", { firstRow: 4 }, { k: "a", n: 1n }],
    ["a,1\na,1\n", "--no-header", { header: false, firstRow: 2 }, { _c0: "a", _c1: 1n }],
    [iconv.encode("k\n北京\n", "gbk"), "--encoding", { encoding: "gbk" }, { k: "北京" }],
  ] as const)("case %#", async (content, flag, options, row) => {
    await expect(load(content)).rejects.toMatchObject({
      code: "AMBIGUOUS_INPUT",
      remedy: expect.stringContaining(flag),
    });
    expect((await load(content, options)).rows).toEqual([row]);
  });
});

describe("explicit options", () => {
  it("take long delimiters and quotes, null texts and defaults", async () => {
    const options = {
      delimiter: "~|~",
      quote: "~~",
      header: false,
      nullText: ["NULL"],
      defaults: { n: "9" },
      useTypeDefaults: true,
    } as const;
    const { rows } = await load("~~a~|~b~~~|~NULL~|~\n~|~1~|~2024-Jan-31\n", {
      ...options,
      dateFormat: "yyyy-MMM-dd",
      schema: "s STRING, n INT, d DATE",
    });
    expect(rows).toEqual([
      { s: "a~|~b", n: 9, d: "1900-01-01" },
      { s: "", n: 1, d: "2024-01-31" },
    ]);
  });

  it.each([
    ["yyyy-MM-dd hh:mm:ss.ffftt zzz", "2024-01-31 12:05:06.789AM -08:00", "2024-01-31T08:05:06.789Z"],
    ["yyyyMMddHHmm", "202401310105", "2024-01-31T01:05:00Z"],
    ["M/d/yy", "1/2/69 13:00", "1969-01-02T13:00:00Z"],
  ])("take the date format %s", async (dateFormat, text, at) => {
    expect((await load(`at\n${text}\n`, { dateFormat, schema: "at TIMESTAMP" })).rows).toEqual([{ at }]);
  });
});

describe("bad records", () => {
  const text = 'k,n\na,1\nb,x\nc,3,4\nd\ne,"5\nf,"6"\ng,7\nh,8\n';
  const schema = "k STRING, n INT";

  it("are left out up to the limit, each with its line, text and reason", async () => {
    const rejected: RejectedRecord[] = [];
    const { rows } = await load(text, {
      schema,
      rejectLimit: { percent: 50 },
      onReject: (record) => void rejected.push(record),
    });
    expect(rows.map((row) => row.k)).toEqual(["a", "f", "g", "h"]);
    expect(rejected.map((record) => [record.line, record.text, record.reason])).toEqual([
      [3, "b,x", expect.stringContaining("does not fit")],
      [4, "c,3,4", expect.stringContaining("3 cells")],
      [5, "d", expect.stringContaining("1 cell")],
      [6, 'e,"5', expect.stringContaining("quote")],
    ]);
  });

  it.each([{ rows: 3 }, { percent: 49 }])("fail the load past %j", async (rejectLimit) => {
    await expect(load(text, { schema, rejectLimit })).rejects.toMatchObject({ code: "TOO_MANY_REJECTS" });
  });

  it.each([
    ["an empty file", "", "MALFORMED_INPUT"],
    ["a workbook", "PK\x03\x04....", "MALFORMED_INPUT"],
    ["a repeated name", "a,A\n1,2\n", "MALFORMED_INPUT"],
    ["cut gzip", gzipSync(CLEAN).subarray(0, 60), "MALFORMED_INPUT"],
    ["a stray byte in UTF-8", Buffer.concat([Buffer.from("a\nZoë\n"), Buffer.of(0xe9, 0x0a)]), "AMBIGUOUS_INPUT"],
    ["a line past the limit", `a,b\n${"x".repeat(200_000)},1\n`, "LIMIT_EXCEEDED"],
    ["too many columns", `${Array.from({ length: 10_001 }, (_, index) => `c${index}`)}\n`, "LIMIT_EXCEEDED"],
  ])("%s is refused", async (_, content, code) => {
    await expect(load(content, { maxRecordSize: 100_000 })).rejects.toMatchObject({ code });
  });
});
