import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { deltaRs, peerPath } from "../../support/peers/index.js";
import { DEFINITION, describeRows, expectedRows } from "./steps.mjs";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

interface Running {
  readonly child: ChildProcess;
  readonly lines: string[];
  /** Settles at the first line of output, or at the end if there is none. */
  readonly started: Promise<unknown>;
  /** The exit status, or the name of the signal. */
  readonly ended: Promise<number | string>;
}

function start(command: string, ...args: string[]): Running {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines: string[] = [];
  const output = createInterface({ input: child.stdout }).on("line", (line) => lines.push(line));
  const ended = once(child, "close").then(([status, signal]) => status ?? signal);
  return { child, lines, started: Promise.race([once(output, "line"), ended]), ended };
}

test("eight processes, two of them delta-rs, append 50 commits each, and every row is there exactly once", async () => {
  const location = join(temporaryDirectory(), "table");
  await DeltaTable.create(location, { schema: "writer STRING, n INT" });
  const writers = Array.from({ length: 8 }, (_, index) =>
    index < 2
      ? start(peerPath("venv/bin/python"), beside("appender.py"), location, `w${index}`, "50")
      : start(process.execPath, beside("appender.mjs"), location, `w${index}`, "50"),
  );
  await Promise.all(writers.map(({ started }) => started));
  for (const { child } of writers) child.stdin?.end();
  expect(await Promise.all(writers.map(({ ended }) => ended))).toEqual(Array(8).fill(0));

  const acknowledged = writers.flatMap(({ lines }, index) => lines.slice(1).map((n) => `w${index} ${n}`)).sort();
  const table = await DeltaTable.open(location);
  for (const rows of [await table.scan().toArray(), await deltaRs().rows(location)]) {
    expect(rows.map(({ writer, n }) => `${writer} ${n}`).sort()).toEqual(acknowledged);
  }
  expect([acknowledged.length, table.version, (await table.verify()).problems]).toEqual([400, 400, []]);
  const raced = (await table.history()).filter(
    ({ version, commitInfo }) => Number(commitInfo.readVersion) < version - 1,
  );
  expect(raced.length).toBeGreaterThan(0);
});

test("a writer that is killed 100 times leaves the table whole, at the last acknowledged version or the next", async () => {
  const killRepeatedly = async (seed: number): Promise<void> => {
    const location = join(temporaryDirectory(), "table");
    await DeltaTable.create(location, DEFINITION);
    for (const delay of fc.sample(fc.noBias(fc.nat(120)), { seed, numRuns: 50 })) {
      const { child, lines, started, ended } = start(process.execPath, beside("stepper.mjs"), location);
      await started;
      await setTimeout(delay);
      child.kill("SIGKILL");
      expect(await ended).toBe("SIGKILL");
      const table = await DeltaTable.open(location);
      expect([0, 1]).toContain(table.version - Number(lines.at(-1)));
      expect(describeRows(await table.scan().toArray())).toEqual(expectedRows(table.version));
    }
    const table = await DeltaTable.open(location);
    await table.vacuum({ retainHours: 0, force: true, recordInHistory: false });
    expect((await table.verify({ footers: true })).problems).toEqual([]);
    expect(describeRows(await deltaRs().rows(location))).toEqual(expectedRows(table.version));
  };
  await Promise.all([1, 2].map(killRepeatedly));
});

/** A small disk of the process's own where the system allows one, and otherwise a limit on the size of its files. */
function withLittleRoom(directory: string): string[] {
  const mounting = [
    "unshare",
    "--map-root-user",
    "--mount",
    "sh",
    "-c",
    'mount -t tmpfs -o size=4m none "$0" && exec "$@"',
    directory,
  ];
  const allowed = spawnSync(mounting[0], [...mounting.slice(1), "true"]).status === 0;
  return allowed ? mounting : ["sh", "-c", 'ulimit -f 14 && exec "$@"', "sh"];
}

test("a full disk fails a write cleanly, or only the upkeep after it", async () => {
  const directory = temporaryDirectory();
  const [command, ...args] = withLittleRoom(directory);
  const { lines, ended } = start(command, ...args, process.execPath, beside("cramped.mjs"), directory);
  expect(await ended).toBe(0);
  const tries = lines.map((line) => JSON.parse(line));
  for (const { code, before, version, newFiles, problems, rows } of tries) {
    if (code) expect({ code, version, newFiles }).toEqual({ code: "STORAGE_FAILED", version: before, newFiles: 0 });
    else expect(version).toBe(before + 1);
    expect([problems, rows]).toEqual([[], expectedRows(version)]);
  }
  const outcomes = tries.map(({ code, notices }) =>
    code ? "failed" : notices > 0 ? "committed without upkeep" : "committed",
  );
  expect(new Set(outcomes)).toEqual(new Set(["failed", "committed without upkeep", "committed"]));
});
