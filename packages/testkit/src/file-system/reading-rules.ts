import { collect } from "@delta-kernel/kernel/toolkit";
import { assertEqual, assertFails, assertTrue, failureOf } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { commitPath, patternBytes, type Sandbox } from "./sandbox.js";

/** Names that Spark gives to partition directories, and names that a careless second decoding would confuse. */
export const AWKWARD_PATHS = [
  "a b",
  "a%20b",
  "a%2520b",
  "a+b",
  "t=2024-01-01 10%3A00/x",
  "p=a%2Fb/x",
  "é漢😀",
  "a#b",
  "a&b=c;d'e",
];

const DAY_MS = 24 * 60 * 60 * 1000;

export const READING_RULES: Rules<Sandbox> = {
  "reads a whole file, an empty one too": async (box) => {
    const bytes = patternBytes(100_000);
    assertEqual(await box.store.read(await box.put("full", bytes)), bytes, "the file");
    assertEqual(await box.store.read(await box.put("empty", new Uint8Array())), new Uint8Array(), "the empty file");
  },

  "reads exactly the range that was asked for": async (box) => {
    const bytes = patternBytes(200_000);
    const url = await box.put("file", bytes);
    for (const [start, end] of [
      [0, 1],
      [0, 200_000],
      [7, 19],
      [65_000, 140_000],
      [199_992, 200_000],
      [5, 5],
    ]) {
      assertEqual(
        await box.store.read(url, { range: { start, end } }),
        bytes.slice(start, end),
        `bytes ${start} to ${end}`,
      );
    }
  },

  "cuts a range short only where the file ends": async (box) => {
    const bytes = patternBytes(10);
    const url = await box.put("file", bytes);
    for (const [start, end] of [
      [4, 100],
      [10, 20],
      [50, 60],
    ]) {
      assertEqual(
        await box.store.read(url, { range: { start, end } }),
        bytes.slice(start, end),
        `bytes ${start} to ${end}`,
      );
    }
  },

  "gives the caller memory of its own": async (box) => {
    const url = await box.put("file", patternBytes(8));
    const first = await box.store.read(url);
    assertEqual(first.buffer.byteLength, 8, "the size of the buffer behind the result");
    first.fill(0);
    assertEqual(await box.store.read(url), patternBytes(8), "a second read");
  },

  "rejects a read of a missing file with FILE_NOT_FOUND": async (box) => {
    await box.put("folder/file");
    for (const range of [undefined, { start: 0, end: 4 }, { start: 0, end: 0 }]) {
      await assertFails(() => box.store.read(box.url("absent"), { range }), "FILE_NOT_FOUND", "the read");
    }
    await assertFails(() => box.store.read(box.url("folder")), "FILE_NOT_FOUND", "a read of a directory");
  },

  "tells a file's size and time, and that a missing file or a directory is no file": async (box) => {
    const url = await box.put("folder/file", patternBytes(123));
    const file = await box.store.stat(url);
    assertEqual([file?.url, file?.size], [url, 123], "the URL and size");
    assertTrue(Math.abs((file?.modificationTime ?? 0) - Date.now()) < DAY_MS, "a time in milliseconds since 1970");
    assertEqual(await box.store.stat(box.url("absent")), undefined, "a missing file");
    assertEqual(await box.store.stat(box.url("folder")), undefined, "a directory");
  },

  "decodes a URL's path exactly once": async (box) => {
    const urls = await box.putAll(AWKWARD_PATHS);
    assertEqual(await Promise.all(urls.map((url) => box.text(url))), AWKWARD_PATHS, "the files' contents");
    assertEqual(await box.text(`${box.root}%61%2Bb`), "a+b", "a file under another spelling of its URL");
  },

  "lists a Delta log in order, from a version on": async (box) => {
    const commits = Array.from({ length: 30 }, (_, version) => commitPath(version));
    const log = box.url("_delta_log/");
    assertEqual(await box.pathsOf(box.store.list(log)), [], "a missing log");
    await box.putAll(commits);
    assertEqual(await box.pathsOf(box.store.list(log)), commits, "the log");
    for (const version of [9, 10, 29, 30]) {
      const listing = box.store.list(log, { from: String(version).padStart(20, "0") });
      assertEqual(await box.pathsOf(listing), commits.slice(version), `the log from version ${version}`);
    }
  },

  "rejects an aborted read with the signal's reason": async (box) => {
    const url = await box.put(commitPath(0));
    const signal = AbortSignal.abort(new Error("stop"));
    const calls = {
      read: () => box.store.read(url, { signal }),
      stat: () => box.store.stat(url, { signal }),
      list: () => collect(box.store.list(box.url("_delta_log/"), { signal })),
    };
    for (const [name, call] of Object.entries(calls)) {
      assertTrue((await failureOf(call, name)) === signal.reason, `${name} to reject with the signal's reason`);
    }
  },
};

export const READ_ONLY_RULES: Rules<Sandbox> = {
  "refuses every change with READ_ONLY_STORE": async (box) => {
    const url = await box.put("file");
    await assertFails(() => box.store.write(url, patternBytes(1)), "READ_ONLY_STORE", "write");
    await assertFails(() => box.store.create(box.url("new"), patternBytes(1)), "READ_ONLY_STORE", "create");
    await assertFails(() => box.store.delete([url]), "READ_ONLY_STORE", "delete");
    assertEqual(await box.text(url), "file", "the file");
  },
};
