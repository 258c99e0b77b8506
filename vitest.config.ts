import { defineConfig } from "vitest/config";

/** The quick tests: they need Node alone. `acceptance/vitest.config.ts` runs those that need peers or servers. */
export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "examples/test/**/*.test.ts", "acceptance/quick/**/*.test.ts"],
    // A zone with a 45-minute offset and summer time exposes any use of local time.
    env: { TZ: "Pacific/Chatham" },
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Built packages load as Node loads them for users, workers included, and once for each test process.
    server: { deps: { external: [/\/dist\//] } },
    isolate: false,
  },
});
