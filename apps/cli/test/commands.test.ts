import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { workspace } from "./deltactl.js";

const ORDERS = {
  "a.csv": "id,day,n\n1,2024-01-01,10\n2,2024-01-02,20\n",
  "b.csv": "id,day,n\n2,2024-01-02,21\n3,2024-01-02,30\n",
};

it("writes files and reads every view of the table", async () => {
  const { run, json, csv, cwd } = workspace(ORDERS);
  const first = await json(
    "write",
    "t",
    "a.csv",
    "--partition-by",
    "day",
    "--property",
    "delta.enableChangeDataFeed=true",
  );
  expect(first).toMatchObject({ version: 0, metrics: { numOutputRows: 2, numFiles: 2 } });
  expect(await run("write", "t", "b.csv")).toBe("Wrote 2 rows in 1 file; the table is at version 1.");
  const history = await json("history", "t");
  expect(history).toMatchObject([{ version: 1, operation: "WRITE" }, { version: 0 }]);
  const [filtered, old, count, files, facts, changes] = await Promise.all([
    csv("scan", "t", "--columns", "n,id", "--where", "n > 20"),
    csv("scan", "t", "--timestamp", String(history[1].timestamp)),
    run("count", "t", "--where", "day = '2024-01-02'"),
    run("files", "t", "--version", "0", "--where", "n = 10", "--format", "jsonl"),
    json("describe", "t"),
    csv("changes", "t", "--from", "1", "--columns", "id,_change_type"),
    run("scan", "t", "--where", "id = 1", "--output", "one.jsonl"),
  ]);
  expect([filtered, old, count, changes]).toEqual([
    ["21,2", "30,3"],
    ["1,2024-01-01,10", "2,2024-01-02,20"],
    "3",
    ["2,insert", "3,insert"],
  ]);
  expect(JSON.parse(files)).toMatchObject({
    path: expect.stringMatching(/^day=2024-01-01\//),
    partitionValues: { day: "2024-01-01" },
    numRecords: 1,
  });
  expect(facts).toMatchObject({
    version: 1,
    numFiles: 3,
    partitionColumns: ["day"],
    protocol: { minReaderVersion: 1 },
  });
  expect(facts.schema.fields[1]).toEqual({ name: "day", type: "date", nullable: true, metadata: {} });
  expect(readFileSync(join(cwd, "one.jsonl"), "utf8")).toBe('{"id":1,"day":"2024-01-01","n":10}\n');
});

it("changes rows and columns", async () => {
  const { run, csv } = workspace(ORDERS);
  await run("create", "t", "--schema", "id INT NOT NULL, day DATE, n DECIMAL(5,1)");
  const once = ["write", "t", "a.csv", "--app-id", "job", "--app-version", "1"];
  await run(...once);
  expect(await run(...once)).toMatch(/^Nothing to change/);
  expect(await run("merge", "t", "b.csv", "--on", "t.id = s.id")).toMatch(/^Inserted 1 row, updated 1 and deleted 0/);
  await run("merge", "t", "a.csv", "--on", "t.id = s.id", "--when", "MATCHED AND s.n = 10 THEN DELETE");
  await run("alter", "t", "ADD COLUMN note STRING");
  await run("update", "t", "--set", "n = n / 2", "--set", "note = 'half'", "--where", "id = 2");
  await run("delete", "t", "--where", "id = 3");
  expect(await csv("scan", "t")).toEqual(["2,2024-01-02,10.5,half"]);
});

it("maintains a table", async () => {
  const { run, json, attempt, cwd } = workspace(ORDERS);
  await run("write", "t", "a.csv", "b.csv", "--max-rows-per-file", "1");
  cpSync(join(cwd, "t"), join(cwd, "bare"), { recursive: true, filter: (path) => !path.includes("_delta_log") });
  expect(await run("optimize", "t", "--zorder-by", "n", "--target-size", "1MB")).toMatch(/^Rewrote 4 files as 1/);
  const results = await Promise.all([
    run("convert", "bare"),
    run("clone", "t", "copy", "--deep", "--version", "0"),
    run("checkpoint", "t"),
    run("manifest", "t"),
  ]);
  expect(results.map((line) => line.split(";")[0])).toEqual([
    "Converted 4 files",
    "Cloned 4 files",
    "Wrote a checkpoint",
    "Wrote the manifests",
  ]);
  expect(existsSync(join(cwd, "t/_symlink_format_manifest/manifest"))).toBe(true);
  await run("restore", "t", "--version", "0");
  expect((await attempt("vacuum", "t", "--retain-hours", "0")).stderr).toContain("RETENTION_TOO_SHORT");
  expect((await json("vacuum", "t", "--retain-hours", "0", "--force")).files).toHaveLength(1);
  expect(await run("verify", "t")).toMatch(/is whole/);
  const { path } = JSON.parse((await run("files", "copy", "--format", "jsonl")).split("\n")[0]);
  rmSync(join(cwd, "copy", path));
  expect(await attempt("verify", "copy")).toMatchObject({ status: 1, stdout: expect.stringContaining(path) });
});

it("takes names in a catalog", async () => {
  const { run } = workspace(ORDERS);
  await run("--catalog", "names", "write", "orders", "a.csv");
  expect(await run("count", "default.orders", "--catalog", "names")).toBe("2");
});

it("saves rejected records", async () => {
  const { run, cwd } = workspace({ "a.csv": "k,n\na,1\nb,x\n" });
  await run("write", "t", "a.csv", "--schema", "k STRING, n INT", "--reject-limit", "50%", "--rejects", "bad.jsonl");
  expect(JSON.parse(readFileSync(join(cwd, "bad.jsonl"), "utf8"))).toMatchObject({
    file: "a.csv",
    line: 3,
    column: "n",
    text: "b,x",
  });
});
