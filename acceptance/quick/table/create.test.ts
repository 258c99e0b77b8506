import { types } from "@delta-kernel/kernel";
import { parseColumns, printColumns } from "@delta-kernel/kernel/expressions";
import { clusteringColumns } from "@delta-kernel/kernel/transaction";
import { batchOf } from "@delta-kernel/kernel/vectors";
import { type CreateOptions, DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { freshTable } from "../../support/backend.js";
import { committed, expectRefusal, expectRows, newTable } from "../../support/inspect.js";

const columnsOf = (table: DeltaTable) => printColumns(table.schema);
const same = (columns: string) => printColumns(parseColumns(columns));

describe("creating", () => {
  test("records the definition, on the lowest protocol", async () => {
    const table = await newTable("id BIGINT NOT NULL, day DATE", {
      partitionBy: ["DAY"],
      name: "events",
      description: "All",
      properties: { owner: "ops" },
    });
    expect(table.snapshot.metadata).toMatchObject({ name: "events", description: "All", partitionColumns: ["day"] });
    expect(table.protocol).toMatchObject({ minReaderVersion: 1, minWriterVersion: 2 });
    const operationParameters = {
      partitionBy: '["day"]',
      clusterBy: "[]",
      isManaged: "false",
      properties: '{"owner":"ops"}',
    };
    expect(await committed(table, "commitInfo")).toMatchObject([
      { fields: { operation: "CREATE TABLE", operationParameters } },
    ]);
  });

  test("turns column mapping on for names that need it, and says so", async () => {
    const { location, options } = await freshTable();
    const data = [{ s: { "unit price": 1 } }];
    const refused = DeltaTable.write(location, data, {
      ...options,
      properties: { "delta.columnMapping.mode": "none" },
    });
    await expect(refused).rejects.toMatchObject({ code: "INVALID_SCHEMA" });
    const table = await DeltaTable.write(location, data, options);
    expect(table.snapshot.columnMapping).toBe("name");
    expect(table.result.notices).toEqual([expect.stringContaining("unit price")]);
    await expectRows(table, data);
  });

  test("in a folder with other files warns that a vacuum will delete them", async () => {
    const { location, options, url, fileSystem } = await freshTable();
    await fileSystem.write(`${url}photos/my%20cat.jpg`, Uint8Array.of(1));
    const { result } = await DeltaTable.write(location, [{ id: 1 }], options);
    expect(result.notices).toEqual([expect.stringMatching(/photos\/my cat.jpg.*vacuum/)]);
  });

  test("of several who create a table if there is none, all succeed and one commits", async () => {
    const { location, options } = await freshTable();
    const create = () => DeltaTable.create(location, { ...options, schema: "id INT", mode: "ignore" });
    const tables = await Promise.all([create(), create(), create()]);
    expect(tables.filter(({ result }) => result.committed)).toHaveLength(1);
    await expect(DeltaTable.create(location, { ...options, schema: "id INT" })).rejects.toMatchObject({
      code: "TABLE_EXISTS",
    });
  });

  test.each<[string, CreateOptions, string]>([
    ["a INT, A INT", {}, "INVALID_SCHEMA"],
    ["a INT, g STRING GENERATED ALWAYS AS (a + 1)", {}, "INVALID_TABLE_RULE"],
    ["a INT, g INT GENERATED ALWAYS AS (g + 1)", {}, "INVALID_TABLE_RULE"],
    ["a INT, g TIMESTAMP GENERATED ALWAYS AS (current_timestamp())", {}, "INVALID_TABLE_RULE"],
    ["a INT, g INT GENERATED ALWAYS AS (b)", {}, "COLUMN_NOT_FOUND"],
    ["a INT GENERATED ALWAYS AS IDENTITY", {}, "INVALID_TABLE_RULE"],
    ["a INT, b INT DEFAULT a", {}, "INVALID_TABLE_RULE"],
    ["a TINYINT DEFAULT 300", {}, "INVALID_VALUE"],
    ["a VARCHAR(1) DEFAULT 'ab'", {}, "STRING_TOO_LONG"],
    ["a INT", { constraints: { c: "a + 1" } }, "TYPE_MISMATCH"],
    ["a INT, b INT", { partitionBy: ["a"], clusterBy: ["b"] }, "INVALID_LAYOUT"],
  ])("refuses %s %j", async (schema, more, code) => {
    const { location, options } = await freshTable();
    await expect(DeltaTable.create(location, { ...options, schema, ...more })).rejects.toMatchObject({ code });
    expect(await DeltaTable.exists(location, options)).toBe(false);
  });

  test("like another table copies its definition, but no rows, identity values or id", async () => {
    const schema = "id BIGINT GENERATED ALWAYS AS IDENTITY, `a b` INT COMMENT 'why'";
    const model = await newTable(schema, { clusterBy: ["a b"], constraints: { c: "`a b` > 0" }, data: [{ "a b": 1 }] });
    const table = await newTable(undefined, { like: model, data: [{ "a b": 2 }] });
    expect(columnsOf(table)).toBe(same(schema));
    expect(await clusteringColumns(table.snapshot)).toEqual([["a b"]]);
    expect(table.snapshot.metadata.id).not.toBe(model.snapshot.metadata.id);
    await expectRows(table, [{ id: 1, "a b": 2 }]);
    await expectRefusal(table, () => table.append([{ "a b": 0 }]), { code: "CONSTRAINT_VIOLATED" });
  });

  test("or replacing swaps definition and rows in one commit, and keeps the history", async () => {
    const { location, options } = await freshTable();
    const replace = (more: Parameters<typeof DeltaTable.create>[1]) =>
      DeltaTable.create(location, { ...options, mode: "replace", ...more });
    const old = await replace({
      schema: "a INT, p INT",
      partitionBy: ["p"],
      constraints: { c: "a > 0" },
      data: [{ a: 1, p: 1 }],
    });
    await expectRefusal(old, () => replace({ schema: "b STRING NOT NULL", data: [{ b: "x" }, {}] }), {
      code: "NOT_NULL_VIOLATED",
    });
    const table = await replace({ data: [{ b: "x" }] });
    expect(table).toMatchObject({ version: 1, partitionColumns: [] });
    expect(table.properties).toEqual({});
    expect((await table.history())[0].commitInfo.operation).toBe("CREATE OR REPLACE TABLE AS SELECT");
    await expectRows(table, [{ b: "x" }]);
    await expectRows(await DeltaTable.open(location, { ...options, version: 0 }), [{ a: 1, p: 1 }]);
  });
});

describe("merging a schema", () => {
  const typed = (columns: string, ...rows: Parameters<typeof batchOf>[1]) => [batchOf(parseColumns(columns), rows)];

  test.each(["none", "name"])("adds nullable fields at any depth and keeps all else (mapping: %s)", async (mode) => {
    const kept = "id INT NOT NULL COMMENT 'key', twice INT GENERATED ALWAYS AS (id * 2), p INT";
    const properties = { "delta.columnMapping.mode": mode, owner: "ops" };
    const data = [{ id: 1, s: { a: "x" }, m: new Map([["k", [{ x: 1 }]]]) }];
    const table = await newTable(`${kept}, s STRUCT<a: VARCHAR(1)>, m MAP<STRING, ARRAY<STRUCT<x: INT>>>`, {
      partitionBy: ["p"],
      properties,
      data,
    });
    const { id } = table.snapshot.metadata;
    const wider = "n INT NOT NULL, ID BIGINT, s STRUCT<b: INT NOT NULL>, m MAP<STRING, ARRAY<STRUCT<y: INT>>>";
    await table.append(typed(wider, [5, 2n, [6], [["k", [[7]]]]]), { schemaMode: "merge" });
    expect(columnsOf(table)).toBe(
      same(`${kept}, s STRUCT<a: VARCHAR(1), b: INT>, m MAP<STRING, ARRAY<STRUCT<x: INT, y: INT>>>, n INT`),
    );
    expect(table.snapshot.metadata).toMatchObject({ id, partitionColumns: ["p"], configuration: properties });
    await expectRows(table, [
      { id: 1, twice: 2, p: null, s: { a: "x", b: null }, m: [["k", [{ x: 1, y: null }]]], n: null },
      { id: 2, twice: 4, p: null, s: { a: null, b: 6 }, m: [["k", [{ x: null, y: 7 }]]], n: 5 },
    ]);
  });

  test("widens types only where the table allows it and no rule depends on them", async () => {
    const big = typed("a BIGINT", [2n ** 40n]);
    const table = await newTable("a INT, b INT", { constraints: { c: "b IS NULL" }, data: [{ a: 1 }] });
    await expectRefusal(table, () => table.append(big, { schemaMode: "merge" }), { code: "INVALID_VALUE" });
    await table.alter("SET TBLPROPERTIES (delta.enableTypeWidening = true)");
    await table.append(big, { schemaMode: "merge" });
    expect(table.schema.fields[0].metadata["delta.typeChanges"]).toEqual([{ fromType: "integer", toType: "long" }]);
    await expectRows(table, [
      { a: 1, b: null },
      { a: 2 ** 40, b: null },
    ]);
    await expectRefusal(table, () => table.append(typed("b BIGINT", [null]), { schemaMode: "merge" }), {
      code: "COLUMN_IN_USE",
    });
  });

  test("takes in columns that a stream shows late, or at first only as nulls", async () => {
    const { location, options } = await freshTable();
    const early = batchOf(types.struct([types.field("id", types.integer), types.field("note", types.void)]), [
      [1, null],
    ]);
    const table = await DeltaTable.write(
      location,
      [early, ...typed("id INT, note STRING, late INT", [2, "n", 3])],
      options,
    );
    expect(table.version).toBe(0);
    await expectRows(table, [
      { id: 1, note: null, late: null },
      { id: 2, note: "n", late: 3 },
    ]);
  });
});

describe("overwriting a schema", () => {
  test("replaces columns and partitioning in one commit, and keeps the properties", async () => {
    const properties = { "delta.columnMapping.mode": "name" };
    const table = await newTable("a INT, p INT", { partitionBy: ["p"], properties, data: [{ a: 1, p: 1 }] });
    await table.overwrite([{ a: "text", q: true }], { schemaMode: "overwrite", partitionBy: ["q"] });
    expect(table).toMatchObject({ partitionColumns: ["q"], properties });
    expect(await committed(table, "metaData")).toHaveLength(1);
    await expectRows(table, [{ a: "text", q: true }]);
  });

  test("is refused if a constraint would no longer apply", async () => {
    const table = await newTable("a INT", { constraints: { positive: "a > 0" } });
    const message = expect.stringContaining("positive");
    await expectRefusal(table, () => table.overwrite([{ b: 1 }], { schemaMode: "overwrite" }), {
      code: "COLUMN_NOT_FOUND",
      message,
    });
  });
});
