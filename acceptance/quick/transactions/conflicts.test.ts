import { parseColumns, parseExpression } from "@delta-kernel/kernel/expressions";
import { type IsolationLevel, isConflict, type Transaction } from "@delta-kernel/kernel/transaction";
import { expect, test } from "vitest";
import { addFile, failure, LogTable, WRITE } from "./log-table.js";

type Change = (transaction: Transaction) => unknown;

const inDay = (path: string, day: number, dataChange = true) =>
  addFile(path, { partitionValues: { day: String(day) }, dataChange });
const [ONE, TWO] = [inDay("one", 1), inDay("two", 2)];
const VECTOR = { storageType: "i", pathOrInlineDv: "x", sizeInBytes: 1, cardinality: 1 } as const;

const append =
  (day: number): Change =>
  (transaction) =>
    transaction.stage([inDay(transaction.id, day)]);
const mergeInto =
  (day: number): Change =>
  (transaction) => {
    transaction.markRead(parseExpression(`day = ${day} AND id = 5`));
    append(day)(transaction);
  };
const deleteFrom =
  (file: typeof ONE): Change =>
  (transaction) => {
    transaction.markRead(parseExpression(`day = ${file.partitionValues.day}`));
    transaction.markFilesRead([file]);
    transaction.stage([transaction.removalOf(file)]);
  };
const markRows: Change = (transaction) => {
  deleteFrom(ONE)(transaction);
  transaction.stage([{ ...ONE, deletionVector: VECTOR }]);
};
const compact: Change = (transaction) => {
  transaction.markFilesRead([ONE]);
  transaction.stage([transaction.removalOf(ONE, { dataChange: false }), inDay(transaction.id, 1, false)]);
};
const readAll: Change = (transaction) => {
  transaction.markRead();
  append(1)(transaction);
};
const replaceSchema: Change = (transaction) => {
  transaction.updateMetadata({ schema: parseColumns("id STRING, day INT"), replacesData: true });
  transaction.stage([ONE, TWO].map((file) => transaction.removalOf(file)));
};
const readNewColumn: Change = (transaction) => {
  transaction.updateMetadata({ schema: parseColumns("id INT, day INT, note STRING") });
  transaction.markRead(parseExpression("note IS NULL"));
};
const removeUnread: Change = (transaction) => transaction.stage([transaction.removalOf(ONE)]);
const addAgain: Change = (transaction) => transaction.stage([{ ...ONE, dataChange: false }]);
const setProperty: Change = (transaction) => transaction.updateMetadata({ setProperties: { owner: transaction.id } });
const addFeature =
  (name: string): Change =>
  (transaction) =>
    transaction.addFeatures([name]);
const claim =
  (appId: string, version: number): Change =>
  (transaction) =>
    transaction.claimAppVersion(appId, version);
const setDomain =
  (domain: string): Change =>
  (transaction) =>
    transaction.setDomain(domain, "{}");

const CASES: [name: string, winner: Change, loser: Change, code: string | undefined, isolation?: IsolationLevel][] = [
  ["two blind appends", append(1), append(1), undefined],
  ["a blind append after a delete", deleteFrom(ONE), append(1), undefined],
  ["two merges that insert one key", mergeInto(3), mergeInto(3), "CONCURRENT_APPEND"],
  ["merges into different partitions", mergeInto(3), mergeInto(4), undefined],
  ["a delete after an append to its partition", append(1), deleteFrom(ONE), "CONCURRENT_APPEND"],
  ["the same under WriteSerializable", append(1), deleteFrom(ONE), undefined, "WriteSerializable"],
  ["two merges under WriteSerializable", mergeInto(3), mergeInto(3), "CONCURRENT_APPEND", "WriteSerializable"],
  ["two merges under snapshot isolation", mergeInto(3), mergeInto(3), undefined, "SnapshotIsolation"],
  ["a read of a new column after an append", append(1), readNewColumn, "CONCURRENT_APPEND"],
  [
    "a new schema after an append, whatever the isolation",
    append(1),
    replaceSchema,
    "CONCURRENT_APPEND",
    "SnapshotIsolation",
  ],
  ["a compaction after an append", append(1), compact, undefined],
  ["a compaction after a delete", deleteFrom(ONE), compact, "CONCURRENT_DELETE_READ"],
  ["a compaction after a new deletion vector", markRows, compact, "CONCURRENT_DELETE_READ"],
  ["a delete after a compaction", compact, deleteFrom(ONE), "CONCURRENT_APPEND"],
  ["two deletes of one file", deleteFrom(ONE), deleteFrom(ONE), "CONCURRENT_DELETE_READ"],
  ["deletes of different files", deleteFrom(TWO), deleteFrom(ONE), undefined],
  ["two removes of a file that was not read", removeUnread, removeUnread, "CONCURRENT_DELETE_DELETE"],
  ["a read of the whole table after any delete", deleteFrom(TWO), readAll, "CONCURRENT_DELETE_READ"],
  ["adding a file again after its delete", deleteFrom(ONE), addAgain, "CONCURRENT_DELETE_READ"],
  ["a blind append after a change of metadata", setProperty, append(1), "METADATA_CHANGED"],
  ["a blind append after a harmless feature", addFeature("v2Checkpoint"), append(1), undefined],
  [
    "a blind append after a feature that binds files",
    addFeature("materializePartitionColumns"),
    append(1),
    "PROTOCOL_CHANGED",
  ],
  ["two changes of protocol", addFeature("v2Checkpoint"), addFeature("timestampNtz"), "PROTOCOL_CHANGED"],
  ["one application id, whatever the versions", claim("app", 1), claim("app", 9), "CONCURRENT_TRANSACTION"],
  ["different application ids", claim("app", 1), claim("other", 1), undefined],
  ["one domain", setDomain("mine"), setDomain("mine"), "CONCURRENT_DOMAIN_CHANGE"],
  ["different domains", setDomain("mine"), setDomain("yours"), undefined],
];

