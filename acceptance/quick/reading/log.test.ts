import { readCommit, Snapshot } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { describe, expect, test } from "vitest";
import { add, failure, HandMadeTable, metaData, pad, pathsOf, protocol, remove } from "./hand-made-table.js";

const vector = (id: string) => ({
  deletionVector: { storageType: "u", pathOrInlineDv: id, offset: 1, sizeInBytes: 34, cardinality: 1 },
});
const range = (length: number) => Array.from({ length }, (_, index) => index);

describe("listing", () => {
  test("only a direct child named with 20 digits and .json is a commit", async () => {
    const table = await HandMadeTable.of("id INT", add("a"));
    const strays = [
      `.${pad(1)}.json.tmp`,
      `${pad(1)}.json.tmp`,
      "1.json",
      `0${pad(1)}.json`,
      `${pad(1)}.crc`,
      `${pad(1)}.uuid.json`,
    ];
    for (const name of [...strays, `_staged_commits/${pad(1)}.json`]) await table.put(name, [add("stray")]);
    expect((await table.load()).version).toBe(0);
    expect(await table.paths()).toEqual(["a"]);
  });

  test("a gap fails, naming the missing commit, and the versions before it still read", async () => {
    const table = await HandMadeTable.of("id INT");
    for (const path of "abc") await table.commit(add(path));
    await table.deleteCommits(2);
    await expect(table.load()).rejects.toMatchObject(failure("MISSING_COMMIT", `${pad(2)}.json`));
    await expect(table.load({ version: 2 })).rejects.toMatchObject(failure("MISSING_COMMIT"));
    expect(await pathsOf(await table.load({ version: 1 }))).toEqual(["a"]);
  });

  test("a version past the end, or before the oldest checkpoint, is never served by a nearby one", async () => {
    const table = await HandMadeTable.of("id INT");
    await table.commit();
    await table.commit();
    await table.checkpoint(2, [protocol(), metaData("id INT")]);
    await table.deleteCommits(0);
    await expect(table.load({ version: 3 })).rejects.toMatchObject({
      code: "VERSION_NOT_FOUND",
      details: { latest: 2 },
    });
    await expect(table.load({ version: 1 })).rejects.toMatchObject({ code: "VERSION_EXPIRED", details: { oldest: 2 } });
  });

  test.each([{ version: -1 }, { version: 1.5 }, { timestamp: Number.NaN }, { version: 0, timestamp: 0 }])(
    "%o is refused",
    async (options) => {
      await expect(new HandMadeTable().load(options)).rejects.toMatchObject(failure("INVALID_ARGUMENT"));
    },
  );

  test("a folder is a table once it has a commit, even one that cannot be read", async () => {
    const table = new HandMadeTable();
    await table.put("_last_checkpoint", '{"version":3}');
    expect(await Snapshot.exists(table.engine, table.url)).toBe(false);
    await expect(table.load()).rejects.toMatchObject(failure("TABLE_NOT_FOUND"));
    await table.commit(protocol(["future"]), metaData("id INT"));
    expect(await Snapshot.exists(table.engine, table.url)).toBe(true);
  });

  test("a refusal of the store is not taken for a missing hint or an empty log", async () => {
    for (const method of ["read", "list"]) {
      const table = new HandMadeTable(undefined, {
        intercept: (request) => (request.method === method ? "throttle" : undefined),
      });
      await table.commit(protocol(), metaData("id INT"));
      await expect(table.load()).rejects.toMatchObject(failure("STORAGE_FAILED"));
    }
  });
});

