// Writes the module that a bundled server program takes its Wasm and worker from. Server bundlers follow imports,
// but leave behind the files that a package finds by path.
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const folder = new URL("../dist/parquet/node/", import.meta.url);

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("parquet-worker.js", folder))],
  bundle: true,
  platform: "node",
  format: "cjs",
  minify: true,
  write: false,
  // Only parquet-wasm's own loader uses import.meta, and the worker does not call that.
  logOverride: { "empty-import-meta": "silent" },
});
const wasm = await readFile(createRequire(import.meta.url).resolve("parquet-wasm/esm/parquet_wasm_bg.wasm"));

const constant = (name, text) => `export const ${name} = ${JSON.stringify(text)};\n`;
await writeFile(new URL("embedded-worker.js", folder), constant("workerSource", outputFiles[0].text));
await writeFile(
  new URL("embedded-wasm.js", folder),
  `/*! parquet-wasm, by Kyle Barron, under the MIT or Apache-2.0 licence */\n${constant("gzippedWasm", gzipSync(wasm).toString("base64"))}`,
);
// Vite's development server finds an asset only by a relative path.
await writeFile(new URL("../browser/parquet_wasm_bg.wasm", folder), wasm);
