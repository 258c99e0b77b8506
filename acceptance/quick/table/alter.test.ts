import { parseColumns, printColumns } from "@delta-kernel/kernel/expressions";
import { clusteringColumns, Transaction } from "@delta-kernel/kernel/transaction";
import { type Alteration, DeltaTable, sql } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { freshTable } from "../../support/backend.js";
import { committed, expectRefusal, expectRows, liveFiles, newTable } from "../../support/inspect.js";
import { canonicalRows } from "../../support/peers/canonical.js";

const MAPPED = { "delta.columnMapping.mode": "name" };
const expectColumns = (table: DeltaTable, columns: string) =>
  expect(printColumns(table.schema)).toBe(printColumns(parseColumns(columns)));

describe("columns", () => {
  test("are added, moved and commented at any depth", async () => {
    const table = await newTable("a INT, s STRUCT<x: VARCHAR(2)>, l ARRAY<STRUCT<e: INT>>", {
      data: [{ a: 1, s: { x: "x" }, l: [{ e: 2 }] }],
    });
    await table.alter("ADD COLUMNS (z STRING COMMENT 'last' FIRST, s.w CHAR(1) FIRST, l.element.f INT, b INT AFTER A)");
    expect((await table.history())[0].commitInfo.operation).toBe("ADD COLUMNS");
    await table.alter([
      "ALTER COLUMN z AFTER l, a COMMENT 'first'",
      "CHANGE COLUMN b b INT COMMENT 'b' FIRST",
      "alter s.x first;",
    ]);
    expectColumns(
      table,
      "b INT COMMENT 'b', a INT COMMENT 'first', s STRUCT<x: VARCHAR(2), w: CHAR(1)>, l ARRAY<STRUCT<e: INT, f: INT>>, z STRING COMMENT 'last'",
    );
    await expectRows(table, [{ b: null, a: 1, s: { x: "x", w: null }, l: [{ e: 2, f: null }], z: null }]);
  });

  test("keep their rows when mapping is turned on and they are renamed, even to each other's names", async () => {
    const table = await newTable("a INT, b INT, p INT, s STRUCT<x: VARCHAR(1)>", {
      partitionBy: ["p"],
      data: [{ a: 1, b: 2, p: 3, s: { x: "x" } }],
    });
    await expectRefusal(table, () => table.alter("RENAME COLUMN a TO c"), {
      message: expect.stringContaining("delta.columnMapping.mode"),
    });
    await table.alter("SET TBLPROPERTIES ('delta.columnMapping.mode' = 'name')");
    expect(table.schema.fields.map(({ metadata }) => metadata["delta.columnMapping.physicalName"])).toEqual([
      "a",
      "b",
      "p",
      "s",
    ]);
    await table.alter([
      "RENAME COLUMN a TO c",
      "RENAME COLUMN b TO a",
      "RENAME COLUMN p TO `p q`",
      "RENAME COLUMN s.x TO y",
    ]);
    await table.append([{ c: 2, a: 1 }]);
    await expectRows(table, [{ c: 1, a: 2, "p q": 3, s: { y: "x" } }], "a = 2");
    await expectRefusal(table, () => table.append([{ s: { y: "xx" } }]), { code: "STRING_TOO_LONG" });
  });

  test("that are dropped and added again start empty, under a new id", async () => {
    const table = await newTable("a INT, b INT", { properties: MAPPED, data: [{ a: 1, b: 2 }] });
    await table.alter([
      "DROP COLUMNS IF EXISTS (b, missing)",
      "ADD COLUMN b INT",
      "ADD CONSTRAINT empty CHECK (b IS NULL)",
    ]);
    expect(table.schema.fields[1].metadata["delta.columnMapping.id"]).toBe(3);
    await expectRows(table, [{ a: 1, b: null }]);
  });

  test("are widened, in collections too", async () => {
    const properties = { "delta.enableTypeWidening": "true" };
    const data = [{ i: 1, m: new Map([[1, "1.5"]]), v: "ab" }];
    const table = await newTable("i INT, m MAP<TINYINT, DECIMAL(2,1)>, v VARCHAR(2)", { properties, data });
    await table.alter("ALTER COLUMN i TYPE DOUBLE, m.key TYPE INT, m.value TYPE DECIMAL(4,2), v TYPE VARCHAR(3)");
    await table.append([{ i: 0.5, v: "abc" }]);
    await expectRows(table, [
      { i: 1, m: [[1, "1.50"]], v: "ab" },
      { i: 0.5, m: null, v: "abc" },
    ]);
    expect(table.schema.fields[1].metadata["delta.typeChanges"]).toMatchObject([
      { fieldPath: "key" },
      { fieldPath: "value" },
    ]);
    await table.alter("ALTER COLUMN v TYPE STRING");
    expect(table.schema.fields[2].metadata).toEqual({});
  });

  test("become NOT NULL only if no row has a null", async () => {
    const table = await newTable("a INT, b INT", { data: [{ a: 1 }] });
    await expectRefusal(table, () => table.alter("ALTER COLUMN b SET NOT NULL"), { code: "NOT_NULL_VIOLATED" });
    await table.alter("ALTER COLUMN a SET NOT NULL");
    await expectRefusal(table, () => table.append([{ b: 1 }]), { code: "NOT_NULL_VIOLATED" });
    await table.alter("ALTER COLUMN a DROP NOT NULL");
    await table.append([{ b: 1 }]);
  });

  test("get and lose defaults, which apply to new rows only", async () => {
    const table = await newTable("a INT, s STRING", { data: [{ a: 1 }] });
    await table.alter({ kind: "setDefault", column: "s", value: sql`${"it's"}` });
    await table.append([{ a: 2 }]);
    await table.alter("ALTER COLUMN s DROP DEFAULT");
    await table.append([{ a: 3 }]);
    await expectRows(table, [
      { a: 1, s: null },
      { a: 2, s: "it's" },
      { a: 3, s: null },
    ]);
  });

  test("SYNC IDENTITY moves past values that were given", async () => {
    const table = await newTable("id BIGINT GENERATED BY DEFAULT AS IDENTITY (START WITH 0 INCREMENT BY 10), v INT", {
      data: [{ id: 25, v: 1 }],
    });
    await table.alter("ALTER COLUMN id SYNC IDENTITY");
    await table.append([{ v: 2 }]);
    await expectRows(table, [
      { id: 25, v: 1 },
      { id: 40, v: 2 },
    ]);
  });
});

