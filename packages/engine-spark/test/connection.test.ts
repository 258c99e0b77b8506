import { connectSpark } from "@delta-kernel/engine-spark";
import { types } from "@delta-kernel/kernel";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { DeltaTable } from "@delta-kernel/table";
import * as grpc from "@grpc/grpc-js";
import { tableFromArrays, tableToIPC } from "apache-arrow";
import protobuf from "protobufjs";
import { expect, onTestFinished, test } from "vitest";
import { parseAddress } from "../src/connect/address.js";
import { hadoopPath, pathInTable } from "../src/locations.js";
import { withParameters } from "../src/parameters.js";

type Stream = grpc.ServerWritableStream<Buffer, Buffer>;

/** A message of fields that are all text, bytes or messages. */
function message(fields: Record<number, string | Uint8Array>): Buffer {
  const writer = protobuf.Writer.create();
  for (const [id, value] of Object.entries(fields)) writer.uint32((Number(id) << 3) | 2).bytes(Buffer.from(value));
  return Buffer.from(writer.finish());
}

const failWith = (code: grpc.status, details: string) => (stream: Stream) =>
  void stream.emit("error", { code, details });

/** A server whose streaming calls behave as a test says. It notes every call's name. */
async function scriptedServer(script: Partial<Record<"ExecutePlan" | "ReattachExecute", (stream: Stream) => void>>) {
  const server = new grpc.Server();
  const calls: string[] = [];
  const raw = (bytes: Buffer) => bytes;
  const path = (name: string) => `/spark.connect.SparkConnectService/${name}`;
  for (const name of ["Config", "Interrupt", "ReleaseSession"]) {
    const answer: grpc.handleUnaryCall<Buffer, Buffer> = (_, reply) => {
      calls.push(name);
      reply(null, message({ 4: "server session" }));
    };
    server.register(path(name), answer, raw, raw, "unary");
  }
  for (const [name, behave] of Object.entries(script)) {
    const answer = (stream: Stream) => {
      calls.push(name);
      behave(stream);
    };
    server.register(path(name), answer, raw, raw, "serverStream");
  }
  const port = await new Promise((resolve) =>
    server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), (_, bound) => resolve(bound)),
  );
  onTestFinished(() => server.forceShutdown());
  return { address: `sc://127.0.0.1:${port}`, calls };
}

const url = "file:///tables/t/";
const change = { url, operation: { kind: "delete" } } as const;

test.each([
  ["was restarted", failWith(grpc.status.INTERNAL, "[INVALID_HANDLE.SESSION_NOT_FOUND] The handle is invalid.")],
  ["stays away", failWith(grpc.status.UNAVAILABLE, "gone")],
])("a change is not sent again to a server that %s, and its outcome is unknown", async (_, ReattachExecute) => {
  const { address, calls } = await scriptedServer({
    ExecutePlan: failWith(grpc.status.UNAVAILABLE, "gone"),
    ReattachExecute,
  });
  const changing = connectSpark(address, { reconnectTimeout: 500 }).change(change);
  await expect(changing).rejects.toMatchObject({ code: "COMMIT_OUTCOME_UNKNOWN" });
  expect(calls.filter((name) => name === "ExecutePlan")).toHaveLength(1);
});

test.each([
  ["[DELTA_CONCURRENT_APPEND.WITH_PARTITION_HINT] Files were added.", "CONCURRENT_APPEND"],
  [
    "Job aborted: [TASK_WRITE_FAILED] x\nCaused by: [DELTA_NOT_NULL_CONSTRAINT_VIOLATED] id\n\tat a.b",
    "NOT_NULL_VIOLATED",
  ],
  ["[CAST_INVALID_INPUT] The value '[DELTA_CONCURRENT_APPEND]' is malformed.", "CAST_FAILED"],
  ["java.lang.OutOfMemoryError: Java heap space\n\tat a.b", "CLUSTER_FAILED"],
])("Spark's failure %j is %s, without a stack", async (details, code) => {
  const { address } = await scriptedServer({ ExecutePlan: failWith(grpc.status.INTERNAL, details) });
  const failure = { code, message: expect.not.stringContaining("a.b") };
  await expect(connectSpark(address).change(change)).rejects.toMatchObject(failure);
});

