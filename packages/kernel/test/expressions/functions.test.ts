import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { functionNames } from "../../src/expressions/functions/catalog.js";

test("the guide lists exactly the functions that can be evaluated", () => {
  const guide = readFileSync(new URL("../../../../docs/expressions.md", import.meta.url), "utf8");
  const [table] = guide.slice(guide.search(/\| Subject +\| Functions/)).split("\n\n");
  expect([...table.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort()).toEqual(functionNames());
});
