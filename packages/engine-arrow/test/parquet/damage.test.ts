import { DeltaError, isDeltaError } from "@delta-kernel/kernel";
import { concatBytes } from "@delta-kernel/kernel/toolkit";
import { batchOf } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkRange, footerBytes, footerLength, pagesIn, TRAILER_SIZE } from "../../src/parquet/format/framing.js";
import type { FileMetadata } from "../../src/parquet/format/metadata.js";
import { ENCODED_ROWS } from "./fixture-rows.js";
import { Files, fixtureBytes, footerOf } from "./support.js";

const files = new Files();

async function expectCorrupt(bytes: Uint8Array, size = bytes.length): Promise<void> {
  const { url } = await files.put(bytes);
  await expect(files.rows({ url, size })).rejects.toMatchObject({ code: "CORRUPT_DATA_FILE", details: { file: url } });
}

function withFooter(bytes: Uint8Array, change: (footer: FileMetadata) => FileMetadata): Uint8Array {
  return concatBytes([bytes.subarray(0, -TRAILER_SIZE - footerLength(bytes)), ...footerBytes(change(footerOf(bytes)))]);
}

test("a truncated file is damaged, whether or not its size is known", async () => {
  const bytes = fixtureBytes("checksums");
  for (const length of [0, 3, 12, 2000, bytes.length - 1]) {
    await expectCorrupt(bytes.subarray(0, length));
    await expectCorrupt(bytes.subarray(0, length), bytes.length);
  }
});

test("a changed bit in any page is found by its checksum, in our files too", async () => {
  const { schema } = await files.parquet.describe(await files.fixture("checksums"));
  const ours = await files.write([batchOf(schema, ENCODED_ROWS)], { compression: "none" });
  for (const bytes of [fixtureBytes("checksums"), await files.fileSystem.read(ours.url)]) {
    const chunks = footerOf(bytes).rowGroups[0].columns.flatMap(({ metadata }) => metadata ?? []);
    for (const { end } of chunks.flatMap((chunk) => [...pagesIn(bytes, chunkRange(chunk))])) {
      await expectCorrupt(bytes.with(end - 1, bytes[end - 1] ^ 1));
    }
  }
});

test("a footer that claims more or fewer rows never gives a different number of them", async () => {
  for (const numRows of [0, 299, 301, 2 ** 40]) {
    const bytes = fixtureBytes("checksums");
    await expectCorrupt(
      withFooter(bytes, (footer) => ({ ...footer, rowGroups: [{ ...footer.rowGroups[0], numRows }] })),
    );
    if (numRows === 0) continue;
    await expectCorrupt(
      withFooter(bytes, (footer) => ({ ...footer, numRows, rowGroups: [{ ...footer.rowGroups[0], numRows }] })),
    );
  }
});

test("a garbled column name is damage, and not a missing column", async () => {
  const rename = ({ schema, ...rest }: FileMetadata): FileMetadata => ({
    ...rest,
    schema: schema.with(1, { ...schema[1], name: "y" }),
  });
  await expectCorrupt(withFooter(fixtureBytes("nan"), rename));
});

test("garbled bytes anywhere give a coded error or all the rows, and later reads are unharmed", async () => {
  const { schema } = await files.parquet.describe(await files.fixture("checksums"));
  const originals = fc.constantFrom(...["mixed-codecs", "version-2", "no-statistics"].map(fixtureBytes));
  const property = fc.asyncProperty(originals, fc.noBias(fc.nat()), fc.nat(255), async (bytes, at, byte) => {
    const outcome = await files
      .rows(await files.put(bytes.with(at % bytes.length, byte)), { schema })
      .catch((error) => error);
    expect(isDeltaError(outcome) || outcome.length === 300 || outcome).toBe(true);
  });
  await fc.assert(property, { seed: 3, numRuns: 250 });
  expect(await files.rows(await files.fixture("checksums"))).toEqual(ENCODED_ROWS);
});

test("encryption and endless nesting are refused by name", async () => {
  const bytes = fixtureBytes("nan");
  const encrypted = await files.put(bytes.with(-1, "E".charCodeAt(0)));
  await expect(files.rows(encrypted)).rejects.toMatchObject({ code: "UNSUPPORTED_DATA_FILE" });
  const groups = Array.from({ length: 50_000 }, () => ({ name: "g", repetition: 1, numChildren: 1 }));
  const deep = await files.put(withFooter(bytes, (footer) => ({ ...footer, schema: [...groups, footer.schema[1]] })));
  await expect(files.rows(deep)).rejects.toMatchObject({ code: "UNSUPPORTED_DATA_FILE" });
});

test("the store's errors pass through as they are", async () => {
  const failing = new Files();
  const denied = new DeltaError("ACCESS_DENIED", "No.", "Ask.");
  failing.fileSystem.read = () => Promise.reject(denied);
  await expect(failing.rows(await failing.fixture("nan"))).rejects.toBe(denied);
});
