/** How much {@link overlap} may start ahead. */
export interface OverlapLimits<Item> {
  readonly maxOpen: number;
  /** No more is opened once the open items weigh this much. */
  readonly maxWeight: number;
  readonly weigh: (item: Item) => number;
  /** Opens one item at first, and twice as many after each, for a consumer that may soon stop. */
  readonly slowStart?: boolean;
}

interface Stream<Value> {
  readonly weight: number;
  readonly iterator: AsyncIterator<Value>;
  readonly first: Promise<IteratorResult<Value>>;
}

/**
 * Yields the values of each item's stream, one stream after another, while later streams already fetch their first
 * value. It ends, also on a failure or an early stop, only when every stream is closed.
 */
export async function* overlap<Item, Value>(
  items: Iterable<Item> | AsyncIterable<Item>,
  open: (item: Item) => AsyncIterable<Value>,
  limits: OverlapLimits<Item>,
): AsyncGenerator<Value> {
  const streams: Stream<Value>[] = [];
  let maxOpen = limits.slowStart ? 1 : limits.maxOpen;
  let weight = 0;

  async function* drainFirst(): AsyncGenerator<Value> {
    const stream = streams[0];
    for (let next = await stream.first; !next.done; next = await stream.iterator.next()) yield next.value;
    streams.shift();
    weight -= stream.weight;
    maxOpen = Math.min(limits.maxOpen, maxOpen * 2);
  }

  try {
    for await (const item of items) {
      const iterator = open(item)[Symbol.asyncIterator]();
      const stream = { weight: limits.weigh(item), iterator, first: iterator.next() };
      // A failure is reported when the stream's turn comes.
      stream.first.catch(() => undefined);
      streams.push(stream);
      weight += stream.weight;
      while (streams.length >= maxOpen || (streams.length > 0 && weight >= limits.maxWeight)) yield* drainFirst();
    }
    while (streams.length > 0) yield* drainFirst();
  } finally {
    await Promise.allSettled(streams.map(({ first, iterator }) => first.then(() => iterator.return?.())));
  }
}
