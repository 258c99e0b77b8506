import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { expect, it } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { deltaRs } from "../../support/peers/index.js";

const RECORDS = 1_000_000;
const KILLS = 50;
const DELTACTL = fileURLToPath(new URL("../../../apps/cli/bin/deltactl.js", import.meta.url));
const COPIER = fileURLToPath(new URL("copier.mjs", import.meta.url));

const commitsIn = (table: string) =>
  readdirSync(join(table, "_delta_log")).filter((name) => /^\d+\.json$/.test(name)).length;

/** Runs a writer of `table`. With a `delay`, kills it that long after its first commit, or at its second. */
async function run(args: string[], input: string, table: string, delay?: number) {
  const before = commitsIn(table);
  const stdin = openSync(input, "r");
  const child = spawn(process.execPath, args, { stdio: [stdin, "ignore", "inherit"] });
  closeSync(stdin);
  const exit = once(child, "exit");
  if (delay !== undefined) {
    while (child.exitCode === null && commitsIn(table) === before) await sleep(2);
    const end = Date.now() + delay;
    while (Date.now() < end && commitsIn(table) === before + 1) await sleep(1);
    child.kill("SIGKILL");
  }
  const [status, signal] = await exit;
  return signal ?? status;
}

it(`holds each of ${RECORDS} records once after ${KILLS} kills of the sink, and so does a follower's copy`, async () => {
  const folder = temporaryDirectory();
  const [input, source, copy] = ["input.jsonl", "source", "copy"].map((name) => join(folder, name));
  writeFileSync(input, Array.from({ length: RECORDS }, (_, id) => `{"id":${id},"text":"record ${id}"}\n`).join(""));
  for (const table of [source, copy]) await DeltaTable.create(table, { schema: "id BIGINT, text STRING" });
  const sink = (rows: number) => [DELTACTL, "stream", source, "--app-id", "sink", "--min-rows", String(rows)];
  const draws = fc.sample(fc.record({ rows: fc.integer({ min: 2000, max: 6000 }), delay: fc.noBias(fc.nat(60)) }), {
    seed: 11,
    numRuns: KILLS,
  });

  for (const { rows, delay } of draws) expect(await run(sink(rows), input, source, delay)).toBe("SIGKILL");
  // The follower starts with a snapshot of this much, and meets the rest as commits.
  expect(await run([COPIER, source, copy], input, copy, 0)).toBe("SIGKILL");
  expect(await run(sink(5000), input, source)).toBe(0);
  for (const { delay } of draws.slice(1)) expect(await run([COPIER, source, copy], input, copy, delay)).toBe("SIGKILL");
  expect(await run([COPIER, source, copy], input, copy)).toBe(0);

  const sql =
    "SELECT count(*), count(DISTINCT id), min(id), max(id), count(*) FILTER (WHERE text <> concat('record ', id)) FROM t";
  for (const table of [source, copy]) {
    expect((await deltaRs().rows(table, { sql })).map(Object.values)).toEqual([[RECORDS, RECORDS, 0, RECORDS - 1, 0]]);
  }
});
