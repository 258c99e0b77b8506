import { Readable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { openSink, type RejectedRecord, type SinkOptions } from "@delta-kernel/ingest";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { inMemory, LOCATION } from "./load.js";

const linesOf = (count: number) => Array.from({ length: count }, (_, id) => `{"id":${id},"s":"é"}\n`).join("");
const upTo = (count: number) => Array.from({ length: count }, (_, id) => id);

async function run(chunks: Iterable<unknown>, options: SinkOptions) {
  const sink = await openSink(LOCATION, options);
  await pipeline(Readable.from([...chunks]), sink);
  return sink;
}
const rowsIn = async (options: SinkOptions) =>
  (await (await DeltaTable.open(LOCATION, options)).scan().toArray()).sort((a, b) => Number(a.id) - Number(b.id));
const idsIn = async (options: SinkOptions) => (await rowsIn(options)).map((row) => Number(row.id));

describe("commits", () => {
  it("come by row count, partitioned by any columns", async () => {
    const options = { ...inMemory(), minRows: 4, partitionBy: ["s", "even"] };
    const sink = await run(
      upTo(10).map((id) => ({ id, s: "a", even: id % 2 === 0 })),
      options,
    );
    expect([sink.metrics.numCommits, sink.offset, await idsIn(options)]).toEqual([3, 10, upTo(10)]);
  });

  it("come by waiting time, while the stream stays open", async () => {
    const options = { ...inMemory(), maxWait: 5 };
    const sink = await openSink(LOCATION, options);
    sink.write(`${linesOf(2)}{"id":`);
    await vi.waitFor(() => expect(sink.offset).toBe(2), 30_000);
    sink.stop();
    await finished(sink);
    expect(await idsIn(options)).toEqual([0, 1]);
  });

  it("hold the source back", async () => {
    let produced = 0;
    let lead = 0;
    function* source() {
      for (; produced < 1000; produced++) yield { id: produced };
    }
    const onCommit = ({ offset }: { offset: number }) => {
      lead = Math.max(lead, produced - offset);
    };
    await pipeline(source(), await openSink(LOCATION, { ...inMemory(), minRows: 250, onCommit }));
    expect(lead).toBeLessThan(50);
  });

  it("are compacted on request", async () => {
    const options = { ...inMemory(), minRows: 1, compactEvery: 3 };
    await run([linesOf(6)], options);
    expect([(await (await DeltaTable.open(LOCATION, options)).describe()).numFiles, await idsIn(options)]).toEqual([
      1,
      upTo(6),
    ]);
  });

  it("go on when another writer changes the schema", async () => {
    const options = { ...inMemory(), minRows: 1, appId: "a" };
    const onCommit = async ({ version }: { version: number }) => {
      if (version === 0) await (await DeltaTable.open(LOCATION, options)).alter("ADD COLUMN late INT");
    };
    await run(['{"id":0}\n{"id":1,"late":5}\n'], { ...options, onCommit });
    expect(await rowsIn(options)).toEqual([
      { id: 0n, late: null },
      { id: 1n, late: 5 },
    ]);
  });
});

describe("exactly once", () => {
  it("holds however runs, chunks and batches fall", async () => {
    const all = Buffer.from(linesOf(12));
    const attempt = fc.record({
      more: fc.nat(120),
      chunk: fc.integer({ min: 1, max: 60 }),
      minRows: fc.integer({ min: 2, max: 7 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(attempt, { maxLength: 3 }), async (attempts) => {
        const options = { ...inMemory(), appId: "a", onError: "drop" } as const;
        let length = 0;
        for (const { more, chunk, minRows } of [...attempts, { more: all.length, chunk: 999, minRows: 5 }]) {
          length += more;
          const input = all.subarray(0, length);
          await run(
            upTo(Math.ceil(input.length / chunk)).map((at) => input.subarray(at * chunk, (at + 1) * chunk)),
            { ...options, minRows },
          );
        }
        expect(await idsIn(options)).toEqual(upTo(12));
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  it.each([
    ["other records", linesOf(5).replace("é", "e")],
    ["fewer records", linesOf(2)],
  ])("refuses %s under the same id", async (_, input) => {
    const options = { ...inMemory(), appId: "a" };
    await run([linesOf(3)], options);
    await expect(run([input], options)).rejects.toMatchObject({ code: "INPUT_CHANGED" });
    expect(await idsIn(options)).toEqual(upTo(3));
  });

  it("lets a source that can seek go on from the offset", async () => {
    const options = { ...inMemory(), appId: "a", resume: true };
    await run([{ id: 0 }, { id: 1 }], options);
    const sink = await openSink(LOCATION, options);
    await pipeline(
      Readable.from(
        upTo(4)
          .slice(sink.offset)
          .map((id) => ({ id })),
      ),
      sink,
    );
    expect([sink.offset, await idsIn(options)]).toEqual([4, upTo(4)]);
  });

  it.each([undefined, "id BIGINT, s STRING"])(
    "stops the slower of two sinks with one id (schema: %s)",
    async (schema) => {
      const options = { ...inMemory(), appId: "a", schema };
      const slower = await openSink(LOCATION, options);
      await run([linesOf(2)], options);
      await expect(pipeline(Readable.from([linesOf(4)]), slower)).rejects.toMatchObject({
        code: "CONCURRENT_TRANSACTION",
      });
      expect(await idsIn(options)).toEqual(upTo(2));
    },
  );
});

describe.each([
  ["JSON Lines", (records: object[]) => records.map((record) => `${JSON.stringify(record)}\n`)],
  ["objects", (records: object[]) => records],
])("records as %s", (_, encode) => {
  const table = { schema: "id INT NOT NULL, o STRUCT<a: INT>", constraints: { positive: "id >= 0" } };
  const wide = [{ id: 0, o: { a: 1, b: "x" }, extra: true }, { id: 1 }];
  const mixed = [{ id: 0 }, { id: "x" }, { id: -1 }, { other: 1 }, { id: null }, { id: 1 }];

  it("are projected onto the table", async () => {
    const options = { ...inMemory(), ...table };
    await run(encode(wide), options);
    expect(await rowsIn(options)).toEqual([
      { id: 0, o: { a: 1 } },
      { id: 1, o: null },
    ]);
  });

  it("evolve the table on request", async () => {
    const options = { ...inMemory(), ...table, schemaMode: "merge" } as const;
    await run(encode(wide), options);
    expect(await rowsIn(options)).toEqual([wide[0], { id: 1, o: null, extra: null }]);
  });

  it("fail the stream by line, and commit nothing of that batch", async () => {
    const options = { ...inMemory(), ...table };
    await expect(run(encode([{ id: 0 }, { id: -1 }]), options)).rejects.toMatchObject({
      code: "CONSTRAINT_VIOLATED",
      details: { line: 2 },
    });
    expect(await idsIn(options)).toEqual([]);
  });

  it("are dropped, counted and reported once, across a restart", async () => {
    const rejected: RejectedRecord[] = [];
    const options = {
      ...inMemory(),
      ...table,
      appId: "a",
      onError: "drop",
      onReject: (record: RejectedRecord) => void rejected.push(record),
    } as const;
    const first = await run(encode(mixed.slice(0, 5)), { ...options, minRows: 3 });
    await run(encode(mixed), options);
    expect([first.metrics.numDroppedRecords, rejected.map(({ line }) => line).sort(), await idsIn(options)]).toEqual([
      4,
      [2, 3, 4, 5],
      [0, 1],
    ]);
  });
});

it("drops a line that is not UTF-8, and reads UTF-16", async () => {
  const options = { ...inMemory(), onError: "drop" } as const;
  const sink = await run([Buffer.from('{"id":0}\n{"id":9,"s":"é"}\n', "latin1")], options);
  await run([Buffer.from('\ufeff{"id":1}\r\n', "utf16le")], options);
  expect([sink.metrics.numDroppedRecords, await idsIn(options)]).toEqual([1, [0, 1]]);
});
