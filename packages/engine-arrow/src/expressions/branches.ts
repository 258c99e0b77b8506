import type { DataType } from "@delta-kernel/kernel";
import {
  concatVectors,
  intersect,
  nullVector,
  type Selection,
  selectedRows,
  selectionOf,
  takeVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import type { CompiledOperand } from "./compile.js";
import { type Compiled, type Operand, validityOf } from "./operand.js";

/** Gathers one vector from operands that each supply some of its rows. The rest are null. */
class Patchwork {
  /** The selected rows that have no value yet. */
  readonly open: Selection;
  readonly #pieces: Vector[] = [];
  readonly #positions: Int32Array;
  #size = 0;

  constructor(length: number, selection: Selection | null) {
    this.open = selection ? new Uint8Array(selection) : new Uint8Array(length).fill(1);
    this.#positions = new Int32Array(length).fill(-1);
  }

  fill(selection: Selection, { vector, step }: Operand): void {
    const rows = selectedRows(selection);
    for (let at = 0; at < rows.length; at++) {
      this.#positions[rows[at]] = this.#size + at * step;
      this.open[rows[at]] = 0;
    }
    const piece = step === 1 ? takeVector(vector, rows) : vector;
    this.#pieces.push(piece);
    this.#size += piece.length;
  }

  finish(type: DataType): Vector {
    if (this.#size === 0) return nullVector(type, this.#positions.length);
    return takeVector(concatVectors(this.#pieces), this.#positions);
  }
}

/** `CASE`: a branch is computed only for the rows that take it. */
export function caseOf(
  type: DataType,
  branches: readonly { readonly when: Compiled; readonly result: CompiledOperand }[],
  otherwise: CompiledOperand | undefined,
): Compiled {
  return (batch, selection) => {
    const patchwork = new Patchwork(batch.length, selection);
    const { open } = patchwork;
    for (const { when, result } of branches) {
      const taken = intersect(open, selectionOf(when(batch, open))) ?? open;
      if (taken.includes(1)) patchwork.fill(taken, result(batch, taken));
    }
    if (otherwise && open.includes(1)) patchwork.fill(open, otherwise(batch, open));
    return patchwork.finish(type);
  };
}

/** `coalesce`: an argument is computed only for the rows that are still null. */
export function coalesceOf(type: DataType, args: readonly CompiledOperand[]): Compiled {
  return (batch, selection) => {
    const patchwork = new Patchwork(batch.length, selection);
    const { open } = patchwork;
    for (const arg of args) {
      const operand = arg(batch, open);
      if (arg === args[0] && operand.step === 1 && operand.vector.validity === null) return operand.vector;
      patchwork.fill(intersect(open, validityOf(operand, batch.length)) ?? open, operand);
      if (!open.includes(1)) break;
    }
    return patchwork.finish(type);
  };
}
