import { collect, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { AzureFileSystem, type AzureOptions } from "@delta-kernel/storage-azure";
import { describe, expect, test } from "vitest";
import { type Handler, inTurn, type Reply } from "../../support/stores/servers.js";
import { printed, QUICK_RETRIES, rejectionOf, serverFor } from "./helpers.js";

const FILE = "az://data/t/1.json";
const XML = { "content-type": "application/xml" };

const failure = (status, code): Reply => ({
  status,
  headers: { ...XML, "x-ms-error-code": code },
  body: `<Error><Code>${code}</Code><Message>sig=TOPSECRET</Message></Error>`,
});
const blob = (name, properties = "", metadata = "") =>
  `<Blob><Name>${name}</Name><Properties><Last-Modified>Mon, 01 Jan 2024 00:00:00 GMT</Last-Modified><Content-Length>0</Content-Length>${properties}</Properties>${metadata}</Blob>`;
const page = (blobs, next = ""): Reply => ({
  status: 200,
  headers: XML,
  body: `<EnumerationResults><Blobs>${blobs.join("")}</Blobs><NextMarker>${next}</NextMarker></EnumerationResults>`,
});

async function azure(handler: Handler, options: AzureOptions = { sasToken: "sig=TOPSECRET" }) {
  const { origin, requests } = await serverFor(handler);
  return { requests, store: new AzureFileSystem({ endpoint: `${origin}/lake`, ...QUICK_RETRIES, ...options }) };
}

/** A store whose requests never leave the process, for those that would go to Microsoft's hosts. */
function offline(options: AzureOptions, statusOf = (_request) => 404) {
  const requests: { url: string; authorization?: string }[] = [];
  const sendRequest = async (request) => {
    requests.push({ url: request.url, authorization: request.headers.get("authorization") });
    const headers = request.headers.clone();
    const status = statusOf(requests.at(-1));
    headers.set("x-ms-error-code", status === 404 ? "BlobNotFound" : "InvalidAuthenticationInfo");
    return { request, status, headers };
  };
  return { requests, store: new AzureFileSystem({ ...options, clientOptions: { httpClient: { sendRequest } } }) };
}

test.each([
  ...["abfss", "abfs"].map((scheme) => [
    `${scheme}://data@lake.dfs.core.windows.net/a%20b`,
    "lake.blob.core.windows.net/data/a%20b",
  ]),
  ...["az", "abs", "adls", "abfs"].map((scheme) => [`${scheme}://data/a`, "lake.blob.core.windows.net/data/a"]),
  ["wasbs://data@lake.blob.core.windows.net/a", "lake.blob.core.windows.net/data/a"],
  ["https://lake.dfs.core.chinacloudapi.cn/data/a", "lake.blob.core.chinacloudapi.cn/data/a"],
  [
    "abfss://My%20Space@onelake.dfs.fabric.microsoft.com/h.Lakehouse/a",
    "onelake.blob.fabric.microsoft.com/My%20Space/h.Lakehouse/a",
  ],
])("%s is served from %s", async (url, target) => {
  const { store, requests } = offline({ accountName: url.includes("onelake") ? undefined : "lake" });
  await store.stat(url);
  expect(requests).toEqual([{ url: `https://${target}` }]);
});

describe("credentials", () => {
  test.each(["sig=a%2Bb&sp=r", "?sig=a%2Bb&sp=r"])(
    "the signature %s goes with the request unchanged",
    async (sasToken) => {
      const { store, requests } = await azure(() => failure(404, "BlobNotFound"), { sasToken });
      await store.stat(FILE);
      expect(requests[0].url.search).toBe("?sig=a%2Bb&sp=r");
    },
  );

  test("a token that is turned down is fetched again", async () => {
    let issued = 0;
    const credential = {
      getToken: async () => ({ token: `t${++issued}`, expiresOnTimestamp: Date.now() + 3_600_000 }),
    };
    const { store, requests } = offline({ accountName: "lake", credential }, ({ authorization }) =>
      authorization === "Bearer t1" ? 401 : 404,
    );
    await store.stat(FILE);
    expect(requests.map(({ authorization }) => authorization)).toEqual(["Bearer t1", "Bearer t2"]);
  });

  test("a credential that gives no token is a refusal", async () => {
    const { store, requests } = offline({
      accountName: "lake",
      credential: { getToken: () => Promise.reject(new Error("not signed in")) },
    });
    await expect(store.stat(FILE)).rejects.toThrow(/denied.*not signed in/);
    expect(requests).toEqual([]);
  });

  test("go to no other account or host", async () => {
    const { store, requests } = offline({ sasToken: "sig=TOPSECRET" });
    await store.stat("abfss://data@lake.dfs.core.windows.net/a");
    for (const host of ["other.dfs.core.windows.net", "lake.example.com"]) {
      await expect(store.stat(`abfss://data@${host}/a`)).rejects.toMatchObject({ code: "LOCATION_NOT_ALLOWED" });
    }
    await expect(store.stat("az://data/%2E%2E/other/a")).rejects.toMatchObject({ code: "INVALID_LOCATION" });
    expect(requests).toHaveLength(1);
  });

  test("a malformed connection string is not repeated in the error", () => {
    expect(() => new AzureFileSystem({ connectionString: "AccountKey=TOPSECRET" })).toThrow(
      /^(?!.*TOPSECRET).*AccountName/s,
    );
  });
});

test.each([
  [409, "BlobAlreadyExists", "FILE_EXISTS"],
  [412, "ConditionNotMet", "FILE_EXISTS"],
  [409, "ContainerBeingDeleted", "STORAGE_FAILED"],
])("a commit that is answered %i %s fails with %s", async (status, name, code) => {
  const { store, requests } = await azure(() => failure(status, name));
  await expect(store.create(FILE, encodeUtf8("x"))).rejects.toMatchObject({ code });
  expect(requests.map(({ headers }) => headers["if-none-match"])).toEqual(["*"]);
});

test.each([
  [failure(403, "AuthenticationFailed"), "ACCESS_DENIED", 1],
  [failure(404, "ResourceNotFound"), "ACCESS_DENIED", 1],
  [failure(404, "ContainerNotFound"), "INVALID_LOCATION", 1],
  [failure(503, "ServerBusy"), "STORAGE_FAILED", 3],
  ["drop" as const, "STORAGE_FAILED", 3],
])("failure %# is never a missing file, and its error holds no secret", async (reply, code, attempts) => {
  const { store, requests } = await azure(() => reply);
  const calls = [store.stat(FILE), store.read(FILE), collect(store.list("az://data/t/")), store.delete([FILE])];
  const errors = await Promise.all(calls.map(rejectionOf));
  expect([errors.map((error) => error.code), requests.length]).toEqual([Array(4).fill(code), 4 * attempts]);
  expect(printed(errors)).not.toContain("TOPSECRET");
});

test("a listing reads every page, and leaves out the directories of a hierarchical account", async () => {
  const first = page([blob("t/c"), blob("t/dir", "<ResourceType>directory</ResourceType>")], "more");
  const { store } = await azure(
    inTurn(first, page([blob("t/old", "", "<Metadata><hdi_isfolder>true</hdi_isfolder></Metadata>"), blob("t/b")])),
  );
  expect((await collect(store.listRecursive("az://data/t/"))).map(({ url }) => url)).toEqual([
    "az://data/t/c",
    "az://data/t/b",
  ]);
});

test("a directory's entry is no file", async () => {
  const { store } = await azure(() => ({ status: 200, headers: { etag: "e", "x-ms-meta-hdi_isfolder": "true" } }));
  expect(await store.stat(FILE)).toBeUndefined();
  await expect(store.read(FILE)).rejects.toMatchObject({ code: "FILE_NOT_FOUND" });
});

test("OneLake is not told where a listing starts", async () => {
  const { store, requests } = await azure(() => page([blob("t/a"), blob("t/b")]), { accountName: "onelake" });
  const directory = "abfss://space@onelake.dfs.fabric.microsoft.com/t/";
  expect((await collect(store.list(directory, { from: "b" }))).map(({ url }) => url)).toEqual([`${directory}b`]);
  await collect(store.list("az://space/t/", { from: "b" }));
  expect(requests.map(({ url }) => url.searchParams.get("startFrom"))).toEqual([null, "t/b"]);
});

test("a range is explicit, and a body that is cut off is fetched again", async () => {
  const headers = { etag: "e", "content-range": "bytes 2-5/10", "content-length": 4 };
  const { store, requests } = await azure(
    inTurn({ status: 206, headers, body: "23", cut: true }, { status: 206, headers, body: "2345" }),
  );
  expect(await store.read(FILE, { range: { start: 2, end: 6 } })).toEqual(encodeUtf8("2345"));
  expect(requests.map((request) => request.headers["x-ms-range"])).toEqual(["bytes=2-5", "bytes=2-5"]);
});
