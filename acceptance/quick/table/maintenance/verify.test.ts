import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { filesOf, Place, rows } from "./place.js";

/** Versions 0 to 4, with a checkpoint at 2 and a deletion vector from 4. */
async function sample(): Promise<{ place: Place; table: DeltaTable }> {
  const place = await Place.fresh();
  const table = await place.create({ properties: { "delta.enableDeletionVectors": "true" } }, rows([1, 2]), rows([3]));
  await table.checkpoint();
  await table.append(rows([4]));
  await table.delete({ where: "id = 1" });
  return { place, table };
}

type Damage = (place: Place, table: DeltaTable) => Promise<unknown>;

const newestFile = async (table: DeltaTable) => (await filesOf(table, "id = 4"))[0];
const dropLastLine =
  (version: number): Damage =>
  async (place) =>
    place.put(place.logPath(version), (await place.text(place.logPath(version))).replace(/[^\n]*\n$/, ""));

test.each<[string, Damage, string[], number | undefined]>([
  ["nothing", async () => {}, [], 4],
  ["an expired start", (place) => place.delete(place.logPath(0), place.logPath(0, "crc")), [], 4],
  ["a lost data file", async (place, table) => place.delete((await newestFile(table)).path), ["missingFile 4"], 2],
  [
    "a data file of another size",
    async (place, table) => place.put((await newestFile(table)).path),
    ["wrongFileSize 4"],
    2,
  ],
  [
    "a garbled data file",
    async (place, table) => newestFile(table).then(({ path, size }) => place.put(path, new Uint8Array(size))),
    ["corruptFile 4"],
    2,
  ],
  [
    "a lost deletion vector",
    async (place) => place.delete(...(await place.stored()).filter((path) => path.endsWith(".bin"))),
    ["badDeletionVector 4"],
    3,
  ],
  ["a gap after the checkpoint", (place) => place.delete(place.logPath(3)), ["missingCommit 3"], 2],
  [
    "a gap before the checkpoint",
    (place) => place.delete(place.logPath(1), place.logPath(1, "crc")),
    ["missingCommit 1"],
    4,
  ],
  ["a garbled commit", (place) => place.put(place.logPath(4), '{"add":'), ["corruptCommit 4"], 3],
  ["a commit cut at the end of a line", dropLastLine(3), ["checksumMismatch 3", "checksumMismatch 4"], 2],
  [
    "a garbled checkpoint",
    (place) => place.put(place.logPath(2, "checkpoint.parquet"), "PAR1 no PAR1"),
    ["corruptCheckpoint 2"],
    4,
  ],
  [
    "a checkpoint that disagrees",
    dropLastLine(2),
    ["checkpointMismatch 2", "checksumMismatch 2", "checksumMismatch 3", "checksumMismatch 4"],
    1,
  ],
  ["a garbled checksum", (place) => place.put(place.logPath(3, "crc"), "{"), ["corruptChecksum 3"], 4],
])("verify finds %s", async (_, damage, problems, newestWholeVersion) => {
  const { place, table } = await sample();
  await damage(place, table);
  const report = await DeltaTable.verify(place.fresh.location, { ...place.options, footers: true });
  expect(report.problems.map(({ kind, version }) => `${kind} ${version}`)).toEqual(problems);
  expect(report).toMatchObject({ ok: problems.length === 0, version: 4, newestWholeVersion });
});

test("verify can start at a checkpoint, and refuses a place without a table", async () => {
  const { table } = await sample();
  expect((await table.verify({ from: 3 })).metrics).toEqual({
    numCommits: 3,
    numCheckpoints: 1,
    numChecksums: 3,
    numFiles: 3,
  });
  const empty = await Place.fresh();
  await expect(DeltaTable.verify(empty.fresh.location, empty.options)).rejects.toMatchObject({
    code: "TABLE_NOT_FOUND",
  });
});
