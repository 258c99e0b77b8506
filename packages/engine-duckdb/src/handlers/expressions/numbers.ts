import { canWiden, type DataType } from "@delta-kernel/kernel";
import type { BoundExpression, BoundNode } from "@delta-kernel/kernel/expressions";
import { duckDbType } from "../../sql-text.js";
import type { Translator } from "./translator.js";

const INTEGERS = ["byte", "short", "integer", "long"];
const TIMESTAMPS = ["timestamp", "timestamp_ntz"];

/** The operators on which DuckDB agrees with Spark. */
export function nativeArithmetic(node: BoundNode<"arithmetic">, translator: Translator): string | undefined {
  const { operator, left, right, type } = node;
  const divides = operator === "/" || operator === "%" || operator === "div";
  if (left.type.kind === "decimal") {
    // Below 38 digits the result is exact. Beyond, Spark rounds where DuckDB fails.
    if (divides || type.kind !== "decimal" || type.precision === 38) return undefined;
    const widened = (operand: BoundExpression): string => {
      const { scale } = operator === "*" && operand.type.kind === "decimal" ? operand.type : type;
      return `CAST(${translator.typed(operand)} AS DECIMAL(${type.precision}, ${scale}))`;
    };
    return `${widened(left)} ${operator} ${widened(right)}`;
  }
  if (!divides) return `${translator.typed(left)} ${operator} ${translator.typed(right)}`;
  // DuckDB gives null or infinity for a divisor of 0, and fails for the least integer modulo -1.
  return translator.named(left, (a) =>
    translator.named(right, (b) => {
      const special = translator.callback(node, (operand) => (operand === left ? a : b));
      return `CASE WHEN ${b} = 0 OR ${b} = -1 THEN ${special} ELSE ${a} ${operator === "div" ? "//" : operator} ${b} END`;
    }),
  );
}

function neverFails(from: DataType, to: DataType): boolean {
  if (TIMESTAMPS.includes(from.kind)) return TIMESTAMPS.includes(to.kind) || to.kind === "date";
  if (to.kind === "string") return [...INTEGERS, "boolean", "string"].includes(from.kind);
  if (to.kind === "double") return [...INTEGERS, "float"].includes(from.kind);
  return from.kind !== "date" && canWiden(from, to);
}

/** The casts on which DuckDB agrees with Spark. */
export function nativeCast(node: BoundNode<"cast">, translator: Translator): string | undefined {
  const { operand, type } = node;
  if (neverFails(operand.type, type)) return translator.typed(operand);
  const narrows = INTEGERS.includes(operand.type.kind) && INTEGERS.includes(type.kind);
  if (!narrows && !(operand.type.kind === "date" && TIMESTAMPS.includes(type.kind))) return undefined;
  const target = narrows ? duckDbType(type) : "TIMESTAMP";
  // The kernel words the error for a value that does not fit.
  return translator.named(
    operand,
    (value) => `coalesce(TRY_CAST(${value} AS ${target}), ${translator.callback(node, () => value)})`,
  );
}
