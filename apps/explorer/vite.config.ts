import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

/** Vite collects the licences of the page's own code, but not those of what a worker loads. */
const wasmLicense: Plugin = {
  name: "parquet-wasm-license",
  generateBundle() {
    const license = new URL("../../packages/engine-arrow/node_modules/parquet-wasm/LICENSE_MIT", import.meta.url);
    this.emitFile({ type: "asset", fileName: "parquet-wasm-notice.txt", source: readFileSync(license) });
  },
};

export default defineConfig({
  // The page works from any folder of any static host.
  base: "./",
  // A module worker loads Parquet code only when a table needs it.
  worker: { format: "es" },
  build: { license: { fileName: "third-party-notices.md" } },
  plugins: [wasmLicense],
});