test("refusals change nothing", async () => {
  const schema =
    "a INT, g INT GENERATED ALWAYS AS (a + 1), c INT, p INT, s STRUCT<x: INT>, l ARRAY<INT>, v VARCHAR(5), n BIGINT, _change_type STRING";
  const properties = { ...MAPPED, "delta.enableTypeWidening": "true" };
  const table = await newTable(schema, { partitionBy: ["p"], properties, constraints: { rule: "c > 0 AND s.x > 0" } });
  const refusals: Record<string, (string | Alteration | string[])[]> = {
    COLUMN_IN_USE: [
      "DROP COLUMN a",
      "DROP COLUMN c",
      "DROP COLUMN s",
      "RENAME COLUMN A TO z",
      "RENAME COLUMN s.x TO z",
      "ALTER COLUMN c TYPE BIGINT",
      "ALTER COLUMN g TYPE BIGINT",
    ],
    COLUMN_NOT_FOUND: [
      "DROP COLUMN z",
      "ALTER COLUMN a AFTER z",
      "ADD COLUMN z.y INT",
      "ADD CONSTRAINT z CHECK (z > 0)",
      ["ADD COLUMN y INT", "DROP COLUMN z"],
    ],
    INVALID_ALTERATION: [
      "ADD COLUMN A INT",
      "ADD COLUMN z INT NOT NULL",
      "ADD COLUMN z INT DEFAULT 1",
      "ADD COLUMN z INT GENERATED ALWAYS AS (a)",
      "ADD COLUMN l.z INT",
      "RENAME COLUMN n TO V",
      "DROP COLUMN s.x",
      "DROP COLUMN l.element",
      "ALTER COLUMN l TYPE ARRAY<BIGINT>",
      "ALTER COLUMN v TYPE VARCHAR(4)",
      "ALTER COLUMN g SET DEFAULT 1",
      "ALTER COLUMN a SYNC IDENTITY",
      "SET TBLPROPERTIES ('delta.constraints.z' = 'a > 0')",
      "DROP FEATURE typeWidening",
    ],
    INVALID_SCHEMA_CHANGE: ["ALTER COLUMN n TYPE INT", "ALTER COLUMN n TYPE STRING"],
    INVALID_SCHEMA: ["SET TBLPROPERTIES (delta.enableChangeDataFeed = true)"],
    INVALID_LAYOUT: ["DROP COLUMN p", "CLUSTER BY (a)"],
    INVALID_PROPERTY: [
      "SET TBLPROPERTIES (delta.appendOnly = 'maybe')",
      "SET TBLPROPERTIES (delta.apendOnly = true)",
      "UNSET TBLPROPERTIES (delta.columnMapping.mode)",
    ],
    CONSTRAINT_EXISTS: ["ADD CONSTRAINT RULE CHECK (a > 0)"],
    CONSTRAINT_NOT_FOUND: ["DROP CONSTRAINT rules"],
    SYNTAX_ERROR: ["", "ADD z INT", "ALTER COLUMN a", "DROP COLUMN n v", "ALTER TABLE t DROP COLUMN n"],
    INVALID_ARGUMENT: [{ kind: "dropColum" } as never, { kind: "renameColumn", column: "n" } as never],
  };
  for (const [code, changes] of Object.entries(refusals)) {
    for (const change of changes)
      await expect(table.alter(change), JSON.stringify(change)).rejects.toMatchObject({ code });
  }
  expect(await table.refresh()).toBe(0);
});

