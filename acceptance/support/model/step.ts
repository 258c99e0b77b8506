import type { DeltaTable } from "@delta-kernel/table";
import { expect } from "vitest";
import { sorted } from "../peers/canonical.js";
import { changesOf, hasFeed, type Layout, replay, rowsOf } from "./index.js";
import type { Effect, Operation } from "./operations.js";
import type { Row } from "./rows.js";

/** Runs an operation, compares it with the model, and extends `history` by the version that it made. */
export async function step(table: DeltaTable, layout: Layout, operation: Operation, history: (readonly Row[])[]) {
  const before = history[history.length - 1];
  const effect = operation.effect(before, history);
  const idsBefore = await rowIdsOf(table, layout);
  if (effect.error) await expect(operation.run(table)).rejects.toMatchObject({ code: effect.error });
  else expect((await operation.run(table)).metrics ?? {}).toMatchObject(effect.metrics ?? {});
  expect(await rowsOf(table)).toEqual(sorted(effect.rows));
  if (hasFeed(layout)) {
    const changes = await changesOf(table, history.length);
    expect(replay(before, changes)).toEqual(sorted(effect.rows));
    if (effect.changes) expect(changes).toEqual(sorted(effect.changes));
  }
  if (idsBefore) checkRowIds(idsBefore, (await rowIdsOf(table, layout)) ?? new Map(), effect, table.version);
  while (history.length <= table.version) history.push(effect.rows);
}

/** The commit version of each row, by row id. */
async function rowIdsOf(table: DeltaTable, { properties }: Layout): Promise<Map<bigint, bigint> | undefined> {
  if (!("delta.enableRowTracking" in properties)) return undefined;
  const scan = table.snapshot.scan({ columns: [], metadataColumns: { rowId: "r", rowCommitVersion: "v" } });
  const versions = new Map<bigint, bigint>();
  for await (const { columns } of scan) {
    const [ids, commits] = columns.map((column) => (column.layout === "bigint" ? [...column.values] : []));
    for (const [row, id] of ids.entries()) versions.set(id, commits[row]);
  }
  return versions;
}

function checkRowIds(before: Map<bigint, bigint>, after: Map<bigint, bigint>, effect: Effect, version: number) {
  expect(after.size).toBe(effect.rows.length);
  if (!effect.changes) return;
  const count = (type: string) => effect.changes?.filter((change) => change._change_type === type).length ?? 0;
  const kept = [...after].filter(([id]) => before.has(id));
  expect(kept.length).toBe(before.size - count("delete"));
  const moved = kept.filter(([id, commit]) => commit !== before.get(id)).map(([, commit]) => Number(commit));
  expect(moved).toEqual(Array(count("update_postimage")).fill(version));
}
