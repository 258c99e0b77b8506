import { cp } from "node:fs/promises";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { anyOperation, createModelled, hasFeed, LAYOUTS, type Layout, replay } from "../../support/model/index.js";
import { anyMerge } from "../../support/model/merge.js";
import { anyDelete, anyRowUpdate, type Operation } from "../../support/model/operations.js";
import { type Row, someRows } from "../../support/model/rows.js";
import { sorted, spark, sparkTable } from "../../support/peers/index.js";
import { lastMetrics, readByBoth } from "./compare.js";

const seed = Number(process.env.DELTA_SEED ?? 1);
const steps = Number(process.env.DELTA_STEPS ?? 4);
const root = temporaryDirectory();

/** A table, and the model's rows for each of its versions. */
interface Copy {
  readonly path: string;
  readonly history: (readonly Row[])[];
}

type Runner = (copy: Copy, operation: Operation) => Promise<unknown>;

const byUs: Runner = async ({ path }, operation) => operation.run(await DeltaTable.open(path));
const bySpark: Runner = ({ path, history }, operation) =>
  spark().run(operation.sql(sparkTable(path), history.length - 1));
const ERROR_CLASS = { MERGE_MULTIPLE_MATCHES: "DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE" };

/** Runs one operation on each copy, and holds rows, feeds and counts against the model, and so against each other. */
async function step(layout: Layout, operation: Operation, runs: readonly (readonly [Copy, Runner])[]): Promise<void> {
  const effects = runs.map(([{ history }]) => operation.effect(history[history.length - 1], history));
  for (const [index, [copy, run]] of runs.entries()) {
    const { error } = effects[index];
    const running = run(copy, operation);
    if (!error) await running;
    else
      await expect(running).rejects.toMatchObject(run === byUs ? { code: error } : { errorClass: ERROR_CLASS[error] });
  }
  const contents = await readByBoth(
    runs.map(([{ path, history }]) => ({ path, changesFrom: hasFeed(layout) ? history.length : undefined })),
  );
  for (const [index, [{ history }, run]] of runs.entries()) {
    const [{ rows, changes, table }, effect] = [contents[index], effects[index]];
    const label = `${run === byUs ? "we" : "Spark"} ran ${operation}`;
    expect(rows, label).toEqual(sorted(effect.rows));
    if (hasFeed(layout)) expect(replay(history[history.length - 1], changes), label).toEqual(rows);
    if (hasFeed(layout) && effect.changes) expect(changes, label).toEqual(sorted(effect.changes));
    if (table.version >= history.length) expect(await lastMetrics(table), label).toMatchObject(effect.metrics ?? {});
    while (history.length <= table.version) history.push(effect.rows);
  }
}

/** Spark is slow, so the few steps that there is time for must not be spent on changing nothing. */
function nextOperation(kind: fc.Arbitrary<Operation>, { history }: Copy, stepSeed: number): Operation {
  const rows = history[history.length - 1];
  const candidates = fc.sample(kind, { seed: stepSeed, numRuns: 50, unbiased: true });
  const worthwhile = candidates.find((operation) => {
    const { changes, metrics, error, rows: after } = operation.effect(rows, history);
    return after.length >= 8 && (error || !metrics || (changes?.length ?? 0) >= 3);
  });
  return worthwhile ?? candidates[0];
}

describe.concurrent.each(LAYOUTS)("a $name table", (layout) => {
  test("holds the same after every step, whoever changes it and whoever reads it", async () => {
    let stepSeed = 1000 * (seed * LAYOUTS.length + LAYOUTS.indexOf(layout));
    const [rows] = fc.sample(someRows(16, 20), { seed: stepSeed, numRuns: 1, unbiased: true });
    const [ours, theirs] = ["ours", "theirs"].map(
      (name): Copy => ({ path: join(root, layout.name, name), history: [[], rows] }),
    );
    await createModelled(ours.path, layout, rows);
    await cp(ours.path, theirs.path, { recursive: true, preserveTimestamps: true });

    const kinds = [anyDelete, anyMerge, anyRowUpdate];
    for (let index = 0; index < steps; index++) {
      const operation = nextOperation(kinds[index] ?? anyOperation, ours, ++stepSeed);
      await step(layout, operation, [
        [ours, byUs],
        [theirs, bySpark],
      ]);
    }
    for (let index = 0; index < steps; index++) {
      await step(layout, nextOperation(anyOperation, theirs, ++stepSeed), [[theirs, index % 2 === 0 ? byUs : bySpark]]);
    }
  });
});
