import { decodePath, type ErrorCode, Snapshot, typeToJson } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { expect, test } from "vitest";
import { type SparkVersion, tableCases } from "../../support/corpus/cases.js";
import { ExpectedRows } from "../../support/corpus/expected-rows.js";
import { corpusEngine, urlOf } from "./engine.js";

/** Our code for each cause that Spark names. */
const REFUSALS: Record<string, ErrorCode> = {
  DELTA_VERSIONS_NOT_CONTIGUOUS: "MISSING_COMMIT",
  DELTA_UNSUPPORTED_FEATURES_FOR_READ: "UNSUPPORTED_READER_FEATURE",
  DELTA_INVALID_PROTOCOL_VERSION: "UNSUPPORTED_READER_FEATURE",
  DELTA_STATE_RECOVER_ERROR: "INCOMPLETE_TABLE_STATE",
  DELTA_PATH_BASED_ACCESS_TO_CATALOG_MANAGED_TABLE_BLOCKED: "CATALOG_MANAGED_TABLE",
};

const cases = tableCases();
const engine = await corpusEngine();
const rows = new ExpectedRows(
  cases.flatMap(({ versions, changes }) => [...versions, changes].flatMap((answer) => answer?.rows ?? [])),
);

/** Spark adds `file:` to an absolute path. */
const spelling = (path: string) => decodePath(path).replace(/^file:\/+/, "/");

function featuresAsSets({
  minReaderVersion,
  minWriterVersion,
  readerFeatures,
  writerFeatures,
}: SparkVersion["protocol"]) {
  return [minReaderVersion, minWriterVersion, new Set(readerFeatures), new Set(writerFeatures)];
}

async function checkVersion(snapshot: Snapshot, expected: SparkVersion) {
  expect(snapshot.version).toBe(expected.version);
  expect(featuresAsSets(snapshot.protocol)).toEqual(featuresAsSets(expected.protocol));
  expect(typeToJson(snapshot.schema)).toEqual(expected.schema);
  expect(snapshot.partitionColumns).toEqual(expected.partitionColumns);
  expect(snapshot.properties).toEqual(expected.properties);
  const files = await collect(snapshot.scan().files());
  expect(files.map(({ path }) => spelling(path)).sort()).toEqual(expected.files.map(spelling).sort());
  expect((await snapshot.summary()).numFiles).toBe(expected.files.length);
  if (!expected.rows) return;
  const count = await rows.check(snapshot.scan(), expected.rows);
  expect(await snapshot.scan().count()).toBe(count);
}

test("the corpus is whole, and is read in a time zone other than UTC", () => {
  expect(cases.length).toBeGreaterThanOrEqual(163);
  expect(cases.filter(({ refused, versions }) => !refused && versions.length === 0)).toEqual([]);
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
});

test.each(cases.filter(({ refused }) => refused))("$name is refused", async ({ table, refused = "" }) => {
  await expect(Snapshot.load(engine, urlOf(table))).rejects.toMatchObject({ code: REFUSALS[refused] ?? refused });
});

test.each(cases.filter(({ versions }) => versions.length > 0))(
  "$name reads as in Spark",
  async ({ table, versions, refused }) => {
    for (const expected of versions) {
      await checkVersion(await Snapshot.load(engine, urlOf(table), { version: expected.version }), expected);
    }
    if (refused) return;
    const latest = await Snapshot.load(engine, urlOf(table));
    expect(latest.version).toBe(Math.max(...versions.map(({ version }) => version)));
    expect((await collect(latest.history({ limit: 1 }))).map(({ version }) => version)).toEqual([latest.version]);
  },
);

const feeds = cases.flatMap(({ name, table, changes }) => (changes ? [{ name, table, ...changes }] : []));

test.each(feeds)("$name has Spark's change feed", async ({ table, from, to, rows: expected }) => {
  const snapshot = await Snapshot.load(engine, urlOf(table));
  const { schema } = await snapshot.changes({ from, to });
  const columns = schema.fields.map(({ name }) => [name]).filter(([name]) => name !== "_commit_timestamp");
  await rows.check(await snapshot.changes({ from, to, columns }), expected);
});
