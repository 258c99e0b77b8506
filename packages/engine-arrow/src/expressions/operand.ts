import type { Environment, StructType } from "@delta-kernel/kernel";
import type { Batch, NumberArray, Selection, Vector } from "@delta-kernel/kernel/vectors";

/** What an expression is compiled for. */
export interface Context {
  readonly schema: StructType;
  readonly environment: Environment;
}

/** Computes a node for a batch. Rows outside the selection cause no error. */
export type Compiled = (batch: Batch, selection: Selection | null) => Vector;

/** The values of an operand. A constant is one row with a `step` of 0, so loops read row `i * step`. */
export interface Operand {
  readonly vector: Vector;
  readonly step: 0 | 1;
}

/** The rows for which a node is computed. */
export interface Rows {
  readonly length: number;
  readonly selection: Selection | null;
}

/**
 * A loop over whole columns. It gives `undefined` if it meets a value that it does not handle, such as one that
 * overflows; the node is then computed row by row, which also words any error.
 */
export type ColumnLoop = (operands: readonly Operand[], rows: Rows) => Vector | undefined;

/** An operand's validity for each of `length` rows. */
export function validityOf({ vector, step }: Operand, length: number): Uint8Array | null {
  if (step === 1) return vector.validity;
  return vector.validity?.[0] === 0 ? new Uint8Array(length) : null;
}

export function booleans(values: Uint8Array, validity: Uint8Array | null): Vector {
  return { layout: "number", length: values.length, validity, values };
}

/** Numbers in one of two storages, because a loop that has seen many kinds of array becomes slow. */
export function widened(values: NumberArray): Int32Array | Float64Array {
  if (values instanceof Int32Array || values instanceof Float64Array) return values;
  return values instanceof Float32Array ? new Float64Array(values) : new Int32Array(values);
}
