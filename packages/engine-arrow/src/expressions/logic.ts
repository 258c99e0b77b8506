import type { NumberVector } from "@delta-kernel/kernel/vectors";
import { booleans, type ColumnLoop, type Compiled } from "./operand.js";

function inverted(bits: Uint8Array): Uint8Array {
  const result = new Uint8Array(bits.length);
  for (let row = 0; row < bits.length; row++) result[row] = bits[row] ^ 1;
  return result;
}

export const notLoop: ColumnLoop = ([{ vector }]) =>
  booleans(inverted((vector as NumberVector).values as Uint8Array), vector.validity);

export const isNullLoop: ColumnLoop = ([{ vector }], { length }) =>
  booleans(vector.validity === null ? new Uint8Array(length) : inverted(vector.validity), null);

/** `AND` or `OR`. An operand is computed only for the rows that those before it have left undecided. */
export function junctionOf(kind: "and" | "or", operands: readonly Compiled[]): Compiled {
  const decisive = kind === "or" ? 1 : 0;
  return (batch, selection) => {
    const undecided = selection ? new Uint8Array(selection) : new Uint8Array(batch.length).fill(1);
    let known: Uint8Array | null = null;
    for (const operand of operands) {
      const { values, validity } = operand(batch, undecided) as NumberVector;
      if (validity === null) decide(undecided, values as Uint8Array, decisive);
      else {
        known ??= new Uint8Array(batch.length).fill(1);
        decideWithNulls(undecided, known, values as Uint8Array, validity, decisive);
      }
      if (!undecided.includes(1)) break;
    }
    if (known) for (let row = 0; row < known.length; row++) known[row] |= undecided[row] ^ 1;
    return booleans(kind === "and" ? undecided : inverted(undecided), known);
  };
}

function decide(undecided: Uint8Array, values: Uint8Array, decisive: number): void {
  for (let row = 0; row < undecided.length; row++) undecided[row] &= values[row] ^ decisive;
}

function decideWithNulls(
  undecided: Uint8Array,
  known: Uint8Array,
  values: Uint8Array,
  validity: Uint8Array,
  decisive: number,
): void {
  for (let row = 0; row < undecided.length; row++) {
    undecided[row] &= (values[row] ^ decisive) | (validity[row] ^ 1);
    known[row] &= validity[row];
  }
}
