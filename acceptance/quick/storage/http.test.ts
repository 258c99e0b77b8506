import { gzipSync } from "node:zlib";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect, decodeUtf8, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { HttpFileSystem } from "@delta-kernel/storage-http";
import { checkFileSystem } from "@delta-kernel/testkit";
import { describe, expect, test } from "vitest";
import { type Handler, inTurn, serveFiles } from "../../support/stores/servers.js";
import { printed, QUICK_RETRIES, rejectionOf, serverFor } from "./helpers.js";

const ROOT = "memory://site/";

async function site(handler: Handler, options = {}) {
  const server = await serverFor(handler);
  const store = new HttpFileSystem({ url: `${server.origin}/?sig=TOPSECRET`, ...QUICK_RETRIES, ...options });
  return { ...server, store, file: `${server.origin}/file`, log: `${server.origin}/_delta_log/` };
}

test.each([false, true])("passes the read-only profile (the server ignores Range: %s)", async (ignoreRange) => {
  const files = new MemoryFileSystem();
  const { store, origin, requests } = await site(serveFiles(files, ROOT, { ignoreRange }));
  await checkFileSystem({ fileSystem: store, directory: origin, readOnly: { fileSystem: files, directory: ROOT } });
  expect(new Set(requests.map(({ url }) => url.search))).toEqual(new Set(["?sig=TOPSECRET"]));
});

describe("finding versions without a listing", () => {
  const name = (version, suffix = "json") => `${String(version).padStart(20, "0")}.${suffix}`;
  const commits = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => name(first + index));
  const checkpoint = (version) => name(version, "checkpoint.parquet");

  test.each([
    { log: "ends where a window does", names: commits(0, 11) },
    { log: "is long", names: [...commits(0, 70), checkpoint(50)] },
    { log: "has a checkpoint at an unusual version", names: [...commits(0, 9), checkpoint(7)], hint: 7 },
    {
      log: "has an expired beginning",
      names: [...commits(1237, 1260), checkpoint(1237), checkpoint(1253)],
      hint: 1253,
    },
    {
      log: "expired up to a version in the first window",
      names: [...commits(7, 30), checkpoint(7), checkpoint(23)],
      hint: 23,
    },
    { log: "kept only a checkpoint", names: [checkpoint(5)], hint: 5 },
    { log: "has a short gap", names: [...commits(0, 5), ...commits(8, 14)] },
    {
      log: "has a long gap before its checkpoint",
      names: [...commits(0, 2), ...commits(500, 503), checkpoint(501)],
      hint: 501,
    },
    { log: "has a damaged hint", names: commits(0, 2), hint: "{" },
  ])("sees all of a log that $log", async ({ names, hint }) => {
    const files = new MemoryFileSystem();
    for (const file of names) await files.write(`${ROOT}_delta_log/${file}`, encodeUtf8("{}"));
    if (hint) await files.write(`${ROOT}_delta_log/_last_checkpoint`, encodeUtf8(`{"version":${hint}}`));
    const { store, log, requests } = await site(serveFiles(files, ROOT));
    expect((await collect(store.list(log))).map(({ url }) => url.slice(log.length))).toEqual(names.toSorted());
    expect(requests.length).toBeLessThan(names.length * 2 + 100);
  });

  test.each([403, 429, 500])("never takes %i for the end of the log", async (status) => {
    const { store, log } = await site(({ url }) => ({ status: url.pathname.endsWith("1.json") ? status : 404 }));
    expect((await rejectionOf(collect(store.list(log)))).code).toBe(
      status === 403 ? "ACCESS_DENIED" : "STORAGE_FAILED",
    );
  });

  test.each(["text/html", "application/json"])("refuses a server that answers every URL with %s", async (type) => {
    const { store, log } = await site(() => ({ status: 200, headers: { "content-type": type }, body: "{}" }));
    await expect(collect(store.list(log))).rejects.toThrow(/answers 404 for a missing/);
  });
});

