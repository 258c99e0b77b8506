import { allFields, type StructField, types } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import {
  clusteringColumns,
  type MetadataChange,
  type NewTableMetadata,
  tableProperties,
} from "@delta-kernel/kernel/transaction";
import { describe, expect, test } from "vitest";
import { addFile, DAY, failure, LogTable, thrownBy, WRITE } from "./log-table.js";

const on = (...names: string[]) => Object.fromEntries(names.map((name) => [`delta.${name}`, "true"]));
const MAPPED = { "delta.columnMapping.mode": "name" };
const idOf = (field: StructField) => field.metadata["delta.columnMapping.id"];
const physicalNameOf = (field: StructField) => field.metadata["delta.columnMapping.physicalName"];

describe("the protocol", () => {
  test.each<[string, Record<string, string>, number, number, string[]?, string[]?]>([
    ["id INT", {}, 1, 2],
    ["id INT", { "delta.constraints.positive": "id > 0" }, 1, 3],
    ["id INT", on("enableChangeDataFeed"), 1, 4],
    ["id INT, twice INT GENERATED ALWAYS AS (id * 2)", {}, 1, 4],
    ["id INT", MAPPED, 2, 5],
    ["id BIGINT GENERATED ALWAYS AS IDENTITY", {}, 1, 6],
    ["id INT", { "delta.minWriterVersion": "4" }, 1, 4],
    ["id INT NOT NULL DEFAULT 1", {}, 1, 7, ["invariants", "allowColumnDefaults"]],
    ["id INT", on("enableRowTracking"), 1, 7, ["rowTracking", "domainMetadata"]],
    ["id INT", on("enableIcebergCompatV2"), 2, 7, ["columnMapping", "icebergCompatV2"]],
    ["times ARRAY<STRUCT<t: TIMESTAMP_NTZ>>", {}, 3, 7, ["timestampNtz"], ["timestampNtz"]],
    [
      "id INT",
      { ...MAPPED, ...on("enableDeletionVectors", "appendOnly") },
      3,
      7,
      ["appendOnly", "columnMapping", "deletionVectors"],
      ["columnMapping", "deletionVectors"],
    ],
    [
      "id INT",
      { "delta.feature.VACUUMPROTOCOLCHECK": "supported" },
      3,
      7,
      ["vacuumProtocolCheck"],
      ["vacuumProtocolCheck"],
    ],
  ])(
    "of a new table (%s) with %j is the lowest that it needs",
    (columns, properties, minReaderVersion, minWriterVersion, writerFeatures, readerFeatures) => {
      const { protocol, metadata } = new LogTable().define(columns, { properties });
      expect(protocol).toEqual({
        kind: "protocol",
        minReaderVersion,
        minWriterVersion,
        writerFeatures,
        readerFeatures,
      });
      expect(Object.keys(metadata.configuration).join()).not.toMatch(/delta\.(feature|min)/);
    },
  );

  test("lists what its legacy versions implied when it moves to features, which stay off", async () => {
    const table = await LogTable.create("id INT", { properties: MAPPED });
    const { snapshot } = await table.commit((transaction) => transaction.addFeatures(["deletionVectors"]));
    expect((await table.actions(1, "protocol"))[0]).toEqual({
      minReaderVersion: 3,
      minWriterVersion: 7,
      readerFeatures: ["columnMapping", "deletionVectors"],
      writerFeatures: [
        "appendOnly",
        "invariants",
        "checkConstraints",
        "changeDataFeed",
        "generatedColumns",
        "columnMapping",
        "deletionVectors",
      ],
    });
    expect(tableProperties(snapshot.metadata, snapshot.protocol)).toMatchObject({
      appendOnly: false,
      deletionVectors: false,
    });
  });

  test("is never lowered, and takes only features that can be written", async () => {
    const transaction = await (await LogTable.create("id INT", { properties: MAPPED })).begin();
    expect(thrownBy(() => transaction.upgradeProtocol({ minWriterVersion: 2 }))).toMatchObject(
      failure("INVALID_PROTOCOL"),
    );
    expect(thrownBy(() => transaction.addFeatures(["rowTraking"]))).toMatchObject(
      failure("INVALID_PROTOCOL", "rowTracking"),
    );
    expect(thrownBy(() => transaction.addFeatures(["catalogManaged"]))).toMatchObject(
      failure("UNSUPPORTED_WRITER_FEATURE", "catalogManaged"),
    );
  });

  test.each<[object, string]>([
    [{ minWriterVersion: 8 }, "writer version 8"],
    [
      { minWriterVersion: 7, writerFeatures: ["appendOnly", "teleport", "icebergCompatV3"] },
      "teleport, icebergCompatV3",
    ],
  ])("%j is read but not written", async (protocol, words) => {
    const table = await LogTable.create();
    await table.put(table.logFile(1), { protocol: { minReaderVersion: 1, ...protocol } });
    expect(await table.paths()).toEqual([]);
    await expect(table.begin()).rejects.toMatchObject(failure("UNSUPPORTED_WRITER_FEATURE", words));
  });

  test("of a table with Iceberg or Hudi metadata is not written", async () => {
    const table = await LogTable.create();
    const [metaData] = await table.actions(0, "metaData");
    await table.put(table.logFile(1), {
      metaData: { ...metaData, configuration: { "delta.universalFormat.enabledFormats": "hudi" } },
    });
    await expect(table.begin()).rejects.toMatchObject(failure("UNSUPPORTED_WRITER_FEATURE", "hudi"));
  });
});

