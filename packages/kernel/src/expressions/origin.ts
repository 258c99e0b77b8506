import type { Expression } from "./expression.js";

// A tree is plain data, so parsed JSON from a stranger can look just like one. The `sql` tag therefore nests only
// trees that carry this mark, which JSON cannot forge. A registered symbol holds across copies of the kernel.
const MARK = Symbol.for("delta-kernel.expression");

/** Marks the root of a tree that this library made. */
export function marked<E extends Expression>(expression: E): E {
  if (MARK in expression) return expression;
  return Object.defineProperty({ ...expression }, MARK, { value: true });
}

export function isMarked(value: unknown): value is Expression {
  return typeof value === "object" && value !== null && MARK in value;
}
