import { DeltaError } from "@delta-kernel/kernel";
import type { Limiter } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { RowFeed } from "./result.js";
import type { QueryScope } from "./scope.js";

/** A query whose rows are still coming. A connection runs one at a time, so each step waits for its turn. */
export class OpenQuery implements RowFeed {
  private readonly buffered: Batch[] = [];
  private failure: { readonly error: unknown } | undefined;
  private isDone = false;

  constructor(
    private readonly scope: QueryScope,
    private readonly batches: AsyncIterator<Batch>,
    private readonly inTurn: Limiter,
  ) {}

  async next(): Promise<Batch | undefined> {
    if (this.buffered.length === 0 && !this.isDone) await this.inTurn(() => this.pull());
    if (this.buffered.length === 0 && this.failure !== undefined) throw this.failure.error;
    return this.buffered.shift();
  }

  async close(): Promise<void> {
    this.buffered.length = 0;
    if (!this.isDone) await this.inTurn(() => this.finish());
  }

  /** Closes the query from outside. Its reader must not take that for the end of the rows. */
  async abandon(): Promise<void> {
    if (this.isDone) return;
    this.failure = {
      error: new DeltaError(
        "INVALID_ARGUMENT",
        "The connection was closed before all rows were read.",
        "Read the result first.",
      ),
    };
    await this.close();
  }

  /** Takes the remaining rows into memory, to free the connection. The caller must hold the turn. */
  async drain(): Promise<void> {
    while (!this.isDone) await this.pull();
  }

  private async pull(): Promise<void> {
    if (this.isDone) return;
    try {
      const step = await this.batches.next();
      if (step.done) await this.finish();
      else this.buffered.push(step.value);
    } catch (error) {
      this.failure = { error };
      await this.finish();
    }
  }

  private async finish(): Promise<void> {
    if (this.isDone) return;
    this.isDone = true;
    await this.scope.close();
  }
}
