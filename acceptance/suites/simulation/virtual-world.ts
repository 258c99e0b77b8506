import { setImmediate } from "node:timers/promises";
import type { Environment } from "@delta-kernel/kernel";
import { seededRandom } from "@delta-kernel/testkit";

interface Timer {
  readonly at: number;
  readonly wake: () => void;
}

/** Time and chance from a seed. The clock jumps to the next timer whenever all work is waiting. */
export class VirtualWorld implements Environment {
  readonly random: () => number;
  readonly #timers = new Set<Timer>();
  #now = Date.UTC(2030, 0, 1);

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  now = (): number => Math.floor(this.#now);

  uuid = (): string => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replaceAll("x", () => this.below(16).toString(16));

  sleep = (milliseconds: number, signal?: AbortSignal): Promise<void> =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const timer = { at: this.#now + milliseconds, wake: resolve };
      this.#timers.add(timer);
      signal?.addEventListener("abort", () => this.#timers.delete(timer) && reject(signal.reason), { once: true });
    });

  below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Moves time on until `work` has settled and nothing else is waiting. */
  async run<T>(work: Promise<T>): Promise<T> {
    let settled = false;
    void Promise.allSettled([work]).then(() => {
      settled = true;
    });
    for (;;) {
      await setImmediate();
      let next: Timer | undefined;
      for (const timer of this.#timers) if (next === undefined || timer.at < next.at) next = timer;
      if (next === undefined && settled) return work;
      if (next === undefined) continue;
      this.#timers.delete(next);
      this.#now = next.at;
      next.wake();
    }
  }
}
