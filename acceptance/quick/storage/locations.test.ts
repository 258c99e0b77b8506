import { pathToFileURL } from "node:url";
import { MemoryFileSystem, redactUrl } from "@delta-kernel/kernel/storage";
import { resolveFile, resolveStorage, type StoreRequest } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { printed, rejectionOf } from "./helpers.js";

/** Stores in memory under every scheme, so that no URL here is ever contacted. */
function recordingStores() {
  const opened: StoreRequest[] = [];
  const open = (request) => {
    opened.push(request);
    return new MemoryFileSystem();
  };
  return {
    opened,
    stores: Object.fromEntries(
      ["s3", "s3a", "abfss", "wasbs", "https", "http", "file", "gs"].map((scheme) => [scheme, open]),
    ),
  };
}

test.each([
  ["data/a b%20#?", `${pathToFileURL(process.cwd())}/data/a%20b%2520%23%3F/`],
  ["file:/data/t", "file:///data/t/"],
  ["S3://bucket", "s3://bucket/"],
  ["s3://bucket/my table/100%/#1", "s3://bucket/my%20table/100%25/%231/"],
  [new URL("gs://bucket/a%20b/"), "gs://bucket/a%20b/"],
])("%s is the table at %s", async (location, url) => {
  expect((await resolveStorage(location, recordingStores())).url).toBe(url);
});

test("a signed query string goes to the store and stays out of the URL", async () => {
  const { opened, stores } = recordingStores();
  const { url } = await resolveFile("https://example.com/t.csv?sig=a%2Bb", { stores, settings: { a: "b" } });
  expect(opened).toEqual([{ url: "https://example.com/t.csv", query: "sig=a%2Bb", settings: { a: "b" } }]);
  expect(url).toBe("https://example.com/t.csv");
});

test.each([
  "",
  "s3:/bucket/t",
  "constructor://x/t?TOPSECRET",
  "s3://key:TOPSECRET@bucket/t",
  "s3://key:TOP/SECRET@bucket/t",
  "file:///t?TOPSECRET",
])("%j is refused without repeating a secret", async (location) => {
  const error = await rejectionOf(resolveStorage(location));
  expect(error.code).toBe("INVALID_LOCATION");
  expect(printed(error)).not.toContain("SECRET");
});

test("redacting keeps ports, containers and paths", () => {
  for (const url of ["https://host:8080/a@b", "abfss://data@lake.dfs.core.windows.net/a:b@c"])
    expect(redactUrl(url)).toBe(url);
});

describe("a log that points elsewhere", () => {
  const AZURE = "abfss://data@lake.dfs.core.windows.net/t";

  test.each([
    ["s3://bucket/t", "s3a://bucket/other/x"],
    [AZURE, "wasbs://data@lake.blob.core.windows.net/other/x"],
    ["https://example.com/t", "https://example.com/other/x"],
    ["/data/t", "file:///other/x"],
  ])("from %s may name %s", async (table, file) => {
    const { fileSystem } = await resolveStorage(table, recordingStores());
    expect(await fileSystem.stat(file)).toBeUndefined();
  });

  test.each([
    ["s3://bucket/t", "file:///data/x"],
    ["s3://bucket/t", "s3://bucket2/x"],
    ["s3://bucket/t", "s3://bucket/%2E%2E/bucket2/x"],
    [AZURE, "abfss://other@lake.dfs.core.windows.net/x"],
    [AZURE, "abfss://data@other.dfs.core.windows.net/x"],
    ["https://lake.blob.core.windows.net/data/t", "https://lake.blob.core.windows.net/other/x"],
    ["https://example.com/t", "http://example.com/t/x"],
    ["https://example.com/t", "https://example.com@example.org/x"],
    ["/data/t", "https://example.com/x"],
    ["/data/t", "file://server/share/x"],
  ])("from %s may not name %s", async (table, file) => {
    const { opened, stores } = recordingStores();
    const { fileSystem } = await resolveStorage(table, { stores });
    for (const call of [fileSystem.read(file), fileSystem.write(file, new Uint8Array()), fileSystem.delete([file])]) {
      await expect(call).rejects.toMatchObject({ code: "LOCATION_NOT_ALLOWED" });
    }
    expect(() => fileSystem.localPath?.(file)).toThrow(/allowedLocations/);
    expect(opened).toHaveLength(1);
  });

  test("may name an allowed directory, but not leave it", async () => {
    const { fileSystem } = await resolveStorage("s3://bucket/t", {
      ...recordingStores(),
      allowedLocations: ["/data/source"],
    });
    expect(await fileSystem.stat("file:///data/source/x")).toBeUndefined();
    for (const path of ["source2/x", "source/../x", "source/%2e%2e/x", "source/.\t./x", "source/..\\x"]) {
      await expect(fileSystem.stat(`file:///data/${path}`)).rejects.toMatchObject({ code: "LOCATION_NOT_ALLOWED" });
    }
  });

  test("takes the table's credentials only within their own service", async () => {
    const { opened, stores } = recordingStores();
    const [sibling, foreign, web] = [
      "abfss://more@lake.dfs.core.windows.net/",
      "abfss://data@other.dfs.core.windows.net/",
      "https://example.com/",
    ];
    const allowedLocations = [sibling, foreign, { location: `${web}?own`, settings: { key: "web" } }];
    const { fileSystem } = await resolveStorage(`${AZURE}?signed`, {
      stores,
      settings: { key: "lake" },
      allowedLocations,
    });
    for (const directory of [sibling, foreign, web, web]) await fileSystem.stat(`${directory}x`);
    expect(opened.slice(1).map(({ query, settings }) => [query, settings.key])).toEqual([
      ["", "lake"],
      ["", undefined],
      ["own", "web"],
    ]);
  });
});
