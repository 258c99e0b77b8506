import { Transaction } from "@delta-kernel/kernel/transaction";
import { DeltaTable, type WriteOptions } from "@delta-kernel/table";
import { InstrumentedFileSystem } from "@delta-kernel/testkit";
import { describe, expect, test } from "vitest";
import { freshTable } from "../../support/backend.js";
import { committed, expectRefusal, expectRows, liveFiles, newTable, storedFiles } from "../../support/inspect.js";
import { canonicalRows, sorted } from "../../support/peers/canonical.js";

const rows = (...ids: number[]) => ids.map((id) => ({ id, p: id % 2 }));
const lastCommit = async (table: DeltaTable) => (await committed(table, "commitInfo"))[0].fields;

describe("modes", () => {
  test("error and ignore create a missing table, and leave an existing one alone", async () => {
    for (const mode of ["error", "ignore"] as const) {
      const { location, options } = await freshTable();
      const table = await DeltaTable.write(location, rows(1), { ...options, mode });
      const again = () => DeltaTable.write(location, rows(2), { ...options, mode });
      if (mode === "error") await expectRefusal(table, again, { code: "TABLE_EXISTS" });
      else expect((await again()).result).toMatchObject({ version: 0, committed: false });
      await table.refresh();
      await expectRows(table, rows(1));
    }
  });

  test("an overwrite is recorded as Spark records it", async () => {
    const table = await newTable("id INT, p INT", { partitionBy: ["p"], data: rows(1, 2, 3) });
    const removedBytes = (await table.describe()).sizeInBytes;
    await table.overwrite(rows(4), { userMetadata: "nightly" });
    await expectRows(table, rows(4));
    expect(await lastCommit(table)).toMatchObject({
      operation: "WRITE",
      operationParameters: { mode: "Overwrite", partitionBy: "[]" },
      userMetadata: "nightly",
      isBlindAppend: false,
      operationMetrics: {
        numFiles: "1",
        numOutputRows: "1",
        numOutputBytes: String((await liveFiles(table))[0].size),
        numRemovedFiles: "2",
        numRemovedBytes: String(removedBytes),
      },
    });
  });

  test("no rows make no version when appended, and empty the table when they overwrite it", async () => {
    const table = await newTable("id INT, p INT", { data: rows(1) });
    expect(await table.append([])).toMatchObject({ version: 0, committed: false });
    expect(await table.overwrite([])).toMatchObject({ version: 1, committed: true });
    await expectRows(table, []);
  });

  test("a repeated txn writes nothing, and does not read its data", async () => {
    const { location, options } = await freshTable();
    const txn = (version: number) => ({ ...options, txn: { appId: "loader", version } });
    const table = await DeltaTable.write(location, rows(1), txn(5));
    const unread = { open: () => Promise.reject(new Error("read")) };
    expect(await table.append(unread, txn(5))).toMatchObject({ committed: false });
    expect(await table.overwrite(unread, txn(4))).toMatchObject({ committed: false });
    await table.append(rows(2), txn(6));
    await expectRows(table, rows(1, 2));
  });

  test("an overwrite from a stale handle conflicts with a newer append, and removes its files", async () => {
    const { location, options } = await freshTable();
    const stale = await DeltaTable.write(location, rows(1), options);
    await DeltaTable.write(location, rows(2), options);
    await expectRefusal(stale, () => stale.overwrite(rows(3)), { code: "CONCURRENT_APPEND" });
  });

  test.each<WriteOptions>([
    { mode: "overwirte" as "overwrite" },
    { replaceWhere: "p = 1" },
    { dynamicPartitions: true },
    { schemaMode: "overwrite" },
    { mode: "overwrite", replaceWhere: "p = 1", dynamicPartitions: true },
    { mode: "overwrite", replaceWhere: "p = 1", schemaMode: "overwrite" },
    { mode: "overwrite", where: "p = 1" } as WriteOptions,
    { mode: "overwrite", replace_where: "p = 1" } as WriteOptions,
    { beforeCommit: async (transaction) => void (await transaction.commit({ operation: "WRITE" })) },
    { targetFileSize: 0 },
    { partitionBy: "p" as never },
  ])("the options %j are refused", async (bad) => {
    const { location, options } = await freshTable();
    const table = await DeltaTable.write(location, rows(1), options);
    await expectRefusal(table, () => DeltaTable.write(location, rows(1), { ...options, ...bad }), {
      code: "INVALID_ARGUMENT",
    });
  });

  test("options for a new table are checked against an existing one", async () => {
    const { location, options } = await freshTable();
    const write = (more: WriteOptions) => DeltaTable.write(location, rows(1), { ...options, ...more });
    const table = await write({ partitionBy: ["p"] });
    await expectRefusal(table, () => write({ partitionBy: ["id"] }), { code: "PARTITIONING_MISMATCH" });
    await expectRefusal(table, () => write({ clusterBy: ["id"] }), { code: "PARTITIONING_MISMATCH" });
    const { result } = await write({ partitionBy: ["P"], properties: { "delta.appendOnly": "true" } });
    expect(result.notices).toEqual([expect.stringContaining("delta.appendOnly was not set")]);
  });
});