describe("a faulty server", () => {
  const whole = { status: 200, body: "0123456789" };

  test.each([
    ["a 503", { status: 503 }],
    ["a dropped connection", "drop"],
    ["a body that is cut off", { status: 200, headers: { "content-length": 10 }, body: "012", cut: true }],
    ["too few bytes of a range", { status: 206, headers: { "content-range": "bytes 2-3/10" }, body: "23" }],
  ] as const)("is asked again after %s, but not for ever", async (_, fault) => {
    const range = { start: 2, end: 6 };
    const recovering = await site(inTurn(fault, fault, whole));
    expect(decodeUtf8(await recovering.store.read(recovering.file, { range }))).toBe("2345");
    const broken = await site(inTurn(fault));
    const error = await rejectionOf(broken.store.read(broken.file, { range }));
    expect([error.code, broken.requests.length]).toEqual(["STORAGE_FAILED", 3]);
    expect(printed(error)).not.toContain("TOPSECRET");
  });

  test("cannot pass other bytes off as the range", async () => {
    const { store, file } = await site(
      inTurn({ status: 206, headers: { "content-range": "bytes 4-7/10" }, body: "4567" }),
    );
    await expect(store.read(file, { range: { start: 2, end: 6 } })).rejects.toThrow(/bytes from 4 came/);
  });

  test("is given up on when it stays silent", async () => {
    const { store, file } = await site(inTurn("hang"), { timeout: 20 });
    await expect(store.read(file)).rejects.toThrow(/silent for 20 ms/);
  });

  test("does not hold up a cancelled read", async () => {
    const controller = new AbortController();
    const { store, file } = await site(() => {
      controller.abort(new Error("stop"));
      return "hang";
    });
    await expect(store.read(file, { signal: controller.signal })).rejects.toThrow("stop");
  });
});

test("waits longer before each retry, and as long as Retry-After says", async () => {
  const waits: number[] = [];
  const sleep = (milliseconds) =>
    milliseconds === 30_000 ? new Promise(() => undefined) : Promise.resolve(waits.push(milliseconds));
  const replies = inTurn(
    { status: 500 },
    { status: 500 },
    { status: 429, headers: { "retry-after": 7 } },
    { status: 200 },
  );
  const { store, file } = await site(replies, {
    retryDelay: 200,
    maxAttempts: 6,
    environment: { sleep, random: () => 0 },
  });
  await store.read(file);
  expect(waits).toEqual([100, 200, 7000]);
});

test("keeps no more requests in flight than it may", async () => {
  let inFlight = 0;
  let most = 0;
  const fetch = async () => {
    most = Math.max(most, ++inFlight);
    await new Promise(setImmediate);
    inFlight--;
    return new Response("x");
  };
  const store = new HttpFileSystem({ url: "http://127.0.0.1/", fetch, maxConcurrency: 5 });
  await Promise.all(Array.from({ length: 30 }, () => store.read("http://127.0.0.1/file")));
  expect(most).toBe(5);
});

test("gives a file's true size when the server compresses it or allows no HEAD", async () => {
  const text = "x".repeat(1000);
  const compressing = await site(() => ({
    status: 200,
    headers: { "content-encoding": "gzip" },
    body: gzipSync(text),
  }));
  const headless = await site(({ method }) => (method === "HEAD" ? { status: 405 } : { status: 200, body: text }));
  const presigned = await site(({ method }) => (method === "HEAD" ? { status: 403 } : { status: 200, body: text }));
  for (const { store, file } of [compressing, headless, presigned]) {
    expect([(await store.stat(file))?.size, decodeUtf8(await store.read(file))]).toEqual([1000, text]);
  }
});

test("sends its signature and headers to no other server", async () => {
  const other = await serverFor(() => ({ status: 200 }));
  const { store, file } = await site(() => ({ status: 302, headers: { location: other.origin } }), {
    headers: { "x-key": "k" },
  });
  await expect(store.read(file)).rejects.toThrow(/redirects/);
  await expect(store.read(`${other.origin}/file`)).rejects.toMatchObject({ code: "LOCATION_NOT_ALLOWED" });
  expect(other.requests).toEqual([]);
});
