import {
  printSchemaString,
  RowSet,
  runScanTask,
  Snapshot,
  types,
  typeToJson,
  writeDeletionVectors,
} from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { describe, expect, test } from "vitest";
import { amended, failure, HandMadeTable, mapped, metaData, protocol, rowsOf } from "./hand-made-table.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);
const dataReads = (table: HandMadeTable) =>
  new Set(table.requests.requests.map(({ url }) => url).filter((url) => !url.includes("_delta_log")));

async function vectorOf(table: HandMadeTable, positions: number[]) {
  return { ...(await writeDeletionVectors(table.engine, table.url, [RowSet.of(positions)])).descriptors[0] };
}

describe("paths", () => {
  test.each([
    ["a%20b+c", "memory://bucket/my%20table/a%20b+c"],
    ["p=a%253Ab/f", "memory://bucket/my%20table/p=a%253Ab/f"],
    ["é #?", "memory://bucket/my%20table/%C3%A9%20%23%3F"],
    ["100%", "memory://bucket/my%20table/100%25"],
    ["a:b", "memory://bucket/my%20table/a:b"],
    ["/other/f", "memory://bucket/other/f"],
    ["memory://elsewhere/f%20g", "memory://elsewhere/f%20g"],
  ])("%s is decoded once and resolved inside a root without a final slash", async (path, url) => {
    const table = new HandMadeTable("memory://bucket/my%20table/");
    await table.commit(protocol(), metaData("id INT"), await table.ids(path, [1]));
    expect(await table.store.stat(url)).toBeDefined();
    const snapshot = await Snapshot.load(table.engine, "memory://bucket/my%20table");
    expect(await rowsOf(snapshot.scan({ metadataColumns: { filePath: "path" } }))).toEqual([{ id: 1, path }]);
  });
});

