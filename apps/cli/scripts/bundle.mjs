// Joins deltactl and our packages into one file, beside its bytecode. Node takes about a millisecond to load a module,
// and there are hundreds. The cloud SDKs stay outside, so that they can be updated alone.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { copyFile, cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const app = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(app, "bundle");
const engine = join(app, "../../packages/engine-arrow");
const common = {
  absWorkingDir: app,
  bundle: true,
  platform: "node",
  target: "node20",
  outdir,
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
};
const commonJs = { ...common, format: "cjs", outExtension: { ".js": ".cjs" } };

/** Every command pays for the size of the main file, so large libraries that few of them need get their own. */
const LARGE_LIBRARIES = /^(?:apache-arrow|iconv-lite|chardet|tinyglobby|protobufjs|@grpc\/grpc-js)$/;
const libraryBuilds = new Map();

const separateLibraries = {
  name: "separate-libraries",
  setup(bundler) {
    bundler.onResolve({ filter: LARGE_LIBRARIES }, ({ path, resolveDir }) => {
      const file = `./${path.replace(/\W/g, "-")}.cjs`;
      const outfile = join(outdir, file);
      const stdin = { contents: `module.exports = require(${JSON.stringify(path)});`, resolveDir };
      if (!libraryBuilds.has(path)) libraryBuilds.set(path, build({ ...commonJs, stdin, outdir: undefined, outfile }));
      return { path: file, external: true };
    });
  },
};

/** Commander loads `child_process`, and with it the network modules, for external subcommands, of which we have none. */
const withoutSubprocesses = {
  name: "without-subprocesses",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("commander") ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

async function buildMain() {
  const result = await build({
    ...commonJs,
    entryPoints: ["dist/main.js"],
    // bin/load-bundle.js calls this function. Cached bytecode cannot use `import()`, so that becomes `require`.
    banner: { js: '(function(require,__url,__compileWasm){"use strict";' },
    footer: { js: "})" },
    define: { "import.meta.url": "__url", "WebAssembly.compile": "__compileWasm" },
    supported: { "dynamic-import": false },
    plugins: [separateLibraries, withoutSubprocesses],
    // The engine finds its Wasm and worker beside the bundle, which is quicker than the copies that it can embed.
    external: ["@aws-sdk/*", "@azure/*", "./embedded-wasm.js", "./embedded-worker.js"],
  });
  // ASCII is quicker to read. esbuild leaves other characters only in regular expressions, where escapes mean the same.
  const main = join(outdir, "main.cjs");
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  await writeFile(main, (await readFile(main, "utf8")).replace(/[\u0080-\uffff]/g, escaped));
  return result;
}

async function copyAssets() {
  const wasm = createRequire(join(engine, "package.json")).resolve("parquet-wasm/esm/parquet_wasm_bg.wasm");
  await copyFile(wasm, join(outdir, "parquet_wasm_bg.wasm"));
  const explorer = join(app, "../explorer/dist");
  if (existsSync(explorer)) await cp(explorer, join(outdir, "explorer"), { recursive: true });
}

async function writeNotices(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const libraries = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = await Promise.all([...libraries].sort().map(noticeOf));
  await writeFile(join(outdir, "THIRD-PARTY-NOTICES.txt"), notices.join("\n\n"));
}

async function noticeOf(library) {
  const folder = join(app, library);
  const { name, version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const files = (await readdir(folder)).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), "utf8")));
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join("\n\n");
}

await rm(outdir, { recursive: true, force: true });
const builds = await Promise.all([
  buildMain(),
  build({ ...common, format: "esm", entryPoints: [join(engine, "dist/parquet/node/parquet-worker.js")] }),
]);
await writeNotices([...builds, ...(await Promise.all(libraryBuilds.values()))]);
await copyAssets();
execFileSync(process.execPath, [join(app, "scripts/code-cache.mjs")], { stdio: ["ignore", "ignore", "inherit"] });
