import { checkChoice } from "@delta-kernel/kernel/toolkit";
import { invalidOption } from "../write/errors.js";
import type { Alteration } from "./alteration.js";

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === "string";
const object: Test = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const either =
  (...tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const exactly =
  (expected: unknown): Test =>
  (value) =>
    value === expected;
const column = either(text, listOf(text));
const position = either(exactly("first"), (value) => object(value) && text((value as { after?: unknown }).after));

const SHAPES: Readonly<Record<Alteration["kind"], Readonly<Record<string, Test>>>> = {
  addColumn: {
    column: either(text, (value) => object(value) && object((value as { metadata?: unknown }).metadata)),
    parent: either(column, exactly(undefined)),
    position: either(position, exactly(undefined)),
  },
  dropColumn: { column },
  renameColumn: { column, to: text },
  moveColumn: { column, position },
  setType: { column, type: either(text, object) },
  setComment: { column, comment: either(text, exactly(null)) },
  setNullable: { column, nullable: either(exactly(true), exactly(false)) },
  setDefault: { column, value: either(text, object, exactly(null)) },
  syncIdentity: { column },
  addConstraint: { name: text, condition: either(text, object) },
  dropConstraint: { name: text },
  setProperties: { properties: object },
  unsetProperties: { keys: listOf(text) },
  addFeatures: { features: listOf(text) },
  upgradeProtocol: {},
  clusterBy: { columns: listOf(column) },
};

/** Refuses an alteration of the wrong shape. Callers in plain JavaScript can pass anything. */
export function checkAlteration(alteration: Alteration): void {
  checkChoice("an alteration's kind", String(alteration?.kind), Object.keys(SHAPES));
  const values = new Map(Object.entries(alteration));
  const shape = SHAPES[alteration.kind];
  const wrong = Object.keys(shape).find((name) => !shape[name](values.get(name)));
  if (wrong === undefined) return;
  throw invalidOption(
    `The alteration ${alteration.kind} has no valid ${wrong}.`,
    `Give its ${Object.keys(shape).join(" and ")}, or write the clause in SQL.`,
  );
}
