// Packs every published package into .packs/. With `--into PROJECT NAME...`, also adds those packages to a project.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { publishedPackages, ROOT, readManifest } from "./workspace.mjs";

const { values, positionals: wanted } = parseArgs({
  options: { into: { type: "string" }, to: { type: "string" } },
  allowPositionals: true,
});
const packs = resolve(values.to ?? join(ROOT, ".packs"));
const packages = publishedPackages();
const unknown = wanted.filter((name) => !packages.some((known) => known.name === name));
if (unknown.length > 0 || (values.into === undefined) !== (wanted.length === 0)) {
  console.error(
    `Usage: npm run pack -- [--into PROJECT NAME...], with names from: ${packages.map(({ name }) => name).join(" ")}`,
  );
  process.exit(2);
}

mkdirSync(packs, { recursive: true });
const filters = packages.flatMap(({ manifest }) => ["--filter", manifest.name]);
// pnpm replaces `workspace:` ranges with versions, and adds the repository's licence.
execFileSync("npx", ["--yes", readManifest(ROOT).packageManager, ...filters, "pack", "--pack-destination", packs], {
  cwd: ROOT,
  stdio: ["ignore", "ignore", "inherit"],
  shell: process.platform === "win32",
});
console.log(`Packed ${packages.length} packages into ${packs}`);

if (values.into !== undefined) {
  const project = resolve(process.env.INIT_CWD ?? ".", values.into);
  const manifest = existsSync(join(project, "package.json"))
    ? readManifest(project)
    : { private: true, type: "module" };
  const tarballs = (some) =>
    Object.fromEntries(
      some.map(({ name, manifest: { name: full, version } }) => [
        full,
        `file:${join(packs, `delta-kernel-${name}-${version}.tgz`)}`,
      ]),
    );
  const overrides = tarballs(packages);
  manifest.dependencies = {
    ...manifest.dependencies,
    ...tarballs(packages.filter(({ name }) => wanted.includes(name))),
  };
  manifest.overrides = { ...manifest.overrides, ...overrides };
  manifest.pnpm = { ...manifest.pnpm, overrides: { ...manifest.pnpm?.overrides, ...overrides } };
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  console.log(`Added ${wanted.join(", ")} to ${project}. Run npm install or pnpm install there.`);
}
