import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const SCOPE = "@delta-kernel/";

/** A package may use only those of earlier layers. */
const LAYERS = [
  ["kernel"],
  ["engine-arrow", "storage-azure", "storage-http", "storage-local", "storage-s3", "testkit"],
  ["catalog", "engine-duckdb"],
  ["table"],
  ["engine-spark", "ingest"],
  ["sql"],
  ["explorer"],
  ["cli", "sql-shell"],
];
const NEVER: Record<string, string[]> = { table: ["engine-duckdb", "engine-spark"] };

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const filesIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: "utf8" });
const workspaces = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`),
);

function importsOf(folder: string) {
  const sources = filesIn(join(folder, "src")).filter((file) => /\.tsx?$/.test(file));
  const code = sources
    .map((file) => readFileSync(join(folder, "src", file), "utf8").replace(/\/\*\*.*?\*\//gs, ""))
    .join("\n");
  const found = code.matchAll(/^(?:import|export|\}) [^"\n(=]*(?:from )?"([^"]+)";$|\bimport\("([^"]+)"\)/gm);
  const specifiers = [...found].map((match) => match[1] ?? match[2]).filter((specifier) => !/^[.#]/.test(specifier));
  return [
    ...new Set(
      specifiers.map((specifier) =>
        specifier
          .split("/")
          .slice(0, specifier.startsWith("@") ? 2 : 1)
          .join("/"),
      ),
    ),
  ];
}

/** The folders of all that a package brings with it, the packages of this workspace that it bundles included. */
function closureOf(folder: string, found = new Set<string>()) {
  const { dependencies, optionalDependencies, devDependencies } = manifestOf(folder);
  const bundled = found.size === 0 ? importsOf(folder).filter((name) => devDependencies?.[name]) : [];
  found.add(folder);
  for (const name of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...bundled]) {
    let parent = folder;
    while (parent !== dirname(parent) && !existsSync(join(parent, "node_modules", name))) parent = dirname(parent);
    const installed = join(parent, "node_modules", name);
    if (existsSync(installed) && !found.has(realpathSync(installed))) closureOf(realpathSync(installed), found);
  }
  return found;
}

const nativeAddonsOf = (folder: string) =>
  [...closureOf(join(ROOT, folder))]
    .filter((path) => path.includes("node_modules"))
    .filter((path) => filesIn(path).some((file) => /\.node$|(?:^|\/)binding\.gyp$/.test(file)));

describe.each(workspaces)("%s", (workspace) => {
  const manifest = manifestOf(join(ROOT, workspace));
  const name = manifest.name.slice(SCOPE.length);
  const imports = importsOf(join(ROOT, workspace)).filter((specifier) => !isBuiltin(specifier));

  it("imports only what it declares", () => {
    // The apps that are bundled need their libraries only to be built.
    const declared = {
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...(workspace.startsWith("apps/") && manifest.devDependencies),
    };
    expect(imports.filter((specifier) => !(specifier in declared))).toEqual([]);
  });

  it("imports only from the layers below it", () => {
    const layer = LAYERS.findIndex((names) => names.includes(name));
    const allowed = LAYERS.slice(0, layer)
      .flat()
      .filter((other) => !NEVER[name]?.includes(other));
    expect(layer).toBeGreaterThanOrEqual(0);
    expect(
      imports.filter((specifier) => specifier.startsWith(SCOPE) && !allowed.includes(specifier.slice(SCOPE.length))),
    ).toEqual([]);
  });
});

it("keeps the kernel free of dependencies and of Node", () => {
  const { dependencies, peerDependencies, optionalDependencies } = manifestOf(join(ROOT, "packages/kernel"));
  expect({ ...dependencies, ...peerDependencies, ...optionalDependencies }).toEqual({});
  expect(importsOf(join(ROOT, "packages/kernel"))).toEqual([]);
  expect(importsOf(join(ROOT, "packages/storage-local"))).toContain("node:fs");
});

it("keeps native addons out of deltactl", () => {
  expect(nativeAddonsOf("apps/cli")).toEqual([]);
  expect(nativeAddonsOf("packages/engine-duckdb")).not.toEqual([]);
});
