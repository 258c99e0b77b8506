import { DeltaError, type FileContent, Snapshot } from "@delta-kernel/kernel";
import { type FileAction, logCommitter, Transaction, WritePlan } from "@delta-kernel/kernel/transaction";
import { describe, expect, test, vi } from "vitest";
import { addFile, DAY, failure, LogTable, STORED_VECTOR, thrownBy, WRITE } from "./log-table.js";

const outage = (): DeltaError => new DeltaError("STORAGE_FAILED", "The store did not answer.", "Try again.");

describe("a commit", () => {
  test("records its operation as Spark does, with commitInfo first and no null fields", async () => {
    const table = await LogTable.create();
    const options = {
      parameters: { mode: "Append", partitionBy: [], absent: undefined },
      metrics: { numFiles: 1 },
      userMetadata: "note",
    };
    await table.commit(
      (transaction) => transaction.stage([JSON.parse(JSON.stringify({ ...addFile("a"), tags: null }))]),
      { ...options, engineInfo: "loader/1" },
    );
    expect(await table.lines(1)).toEqual([
      {
        commitInfo: {
          timestamp: table.now,
          txnId: expect.stringMatching(/^[0-9a-f-]{36}$/),
          operation: "WRITE",
          operationParameters: { mode: "Append", partitionBy: "[]" },
          readVersion: 0,
          isolationLevel: "Serializable",
          isBlindAppend: true,
          operationMetrics: { numFiles: "1" },
          userMetadata: "note",
          engineInfo: "loader/1",
        },
      },
      {
        add: {
          path: "a",
          partitionValues: {},
          size: 100,
          modificationTime: 1,
          dataChange: true,
          stats: '{"numRecords":10}',
        },
      },
    ]);
  });

  test("holds one metaData, one protocol and one txn for each application, however many steps fed it", async () => {
    const table = await LogTable.create();
    await table.commit((transaction) => {
      transaction.updateMetadata({ setProperties: { "delta.enableChangeDataFeed": "true" } });
      transaction.updateMetadata({ setProperties: { "delta.enableDeletionVectors": "true" } });
      transaction.setAppVersion("app", 1);
      transaction.setAppVersion("app", 2n ** 62n + 1n);
    });
    expect((await table.lines(1)).flatMap(Object.keys)).toEqual(["commitInfo", "metaData", "protocol", "txn"]);
    expect(await table.text(table.logFile(1))).toContain('"version":4611686018427387905');
  });

  test("removes a file under its exact path, with its deletion vector and a time", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.enableDeletionVectors": "true" } });
    await table.append(addFile("p=a%253Ab/%c3%a9+.parquet", { deletionVector: STORED_VECTOR }));
    await table.remove(...(await table.files()));
    expect(await table.actions(2, "remove")).toMatchObject([
      {
        path: "p=a%253Ab/%c3%a9+.parquet",
        deletionVector: STORED_VECTOR,
        deletionTimestamp: table.now,
        extendedFileMetadata: true,
        size: 100,
      },
    ]);
  });

  test.each<[string, FileAction[], string]>([
    ["adds one file twice", [addFile("a%20b"), addFile("a b")], "second add"],
    [
      "adds and removes one file",
      [addFile("a"), { kind: "remove", path: "a", dataChange: true }],
      "both adds and removes",
    ],
    [
      "has a partition value that the table lacks",
      [addFile("a", { partitionValues: { day: "1" } })],
      "partition columns",
    ],
    ["has a fractional size", [addFile("a", { size: 1.5 })], "size"],
    ["has a deletion vector without the feature", [addFile("a", { deletionVector: STORED_VECTOR })], "deletionVectors"],
  ])("is refused if it %s", async (_, actions, words) => {
    const table = await LogTable.create();
    await expect(table.commit((transaction) => transaction.stage(actions))).rejects.toMatchObject(
      failure("INVALID_COMMIT", words),
    );
    expect((await table.load()).version).toBe(0);
  });

  test("is skipped when empty only on request, and a transaction commits once", async () => {
    const table = await LogTable.create();
    expect(await table.commit(() => {}, { skipIfEmpty: true })).toMatchObject({ version: 0, committed: false });
    const transaction = await table.begin();
    expect(await transaction.commit(WRITE)).toMatchObject({ version: 1, committed: true });
    await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("TRANSACTION_FINISHED"));
  });

  test("is not made once its signal is aborted", async () => {
    const table = await LogTable.create();
    const signal = AbortSignal.abort(new Error("stop"));
    await expect(table.commit((transaction) => transaction.stage([addFile("a")]), { signal })).rejects.toThrow("stop");
    expect((await table.load()).version).toBe(0);
  });

  test("streams actions that it never holds together, and refuses a source that changes", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.enableRowTracking": "true" } });
    const source = (count: () => number) =>
      async function* () {
        for (let batch = count(); batch > 0; batch--)
          yield Array.from({ length: 1000 }, (_, index) => addFile(`${batch}/${index}`));
      };
    const create = vi.spyOn(table.fileSystem, "create");
    await table.commit((transaction) => transaction.stageStream(source(() => 5)));
    expect(create.mock.calls[0][1]).not.toBeInstanceOf(Uint8Array);
    expect(new Set((await table.files()).map((file) => file.baseRowId)).size).toBe(5000);
    let calls = 0;
    const changing = table.commit((transaction) => transaction.stageStream(source(() => ++calls)));
    await expect(changing).rejects.toMatchObject(failure("INVALID_COMMIT", "1000 of them at first"));
    expect((await table.load()).version).toBe(1);
  });

  test("to an append-only table may compact but not remove data", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.appendOnly": "true" } });
    await table.append("a");
    await expect(table.remove(addFile("a"))).rejects.toMatchObject(failure("APPEND_ONLY_TABLE"));
    await table.commit((transaction) =>
      transaction.stage([
        transaction.removalOf(addFile("a"), { dataChange: false }),
        addFile("b", { dataChange: false }),
      ]),
    );
    expect(await table.paths()).toEqual(["b"]);
  });

  test("stands although its checksum, checkpoint and hooks fail", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.checkpointInterval": "1" } });
    const create = table.fileSystem.create.bind(table.fileSystem);
    vi.spyOn(table.fileSystem, "write").mockRejectedValue(outage());
    vi.spyOn(table.fileSystem, "create").mockImplementation((url, content) =>
      url.endsWith(".crc") ? Promise.reject(outage()) : create(url, content),
    );
    const seen: number[] = [];
    const hooks = [
      { name: "broken", run: () => Promise.reject(new Error("no")) },
      { name: "later", run: async ({ version }: { version: number }) => void seen.push(version) },
    ];
    const result = await table.commit((transaction) => transaction.stage([addFile("a")]), { hooks });
    expect(result.hookFailures.map(({ hook }) => hook)).toEqual(["checksum", "checkpoint", "broken"]);
    expect([result.version, seen, await table.paths()]).toEqual([1, [1], ["a"]]);
  });

  test("goes through a committer of the caller's", async () => {
    const table = await LogTable.create();
    const commit = vi.fn(logCommitter.commit).mockResolvedValueOnce("taken");
    const result = await table.commit((transaction) => transaction.stage([addFile("a")]), { committer: { commit } });
    expect([result.version, result.attempts, commit.mock.calls.length]).toEqual([1, 2, 2]);
    const never = table.commit(() => {}, { committer: { commit: async () => "taken" }, maxAttempts: 3 });
    await expect(never).rejects.toMatchObject({ code: "TOO_MANY_CONFLICTS", details: { attempts: 3 } });
  });
});

