import { join } from "node:path";
import { toRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { createDuckDbEngine } from "@delta-kernel/engine-duckdb";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { SAMPLE } from "../../support/expressions/sample.js";
import { canonicalRows, spark, sparkTable } from "../../support/peers/index.js";

const engine = createDuckDbEngine;

test("Spark reads every type that DuckDB writes, by field id and from DuckDB's checkpoint", async () => {
  const path = join(temporaryDirectory(), "table");
  const rows = toRecordBatch(SAMPLE);
  const table = await DeltaTable.write(path, rows, { engine, properties: { "delta.columnMapping.mode": "id" } });
  await table.checkpoint();
  expect(await spark().rows(`SELECT * FROM ${sparkTable(path)} ORDER BY id`)).toEqual(canonicalRows([rows]));
  // Spark skips by the bounds in the footer, which must not hide NaN.
  expect(await spark().rows(`SELECT id FROM ${sparkTable(path)} WHERE d > 1e301`)).toEqual([{ id: 2 }]);
});

test("Spark reads the variants that DuckDB writes", async () => {
  const path = join(temporaryDirectory(), "table");
  const table = await DeltaTable.create(path, { engine, schema: parseColumns("id INT, v VARIANT, a ARRAY<VARIANT>") });
  await table.append([
    { id: 1, v: { k: [1, "x"] }, a: [true] },
    { id: 2, v: null, a: null },
  ]);
  expect(await spark().rows(`SELECT to_json(v) AS v, to_json(a[0]) AS a FROM ${sparkTable(path)} ORDER BY id`)).toEqual(
    [
      { v: '{"k":[1,"x"]}', a: "true" },
      { v: null, a: null },
    ],
  );
});
