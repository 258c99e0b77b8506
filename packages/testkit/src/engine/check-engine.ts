import type { Engine, EngineFactory } from "@delta-kernel/kernel";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { type ConformanceCase, type ConformanceReport, casesOf, type Rules, runCases } from "../conformance.js";
import { EXPRESSION_RULES } from "./expression-rules.js";
import { JSON_RULES } from "./json-rules.js";
import { PARQUET_READING_RULES } from "./parquet-reading-rules.js";
import { PARQUET_WRITING_RULES } from "./parquet-writing-rules.js";

/** Options of {@link checkEngine}. */
export interface EngineCheckOptions {
  /** The handlers to check. All three by default. */
  readonly handlers?: readonly ("json" | "parquet" | "expressions")[];
}

const RULES = {
  json: JSON_RULES,
  parquet: { ...PARQUET_WRITING_RULES, ...PARQUET_READING_RULES },
  expressions: EXPRESSION_RULES,
} satisfies Record<string, Rules<Engine>>;

/** The contracts of an engine's handlers as separate cases, for a test runner. Each builds an engine on a store in memory. */
export function engineCases(createEngine: EngineFactory, options: EngineCheckOptions = {}): ConformanceCase[] {
  const { handlers = ["json", "parquet", "expressions"] } = options;
  return handlers.flatMap((handler) =>
    casesOf(RULES[handler], () => createEngine({ fileSystem: new MemoryFileSystem() })).map(({ name, run }) => ({
      name: `${handler}: ${name}`,
      run,
    })),
  );
}

/** Checks an engine's handlers against their contracts. Rejects with an `AggregateError` that names every broken rule. */
export function checkEngine(createEngine: EngineFactory, options?: EngineCheckOptions): Promise<ConformanceReport> {
  return runCases(engineCases(createEngine, options));
}
