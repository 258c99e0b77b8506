import { collect, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { assertEqual } from "../assertions.js";
import type { Rules } from "../conformance.js";
import { AWKWARD_PATHS } from "./reading-rules.js";
import { commitPath, type Sandbox } from "./sandbox.js";

export const LISTING_RULES: Rules<Sandbox> = {
  "lists in the UTF-8 order of decoded names": async (box) => {
    // JavaScript's own order puts the last two the other way round, and encoding would move the space and the tilde.
    const names = [".a", "0", "B", "_x", "a", "a b", "a!", "a.b", "a~", "aé", "\uFF5E", "😀"];
    await box.putAll(names.toReversed());
    assertEqual(await box.pathsOf(box.store.list(box.root)), names, "the listing");
  },

  "lists from a name, including that name": async (box) => {
    const names = ["a", "b", "b 1", "ba", "c0"];
    await box.putAll(names);
    for (const [from, skipped] of [
      ["", 0],
      ["b", 1],
      ["b 1", 2],
      ["b0", 3],
      ["c0", 4],
      ["d", 5],
    ] as const) {
      assertEqual(
        await box.pathsOf(box.store.list(box.root, { from })),
        names.slice(skipped),
        `the listing from "${from}"`,
      );
    }
  },

  "lists neither subdirectories nor a sibling whose name starts alike": async (box) => {
    await box.putAll(["t/file", "t/sub/inner", "t2/other", "t.json"]);
    assertEqual(await box.pathsOf(box.store.list(box.url("t/"))), ["t/file"], "the listing");
    const all = await box.pathsOf(box.store.listRecursive(box.url("t/")));
    assertEqual(all.sort(), ["t/file", "t/sub/inner"], "the recursive listing");
  },

  "lists nothing in a missing directory": async (box) => {
    assertEqual(await collect(box.store.list(box.url("absent/"))), [], "the listing");
    assertEqual(await collect(box.store.listRecursive(box.url("absent/"))), [], "the recursive listing");
  },

  "lists URLs that can be read back, hidden files included": async (box) => {
    const paths = [...AWKWARD_PATHS, "_hidden/.file"];
    await box.putAll(paths);
    assertEqual(await box.allPaths(), paths.toSorted(), "the recursive listing");
    const files = await collect(box.store.listRecursive(box.root));
    assertEqual((await Promise.all(files.map(({ url }) => box.text(url)))).sort(), paths.toSorted(), "the contents");
  },

  "describes a file alike when writing, listing and stating it": async (box) => {
    const url = box.url("file");
    const written = await box.store.create(url, encodeUtf8("12345"));
    const stated = await box.store.stat(url);
    assertEqual([written.url, written.size, written.etag], [url, 5, stated?.etag], "the written URL, size and etag");
    assertEqual(await collect(box.store.list(box.root)), [stated], "the listing");
    assertEqual(await collect(box.store.listRecursive(box.root)), [stated], "the recursive listing");
  },

  "lists and deletes more files than one page holds": async (box) => {
    const paths = Array.from({ length: box.longListing }, (_, version) => commitPath(version));
    const urls = await box.putAll(paths);
    const listed = await box.pathsOf(box.store.list(box.url("_delta_log/"), { from: "00000000000000000001" }));
    assertEqual(listed.length, paths.length - 1, "the number of files");
    assertEqual(listed, paths.slice(1), "the listing");
    assertEqual(await box.allPaths(), paths, "the recursive listing");
    await box.store.delete(urls);
    assertEqual(await box.allPaths(), [], "what is left");
  },
};
