import { isDeltaError } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { assertEqual, assertFails, assertTrue, failureOf } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { patternBytes, type Sandbox } from "./sandbox.js";

/** More than one part of an upload to an object store. */
const LARGE_BYTES = 9 * 1024 * 1024;
const METHODS = ["write", "create"] as const;

export const WRITING_RULES: Rules<Sandbox> = {
  "replaces a file on write": async (box) => {
    const url = await box.put("a long first content");
    const written = await box.store.write(url, encodeUtf8("short"));
    assertEqual([written.size, await box.text(url)], [5, "short"], "the size and content");
  },

  "writes only the bytes of a view, and keeps no hold on them": async (box) => {
    for (const method of METHODS) {
      const view = patternBytes(100).subarray(10, 20);
      await box.store[method](box.url(method), view);
      view.fill(0);
      assertEqual(await box.store.read(box.url(method)), patternBytes(20).slice(10), `the file after ${method}`);
    }
  },

  "writes a stream, whether empty, small or large": async (box) => {
    for (const [method, size] of [
      ["write", 0],
      ["create", 0],
      ["create", 300_000],
      ["write", LARGE_BYTES],
    ] as const) {
      const url = box.url(`${method}-${size}`);
      const bytes = patternBytes(size);
      assertEqual((await box.store[method](url, streamOf(bytes))).size, size, `the size that ${method} reports`);
      assertEqual(await box.store.read(url), bytes, `the file after ${method}`);
    }
  },

  "shows nothing of a file until all of it is written": async (box) => {
    for (const method of METHODS) {
      const url = box.url(`${method}/file`);
      const content = streamOf(patternBytes(1000), async () => {
        assertEqual(await box.store.stat(url), undefined, `the file during ${method}`);
        assertEqual(await box.pathsOf(box.store.list(box.url(`${method}/`))), [], `the listing during ${method}`);
      });
      await box.store[method](url, content);
    }
  },

  "rethrows a stream's error, and keeps the old file": async (box) => {
    const url = await box.put("old");
    const error = new Error("the source failed");
    for (const [method, target, size] of [
      ["write", url, 10],
      ["write", url, LARGE_BYTES],
      ["create", box.url("new"), 10],
    ] as const) {
      const content = streamOf(patternBytes(size), () => Promise.reject(error));
      assertTrue(
        (await failureOf(() => box.store[method](target, content), method)) === error,
        "the stream's own error",
      );
    }
    assertEqual([await box.allPaths(), await box.text(url)], [["old"], "old"], "the files and the old content");
  },

  "changes nothing when aborted": async (box) => {
    const url = await box.put("kept");
    for (const method of METHODS) {
      const controller = new AbortController();
      const { signal } = controller;
      for (const content of [
        streamOf(patternBytes(10), async () => controller.abort(new Error("stop"))),
        patternBytes(1),
      ]) {
        const error = await failureOf(
          () => box.store[method](box.url("new"), content, { signal }),
          `an aborted ${method}`,
        );
        assertTrue(error === signal.reason, `${method} to reject with the signal's reason`);
      }
    }
    await failureOf(() => box.store.delete([url], { signal: AbortSignal.abort() }), "an aborted delete");
    assertEqual(await box.allPaths(), ["kept"], "the files");
  },

  "refuses to create a file that exists": async (box) => {
    const url = await box.put("first");
    await assertFails(() => box.store.create(url, encodeUtf8("second")), "FILE_EXISTS", "create");
    await assertFails(
      () => box.store.create(url, streamOf(encodeUtf8("third"))),
      "FILE_EXISTS",
      "create from a stream",
    );
    assertEqual([await box.allPaths(), await box.text(url)], [["first"], "first"], "the files and the content");
  },

  "lets exactly one of several racing creates win": async (box) => {
    for (let race = 0; race < 5; race++) {
      const url = box.url(`race-${race}`);
      const outcomes = await Promise.all(
        Array.from({ length: 8 }, (_, racer) =>
          box.store.create(url, encodeUtf8(`racer ${racer}`)).then(
            () => [`racer ${racer}`],
            (error: unknown) => (isDeltaError(error, "FILE_EXISTS") ? [] : Promise.reject(error)),
          ),
        ),
      );
      assertEqual(outcomes.flat(), [await box.text(url)], "the winners");
    }
  },

  "deletes the named files and no others, and passes over missing ones": async (box) => {
    const [doomed, awkward] = await box.putAll(["a", "p=1/a%20b", "ab", "p=1/a b"]);
    await box.store.delete([]);
    await box.store.delete([doomed, box.url("absent"), awkward, box.url("absent/too")]);
    assertEqual(await box.allPaths(), ["ab", "p=1/a b"], "what is left");
    await box.store.create(doomed, encodeUtf8("again"));
    assertEqual(await box.text(doomed), "again", "a file that was created again");
  },
};

/** Streams `bytes` through one reused buffer, as a producer may, and runs `beforeEnd` after the last chunk. */
async function* streamOf(bytes: Uint8Array, beforeEnd?: () => Promise<void>): AsyncIterable<Uint8Array> {
  const buffer = new Uint8Array(100_003);
  for (let start = 0; start < bytes.length; start += buffer.length) {
    const chunk = bytes.subarray(start, start + buffer.length);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
  await beforeEnd?.();
}
