import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { expectRows, liveFiles } from "../../support/inspect.js";
import { sorted, spark, sparkTable } from "../../support/peers/index.js";
import { ALL_COLUMNS, BOUNDED_COLUMNS, Extremes, PARTITION_COLUMNS, SAMPLES } from "./extremes.js";
import { checkpointOnlyCopy, newPath, pathOf, sparkSelect } from "./tables.js";

const LAYOUTS = [
  { title: "data columns", extremes: new Extremes(ALL_COLUMNS), partitioned: false },
  { title: "partition columns", extremes: new Extremes(PARTITION_COLUMNS), partitioned: true },
];

describe.each(LAYOUTS)("every type at its extremes, as $title", ({ extremes, partitioned }) => {
  const { schema, names } = extremes;
  const data = SAMPLES.map((id) => extremes.input(id));
  const copies = (count: number, ids = SAMPLES) =>
    sorted(ids.flatMap((id) => Array(count).fill(extremes.expected(id))));

  test("Spark reads our rows, under filters and from our checkpoint alone, and then adds its own", async () => {
    // The checkpoint has its statistics and partition values typed, and the commits have them as text.
    const properties = { "delta.checkpoint.writeStatsAsStruct": "true", "delta.checkpoint.writeStatsAsJson": "false" };
    const table = await DeltaTable.create(newPath(), {
      schema,
      partitionBy: partitioned ? names : [],
      properties,
      data,
    });
    await table.append(data, { maxRowsPerFile: 1, compression: "zstd" });
    const selections = (path: string) => [{ path }, ...SAMPLES.map((id) => ({ path, where: extremes.condition(id) }))];
    const expected = [copies(2), ...SAMPLES.map((id) => copies(2, [id]))];
    expect(await sparkSelect(selections(pathOf(table)))).toEqual(expected);
    expect(await sparkSelect(selections(await checkpointOnlyCopy(table)))).toEqual(expected);

    await spark().run(`INSERT INTO ${sparkTable(pathOf(table))} ${extremes.query}`);
    await table.refresh();
    await expectRows(table, copies(3));
    for (const id of SAMPLES) await expectRows(table, copies(3, [id]), scalarsOf(extremes).condition(id));
  });

  test("we append to Spark's table", async () => {
    const path = newPath();
    const layout = partitioned ? `PARTITIONED BY (${names.join(", ")})` : "";
    const rows = `SELECT * FROM (${extremes.query}) AS t(id, ${names.join(", ")})`;
    await spark().run(`CREATE TABLE ${sparkTable(path)} USING delta ${layout} AS ${rows}`);
    const table = await DeltaTable.write(path, data);
    await expectRows(table, copies(2));
    expect(await sparkSelect([{ path }])).toEqual([copies(2)]);
  });
});

function scalarsOf({ columns }: Extremes): Extremes {
  return new Extremes(columns.filter(({ type }) => !type.includes("<")));
}

test("Spark skips a file by our bounds on every column", async () => {
  const extremes = new Extremes(BOUNDED_COLUMNS);
  const table = await DeltaTable.create(newPath(), {
    schema: extremes.schema,
    data: [2, 3].map((id) => extremes.input(id)),
  });
  const outside = BOUNDED_COLUMNS.flatMap(({ name, samples }) => [0, 1].map((id) => `${name} = ${samples[id].sql}`));
  // With the file gone, one bound that Spark cannot use fails the query.
  rmSync(fileURLToPath(table.snapshot.resolve((await liveFiles(table))[0].path)));
  expect(await sparkSelect([{ path: pathOf(table), where: outside.join(" OR ") }])).toEqual([[]]);
  await expect(sparkSelect([{ path: pathOf(table), where: "id = 2" }])).rejects.toThrow("FILE_NOT_EXIST");
});

test("variants and void columns go both ways", async () => {
  const values = [null, true, -1, 2n ** 63n - 1n, 1.5, "", "é😀".repeat(40), [], { a: [1, { b: null }], "": {} }];
  const texts = [
    "true",
    "-1",
    "9223372036854775807",
    "1.5",
    '""',
    `"${"é😀".repeat(40)}"`,
    "[]",
    '{"":{},"a":[1,{"b":null}]}',
  ];
  const data = values.map((v, id) => ({ id, v, l: [v] }));
  const table = await DeltaTable.create(newPath(), {
    schema: "id INT, v VARIANT, l ARRAY<VARIANT>, nothing VOID",
    data,
  });
  const path = pathOf(table);
  const expected = [null, ...texts].map((text, id) => ({ id, v: text, e: text }));
  expect(await sparkSelect([{ path }], "id, to_json(v) AS v, to_json(l[0]) AS e")).toEqual([sorted(expected)]);
  await spark().run(
    `INSERT INTO ${sparkTable(path)} (id, v, l) SELECT id + 100, parse_json(to_json(v)), l FROM ${sparkTable(path)}`,
  );
  await table.refresh();
  const copied = await table.scan({ columns: ["id", "v"], where: "id >= 100" }).toArray();
  const theirs = new Map(copied.map(({ id, v }) => [Number(id) - 100, v]));
  expect(values.map((_, id) => theirs.get(id))).toEqual(values);
});
