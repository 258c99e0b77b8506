import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { deltaRs, spark, sparkTable } from "../../support/peers/index.js";

test("both peers give every type in the one exact form", async () => {
  const path = await mkdtemp(join(tmpdir(), "peers-"));
  onTestFinished(() => rm(path, { recursive: true }));
  await spark().run(`CREATE TABLE ${sparkTable(path)} USING delta AS SELECT
    9007199254740993L big, 7Y small, double('NaN') nan, -0.05BD exact, DATE'0001-01-01' day, true flag,
    TIMESTAMP'1969-12-31 23:59:59.999999' instant, TIMESTAMP_NTZ'9999-12-31 00:00:00.000001' wall,
    X'00ff' bytes, array('é', NULL) list, map('b', 1, 'a', 2) entries, named_struct('x', 1.5F) nested`);
  const expected = {
    big: 9007199254740993n,
    small: 7,
    nan: Number.NaN,
    exact: "-0.05",
    day: "0001-01-01",
    flag: true,
    instant: "1969-12-31T23:59:59.999999Z",
    wall: "9999-12-31T00:00:00.000001",
    bytes: "0x00ff",
    list: ["é", null],
    entries: [
      ["a", 2],
      ["b", 1],
    ],
    nested: { x: 1.5 },
  };
  expect(await spark().rows(`SELECT * FROM ${sparkTable(path)}`)).toEqual([expected]);
  expect(await deltaRs().rows(path)).toEqual([expected]);
});

test("Spark's failures carry their class, and settings last for one call", async () => {
  const division = "SELECT 1 / id AS quotient FROM range(1)";
  expect(await spark().rows(division, { "spark.sql.ansi.enabled": "false" })).toEqual([{ quotient: null }]);
  await expect(spark().rows(division)).rejects.toMatchObject({ errorClass: "DIVIDE_BY_ZERO" });
});
