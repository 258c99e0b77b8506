import type { FromWorker, ToWorker } from "./serve.js";

/** A worker thread of either platform. */
export interface Thread {
  post(message: ToWorker, transfer: ArrayBuffer[]): void;
  /** Whether the thread keeps the process alive. */
  keepAlive?(isBusy: boolean): void;
  stop(): void;
}

export interface ThreadEvents {
  onMessage(message: FromWorker): void;
  /** The thread could not start, or has died. */
  onFailure(error: unknown): void;
}

/** What differs between Node and browsers. */
export interface Platform {
  readonly cores: number;
  compileWasm(): Promise<WebAssembly.Module>;
  /** Makes the module callable on this thread. */
  startWasm(module: WebAssembly.Module): unknown;
  startThread(events: ThreadEvents): Promise<Thread>;
  /** Calls back later without keeping the process alive. Returns a function that cancels it. */
  whenIdleFor(milliseconds: number, callback: () => void): () => void;
  /** Lets timers and I/O run. */
  nextTurn(): Promise<void>;
}
