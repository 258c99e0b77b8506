import type { Batch } from "@delta-kernel/kernel/vectors";
import type { BatchSource, BatchSourceOptions, BatchStream } from "../source/batch-source.js";

/**
 * Runs `body` on a source's rows, as the types of `tableSchema` if there is one. An abort does not wait for a source
 * that has stalled, and the source is closed however `body` ends.
 */
export async function withSource<T>(
  source: BatchSource,
  { tableSchema, signal, varying = true }: BatchSourceOptions,
  body: (stream: BatchStream) => Promise<T>,
): Promise<T> {
  const { schema, batches } = await unlessAborted(source.open({ tableSchema, varying, signal }), signal);
  const iterator = batches[Symbol.asyncIterator]();
  let isStarted = false;
  const next = (): Promise<IteratorResult<Batch>> => {
    isStarted = true;
    return unlessAborted(iterator.next(), signal);
  };
  try {
    return await body({ schema, batches: { [Symbol.asyncIterator]: () => ({ next }) } });
  } catch (error) {
    // A generator that has not started skips its clean-up. Neither call is awaited, as the source may have stalled.
    void Promise.allSettled([isStarted ? undefined : iterator.next(), iterator.return?.()]);
    throw error;
  }
}

function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (signal === undefined) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
