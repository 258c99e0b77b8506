import { type ChangesOptions, RowSet, types, writeDeletionVectors } from "@delta-kernel/kernel";
import { describe, expect, test } from "vitest";
import {
  amended,
  failure,
  HandMadeTable,
  type Line,
  mapped,
  metaData,
  pad,
  protocol,
  remove,
  rowsOf,
} from "./hand-made-table.js";

const FEED = { "delta.enableChangeDataFeed": "true" };

async function feedTable() {
  const table = new HandMadeTable();
  await table.commit(protocol(["deletionVectors"], ["changeDataFeed"]), metaData("id INT", [], FEED));
  return table;
}

async function changes(table: HandMadeTable, options: ChangesOptions) {
  const rows = await rowsOf(await (await table.load()).changes(options));
  return rows.map((row) => `${row._commit_version} ${row._change_type} ${row.id}`);
}

async function without(table: HandMadeTable, file: Line, positions: number[]) {
  const { descriptors } = await writeDeletionVectors(table.engine, table.url, [RowSet.of(positions)]);
  return amended(file, { deletionVector: { ...descriptors[0] } });
}

test("a commit with change files is read from those alone", async () => {
  const table = await feedTable();
  const { add: cdc } = await table.data("_change_data/c", "id INT, _change_type STRING", [
    { id: 1, _change_type: "update_postimage" },
  ]);
  await table.commit(await table.ids("a", [1, 2]), { cdc });
  expect(await changes(table, { from: 1 })).toEqual(["1 update_postimage 1"]);
});

test("otherwise adds are inserts and removes are deletes, less rows already deleted and files that were only moved", async () => {
  const table = await feedTable();
  const file = await without(table, await table.ids("a", [1, 2]), [0]);
  const moved = await table.ids("moved", [2], { dataChange: false });
  await table.commit(file);
  await table.commit(remove(file, { dataChange: false }), moved);
  await table.commit(remove(moved), file);
  await table.commit(remove(file));
  expect(await changes(table, {})).toEqual(["1 insert 2", "3 delete 2", "3 insert 2", "4 delete 2"]);
});

test("a file that returns with another deletion vector reports only the rows whose mark changed", async () => {
  const table = await feedTable();
  const whole = await table.ids("a", [0, 1, 2, 3]);
  const states = [whole, await without(table, whole, [0, 1]), await without(table, whole, [1, 2]), whole];
  await table.commit(whole);
  for (const version of [1, 2, 3]) await table.commit(states[version], remove(states[version - 1]));
  expect(await changes(table, { from: 2 })).toEqual([
    "2 delete 0",
    "2 delete 1",
    "3 delete 2",
    "3 insert 0",
    "4 insert 1",
    "4 insert 2",
  ]);
});

test("a MERGE that rewrote files and changed no row has no changes", async () => {
  const table = await feedTable();
  const file = await table.ids("a", [1]);
  await table.commit(file);
  const operationMetrics = { numTargetRowsInserted: "0", numTargetRowsUpdated: "0", numTargetRowsDeleted: "0" };
  await table.commit({ commitInfo: { operation: "MERGE", operationMetrics } }, remove(file), await table.ids("b", [1]));
  expect(await changes(table, { from: 2 })).toEqual([]);
});

test("a remove without size or partition values takes them from the version before", async () => {
  const table = new HandMadeTable();
  await table.commit(
    protocol(),
    metaData("id INT, p INT", ["p"], FEED),
    await table.ids("a", [1], { partitionValues: { p: "7" } }),
  );
  await table.commit(remove("a"));
  expect(await rowsOf(await (await table.load()).changes({ from: 1 }))).toMatchObject([
    { id: 1, p: 7, _change_type: "delete" },
  ]);
});

test("a filter may use the feed's columns, and a stray _change_type in a data file does not count", async () => {
  const table = await feedTable();
  const file = await table.data("a", "id INT, _change_type STRING", [{ id: 1 }, { id: 2, _change_type: "stray" }]);
  await table.commit(file);
  await table.commit(remove(file));
  expect(await changes(table, { where: "_change_type = 'delete' AND id = 2" })).toEqual(["2 delete 2"]);
});

