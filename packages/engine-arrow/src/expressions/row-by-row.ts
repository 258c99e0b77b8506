import { type BoundExpression, childrenOf, type RowFunction } from "@delta-kernel/kernel/expressions";
import { createVectorBuilder, type Value, type Vector, valueReader } from "@delta-kernel/kernel/vectors";
import type { Operand, Rows } from "./operand.js";

/** Computes any node, one selected row at a time. */
export function rowByRow(
  node: BoundExpression,
  compute: RowFunction,
  operands: readonly Operand[],
  { length, selection }: Rows,
): Vector {
  const children = childrenOf(node);
  const values: Value[] = children.map((child) => (child.kind === "literal" ? child.value : null));
  const varying = operands.flatMap(({ vector, step }, index) =>
    step === 1 ? [{ index, read: valueReader(vector, children[index].type) }] : [],
  );
  const builder = createVectorBuilder(node.type);
  for (let row = 0; row < length; row++) {
    if (selection !== null && selection[row] === 0) {
      builder.append(null);
      continue;
    }
    for (const { index, read } of varying) values[index] = read(row);
    builder.append(compute(values));
  }
  return builder.finish();
}
