import { type CreateOptions, DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { expectRows } from "../../support/inspect.js";
import { canonicalRows, deltaRs, sorted } from "../../support/peers/index.js";
import { ALL_COLUMNS, Extremes, PARTITION_COLUMNS, SAMPLES } from "./extremes.js";
import { checkpointOnlyCopy, newPath, pathOf } from "./tables.js";

const read = async (path: string, where = "true") =>
  sorted(await deltaRs().rows(path, { sql: `SELECT * FROM t WHERE ${where}` }));

// As partition values, delta-rs itself misspells negative decimals and bytes, and makes folder names that are too long.
const UNWRITABLE_PARTITIONS = ["dual", "narrow", "fine", "words", "letters"];
const WRITABLE_PARTITIONS = PARTITION_COLUMNS.filter(({ name }) => !UNWRITABLE_PARTITIONS.includes(name));

const LAYOUTS = [
  { title: "data columns", readable: ALL_COLUMNS, writable: ALL_COLUMNS, partitioned: false },
  { title: "partition columns", readable: PARTITION_COLUMNS, writable: WRITABLE_PARTITIONS, partitioned: true },
];

describe.each(LAYOUTS)("every type at its extremes, as $title", ({ readable, writable, partitioned }) => {
  const layoutOf = (extremes: Extremes) => ({
    partitionBy: partitioned ? extremes.names : [],
    schema: extremes.schema,
  });
  const dataOf = (extremes: Extremes) => SAMPLES.map((id) => extremes.input(id));
  const twice = (extremes: Extremes, ids = SAMPLES) => sorted([...ids, ...ids].map((id) => extremes.expected(id)));

  test("delta-rs reads our rows, under filters and from our checkpoint alone", async () => {
    const extremes = new Extremes(readable);
    const table = await DeltaTable.create(newPath(), { ...layoutOf(extremes), data: dataOf(extremes) });
    await table.append(dataOf(extremes), { maxRowsPerFile: 1 });
    for (const path of [pathOf(table), await checkpointOnlyCopy(table)]) {
      expect(await read(path)).toEqual(twice(extremes));
      for (const id of SAMPLES) expect(await read(path, conditionOf(extremes, id))).toEqual(twice(extremes, [id]));
    }
  });

  test("delta-rs appends to our table, and we to its own", async () => {
    const extremes = new Extremes(writable);
    const table = await DeltaTable.create(newPath(), { ...layoutOf(extremes), data: dataOf(extremes) });
    const rows = await table.scan().toArrow();
    await deltaRs().write(pathOf(table), rows, { mode: "append" });
    await table.refresh();
    await expectRows(table, twice(extremes));
    const path = newPath();
    await deltaRs().write(path, rows, { partition_by: layoutOf(extremes).partitionBy });
    await expectRows(await DeltaTable.write(path, dataOf(extremes)), twice(extremes));
    expect(await read(path)).toEqual(twice(extremes));
  });
});

function conditionOf({ columns }: Extremes, id: number): string {
  const conditions = columns.flatMap(({ name, type, samples }) => {
    if (!(id in samples)) return `${name} IS NULL`;
    const literal = literalOf(type, samples[id].value);
    return literal === undefined ? [] : `${name} = ${literal}`;
  });
  return conditions.join(" AND ");
}

/** A value in DataFusion's SQL, for the types that have bounds. */
function literalOf(type: string, value: unknown): string | undefined {
  if (type.includes("<") || type === "BINARY" || Number.isNaN(value) || Object.is(value, -0)) return undefined;
  const text = `'${String(value).replaceAll("'", "''")}'`;
  if (!type.startsWith("TIMESTAMP")) return `CAST(${text} AS ${type})`;
  return `arrow_cast(${text}, 'Timestamp(Microsecond, ${type === "TIMESTAMP" ? 'Some("UTC")' : "None"})')`;
}

const on = (...keys: string[]) => ({ properties: Object.fromEntries(keys.map((key) => [`delta.${key}`, "true"])) });
const supported = (feature: string) => ({ properties: { [`delta.feature.${feature}`]: "supported" } });

/** The features that delta-rs reads, and whether it also writes to tables that have them. */
const FEATURES: [title: string, writes: boolean, options: CreateOptions][] = [
  ["appendOnly", true, on("appendOnly")],
  ["NOT NULL", true, { schema: "id INT NOT NULL, part INT" }],
  ["CHECK", true, { constraints: { positive: "id > 0" } }],
  ["generated columns", true, { schema: "id INT, part INT GENERATED ALWAYS AS (id % 2)" }],
  ["change feed", true, on("enableChangeDataFeed")],
  ["deletion vectors", true, on("enableDeletionVectors")],
  ["column mapping by name", true, { properties: { "delta.columnMapping.mode": "name" }, partitionBy: ["part"] }],
  ["column mapping by id", true, { properties: { "delta.columnMapping.mode": "id" }, partitionBy: ["part"] }],
  ["V2 checkpoints", true, { properties: { "delta.checkpointPolicy": "v2" } }],
  ["typed statistics in checkpoints", true, { ...on("checkpoint.writeStatsAsStruct"), partitionBy: ["part"] }],
  ["zstd", true, { compression: "zstd" }],
  ["variant", true, supported("variantType")],
  ["domain metadata", false, supported("domainMetadata")],
  ["identity columns", false, supported("identityColumns")],
  ["defaults", false, { schema: "id INT, part INT DEFAULT 0" }],
  ["row tracking", false, on("enableRowTracking")],
  ["clustering", false, { clusterBy: ["id"] }],
  ["in-commit timestamps", false, on("enableInCommitTimestamps")],
  ["partition columns in files", false, { ...supported("materializePartitionColumns"), partitionBy: ["part"] }],
  ["Iceberg compatibility", false, { ...on("enableIcebergCompatV2"), partitionBy: ["part"] }],
];

const rows = (...ids: number[]) => sorted(ids.map((id) => ({ id, part: id % 2 })));

test.each(FEATURES)("a table with %s", async (title, writes, options) => {
  const table = await DeltaTable.create(newPath(), { schema: "id INT, part INT", data: rows(1, 2, 3), ...options });
  const keeps = title === "appendOnly";
  await (keeps ? table.append(rows(4)) : table.overwrite(rows(4), { replaceWhere: "id IN (1, 4)" }));
  const ids = keeps ? [1, 2, 3, 4] : [2, 3, 4];
  for (const path of [pathOf(table), await checkpointOnlyCopy(table)]) {
    expect(await read(path)).toEqual(rows(...ids));
    expect(await read(path, "id = 4 AND part = 0")).toEqual(rows(4));
  }
  if (!writes) return;
  await deltaRs().write(pathOf(table), await table.scan({ where: "id = 4" }).toArrow(), { mode: "append" });
  await table.refresh();
  await table.append(rows(5));
  await expectRows(table, rows(...ids, 4, 5));
  expect(await read(pathOf(table))).toEqual(rows(...ids, 4, 5));
});

test("delta-rs reads the change feed of our overwrites", async () => {
  const table = await DeltaTable.create(newPath(), {
    schema: "id INT, part INT",
    ...on("enableChangeDataFeed"),
    data: rows(1, 2),
  });
  await table.overwrite(rows(3), { replaceWhere: "part = 1" });
  await table.overwrite(rows(4));
  const feed = await deltaRs().changes(pathOf(table), { from: 1 });
  const expected = ["1 delete 1", "1 insert 3", "2 delete 2", "2 delete 3", "2 insert 4"];
  for (const changes of [feed, canonicalRows(await table.changes({ from: 1 }).toArrow())]) {
    expect(changes.map((row) => `${row._commit_version} ${row._change_type} ${row.id}`).sort()).toEqual(expected);
  }
});
