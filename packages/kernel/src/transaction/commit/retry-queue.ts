import { createLimiter } from "../../async/concurrency.js";
import type { FileSystem } from "../../engine/file-system.js";
import type { Snapshot } from "../../snapshot/snapshot.js";

const queues = new WeakMap<FileSystem, Map<string, RetryQueue>>();

/**
 * Lets the commits of one process that lost a race retry one at a time, each from where the last left off.
 * Otherwise n appends at once would make about n² attempts, of which all but n could only fail.
 */
export class RetryQueue {
  readonly #oneAtATime = createLimiter(1);
  #waiting = 0;
  #newest: Snapshot | undefined;

  /** Runs `retry` in its turn, on the latest snapshot of the table that `known` is of. */
  static async run<T>(
    known: Snapshot,
    signal: AbortSignal | undefined,
    retry: (latest: Snapshot) => Promise<T>,
  ): Promise<T> {
    const { fileSystem } = known.engine;
    const tables = queues.get(fileSystem) ?? new Map<string, RetryQueue>();
    const queue = tables.get(known.url) ?? new RetryQueue();
    queues.set(fileSystem, tables.set(known.url, queue));
    queue.#waiting++;
    try {
      return await queue.#oneAtATime(async () => retry(await queue.#refresh(known, signal)));
    } finally {
      if (--queue.#waiting === 0) tables.delete(known.url);
    }
  }

  async #refresh(known: Snapshot, signal: AbortSignal | undefined): Promise<Snapshot> {
    const newest = this.#newest;
    const start = newest?.engine === known.engine && newest.version > known.version ? newest : known;
    this.#newest = await start.refresh({ signal });
    return this.#newest;
  }
}
