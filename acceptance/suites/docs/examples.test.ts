import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const within = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...within("docs"),
  ...[...within("packages"), ...within("apps")].map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith(".md"));
const REMOTE = /\b(?:s3a?|abfss?|wasbs?|az|abs|adls|https?|sc):\/\//;
const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");

/** A block marked `no-run` needs a cloud, a cluster or a clone. In TypeScript it is still type-checked. */
function blocksOf(page: string) {
  return [...textOf(page).matchAll(/^```(ts|sh)( no-run)?\n(.*?)^```$/gms)].map(([, language, noRun, code], index) => ({
    language,
    runs: !noRun,
    code,
    name: `${page.replace(/\W/g, "-")}-${index}`,
  }));
}

// Programs lie inside this package, so that they find the same dependencies.
const programs = mkdtempSync(join(ROOT, "acceptance/.examples-"));

async function run(command: string, args: string[], cwd: string) {
  const env = {
    ...process.env,
    PATH: `${programs}${delimiter}${process.env.PATH}`,
    DELTA_CATALOG: join(cwd, ".catalog"),
  };
  return promisify(execFile)(command, args, { cwd, env }).then(
    () => "",
    (error) => `${error.message}\n${error.stdout}`,
  );
}

let typeErrors: string;
beforeAll(async () => {
  for (const { name, code, language } of PAGES.flatMap(blocksOf))
    writeFileSync(join(programs, `${name}.${language === "ts" ? "mts" : "sh"}`), code);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true };
  writeFileSync(join(programs, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  typeErrors = await run(join(ROOT, "node_modules/.bin/tsc"), ["-p", programs], ROOT);
  symlinkSync(join(ROOT, "apps/cli/bin/deltactl.js"), join(programs, "deltactl"));
  symlinkSync(join(ROOT, "apps/sql/bin/deltasql.js"), join(programs, "deltasql"));
});
afterAll(() => rmSync(programs, { recursive: true }));

it("type-checks every TypeScript example", () => {
  expect(typeErrors).toBe("");
});

describe.each(PAGES.filter((page) => blocksOf(page).some(({ runs }) => runs)))("%s", (page) => {
  it("has examples that run, in order", async () => {
    const folder = temporaryDirectory();
    for (const { language, name, code } of blocksOf(page).filter(({ runs }) => runs)) {
      expect(code.replace(/(?:#|\/\/) .*/g, ""), "an example that needs a server must be marked no-run").not.toMatch(
        REMOTE,
      );
      const failure =
        language === "ts"
          ? run(process.execPath, [join(programs, `${name}.mjs`)], folder)
          : run("bash", ["-e", join(programs, `${name}.sh`)], folder);
      expect(await failure).toBe("");
    }
  });
});

it("links only to files and headings that exist", () => {
  const anchorsOf = (page: string) =>
    [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = PAGES.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
    ].map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor })),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(
    links.filter(
      ({ target, anchor }) => !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    ),
  ).toEqual([]);
});

it("has a quick start that shows the filtered rows", async () => {
  const env = { ...process.env, TMPDIR: temporaryDirectory() };
  const { stdout } = await promisify(execFile)(process.execPath, [join(ROOT, "examples/quickstart.mjs")], { env });
  const filtered = stdout.split("$ deltactl")[2];
  expect(filtered.match(/Oslo +\w+/g)?.sort()).toEqual(["Oslo  mug", "Oslo  teapot"]);
});
