import { decodePath } from "@delta-kernel/kernel";
import { parseColumns, printColumns } from "@delta-kernel/kernel/expressions";
import { batchOf, type Value } from "@delta-kernel/kernel/vectors";
import { type ConvertOptions, DeltaTable } from "@delta-kernel/table";
import { describe, expect, test } from "vitest";
import { filesOf, idsOf, livePaths, Place, rows } from "./place.js";

type ParquetFiles = Record<string, [columns: string, ...rows: Value[][]]>;

async function directoryOf(files: ParquetFiles): Promise<Place> {
  const place = await Place.fresh();
  for (const [path, [columns, ...values]] of Object.entries(files)) {
    const schema = parseColumns(columns);
    const writer = place.fresh.engine.parquet.createWriter(place.urlOf(path), { schema });
    await writer.write(batchOf(schema, values));
    await writer.close();
  }
  return place;
}

const convert = (place: Place, options: ConvertOptions = {}) =>
  DeltaTable.convert(place.fresh.location, { ...options, ...place.options });

describe("convert", () => {
  test("takes Hive partitions, the columns of all files, and statistics", async () => {
    const place = await directoryOf({
      "day=2024-02-29/n=7/code=007/a.parquet": ["id INT NOT NULL", [1], [2]],
      "day=__HIVE_DEFAULT_PARTITION__/n=-1/code=a%3Ab c/b.parquet": ["id INT, note STRING", [3, "x"]],
    });
    for (const hidden of ["_SUCCESS", "_temporary/0/c.parquet", ".a.crc"]) await place.put(hidden);
    const table = await convert(place);
    expect(table.result).toMatchObject({ version: 0, metrics: { numConvertedFiles: 2 } });
    expect(printColumns(table.schema)).toBe("id INT, note STRING, day DATE, n INT, code STRING");
    expect(await table.scan({ where: "id > 1" }).toArray()).toEqual(
      expect.arrayContaining([
        { id: 2, note: null, day: "2024-02-29", n: 7, code: "007" },
        { id: 3, note: "x", day: null, n: -1, code: "a:b c" },
      ]),
    );
    expect(await filesOf(table, "id > 2")).toHaveLength(1);
    expect((await convert(place)).result).toMatchObject({ version: 0, committed: false });
  });

  test("takes declared partition types, and maps names that need it to themselves", async () => {
    const place = await directoryOf({ "price=1.5/a.parquet": ["`unit id` INT", [1]] });
    const table = await convert(place, { partitionSchema: "price DECIMAL(5, 2)", statistics: false });
    expect(await table.scan().toArray()).toEqual([{ "unit id": 1, price: "1.50" }]);
    expect(await filesOf(table)).toMatchObject([{ partitionValues: { price: "1.50" }, stats: '{"numRecords":1}' }]);
  });

  const one: ParquetFiles[string] = ["id INT", [1]];
  test.each<[string, ParquetFiles, ConvertOptions?]>([
    ["no data files", {}],
    ["id is bigint", { "a.parquet": one, "b.parquet": ["id BIGINT", [1n]] }],
    ["partitioned by", { "a.parquet": one, "p=1/b.parquet": one }],
    ["column=value", { "backup/a.parquet": one }],
    ["Spark stream", { "a.parquet": one, "_spark_metadata/0": one }],
    ["not [q]", { "p=1/a.parquet": one }, { partitionSchema: "q INT" }],
    ["p=x", { "p=x/a.parquet": one }, { partitionSchema: "p INT" }],
  ])("refuses a directory, saying %j, and writes no log", async (words, files, options) => {
    const place = await directoryOf(files);
    await expect(convert(place, options)).rejects.toMatchObject({
      code: "CANNOT_CONVERT",
      message: expect.stringContaining(words),
    });
    expect(await DeltaTable.exists(place.fresh.location, place.options)).toBe(false);
  });

  test("names a file that is not Parquet", async () => {
    const place = await directoryOf({ "a.parquet": one });
    await place.put("notes.txt", "These are not rows at all.");
    await expect(convert(place)).rejects.toThrow("notes.txt");
  });
});

describe("manifests", () => {
  const ROOT = "_symlink_format_manifest/";
  async function manifests(place: Place): Promise<Record<string, string[]>> {
    const root = decodePath(place.fresh.url).replace("file:///", "file:/");
    const paths = (await place.stored()).filter((path) => path.startsWith(ROOT));
    const lines = async (path: string) =>
      (await place.text(path))
        .split("\n")
        .slice(0, -1)
        .map((line) => line.replace(root, ""));
    return Object.fromEntries(
      await Promise.all(paths.map(async (path) => [path.slice(ROOT.length), await lines(path)])),
    );
  }

  test("are written on demand, and one of an empty table is empty", async () => {
    const place = await Place.fresh();
    const table = await place.create({}, rows([1]), rows([2]));
    expect(await table.manifest()).toMatchObject({ version: 2, metrics: { numWrittenManifests: 1 } });
    expect(await manifests(place)).toEqual({ manifest: await livePaths(table) });
    await table.delete();
    await table.manifest();
    expect(await manifests(place)).toEqual({ manifest: [] });
  });

  test("follow every kind of commit once the table asks, and go with their partition", async () => {
    const place = await Place.fresh();
    const table = await place.create({ partitionBy: ["p"] }, rows([1], "a:b"), rows([2], null));
    await table.alter("SET TBLPROPERTIES ('delta.compatibility.symlinkFormatManifest.enabled' = 'true')");
    expect(Object.keys(await manifests(place))).toEqual(["p=__HIVE_DEFAULT_PARTITION__/manifest", "p=a%3Ab/manifest"]);
    await table.append(rows([3], "a:b"));
    await table.optimize();
    await table.delete({ where: "p IS NULL" });
    expect([await manifests(place), await idsOf(table)]).toEqual([
      { "p=a%3Ab/manifest": await livePaths(table) },
      [1, 3],
    ]);
  });

  test.each([
    ["delta.enableDeletionVectors", "true", "deletion vectors"],
    ["delta.columnMapping.mode", "name", "column mapping"],
  ])("are refused with %s, whose files a plain reader would misread", async (key, value, words) => {
    const table = await (await Place.fresh()).create({ properties: { [key]: value } }, rows([1, 2]));
    await table.delete({ where: "id = 1" });
    await expect(table.manifest()).rejects.toThrow(words);
    await expect(
      table.alter("SET TBLPROPERTIES ('delta.compatibility.symlinkFormatManifest.enabled' = 'true')"),
    ).rejects.toThrow(words);
  });
});
