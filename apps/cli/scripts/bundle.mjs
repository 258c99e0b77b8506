// Joins deltactl and the packages that it uses into a few files. Node takes about a millisecond to load a module, and
// there are hundreds. The cloud SDKs stay outside, so that they can be updated alone.
import { existsSync } from "node:fs";
import { copyFile, cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const app = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(app, "bundle");
const engine = join(app, "../../packages/engine-arrow");

const common = { absWorkingDir: app, bundle: true, platform: "node", format: "esm", target: "node20", outdir };
// Bundled CommonJS asks for Node's own modules through `require`.
const banner = {
  js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
};

await rm(outdir, { recursive: true, force: true });
const [{ metafile }] = await Promise.all([
  build({
    ...common,
    entryPoints: ["dist/main.js"],
    splitting: true,
    minifyWhitespace: true,
    minifySyntax: true,
    metafile: true,
    banner,
    // The engine finds its Wasm and worker beside the bundle, which is quicker than the copies that it can embed.
    external: ["@aws-sdk/*", "@azure/*", "./embedded-wasm.js", "./embedded-worker.js"],
  }),
  build({ ...common, entryPoints: [join(engine, "dist/parquet/node/parquet-worker.js")], minifyWhitespace: true }),
]);
const wasm = createRequire(join(engine, "package.json")).resolve("parquet-wasm/esm/parquet_wasm_bg.wasm");
await copyFile(wasm, join(outdir, "parquet_wasm_bg.wasm"));
const explorer = join(app, "../explorer/dist");
if (existsSync(explorer)) await cp(explorer, join(outdir, "explorer"), { recursive: true });

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
);
const notices = await Promise.all([...libraries].sort().map(noticeOf));
await writeFile(join(outdir, "THIRD-PARTY-LICENSES.txt"), notices.join("\n\n"));

async function noticeOf(library) {
  const folder = join(app, library);
  const { name, version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const files = (await readdir(folder)).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), "utf8")));
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join("\n\n");
}
