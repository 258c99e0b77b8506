import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type AddFile, type FileSystem, fileKey, numRecordsOf, Snapshot } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { LocalFileSystem } from "@delta-kernel/storage-local";
import { expect, test } from "vitest";
import { datCases, tableCases } from "../../support/corpus/cases.js";
import { corpusEngine, urlOf } from "./engine.js";

/** The local disk, whose listings leave out some files. */
function hiding(hidden: RegExp): FileSystem {
  const disk = new LocalFileSystem();
  const list = disk.list.bind(disk);
  disk.stat = async () => undefined;
  disk.list = async function* (directory, options) {
    for await (const file of list(directory, options)) if (!hidden.test(file.url)) yield file;
  };
  return disk;
}

/** Its checkpoint was assembled with the metadata of another table, so only its files and transactions can agree. */
const BORROWED_CHECKPOINT = "kernel-rs/parquet_row_group_skipping";

const commitsAlone = await corpusEngine(hiding(/\.checkpoint\.|\.compacted\.json$|\.crc$/));
const checkpointAlone = await corpusEngine(hiding(/\/\d{20}\.(json|crc)$|\.compacted\.json$/));

/** Each checkpoint for which the log still has every commit. */
const checkpoints = [...tableCases().filter(({ refused }) => !refused), ...datCases()].flatMap(({ name, table }) => {
  const names = readdirSync(join(table, "_delta_log"));
  const versionsOf = (pattern: RegExp) =>
    new Set(names.filter((file) => pattern.test(file)).map((file) => Number(file.slice(0, 20))));
  const commits = versionsOf(/^\d{20}\.json$/);
  return [...versionsOf(/^\d{20}\.checkpoint\..*(parquet|json)$/)]
    .filter((version) => Array.from({ length: version + 1 }).every((_, commit) => commits.has(commit)))
    .map((version) => ({ name, table, version }));
});

/** A checkpoint does not keep `dataChange`, and may spell statistics differently or leave them out. */
function essentials(file: AddFile) {
  const { size, partitionValues, deletionVector, baseRowId, defaultRowCommitVersion } = file;
  return { key: fileKey(file), size, partitionValues, deletionVector, baseRowId, defaultRowCommitVersion };
}

async function stateOf(snapshot: Snapshot) {
  const files = await collect(snapshot.scan().files());
  const { id, partitionColumns, configuration } = snapshot.metadata;
  const state = {
    definition: {
      id,
      partitionColumns,
      configuration,
      schema: snapshot.schema,
      reader: snapshot.protocol.minReaderVersion,
    },
    files: new Set(files.map(essentials)),
    transactions: new Map((await snapshot.appTransactions()).map(({ appId, version }) => [appId, version])),
    domains: new Set(await snapshot.domains()),
  };
  return { state, counts: new Map(files.map((file) => [fileKey(file), numRecordsOf(file)])) };
}

test("the corpus has many checkpoints beside their commits", () => {
  expect(checkpoints.length).toBeGreaterThan(40);
});

test.each(checkpoints)("$name: commits alone give what checkpoint $version gives", async ({ name, table, version }) => {
  const fromCommits = await stateOf(await Snapshot.load(commitsAlone, urlOf(table), { version }));
  const fromCheckpoint = await stateOf(await Snapshot.load(checkpointAlone, urlOf(table), { version }));
  const isOwn = fromCheckpoint.state.definition.id === fromCommits.state.definition.id;
  expect(isOwn).toBe(name !== BORROWED_CHECKPOINT);
  expect(fromCheckpoint.state).toEqual({
    ...fromCommits.state,
    ...(!isOwn && { definition: fromCheckpoint.state.definition }),
  });
  for (const [key, count] of fromCheckpoint.counts) expect([undefined, fromCommits.counts.get(key)]).toContain(count);
});
