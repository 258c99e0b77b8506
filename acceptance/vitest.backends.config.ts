import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const BACKENDS = {
  s3: { DELTA_TEST_STORE: "s3" },
  azure: { DELTA_TEST_STORE: "azure" },
  duckdb: { DELTA_TEST_ENGINE: "duckdb" },
};
/** These are about rows, and would make the same few kinds of request thousands of times. */
const NOT_ABOUT_STORES = ["**/*model.test.ts", "**/write-rules.test.ts"];
const root = fileURLToPath(new URL(".", import.meta.url));

/** Reruns the quick table tests on moto, on Azurite and on the DuckDB engine. `--project s3` picks one. */
export default defineConfig({
  test: {
    root,
    maxWorkers: "100%",
    globalSetup: ["support/stores/global-setup.ts"],
    projects: Object.entries(BACKENDS).map(([name, env]) => ({
      test: {
        name,
        root,
        include: ["quick/table/**/*.test.ts"],
        exclude: "DELTA_TEST_STORE" in env ? NOT_ABOUT_STORES : [],
        env: { TZ: "Pacific/Chatham", ...env },
        testTimeout: 180_000,
        hookTimeout: 180_000,
        server: { deps: { external: [/\/dist\//] } },
        isolate: false,
      },
    })),
  },
});