async function partitioned(): Promise<LogTable> {
  const properties = { "delta.enableDeletionVectors": "true", "delta.feature.domainMetadata": "supported" };
  const table = await LogTable.create("id INT, day INT", { partitionColumns: ["day"], properties });
  await table.append(ONE, TWO);
  return table;
}

test.each(CASES)("%s", async (_, winner, loser, code, isolation) => {
  const table = await partitioned();
  const transaction = await table.begin();
  await loser(transaction);
  // The deciding commit is neither the first nor the last that the loser has missed.
  await table.commit(() => {});
  await table.commit(winner);
  await table.commit(() => {});
  const outcome = await transaction.commit({ ...WRITE, isolation }).catch((error) => error);
  expect(outcome).toMatchObject(code ? { code, details: { version: 3 } } : { version: 5 });
  expect(isConflict(outcome)).toBe(code !== undefined);
  expect((await table.load()).version).toBe(code ? 4 : 5);
});

test("a blind append fails after a move to a protocol that cannot be written", async () => {
  const table = await partitioned();
  const transaction = await table.begin();
  append(1)(transaction);
  await table.put(table.logFile(2), {
    protocol: { minReaderVersion: 1, minWriterVersion: 7, writerFeatures: ["teleport"] },
  });
  await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("UNSUPPORTED_WRITER_FEATURE", "teleport"));
});

test("of two writers that create a table at once, exactly one wins", async () => {
  const table = new LogTable();
  const outcomes = await Promise.allSettled(["a INT", "b INT"].map((columns) => table.define(columns).commit(WRITE)));
  expect(outcomes.map((outcome) => (outcome.status === "fulfilled" ? "won" : outcome.reason.code)).sort()).toEqual([
    "PROTOCOL_CHANGED",
    "won",
  ]);
});

test("a raised identity mark stops only writers that change metadata themselves", async () => {
  const table = await LogTable.create("id BIGINT GENERATED BY DEFAULT AS IDENTITY, city STRING");
  const raise: Change = (transaction) => {
    const [id, city] = transaction.schema.fields;
    const marked = { ...id, metadata: { ...id.metadata, "delta.identity.highWaterMark": 5 } };
    transaction.updateMetadata({ schema: { kind: "struct", fields: [marked, city] } });
  };
  const [explicit, generating] = [await table.begin(), await table.begin()];
  raise(generating);
  await table.commit(raise);
  await expect(generating.commit(WRITE)).rejects.toMatchObject(failure("METADATA_CHANGED"));
  const { snapshot } = await explicit.commit(WRITE);
  expect(snapshot.schema.fields[0].metadata["delta.identity.highWaterMark"]).toBe(5);
});

test("row tracking is enabled only over files that all have ids, those of a concurrent append included", async () => {
  const table = await LogTable.create();
  await table.append("a");
  const enable: Change = (transaction) =>
    transaction.updateMetadata({ setProperties: { "delta.enableRowTracking": "true" } });
  await expect(table.commit(enable)).rejects.toMatchObject(failure("INVALID_COMMIT", "no row ids"));
  const transaction = await table.begin();
  enable(transaction);
  transaction.stage([addFile("a", { dataChange: false })]);
  await table.append("b");
  await expect(transaction.commit(WRITE)).rejects.toMatchObject(failure("CONCURRENT_APPEND", "without row ids"));
});
