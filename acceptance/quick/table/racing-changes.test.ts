import { type EngineFactory, isDeltaError } from "@delta-kernel/kernel";
import { DeltaTable } from "@delta-kernel/table";
import { InstrumentedFileSystem } from "@delta-kernel/testkit";
import { expect, test } from "vitest";
import { type FreshTable, freshTable } from "../../support/backend.js";
import type { Predicate, Update } from "../../support/model/expressions.js";
import { createModelled, type Layout, rowsOf, TRACKING, VECTORS } from "../../support/model/index.js";
import { merge } from "../../support/model/merge.js";
import {
  append,
  deleteWhere,
  type Operation,
  operation,
  optimize,
  replaceWhere,
  updateWhere,
  upkeep,
} from "../../support/model/operations.js";
import type { Row } from "../../support/model/rows.js";
import { sorted } from "../../support/peers/canonical.js";
import { storedFiles } from "../../support/small-table.js";

const row = (id: number, grp: string, qty = id): Row => ({ id, grp, qty, note: null, info: null });
const inGroup = (grp: string): Predicate => ({ sql: `grp = '${grp}'`, of: (r) => r.grp === grp });
const even = (grp: string): Predicate => ({
  sql: `grp = '${grp}' AND qty % 2 = 0`,
  of: (r) => r.grp === grp && (r.qty ?? 1) % 2 === 0,
});
const increment: Update = { sql: "qty = qty + 1", of: (r) => ({ ...r, qty: (r.qty ?? 0) + 1 }) };

const first = [row(1, "a"), row(2, "a"), row(11, "b"), row(12, "b")];
const second = [row(3, "a"), row(4, "a")];

function upsert(...rows: Row[]): Operation {
  return merge({
    source: rows.map((source) => ({ ...source, gone: false })),
    on: { sql: "t.id = s.id AND t.grp = s.grp", of: (t, s) => t.id === s.id && t.grp === s.grp },
    matched: [{ action: { sql: "qty = t.qty + s.qty", of: (t, s) => ({ ...t, qty: (t.qty ?? 0) + (s.qty ?? 0) }) } }],
    notMatched: [{ action: { sql: "*", of: ({ gone: _, ...source }) => source } }],
    bySource: [],
  });
}

const OPERATIONS = {
  append: append([row(6, "a")]),
  delete: deleteWhere(even("a")),
  dropPartition: deleteWhere(inGroup("a")),
  update: updateWhere(increment, even("a")),
  updateElsewhere: updateWhere(increment, even("b")),
  merge: upsert(row(4, "a"), row(6, "a")),
  replace: replaceWhere(inGroup("a"), [row(8, "a")]),
  overwrite: operation({
    name: "overwrite",
    sql: () => "INSERT OVERWRITE",
    run: (table) => table.overwrite([row(10, "a")]),
    effect: () => ({ rows: [row(10, "a")] }),
  }),
  restore: operation({
    name: "restore",
    sql: () => "RESTORE",
    run: (table) => table.restore({ version: 1 }),
    effect: () => ({ rows: first }),
  }),
  optimize,
  alter: upkeep(
    "alter",
    (table) => table.alter("SET TBLPROPERTIES ('owner' = 'us')"),
    () => "ALTER",
  ),
  vacuum: upkeep(
    "vacuum",
    (table) => table.vacuum(),
    () => "VACUUM",
  ),
};
type Name = keyof typeof OPERATIONS;
const NAMES = Object.keys(OPERATIONS) as Name[];

/** Spark's rules under Serializable: a blind append, a compaction and work in other partitions go ahead. */
function conflicts(winner: Name, loser: Name): boolean {
  if (winner === "vacuum" || loser === "vacuum") return false;
  if (winner === "alter") return true;
  if (loser === "append" || loser === "alter") return false;
  if (loser === "optimize") return winner !== "append" && winner !== "updateElsewhere";
  if (loser === "overwrite" || loser === "restore" || winner === "overwrite") return true;
  return (winner === "updateElsewhere") === (loser === "updateElsewhere");
}

const CONFLICT = /^(CONCURRENT_(APPEND|DELETE_)|METADATA_CHANGED)/;

const REWRITING: Layout = { name: "rewritten files", partitionBy: ["grp"], properties: {} };
const MARKING: Layout = { name: "deletion vectors", partitionBy: ["grp"], properties: { ...VECTORS, ...TRACKING } };
const RACES = [
  ...NAMES.map((winner) => ({ winner, layout: MARKING })),
  ...(["delete", "update", "merge"] as const).map((winner) => ({ winner, layout: REWRITING })),
];

/** Runs an operation and takes its commit out of the log again. The result puts it back. */
async function holdBack(fresh: FreshTable, change: () => Promise<unknown>): Promise<() => Promise<void>> {
  const before = await storedFiles(fresh);
  await change();
  const urls = (await storedFiles(fresh)).filter((url) => url.includes("_delta_log") && !before.includes(url));
  const contents = await Promise.all(urls.map((url) => fresh.fileSystem.read(url)));
  await fresh.fileSystem.delete(urls);
  return async () => {
    for (const [index, url] of urls.entries()) await fresh.fileSystem.write(url, contents[index]);
  };
}

/** Runs an operation that has done all its work when `overtake` commits, just before it would. */
async function lose({ location, options }: FreshTable, loser: Operation, overtake: () => Promise<void>) {
  let overtaken: Promise<void> | undefined;
  const once = () => {
    overtaken ??= overtake();
    return overtaken;
  };
  const intercept = async ({ method, url }: { method: string; url: string }) => {
    if (method === "create" && url.includes("_delta_log")) await once();
    return undefined;
  };
  const engine: EngineFactory = ({ fileSystem }) =>
    options.engine({ fileSystem: new InstrumentedFileSystem(fileSystem, { intercept }) });
  const outcome = await loser.run(await DeltaTable.open(location, { ...options, engine })).then(
    () => "committed",
    (error: unknown) => (isDeltaError(error) ? error.code : String(error)),
  );
  await once();
  return outcome;
}

test.each(RACES)(
  "with $layout.name, whatever loses a race to $winner comes after it, or conflicts and leaves nothing",
  async ({ winner, layout }) => {
    const fresh = await freshTable();
    const table = await createModelled(fresh.location, layout, first, fresh.options);
    await table.append(second);
    const overtake = await holdBack(fresh, () => OPERATIONS[winner].run(table));
    const afterWinner = OPERATIONS[winner].effect([...first, ...second], []).rows;
    const start = await storedFiles(fresh);

    for (const loser of NAMES) {
      const outcome = await lose(fresh, OPERATIONS[loser], overtake);
      expect.soft(outcome, loser).toMatch(conflicts(winner, loser) ? CONFLICT : "committed");
      const expected = outcome === "committed" ? OPERATIONS[loser].effect(afterWinner, []).rows : afterWinner;
      expect.soft(await rowsOf(await DeltaTable.open(fresh.location, fresh.options)), loser).toEqual(sorted(expected));

      const added = (await storedFiles(fresh)).filter((url) => !start.includes(url));
      if (outcome !== "committed")
        expect(
          added.filter((url) => !url.includes("_delta_log")),
          loser,
        ).toEqual([]);
      await fresh.fileSystem.delete(added);
    }
  },
);