describe("replace-where", () => {
  test.each([false, true])("keeps the other rows of files that it cuts (deletion vectors: %s)", async (vectors) => {
    const properties = { "delta.enableChangeDataFeed": "true", "delta.enableDeletionVectors": String(vectors) };
    const table = await newTable("id INT, p INT", { properties, data: [...rows(1, 2, 3), { id: null, p: 9 }] });
    const { metrics } = await table.overwrite(rows(0), { replaceWhere: "id < 3" });
    await expectRows(table, [...rows(0, 3), { id: null, p: 9 }]);
    expect(metrics).toMatchObject({ numDeletedRows: 2, numCopiedRows: vectors ? 0 : 2 });
    const feed = canonicalRows(await table.changes({ from: 1 }).toArrow()).map(
      (row) => `${row._change_type} ${row.id}`,
    );
    expect(sorted(feed)).toEqual(["delete 1", "delete 2", "insert 0"]);
  });

  test("rejects a new row for which the condition is false or NULL", async () => {
    const table = await newTable("id INT, p INT", { data: rows(1, 2, 3) });
    for (const id of [3, null]) {
      const details = { column: "id", value: String(id ?? "NULL"), rule: "id < 3" };
      const overwrite = () => table.overwrite([{ id: 0 }, { id }], { replaceWhere: "id < 3" });
      await expectRefusal(table, overwrite, { code: "REPLACE_WHERE_MISMATCH", details });
    }
  });

  test("can merge the schema too", async () => {
    const table = await newTable("id INT, p INT", { data: rows(1, 2) });
    await table.overwrite([{ id: 1, note: "n" }], { replaceWhere: "id = 1", schemaMode: "merge" });
    await expectRows(table, [
      { id: 1, p: null, note: "n" },
      { id: 2, p: 0, note: null },
    ]);
  });
});

describe("dynamic partition overwrite", () => {
  test("replaces exactly the written combinations, null included", async () => {
    const cells = (v: number, ...keys: [number | null, string][]) => keys.map(([a, b]) => ({ v, a, b }));
    const data = cells(0, [1, "x"], [1, "y"], [2, "x"], [2, "y"], [null, "x"]);
    const table = await newTable("v INT, a INT, b STRING", { partitionBy: ["a", "b"], data });
    const fresh = cells(1, [1, "x"], [2, "y"], [null, "x"]);
    expect((await table.overwrite(fresh, { dynamicPartitions: true })).metrics.numRemovedFiles).toBe(3);
    await expectRows(table, [...fresh, ...cells(0, [1, "y"], [2, "x"])]);
    expect(await table.overwrite([], { dynamicPartitions: true })).toMatchObject({ committed: false });
  });

  test("finds another writer's spelling of a value, and removes the file under its own path", async () => {
    const at = "2024-01-02T03:04:05.000000Z";
    const table = await newTable("v INT, at TIMESTAMP", { partitionBy: ["at"], data: [{ v: 0, at }] });
    const [file] = await liveFiles(table);
    const { engine } = table.snapshot;
    const path = "odd+%7ename%2dx.parquet";
    await engine.fileSystem.write(
      `${table.url}${path}`,
      await engine.fileSystem.read(table.snapshot.resolve(file.path)),
    );
    const other = Transaction.begin(engine, table.snapshot);
    other.stage([other.removalOf(file), { ...file, path, partitionValues: { at: "2024-01-02 03:04:05" } }]);
    await other.commit({ operation: "WRITE" });
    await table.refresh();
    await table.overwrite([{ v: 1, at }], { dynamicPartitions: true });
    expect(await committed(table, "remove")).toMatchObject([{ path }]);
    await expectRows(table, [{ v: 1, at }]);
  });

  test("takes CHAR values that differ in their padding for one partition", async () => {
    const table = await newTable("v INT, p CHAR(3)", { partitionBy: ["p"], data: [{ v: 0, p: "a  " }] });
    await table.overwrite([{ v: 1, p: "a" }], { dynamicPartitions: true });
    await expectRows(table, [{ v: 1, p: "a  " }]);
  });

  test("conflicts only with writers of the same partitions", async () => {
    const { location, options } = await freshTable();
    const first = await DeltaTable.write(location, rows(1, 2), { ...options, partitionBy: ["p"] });
    const second = await DeltaTable.open(location, options);
    await DeltaTable.write(location, rows(3), options);
    await first.overwrite(rows(4), { dynamicPartitions: true });
    await expectRefusal(second, () => second.overwrite(rows(5), { dynamicPartitions: true }), {
      code: "CONCURRENT_APPEND",
    });
    await expectRows(first, rows(1, 3, 4));
  });
});

