import { seededRandom } from "./seeded-random.js";

/**
 * A way for a request to go wrong. All but the last reject with `STORAGE_FAILED`.
 *
 * - `failBefore`: the store never sees the request.
 * - `failAfter`: the store applies the request, and its reply is lost.
 * - `throttle`: the store turns the request away as one too many.
 * - `truncate`: the connection breaks halfway. Half of a listing arrives, half of the deletes happen, and no file is written.
 * - `retried`: the store applies the request twice, as after a lost reply, so a `create` rejects with `FILE_EXISTS`.
 */
export type Fault = "failBefore" | "failAfter" | "throttle" | "truncate" | "retried";

/** The chance, from 0 to 1, that a request meets each fault. The same seed gives the same sequence. */
export interface FaultOptions extends Readonly<Partial<Record<Fault, number>>> {
  readonly seed: number;
}

const FAULTS: readonly Fault[] = ["failBefore", "failAfter", "throttle", "truncate", "retried"];

export function faultSource(options: FaultOptions): () => Fault | undefined {
  const random = seededRandom(options.seed);
  return () => {
    let draw = random();
    return FAULTS.find((fault) => {
      draw -= options[fault] ?? 0;
      return draw < 0;
    });
  };
}