describe("columns", () => {
  test("are matched by name at every depth; missing and void ones are null, and extra ones are hidden", async () => {
    const table = await HandMadeTable.of("a INT, s ARRAY<STRUCT<x: INT, y: INT, z: INT>>, added STRING, nothing VOID");
    const stored = "_change_type STRING, s ARRAY<STRUCT<y: INT, extra: INT, x: INT>>, a INT";
    await table.commit(
      await table.data("f", stored, [{ _change_type: "insert", s: [{ y: 2, extra: 9, x: 1 }], a: 5 }]),
    );
    expect(await table.rows()).toEqual([{ a: 5, s: [{ x: 1, y: 2, z: null }], added: null, nothing: null }]);
  });

  test("a projection keeps its order and its nested fields, whatever the filter reads", async () => {
    const columns = "id INT, s STRUCT<x: INT, y: INT>, `s.x` STRING";
    const table = await HandMadeTable.of(columns);
    await table.commit(
      await table.data("f", columns, [
        { id: 1, s: { x: 1, y: 2 }, "s.x": "dot" },
        { id: 2, s: { x: 3, y: 4 } },
        { id: 3 },
      ]),
    );
    const [row, ...others] = await table.rows({ columns: ["S.Y", "id"], where: "s IS NOT NULL AND s.x = 3" });
    expect([Object.entries(row), others]).toEqual([
      [
        ["s", { y: 4 }],
        ["id", 2],
      ],
      [],
    ]);
    expect(await table.rows({ columns: ["s.x", ["s", "x"]], limit: 1 })).toEqual([{ "s.x": "dot", s: { x: 1 } }]);
    expect(await table.rows({ columns: [] })).toEqual([{}, {}, {}]);
  });

  test("a misspelt column or a filter that is no condition is refused before anything is read", async () => {
    const snapshot = await (await HandMadeTable.of("quantity INT")).load();
    expect(() => snapshot.scan({ columns: ["quantty"] })).toThrow('Did you mean "quantity"?');
    expect(() => snapshot.scan({ columns: ["price"] })).toThrow("Choose from: quantity.");
    expect(() => snapshot.scan({ where: "quantity + 1" })).toThrow(expect.objectContaining({ code: "TYPE_MISMATCH" }));
    expect(() => snapshot.scan({ limit: -1 })).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
    expect(() => snapshot.scan({ where: `${"(".repeat(50_000)}true` })).toThrow(
      expect.objectContaining({ code: "LIMIT_EXCEEDED" }),
    );
  });

  test("older files are widened on reading, and a change that the protocol does not list is refused", async () => {
    const table = await HandMadeTable.of("i BIGINT, f DOUBLE, d DECIMAL(12,4), t TIMESTAMP_NTZ");
    await table.commit(
      await table.data("f", "i INT, f FLOAT, d DECIMAL(5,2), t DATE", [{ i: 1, f: 0.1, d: "1.25", t: "2024-01-02" }]),
    );
    expect(await table.rows({ where: "f > 0.1D AND d = 1.25" })).toEqual([
      { i: 1n, f: Math.fround(0.1), d: "1.2500", t: "2024-01-02T00:00:00" },
    ]);
    const metadata = { "delta.typeChanges": [{ fromType: "long", toType: "double" }] };
    await table.commit(metaData(types.struct([types.field("i", types.double, { metadata })])));
    await expect(table.load()).rejects.toMatchObject(failure("UNSUPPORTED_TYPE_CHANGE", "long to double"));
  });

  test("CHAR values are padded as in Spark, and VARCHAR values are not", async () => {
    const table = await HandMadeTable.of("c CHAR(3), v VARCHAR(3), m MAP<STRING, ARRAY<CHAR(2)>>");
    await table.commit(
      await table.data("f", "c STRING, v STRING, m MAP<STRING, ARRAY<STRING>>", [
        { c: "😀", v: "a", m: new Map([["k", ["x", null]]]) },
      ]),
    );
    expect(await table.rows({ where: "c = '😀'" })).toEqual([{ c: "😀  ", v: "a", m: new Map([["k", ["x ", null]]]) }]);
  });

  test("a user-defined type reads as what it stores, under column mapping too, and keeps its declaration", async () => {
    const sqlType = typeToJson(types.struct([types.field("size", types.integer)]));
    const type = { type: "udt", class: "org.apache.spark.ml.linalg.VectorUDT", sqlType };
    const { metadata } = mapped("v", types.void, "physical", 1);
    const schemaString = JSON.stringify({ type: "struct", fields: [{ name: "v", type, nullable: true, metadata }] });
    const table = new HandMadeTable();
    const file = await table.data("f", "physical STRUCT<size: INT>", [{ physical: { size: 3 } }]);
    const configuration = { "delta.columnMapping.mode": "name" };
    await table.commit(protocol(["columnMapping"]), { metaData: { id: "id", schemaString, configuration } }, file);
    for (const columns of [undefined, ["v.size"]])
      expect(await table.rows({ columns, where: "v.size = 3" })).toEqual([{ v: { size: 3 } }]);
    expect(printSchemaString((await table.load()).schema)).toBe(schemaString);
  });

  test("a collated string reads, and a comparison under its collation is refused", async () => {
    const table = await HandMadeTable.of(types.struct([types.field("s", { kind: "string", collation: "icu.de_DE" })]));
    await table.commit(await table.data("f", "s STRING", [{ s: "ä" }]));
    expect(await table.rows({ where: "s IS NOT NULL" })).toEqual([{ s: "ä" }]);
    await expect(table.rows({ where: "s < 'b'" })).rejects.toMatchObject(failure("UNSUPPORTED_COLLATION", "de_DE"));
  });
});