describe("constraints", () => {
  test("are checked against the live rows, and then enforced until dropped", async () => {
    const properties = { "delta.enableDeletionVectors": "true" };
    const table = await newTable("q INT", { properties, data: [{ q: 1 }, { q: -7 }] });
    const add = () => table.alter("ADD CONSTRAINT Positive CHECK (q > 0)");
    await expectRefusal(table, add, { code: "CONSTRAINT_VIOLATED", details: { column: "q", value: "-7" } });
    await table.delete({ where: "q < 0" });
    await add();
    expect(table.properties["delta.constraints.positive"]).toBe("q > 0");
    await expectRefusal(table, () => table.append([{ q: 0 }]), { code: "CONSTRAINT_VIOLATED" });
    await table.alter("DROP CONSTRAINT POSITIVE");
    await table.append([{ q: 0 }]);
    expect(await table.alter("DROP CONSTRAINT IF EXISTS positive")).toMatchObject({ committed: false });
  });

  test("see the rows as earlier alterations of the same commit leave them", async () => {
    const properties = { "delta.enableTypeWidening": "true" };
    const table = await newTable("s STRUCT<a: INT, b: INT>", { properties, data: [{ s: { a: 1, b: 2 } }] });
    const changes = [
      "SET TBLPROPERTIES (delta.columnMapping.mode = 'name')",
      "DROP COLUMN s.a",
      "RENAME COLUMN s.b TO a",
      "ALTER COLUMN s.a TYPE BIGINT",
    ];
    await expectRefusal(table, () => table.alter([...changes, "ADD CONSTRAINT c CHECK (s.a = 1)"]), {
      details: { value: "2" },
    });
    expect(await table.alter([...changes, "ADD CONSTRAINT c CHECK (s.a = 2)"])).toMatchObject({ version: 1 });
  });

  test("conflict with rows that arrive meanwhile, whatever the isolation level", async () => {
    const { location, options } = await freshTable();
    const properties = { "delta.isolationLevel": "WriteSerializable" };
    const table = await DeltaTable.write(location, [{ q: 1 }], { ...options, properties });
    await DeltaTable.write(location, [{ q: -1 }], options);
    await expectRefusal(table, () => table.alter("ADD CONSTRAINT c CHECK (q > 0)"), { code: "CONCURRENT_APPEND" });
  });
});