test("a result arrives no faster than it is read, and leaving it releases the session", async () => {
  const arrow = message({ 2: tableToIPC(tableFromArrays({ id: new BigInt64Array(2 ** 15) }), "stream") });
  let sent = 0;
  const ExecutePlan = (stream: Stream) => {
    const pump = () => {
      while (stream.write(message({ 2: arrow, 13: String(++sent) })));
    };
    stream.on("drain", pump);
    pump();
  };
  const { address, calls } = await scriptedServer({ ExecutePlan });
  const schema = types.struct([types.field("id", types.long)]);
  let read = 0;
  for await (const _ of connectSpark(address).scan({ url, version: 0, schema, tableSchema: schema })) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (++read === 20) break;
  }
  expect(sent).toBeLessThan(read + 50);
  expect(calls.at(-1)).toBe("ReleaseSession");
});

test("a connection string gives the address, the credentials and other headers", () => {
  expect(parseAddress("sc://spark.example.com")).toMatchObject({
    target: "spark.example.com:15002",
    isLoopback: false,
  });
  expect(parseAddress("sc://[::1]:1/;use_ssl=true;token=a%3Bb=;user_id=me;X-Cluster=7")).toEqual({
    target: "[::1]:1",
    isLoopback: true,
    useTls: true,
    token: "a;b=",
    userId: "me",
    headers: { "x-cluster": "7" },
  });
});

test.each([
  "http://h/;token=SECRET",
  "sc://h:99999/;token=SECRET",
  "sc://h/;SECRET",
  "sc://h/;token=SECRET%",
  "sc://h/;use_ssl=SECRET",
])("%s is refused without being repeated", (address) => {
  const refusal = { code: "INVALID_ARGUMENT", message: expect.not.stringContaining("SECRET") };
  expect(() => connectSpark(address)).toThrow(expect.objectContaining(refusal));
});

test("a token that cannot be a header is refused without being repeated", async () => {
  const { address } = await scriptedServer({});
  const refusal = { code: "INVALID_ARGUMENT", message: expect.not.stringContaining("SECRET") };
  await expect(connectSpark(address, { token: "SECRET\n" }).change(change)).rejects.toMatchObject(refusal);
});

test("locations go to Hadoop's spelling and back", () => {
  expect(hadoopPath("s3://bucket/a%20b%2525/")).toBe("s3a://bucket/a b%25/");
  expect(pathInTable("file:///data/t/", "file:/data/t/p=a%3Ab/f.parquet")).toBe("p=a%3Ab/f.parquet");
  expect(() => pathInTable("s3a://bucket/t/", "s3a://bucket/t2/f.parquet")).toThrow(/not in the table/);
});

test("parameters become literals that hold no SQL, and only where a marker is one", () => {
  const values = { a: "'*/\n", int: -1 };
  const untouched = "':a' \":a\" `:a` /* :a */ x::int v:a STRUCT<x:int> :other -- :a";
  expect(withParameters(`:a, 1 -:int, ${untouched}`, values)).toBe(
    `CAST(X'272A2F0A' AS STRING), 1 -(-1), ${untouched}`,
  );
  expect(() => withParameters(":a", { a: ["'"] as never })).toThrow(/single value/);
});

test("a purge stays in this process", async () => {
  const { address, calls } = await scriptedServer({});
  const options = { cluster: connectSpark(address), storage: { fileSystem: new MemoryFileSystem() } };
  const properties = { "delta.enableDeletionVectors": "true" };
  const local = await DeltaTable.write("memory://t/", [{ id: 1 }, { id: 2 }], { storage: options.storage, properties });
  await local.delete({ where: "id = 1" });
  const { metrics } = await (await DeltaTable.open("memory://t/", options)).optimize({ purge: true });
  expect({ purged: metrics.numDeletionVectorsRemoved, calls }).toEqual({ purged: 1, calls: [] });
});