describe("ranges", () => {
  async function tableOfThree() {
    const table = await feedTable();
    for (const id of [1, 2, 3]) await table.commit(await table.ids(`f${id}`, [id]));
    for (const version of [0, 1, 2, 3])
      table.store.setModificationTime(table.logUrl(`${pad(version)}.json`), 1000 * (version + 1));
    return table;
  }

  test.each<[ChangesOptions, number[]]>([
    [{ from: 2, to: 2 }, [2]],
    [{ from: 2, to: 99 }, [2, 3]],
    [{ fromTimestamp: 3000 }, [2, 3]],
    [{ fromTimestamp: 2001, toTimestamp: 3999 }, [2]],
    [{ fromTimestamp: 0, toTimestamp: new Date(2000) }, [1]],
    [{ fromTimestamp: 2100, toTimestamp: 2900 }, []],
  ])("%j gives the versions %j, each with its time", async (options, versions) => {
    const rows = await rowsOf(await (await (await tableOfThree()).load()).changes(options));
    expect(rows).toMatchObject(versions.map((id) => ({ id, _commit_timestamp: `1970-01-01T00:00:0${id + 1}Z` })));
  });

  test.each<[ChangesOptions, string]>([
    [{ from: 4 }, "VERSION_NOT_FOUND"],
    [{ from: 2, to: 1 }, "INVALID_ARGUMENT"],
    [{ fromTimestamp: 4001 }, "TIMESTAMP_OUT_OF_RANGE"],
    [{ toTimestamp: 999 }, "TIMESTAMP_OUT_OF_RANGE"],
  ])("%j is refused with %s", async (options, code) => {
    await expect(changes(await tableOfThree(), options)).rejects.toMatchObject(failure(code));
  });

  test("commits that have expired or gone missing are never passed over", async () => {
    const table = await tableOfThree();
    await table.checkpoint(3, [protocol(), metaData("id INT", [], FEED)]);
    await table.deleteCommits(0, 2);
    await expect(changes(table, { from: 0 })).rejects.toMatchObject(failure("VERSION_EXPIRED"));
    await expect(changes(table, { fromTimestamp: 1500 })).rejects.toMatchObject(failure("TIMESTAMP_OUT_OF_RANGE"));
    await expect(changes(table, { from: 1 })).rejects.toMatchObject(failure("MISSING_COMMIT", `${pad(2)}.json`));
  });

  test("a version with the feed off is refused before any row is given", async () => {
    const table = await tableOfThree();
    await table.commit(metaData("id INT"));
    await table.commit(metaData("id INT", [], FEED));
    for (const from of [1, 4]) {
      await expect((await table.load()).changes({ from })).rejects.toMatchObject({
        code: "CHANGE_FEED_NOT_ENABLED",
        details: { version: 4 },
      });
    }
    expect([await changes(table, { from: 3, to: 3 }), await changes(table, { from: 5 })]).toEqual([["3 insert 3"], []]);
  });

  test("an added or widened column is fine, and a replaced one splits the range", async () => {
    const table = await tableOfThree();
    await table.commit(metaData("id BIGINT, more INT", [], FEED));
    expect(await rowsOf(await (await table.load()).changes({ from: 3 }))).toMatchObject([{ id: 3n, more: null }]);
    await table.commit(metaData("id STRING", [], FEED));
    await expect(changes(table, { from: 3 })).rejects.toMatchObject({
      code: "CHANGE_FEED_SCHEMA_CHANGED",
      details: { version: 5 },
    });
    expect(await changes(table, { from: 3, to: 4 })).toEqual(["3 insert 3"]);
  });

  test("a renamed column splits the range", async () => {
    const table = new HandMadeTable();
    const named = (name: string) =>
      metaData(types.struct([mapped(name, types.integer, "id", 1)]), [], {
        ...FEED,
        "delta.columnMapping.mode": "name",
      });
    await table.commit(protocol(["columnMapping"]), named("id"), await table.ids("a", [1]));
    await table.commit(named("renamed"));
    await expect(changes(table, {})).rejects.toMatchObject(failure("CHANGE_FEED_SCHEMA_CHANGED", "renamed"));
    expect(await changes(table, { to: 0 })).toEqual(["0 insert 1"]);
  });
});

test("appends are read one version at a time without a feed, up to a commit that changes rows", async () => {
  const table = await HandMadeTable.of("id INT");
  const file = await table.ids("a", [1]);
  await table.commit(file);
  await table.commit(remove(file), await table.ids("b", [2]));
  await table.commit(await table.ids("c", [3]));
  const seen: [number, unknown[]][] = [];
  const follow = async (options: ChangesOptions) => {
    for await (const { version, batches } of (
      await (await table.load()).changes({ mode: "appends", ...options })
    ).versions()) {
      seen.push([version, (await rowsOf(batches)).map(({ id }) => id)]);
    }
  };
  await expect(follow({})).rejects.toMatchObject({ code: "NOT_AN_APPEND", details: { version: 2 } });
  await follow({ from: 2, skipChangeCommits: true });
  expect(seen).toEqual([
    [0, []],
    [1, [1]],
    [2, []],
    [3, [3]],
  ]);
});
