import type { FileSystem } from "@delta-kernel/kernel";
import { fileExists, MemoryFileSystem, readRanges } from "@delta-kernel/kernel/storage";
import { collect, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { checkFileSystem, type Fault, InstrumentedFileSystem } from "@delta-kernel/testkit";
import { describe, expect, test } from "vitest";

const directory = "memory://store/";
const check = (fileSystem: FileSystem) => checkFileSystem({ fileSystem, directory, longListing: 50 });

test("the in-memory store conforms, also when it is wrapped, and is left empty", async () => {
  const store = new MemoryFileSystem();
  expect((await check(new InstrumentedFileSystem(store))).passed.length).toBeGreaterThan(20);
  expect(await collect(store.listRecursive(directory))).toEqual([]);
});

test("the suite names each rule that a store breaks", async () => {
  class Careless extends MemoryFileSystem {
    override async create(url, content, options) {
      if (await this.stat(url)) throw fileExists(url);
      return this.write(url, content, options);
    }
    override async *list(url, options) {
      yield* (await collect(super.list(url, options))).slice(0, 40).sort((a, b) => (a.url < b.url ? -1 : 1));
    }
  }
  const { errors } = await check(new Careless()).catch((error) => error);
  expect(errors.map(({ message }) => message.split(":")[0])).toEqual([
    "lists in the UTF-8 order of decoded names",
    "lists and deletes more files than one page holds",
    "lets exactly one of several racing creates win",
  ]);
});

describe("the instrumented store", () => {
  const url = `${directory}file`;

  test("counts requests, bytes and round trips", async () => {
    const store = new InstrumentedFileSystem(new MemoryFileSystem(), { latency: 2 });
    await store.write(url, encodeUtf8("abc"));
    await Promise.all([store.read(url), store.read(url, { range: { start: 1, end: 2 } }), store.stat(url)]);
    expect(store.requests.map(({ method, bytes, round }) => [method, bytes, round])).toEqual([
      ["write", 3, 1],
      ["read", 3, 2],
      ["read", 1, 2],
      ["stat", 0, 2],
    ]);
    expect([store.roundTrips, store.maxInFlight]).toEqual([2, 3]);
    store.reset();
    expect([store.requests, store.roundTrips]).toEqual([[], 0]);
  });

  test.each<[Fault, string, boolean]>([
    ["failBefore", "STORAGE_FAILED", false],
    ["throttle", "STORAGE_FAILED", false],
    ["truncate", "STORAGE_FAILED", false],
    ["failAfter", "STORAGE_FAILED", true],
    ["retried", "FILE_EXISTS", true],
  ])("%s makes a create fail with %s (applied: %s)", async (fault, code, applied) => {
    const inner = new MemoryFileSystem();
    await expect(
      new InstrumentedFileSystem(inner, { intercept: () => fault }).create(url, encodeUtf8("x")),
    ).rejects.toMatchObject({ code });
    expect((await inner.stat(url)) !== undefined).toBe(applied);
  });

  test("draws the same faults from the same seed, at about the given rate", async () => {
    const faultsOf = async (seed) => {
      const store = new InstrumentedFileSystem(new MemoryFileSystem(), { faults: { seed, throttle: 0.25 } });
      await Promise.allSettled(Array.from({ length: 1000 }, () => store.stat(url)));
      return store.requests.map(({ fault }) => fault);
    };
    expect(await faultsOf(1)).toEqual(await faultsOf(1));
    expect(await faultsOf(1)).not.toEqual(await faultsOf(2));
    expect((await faultsOf(1)).filter(Boolean).length / 1000).toBeCloseTo(0.25, 1);
  });

  test("shows that near ranges share a request", async () => {
    const store = new InstrumentedFileSystem(new MemoryFileSystem());
    await store.write(
      url,
      Uint8Array.from({ length: 100 }, (_, index) => index),
    );
    const ranges = [
      { start: 98, end: 105 },
      { start: 5, end: 7 },
      { start: 0, end: 2 },
      { start: 1, end: 2 },
    ];
    expect((await readRanges(store, url, ranges, { maxGap: 3 })).map((bytes) => [...bytes])).toEqual([
      [98, 99],
      [5, 6],
      [0, 1],
      [1],
    ]);
    expect(store.requests.slice(1).map(({ range }) => range)).toEqual([
      { start: 0, end: 7 },
      { start: 98, end: 105 },
    ]);
  });
});
