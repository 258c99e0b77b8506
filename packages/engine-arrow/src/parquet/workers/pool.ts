import { codecFailed } from "../errors.js";
import type { Platform, Thread } from "./platform.js";
import type { FromWorker } from "./serve.js";
import { buffersIn, isTrap, type TaskMessage, type TaskResult } from "./tasks.js";

/** With a second task waiting, a worker need not wait for a busy main thread between the two. */
const TASKS_PER_WORKER = 2;
/** Wasm memory never shrinks, so the only way to give it back is to stop the worker. */
const IDLE_MILLISECONDS = 5000;

interface Job {
  readonly message: TaskMessage;
  readonly signal: AbortSignal | undefined;
  readonly resolve: (result: TaskResult | undefined) => void;
  readonly reject: (error: unknown) => void;
}

interface PoolWorker {
  thread?: Thread;
  state: "starting" | "ready" | "retiring";
  readonly jobs: Job[];
  cancelIdle?: () => void;
}

/** Workers that start when there is work for them, and never keep a finished program alive. */
export class WorkerPool {
  readonly #platform: Platform;
  readonly #size: number;
  readonly #module: () => Promise<WebAssembly.Module>;
  readonly #workers = new Set<PoolWorker>();
  readonly #queue: Job[] = [];
  #canStart = true;

  constructor(platform: Platform, size: number, module: () => Promise<WebAssembly.Module>) {
    this.#platform = platform;
    this.#size = size;
    this.#module = module;
  }

  /** Resolves to `undefined`, with the message intact, where workers cannot be started. */
  run(message: TaskMessage, signal: AbortSignal | undefined): Promise<TaskResult | undefined> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ message, signal, resolve, reject });
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const outstanding = [...this.#workers].reduce((sum, worker) => sum + worker.jobs.length, this.#queue.length);
    while (this.#canStart && this.#queue.length > 0 && this.#workers.size < Math.min(this.#size, outstanding))
      this.#start();
    for (let load = 0; load < TASKS_PER_WORKER; load++) {
      for (const worker of this.#workers) {
        if (worker.state === "ready" && worker.jobs.length === load) this.#giveJob(worker);
      }
    }
    for (const worker of this.#workers) if (worker.state !== "starting" && worker.jobs.length === 0) this.#rest(worker);
    if (this.#workers.size === 0) for (const job of this.#queue.splice(0)) job.resolve(undefined);
  }

  #giveJob(worker: PoolWorker): void {
    for (let job = this.#queue.shift(); job !== undefined; job = this.#queue.shift()) {
      try {
        job.signal?.throwIfAborted();
        worker.thread?.post(job.message, [...buffersIn(job.message)]);
      } catch (error) {
        job.reject(error);
        continue;
      }
      worker.cancelIdle?.();
      worker.cancelIdle = undefined;
      worker.thread?.keepAlive?.(true);
      worker.jobs.push(job);
      return;
    }
  }

  #rest(worker: PoolWorker): void {
    worker.thread?.keepAlive?.(false);
    worker.cancelIdle ??= this.#platform.whenIdleFor(IDLE_MILLISECONDS, () => this.#remove(worker));
  }

  #start(): void {
    const worker: PoolWorker = { state: "starting", jobs: [] };
    this.#workers.add(worker);
    const onFailure = (error: unknown): void => this.#onFailure(worker, error);
    const launch = async (): Promise<void> => {
      worker.thread = await this.#platform.startThread({
        onMessage: (message) => this.#onMessage(worker, message),
        onFailure,
      });
      worker.thread.post({ module: await this.#module() }, []);
    };
    launch().catch(onFailure);
  }

  #onMessage(worker: PoolWorker, message: FromWorker): void {
    if (message === "ready") worker.state = "ready";
    else {
      worker.jobs.shift()?.resolve(message);
      if (isTrap(message)) worker.state = "retiring";
    }
    if (worker.state === "retiring" && worker.jobs.length === 0) this.#remove(worker);
    this.#dispatch();
  }

  #onFailure(worker: PoolWorker, error: unknown): void {
    if (!this.#workers.has(worker)) return;
    if (worker.state === "starting") this.#canStart = false;
    this.#remove(worker);
    for (const job of worker.jobs.splice(0)) job.reject(codecFailed("A Parquet worker died", error));
    this.#dispatch();
  }

  #remove(worker: PoolWorker): void {
    this.#workers.delete(worker);
    worker.cancelIdle?.();
    worker.thread?.stop();
  }
}