describe("a failed request to commit", () => {
  async function failing(
    fault: (apply: () => Promise<unknown>) => Promise<unknown>,
    times: number,
    url?: string,
  ): Promise<LogTable> {
    const table = await LogTable.create(undefined, {}, url);
    const create = table.fileSystem.create.bind(table.fileSystem);
    let left = times;
    vi.spyOn(table.fileSystem, "create").mockImplementation(async (target: string, content: FileContent) => {
      if (left-- > 0) await fault(() => create(target, content));
      return create(target, content);
    });
    return table;
  }
  const lostReply = (apply: () => Promise<unknown>): Promise<never> => apply().then(() => Promise.reject(outage()));

  test.each([
    ["was stored and its reply lost", lostReply],
    ["was retried by the store, which then found it there", (apply: () => Promise<unknown>) => apply()],
    ["never arrived", () => Promise.reject(outage())],
  ])("commits exactly once if it %s", async (_, fault) => {
    const table = await failing(fault, 1);
    expect(await table.append("a")).toMatchObject({ version: 1, attempts: 1 });
    expect((await table.load()).version).toBe(1);
  });

  test("has an unknown outcome if the commit cannot be read back", async () => {
    const table = await failing(async (apply) => {
      vi.spyOn(table.fileSystem, "read").mockRejectedValue(outage());
      await lostReply(apply);
    }, 1);
    await expect(table.append("a")).rejects.toMatchObject({ code: "COMMIT_OUTCOME_UNKNOWN", details: { version: 1 } });
  });

  test("is not taken for another writer's because the read-back was cut short", async () => {
    const table = await failing(async (apply) => {
      vi.spyOn(table.fileSystem, "read").mockResolvedValueOnce(new TextEncoder().encode('{"commitInfo"'));
      await lostReply(apply);
    }, 1);
    expect(await table.append("a")).toMatchObject({ version: 1 });
  });

  test("may still arrive at a store, but not on a local disk, and never after a refusal", async () => {
    const never = () => Promise.reject(outage());
    await expect((await failing(never, 9)).append("a")).rejects.toMatchObject(failure("COMMIT_OUTCOME_UNKNOWN"));
    await expect((await failing(never, 9, "file:///t/")).append("a")).rejects.toMatchObject(failure("STORAGE_FAILED"));
    const denied = () => Promise.reject(new DeltaError("ACCESS_DENIED", "No.", "Ask."));
    await expect((await failing(denied, 9)).append("a")).rejects.toMatchObject(failure("ACCESS_DENIED"));
  });
});