describe("replay", () => {
  test.each([false, true])(
    "files are keyed by path and deletion vector, whatever the order of lines (%s)",
    async (isAddFirst) => {
      const table = await HandMadeTable.of("id INT", add("a", vector("one")));
      const lines = [remove("a", vector("one")), add("a", vector("two"))];
      await table.commit(...(isAddFirst ? lines.reverse() : lines));
      expect(await collect((await table.load()).scan().files())).toMatchObject([vector("two")]);
    },
  );

  test("a later add replaces the statistics of a file, and revives a removed one", async () => {
    const table = await HandMadeTable.of("id INT", add("a", { stats: { numRecords: 1 } }), add("b"));
    await table.commit(remove("b"), add("a", { stats: { numRecords: 2 } }));
    await table.commit(add("b", { stats: { numRecords: 10 } }));
    expect(await (await table.load()).scan().count()).toBe(12);
  });

  test("a bare remove takes effect under a filter, and a dead file's partition value never fails the scan", async () => {
    const table = new HandMadeTable();
    const dead = add("dead", { partitionValues: { p: "not a number" }, stats: "{garbled" });
    await table.commit(
      protocol(),
      metaData("id INT, p STRING", ["p"]),
      dead,
      add("gone", { partitionValues: { p: "1" } }),
    );
    await table.commit(
      metaData("id INT, p INT", ["p"]),
      remove("dead"),
      remove("gone"),
      add("live", { partitionValues: { p: "1" } }),
    );
    expect(await table.paths("p = 1 AND id > 0")).toEqual(["live"]);
  });

  test("a remove matches an add however the path is escaped, in a checkpoint too", async () => {
    const long = "x".repeat(38);
    const spellings = [
      ["a%20b", "a b"],
      ["/t/c", "file:///t/c"],
      ["é", "%C3%A9"],
      [`%3A${long}`, `:${long}`],
      [`%3A${long}y`, `:${long}y`],
    ];
    const adds = [...spellings.map(([path]) => add(path)), add("a%2520b")];
    const table = await HandMadeTable.of("id INT", ...adds);
    await table.commit(...spellings.map(([, path]) => remove(path)));
    expect(await table.paths()).toEqual(["a%20b"]);
    await table.checkpoint(0, [protocol(), metaData("id INT"), ...adds]);
    expect(await table.paths()).toEqual(["a%20b"]);
  });

  test("unknown actions and fields, odd commitInfo, blank lines and CRLF are passed over", async () => {
    const table = await HandMadeTable.of(
      "id INT",
      { future: { x: 1 } },
      { commitInfo: [1] },
      add("a", { future: [{}] }),
    );
    await table.put(`${pad(1)}.json`, `\r\n${JSON.stringify({ remove: null, ...add("b") })}\r\n\n{"commitInfo":null}`);
    expect(await table.paths()).toEqual(["a", "b"]);
    expect(await collect((await table.load()).history())).toMatchObject([{ commitInfo: {} }, { commitInfo: {} }]);
  });

  test("a commit of several pieces is read whole, and its last word on a file counts", async () => {
    const adds = range(9000).map((index) => add(`${index}-${"é".repeat(200)}`));
    const table = await HandMadeTable.of("id INT", add("first"), ...adds, remove("first"), {
      commitInfo: { operation: "LAST" },
    });
    const snapshot = await table.load();
    expect(await snapshot.summary()).toEqual({ numFiles: 9000, sizeInBytes: 9000 });
    expect(await collect(snapshot.history())).toMatchObject([{ commitInfo: { operation: "LAST" } }]);
    const chunks = await collect(readCommit(table.engine, table.url, 0));
    expect(chunks.length).toBeGreaterThan(1);
    expect(chunks.flat()).toHaveLength(9005);
  });

  test("a compaction stands for the commits it covers, but not for a version inside it", async () => {
    const table = await HandMadeTable.of("id INT", add("a"));
    for (const line of [add("b"), remove("a"), add("c")]) await table.commit(line);
    await table.put(`${pad(1)}.${pad(3)}.compacted.json`, [add("b"), add("c"), remove("a")]);
    expect(await table.paths()).toEqual(["b", "c"]);
    expect(table.requests.requests.map(({ url }) => url)).not.toContain(table.logUrl(`${pad(2)}.json`));
    expect(await pathsOf(await table.load({ version: 2 }))).toEqual(["b"]);
  });

  test("an application's version is the one written last, exactly", async () => {
    const txn = (appId: string, version: bigint) => ({ txn: { appId, version } });
    const table = await HandMadeTable.of("id INT", txn("down", 9n), txn("big", 2n ** 63n - 1n));
    await table.checkpoint(0, [protocol(), metaData("id INT"), txn("down", 9n), txn("big", 2n ** 63n - 1n)]);
    await table.commit(txn("down", 3n));
    const snapshot = await table.load();
    expect((await snapshot.appTransaction("down"))?.version).toBe(3n);
    expect((await snapshot.appTransaction("big"))?.version).toBe(2n ** 63n - 1n);
    expect(await snapshot.appTransaction("other")).toBeUndefined();
  });

  test("a removed domain hides its earlier configuration", async () => {
    const domain = (name: string, removed = false) => ({
      domainMetadata: { domain: name, configuration: name, removed },
    });
    const table = await HandMadeTable.of("id INT", domain("a"), domain("b"));
    const first = await table.load();
    expect(await first.domainMetadata("a")).toBe("a");
    await table.commit(domain("a", true));
    for (const snapshot of [await table.load(), await first.refresh()])
      expect(await snapshot.domains()).toMatchObject([{ domain: "b" }]);
  });
});

