import { cpSync } from "node:fs";
import { FEATURES, type FeatureName } from "@delta-kernel/kernel";
import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { type SparkVersion, tableCases } from "../../support/corpus/cases.js";
import { ExpectedRows } from "../../support/corpus/expected-rows.js";

/** This table's checkpoint was assembled with the metadata of another. */
const BORROWED_CHECKPOINT = "kernel-rs/parquet_row_group_skipping";

function isWritable({ protocol, properties }: SparkVersion): boolean {
  const known = (protocol.writerFeatures ?? []).every((name) => FEATURES[name as FeatureName]?.writes);
  return known && protocol.minWriterVersion <= 7 && !properties["delta.universalFormat.enabledFormats"];
}

const cases = tableCases().flatMap(({ name, table, refused, versions }) => {
  const latest = versions.at(-1);
  return !refused && latest?.rows && isWritable(latest) ? [{ name, table, rows: latest.rows }] : [];
});
const expected = new ExpectedRows(cases.map(({ rows }) => rows));

test.each(cases)(
  "$name keeps Spark's rows through a checkpoint, an optimize, a restore, a vacuum and a deep clone",
  async ({ name, table: source, rows }) => {
    const [location, target] = [temporaryDirectory(), temporaryDirectory()];
    cpSync(source, location, { recursive: true });
    const table = await DeltaTable.open(location);
    const { version } = table;
    expect((await table.verify()).problems.map(({ kind }) => kind)).toEqual(
      name === BORROWED_CHECKPOINT ? ["checkpointMismatch"] : [],
    );
    await table.checkpoint({ force: true });
    await table.optimize();
    await table.optimize({ purge: true });
    if (table.version > version) await expected.check(table.snapshot.scan(), rows);
    if (table.properties["delta.appendOnly"] !== "true") await table.restore({ version });
    await table.vacuum({ retainHours: 0, force: true });
    const clone = await (await DeltaTable.open(location)).clone(target, { deep: true });
    await expected.check(clone.snapshot.scan(), rows);
    expect((await table.verify()).problems.filter((problem) => problem.version > version)).toEqual([]);
  },
);
