import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isCompleteScript } from "@delta-kernel/sql/internal";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { History } from "../src/history.js";

const BIN = fileURLToPath(new URL("../bin/deltasql.js", import.meta.url));
let directory: string;
beforeAll(async () => {
  directory = await mkdtemp(join(tmpdir(), "deltasql-"));
});
afterAll(() => rm(directory, { recursive: true, force: true }));

function start(...args: string[]) {
  const child = spawn(process.execPath, [BIN, "--catalog", "catalog", ...args], { cwd: directory });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

function deltasql(args: string[], input = "") {
  const { child, ended } = start(...args);
  child.stdin.end(input);
  return ended;
}

test("changes print a line, and rows a table, with control characters made visible", async () => {
  const { status, stdout } = await deltasql([
    "-c",
    "CREATE TABLE t AS SELECT chr(27) || '[2J' AS s",
    "-c",
    "FROM t; SHOW CREATE TABLE t",
  ]);
  expect([status, stdout.includes("\x1b")]).toEqual([0, false]);
  expect(stdout).toMatch(
    /^Created the table with 1 row \(version 0\)\.\ns\n-+\n.*\[2J *\nCREATE TABLE main\.default\.t \(\n {2}s STRING\)\n/,
  );
});

test("a script in UTF-16 with Windows line ends runs, and a format for programs gets only data", async () => {
  await writeFile(
    join(directory, "script.sql"),
    "\uFEFFCREATE SCHEMA s\r\nGO\r\nSELECT TOP 1 'é\r\n' AS [a b]\r\nGO\r\n",
    "utf16le",
  );
  expect(await deltasql(["-f", "script.sql", "--format", "jsonl"])).toEqual({
    status: 0,
    stdout: '{"a b":"é\\n"}\n',
    stderr: "",
  });
});

test("a piped script stops at its first failure, which names the statement", async () => {
  const { status, stdout, stderr } = await deltasql(
    ["--format", "csv"],
    "SELECT 1 AS a;\nFROM missing;\nSELECT 2 AS b",
  );
  expect([status, stdout]).toEqual([1, "a\n1\n"]);
  expect(stderr).toMatch(/^deltasql: statement 2, at line 2: TABLE_OR_VIEW_NOT_FOUND: .*missing/);
});

test("--output takes the last statement's rows", async () => {
  await deltasql(["-c", "SELECT 1 AS a; SELECT 2 AS b", "--output", "out.csv"]);
  expect(await readFile(join(directory, "out.csv"), "utf8")).toBe("b\n2\n");
});

test.each([[["--format", "xml"]], [["-c", "SELECT 1", "-f", "a.sql"]], [["--storage", "hush"]]])(
  "%j is wrong usage",
  async (args) => {
    const { status, stderr } = await deltasql(args);
    expect([status, stderr.includes("hush")]).toEqual([2, false]);
  },
);

test("a closed pipe ends quietly", async () => {
  const { child, ended } = start("-c", "FROM range(1000000000)", "--format", "csv");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("Ctrl-C commits nothing", async () => {
  const { child, ended } = start(
    "-c",
    "SELECT 1 AS started; CREATE TABLE delta.`slow` AS SELECT sum(hash(i) % 2) AS n FROM range(1000000000000) r(i)",
  );
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("interrupted") });
  await expect(stat(join(directory, "slow"))).rejects.toMatchObject({ code: "ENOENT" });
});

test.each([
  ["SELECT 1", false],
  ["SELECT 1; -- done", true],
  ["SELECT 1; SELECT", false],
  ["SELECT 'a;", false],
  ["INSERT INTO t VALUES ('a\\';", false],
  ["SELECT 1 /* ;", false],
  ["SELECT 1\ngo", true],
  ["CREATE TABLE t (", false],
  ["CREATE TABEL t;", true],
  ["", true],
])("the shell takes %j as complete: %s", (text, isComplete) => {
  expect(isCompleteScript(text)).toBe(isComplete);
});

test("history keeps whole statements in a private file, and none with a secret", async () => {
  const file = join(directory, "history");
  vi.stubEnv("DELTASQL_HISTORY", file);
  onTestFinished(() => void vi.unstubAllEnvs());
  const history = new History();
  for (const text of [
    "SELECT 1\n  FROM t;",
    "CREATE DATABASE SCOPED CREDENTIAL c\nWITH IDENTITY = 'a',\nSECRET =\n'hush';",
    "SELECT 2;",
  ])
    history.add(text);
  expect([new History().entries, (await stat(file)).mode & 0o777]).toEqual([["SELECT 2;", "SELECT 1 FROM t;"], 0o600]);
});