describe("a handle whose next version has expired", () => {
  async function expireAfter(table: LogTable): Promise<void> {
    for (const path of ["b", "c", "d", "e"]) {
      table.now += path === "b" ? 1 : 1000;
      await table.append(path);
    }
    await table.fileSystem.delete(
      [0, 1, 2, 3].flatMap((version) => [table.logFile(version), table.logFile(version, "crc")]),
    );
    table.now += 1000;
  }
  const properties = { "delta.checkpointInterval": "4" };

  test("appends at the end of the log", async () => {
    const table = await LogTable.create("id INT", { properties });
    const transaction = await table.begin();
    await expireAfter(table);
    const { path } = new WritePlan(await transaction.writeContext(), table.engine.environment).newFile({});
    transaction.stage([addFile(path)]);
    expect(await transaction.commit(WRITE)).toMatchObject({ version: 5 });
    expect(await table.paths()).toEqual(["b", "c", "d", "e", path]);
  });

  test("is refused if it read anything, since the commits between cannot be checked", async () => {
    const table = await LogTable.create("id INT", { properties });
    const transaction = await table.begin();
    await transaction.writeContext();
    await expireAfter(table);
    table.now += DAY;
    transaction.markRead();
    await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("STALE_SNAPSHOT"));
    expect(await table.logNames()).not.toContain("1.json");
  });

  test("takes its commit back if the log expired after it had looked", async () => {
    const table = await LogTable.create("id INT", { properties });
    const transaction = await table.begin();
    await transaction.writeContext();
    await table.load();
    await expireAfter(table);
    transaction.stage([addFile("a")]);
    await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("STALE_SNAPSHOT"));
    expect(await table.logNames()).toEqual(["4.checkpoint.parquet", "4.crc", "4.json", "_last_checkpoint"]);
  });

  test("cannot create a table over one whose first commit has expired", async () => {
    const table = await LogTable.create("id INT", { properties });
    await expireAfter(table);
    await expect(table.define("other INT").commit(WRITE)).rejects.toMatchObject(
      failure("PROTOCOL_CHANGED", "created the table first"),
    );
  });

  test("cannot commit to another table that has taken the location", async () => {
    const table = await LogTable.create();
    const transaction = await table.begin();
    await table.fileSystem.delete([table.logFile(0), table.logFile(0, "crc")]);
    table.now += 1;
    await table.define("other INT").commit(WRITE);
    await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("METADATA_CHANGED", "replaced"));
  });
});

