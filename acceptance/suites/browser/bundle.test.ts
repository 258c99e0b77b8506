import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { fromArrowSchema, fromRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { tableFromIPC } from "apache-arrow";
import { build, createLogger, createServer } from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { datCases } from "../../support/corpus/cases.js";
import { expectedRowsOf } from "../../support/corpus/dat.js";
import { startServer } from "../../support/stores/servers.js";
import { launchChromium, newPage, staticHost } from "./chromium.js";
import { installApp } from "./install-app.js";
import { writeMillion } from "./sample-tables.js";

const root = installApp();
const outDir = join(root, "dist");
const warnings: string[] = [];
const warn = (message: string): void => void warnings.push(message);
const customLogger = { ...createLogger("error"), warn, warnOnce: warn };
await build({
  root,
  configFile: false,
  customLogger,
  logLevel: "warn",
});

const cases = datCases();
const datFolder = dirname(dirname(cases[0].table));
const [browser, site, dat] = await Promise.all([
  launchChromium(),
  startServer(staticHost(outDir)),
  startServer(staticHost(datFolder, { cors: true })),
]);
afterAll(() => Promise.all([browser.close(), site.close(), dat.close()]));

async function openApp() {
  const page = await newPage(browser);
  await page.goto(`${site.origin}/index.html`);
  return page;
}

test("Vite builds the packages with no configuration, and meets nothing of Node", () => {
  // Hints about speed depend on the machine and on how chunks happen to fall.
  expect(warnings.filter((warning) => !/PLUGIN_TIMINGS|INEFFECTIVE_/.test(warning))).toEqual([]);
});

test("Vite's development server runs them too", async () => {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await newPage(browser);
  await page.goto(String((await server.listen()).resolvedUrls?.local[0]));
  expect(await page.evaluate((url) => countRows(url, "number > 1"), `${dat.origin}/basic_append/delta`)).toBe(4);
});

test("opening a table loads neither Arrow nor Wasm", async () => {
  site.requests.length = 0;
  const sizes = new Map<string, Record<string, number>>();
  const measure = (step: string): string[] => {
    const paths = [...new Set(site.requests.splice(0).map(({ url }) => url.pathname))].filter((path) =>
      path.startsWith("/assets/"),
    );
    for (const kind of ["js", "wasm"]) {
      const files = paths.filter((path) => path.endsWith(kind)).map((path) => readFileSync(join(outDir, path)));
      const kilobytes = (sizeOf) => Math.round(files.reduce((sum, file) => sum + sizeOf(file), 0) / 1000);
      if (files.length > 0)
        sizes.set(`${step} (${kind})`, {
          kB: kilobytes((file) => file.length),
          gzipped: kilobytes((file) => gzipSync(file).length),
        });
    }
    return paths;
  };
  const page = await openApp();
  await page.evaluate(
    async (url) => Object.assign(globalThis, { table: await DeltaTable.open(url) }) && 0,
    `${dat.origin}/basic_append/delta`,
  );
  expect(measure("open a table").join()).not.toMatch(/wasm|arrow/);
  await page.evaluate("table.scan().toArray().then(() => 0)");
  expect(measure("read rows").join()).toContain("wasm");
  await page.evaluate("table.scan().toArrow().then(() => 0)");
  measure("read Arrow");
  console.table(Object.fromEntries(sizes));
});

test("DAT passes in the browser, from another origin", async () => {
  const [page, rows] = [await openApp(), expectedRowsOf(cases)];
  expect(cases.length).toBeGreaterThanOrEqual(19);
  for (const { name, table, versions } of cases) {
    for (const expected of versions) {
      const request = [`${dat.origin}/${relative(datFolder, table)}`, expected.isLatest ? undefined : expected.version];
      const { stream, count, ...found } = await page.evaluate(([url, version]) => readTable(url, version), request);
      const protocol = { minReaderVersion: expected.min_reader_version, minWriterVersion: expected.min_writer_version };
      expect(found, name).toMatchObject({ version: expected.version, properties: expected.properties, protocol });
      const arrow = tableFromIPC(stream);
      const actual = {
        schema: fromArrowSchema(arrow.schema),
        async *[Symbol.asyncIterator]() {
          yield* arrow.batches.map((batch) => fromRecordBatch(batch));
        },
      };
      expect(await rows.check(actual, expected.rows), name).toBe(count);
    }
  }
});

test("a large scan decodes in the bundle's workers", async () => {
  const folder = temporaryDirectory();
  await writeMillion(folder);
  const [page, host] = [await openApp(), await startServer(staticHost(folder, { cors: true }))];
  const workers: string[] = [];
  page.on("worker", (worker) => workers.push(worker.url()));
  // The engine starts workers once the work so far has shown that they will pay.
  for (const _pass of [1, 2, 3])
    expect(await page.evaluate((url) => countRows(url, "square % 2 = 0"), host.origin)).toBe(500_000);
  await host.close();
  expect(workers[0]).toContain("parquet-worker");
});