describe("protocols", () => {
  test.each([
    [protocol(["deletionVectors", "future"]), "UNSUPPORTED_READER_FEATURE", "future"],
    [protocol(["timestampNanos"]), "UNSUPPORTED_READER_FEATURE", "timestampNanos"],
    [protocol(["adaptiveMetadata"]), "UNSUPPORTED_READER_FEATURE", "adaptiveMetadata"],
    [protocol(["constructor"]), "UNSUPPORTED_READER_FEATURE", "constructor"],
    [protocol(["catalogManaged"]), "CATALOG_MANAGED_TABLE", "catalogManaged"],
    [protocol(["catalogOwned-preview"]), "CATALOG_MANAGED_TABLE", "catalogOwned-preview"],
    [{ protocol: { minReaderVersion: 4, minWriterVersion: 7 } }, "UNSUPPORTED_READER_FEATURE", "version 4"],
  ])("%j is refused by name, on a refresh too", async (line, code, name) => {
    const table = await HandMadeTable.of("id INT");
    const before = await table.load();
    await table.commit(line);
    await expect(table.load()).rejects.toMatchObject(failure(code, name));
    await expect(before.refresh()).rejects.toMatchObject(failure(code, name));
  });

  test("an unknown writer feature, and the preview names of reader features, do not stop a reader", async () => {
    const table = await HandMadeTable.of("id INT", add("a"));
    await table.commit(
      protocol(
        ["typeWidening-preview", "variantType-preview", "variantShredding-preview", "vacuumProtocolCheck"],
        ["future"],
      ),
    );
    expect(await table.paths()).toEqual(["a"]);
  });
});

describe("refresh", () => {
  test("reads only the new commits, and leaves the old snapshot as it was", async () => {
    const table = await HandMadeTable.of("id INT", add("a"));
    const old = await table.load();
    await table.commit(metaData("id INT, more INT"), add("b"));
    table.requests.reset();
    const latest = await old.refresh();
    expect(table.requests.requests.map(({ url }) => url)).toEqual([table.logUrl(""), table.logUrl(`${pad(1)}.json`)]);
    expect([latest.schema.fields.length, await pathsOf(latest)]).toEqual([2, ["a", "b"]]);
    expect([old.schema.fields.length, await pathsOf(old)]).toEqual([1, ["a"]]);
  });

  test("asks nothing within the staleness limit, except of a snapshot of the past", async () => {
    const table = await HandMadeTable.of("id INT");
    const [latest, past] = [await table.load(), await table.load({ version: 0 })];
    await table.commit();
    expect((await latest.refresh({ maxStaleness: 3_600_000 })).version).toBe(0);
    expect((await past.refresh({ maxStaleness: 3_600_000 })).version).toBe(1);
    expect((await latest.refresh()).version).toBe(1);
  });

  test.each([1, 2, 3])(
    "shows only the new table after one of %i commits takes the place of the old",
    async (commits) => {
      const table = await HandMadeTable.of("aa INT", add("old0"));
      await table.commit(add("old1"));
      const old = await table.load();
      await table.deleteCommits(0, 1);
      table.nextVersion = 0;
      await table.commit(protocol(), metaData("bb INT"), add("new0"));
      while (table.nextVersion < commits) await table.commit(add(`new${table.nextVersion}`));
      const latest = await old.refresh();
      expect(latest.schema.fields[0].name).toBe("bb");
      expect(await pathsOf(latest)).toEqual(range(commits).map((version) => `new${version}`));
    },
  );

  test("a snapshot whose log files expire goes on through a later checkpoint", async () => {
    const state = [protocol(), metaData("id INT"), add("a")];
    const table = await HandMadeTable.of("id INT", add("a"));
    await table.checkpoint(0, state);
    await table.commit(add("b"));
    await table.commit(add("c"));
    const snapshot = await table.load();
    await table.checkpoint(1, [...state, add("b")]);
    await table.store.delete([table.logUrl(`${pad(0)}.checkpoint.parquet`), table.logUrl(`${pad(0)}.json`)]);
    expect(await pathsOf(await snapshot.refresh())).toEqual(["a", "b", "c"]);
  });
});
