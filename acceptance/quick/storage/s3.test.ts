import { createHash } from "node:crypto";
import { collect, decodeUtf8, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { S3FileSystem, type S3Options, s3OptionsFrom } from "@delta-kernel/storage-s3";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { isolateFromClouds } from "../../support/stores/isolation.js";
import { type Handler, inTurn, type Reply } from "../../support/stores/servers.js";
import { printed, QUICK_RETRIES, rejectionOf, serverFor } from "./helpers.js";

isolateFromClouds();

const CREDENTIALS = { accessKeyId: "KEYID", secretAccessKey: "TOPSECRET", sessionToken: "TOPSECRET-TOKEN" };
const COMMIT = "s3://bucket/t/_delta_log/1.json";
const OK = { status: 200, headers: { etag: '"e"' } };
const BYTES = encodeUtf8("x");

const failure = (status, code, more = ""): Reply => ({
  status,
  body: `<Error><Code>${code}</Code><Message>TOPSECRET</Message>${more}</Error>`,
});
const listing = (keys, rest = "<IsTruncated>false</IsTruncated>"): Reply => ({
  status: 200,
  body: `<ListBucketResult>${keys.map((key) => `<Contents><Key>${key}</Key><Size>1</Size></Contents>`).join("")}${rest}</ListBucketResult>`,
});

async function s3(handler: Handler, options: S3Options = {}) {
  const server = await serverFor(handler);
  const store = new S3FileSystem({
    endpoint: server.origin,
    region: "us-east-1",
    credentials: CREDENTIALS,
    ...QUICK_RETRIES,
    ...options,
  });
  return {
    store,
    requests: server.requests,
    commits: () => server.requests.filter(({ url }) => url.pathname.endsWith(".json")),
  };
}

/** A service that passes the check of conditional puts, and answers commits with `handler`. */
function honouring(handler: Handler): Handler {
  const probes = inTurn(OK, failure(412, "PreconditionFailed"));
  return (request) => {
    if (request.method === "POST") return { status: 200, body: "<DeleteResult/>" };
    return request.url.pathname.endsWith(".json") ? handler(request) : probes(request);
  };
}

describe("a commit", () => {
  test("is a conditional put, and 412 means that the version is taken", async () => {
    const { store, commits } = await s3(honouring(inTurn(failure(412, "PreconditionFailed"))));
    await expect(store.create(COMMIT, BYTES)).rejects.toMatchObject({ code: "FILE_EXISTS" });
    expect(commits().map(({ method, headers }) => [method, headers["if-none-match"]])).toEqual([["PUT", "*"]]);
  });

  test("tries the same version again after a 409, and never reports that as taken", async () => {
    const conflict = failure(409, "ConditionalRequestConflict");
    const { store, commits } = await s3(honouring(inTurn(conflict, OK, conflict)));
    await store.create(COMMIT, BYTES);
    expect(commits().map(({ url }) => url.pathname)).toEqual(Array(2).fill("/bucket/t/_delta_log/1.json"));
    await expect(store.create(COMMIT, BYTES)).rejects.toMatchObject({ code: "STORAGE_FAILED" });
  });

  test("has an unknown outcome if a reply was lost, whatever the retry is told", async () => {
    const { store } = await s3(honouring(inTurn("drop", failure(403, "AccessDenied"))));
    await expect(store.create(COMMIT, BYTES)).rejects.toMatchObject({ code: "STORAGE_FAILED" });
  });

  test("that is on its way is not cut off by an abort", async () => {
    const controller = new AbortController();
    const { store } = await s3(
      honouring(() => {
        controller.abort();
        return OK;
      }),
    );
    expect((await store.create(COMMIT, BYTES, { signal: controller.signal })).size).toBe(1);
  });

  test.each([
    ["ignores", OK],
    ["does not implement", failure(501, "NotImplemented")],
  ])("is never sent to a service that %s the condition", async (_, reply) => {
    const { store, commits } = await s3(() => reply);
    for (const _attempt of [1, 2])
      await expect(store.create(COMMIT, BYTES)).rejects.toMatchObject({ code: "UNSAFE_STORE" });
    expect(commits()).toEqual([]);
  });

  test("checks a service that only the environment names", async () => {
    vi.stubEnv("AWS_ENDPOINT_URL", (await serverFor(() => OK)).origin);
    onTestFinished(() => void vi.unstubAllEnvs());
    const store = new S3FileSystem({ credentials: CREDENTIALS, forcePathStyle: true });
    await expect(store.create(COMMIT, BYTES)).rejects.toMatchObject({ code: "UNSAFE_STORE" });
  });

  test("checks the service only once", async () => {
    const { store, requests } = await s3(honouring(() => OK));
    await store.create(COMMIT, BYTES);
    requests.length = 0;
    await store.create(COMMIT, BYTES);
    expect(requests).toHaveLength(1);
  });

  test("to Amazon itself needs no check", async () => {
    const sent: string[] = [];
    const handle = async ({ hostname, path }) => {
      sent.push(hostname + path);
      return { response: { statusCode: 200, headers: {} } };
    };
    const clientConfig = { requestHandler: { handle } };
    await new S3FileSystem({ region: "eu-west-1", credentials: CREDENTIALS, clientConfig }).create(COMMIT, BYTES);
    expect(sent).toEqual(["bucket.s3.eu-west-1.amazonaws.com/t/_delta_log/1.json"]);
  });
});

describe("a listing", () => {
  const more = (token) => `<IsTruncated>true</IsTruncated><NextContinuationToken>${token}</NextContinuationToken>`;

  test("reads every page, even an empty one, then sorts and filters", async () => {
    const { store, requests } = await s3(
      inTurn(listing(["t/d", "t/a", "t/"], more(1)), listing([], more(2)), listing(["t/c", "t/b"])),
    );
    const files = await collect(store.list("s3a://bucket/t/", { from: "b" }));
    expect(files.map(({ url }) => url)).toEqual(["s3a://bucket/t/b", "s3a://bucket/t/c", "s3a://bucket/t/d"]);
    expect(
      requests.map(({ url }) => [url.searchParams.get("prefix"), url.searchParams.get("continuation-token")]),
    ).toEqual([
      ["t/", null],
      ["t/", "1"],
      ["t/", "2"],
    ]);
  });

  test.each([
    ["a later page is refused", [listing(["t/a"], more(1)), failure(403, "AccessDenied")], "ACCESS_DENIED"],
    ["the next page is not named", [listing(["t/a"], "<IsTruncated>true</IsTruncated>")], "STORAGE_FAILED"],
    ["the answer is not S3's", [{ status: 200, body: "<html></html>" }], "STORAGE_FAILED"],
    ["the bucket is missing", [failure(404, "NoSuchBucket")], "INVALID_LOCATION"],
  ])("fails when %s", async (_, replies, code) => {
    const { store } = await s3(inTurn(...replies));
    await expect(collect(store.list("s3://bucket/t/"))).rejects.toMatchObject({ code });
  });
});

test.each([
  [403, "SignatureDoesNotMatch", "ACCESS_DENIED"],
  [400, "ExpiredToken", "ACCESS_DENIED"],
  [429, "TooManyRequests", "STORAGE_FAILED"],
  [503, "SlowDown", "STORAGE_FAILED"],
])("%i %s is never a missing file, and its error holds no secret", async (status, name, code) => {
  const { store } = await s3(() => failure(status, name, "<Token-0>TOPSECRET-TOKEN</Token-0>"));
  const [read, stat] = [await rejectionOf(store.read(COMMIT)), await rejectionOf(store.stat(COMMIT))];
  expect(read.code).toBe(code);
  expect(stat.code).toMatch(/ACCESS_DENIED|STORAGE_FAILED/);
  expect(printed([read, stat])).not.toContain("TOPSECRET");
});

describe("credentials", () => {
  test("are fetched again when S3 says that they have expired", async () => {
    let issued = 0;
    const credentials = async () => ({ ...CREDENTIALS, sessionToken: `token-${++issued}` });
    const { store } = await s3(
      ({ headers }) =>
        headers["x-amz-security-token"] === "token-1" ? failure(400, "ExpiredToken") : { status: 200, body: "data" },
      { credentials },
    );
    expect((await Promise.all([store.read(COMMIT), store.read(COMMIT)])).map((bytes) => decodeUtf8(bytes))).toEqual([
      "data",
      "data",
    ]);
    expect(issued).toBe(2);
  });

  test("that cannot be had are a refusal, with a remedy", async () => {
    const { store, requests } = await s3(() => OK, { credentials: () => Promise.reject(new Error("not signed in")) });
    await expect(store.stat(COMMIT)).rejects.toThrow(/denied.*not signed in.*AWS_ANONYMOUS/);
    expect(requests).toEqual([]);
  });

  test("are not sent by an anonymous store", async () => {
    const { store, requests } = await s3(() => OK, { credentials: "anonymous" });
    await store.read(COMMIT);
    expect(requests[0].headers.authorization).toBeUndefined();
  });

  test("in settings never mix with those of the environment", () => {
    const variables = {
      AWS_SESSION_TOKEN: "other",
      AWS_REGION: "eu-west-1",
      AWS_ENDPOINT_URL_S3: "http://127.0.0.1:1",
    };
    const settings = { aws_access_key_id: "a", AWS_SECRET_ACCESS_KEY: "b", AWS_ENDPOINT_URL: "http://127.0.0.1:2" };
    expect(s3OptionsFrom(settings, variables)).toEqual({
      credentials: { accessKeyId: "a", secretAccessKey: "b" },
      region: "eu-west-1",
      endpoint: "http://127.0.0.1:2",
    });
    expect(() => s3OptionsFrom({ AWS_ACCESS_KEY_ID: "a" }, {})).toThrow(/only part of an access key/);
    expect(() => s3OptionsFrom({ AWS_REGOIN: "a" }, {})).toThrow(/Did you mean "AWS_REGION"/);
  });
});

test("learns a bucket's region once", async () => {
  const moved = { status: 301, headers: { "x-amz-bucket-region": "eu-north-1" } };
  const { store, requests } = await s3(({ headers }) => (headers.authorization?.includes("/eu-north-1/") ? OK : moved));
  await store.stat(COMMIT);
  await store.read(COMMIT);
  expect(requests).toHaveLength(3);
});

test("deletes 1,000 keys a request, and reports a key that was not deleted", async () => {
  const refusal = "<DeleteResult><Error><Key>t/7</Key><Code>AccessDenied</Code></Error></DeleteResult>";
  const { store, requests } = await s3(({ body }) => ({
    status: 200,
    body: body.includes("<Key>t/7<") ? refusal : "<DeleteResult/>",
  }));
  const error = await rejectionOf(store.delete(Array.from({ length: 1001 }, (_, index) => `s3://bucket/t/${index}`)));
  expect([error.code, error.details.file]).toEqual(["ACCESS_DENIED", "s3://bucket/t/7"]);
  expect(requests.map(({ body }) => String(body).split("<Key>").length - 1).sort()).toEqual([1, 1000]);
  expect(requests[0].headers["content-md5"]).toBe(createHash("md5").update(requests[0].body).digest("base64"));
});

test.each([
  ["a part is refused", "PUT", failure(403, "AccessDenied")],
  ["completing it answers 200 with an error", "POST", failure(200, "InternalError")],
])("aborts an upload in parts when %s", async (_, failing, reply) => {
  const started = {
    status: 200,
    body: "<InitiateMultipartUploadResult><UploadId>u</UploadId></InitiateMultipartUploadResult>",
  };
  const { store, requests } = await s3(({ method, url }) =>
    url.searchParams.has("uploads") ? started : method === failing ? reply : OK,
  );
  await rejectionOf(store.write("s3://bucket/big", new Uint8Array(9 * 1024 * 1024)));
  expect([requests.at(-1)?.method, requests.at(-1)?.url.searchParams.get("uploadId")]).toEqual(["DELETE", "u"]);
});
