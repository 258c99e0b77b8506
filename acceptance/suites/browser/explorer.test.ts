import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { startServer } from "../../support/stores/servers.js";
import { launchChromium, newPage, staticHost } from "./chromium.js";
import { eventually, filter, row, tally, textOf } from "./explorer-page.js";
import { LIVE_ORDERS, writeMillion, writeOrders } from "./sample-tables.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const folder = temporaryDirectory();
await writeOrders(join(folder, "orders"));
await writeMillion(join(folder, "million"));
const odd = [
  { [MARKUP]: MARKUP, exact: 2n ** 63n - 1n, nested: { tags: [MARKUP, null], sizes: new Map([["small", 1]]) } },
];
await DeltaTable.write(join(folder, "odd"), odd, {
  properties: { "delta.columnMapping.mode": "id", note: MARKUP },
  userMetadata: MARKUP,
});

const built = dirname(createRequire(import.meta.url).resolve("@delta-kernel/explorer/index.html"));
const [browser, site, data] = await Promise.all([
  launchChromium(),
  startServer(staticHost(built)),
  startServer(staticHost(folder, { cors: true })),
]);
afterAll(() => Promise.all([browser.close(), site.close(), data.close()]));

const ALL_ORDERS = new RegExp(`^${LIVE_ORDERS.toLocaleString("en")} rows`);

async function explore(table?: string, view = {}, options = {}) {
  const page = await newPage(browser, options);
  await page.goto(
    `${site.origin}/index.html#${new URLSearchParams({ ...(table && { table: `${data.origin}/${table}` }), ...view })}`,
  );
  return page;
}

async function hostFor(handler) {
  const host = await startServer(handler);
  onTestFinished(host.close);
  return host;
}

describe("rows", () => {
  test("leave out deleted ones, use logical names, and say how many files a filter skipped", async () => {
    const page = await explore("orders");
    await tally(page).toMatch(ALL_ORDERS);
    await textOf(page.getByRole("columnheader").nth(4)).toBe("amount decimal(9,2)");
    await filter(page, "order_id BETWEEN 7 AND 9");
    await tally(page).toMatch(/^2 rows Skipped \d\d of 73 files \(0 by partition, \d\d by statistics\)/);
    await eventually(async () => (await page.locator('td[data-column="0"]').allInnerTexts()).sort()).toEqual([
      "7",
      "9",
    ]);
    await filter(page, "amont > 1");
    await textOf(page.getByRole("alert")).toMatch(/Did you mean "amount"/);
  });

  test("reach any of 1,000,000 by keyboard, scroll bar or wheel, with only a screenful in the page", async () => {
    const page = await explore("million");
    await row(page, 1).toEqual(["1", "1"]);
    await page.getByRole("grid").press("Control+End");
    await row(page, 1_000_000).toEqual(["1000000", "1000000000000"]);
    const topRow = async () => Number(await page.locator("tr:nth-child(2)").getAttribute("aria-rowindex")) - 1;
    await page.locator(".grid").evaluate((grid) => grid.scrollTo(0, (grid.scrollHeight - grid.clientHeight) / 2));
    await eventually(topRow).toBeLessThan(500_000);
    const middle = await topRow();
    expect(middle).toBeGreaterThan(499_950);
    await page.getByRole("grid").hover();
    await page.mouse.wheel(0, 90);
    await eventually(topRow).toBe(middle + 3);
    for (const number of [500_000, 500_001]) await row(page, number).toEqual([String(number), String(number ** 2)]);
    expect(await page.getByRole("row").count()).toBeLessThan(40);
    await filter(page, "id % 2 = 0 AND id > 600000");
    await tally(page).toMatch(/^200,000 rows Skipped 2 of 4 files/);
    await page.getByRole("grid").press("Control+End");
    await row(page, 200_000).toEqual(["1000000", "1000000000000"]);
  });

  test("show nested values as a tree, every digit, and markup as text", async () => {
    const page = await explore("odd");
    await row(page, 1).toEqual([MARKUP, "9223372036854775807", `{"tags":["${MARKUP}",null],"sizes":{"small":1}}`]);
    await page.getByRole("grid").press("Enter");
    await textOf(page.getByLabel("Row details")).toContain(
      `nested 2 fields tags 2 items 0 ${MARKUP} 1 null sizes 1 key small 1`,
    );
    for (const tab of ["Rows", "Schema", "History"]) {
      await page.getByRole("tab", { name: tab }).click();
      await textOf(page.getByRole("tabpanel")).toContain(MARKUP);
      expect(await page.locator("img").count()).toBe(0);
    }
  });
});

test("the schema, protocol and files are described, with advice", async () => {
  const page = await explore("orders", { tab: "schema" });
  await textOf(page.getByRole("region", { name: "Schema" })).toMatch(
    /country string partition column.*items array<struct>.*product string/,
  );
  await textOf(page.getByRole("region", { name: "Protocol" })).toMatch(
    /Reader version 3.*Readers and writers must support columnMapping deletionVectors/,
  );
  await page.getByRole("tab", { name: "Files" }).click();
  await textOf(page.locator(".figures")).toMatch(/^Files 73 .* Rows 10,500 Deleted rows 12.5%/);
  await textOf(page.getByLabel("Advice")).toMatch(
    /^Run OPTIMIZE .* 73 files into about 6\..* Purge the deleted rows 12.5%/,
  );
  await textOf(page.getByRole("region", { name: "Partitions" })).toMatch(
    /6 in all; the largest is \d\.\d× the median country=NO/,
  );
  expect(
    await page
      .locator(".histogram .count")
      .allInnerTexts()
      .then((counts) => counts.reduce((sum, text) => sum + Number(text), 0)),
  ).toBe(73);
});

