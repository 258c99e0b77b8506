import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { canonicalRows, deltaRs, sorted, spark, sparkTable } from "../../support/peers/index.js";

/** Makes Spark compare a version's checksum with its own replay when a transaction begins and when it commits. */
const VERIFYING = { "spark.databricks.delta.incremental.commit.verify": "true" };
const FEATURES = {
  "delta.enableDeletionVectors": "true",
  "delta.enableRowTracking": "true",
  "delta.enableInCommitTimestamps": "true",
};
const TYPED = { "delta.checkpoint.writeStatsAsStruct": "true", "delta.checkpoint.writeStatsAsJson": "false" };

const logFile = (location: string, version: number, suffix: string): string =>
  join(location, "_delta_log", `${String(version).padStart(20, "0")}.${suffix}`);

/** Versions 0 to 4, with appends, an application's version, a removed file and a partly deleted one. */
async function history(properties: Record<string, string>): Promise<{ location: string; table: DeltaTable }> {
  const location = join(temporaryDirectory(), "table");
  const table = await DeltaTable.create(location, {
    schema: "id BIGINT, at TIMESTAMP, day DATE",
    partitionBy: ["day"],
    properties,
  });
  const row = (id: number, day: string | null) => ({ id, at: `2024-01-0${id}T00:00:00.000123Z`, day });
  await table.append([row(1, "2024-02-29"), row(2, "2024-02-29"), row(3, null)], {
    txn: { appId: "loader", version: 7 },
  });
  await table.append([row(4, "2024-03-01"), row(5, "2024-03-02")]);
  await table.delete({ where: "id = 1" });
  await table.delete({ where: "day = '2024-03-02'" });
  return { location, table };
}

test.each<[string, Record<string, string>]>([
  ["classic", {}],
  [
    "classic, with typed statistics alone and column mapping",
    { ...FEATURES, ...TYPED, "delta.columnMapping.mode": "name" },
  ],
  ["V2", { ...FEATURES, "delta.checkpointPolicy": "v2" }],
])(
  "Spark and delta-rs read our checkpoint (%s) alone, and Spark verifies our checksum against it",
  async (_, properties) => {
    const { location, table } = await history(properties);
    await table.checkpoint();
    for (const version of [0, 1, 2, 3])
      for (const suffix of ["json", "crc"]) rmSync(logFile(location, version, suffix));
    const ours = sorted(canonicalRows(await table.scan().toArrow()));
    expect(sorted(await deltaRs().rows(location))).toEqual(ours);
    const name = sparkTable(location);
    const [all, filtered] = await spark().results(
      [
        `SELECT * FROM ${name}`,
        `SELECT id FROM ${name} WHERE at = TIMESTAMP'2024-01-04 00:00:00.000123' AND day > DATE'2024-02-29'`,
        `ALTER TABLE ${name} SET TBLPROPERTIES ('delta.checkpointInterval' = '5')`,
      ],
      VERIFYING,
    );
    expect([sorted(all), filtered]).toEqual([ours, [{ id: 4 }]]);

    // Spark has now written a checkpoint and a checksum from ours, and we go on from those.
    expect(
      readdirSync(join(location, "_delta_log")).filter((file) => /^0+5\.(checkpoint|crc)/.test(file)),
    ).toHaveLength(2);
    const next = await DeltaTable.open(location);
    await next.append([{ id: 6 }]);
    await next.checkpoint();
    expect([await next.appVersion("loader"), (await next.verify()).problems]).toEqual([7n, []]);
  },
);

test("that verification does fail for a checksum that is wrong", async () => {
  const { location } = await history({});
  const file = logFile(location, 4, "crc");
  writeFileSync(file, readFileSync(file, "utf8").replace(/"numFiles":\d+/, '"numFiles":99'));
  const altering = spark().run(`ALTER TABLE ${sparkTable(location)} SET TBLPROPERTIES ('a' = 'b')`, VERIFYING);
  await expect(altering).rejects.toThrow(/integrity/i);
});

test("Spark reads our log compaction in place of the commits", async () => {
  const { location, table } = await history(FEATURES);
  await table.compactLog({ from: 2, to: 4 });
  await table.append([{ id: 6 }]);
  // Only a reader that takes the compaction still sees what these commits did.
  for (const version of [2, 3]) writeFileSync(logFile(location, version, "json"), '{"commitInfo":{}}\n');
  expect(await spark().rows(`SELECT id FROM ${sparkTable(location)} ORDER BY id`)).toEqual(
    [2, 3, 4, 6].map((id) => ({ id })),
  );
});