describe("a new table", () => {
  test.each<[string, Partial<NewTableMetadata>, string, string]>([
    ["`a b` INT", {}, "INVALID_SCHEMA", "column mapping"],
    ["_change_type STRING", { properties: on("enableChangeDataFeed") }, "INVALID_SCHEMA", "change feed"],
    [
      "id INT",
      { schema: types.struct([types.field("id", types.long), types.field("ID", types.long)]) },
      "INVALID_SCHEMA",
      "ID",
    ],
    ["id INT", { schema: types.struct([]) }, "INVALID_SCHEMA", "no columns"],
    ["id INT, day DATE", { partitionColumns: ["dya"] }, "COLUMN_NOT_FOUND", "day"],
    ["id INT", { partitionColumns: ["id"] }, "INVALID_LAYOUT", "Every column"],
    ["id INT, tags ARRAY<INT>", { partitionColumns: ["tags"] }, "INVALID_LAYOUT", "array"],
    ["id INT, day DATE", { partitionColumns: ["day"], clusteringColumns: [["id"]] }, "INVALID_LAYOUT", "both"],
    ["id INT, ok BOOLEAN", { clusteringColumns: [["ok"]] }, "INVALID_LAYOUT", "boolean"],
    [
      "a INT, b INT",
      { clusteringColumns: [["b"]], properties: { "delta.dataSkippingNumIndexedCols": "1" } },
      "INVALID_LAYOUT",
      "no statistics",
    ],
    ["id INT", { properties: { "delta.apendOnly": "true" } }, "INVALID_PROPERTY", "delta.appendOnly"],
    ["id INT", { properties: { "delta.appendOnly": "yes" } }, "INVALID_PROPERTY", "true or false"],
    ["id INT", { properties: { "delta.checkpointInterval": "0" } }, "INVALID_PROPERTY", "from 1"],
    ["id INT", { properties: { "delta.logRetentionDuration": "interval 1 month" } }, "INVALID_PROPERTY", "weeks"],
    ["id INT", { properties: { "delta.dataSkippingStatsColumns": "nope" } }, "COLUMN_NOT_FOUND", "nope"],
    [
      "id INT",
      { properties: { "delta.universalFormat.enabledFormats": "iceberg" } },
      "UNSUPPORTED_WRITER_FEATURE",
      "stale",
    ],
    ["tags ARRAY<INT>", { properties: on("enableIcebergCompatV1") }, "ICEBERG_COMPAT_VIOLATION", "array"],
    [
      "id INT",
      { properties: on("enableIcebergCompatV2", "enableDeletionVectors") },
      "ICEBERG_COMPAT_VIOLATION",
      "deletion vectors",
    ],
    [
      "id INT",
      { properties: on("enableIcebergCompatV2", "enableIcebergCompatV1") },
      "ICEBERG_COMPAT_VIOLATION",
      "V1 must be off",
    ],
  ])("(%s) with %j is refused", (columns, definition, code, words) => {
    expect(thrownBy(() => new LogTable().define(columns, definition))).toMatchObject(failure(code, words));
  });

  test("spells known properties as Spark reads them, and keeps the user's", () => {
    const properties = JSON.parse(
      '{"DELTA.APPENDONLY":"TRUE","delta.logRetentionDuration":"1 week 2 days","delta.targetFileSize":"2mb","__proto__":"x"}',
    );
    const { metadata, protocol } = new LogTable().define("id INT", { properties });
    expect(Object.entries(metadata.configuration).map((entry) => entry.join("="))).toEqual([
      "delta.appendOnly=true",
      "delta.logRetentionDuration=1 week 2 days",
      "delta.targetFileSize=2mb",
      "__proto__=x",
    ]);
    expect(tableProperties(metadata, protocol)).toMatchObject({
      logRetention: 9 * DAY,
      targetFileSize: 2 * 2 ** 20,
      deletedFileRetention: 7 * DAY,
    });
  });

  test("with icebergCompatV2 has an id for every field, element, key and value", () => {
    const { schema, metadata } = new LogTable().define("a ARRAY<ARRAY<INT>>, m MAP<STRING, STRUCT<x: INT>>", {
      properties: on("enableIcebergCompatV2"),
    });
    const [a, m] = schema.fields.map(physicalNameOf);
    expect(schema.fields.map((field) => field.metadata["delta.columnMapping.nested.ids"])).toEqual([
      { [`${a}.element`]: 4, [`${a}.element.element`]: 5 },
      { [`${m}.key`]: 6, [`${m}.value`]: 7 },
    ]);
    expect(metadata.configuration["delta.columnMapping.maxColumnId"]).toBe("7");
  });
});

