import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { describe, expect, it, vi } from "vitest";
import { workspace } from "./deltactl.js";

/** More than a pipe holds, so once it has been written, the process is reading. */
const MANY = `id,text\n${`1,${"x".repeat(200)}\n`.repeat(5000)}`;
const send = (stream: NodeJS.WritableStream, content: string) =>
  new Promise((resolve) => stream.write(content, resolve));

describe("a failure has its status, its code and a remedy, and no stack trace", () => {
  it("for each kind of mistake", async () => {
    const { run, attempt } = workspace({ "a.csv": "city\nOslo\n" });
    await run("write", "t", "a.csv");
    const cases = [
      [["scna", "t"], 2, /Did you mean scan/],
      [["scan", "t", "--colums", "a"], 2, /Did you mean --columns/],
      [["scan", "t", "--version", "1", "--timestamp", "2024-01-01"], 2, /cannot be used with/],
      [["write", "t", "a.csv", "--app-id", "a"], 2, /--app-version/],
      [["scan", "t", "--storage", "s3cret"], 2, /^(?!.*s3cret).*key=value/s],
      [["write", "a.csv", "t"], 2, /the table first/],
      [["write", "t", "a.csv", "--mode", "overwite"], 2, /Did you mean "overwrite"/],
      [["scan", "t/_delta_log"], 1, /TABLE_NOT_FOUND.*\nGive the folder that holds/],
      [["scan", "."], 1, /TABLE_NOT_FOUND.*\n.+/],
      [["scan", "t", "--where", "ctiy = '\x1b[2J'"], 1, /COLUMN_NOT_FOUND.*Did you mean "city"/s],
      [["write", "t", "no\x1b[2J.csv"], 1, /FILE_NOT_FOUND.*no\\u001b/],
    ] as const;
    for (const [args, status, message] of cases) {
      const result = await attempt(...args);
      expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
      expect(result.stderr).not.toMatch(/^\s+at /m);
    }
  });

  it("for losing to another writer", async () => {
    const { run, start } = workspace();
    await run("create", "t", "--schema", "id INT, text STRING");
    const { child, ended } = start("write", "t", "-");
    await send(child.stdin, MANY);
    await run("alter", "t", "ADD COLUMN other INT");
    child.stdin.end();
    expect(await ended).toEqual({ status: 3, stderr: expect.stringContaining("METADATA_CHANGED") });
  });
});

it("commits nothing on Ctrl-C", async () => {
  const { start, cwd } = workspace();
  const { child, ended } = start("write", "t", "-");
  await send(child.stdin, MANY);
  child.kill("SIGINT");
  expect([(await ended).status, existsSync(join(cwd, "t/_delta_log"))]).toEqual([130, false]);
});

it("ends quietly when its pipe closes", async () => {
  const { run, start } = workspace({ "a.csv": MANY });
  await run("write", "t", "a.csv");
  const { child, ended } = start("scan", "t", "--format", "jsonl");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, stderr: "" });
});

it("streams into a table that another process follows, and commits what waits on SIGTERM", async () => {
  const { run, start } = workspace();
  await run("create", "t", "--schema", "id INT");
  const follower = start(
    "changes",
    "t",
    "--follow",
    "--from",
    "0",
    "--poll-interval",
    "20ms",
    "--columns",
    "id",
    "--format",
    "jsonl",
  );
  const seen: string[] = [];
  createInterface(follower.child.stdout).on("line", (line) => seen.push(line));
  const sink = start("stream", "t", "--app-id", "a", "--min-rows", "2", "--max-wait", "1h", "--json");
  await send(sink.child.stdin, '{"id":1}\n{"id":2}\n{"id":3}\n{"id":');
  await vi.waitFor(() => expect(seen).toHaveLength(2), 50_000);
  sink.child.kill("SIGTERM");
  expect(JSON.parse(await text(sink.child.stdout))).toMatchObject({
    version: 2,
    offset: 3,
    metrics: { numOutputRows: 3 },
  });
  await vi.waitFor(() => expect(seen).toEqual(['{"id":1}', '{"id":2}', '{"id":3}']), 50_000);
  follower.child.kill("SIGINT");
  expect([(await sink.ended).status, (await follower.ended).status]).toEqual([0, 0]);
});

it("shows examples in a command's help", async () => {
  expect(await workspace().run("merge", "--help")).toMatch(/--on <sql>.*Examples:\n {2}deltactl merge /s);
});
