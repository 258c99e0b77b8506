import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { promisify } from "node:util";
import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { collect, decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { LocalFileSystem, pathToDirectoryUrl } from "@delta-kernel/storage-local";
import { DeltaTable, resolveStorage } from "@delta-kernel/table";
import { fileSystemCases } from "@delta-kernel/testkit";
import { describe, expect, test } from "vitest";
import { datCases } from "../../support/corpus/cases.js";
import { checkDatCase, expectedRowsOf } from "../../support/corpus/dat.js";
import { DELTACTL } from "../../support/deltactl.js";
import { type Emulator, PAGE_SIZE } from "../../support/stores/emulators.js";

/** What every object store must do, through its real SDK. */
export async function testObjectStore(
  { root, settings }: Emulator,
  firstPageLength: (prefix: string) => Promise<number>,
): Promise<void> {
  const storage = { settings };
  const { fileSystem } = await resolveStorage(root, storage);

  describe("conformance", () => {
    for (const { name, run } of fileSystemCases({ fileSystem, directory: root, longListing: PAGE_SIZE * 3 }))
      test(name, run);
  });

  describe("DAT", () => {
    const cases = datCases();
    const rows = expectedRowsOf(cases);
    test.each(cases)("$name", async (datCase) => {
      const [disk, source, target] = [
        new LocalFileSystem(),
        pathToDirectoryUrl(datCase.table),
        `${root}dat/${datCase.name}/`,
      ];
      const files = await collect(disk.listRecursive(source));
      await Promise.all(
        files.map(async ({ url }) => fileSystem.write(target + url.slice(source.length), await disk.read(url))),
      );
      await checkDatCase(createArrowEngine({ fileSystem }), target, datCase, rows);
    });
  });

  test("a listing goes on past the emulator's first page", async () => {
    const urls = Array.from({ length: PAGE_SIZE + 1 }, (_, index) => `${root}paged/${100 + index}`);
    await Promise.all(urls.map((url) => fileSystem.write(url, new Uint8Array())));
    expect(await firstPageLength("paged/")).toBe(PAGE_SIZE);
    expect((await collect(fileSystem.list(`${root}paged/`))).map(({ url }) => url)).toEqual(urls);
  });

  test("racing writers each commit once, in versions without gaps", async () => {
    const location = root + randomUUID();
    await DeltaTable.create(location, { storage, schema: "writer INT, n INT" });
    const versions = await Promise.all(
      [0, 1, 2, 3].map(async (writer) => {
        const table = await DeltaTable.open(location, { storage });
        const committed: number[] = [];
        for (const n of [0, 1, 2, 3]) committed.push((await table.append([{ writer, n }])).version);
        return committed;
      }),
    );
    expect(versions.flat().sort((a, b) => a - b)).toEqual(Array.from({ length: 16 }, (_, index) => index + 1));
    const rows = await (await DeltaTable.open(location, { storage })).scan().toArray();
    expect(rows.map(({ writer, n }) => Number(writer) * 4 + Number(n)).sort((a, b) => a - b)).toEqual([
      ...Array(16).keys(),
    ]);
  });

  test("deltactl finds the store by its variables, or by --storage", async () => {
    const location = root + randomUUID();
    const deltactl = (args, env = {}) =>
      promisify(execFile)(process.execPath, [DELTACTL, ...args], { env: { ...process.env, ...env } });
    await deltactl(["create", location, "--schema", "id INT"], settings);
    await (await DeltaTable.open(location, { storage })).append([{ id: 7 }]);
    const flags = Object.entries(settings).flatMap(([name, value]) => ["--storage", `${name}=${value}`]);
    expect(await deltactl(["scan", location, "--format", "jsonl", ...flags])).toEqual({
      stdout: '{"id":7}\n',
      stderr: "",
    });
  });

  test("no secret reaches a commit or a task", async () => {
    const table = await DeltaTable.write(root + randomUUID(), [{ id: 1 }], { storage });
    const log = await collect(fileSystem.list(`${table.url}_delta_log/`));
    const texts = await Promise.all(log.map(async ({ url }) => decodeUtf8(await fileSystem.read(url))));
    const stored = texts.join() + JSON.stringify(await collect(table.scan().tasks()));
    expect(stored).toContain(table.url);
    expect(stored).not.toContain(settings.AWS_SECRET_ACCESS_KEY ?? settings.AZURE_STORAGE_ACCOUNT_KEY);
  });
}
