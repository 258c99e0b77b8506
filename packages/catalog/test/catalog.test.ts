import { execFile } from "node:child_process";
import { cp, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { Catalog } from "@delta-kernel/catalog";
import { CatalogFolder } from "@delta-kernel/catalog/internal";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { expect, onTestFinished, test } from "vitest";
import { StateLog } from "../src/state-log.js";

async function freshCatalog() {
  const directory = await mkdtemp(join(tmpdir(), "catalog-"));
  onTestFinished(() => rm(directory, { recursive: true, force: true }));
  return new Catalog(join(directory, "a catalog"));
}

async function register(catalog, name) {
  const table = await catalog.prepareDeltaTable(name);
  await table.register();
  return table.location;
}

test("a table is found by one, two or three parts, in any case", async () => {
  const catalog = await freshCatalog();
  const location = await register(catalog, "Events");
  for (const name of [
    "events",
    "default.EVENTS",
    "main.default.`Events`",
    "spark_catalog.default.events",
    "dbo.events",
  ]) {
    expect((await catalog.locateDeltaTable(name)).location).toBe(location);
  }
});

test("a misspelt name gets the nearest one", async () => {
  const catalog = await freshCatalog();
  await register(catalog, "events");
  await expect(catalog.locateDeltaTable("evnts")).rejects.toMatchObject({
    code: "TABLE_OR_VIEW_NOT_FOUND",
    remedy: expect.stringContaining('"events"'),
  });
  await expect(catalog.prepareDeltaTable("defalt.t")).rejects.toMatchObject({ code: "OBJECT_NOT_FOUND" });
});

test("a name cannot lead a managed table out of the catalog's folder", async () => {
  const catalog = await freshCatalog();
  const location = await register(catalog, "`../../__proto__`");
  expect(location).toMatch(/\/a%20catalog\/warehouse\/main\/default\/_proto_-[0-9a-f]{8}\/$/);
});

test("a copy of the folder points at its own managed data", async () => {
  const catalog = await freshCatalog();
  await register(catalog, "t");
  const copy = `${catalog.directory}2`;
  await cp(catalog.directory, copy, { recursive: true });
  expect((await new Catalog(copy).locateDeltaTable("t")).location).toContain(`${pathToFileURL(copy)}/warehouse/`);
});

test("of two that create one name, one wins", async () => {
  const catalog = await freshCatalog();
  const prepared = [await catalog.prepareDeltaTable("t"), await catalog.prepareDeltaTable("t")];
  const outcomes = await Promise.allSettled(prepared.map((table) => table.register()));
  const winner = outcomes.findIndex((outcome) => outcome.status === "fulfilled");
  expect(outcomes[1 - winner]).toMatchObject({ reason: { code: "OBJECT_EXISTS" } });
  expect((await catalog.locateDeltaTable("t")).location).toBe(prepared[winner].location);
});

test("processes that change a catalog at once lose nothing, and old states are tidied away", async () => {
  const catalog = await freshCatalog();
  const script = `
    const { Catalog } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url))});
    const catalog = new Catalog(process.argv[1]);
    for (let i = 0; i < 15; i++) await (await catalog.prepareDeltaTable(process.argv[2] + i)).register();`;
  const run = (prefix) =>
    promisify(execFile)(process.execPath, ["--input-type=module", "-e", script, catalog.directory, prefix]);
  await Promise.all(["a", "b", "c"].map(run));
  expect((await new CatalogFolder(catalog.directory).read()).tables).toHaveLength(45);
  expect(await readdir(join(catalog.directory, "state"))).toHaveLength(10);
});

test("a writer that stalls while its state is tidied away starts again", async () => {
  const store = new MemoryFileSystem();
  const other = new StateLog(store, "memory://c/state/");
  const create = store.create.bind(store);
  store.create = async (...request) => {
    store.create = create;
    for (let i = 0; i < 12; i++) await other.update((state) => state.catalogs.push({ name: `c${i}` }));
    return create(...request);
  };
  await new StateLog(store, "memory://c/state/").update((state) => state.catalogs.push({ name: "slow" }));
  const names = (await other.read()).catalogs.map(({ name }) => name);
  expect(names).toHaveLength(14);
  expect(names.at(-1)).toBe("slow");
});

test.each([
  ['{"formatVersion":2}', /format version 2/],
  ['{"formatVersion":1', /damaged/],
  ['{"formatVersion":1}', /damaged/],
])("the state %s is refused", async (text, message) => {
  const catalog = await freshCatalog();
  await register(catalog, "t");
  await writeFile(join(catalog.directory, "state", `${"1".padStart(20, "0")}.json`), text);
  await expect(catalog.locateDeltaTable("t")).rejects.toMatchObject({
    code: "INVALID_CATALOG",
    problem: expect.stringMatching(message),
  });
});
