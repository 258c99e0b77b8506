/** Runs a task as soon as fewer than a fixed number are running. */
export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

/** A {@link Limiter} that starts tasks in the order they came. */
export function createLimiter(limit: number): Limiter {
  let running = 0;
  const waiting: (() => void)[] = [];
  return async (task) => {
    if (running < limit) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/**
 * Applies `transform` to up to `limit` items at once, and yields the results in the items' order. It ends, also on a
 * failure or an early stop, only when no call is still running, so a caller can then clean up safely.
 */
export async function* mapConcurrently<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  limit: number,
  transform: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  try {
    for await (const item of items) {
      running.push(reportedLater(transform(item)));
      if (running.length >= limit) yield* running.splice(0, 1);
    }
    while (running.length > 0) yield* running.splice(0, 1);
  } finally {
    await Promise.allSettled(running);
  }
}

/** Keeps up to `count` items of `source` on their way while the consumer is busy with earlier ones. */
export async function* readAhead<Item>(source: AsyncIterable<Item>, count: number): AsyncGenerator<Item> {
  const iterator = (async function* () {
    yield* source;
  })();
  const pending: Promise<IteratorResult<Item>>[] = [];
  try {
    for (;;) {
      while (pending.length <= count) pending.push(reportedLater(iterator.next()));
      const next = await pending.splice(0, 1)[0];
      if (next.done) return;
      yield next.value;
    }
  } finally {
    await iterator.return();
  }
}

/** All items of an async iterable. */
export async function collect<Item>(source: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of source) items.push(item);
  return items;
}

/** A promise that fails before its turn to be awaited must not count as an unhandled rejection. */
function reportedLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}