describe("column mapping", () => {
  const LEGACY = { protocol: { minReaderVersion: 2, minWriterVersion: 5 } };
  const int = types.integer;
  const withId = (name: string, id: number) => types.field(name, int, { metadata: { "parquet.field.id": id } });

  test("a filter is translated once when one column's name is another's physical name", async () => {
    const table = new HandMadeTable();
    const schema = types.struct([
      mapped("c", int, "a", 1),
      mapped("a", int, "b", 2),
      mapped("b", int, "c", 3),
      mapped("again", int, "new", 5),
    ]);
    const stats = { minValues: { a: 1, b: 2 }, maxValues: { a: 1, b: 2 } };
    const file = await table.data("f", "a INT, b INT, again INT", [{ a: 1, b: 2, again: 4 }], {
      stats,
      partitionValues: { c: "3" },
    });
    await table.commit(LEGACY, metaData(schema, ["b"], { "delta.columnMapping.mode": "name" }), file);
    expect(await table.rows({ where: "c = 1 AND a = 2 AND b = 3" })).toEqual([{ c: 1, a: 2, b: 3, again: null }]);
    for (const where of ["a = 1", "c = 2", "b = 2"]) expect(await table.paths(where)).toEqual([]);
  });

  test.each([
    ["id", 2],
    ["name", 1],
  ])("in the mode %s, a file whose names and ids disagree gives %i", async (mode, x) => {
    const table = new HandMadeTable();
    const file = await table.data("f", types.struct([withId("physical", 8), withId("other", 7)]), [
      { physical: 1, other: 2 },
    ]);
    await table.commit(
      LEGACY,
      metaData(types.struct([mapped("x", int, "physical", 7)]), [], { "delta.columnMapping.mode": mode }),
      file,
    );
    expect(await table.rows({ where: `x = ${x}` })).toEqual([{ x }]);
  });

  test.each([
    [LEGACY, "none"],
    [protocol(), "name"],
    [protocol(["deletionVectors"]), "name"],
  ])("logical names hold under %j with the mode %s", async (line, mode) => {
    const table = new HandMadeTable();
    const schema = types.struct([mapped("id", int, "physical", 1)]);
    await table.commit(line, metaData(schema, [], { "delta.columnMapping.mode": mode }), await table.ids("f", [1]));
    expect(await table.rows()).toEqual([{ id: 1 }]);
  });

  test.each([[[types.field("a", int)]], [[mapped("a", int, "p", 1), mapped("b", int, "p", 2)]]])(
    "a mapping that lacks or repeats a physical name is refused",
    async (fields) => {
      const table = new HandMadeTable();
      await table.commit(LEGACY, metaData(types.struct(fields), [], { "delta.columnMapping.mode": "name" }));
      await expect(table.load()).rejects.toMatchObject(failure("INVALID_SCHEMA"));
    },
  );
});

describe("deletion vectors", () => {
  test("count physical rows across batches and filters, whatever the table's property says", async () => {
    const table = await HandMadeTable.of("id INT");
    await table.commit(
      await table.ids("f", range(140_000), { deletionVector: await vectorOf(table, [0, 65_536, 139_001]) }),
    );
    expect(await table.idsWhere("id < 2 OR id IN (65535, 65536, 65537, 139001, 139999)")).toEqual([
      1, 65_535, 65_537, 139_999,
    ]);
    expect(await table.rows({ where: "id = 139002", metadataColumns: { rowIndex: "at" } })).toEqual([
      { id: 139_002, at: 139_002n },
    ]);
  });

  test("a deleted row never makes the filter fail", async () => {
    const table = await HandMadeTable.of("id INT");
    await table.commit(await table.ids("f", [0, 2], { deletionVector: await vectorOf(table, [0]) }));
    expect(await table.idsWhere("4 / id = 2")).toEqual([2]);
  });

  test("several may share a file under a prefix, and the protocol's inline example reads", async () => {
    const table = await HandMadeTable.of("id INT");
    const { descriptors } = await writeDeletionVectors(table.engine, table.url, [RowSet.of([0]), RowSet.of([1])], {
      prefix: "a b",
    });
    const inline = {
      storageType: "i",
      pathOrInlineDv: "wi5b=000010000siXQKl0rr91000f55c8Xg0@@D72lkbi5=-{L",
      sizeInBytes: 40,
      cardinality: 6,
    };
    await table.commit(
      await table.ids("a", [100, 101], { deletionVector: { ...descriptors[0] } }),
      await table.ids("b", [200, 201], { deletionVector: { ...descriptors[1] } }),
      await table.ids("c", range(30), { deletionVector: inline }),
    );
    expect(await table.idsWhere()).toEqual([
      ...range(30).filter((id) => ![3, 4, 7, 11, 18, 29].includes(id)),
      101,
      200,
    ]);
  });
});

