import { createLimiter, type Limiter } from "../../async/concurrency.js";
import type { Environment } from "../../engine/engine.js";
import type { AbortOptions } from "../../engine/file-system.js";
import { systemEnvironment } from "../../engine/system-environment.js";
import { DeltaError, isDeltaError } from "../../errors/delta-error.js";
import { storageFailed } from "../errors.js";
import { connectionFailure, RetryableFailure } from "./failures.js";

/** How a remote store paces its requests. */
export interface RequestPolicy {
  /** Requests in flight at once. 64 by default. */
  readonly maxConcurrency?: number;
  /** How often a request is tried. 6 by default. */
  readonly maxAttempts?: number;
  /** Milliseconds that an attempt may go without an answer or new bytes. 30,000 by default. */
  readonly timeout?: number;
  /** Milliseconds before the first retry, which double for each later one. 200 by default. */
  readonly retryDelay?: number;
  /** The source of waits and jitter, which a simulation replaces. */
  readonly environment?: Environment;
}

type Limits = Required<Omit<RequestPolicy, "environment">>;

/** One try at a request. */
export interface Attempt {
  /** Aborts on cancellation and on a time-out. */
  readonly signal: AbortSignal;
  /** Says that bytes arrived, which starts the time-out again. */
  progress(): void;
}

/** Options of {@link RequestRunner.run}. */
export interface RequestOptions extends AbortOptions {
  /** The size of an upload. Its progress cannot be seen, so it gets more time instead. */
  readonly bytes?: number;
  /**
   * The caller must know whether the request was applied. An attempt then runs to its end in spite of an abort, and
   * once one may have been applied, the only rejections are `FILE_EXISTS` and `STORAGE_FAILED`.
   */
  readonly decisive?: boolean;
}

const DEFAULTS: Limits = { maxConcurrency: 64, maxAttempts: 6, timeout: 30_000, retryDelay: 200 };
const MAX_DELAY_MS = 20_000;
const MAX_TIMER_MS = 2 ** 31 - 1;
const SLOWEST_UPLOAD_BYTES_PER_MS = 16;

/** Runs a store's requests with a bound on their number, time-outs, retries with back-off, and cancellation. */
export class RequestRunner {
  readonly #policy: Limits;
  readonly #limit: Limiter;
  readonly #environment: Environment;

  constructor(policy: RequestPolicy = {}) {
    this.#policy = {
      maxConcurrency: wholeNumber(policy, "maxConcurrency", 1),
      maxAttempts: wholeNumber(policy, "maxAttempts", 1),
      timeout: wholeNumber(policy, "timeout", 1),
      retryDelay: wholeNumber(policy, "retryDelay", 0),
    };
    this.#limit = createLimiter(this.#policy.maxConcurrency);
    this.#environment = policy.environment ?? systemEnvironment;
  }

  /** Calls `send` until it resolves or throws a `DeltaError`. Whatever else it throws is worth another attempt. */
  async run<T>(url: string, send: (attempt: Attempt) => Promise<T>, options: RequestOptions = {}): Promise<T> {
    let unsettled: DeltaError | undefined;
    let repaired = false;
    try {
      for (let failures = 0; ; ) {
        const outcome = await this.#limit(() => this.#attempt(url, send, options));
        if (!(outcome instanceof RetryableFailure)) return outcome.value;
        if (options.decisive && outcome.error.code === "STORAGE_FAILED") unsettled = outcome.error;
        if (outcome.once ? repaired : ++failures === this.#policy.maxAttempts) throw outcome.error;
        if (outcome.once) repaired = true;
        else await this.#environment.sleep(this.#delay(failures, outcome), options.signal);
      }
    } catch (error) {
      throw unsettled === undefined || isDeltaError(error, "FILE_EXISTS", "STORAGE_FAILED") ? error : unsettled;
    }
  }

  async #attempt<T>(
    url: string,
    send: (attempt: Attempt) => Promise<T>,
    { signal, bytes = 0, decisive }: RequestOptions,
  ): Promise<{ value: T } | RetryableFailure> {
    signal?.throwIfAborted();
    const cancel = decisive ? undefined : signal;
    const timeout = Math.min(this.#policy.timeout + bytes / SLOWEST_UPLOAD_BYTES_PER_MS, MAX_TIMER_MS);
    const watchdog = new Watchdog(this.#environment, timeout, cancel);
    try {
      // The race also ends a wait that ignores the signal, such as one for credentials.
      return { value: await Promise.race([send(watchdog), watchdog.tripped]) };
    } catch (error) {
      cancel?.throwIfAborted();
      if (watchdog.signal.aborted) {
        return new RetryableFailure(storageFailed(url, `the store was silent for ${Math.round(timeout)} ms`));
      }
      if (isDeltaError(error)) throw error;
      return error instanceof RetryableFailure ? error : connectionFailure(url, error);
    } finally {
      watchdog.stop();
    }
  }

  #delay(failures: number, { retryAfter }: RetryableFailure): number {
    const ceiling = this.#policy.retryDelay * 2 ** (failures - 1);
    return Math.min(Math.max(retryAfter, (ceiling * (1 + this.#environment.random())) / 2), MAX_DELAY_MS);
  }
}

/** Aborts an attempt that is cancelled or makes no progress. */
class Watchdog implements Attempt {
  readonly #request = new AbortController();
  readonly #timer = new AbortController();
  readonly #release: () => void;
  #progressed = false;
  readonly signal = this.#request.signal;
  readonly tripped = new Promise<never>((_, reject) => {
    this.signal.addEventListener("abort", () => reject(this.signal.reason));
  });

  constructor(environment: Environment, timeout: number, cancel: AbortSignal | undefined) {
    this.#release = cancel === undefined ? () => undefined : abortWith(cancel, this.#request);
    this.#watch(environment, timeout).catch(() => undefined);
  }

  readonly progress = (): void => {
    this.#progressed = true;
  };

  stop(): void {
    this.#timer.abort("finished");
    this.#release();
  }

  async #watch(environment: Environment, timeout: number): Promise<void> {
    do {
      this.#progressed = false;
      await environment.sleep(timeout, this.#timer.signal);
    } while (this.#progressed);
    this.#request.abort();
  }
}

const followers = new WeakMap<AbortSignal, Set<AbortController>>();

/** All requests of one operation share a listener, since Node warns of a leak at the eleventh. */
function abortWith(signal: AbortSignal, controller: AbortController): () => void {
  const group = followers.get(signal) ?? new Set();
  if (!followers.has(signal)) {
    followers.set(signal, group);
    signal.addEventListener("abort", () => {
      for (const follower of group) follower.abort(signal.reason);
    });
  }
  group.add(controller);
  return () => group.delete(controller);
}

function wholeNumber(policy: RequestPolicy, name: keyof Limits, least: number): number {
  const value = policy[name] ?? DEFAULTS[name];
  if (Number.isInteger(value) && value >= least) return value;
  throw new DeltaError("INVALID_ARGUMENT", `${name} is ${value}.`, `Give a whole number of ${least} or more.`);
}
