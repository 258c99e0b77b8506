import { fromArrowSchema, fromRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import type { AbortOptions, OperationOptions, StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import { type Table, tableFromIPC } from "apache-arrow";
import type { Address } from "./connect/address.js";
import { Channel } from "./connect/channel.js";
import { losesTrack, outcomeUnknown, toDeltaError } from "./connect/failures.js";
import type { Plan, Relation } from "./connect/messages.js";
import { Session } from "./connect/session.js";
import type { SparkOptions } from "./options.js";
import { FIXED_SETTINGS, LAST_COMMIT } from "./settings.js";

/** Runs plans on a Spark Connect server, each in a session of its own. */
export class Runner {
  readonly #channel: Channel;
  readonly #options: SparkOptions;

  constructor(address: Address, options: SparkOptions) {
    this.#channel = new Channel(address, options);
    this.#options = options;
  }

  /** The rows of a plan. Leaving the loop stops its job. */
  async *batches(plan: Plan, schema: StructType, { signal, onProgress }: OperationOptions): AsyncGenerator<Batch> {
    let rows = 0;
    for await (const table of this.#tables(plan, signal)) {
      for (const batch of table.batches.filter(({ numRows }) => numRows > 0)) {
        signal?.throwIfAborted();
        rows += batch.numRows;
        onProgress?.({ phase: "reading", rows });
        yield fromRecordBatch(batch, schema);
      }
    }
  }

  async schemaOf(input: Relation, { signal }: AbortOptions): Promise<StructType> {
    for await (const { schema } of this.#tables({ rows: { limit: { input, limit: 0 } } }, signal)) {
      return fromArrowSchema(schema);
    }
    return { kind: "struct", fields: [] };
  }

  /**
   * Runs plans of which the last commits, and gives the version. With `commitsOnce`, a commit is success even if the
   * job then fails or is interrupted: reporting a failure would have the caller repeat the change.
   */
  async commit(
    plans: readonly Plan[],
    settings: Readonly<Record<string, string>>,
    { signal, commitsOnce }: AbortOptions & { readonly commitsOnce: boolean },
  ): Promise<number | undefined> {
    const session = new Session(this.#channel, this.#options);
    let sent = false;
    try {
      await session.open(this.#settings(settings), signal);
      for (const plan of plans.slice(0, -1)) await session.run(plan, signal);
      signal?.throwIfAborted();
      sent = true;
      const [ending] = await Promise.allSettled([session.run(plans[plans.length - 1], signal)]);
      if (ending.status === "rejected" && losesTrack(ending.reason)) throw ending.reason;
      const version = await session.setting(LAST_COMMIT);
      if (ending.status === "rejected" && !(commitsOnce && version !== undefined)) throw ending.reason;
      return version === undefined ? undefined : Number(version);
    } catch (error) {
      const { target } = this.#channel.address;
      if (sent && losesTrack(error)) throw outcomeUnknown(error, target);
      throw signal?.aborted ? signal.reason : toDeltaError(error, target);
    } finally {
      await session.release();
    }
  }

  async *#tables(plan: Plan, signal: AbortSignal | undefined): AsyncGenerator<Table> {
    const session = new Session(this.#channel, this.#options);
    // A consumer that aborts may never ask for another batch, so the job is stopped from here.
    const stop = (): void => void session.release();
    signal?.addEventListener("abort", stop);
    try {
      await session.open(this.#settings({}), signal);
      // Arrow needs aligned buffers, which a part of a message is not.
      for await (const bytes of session.execute(plan, signal)) yield tableFromIPC(new Uint8Array(bytes));
    } catch (error) {
      throw signal?.aborted ? signal.reason : toDeltaError(error, this.#channel.address.target);
    } finally {
      signal?.removeEventListener("abort", stop);
      await session.release();
    }
  }

  #settings(own: Readonly<Record<string, string>>): Record<string, string> {
    return { ...this.#options.settings, ...FIXED_SETTINGS, ...own };
  }
}
