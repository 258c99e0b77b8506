import { type JsonObject, MAX_SCHEMA_DEPTH, RowSet, writeDeletionVectors } from "@delta-kernel/kernel";
import { describe, expect, test } from "vitest";
import { add, amended, failure, HandMadeTable, metaData, pad, protocol, remove } from "./hand-made-table.js";

const COMMIT = `${pad(1)}.json`;

describe("a damaged commit", () => {
  const lines = (...added: string[]) => [JSON.stringify(add("b")), ...added, JSON.stringify(add("c"))].join("\n");

  test.each([
    ["that is empty", ""],
    ["of white space", " \n"],
    ["of zeros", "\0".repeat(100)],
    ["cut within a line", lines().slice(0, -7)],
    ["garbled within a line", lines('{"add":{"path":"x",,}}')],
    ["with a line that is no object", lines("[1]")],
    ["with an add that has no path", lines('{"add":{"size":1}}')],
    ["with an add that has no size", lines('{"add":{"path":"x"}}')],
    ["with a remove that has no path", lines('{"remove":{"dataChange":true}}')],
    ["with half a deletion vector", lines('{"add":{"path":"x","size":1,"deletionVector":{"cardinality":1}}}')],
    ["with a protocol that has no version", lines('{"protocol":{}}')],
  ])("%s is named in an error", async (_, text) => {
    const table = await HandMadeTable.of("id INT", add("a"));
    await table.commit();
    await table.commit(add("d"));
    await table.put(COMMIT, text);
    await expect(table.paths()).rejects.toMatchObject(failure("CORRUPT_LOG", COMMIT));
  });

  test("that gives a live file of a partitioned table no partition values is named in an error", async () => {
    const table = new HandMadeTable();
    await table.commit(protocol(), metaData("id INT, p INT", ["p"]));
    await table.commit(add("a", { partitionValues: null }));
    await expect(table.paths()).rejects.toMatchObject(failure("CORRUPT_LOG", COMMIT));
  });

  test("is done without when a compaction covers it, and a damaged compaction likewise", async () => {
    const table = await HandMadeTable.of("id INT", add("a"));
    await table.commit(add("b"));
    await table.commit(remove("a"));
    const compaction = `${pad(1)}.${pad(2)}.compacted.json`;
    await table.put(compaction, '{"add":{"path":"b",,}}\n{"remove":{"path":"a"}}');
    expect(await table.paths()).toEqual(["b"]);
    await table.put(compaction, [add("b"), remove("a")]);
    await table.put(COMMIT, "{");
    expect(await table.paths()).toEqual(["b"]);
  });
});

describe("checksum files", () => {
  const { protocol: plain } = protocol();
  const checksum = (fields: JsonObject) =>
    JSON.stringify({
      txnId: "t1",
      numFiles: 3,
      tableSizeBytes: 3,
      protocol: plain,
      metadata: metaData("id INT").metaData,
      ...fields,
    });

  async function tableWith(text: string) {
    const table = await HandMadeTable.of("id INT", add("a"));
    await table.commit({ commitInfo: { txnId: "t1" } }, add("b"), add("c"));
    await table.put(`${pad(1)}.crc`, text);
    return table;
  }

  test("open a table, and count its files, without the older commits", async () => {
    const table = await tableWith(checksum({}));
    expect(await (await table.load()).summary()).toEqual({ numFiles: 3, sizeInBytes: 3 });
    await table.commit(metaData("id INT, more INT"));
    expect((await table.load()).schema.fields).toHaveLength(2);
    expect(table.requests.requests.map(({ url }) => url)).not.toContain(table.logUrl(`${pad(0)}.json`));
  });

  test("reveal a commit that was cut at the end of a line", async () => {
    const table = await tableWith(checksum({}));
    await table.put(COMMIT, (await table.text(COMMIT)).replace(/[^\n]*\n$/, ""));
    await expect(table.paths()).rejects.toMatchObject(failure("CORRUPT_LOG", COMMIT));
  });

  test.each([
    ["empty", ""],
    ["garbled", checksum({}).slice(0, 50)],
    ["garbled within its schema", checksum({}).replace("integer", "inueger")],
    ["of an old kind", '{"numFiles":3,"tableSizeBytes":3}'],
    ["left from another commit", checksum({ txnId: "other", numFiles: 9, metadata: metaData("x INT").metaData })],
    ["at odds with its own metadata", checksum({ numFiles: 9, inCommitTimestampOpt: 1 })],
  ])("are passed over when %s", async (_, text) => {
    const table = await tableWith(text);
    expect(await table.paths("id > 0")).toEqual(["a", "b", "c"]);
    expect((await (await table.load()).summary()).numFiles).toBe(3);
  });
});