describe("an idempotent write", () => {
  test("claims only versions above the stored one", async () => {
    const table = await LogTable.create();
    await table.commit((transaction) => transaction.claimAppVersion("app", 7));
    const transaction = await table.begin();
    expect(await Promise.all([6, 7, 8].map((version) => transaction.claimAppVersion("app", version)))).toEqual([
      false,
      false,
      true,
    ]);
    expect(await transaction.appVersion("other")).toBeUndefined();
    expect(thrownBy(() => transaction.setAppVersion("app", 2n ** 63n))).toMatchObject(failure("INVALID_ARGUMENT"));
  });
});

describe("a commit that is retried at a later version", () => {
  test("gets a later in-commit timestamp, and row ids above the winner's", async () => {
    const properties = { "delta.enableRowTracking": "true", "delta.enableInCommitTimestamps": "true" };
    const table = await LogTable.create("id INT", { properties });
    const created = table.now;
    table.now -= 5000;
    const transactions = await Promise.all(["a", "b", "c"].map(() => table.begin()));
    for (const [index, transaction] of transactions.entries())
      transaction.stage([addFile(`${index}a`), addFile(`${index}b`)]);
    const results = await Promise.all(transactions.map((transaction) => transaction.commit(WRITE)));
    expect(results.map(({ version }) => version).sort()).toEqual([1, 2, 3]);
    expect(Math.max(...results.map(({ attempts }) => attempts))).toBeGreaterThan(1);
    for (const version of [1, 2, 3]) {
      const [first] = await table.lines(version);
      expect(first.commitInfo).toMatchObject({
        inCommitTimestamp: created + version,
        tags: { "delta.rowTracking.preserved": "true" },
      });
      expect(await table.actions(version, "add")).toMatchObject(
        [20, 10].map((back) => ({ baseRowId: 20 * version - back, defaultRowCommitVersion: version })),
      );
      const mark = await (await Snapshot.load(table.engine, table.url, { version })).domainMetadata(
        "delta.rowTracking",
      );
      expect(JSON.parse(mark ?? "")).toMatchObject({ rowIdHighWaterMark: 20 * version - 1 });
    }
  });

  test("takes turns with the others of its process, so that few attempts are wasted", async () => {
    const table = await LogTable.create("id INT", { properties: { "delta.checkpointInterval": "100" } });
    const snapshot = await table.load();
    const results = await Promise.all(
      Array.from({ length: 40 }, () => Transaction.begin(table.engine, snapshot).commit(WRITE)),
    );
    expect([
      new Set(results.map(({ version }) => version)).size,
      Math.max(...results.map(({ attempts }) => attempts)),
    ]).toEqual([40, 2]);
  });

  test("records the version and time at which it really enabled in-commit timestamps", async () => {
    const table = await LogTable.create();
    const transaction = Transaction.begin(table.engine, await table.load());
    transaction.updateMetadata({ setProperties: { "delta.enableInCommitTimestamps": "true" } });
    await table.append("a");
    const { snapshot } = await transaction.commit(WRITE);
    expect(snapshot.properties).toMatchObject({
      "delta.inCommitTimestampEnablementVersion": "2",
      "delta.inCommitTimestampEnablementTimestamp": String(table.now + 1),
    });
    const off = await table.commit((next) =>
      next.updateMetadata({ unsetProperties: ["delta.enableInCommitTimestamps"] }),
    );
    expect(off.snapshot.properties).toEqual({});
  });
});
