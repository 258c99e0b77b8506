import { createArrowEngine } from "@delta-kernel/engine-arrow";
import type { EngineFactory } from "@delta-kernel/kernel";
import { checkEngine, engineCases } from "@delta-kernel/testkit";
import { describe, expect, test } from "vitest";

describe("the Arrow engine", () => {
  for (const { name, run } of engineCases(createArrowEngine)) test(name, run);
});

test("the engine suite catches a handler that hides bad JSON, and one that ignores the selection", async () => {
  const faulty: EngineFactory = (options) => {
    const engine = createArrowEngine(options);
    return {
      ...engine,
      json: { ...engine.json, parse: (texts, schema) => engine.json.parse(texts, schema, { lenient: true }) },
      expressions: {
        compile: (expression, schema) => {
          const evaluator = engine.expressions.compile(expression, schema);
          return { type: evaluator.type, evaluate: (batch) => evaluator.evaluate(batch) };
        },
      },
    };
  };
  await expect(checkEngine(faulty, { handlers: ["json", "expressions"] })).rejects.toThrow(
    /rejects malformed text.*never fails on a row outside the selection/s,
  );
});
