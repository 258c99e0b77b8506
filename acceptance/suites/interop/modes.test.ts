import { types } from "@delta-kernel/kernel";
import { DeltaTable } from "@delta-kernel/table";
import { expect, test } from "vitest";
import { committed, expectRows } from "../../support/inspect.js";
import { canonicalRows, sorted, spark, sparkTable } from "../../support/peers/index.js";
import { copyOf, newPath, pathOf, sparkSelect } from "./tables.js";

const rows = (...ids: number[]) => ids.map((id) => ({ id, part: id % 2 }));
const values = (...ids: number[]) => `VALUES ${rows(...ids).map(({ id, part }) => `(${id}, ${part})`)}`;

/** What a commit says of itself, without the sizes, which depend on the encoder. */
async function recordOf(table: DeltaTable): Promise<unknown> {
  const [{ fields }] = await committed(table, "commitInfo");
  const metrics = Object.entries(fields.operationMetrics ?? {}).map(([name, value]) => [
    name,
    name.endsWith("Bytes") || value,
  ]);
  const { mode } = fields.operationParameters as { mode?: string };
  return {
    operation: fields.operation,
    mode,
    isBlindAppend: fields.isBlindAppend,
    metrics: Object.fromEntries(metrics),
  };
}

test("each kind of write leaves the rows, the history and the change feed that Spark's leaves", async () => {
  const properties = { "delta.enableChangeDataFeed": "true" };
  const ours = await DeltaTable.create(newPath(), {
    schema: "id INT, part INT",
    partitionBy: ["part"],
    properties,
    data: rows(1, 2, 3, 4),
  });
  const theirs = await DeltaTable.open(copyOf(ours));
  const name = sparkTable(pathOf(theirs));
  const dynamic = { "spark.sql.sources.partitionOverwriteMode": "dynamic" };
  const steps: [() => Promise<unknown>, string, Record<string, string>?][] = [
    [() => ours.append(rows(5)), `INSERT INTO ${name} ${values(5)}`],
    [
      () => ours.overwrite(rows(0), { replaceWhere: "id < 3" }),
      `INSERT INTO ${name} REPLACE WHERE id < 3 ${values(0)}`,
    ],
    [
      () => ours.overwrite(rows(7), { replaceWhere: "part = 1" }),
      `INSERT INTO ${name} REPLACE WHERE part = 1 ${values(7)}`,
    ],
    [() => ours.overwrite(rows(8), { dynamicPartitions: true }), `INSERT OVERWRITE ${name} ${values(8)}`, dynamic],
    [() => ours.overwrite(rows(9)), `INSERT OVERWRITE ${name} ${values(9)}`],
  ];
  for (const [write, statement, settings] of steps) {
    await write();
    await spark().run(statement, settings);
    await theirs.refresh();
    expect(await recordOf(ours), statement).toEqual(await recordOf(theirs));
    await expectRows(ours, canonicalRows(await theirs.scan().toArrow()));
  }
  const columns = ["id", "part", "_change_type", "_commit_version"];
  const feedOf = (table: DeltaTable) => `SELECT ${columns} FROM table_changes('${sparkTable(pathOf(table))}', 0)`;
  const [oursBySpark, theirsBySpark] = (await spark().results([feedOf(ours), feedOf(theirs)])).map(sorted);
  expect(oursBySpark).toEqual(theirsBySpark);
  expect(sorted(canonicalRows(await ours.changes({ from: 0, columns }).toArrow()))).toEqual(theirsBySpark);
});

test("Spark follows a merged schema, an overwritten one and a replaced table", async () => {
  const path = newPath();
  const table = await DeltaTable.write(path, [{ id: 1, s: { "a b": "x" } }]);
  await table.append([{ id: 2, s: { c: true }, tags: ["t"] }], { schemaMode: "merge" });
  await table.overwrite([{ id: "text", day: "d" }], { schemaMode: "overwrite", partitionBy: ["day"] });
  await DeltaTable.create(path, { mode: "replace", schema: "n INT", clusterBy: ["n"], data: [{ n: 3 }] });
  const version = (number: number) =>
    `SELECT to_json(struct(*)) AS json FROM ${sparkTable(path)} VERSION AS OF ${number}`;
  const read = await spark().rows([1, 2, 3].map(version).join(" UNION ALL "));
  expect(sorted(read.map(({ json }) => json))).toEqual(
    sorted(['{"id":1,"s":{"a b":"x"}}', '{"id":2,"s":{"c":true},"tags":["t"]}', '{"id":"text","day":"d"}', '{"n":3}']),
  );
});

test("Spark enforces the rules of our table, and honours our txn", async () => {
  const metadata = { "delta.invariants": JSON.stringify({ expression: { expression: "id > 3" } }) };
  const schema = types.struct([types.field("id", types.integer, { metadata })]);
  const txn = { appId: "loader", version: 7 };
  const table = await DeltaTable.create(newPath(), {
    schema,
    constraints: { small: "id < 9" },
    data: [{ id: 4 }],
    txn,
  });
  const insert = (id: number) => `INSERT INTO ${sparkTable(pathOf(table))} VALUES (${id})`;
  await expect(spark().run(insert(3))).rejects.toThrow("id > 3");
  await expect(spark().run(insert(9))).rejects.toThrow("small");
  await spark().run(insert(5), {
    "spark.databricks.delta.write.txnAppId": "loader",
    "spark.databricks.delta.write.txnVersion": "7",
  });
  expect(await sparkSelect([{ path: pathOf(table) }])).toEqual([[{ id: 4 }]]);
});
