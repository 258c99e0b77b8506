import { randomUUID } from "node:crypto";
import { DeltaTable, resolveStorage } from "@delta-kernel/table";
import { tableFromArrays } from "apache-arrow";
import { afterAll, expect, test } from "vitest";
import { canonicalRows, deltaRs, sorted } from "../../support/peers/index.js";
import { startMoto } from "../../support/stores/emulators.js";
import { testObjectStore } from "./shared-cases.js";

const moto = await startMoto();
const storage = { settings: moto.settings };
const theirStorage = { ...moto.settings, AWS_ALLOW_HTTP: "true", AWS_EC2_METADATA_DISABLED: "true" };
afterAll(moto.stop);

await testObjectStore(moto, async (prefix) => {
  const page = await fetch(`${moto.settings.AWS_ENDPOINT_URL}/tables?list-type=2&prefix=${prefix}`);
  return (await page.text()).split("<Key>").length - 1;
});

test("an upload that fails leaves no parts behind", async () => {
  const { fileSystem } = await resolveStorage(moto.root, storage);
  const uploads = async () => (await fetch(`${moto.settings.AWS_ENDPOINT_URL}/tables?uploads`)).text();
  async function* content() {
    yield new Uint8Array(9 * 1024 * 1024);
    expect(await uploads()).toContain("<Key>unfinished</Key>");
    throw new Error("the source failed");
  }
  await expect(fileSystem.write(`${moto.root}unfinished`, content())).rejects.toThrow("the source failed");
  expect(await uploads()).not.toContain("<Upload>");
});

test("delta-rs reads what we wrote, and appends beside us", async () => {
  const location = moto.root + randomUUID();
  const row = (id) => tableFromArrays({ id: Int32Array.of(id), part: Int32Array.of(id % 2) });
  const table = await DeltaTable.write(location, row(0), { storage, partitionBy: ["part"] });
  expect(await deltaRs().rows(location, { storage: theirStorage })).toEqual([{ id: 0, part: 0 }]);
  const appendAll = async (first, append) => {
    for (let id = first; id < first + 10; id++) await append(row(id));
  };
  await Promise.all([
    appendAll(1, (data) => table.append(data)),
    appendAll(11, (data) => deltaRs().write(location, data, { mode: "append" }, { storage: theirStorage })),
  ]);
  const expected = sorted(Array.from({ length: 21 }, (_, id) => ({ id, part: id % 2 })));
  expect(await table.refresh()).toBe(20);
  expect(sorted(canonicalRows(await table.scan().toArrow()))).toEqual(expected);
  expect(sorted(await deltaRs().rows(location, { storage: theirStorage }))).toEqual(expected);
});
