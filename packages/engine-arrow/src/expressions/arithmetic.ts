import type { ArithmeticOperator, BoundNode } from "@delta-kernel/kernel/expressions";
import { intersect, type Selection } from "@delta-kernel/kernel/vectors";
import { storedAs } from "./casts.js";
import { type ColumnLoop, validityOf, widened } from "./operand.js";

/** The operands of a loop, and the rows whose results count. */
interface Inputs<Values> {
  readonly left: Values;
  readonly leftStep: number;
  readonly right: Values;
  readonly rightStep: number;
  readonly length: number;
  readonly live: Selection | null;
}

const CODES: Record<ArithmeticOperator, number> = { "+": 0, "-": 1, "*": 2, "%": 3, "/": 4, div: 4 };

export function arithmeticLoop({ operator, type }: BoundNode<"arithmetic">): ColumnLoop {
  const code = CODES[operator];
  return ([left, right], { length, selection }) => {
    const validity = intersect(validityOf(left, length), validityOf(right, length));
    const shape = { leftStep: left.step, rightStep: right.step, length, live: intersect(validity, selection) };
    const [a, b] = [left.vector, right.vector];
    if (a.layout === "bigint" && b.layout === "bigint") {
      const values = computeLongs(code, { ...shape, left: a.values, right: b.values });
      return values && { layout: "bigint", length, validity, values };
    }
    if (a.layout !== "number" || b.layout !== "number") return undefined;
    const exact = computeDoubles(code, { ...shape, left: widened(a.values), right: widened(b.values) });
    const values = exact && storedAs(type, exact, shape.live);
    return values && { layout: "number", length, validity, values };
  };
}

function computeDoubles(code: number, inputs: Inputs<Int32Array | Float64Array>): Float64Array | undefined {
  const { left, leftStep, right, rightStep, length, live } = inputs;
  const result = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    const a = left[row * leftStep];
    const b = right[row * rightStep];
    if (code < 3) result[row] = code === 0 ? a + b : code === 1 ? a - b : a * b;
    else if (b !== 0) result[row] = code === 3 ? a % b : a / b;
    else if (live === null || live[row] === 1) return undefined;
  }
  return result;
}

function computeLongs(code: number, inputs: Inputs<BigInt64Array>): BigInt64Array | undefined {
  const { left, leftStep, right, rightStep, length, live } = inputs;
  const result = new BigInt64Array(length);
  for (let row = 0; row < length; row++) {
    if (live !== null && live[row] === 0) continue;
    const a = left[row * leftStep];
    const b = right[row * rightStep];
    if (code >= 3 && b === 0n) return undefined;
    const value = code === 0 ? a + b : code === 1 ? a - b : code === 2 ? a * b : code === 3 ? a % b : a / b;
    result[row] = value;
    if (result[row] !== value) return undefined;
  }
  return result;
}
