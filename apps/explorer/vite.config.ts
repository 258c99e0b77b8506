import { defineConfig } from "vite";

export default defineConfig({
  // The page works from any folder of any static host.
  base: "./",
  // A module worker loads Parquet code only when a table needs it.
  worker: { format: "es" },
  build: { license: { fileName: "licenses.md" } },
});
