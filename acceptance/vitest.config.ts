import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The suites that need peers, servers or the public tables. */
export default defineConfig({
  test: {
    root: fileURLToPath(new URL(".", import.meta.url)),
    include: ["suites/**/*.test.ts"],
    globalSetup: ["support/peers/global-setup.ts"],
    env: { TZ: "Pacific/Chatham" },
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
