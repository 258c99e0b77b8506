import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { collect } from "@delta-kernel/kernel/toolkit";
import { DeltaTable } from "@delta-kernel/table";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { DELTACTL } from "../../support/deltactl.js";
import { launchChromium, newPage } from "./chromium.js";
import { row, tally, textOf } from "./explorer-page.js";

const folder = temporaryDirectory();
const source = await DeltaTable.write(join(folder, "source"), [{ city: "Oslo" }, { city: "Köln" }], {
  properties: { "delta.enableDeletionVectors": "true" },
});
await source.delete({ where: "city = 'Oslo'" });
const clone = await source.clone(join(folder, "my clone"));
await clone.overwrite([{ city: "Nairobi" }]);

const browser = await launchChromium();
afterAll(() => browser.close());

async function explore(...flags: string[]) {
  const child = spawn(process.execPath, [DELTACTL, "explore", join(folder, "my clone"), ...flags], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  onTestFinished(() => void child.kill("SIGKILL"));
  const [link] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  return { link: new URL(link), child, exited };
}

test("serves a shallow clone and its past, keeps the key out of the address, and stops on Ctrl-C", async () => {
  const [{ link, child, exited }, page] = [await explore("--version", "0"), await newPage(browser)];
  await page.goto(link.origin);
  await textOf(page.getByRole("alert")).toMatch(/does not have the key/);
  await page.goto(link.href);
  await row(page, 1).toEqual(["Köln"]);
  expect(page.url()).toBe(`${link.origin}/#version=0`);
  await page.getByRole("button", { name: "Back to latest" }).click();
  await page.reload();
  await row(page, 1).toEqual(["Nairobi"]);
  await clone.append([{ city: "Montréal" }]);
  await page.getByRole("button", { name: "Refresh" }).click();
  await tally(page).toMatch(/^2 rows/);
  await row(page, 2).toEqual(["Montréal"]);
  child.kill("SIGINT");
  expect(await exited).toEqual([0, null]);
  await page.getByRole("button", { name: "Refresh" }).click();
  await textOf(page.getByRole("alert")).toMatch(/deltactl explore has stopped/);
});

test("serves only that table's files, only for reading, and only to the holder of the key", async () => {
  const { link } = await explore();
  const [file] = await collect(clone.scan().files());
  writeFileSync(join(folder, "my clone/.env"), "private");
  copyFileSync(join(folder, "my clone", file.path), join(folder, "my clone/stray.parquet"));
  const authorization = `Bearer ${new URLSearchParams(link.hash.slice(1)).get("key")}`;
  const status = (
    call,
    url,
    { headers = { authorization }, method = "GET" }: { headers?: object; method?: string } = {},
  ) =>
    new Promise((resolve, reject) => {
      const target = `${link.origin}/table/${call}?${new URLSearchParams({ url })}`;
      get(target, { headers: { ...headers }, method }, (response) => resolve(response.resume().statusCode)).on(
        "error",
        reject,
      );
    });
  const own = clone.url + file.path;
  expect([link.hostname, await status("read", own), await status("list", `${clone.url}_delta_log/`)]).toEqual([
    "127.0.0.1",
    200,
    200,
  ]);
  for (const path of [
    ".env",
    "stray.parquet",
    "_delta_log/../.env",
    "_delta_log/%2E%2E/.env",
    "../source/_delta_log/00000000000000000000.json",
  ]) {
    expect(await status("read", clone.url + path), path).toBe(403);
  }
  expect(await status("list", clone.url)).toBe(403);
  for (const headers of [{}, { authorization: "Bearer wrong" }, { authorization, host: "example.com" }]) {
    expect(await status("read", own, { headers })).toBe(403);
  }
  expect(await status("read", own, { method: "DELETE" })).toBe(405);
});
