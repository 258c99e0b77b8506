import { expect, test } from "vitest";
import { datCases } from "../../support/corpus/cases.js";
import { checkDatCase, expectedRowsOf } from "../../support/corpus/dat.js";
import { corpusEngine, urlOf } from "./engine.js";

const cases = datCases();
const engine = await corpusEngine();
const rows = expectedRowsOf(cases);

test("the corpus has all the reader cases of the Delta Acceptance Tests", () => {
  expect(cases.length).toBeGreaterThanOrEqual(19);
});

test.each(cases)("DAT $name", (datCase) => checkDatCase(engine, urlOf(datCase.table), datCase, rows));
