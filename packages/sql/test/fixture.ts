import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { SqlSession, type SqlSessionOptions } from "@delta-kernel/sql";
import { onTestFinished } from "vitest";

/** Stands for a backtick in scripts, which are themselves written between backticks. */
const ticked = (script: string) => script.replaceAll("´", "`");

/** A session in an empty folder of its own. */
export async function freshSession(options: SqlSessionOptions = {}) {
  const directory = await mkdtemp(join(tmpdir(), "sql-"));
  const catalog = join(directory, "catalog");
  const session = await SqlSession.open({ catalog, directory, ...options });
  onTestFinished(async () => {
    await session.close();
    await rm(directory, { recursive: true, force: true });
  });
  const run = (script: string, parameters?) => session.execute(ticked(script), { parameters });
  const objects = async (script: string, parameters?) => (await run(script, parameters)).toArray();
  return {
    session,
    directory,
    catalog,
    run,
    objects,
    /** The last statement's rows as arrays, with longs as numbers. */
    rows: async (script: string, parameters?) =>
      (await objects(script, parameters)).map((row) =>
        Object.values(row).map((value) => (typeof value === "bigint" ? Number(value) : value)),
      ),
    /** The error of a script that must fail. */
    failure: (script: string, parameters?) =>
      objects(script, parameters).then(
        () => Promise.reject(new Error(`This did not fail: ${script}`)),
        (error) => error,
      ),
    async put(files: Record<string, string | Uint8Array>) {
      for (const [name, content] of Object.entries(files)) {
        await mkdir(dirname(join(directory, name)), { recursive: true });
        await writeFile(join(directory, name), content);
      }
    },
    /** The files below a folder; none if it is missing. */
    async files(folder: string) {
      const entries = await readdir(join(directory, folder), { recursive: true, withFileTypes: true }).catch(() => []);
      return entries
        .filter((entry) => entry.isFile())
        .map((entry) => relative(join(directory, folder), join(entry.parentPath, entry.name)))
        .sort();
    },
  };
}
