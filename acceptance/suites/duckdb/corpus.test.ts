import { afterAll, vi } from "vitest";

// The corpus suites choose their engine as they load.
vi.stubEnv("DELTA_TEST_ENGINE", "duckdb");
afterAll(() => vi.unstubAllEnvs());

await import("../corpus/dat.test.js");
await import("../corpus/tables.test.js");
