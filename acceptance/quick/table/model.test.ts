import { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { expect, test } from "vitest";
import { freshTable } from "../../support/backend.js";
import { anyOperation, createModelled, LAYOUTS, rowsOf } from "../../support/model/index.js";
import { type Row, someRows } from "../../support/model/rows.js";
import { step } from "../../support/model/step.js";
import { sorted } from "../../support/peers/canonical.js";

const seed = Number(process.env.DELTA_SEED ?? 1);
const numRuns = Number(process.env.DELTA_RUNS ?? 2);
const anySequence = fc.array(anyOperation, { minLength: 1, maxLength: 12, size: "max" });

test.each(LAYOUTS)("random changes to a $name table give the model's rows, feed and row ids", async (layout) => {
  const property = fc.asyncProperty(someRows(10, 20), anySequence, async (rows, operations) => {
    const { location, options } = await freshTable();
    const table = await createModelled(location, layout, rows, options);
    const history: (readonly Row[])[] = [[], rows];
    for (const operation of operations) await step(table, layout, operation, history);

    await table.vacuum();
    for (const [version, expected] of history.entries()) {
      expect(await rowsOf(await DeltaTable.open(location, { ...options, version }))).toEqual(sorted(expected));
    }
    await table.vacuum({ retainHours: 0, force: true });
    expect(await rowsOf(await DeltaTable.open(location, options))).toEqual(sorted(history[history.length - 1]));
  });
  await fc.assert(property, { seed: seed + LAYOUTS.indexOf(layout), numRuns, endOnFailure: true });
});
