import type { Calls, Failure, FromWorker, ToWorker, Update } from "../protocol.js";

/** Exactly one of `onResult` and `onFailure` is called, unless the call is cancelled first. */
export interface Listener<Result> {
  onUpdate?(update: Update<Result>): void;
  onResult(result: Result): void;
  onFailure(failure: Failure): void;
}

const CRASH: Failure = { problem: "The explorer's worker stopped.", remedy: "Reload the page in a current browser." };

const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
const listeners = new Map<number, Listener<unknown>>();
let calls = 0;
let hasCrashed = false;

worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
  const listener = listeners.get(data.id);
  if (!("update" in data)) listeners.delete(data.id);
  if ("update" in data) listener?.onUpdate?.(data.update);
  else if ("failure" in data) listener?.onFailure(data.failure);
  else listener?.onResult(data.result);
});

worker.addEventListener("error", () => {
  hasCrashed = true;
  for (const listener of listeners.values()) listener.onFailure(CRASH);
  listeners.clear();
});

/** Starts a call in the worker, and returns the function that cancels it. */
export function callWorker<Name extends keyof Calls>(
  method: Name,
  argument: Calls[Name][0],
  listener: Listener<Calls[Name][1]>,
): () => void {
  const id = ++calls;
  if (hasCrashed) listener.onFailure(CRASH);
  else listeners.set(id, listener);
  worker.postMessage({ id, method, argument } satisfies ToWorker);
  return () => {
    if (listeners.delete(id)) worker.postMessage({ id, cancel: true } satisfies ToWorker);
  };
}
