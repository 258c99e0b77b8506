import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

const BIN = fileURLToPath(new URL("../bin/deltactl.js", import.meta.url));

/** Runs deltactl in a new folder that holds `files`. */
export function workspace(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "deltactl-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

  function start(...args: string[]) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd });
    onTestFinished(() => void child.kill("SIGKILL"));
    child.stdin.on("error", () => undefined);
    const ended = Promise.all([once(child, "exit"), text(child.stderr)]).then(([[status], stderr]) => ({
      status,
      stderr,
    }));
    return { child, ended };
  }
  async function attempt(...args: string[]) {
    const { child, ended } = start(...args);
    child.stdin.end();
    return { stdout: await text(child.stdout), ...(await ended) };
  }
  async function run(...args: string[]) {
    const { status, stdout, stderr } = await attempt(...args);
    expect(status, stderr).toBe(0);
    return stdout.trimEnd();
  }
  const json = async (...args: string[]) => JSON.parse(await run(...args, "--json"));
  const csv = async (...args: string[]) => (await run(...args, "--format", "csv")).split("\n").slice(1).sort();
  return { cwd, start, attempt, run, json, csv };
}
