import { createDuckDbEngine } from "@delta-kernel/engine-duckdb";
import { engineCases } from "@delta-kernel/testkit";
import { test } from "vitest";

for (const { name, run } of engineCases(createDuckDbEngine)) test(name, run);