describe("a data file or deletion vector", () => {
  type Damage = (bytes: Uint8Array) => Uint8Array | undefined;
  const flipped =
    (at: number): Damage =>
    (bytes) =>
      bytes.with(at, ~(bytes.at(at) ?? 0));

  async function damagedScan(file: "data" | "vector", damage: Damage) {
    const table = await HandMadeTable.of("id INT");
    const { url: vectorUrl, descriptors } = await writeDeletionVectors(table.engine, table.url, [RowSet.of([1])]);
    await table.commit(
      await table.ids("good", [0]),
      await table.ids("data", [1, 2, 3], { deletionVector: { ...descriptors[0] } }),
    );
    const url = file === "data" ? `${table.url}data` : vectorUrl;
    const bytes = damage(await table.store.read(url));
    await (bytes ? table.store.write(url, bytes) : table.store.delete([url]));
    return { url, scan: table.rows() };
  }

  test.each<["data" | "vector", string, string, Damage]>([
    ["data", "is missing", "MISSING_DATA_FILE", () => undefined],
    ["data", "is empty", "CORRUPT_DATA_FILE", () => new Uint8Array(0)],
    ["data", "is cut short", "CORRUPT_DATA_FILE", (bytes) => bytes.slice(0, -9)],
    ["data", "has a garbled footer", "CORRUPT_DATA_FILE", flipped(-6)],
    ["vector", "is missing", "MISSING_DATA_FILE", () => undefined],
    ["vector", "is cut short", "CORRUPT_DELETION_VECTOR", (bytes) => bytes.slice(0, -1)],
    ["vector", "has the wrong size", "CORRUPT_DELETION_VECTOR", flipped(4)],
    ["vector", "has a garbled bitmap", "CORRUPT_DELETION_VECTOR", flipped(-5)],
  ])("(%s) that %s is named in an error", async (file, _, code, damage) => {
    const { url, scan } = await damagedScan(file, damage);
    await expect(scan).rejects.toMatchObject(failure(code, url));
  });

  test.each([{ stats: { numRecords: 4 } }, { stats: { numRecords: 2 } }, { size: 50 }, { size: 5000 }])(
    "that is not the file which the log describes as %j is named in an error",
    async (fields) => {
      const table = await HandMadeTable.of("id INT");
      await table.commit(amended(await table.ids("data", [1, 2, 3]), fields));
      await expect(table.rows()).rejects.toMatchObject(failure("CORRUPT_DATA_FILE", `${table.url}data`));
    },
  );
});

test("a scan without skipping does not hold a file to a wrong row count", async () => {
  const table = await HandMadeTable.of("id INT");
  await table.commit(await table.ids("data", [1, 2, 3], { stats: { numRecords: 1 } }));
  expect(await (await table.load()).scan({ skipping: false }).count()).toBe(3);
});

describe("a schema", () => {
  const struct = (type: string) =>
    `{"type":"struct","fields":[{"name":"a","type":${type},"nullable":true,"metadata":{}}]}`;
  const nested = (depth: number) => {
    const [open, close] = struct("@").split("@");
    return `${open.repeat(depth)}"long"${close.repeat(depth)}`;
  };
  const load = async (schemaString: string) => {
    const table = new HandMadeTable();
    await table.commit(protocol(), { metaData: { id: "id", schemaString } });
    return table.load();
  };

  test("at the limit of nesting is read", async () => {
    expect(await (await load(nested(MAX_SCHEMA_DEPTH))).scan().count()).toBe(0);
  });

  test.each([
    ["nested past the limit", nested(MAX_SCHEMA_DEPTH + 1), "LIMIT_EXCEEDED", String(MAX_SCHEMA_DEPTH)],
    ["nested far past it", nested(20_000), "LIMIT_EXCEEDED", ""],
    ["that is not JSON", "{", "INVALID_SCHEMA", ""],
    ["that is no struct", '"long"', "INVALID_SCHEMA", ""],
    ["with an unknown type", struct('"geometry(OGC:CRS84)"'), "UNSUPPORTED_TYPE", "geometry"],
    ["with a decimal of 39 digits", struct('"decimal(39,0)"'), "UNSUPPORTED_TYPE", "decimal(39,0)"],
  ])("%s is refused", async (_, text, code, mention) => {
    await expect(load(text)).rejects.toMatchObject({
      ...failure(code, mention),
      details: { file: expect.stringContaining(`${pad(0)}.json`) },
    });
  });
});