describe("a write that does not finish", () => {
  test("when its source fails, leaves nothing", async () => {
    const table = await newTable("id INT, p INT", { partitionBy: ["p"] });
    const [batch] = (await (await newTable("id INT, p INT", { data: rows(1, 2, 3) })).scan().toArrow()).batches;
    async function* failing() {
      yield* [batch, batch];
      throw new Error("The source broke.");
    }
    const write = () => table.append(failing(), { maxRowsPerFile: 1, memoryBudget: 1 });
    await expectRefusal(table, write, { message: "The source broke." });
  });

  test("when aborted while its source stalls, ends at once and leaves nothing", async () => {
    const table = await newTable("id INT, p INT", { data: rows(1, 2, 3) });
    const controller = new AbortController();
    async function* stalling() {
      yield await table.scan().toArrow();
      controller.abort(new Error("Stop."));
      await new Promise(() => undefined);
    }
    await expectRefusal(table, () => table.append(stalling(), { maxRowsPerFile: 1, signal: controller.signal }), {
      message: "Stop.",
    });
  });

  test("when refused before its first row, closes its source", async () => {
    const table = await newTable("id INT");
    const other = await (await newTable("name STRING", { data: [{ name: "a" }] })).scan().toArrow();
    let isClosed = false;
    async function* source() {
      try {
        yield* [other, other, other];
      } finally {
        isClosed = true;
      }
    }
    await expect(table.append(source())).rejects.toMatchObject({ code: "SCHEMA_MISMATCH" });
    await expect.poll(() => isClosed).toBe(true);
  });

  test("when its commit's outcome is unknown, deletes nothing", async () => {
    const { location, options, fileSystem } = await freshTable();
    const healthy = await DeltaTable.write(location, rows(1), options);
    let isCut = false;
    const cut = new InstrumentedFileSystem(fileSystem, {
      intercept: ({ method }) => {
        if (isCut) return method === "delete" ? undefined : "failBefore";
        isCut = method === "create";
        return isCut ? "failAfter" : undefined;
      },
    });
    const environment = { ...healthy.snapshot.engine.environment, sleep: async () => undefined };
    const table = await DeltaTable.open(location, {
      ...options,
      engine: () => options.engine({ fileSystem: cut, environment }),
    });
    await expect(table.append(rows(2))).rejects.toMatchObject({ code: "COMMIT_OUTCOME_UNKNOWN" });
    await healthy.refresh();
    await expectRows(healthy, rows(1, 2));
  });
});

describe("a distributed write", () => {
  const viaJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

  test("commits every part at once, with identity values that never collide", async () => {
    const { location, options } = await freshTable();
    const schema = "id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 5 INCREMENT BY 5), v INT";
    const table = await DeltaTable.create(location, { ...options, schema, data: [{ v: 0 }] });
    const write = await table.beginWrite({ tasks: 3, txn: { appId: "job", version: 1 } });
    const shares = [[{ v: 1 }, { v: 1 }, { v: 1 }], [], [{ v: 2 }]];
    const parts = await Promise.all(
      write.tasks.map((task, index) => DeltaTable.writePart(viaJson(task), shares[index], options)),
    );
    await expect(write.commit(parts.slice(1))).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    await expect(write.commit([...parts, parts[0]])).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(await write.commit(viaJson(parts))).toMatchObject({ version: 1, metrics: { numOutputRows: 4 } });
    await write.abort(parts);
    await table.append([{ v: 3 }]);
    await expectRows(
      table,
      [
        [5, 0],
        [10, 1],
        [25, 1],
        [40, 1],
        [20, 2],
        [45, 3],
      ].map(([id, v]) => ({ id, v })),
    );
    expect((await table.beginWrite({ tasks: 3, txn: { appId: "job", version: 1 } })).tasks).toEqual([]);
  });

  test("enforces the table's rules in each part, and can be given up", async () => {
    const { location, options } = await freshTable();
    const table = await DeltaTable.create(location, { ...options, schema: "v INT NOT NULL" });
    const before = await storedFiles(table);
    const write = await table.beginWrite({ tasks: 2 });
    const part = await DeltaTable.writePart(write.tasks[0], [{ v: 1 }], options);
    await expect(DeltaTable.writePart(write.tasks[1], [{}], options)).rejects.toThrow("NOT NULL");
    await expect((await table.beginWrite({ tasks: 1 })).abort([part])).rejects.toThrow("does not belong");
    await write.abort([part]);
    expect(await storedFiles(table)).toEqual(before);
  });
});
