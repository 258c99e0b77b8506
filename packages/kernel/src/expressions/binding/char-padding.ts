import { CHAR_TYPE_KEY } from "../../schema/metadata-keys.js";
import { findColumn } from "../../schema/tools.js";
import { types } from "../../schema/types.js";
import type { BoundExpression } from "../expression.js";
import { text } from "../syntax/nodes.js";
import { bindCall } from "./calls.js";
import type { Scope } from "./scope.js";

function charLength(operand: BoundExpression, { schema }: Scope): number | undefined {
  if (operand.kind !== "column") return undefined;
  const declared = findColumn(schema, operand.path)?.field.metadata[CHAR_TYPE_KEY];
  const match = typeof declared === "string" ? /^char\((\d+)\)$/i.exec(declared) : null;
  return match ? Number(match[1]) : undefined;
}

/**
 * A `CHAR(n)` value may be stored with or without its trailing spaces. Compared with constants or other such columns,
 * all operands are padded to the longest, as in Spark.
 */
export function padCharOperands(operands: BoundExpression[], scope: Scope): BoundExpression[] {
  if (operands[0].type.kind !== "string") return operands;
  if (!operands.some((operand) => charLength(operand, scope) !== undefined)) return operands;
  const lengths: number[] = [];
  for (const operand of operands) {
    const length = operand.kind === "literal" ? [...String(operand.value ?? "")].length : charLength(operand, scope);
    if (length === undefined) return operands;
    lengths.push(length);
  }
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  return operands.map((operand, index) => {
    if (operand.kind !== "literal") {
      return bindCall("rpad", [operand, { kind: "literal", type: types.integer, value: longest }, text(" ")], scope);
    }
    return operand.value === null
      ? operand
      : { ...operand, value: operand.value + " ".repeat(longest - lengths[index]) };
  });
}
