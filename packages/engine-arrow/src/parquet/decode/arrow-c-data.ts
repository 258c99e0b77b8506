import { Physical } from "../format/metadata.js";
import type { LeafColumn } from "../schema/projection.js";
import type { PhysicalValues } from "./physical-values.js";

/** The entries of one leaf column at one definition level. Level 0 is the rows. */
export interface Level {
  readonly length: number;
  readonly validity: Uint8Array | null;
  /** After a repeated step: which entries belong to each entry of the level above. */
  readonly offsets?: Int32Array;
}

/** A decoded leaf column, with a value for each entry of its last level. */
export interface DecodedLeaf {
  readonly levels: readonly Level[];
  readonly values: PhysicalValues;
}

/** The eight bits of each byte, one to a byte, as two little-endian words. */
const SPREAD_BITS = Uint32Array.from({ length: 512 }, (_, index) => {
  const nibble = (index >> 1) >> ((index & 1) * 4);
  return (nibble & 1) | ((nibble & 2) << 7) | ((nibble & 4) << 14) | ((nibble & 8) << 21);
});

/** An `ArrowArray` of the Arrow C data interface, in 32-bit Wasm memory. What it returns are copies. */
export class ArrowArray {
  readonly #memory: DataView;
  readonly #address: number;

  constructor(memory: DataView, address: number) {
    this.#memory = memory;
    this.#address = address;
    if (this.#word(address + 16) !== 0) throw new Error("the decoder returned a sliced array");
  }

  get length(): number {
    return this.#word(this.#address);
  }

  get firstChild(): ArrowArray {
    return new ArrowArray(this.#memory, this.#word(this.#word(this.#address + 44)));
  }

  validity(): Uint8Array | null {
    const nullCount = this.#word(this.#address + 8);
    if (nullCount === 0) return null;
    return nullCount === this.length ? new Uint8Array(nullCount) : this.bits(0);
  }

  bits(buffer: number): Uint8Array {
    const packed = new Uint8Array(this.#memory.buffer, this.#bufferAddress(buffer), Math.ceil(this.length / 8));
    const words = new Uint32Array(packed.length * 2);
    for (let index = 0; index < packed.length; index++) {
      words[2 * index] = SPREAD_BITS[2 * packed[index]];
      words[2 * index + 1] = SPREAD_BITS[2 * packed[index] + 1];
    }
    return new Uint8Array(words.buffer, 0, this.length);
  }

  copy(buffer: number, byteLength: number): ArrayBufferLike {
    const address = this.#bufferAddress(buffer);
    return new Uint8Array(this.#memory.buffer, address, byteLength).slice().buffer;
  }

  offsets(): Int32Array {
    return this.length === 0 ? new Int32Array(1) : new Int32Array(this.copy(1, 4 * (this.length + 1)));
  }

  #bufferAddress(buffer: number): number {
    return this.#word(this.#word(this.#address + 40) + 4 * buffer);
  }

  #word(address: number): number {
    return this.#memory.getUint32(address, true);
  }
}

/** Copies a leaf out of the record batch that was decoded from a file of `leafFileSchema`. */
export function importLeaf(batch: ArrowArray, leaf: LeafColumn): DecodedLeaf {
  const levels: Level[] = [{ length: batch.length, validity: null }];
  let array = batch.firstChild;
  for (const [index, step] of leaf.steps.entries()) {
    if (step === "repeated") {
      const entries = array.firstChild;
      levels.push({ length: entries.length, validity: null, offsets: array.offsets() });
      array = entries.firstChild;
    } else {
      levels.push({ length: array.length, validity: array.validity() });
      if (index < leaf.steps.length - 1) array = array.firstChild;
    }
  }
  return { levels, values: importValues(array, leaf) };
}

function importValues(array: ArrowArray, { physical, width }: LeafColumn): PhysicalValues {
  const { length } = array;
  if (physical === Physical.boolean) return { length, data: array.bits(1) };
  if (physical !== Physical.byteArray) return { length, data: new Uint8Array(array.copy(1, length * width)) };
  const offsets = array.offsets();
  return { length, offsets, data: new Uint8Array(array.copy(2, offsets[length])) };
}
