import { execFile } from "node:child_process";
import { cp, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { connectSpark, type SparkCluster } from "@delta-kernel/engine-spark";
import { type ChangeResult, type CreateOptions, DeltaTable, sql, type TableData } from "@delta-kernel/table";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { anyOperation, changesOf, createModelled, FEED, LAYOUTS, rowsOf, VECTORS } from "../../support/model/index.js";
import { type Row, someRows } from "../../support/model/rows.js";
import { step } from "../../support/model/step.js";
import { canonicalRows, sorted } from "../../support/peers/index.js";
import { startPythonServer } from "../../support/peers/python-server.js";
import { type Cutter, makeCertificate, startRelay } from "./relay.js";

let address: string;
let cluster: SparkCluster;
const modelled = temporaryDirectory();

beforeAll(async () => {
  const running = process.env.DELTA_SPARK_CONNECT;
  const server = running ? undefined : await startPythonServer("connect_server.py");
  address = running ?? server?.address ?? "";
  cluster = connectSpark(address);
  return server?.stop;
});

/** Two equal tables: one that this process changes, and one that the cluster does. */
async function twins(definition: CreateOptions, rows: TableData) {
  // Each of these characters means something in a URL, in SQL or in a Hadoop pattern.
  const [localPath, path] = ["local", `it's \`a\` [1] 100%25 \${x}@v0`].map((name) => join(temporaryDirectory(), name));
  const local = await DeltaTable.create(localPath, { ...definition, data: rows });
  await cp(localPath, path, { recursive: true });
  return { local, path, remote: await DeltaTable.open(path, { cluster }) };
}

const stagedIn = async (path: string) => (await readdir(path)).filter((name) => name.startsWith("staged"));
const codeOf = (running: Promise<unknown>) =>
  running.then(
    () => "no error",
    (error) => error.code ?? error,
  );

/** File counts, sizes and times differ between the two, so of those only the names are compared. */
function comparable({ metrics, ...result }: ChangeResult, sameNames: boolean) {
  const rowCounts = Object.entries(metrics).filter(([name]) => /Rows/.test(name) && !/Copied|Output/.test(name));
  return { ...result, names: sameNames && Object.keys(metrics).sort(), rowCounts: Object.fromEntries(rowCounts) };
}

describe("the same program", () => {
  test("gives the same versions, counts, rows and feed on the cluster", async () => {
    const row = (id: number, day: string) => ({ id, day, info: { note: `n${id}`, n: id } });
    const schema = "id INT, day STRING, info STRUCT<note: STRING, n: INT>, twice BIGINT GENERATED ALWAYS AS (id * 2L)";
    const definition = { schema, partitionBy: ["day"], properties: { ...VECTORS, ...FEED } };
    const { local, remote, path } = await twins(definition, [row(1, "a"), row(2, "a"), row(3, "b")]);
    const text = `'); DROP TABLE t; -- \\ \${env:HOME}`;
    const once = { txn: { appId: "job", version: 1 }, userMetadata: "first" };
    const steps: Record<string, (table: DeltaTable) => Promise<ChangeResult>> = {
      append: (table) => table.append([row(4, "a"), row(5, "b")], once),
      repeat: (table) => table.append([row(4, "a")], once),
      delete: (table) => table.delete({ where: "info.n = 1" }),
      nothing: (table) => table.delete({ where: "day = 'none'" }),
      update: (table) => table.update({ set: { "info.note": sql`${text}`, id: "id + 10" }, where: sql`id = ${2}` }),
      merge: (table) =>
        table
          .merge(
            [3, 4, 6].map((id) => ({ id, day: "b", extra: id / 2, info: { n: 0 } })),
            "t.id = s.id",
            { schemaMode: "merge" },
          )
          .whenMatchedDelete({ where: "t.day = 'a'" })
          .whenMatchedUpdateAll()
          .whenNotMatchedInsertAll()
          .whenNotMatchedBySourceUpdate({ day: "'b'" }, { where: "id > 10" })
          .execute(),
      overwrite: (table) => table.overwrite([row(7, "b")], { replaceWhere: "id % 2 = 1 AND id > 4" }),
      optimize: (table) => table.optimize({ where: "day = 'b'", zOrderBy: ["id"] }),
    };
    for (const [name, step] of Object.entries(steps)) {
      const sameNames = name !== "overwrite";
      expect(comparable(await step(remote), sameNames), name).toEqual(comparable(await step(local), sameNames));
      expect(await rowsOf(await DeltaTable.open(path)), name).toEqual(await rowsOf(local));
      expect(remote.version, name).toBe(local.version);
    }
    expect(await changesOf(remote, 1)).toEqual(await changesOf(local, 1));
    const history = (await remote.history()).slice(0, -1).map(({ commitInfo }) => commitInfo);
    expect(history.filter(({ engineInfo }) => !String(engineInfo).includes("Spark"))).toEqual([]);
    expect(history.at(-1)?.userMetadata).toBe("first");
    expect(await stagedIn(path)).toEqual([]);

    const all = { retainHours: 0, force: true };
    const planned = await (await DeltaTable.open(path)).vacuum({ ...all, dryRun: true });
    const vacuumed = await remote.vacuum(all);
    expect(planned.files.length).toBeGreaterThan(0);
    expect(vacuumed.files).toEqual(planned.files.toSorted());
    expect(vacuumed).toMatchObject({
      version: planned.version + 2,
      metrics: { numDeletedFiles: planned.files.length },
    });
    expect(await rowsOf(remote)).toEqual(await rowsOf(local));
  });

  test("numbers rows, changes the schema and replaces partitions alike", async () => {
    const schema = "serial BIGINT GENERATED ALWAYS AS IDENTITY, day STRING, target STRUCT<day: INT>, n INT DEFAULT 4";
    const { local, remote, path } = await twins({ schema, partitionBy: ["day"] }, [{ day: "a" }, { day: "b" }]);
    const byDay = (table: DeltaTable, days: string[]) =>
      table.merge(
        days.map((day) => ({ day })),
        "t.day = s.day",
      );
    const steps: Record<string, (table: DeltaTable) => Promise<ChangeResult>> = {
      grow: (table) => table.append([{ day: "c", extra: true }], { schemaMode: "merge" }),
      dynamic: (table) => table.overwrite([{ day: "a", n: 1 }], { dynamicPartitions: true }),
      nested: (table) => byDay(table, ["b"]).whenMatchedUpdate({ "target.day": "7", n: "t.n + 1" }).execute(),
      empty: (table) => byDay(table, []).whenNotMatchedBySourceDelete({ where: "extra" }).execute(),
      redefine: (table) => table.overwrite([{ k: "x", v: 1.5 }], { schemaMode: "overwrite", partitionBy: ["k"] }),
    };
    const contents = async (table: DeltaTable) => {
      const rows = await rowsOf(table);
      const numbered = new Set(rows.map(({ serial }) => serial)).size;
      return { rows: sorted(rows.map(({ serial, ...row }) => row)), numbered, partitions: table.partitionColumns };
    };
    for (const [name, step] of Object.entries(steps)) {
      expect((await step(remote)).version, name).toBe((await step(local)).version);
      expect(await contents(await DeltaTable.open(path)), name).toEqual(await contents(local));
    }
  });

  test("writes and reads every type exactly, at the handle's version", async () => {
    const schema = `id BIGINT, \`a b\`\`\` DECIMAL(38, 10), f FLOAT, day DATE, at TIMESTAMP, wall TIMESTAMP_NTZ, bytes BINARY,
      list ARRAY<STRING>, pairs MAP<STRING, SMALLINT>, s STRUCT<x: INT, y: STRUCT<z: BOOLEAN, w: INT>>, v VARIANT`;
    const full = {
      id: 2n ** 63n - 1n,
      "a b`": "-1234567890123456789012345678.0123456789",
      f: Number.NaN,
      day: "0001-01-01",
      at: "9999-12-31T23:59:59.999999Z",
      wall: "1500-01-01T00:00:00.000001",
      bytes: Uint8Array.of(0, 255),
      list: ["é😀", null],
      pairs: new Map([["k", 1]]),
      s: { x: 1, y: { z: true, w: 2 } },
      v: { a: [1, "two"] },
    };
    const { local, remote, path } = await twins({ schema }, [{ id: 0 }]);
    for (const table of [local, remote]) await table.append([full, { id: 1 }]);
    await (await DeltaTable.open(path)).append([{ id: 2 }]);

    const byId = async (table: DeltaTable) =>
      (await table.scan().toArray()).sort((a, b) => Number(a.id) - Number(b.id));
    expect(await byId(remote)).toEqual(await byId(local));
    const narrow = { columns: ["s.y.z", "id"], where: "id > 0" };
    const [ours, theirs] = await Promise.all([local, remote].map((table) => table.scan(narrow).toArrow()));
    expect(sorted(canonicalRows(theirs))).toEqual(sorted(canonicalRows(ours)));
    expect(await remote.scan({ where: "`a b``` IS NULL" }).count()).toBe(2);
  });

  test("fails with the same codes, and leaves nothing behind", async () => {
    const definition = { schema: "id INT NOT NULL, n INT", constraints: { small: "n < 10" } };
    const { local, remote, path } = await twins(definition, [{ id: 1, n: 1 }]);
    const failures: Record<string, (table: DeltaTable) => Promise<unknown>> = {
      CONSTRAINT_VIOLATED: (table) => table.update({ set: { n: "n + 10" } }),
      DIVIDE_BY_ZERO: (table) => table.scan({ where: "n / (id - 1) > 0" }).count(),
      MERGE_MULTIPLE_MATCHES: (table) =>
        table
          .merge([{ id: 1 }, { id: 1 }], "t.id = s.id")
          .whenMatchedUpdate({ n: "2" })
          .execute(),
      NOT_NULL_VIOLATED: (table) => table.append(cluster.query("SELECT CAST(NULL AS INT) AS id, 1 AS n")),
      INVALID_VALUE: (table) => table.append([{ id: 2 ** 40, n: 1 }]),
      COLUMN_NOT_FOUND: (table) => table.delete({ where: "m = 1" }),
      RETENTION_TOO_SHORT: (table) => table.vacuum({ retainHours: 1 }),
    };
    for (const [code, fail] of Object.entries(failures)) {
      expect([await codeOf(fail(local)), await codeOf(fail(remote))]).toEqual([code, code]);
    }
    expect(await remote.refresh()).toBe(0);
    expect(await stagedIn(path)).toEqual([]);
  });
});

test.concurrent.each(LAYOUTS)(
  "random changes to a $name table give the model's rows, feed and row ids",
  async (layout) => {
    const draw = { seed: Number(process.env.DELTA_SEED ?? 1) + LAYOUTS.indexOf(layout), unbiased: true };
    const [rows] = fc.sample(someRows(16, 20), { ...draw, numRuns: 1 });
    const path = join(modelled, layout.name);
    await createModelled(path, layout, rows);
    const table = await DeltaTable.open(path, { cluster });
    const history: (readonly Row[])[] = [[], rows];
    for (const operation of fc.sample(anyOperation, { ...draw, numRuns: Number(process.env.DELTA_STEPS ?? 3) }))
      await step(table, layout, operation, history);
  },
);

test("a query with parameters makes a table, and files on the cluster merge into it", async () => {
  const [path, csv] = ["table", "new.csv"].map((name) => join(temporaryDirectory(), name));
  const values = { text: "' OR 1=1 --", big: -(2n ** 62n), at: new Date(1), no: false };
  const source = cluster.query("SELECT id, :text AS text, :big AS big, :at AS at, :no AS no FROM range(2)", values);
  const table = await DeltaTable.write(path, source, { cluster });
  await writeFile(csv, "id,text\n1,changed\n");
  const changes = cluster.read(csv, { format: "csv", schema: "id INT, text STRING", options: { header: "true" } });
  await table.merge(changes, "t.id = s.id").whenMatchedUpdate({ text: "s.text" }).execute();
  const common = { big: values.big, at: "1970-01-01T00:00:00.001000Z", no: false };
  expect(await rowsOf(await DeltaTable.open(path))).toEqual(
    sorted([
      { id: 0, text: values.text, ...common },
      { id: 1, text: "changed", ...common },
    ]),
  );
});

test("an abort interrupts the job, which commits nothing and frees the executors", async () => {
  const { remote, path } = await twins({ schema: "id BIGINT" }, [{ id: 1 }]);
  const controller = new AbortController();
  const endless = cluster.query("SELECT id FROM range(0, 1000000000000000, 1, 2) WHERE id % 100000000000000 = 0");
  const failure = remote.append(endless, { signal: controller.signal }).catch((error: unknown) => error);
  const openFiles = async () => (await readdir(path)).filter((name) => name.endsWith(".parquet")).length;
  await expect.poll(openFiles, { timeout: 120_000, interval: 200 }).toBe(3);
  controller.abort(new Error("enough"));
  expect(await failure).toBe(controller.signal.reason);
  expect(await remote.refresh()).toBe(0);
  expect(await remote.scan().count()).toBe(1);
});

describe("a dropped connection", () => {
  test("leaves a write applied once, whether it falls before or after the plan arrives", async () => {
    const { path } = await twins({ schema: "n INT" }, [{ n: 0 }]);
    const cuts: ReturnType<Cutter>[] = ["before", "after"];
    const cut: Cutter = (data) => (data.includes("UPDATE delta") ? cuts.shift() : undefined);
    const table = await DeltaTable.open(path, { cluster: connectSpark(await startRelay(address, { cut })) });
    expect(await table.update({ set: { n: "n + 1" } })).toMatchObject({ version: 1, metrics: { numUpdatedRows: 1 } });
    expect(cuts).toEqual([]);
    expect(await rowsOf(await DeltaTable.open(path))).toEqual([{ n: 1 }]);
  });

  test("loses and repeats no row of a result", async () => {
    let received = 0;
    const cuts = [1_000_000, 2_000_000];
    const cut: Cutter = (data, toServer) => {
      if (!toServer) received += data.length;
      return received > cuts[0] && cuts.shift() ? "before" : undefined;
    };
    const flaky = connectSpark(await startRelay(address, { cut }), {
      settings: { "spark.sql.execution.arrow.maxRecordsPerBatch": "10000" },
    });
    let expected = 0n;
    for await (const { columns } of (await flaky.query("SELECT id FROM range(400000)").open({})).batches) {
      const ids = columns[0].layout === "bigint" ? columns[0].values : [];
      expect([ids[0], ids.at(-1)]).toEqual([expected, expected + BigInt(ids.length) - 1n]);
      expected += BigInt(ids.length);
    }
    expect({ expected, cuts }).toEqual({ expected: 400_000n, cuts: [] });
  });
});

test("TLS checks the server, and the server checks the token", async () => {
  const tls = makeCertificate();
  const secured = await startRelay(address, { tls });
  const columnsAt = (...args: Parameters<typeof connectSpark>) =>
    connectSpark(...args)
      .query("SELECT 1 AS one")
      .schema();
  expect(await columnsAt(secured, { tls: { ca: tls.cert } })).toMatchObject({ fields: [{ name: "one" }] });
  expect(await codeOf(columnsAt(`${secured};use_ssl=true`, { reconnectTimeout: 0 }))).toBe("CLUSTER_UNAVAILABLE");
  expect(await codeOf(columnsAt(secured, { tls: { ca: tls.cert }, token: async () => "wrong" }))).toBe("ACCESS_DENIED");
});

test("deltactl --spark works on the cluster, and exits by itself", async () => {
  const { path } = await twins({ schema: "id INT" }, [{ id: 1 }, { id: 2 }]);
  const deltactl = fileURLToPath(new URL("../../../apps/cli/bin/deltactl.js", import.meta.url));
  const args = [deltactl, "delete", path, "--where", "id = 1", "--json", "--spark", address];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, metrics: { numDeletedRows: 1 } });
  const [{ commitInfo }] = await (await DeltaTable.open(path)).history();
  expect(commitInfo.engineInfo).toContain("Spark");
});
