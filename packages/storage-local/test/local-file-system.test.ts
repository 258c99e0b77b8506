import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { collect, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { LocalFileSystem, pathToDirectoryUrl } from "@delta-kernel/storage-local";
import { checkFileSystem } from "@delta-kernel/testkit";
import { afterEach, beforeEach, expect, test } from "vitest";

const store = new LocalFileSystem();
let path: string;
let url: string;

beforeEach(() => {
  path = mkdtempSync(join(tmpdir(), "local store #%"));
  url = pathToDirectoryUrl(path);
});
afterEach(() => rmSync(path, { recursive: true }));

const names = async (listing) => (await collect(listing)).map((file) => file.url.slice(url.length)).sort();

test("conforms", () => checkFileSystem({ fileSystem: store, directory: url, longListing: 300 }));

test("a disk that takes no more leaves nothing behind", () => {
  const script = `
    import { LocalFileSystem } from "@delta-kernel/storage-local";
    await new LocalFileSystem().create(process.argv[1], new Uint8Array(1e6)).catch((error) => console.log(error.code, error.remedy));`;
  const command = [
    "-c",
    'ulimit -f 8 && exec "$@"',
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    script,
    `${url}file`,
  ];
  expect(execFileSync("sh", command, { cwd: import.meta.dirname, encoding: "utf8" })).toMatch(
    /^STORAGE_FAILED Raise the limit/,
  );
  expect(readdirSync(path)).toEqual([]);
});

test("a dead writer's unfinished file is listed for vacuum only once it is old", async () => {
  const name = `.${crypto.randomUUID()}.partial`;
  writeFileSync(join(path, name), "");
  expect(await names(store.listRecursive(url))).toEqual([]);
  utimesSync(join(path, name), 0, 0);
  expect([await names(store.list(url)), await names(store.listRecursive(url))]).toEqual([[], [name]]);
});

test("a link to a file is a file, and a link to a directory is not followed", async () => {
  mkdirSync(join(path, "real"));
  writeFileSync(join(path, "real/file"), "");
  symlinkSync("real", join(path, "folder-link"));
  symlinkSync("real/file", join(path, "file-link"));
  symlinkSync("loop", join(path, "loop"));
  expect(await names(store.listRecursive(url))).toEqual(["file-link", "real/file"]);
});

test("deleting removes emptied partition directories, and no others", async () => {
  const files = ["t/a=1/b=1/x", "t/a=2/x", "plain/x"].map((file) => url + file);
  for (const file of [...files, `${url}t/a=2/kept`]) await store.write(file, encodeUtf8("x"));
  await store.delete(files);
  expect(readdirSync(path, { recursive: true }).sort()).toEqual(["plain", "t", "t/a=2", "t/a=2/kept"]);
});

test("writing below a file fails with a remedy", async () => {
  writeFileSync(join(path, "file"), "");
  await expect(store.write(`${url}file/below/x`, encodeUtf8("x"))).rejects.toThrow(/not inside a file/);
});
