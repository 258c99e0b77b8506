import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { createDuckDbEngine } from "@delta-kernel/engine-duckdb";
import { systemEnvironment } from "@delta-kernel/kernel";
import { parseExpression } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { expect, test } from "vitest";
import { LISTED_EXPRESSIONS } from "../../support/expressions/listed.js";
import { outcomeOf } from "../../support/expressions/outcomes.js";
import { randomExpressions } from "../../support/expressions/random.js";

const options = {
  fileSystem: new MemoryFileSystem(),
  environment: { ...systemEnvironment, now: () => Date.UTC(2025, 0) },
};
const [arrow, duckDb] = [createArrowEngine(options), createDuckDbEngine(options)];
const RANDOM = randomExpressions(Number(process.env.DELTA_SEED ?? 1), 400);

test.each(Object.entries({ ...LISTED_EXPRESSIONS, RANDOM }))(
  "both engines agree on every row: %s",
  async (_, texts) => {
    for (const text of texts) {
      const expression = parseExpression(text);
      expect
        .soft(await outcomeOf(duckDb.expressions, expression), text)
        .toEqual(await outcomeOf(arrow.expressions, expression));
    }
  },
);