describe("properties and protocol", () => {
  test("properties are set and unset, and a misspelt one is pointed out", async () => {
    const table = await newTable("a INT");
    await table.alter("SET TBLPROPERTIES (owner 'ops', 'delta.checkpointInterval' = 5, comment = 'About')");
    expect(table.snapshot.metadata.description).toBe("About");
    const { notices } = await table.alter("UNSET TBLPROPERTIES ('owner', delta.checkpointIntervall)");
    expect(table.properties).toEqual({ "delta.checkpointInterval": "5" });
    expect(notices).toEqual([expect.stringContaining('Did you mean "delta.checkpointInterval"')]);
  });

  test("a legacy protocol that moves to features lists those it implied, without turning them on", async () => {
    const table = await newTable("a INT", { data: [{ a: 1 }] });
    await table.alter({ kind: "upgradeProtocol", minReaderVersion: 2, minWriterVersion: 5 });
    await table.alter({ kind: "addFeatures", features: ["deletionVectors"] });
    const implied = [
      "appendOnly",
      "invariants",
      "checkConstraints",
      "changeDataFeed",
      "generatedColumns",
      "columnMapping",
    ];
    expect(table.protocol.writerFeatures?.toSorted()).toEqual([...implied, "deletionVectors"].sort());
    expect(table.protocol.readerFeatures?.toSorted()).toEqual(["columnMapping", "deletionVectors"]);
    await table.overwrite([{ a: 2 }]);
    expect(await committed(table, "cdc")).toEqual([]);
  });

  test("clustering changes, and protects its columns", async () => {
    const table = await newTable("a INT, s STRUCT<x: INT, y: INT>", { properties: MAPPED });
    await table.alter("CLUSTER BY (a, s.x)");
    await table.alter("RENAME COLUMN a TO b");
    expect(await clusteringColumns(table.snapshot)).toEqual([["b"], ["s", "x"]]);
    await expectRefusal(table, () => table.alter("DROP COLUMN s.x"), { code: "INVALID_LAYOUT" });
    await table.alter(["CLUSTER BY NONE", "DROP COLUMN s.x"]);
    expect(await clusteringColumns(table.snapshot)).toEqual([]);
  });

  test("row tracking that was suspended can be enabled", async () => {
    const properties = { "delta.feature.rowTracking": "supported", "delta.rowTrackingSuspended": "true" };
    const table = await newTable("a INT", { properties, data: [{ a: 1 }] });
    await table.alter("SET TBLPROPERTIES (delta.rowTrackingSuspended = false, delta.enableRowTracking = true)");
    expect(await liveFiles(table)).toMatchObject([{ baseRowId: 0 }]);
  });

  test("enabling row tracking numbers the existing rows without rewriting them, statistics or not", async () => {
    const properties = { "delta.enableDeletionVectors": "true", "delta.enableChangeDataFeed": "true" };
    const table = await newTable("a INT", { properties, data: [1, 2, 3, 4].map((a) => ({ a })), maxRowsPerFile: 2 });
    await table.delete({ where: "a = 1" });
    const whole = (await liveFiles(table)).filter((file) => !file.deletionVector);
    const other = Transaction.begin(table.snapshot.engine, table.snapshot);
    other.stage(whole.map((file) => ({ ...file, stats: undefined, dataChange: false })));
    await other.commit({ operation: "COMPUTE STATS" });
    await table.refresh();
    const paths = (await liveFiles(table)).map(({ path }) => path).sort();
    const enable = "SET TBLPROPERTIES (delta.enableRowTracking = true)";
    await expectRefusal(table, () => table.alter([enable, "DROP COLUMN z"]), { code: "COLUMN_NOT_FOUND" });
    await table.alter(enable);
    expect((await liveFiles(table)).map(({ path }) => path).sort()).toEqual(paths);
    expect(await table.changes({ from: 3 }).toArray()).toEqual([]);
    await table.append([{ a: 5 }]);
    const rows = canonicalRows(await table.scan({ metadataColumns: { rowId: "id" } }).toArrow());
    expect(rows.map(({ a }) => a).sort()).toEqual([2, 3, 4, 5]);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(4);
    expect(rows.find(({ a }) => a === 5)?.id).toBe(4);
  });
});
