import { type ColumnPath, canWiden, type DataType, type Engine, types } from "@delta-kernel/kernel";
import { canCast, expr } from "@delta-kernel/kernel/expressions";
import { getValue, isValid, rowComparator, type Vector } from "@delta-kernel/kernel/vectors";
import { incompatibleType, valueDoesNotFit } from "./errors.js";
import type { CastRule } from "./options.js";

/** Turns a column into one of another type, or rejects the first value that does not fit. */
export type Conversion = (vector: Vector) => Promise<Vector>;

const FAMILIES: readonly (readonly DataType["kind"][])[] = [
  ["byte", "short", "integer", "long", "float", "double", "decimal"],
  ["date", "timestamp", "timestamp_ntz"],
];

function isAllowed(from: DataType, to: DataType, rule: CastRule): boolean {
  if (rule === "sql") return canCast(from, to);
  return FAMILIES.some((family) => family.includes(from.kind) && family.includes(to.kind));
}

/** The conversion between two different types that have no parts. */
export function compileCast(
  engine: Engine,
  from: DataType,
  to: DataType,
  path: ColumnPath,
  rule: CastRule,
): Conversion {
  if (!isAllowed(from, to, rule)) throw incompatibleType(path, from, to);
  const cast = tryCast(engine, from, to);
  const castBack = rule === "safe" && !canWiden(from, to) ? tryCast(engine, to, from) : undefined;

  async function testFor(input: Vector, output: Vector): Promise<(row: number) => boolean> {
    if (castBack === undefined) return () => true;
    if (from.kind === "double" && to.kind === "float") return staysFinite(input, output);
    if (from.kind === "long" || to.kind === "long") {
      // SQL's casts clamp 2^63 to the largest long, and so would call the two equal. JavaScript compares exactly.
      const [given, stored] = [valuesOf(input), valuesOf(output)];
      if (given && stored) return (row) => given[row] <= stored[row] && given[row] >= stored[row];
    }
    const compare = rowComparator(from, input, await castBack(output));
    return (row) => compare(row, row) === 0;
  }

  return async (input) => {
    const output = await cast(input);
    const fits = await testFor(input, output);
    for (let row = 0; row < input.length; row++) {
      if (isValid(input, row) && !(isValid(output, row) && fits(row))) {
        throw valueDoesNotFit({ path, type: from, value: getValue(input, from, row) }, to);
      }
    }
    return output;
  };
}

function tryCast(engine: Engine, from: DataType, to: DataType): Conversion {
  const schema = types.struct([types.field("value", from)]);
  const evaluator = engine.expressions.compile(expr.tryCast(expr.column("value"), to), schema);
  return (vector) => evaluator.evaluate({ schema, length: vector.length, columns: [vector] });
}

function valuesOf(vector: Vector): ArrayLike<number | bigint> | undefined {
  return vector.layout === "number" || vector.layout === "bigint" ? vector.values : undefined;
}

// Few doubles are exact as floats, and JavaScript has no other numbers: rounding is expected, overflow is not.
function staysFinite(doubles: Vector, floats: Vector): (row: number) => boolean {
  if (doubles.layout !== "number" || floats.layout !== "number") return () => false;
  return (row) => Number.isFinite(floats.values[row]) === Number.isFinite(doubles.values[row]);
}