test("a checkpoint is advised for a long log, until there is one", async () => {
  const table = await DeltaTable.create(join(folder, "long"), {
    schema: "id INT",
    properties: { "delta.checkpointInterval": "100" },
  });
  for (let version = 1; version < 30; version++) await table.alter(`SET TBLPROPERTIES ('n' = '${version}')`);
  const page = await explore("long", { tab: "files" });
  await textOf(page.getByLabel("Advice")).toMatch(/^Write a checkpoint Readers must replay 30 commits/);
  await table.checkpoint();
  await page.getByRole("button", { name: "Refresh" }).click();
  await textOf(page.getByLabel("Advice")).toMatch(/^Nothing to do/);
});

test("a click in the history travels there and shows what changed, and the address keeps the view", async () => {
  const page = await explore("orders", { tab: "history" });
  const changes = page.getByRole("region", { name: "What changed" });
  await textOf(changes).toMatch(/Definition Renamed the column total to amount\. Operation/);
  await page.getByRole("button", { name: "v13 DELETE" }).click();
  await textOf(changes).toMatch(
    /version 13 .* rows −1,500 Change in size 0 B Files added 0 Files removed 0 Files with rows marked 72/,
  );
  await page.keyboard.press("ArrowDown");
  await textOf(changes).toMatch(/version 12 .* rows \+1,000/);
  await page.getByRole("button", { name: "Show the rows" }).click();
  await filter(page, "total >= 0");
  await page.reload();
  await tally(page).toMatch(/^12,000 rows Skipped 0 of 72/);
  await page.goBack();
  await tally(page).toMatch(/^12,000 rows 72 files/);
});

test("everything is reached by keyboard, in light and in dark", async () => {
  const page = await explore("orders", {}, { colorScheme: "dark" });
  const brightness = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await tally(page).toMatch(ALL_ORDERS);
  expect(await brightness()).toBeLessThan(40);
  await press("Tab", "Tab", "Tab", "Tab", "Enter");
  await eventually(brightness).toBeGreaterThan(220);
  await press("/");
  await page.keyboard.type("order_id = 11001\n");
  await tally(page).toMatch(/^1 row /);
  await press("Tab", "Tab", "ArrowRight", "ArrowRight", "ArrowRight");
  await textOf(page.locator("#active-cell")).toBe("refunded");
  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowLeft");
  await textOf(page.getByRole("tab", { selected: true })).toBe("Files");
});

describe("opening", () => {
  test("a signed URL signs every request, and stays out of the address", async () => {
    const files = staticHost(folder, { cors: true });
    const host = await hostFor((request) =>
      request.url.search === "?sig=TOPSECRET"
        ? files(request)
        : { status: 403, headers: { "access-control-allow-origin": "*" } },
    );
    const page = await explore();
    await page.getByLabel("Table URL").fill(`${host.origin}/odd?sig=TOPSECRET`);
    await page.keyboard.press("Enter");
    await row(page, 1).toContain(MARKUP);
    const kept = await page.evaluate(() =>
      JSON.stringify([location.href, localStorage, sessionStorage, document.querySelector("input")?.value]),
    );
    expect(kept + (await page.content())).not.toContain("TOPSECRET");
    await page.reload();
    await textOf(page.getByRole("main")).toMatch(/denied.*paste it again/);
  });

  test("a folder can be picked or dropped", async () => {
    const page = await explore();
    await page.locator("input[type=file]").setInputFiles(join(folder, "odd"));
    await row(page, 1).toContain(MARKUP);
    const devTools = await page.context().newCDPSession(page);
    const drop = async (path) => {
      const drag = { x: 400, y: 400, data: { items: [], files: [path], dragOperationsMask: 1 } };
      for (const type of ["dragEnter", "dragOver", "drop"] as const)
        await devTools.send("Input.dispatchDragEvent", { type, ...drag });
    };
    await drop(join(folder, "orders"));
    await tally(page).toMatch(ALL_ORDERS);
    await drop(folder);
    await textOf(page.getByRole("alert")).toMatch(/holds \d tables.*Choose the folder that has _delta_log/);
  });

  test("a server without CORS gets an error that says what to allow", async () => {
    const host = await hostFor(staticHost(folder));
    const page = await explore(undefined, { table: `${host.origin}/odd` });
    await textOf(page.getByRole("alert")).toMatch(/CORS rules allow GET and HEAD/);
  });

  test("slow work runs in a worker, shows progress, and can be cancelled and tried again", async () => {
    const files = staticHost(folder, { cors: true });
    let isStalled = true;
    const host = await hostFor((request) =>
      isStalled && request.url.pathname.endsWith(".parquet") ? "hang" : files(request),
    );
    const page = await explore(undefined, { table: `${host.origin}/million`, where: "id % 10 = 0" });
    await eventually(async () => host.requests.some(({ url }) => url.pathname.endsWith(".parquet"))).toBe(true);
    expect([page.workers().length, await page.getByRole("progressbar").count()]).toEqual([1, 1]);
    await page.getByRole("button", { name: "Cancel" }).click();
    isStalled = false;
    await page.getByRole("button", { name: "Try again" }).click();
    await tally(page).toMatch(/^100,000 rows Skipped/);
  });
});
