import { Writable } from "node:stream";
import { DeltaError } from "@delta-kernel/kernel";
import { onceEach } from "../notices.js";
import type { Backlog } from "./backlog.js";
import { LineBacklog } from "./line-backlog.js";
import { ObjectBacklog } from "./object-backlog.js";
import { checkSinkOptions, type SinkOptions } from "./sink-options.js";
import { SinkWriter } from "./sink-writer.js";

const DEFAULT_MIN_ROWS = 100_000;
const DEFAULT_MAX_WAIT = 10_000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** What a sink has done since it was opened. */
export interface SinkMetrics {
  readonly numCommits: number;
  readonly numOutputRows: number;
  readonly numDroppedRecords: number;
  /** Records of a replay that the table had already. */
  readonly numSkippedRecords: number;
}

/**
 * A stream that appends to a table, and creates it from the first records if there is none. It takes either plain
 * objects, or JSON Lines as strings or bytes that may be cut anywhere. Ending it commits what waits.
 */
export class TableSink extends Writable {
  private backlog: Backlog | undefined;
  /** How much of the source the table had when the sink opened, and how much of that has come again. */
  private readonly replayed: number;
  private skipped = 0;
  private timer: NodeJS.Timeout | undefined;
  private busy: Promise<void> = Promise.resolve();
  private stopped = false;

  /** @internal */
  constructor(
    private readonly writer: SinkWriter,
    private readonly options: SinkOptions,
  ) {
    super({ objectMode: true, signal: options.signal });
    this.replayed = options.resume ? 0 : writer.offset;
  }

  /** How many records (for JSON Lines, lines) of the source have been committed or dropped, in earlier runs too. */
  get offset(): number {
    return this.writer.offset;
  }

  /** The table's version after the sink's last commit, if there is a table yet. */
  get version(): number | undefined {
    return this.writer.version;
  }

  get metrics(): SinkMetrics {
    const { commits, rows, dropped } = this.writer;
    return { numCommits: commits, numOutputRows: rows, numDroppedRecords: dropped, numSkippedRecords: this.skipped };
  }

  /** Ends the stream before its source has ended, as on SIGTERM: whole records are committed, and half a line is not. */
  stop(): void {
    this.stopped = true;
    this.end();
  }

  /** @internal */
  override _write(chunk: unknown, _encoding: BufferEncoding, done: (error?: Error | null) => void): void {
    this.inTurn(async () => {
      this.backlog ??= this.backlogFor(chunk);
      await this.backlog.add(chunk);
      await this.drain(this.backlog, this.options.minRows ?? DEFAULT_MIN_ROWS);
    }).then(() => done(), done);
  }

  /** @internal */
  override _final(done: (error?: Error | null) => void): void {
    this.inTurn(async () => {
      const { backlog } = this;
      if (!backlog) return;
      const cutShort = this.stopped ? undefined : await backlog.end();
      await this.drain(backlog, 1);
      if (!this.stopped && this.skipped < this.replayed) throw this.inputChanged(`ended after ${this.skipped} of them`);
      if (cutShort) await this.writer.reject(backlog.name, [cutShort]);
    }).then(() => done(), done);
  }

  /** @internal */
  override _destroy(error: Error | null, done: (error?: Error | null) => void): void {
    clearTimeout(this.timer);
    // A commit that is under way ends first, so that a caller who sees the stream close sees its outcome.
    const finish = (): void => done(error);
    this.busy.then(finish, finish);
  }

  private backlogFor(chunk: unknown): Backlog {
    const taken = this.writer.offset - this.replayed;
    const isText = typeof chunk === "string" || chunk instanceof Uint8Array;
    return isText
      ? new LineBacklog(taken, this.options)
      : new ObjectBacklog(taken, this.options.schemaMode === "merge");
  }

  /** Writes and the timer take turns. After a failure nothing more runs, since records would be missing. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.busy = this.busy.then(step);
    return this.busy;
  }

  /** Commits for as long as at least `least` records wait, and sets the timer for the rest. */
  private async drain(backlog: Backlog, least: number): Promise<void> {
    this.skipReplayed(backlog);
    while (!this.destroyed && (backlog.count >= least || backlog.isFull)) {
      clearTimeout(this.timer);
      this.timer = undefined;
      await this.writer.commit(
        backlog.name,
        backlog.take(Math.min(backlog.count, this.options.minRows ?? DEFAULT_MIN_ROWS)),
      );
    }
    if (backlog.count === 0 || this.destroyed) return;
    this.timer ??= setTimeout(
      () => {
        this.inTurn(() => this.drain(backlog, 1)).catch((error: Error) => this.destroy(error));
      },
      Math.min(this.options.maxWait ?? DEFAULT_MAX_WAIT, LONGEST_TIMER),
    );
  }

  private skipReplayed(backlog: Backlog): void {
    const count = Math.min(backlog.count, this.replayed - this.skipped);
    if (count === 0) return;
    const { hash } = backlog.take(count);
    const { storedHash } = this.writer;
    this.skipped += count;
    if (this.skipped === this.replayed && storedHash !== undefined && hash !== storedHash)
      throw this.inputChanged("does not begin with the same ones");
  }

  private inputChanged(how: string): DeltaError {
    const problem = `The table has ${this.replayed} records from "${this.options.appId}", and this input ${how}.`;
    return new DeltaError(
      "INPUT_CHANGED",
      problem,
      "Replay the same input from its start, or use a new application id for new input.",
    );
  }
}

/**
 * Opens a {@link TableSink}.
 *
 * @example
 * ```ts
 * await pipeline(createReadStream("events.jsonl"), await openSink("./events", { appId: "loader" }));
 * ```
 */
export async function openSink(location: string | URL, options: SinkOptions = {}): Promise<TableSink> {
  checkSinkOptions(options);
  const quiet = { ...options, onNotice: onceEach(options.onNotice) };
  return new TableSink(await SinkWriter.open(location, quiet), quiet);
}