describe("a change of metadata", () => {
  test.each<[MetadataChange, string, string]>([
    [{ schema: parseColumns("id INT, day DATE") }, "INVALID_SCHEMA_CHANGE", "column mapping"],
    [{ schema: parseColumns("id BIGINT, city STRING, day DATE") }, "INVALID_SCHEMA_CHANGE", "delta.enableTypeWidening"],
    [
      { schema: parseColumns("id STRING, city STRING, day DATE"), setProperties: on("enableTypeWidening") },
      "INVALID_SCHEMA_CHANGE",
      "from int to string",
    ],
    [{ schema: parseColumns("id INT, city STRING, day DATE, n INT NOT NULL") }, "INVALID_SCHEMA_CHANGE", "nullable"],
    [{ partitionColumns: ["city"] }, "INVALID_LAYOUT", "partitioned by [day]"],
    [{ setProperties: { "delta.columnMapping.mode": "id" } }, "INVALID_PROPERTY", "from none to id"],
    [{ setProperties: { "delta.columnMapping.maxColumnId": "9" } }, "INVALID_PROPERTY", "kept by"],
  ])("%j is refused, and leaves the transaction as it was", async (change, code, words) => {
    const transaction = await (
      await LogTable.create("id INT, city STRING, day DATE", { partitionColumns: ["day"] })
    ).begin();
    expect(thrownBy(() => transaction.updateMetadata(change))).toMatchObject(failure(code, words));
    expect(await transaction.commit({ ...WRITE, skipIfEmpty: true })).toMatchObject({ committed: false });
  });

  test("lets be the names that another writer gave without column mapping", async () => {
    const table = await LogTable.create("x INT");
    const [metaData] = await table.actions(0, "metaData");
    await table.put(table.logFile(1), {
      metaData: { ...metaData, schemaString: String(metaData.schemaString).replace('"x"', '"a b"') },
    });
    const transaction = await table.begin();
    transaction.updateMetadata({ schema: parseColumns("`a b` INT, c INT") });
    expect(
      thrownBy(() => transaction.updateMetadata({ schema: parseColumns("`a b` INT, c INT, `d e` INT") })),
    ).toMatchObject(failure("INVALID_SCHEMA", "d e"));
  });

  test("cannot begin icebergCompatV1 over files that lack their partition columns", async () => {
    const table = await LogTable.create("id INT, p INT", { partitionColumns: ["p"] });
    await table.append(addFile("a", { partitionValues: { p: "1" } }));
    const enabling = table.commit((transaction) =>
      transaction.updateMetadata({ setProperties: on("enableIcebergCompatV1") }),
    );
    await expect(enabling).rejects.toMatchObject(failure("ICEBERG_COMPAT_VIOLATION", "partition columns"));
  });

  test("that turns mapping on keeps present names as physical ones, and gives new columns new ones", async () => {
    const transaction = await (await LogTable.create("id INT, s STRUCT<x: INT>")).begin();
    transaction.updateMetadata({ setProperties: MAPPED, schema: parseColumns("id INT, s STRUCT<x: INT>, `a b` INT") });
    const fields = allFields(transaction.schema).map(({ field }) => [idOf(field), physicalNameOf(field)]);
    expect(fields).toEqual([
      [1, "id"],
      [2, "s"],
      [3, "x"],
      [4, expect.stringMatching(/^col-/)],
    ]);
  });

  test("never lets a dropped column's id or physical name return", async () => {
    const transaction = await (await LogTable.create("id INT, city STRING", { properties: MAPPED })).begin();
    const [id, city] = transaction.schema.fields;
    transaction.updateMetadata({ schema: types.struct([id]) });
    transaction.updateMetadata({ schema: types.struct([id, city]) });
    const added = transaction.schema.fields[1];
    expect([idOf(added), transaction.metadata.configuration["delta.columnMapping.maxColumnId"]]).toEqual([3, "3"]);
    expect(physicalNameOf(added)).not.toBe(physicalNameOf(city));
  });

  test("that renames columns takes partitioning and statistics columns along", async () => {
    const properties = { ...MAPPED, "delta.dataSkippingStatsColumns": "a,b" };
    const transaction = await (
      await LogTable.create("a INT, b INT, day DATE", { partitionColumns: ["day"], properties })
    ).begin();
    const [a, , day] = transaction.schema.fields;
    transaction.updateMetadata({
      schema: types.struct([
        { ...a, name: "day" },
        { ...day, name: "the day" },
      ]),
    });
    expect(transaction.metadata).toMatchObject({
      partitionColumns: ["the day"],
      configuration: { "delta.dataSkippingStatsColumns": "day" },
    });
  });

  test("records widened types on the nearest field, unless Iceberg cannot follow", async () => {
    const columns = (a: string, value: string) => parseColumns(`a ${a}, m MAP<STRING, ARRAY<${value}>>`);
    const transaction = await (
      await LogTable.create("a SMALLINT, m MAP<STRING, ARRAY<FLOAT>>", {
        properties: on("enableTypeWidening", "enableIcebergCompatV2"),
      })
    ).begin();
    transaction.updateMetadata({ schema: columns("INT", "DOUBLE") });
    transaction.updateMetadata({ schema: columns("BIGINT", "DOUBLE") });
    expect(transaction.schema.fields.map((field) => field.metadata["delta.typeChanges"])).toEqual([
      [
        { fromType: "short", toType: "integer" },
        { fromType: "integer", toType: "long" },
      ],
      [{ fromType: "float", toType: "double", fieldPath: "value.element" }],
    ]);
    expect(thrownBy(() => transaction.updateMetadata({ schema: columns("DECIMAL(20, 0)", "DOUBLE") }))).toMatchObject(
      failure("ICEBERG_COMPAT_VIOLATION"),
    );
  });

  test("that replaces the schema must remove every file, and drops the user's domains", async () => {
    const table = await LogTable.create();
    await table.append("a");
    const { snapshot: before } = await table.commit((transaction) => transaction.setDomain("mine", "1"));
    const definition = { schema: parseColumns("other DATE") };
    await expect(table.commit((transaction) => transaction.replaceTable(definition))).rejects.toMatchObject(
      failure("INVALID_COMMIT", "0 of its 1"),
    );
    const { snapshot } = await table.commit((transaction) => {
      transaction.replaceTable(definition);
      transaction.stage([transaction.removalOf(addFile("a"))]);
    });
    expect([snapshot.metadata.id, snapshot.protocol, await snapshot.domains()]).toEqual([
      before.metadata.id,
      before.protocol,
      [],
    ]);
    expect(await table.actions(3, "domainMetadata")).toEqual([{ domain: "mine", configuration: "1", removed: true }]);
  });

  test("keeps clustering columns by physical name, so they can be renamed but not dropped", async () => {
    const table = await LogTable.create("id INT, s STRUCT<x: INT>", {
      properties: MAPPED,
      clusteringColumns: [["S", "x"]],
    });
    const [id, s] = (await table.load()).schema.fields;
    const { snapshot } = await table.commit((transaction) =>
      transaction.updateMetadata({ schema: types.struct([id, { ...s, name: "t" }]) }),
    );
    expect(await clusteringColumns(snapshot)).toEqual([["t", "x"]]);
    const dropping = table.commit((transaction) => transaction.updateMetadata({ schema: types.struct([id]) }));
    await expect(dropping).rejects.toMatchObject(failure("INVALID_LAYOUT", "t.x"));
    expect(thrownBy(() => new LogTable().define("id INT").setDomain("delta.clustering", "{}"))).toMatchObject(
      failure("INVALID_ARGUMENT"),
    );
  });
});