test("a count comes from the log less the deleted rows, and reads only the files without statistics", async () => {
  const table = await HandMadeTable.of("id INT");
  const counted = await table.ids("counted", [1, 2, 3], {
    stats: { numRecords: 3 },
    deletionVector: await vectorOf(table, [1]),
  });
  await table.commit(counted, await table.ids("uncounted", [4, 5]));
  table.requests.reset();
  const snapshot = await table.load();
  expect(await snapshot.scan().count()).toBe(4);
  expect(dataReads(table)).toEqual(new Set([`${table.url}uncounted`]));
  expect([await snapshot.scan({ where: "id > 1" }).count(), await snapshot.scan({ limit: 3 }).count()]).toEqual([3, 3]);
});

test("a limit stops the scan before it reads more files", async () => {
  const table = await HandMadeTable.of("id INT");
  await table.commit(...(await Promise.all(range(10).map((file) => table.ids(`f${file}`, [1, 2, 3])))));
  expect(await table.rows({ limit: 2 })).toHaveLength(2);
  expect(dataReads(table).size).toBe(1);
  expect([await table.rows({ limit: 0 }), (await table.rows({ limit: 7 })).length]).toEqual([[], 7]);
});

test("an aborted scan ends with the signal's reason", async () => {
  const table = await HandMadeTable.of("id INT");
  await table.commit(await table.ids("a", [1]), await table.ids("b", [2]));
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error("enough"));
  await expect(table.rows({ signal: controller.signal, onProgress })).rejects.toThrow("enough");
});

test("row ids and commit versions come from the file's defaults unless a rewrite kept older ones", async () => {
  const table = await HandMadeTable.of("id INT");
  const metadataColumns = { rowId: "rowId", rowCommitVersion: "since" };
  await expect(table.rows({ metadataColumns })).rejects.toMatchObject(failure("ROW_TRACKING_NOT_ENABLED"));
  const properties = {
    "delta.enableRowTracking": "true",
    "delta.rowTracking.materializedRowIdColumnName": "kept_id",
    "delta.rowTracking.materializedRowCommitVersionColumnName": "kept_version",
  };
  const file = await table.data("f", "id INT, kept_id BIGINT, kept_version BIGINT", [
    { id: 0 },
    { id: 1, kept_id: 7, kept_version: 0 },
    { id: 2 },
  ]);
  const tracked = amended(file, {
    baseRowId: 100,
    defaultRowCommitVersion: 1,
    deletionVector: await vectorOf(table, [0]),
  });
  await table.commit(protocol(["deletionVectors"], ["rowTracking"]), metaData("id INT", [], properties), tracked);
  expect(await table.rows({ metadataColumns })).toEqual([
    { id: 1, rowId: 7n, since: 0n },
    { id: 2, rowId: 102n, since: 1n },
  ]);
});

test("tasks survive JSON, and give the scan's rows", async () => {
  const table = new HandMadeTable();
  const file = await table.ids("f", [1, 2, 3, 4], {
    partitionValues: { "p q": "9007199254740993" },
    deletionVector: await vectorOf(table, [1]),
  });
  await table.commit(
    protocol(),
    metaData("id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 9007199254740993), `p q` BIGINT", ["p q"]),
    file,
  );
  const tasks = await collect(
    (await table.load()).scan({ columns: ["id"], where: "id < 4 AND `p q` + id > 9007199254740993" }).tasks(),
  );
  const [task] = JSON.parse(JSON.stringify(tasks));
  expect(task).toEqual(tasks[0]);
  expect(await rowsOf(runScanTask(table.engine, task))).toEqual([{ id: 1n }, { id: 3n }]);
  await expect(rowsOf(runScanTask(table.engine, { ...task, formatVersion: 2 }))).rejects.toMatchObject(
    failure("INVALID_ARGUMENT"),
  );
});
