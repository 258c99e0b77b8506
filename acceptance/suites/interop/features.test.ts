import { FEATURES, supportsFeature } from "@delta-kernel/kernel";
import { quoteIdentifier } from "@delta-kernel/kernel/expressions";
import { DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { rowsOf } from "../../support/inspect.js";
import { type CanonicalRow, canonicalRows, sorted, spark, sparkTable } from "../../support/peers/index.js";
import { FEATURE_CASES, type FeatureCase } from "./feature-cases.js";
import { checkpointOnlyCopy, newPath, pathOf, propertiesClause, sparkSelect } from "./tables.js";

test("every feature that we write has a case", () => {
  const writable = Object.entries(FEATURES).filter(([name, { writes }]) => writes && !name.endsWith("-preview"));
  expect(new Set(FEATURE_CASES.flatMap(({ features }) => features))).toEqual(new Set(writable.map(([name]) => name)));
});

describe.each(FEATURE_CASES)("$title", (feature) => {
  const { partitionBy, clusterBy, properties, alteration } = feature;
  const schema = `id INT, name STRING, part INT, ${feature.columns}`;
  const hasVariant = feature.features.includes("variantType");
  const columns = hasVariant ? "id, name, part, to_json(v) AS v" : "*";
  const common = (id: number) => ({ id, name: `row ${id}`, part: id % 2 });
  const input = (...ids: number[]) =>
    ids.map((id) => ({
      ...common(id),
      ...Object.fromEntries(Object.entries(feature.given(id)).map(([name, [value]]) => [name, value])),
    }));
  const expected = (...ids: number[]) => sorted(ids.map((id) => ({ ...common(id), ...feature.expected(id) })));
  const ours = (table: DeltaTable) => (hasVariant ? withVariantsAsJson(table) : rowsOf(table));

  test("Spark reads our table, under a filter and from our checkpoint alone, and then adds a row", async () => {
    const table = await DeltaTable.create(newPath(), {
      schema,
      partitionBy,
      clusterBy,
      properties,
      data: input(1, 2, 3, 4, 5),
    });
    if (alteration) await table.alter(alteration);
    await table.append(input(6));
    const keeps = feature.features.includes("appendOnly");
    if (!keeps) await table.delete({ where: "id = 2" });
    const ids = [1, 2, 3, 4, 5, 6].filter((id) => keeps || id !== 2);
    expect(feature.features.filter((name) => !supportsFeature(table.protocol, name))).toEqual([]);

    const path = pathOf(table);
    const where = `id = 5 AND name = 'row 5' AND part = 1 AND ${feature.fifth}`;
    const direct = await sparkSelect([{ path }, { path, where }], columns);
    const copy = await checkpointOnlyCopy(table);
    const fromCheckpoint = await sparkSelect([{ path: copy }, { path: copy, where }], columns);
    expect([direct, fromCheckpoint]).toEqual(Array(2).fill([expected(...ids), expected(5)]));

    // Spark takes identity marks, row ids and commit times from our checkpoint, so it writes to the copy.
    await spark().run(insertInto(copy, feature, 7));
    const continued = await DeltaTable.open(copy);
    expect(await ours(continued)).toEqual(expected(...ids, 7));
    expect(new Set(continued.protocol.writerFeatures)).toEqual(new Set(table.protocol.writerFeatures));
    if (feature.features.includes("rowTracking")) await expectSameRowIds(continued, 6);
  });

  test("we append to Spark's table", async () => {
    const path = newPath();
    const names = (list: readonly string[]) => `(${list.map(quoteIdentifier).join(", ")})`;
    const layout = partitionBy
      ? `PARTITIONED BY ${names(partitionBy)}`
      : clusterBy
        ? `CLUSTER BY ${names(clusterBy)}`
        : "";
    await spark().run([
      `CREATE TABLE ${sparkTable(path)} (${schema}) USING delta ${layout} ${propertiesClause(properties)}`,
      insertInto(path, feature, 1),
      ...(alteration ? [`ALTER TABLE ${sparkTable(path)} ${alteration}`] : []),
    ]);
    const table = await DeltaTable.write(path, input(2, 3));
    expect(await ours(table)).toEqual(expected(1, 2, 3));
    expect(await sparkSelect([{ path }], columns)).toEqual([expected(1, 2, 3)]);
    if (feature.features.includes("rowTracking")) await expectSameRowIds(table, 3);
  });
});

function insertInto(path: string, feature: FeatureCase, id: number): string {
  const given = Object.entries(feature.given(id));
  const names = ["id", "name", "part", ...given.map(([name]) => quoteIdentifier(name))];
  const values = [id, `'row ${id}'`, id % 2, ...given.map(([, [, sql]]) => sql)];
  return `INSERT INTO ${sparkTable(path)} (${names.join(", ")}) VALUES (${values.join(", ")})`;
}

async function withVariantsAsJson(table: DeltaTable): Promise<CanonicalRow[]> {
  const rows = await table.scan().toArray();
  return sorted(rows.map((row) => ({ ...row, v: JSON.stringify(row.v) }) as CanonicalRow));
}

async function expectSameRowIds(table: DeltaTable, count: number): Promise<void> {
  const scan = table.scan({
    columns: ["id"],
    metadataColumns: { rowId: "row_id", rowCommitVersion: "row_commit_version" },
  });
  const rows = sorted(canonicalRows(await scan.toArrow()));
  expect(new Set(rows.map((row) => row.row_id)).size).toBe(count);
  expect(await sparkSelect([{ path: pathOf(table) }], "id, _metadata.row_id, _metadata.row_commit_version")).toEqual([
    rows,
  ]);
}
