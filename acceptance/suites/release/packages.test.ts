import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { publishedPackages, ROOT, readManifest } from "../../../scripts/workspace.mjs";

const PACKAGES = publishedPackages();
const LIBRARIES = PACKAGES.filter(({ manifest }) => manifest.exports?.["."]);
const SMOKE = fileURLToPath(new URL("smoke.mjs", import.meta.url));
const RUNNING = process.versions.node.split(".")[0];

const outside = mkdtempSync(join(tmpdir(), "delta-release-"));
const packs = join(outside, "packs");
const project = join(outside, "npm");
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);
const tarballOf = (name: string) =>
  join(packs, readdirSync(packs).find((file) => new RegExp(`^delta-kernel-${name}-\\d`).test(file)) ?? name);
const entriesOf = ({ manifest }: (typeof PACKAGES)[number]) =>
  Object.keys(manifest.exports).map((path) => manifest.name + path.slice(1));

async function run(cwd: string, command: string, ...args: string[]) {
  // The test runner's module path would lead back into the checkout.
  const { NODE_PATH: _path, ...env } = process.env;
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

function folderWith(path: string, manifest: object) {
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  copyFileSync(SMOKE, join(path, "smoke.mjs"));
  copyFileSync(join(ROOT, "examples/orders.csv"), join(path, "orders.csv"));
  return path;
}

/** Loads the example file with an installed deltactl, and counts some of its rows. */
async function countWithDeltactl(folder: string, ...node: string[]) {
  const [command, ...args] = [...node, join(folder, "node_modules/.bin/deltactl")];
  await run(folder, command, ...args, "write", "orders", "orders.csv", "--mode", "overwrite");
  return run(folder, command, ...args, "count", "orders", "--where", "city = 'Oslo'");
}

beforeAll(async () => {
  const nodes = ["20", "22", "24"].map((major) => [
    `node${major}`,
    `npm:node-${process.platform}-${process.arch}@${major}`,
  ]);
  folderWith(project, { dependencies: { "@types/node": "20" } });
  await run(
    folderWith(join(outside, "nodes"), { dependencies: Object.fromEntries(nodes) }),
    "npm",
    "install",
    "--no-bin-links",
  );
  await run(
    ROOT,
    process.execPath,
    "scripts/pack.mjs",
    "--to",
    packs,
    "--into",
    project,
    ...PACKAGES.map(({ name }) => name),
  );
});
afterAll(() => rmSync(outside, { recursive: true }));

describe("the tarballs", () => {
  it.each(PACKAGES.map(({ name }) => name))("%s passes publint, and has a README and the licence", async (name) => {
    await run(outside, tool("publint"), "run", tarballOf(name), "--strict");
    expect((await run(outside, "tar", "-tzf", tarballOf(name))).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  });

  it.each(LIBRARIES.map(({ name }) => name))("%s has types that resolve", async (name) => {
    const report = await run(
      outside,
      tool("attw"),
      tarballOf(name),
      "--profile",
      "esm-only",
      "--format",
      "ascii",
      "--no-color",
    );
    expect(report).toMatch(/node16 \(from ESM\): 🟢/);
  });
});

describe("installed with npm", () => {
  beforeAll(() => run(project, "npm", "install").then(() => undefined));

  it.each(["20", "22", "24"])("work on Node %s", async (major) => {
    const node = join(outside, `nodes/node_modules/node${major}/bin/node`);
    expect(await run(project, node, "smoke.mjs")).toBe(`Node ${major}, with workers`);
    expect(await countWithDeltactl(project, node)).toBe("3");
    const query = "SELECT count(*) AS n FROM delta.`orders`";
    expect(
      await run(project, node, "node_modules/.bin/deltasql", "--catalog", "catalog", "--format", "jsonl", "-c", query),
    ).toBe('{"n":8}');
  });

  it("type-check in a strict project", async () => {
    const imports = LIBRARIES.flatMap(entriesOf).map((entry, index) => `export * as m${index} from "${entry}";`);
    writeFileSync(
      join(project, "types.ts"),
      [
        ...imports,
        'import { DeltaTable } from "@delta-kernel/table";',
        "// @ts-expect-error",
        "DeltaTable.open(1);",
      ].join("\n"),
    );
    const flags = [
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "--types",
      "node",
      "--pretty",
      "false",
    ];
    const output = await run(project, tool("tsc"), ...flags, "types.ts").catch((error) => error.message);
    // Other people's declarations are not ours to mend.
    expect(
      output.split("\n").filter((line: string) => /^(?:types\.ts|node_modules\/@delta-kernel\/|error)/.test(line)),
    ).toEqual([]);
  });

  it.each(["esm", "cjs"])("work from a server program bundled as %s, with nothing beside it", async (format) => {
    const bundle = join(outside, `bundle-${format}`, `server.${format === "esm" ? "mjs" : "cjs"}`);
    const optional = ["--external:@delta-kernel/storage-s3", "--external:@delta-kernel/storage-azure"];
    await run(
      project,
      join(ROOT, "apps/cli/node_modules/.bin/esbuild"),
      "smoke.mjs",
      "--bundle",
      "--platform=node",
      `--format=${format}`,
      `--outfile=${bundle}`,
      ...optional,
    );
    expect(await run(outside, process.execPath, bundle)).toBe(`Node ${RUNNING}, with workers`);
  });
});

describe("installed with pnpm, each alone and with nothing hoisted", () => {
  const alone = (name: string) => join(outside, "pnpm", name);
  beforeAll(async () => {
    const root = folderWith(join(outside, "pnpm"), { pnpm: readManifest(project).pnpm });
    writeFileSync(join(root, "pnpm-workspace.yaml"), 'packages: ["*"]\nhoist: false\n');
    for (const { name, manifest } of PACKAGES)
      folderWith(alone(name), { name: `uses-${name}`, dependencies: { [manifest.name]: `file:${tarballOf(name)}` } });
    await run(root, "npx", "--yes", readManifest(ROOT).packageManager, "install", "--no-frozen-lockfile");
  });

  it.each(LIBRARIES)("$name loads", async (library) => {
    const program = `for (const entry of ${JSON.stringify(entriesOf(library))}) console.log(Object.keys(await import(entry)).length > 0);`;
    expect(
      (await run(alone(library.name), process.execPath, "--input-type=module", "-e", program)).split("\n"),
    ).toEqual(entriesOf(library).map(() => "true"));
  });

  it("table and both commands work", async () => {
    expect(await run(alone("table"), process.execPath, "smoke.mjs")).toBe(`Node ${RUNNING}, with workers`);
    expect(await countWithDeltactl(alone("cli"))).toBe("3");
    const query = "CREATE TABLE t AS SELECT 42 AS n; SELECT n FROM t";
    expect(
      await run(
        alone("sql-shell"),
        "node_modules/.bin/deltasql",
        "--catalog",
        "catalog",
        "--format",
        "jsonl",
        "-c",
        query,
      ),
    ).toMatch(/\{"n":42\}$/);
  });
});

it("gives a working deltactl when npm installs the repository from Git", async () => {
  const folder = folderWith(join(outside, "git"), {});
  await run(folder, "npm", "install", `git+${pathToFileURL(ROOT)}`);
  expect(await countWithDeltactl(folder)).toBe("3");
  expect(await run(folder, "node_modules/.bin/deltactl", "--version")).toBe(
    JSON.parse(readFileSync(join(ROOT, "apps/cli/package.json"), "utf8")).version,
  );
});
