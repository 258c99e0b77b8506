import type { StructField } from "@delta-kernel/kernel";
import { floorDiv } from "@delta-kernel/kernel/toolkit";
import type { Vector } from "@delta-kernel/kernel/vectors";
import { identityExhausted } from "../errors.js";
import type { Identity } from "./field-rules.js";

/** The last generated value of each identity column, as decimal text by column name. It is plain JSON. */
export type IdentityMarks = Readonly<Record<string, string>>;

/** Which of several processes this one is. */
interface Share {
  readonly writerIndex: number;
  readonly writerCount: number;
}

/** How many steps from the start lead to the last value of the sequence that is not beyond `value`. */
export function stepsTo({ start, step }: Identity, value: bigint): bigint {
  return step > 0n ? floorDiv(value - start, step) : floorDiv(start - value, -step);
}

/** Numbers the rows of one write. Of `n` processes each takes every `n`th value, so they never need to talk. */
export class IdentityAllocator {
  readonly #share: Share;
  readonly #last = new Map<string, bigint>();

  constructor(share: Share = { writerIndex: 0, writerCount: 1 }) {
    this.#share = share;
  }

  get marks(): IdentityMarks {
    return Object.fromEntries([...this.#last].map(([name, value]) => [name, String(value)]));
  }

  /** The column's next `length` values. */
  take({ name }: StructField, identity: Identity, length: number): Vector {
    const values = new BigInt64Array(length);
    if (length > 0) {
      const stride = identity.step * BigInt(this.#share.writerCount);
      const previous = this.#last.get(name);
      const first = previous === undefined ? this.#firstValue(identity) : previous + stride;
      const last = first + stride * BigInt(length - 1);
      if (BigInt.asIntN(64, last) !== last) throw identityExhausted(name, last);
      for (let row = 0, value = first; row < length; row++, value += stride) values[row] = value;
      this.#last.set(name, last);
    }
    return { layout: "bigint", length, validity: null, values };
  }

  #firstValue(identity: Identity): bigint {
    const used = identity.mark === undefined ? 0n : stepsTo(identity, identity.mark) + 1n;
    return identity.start + identity.step * ((used > 0n ? used : 0n) + BigInt(this.#share.writerIndex));
  }
}
