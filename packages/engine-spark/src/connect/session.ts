import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { SparkOptions } from "../options.js";
import type { Channel } from "./channel.js";
import { errorClassesOf, isDisconnect } from "./failures.js";
import { INTERRUPT_ALL, type Plan, type Response } from "./messages.js";

const DEFAULT_RECONNECT_TIMEOUT = 60_000;
/** A wrong address should be told soon, so the first contact gets less patience than a running operation. */
const CONNECT_TIMEOUT = 3000;
const RELEASE_TIMEOUT = 5000;
const RETRY_PAUSE = 200;
const INTERRUPT_PAUSE = 500;

type Settings = Readonly<Record<string, string>>;

/** A Spark session for one operation, so that its settings, views and commits mix with no other's. */
export class Session {
  readonly #channel: Channel;
  readonly #reconnectTimeout: number;
  /** With the server's own id in it, a request fails if it reaches a restarted server or another one. */
  readonly #identity: { session: string; user: { id: string }; serverSession?: string };

  constructor(channel: Channel, { reconnectTimeout = DEFAULT_RECONNECT_TIMEOUT }: SparkOptions) {
    this.#channel = channel;
    this.#reconnectTimeout = reconnectTimeout;
    this.#identity = { session: randomUUID(), user: { id: channel.address.userId ?? "" } };
  }

  /** Makes the session on the server. */
  async open(settings: Settings, signal: AbortSignal | undefined): Promise<void> {
    const pairs = Object.entries(settings).map(([key, value]) => ({ key, value }));
    const request = { ...this.#identity, operation: { set: { pairs } } };
    const timeout = Math.min(CONNECT_TIMEOUT, this.#reconnectTimeout);
    const reply = await retrying(() => this.#channel.call("Config", request, signal), timeout, signal);
    this.#identity.serverSession = reply.serverSession;
  }

  async setting(key: string): Promise<string | undefined> {
    const request = { ...this.#identity, operation: { get: { keys: [key] } } };
    const { pairs } = await retrying(() => this.#channel.call("Config", request), this.#reconnectTimeout);
    return pairs[0]?.value || undefined;
  }

  /**
   * Runs a plan, and gives its result as Arrow streams. After a dropped connection it goes on from the last reply.
   * The plan is sent again only when the server says that it never had it, and then under the same id, which the
   * server runs at most once. An abort stops listening: {@link Session.release} then stops the job.
   */
  async *execute(plan: Plan, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const operation = { ...this.#identity, operation: randomUUID() };
    const start = { ...operation, plan, client: "delta-kernel-ts", options: [{ reattach: { reattachable: true } }] };
    let replies: AsyncIterable<Response> = this.#channel.stream("ExecutePlan", start, signal);
    let after: string | undefined;
    let droppedAt: number | undefined;
    for (;;) {
      const attachedAt = Date.now();
      let neverArrived = false;
      try {
        for await (const { id, arrow, complete } of replies) {
          [after, droppedAt] = [id, undefined];
          if (arrow) yield arrow.data;
          if (complete) return;
        }
        droppedAt = undefined;
      } catch (error) {
        const errorClass = errorClassesOf(error)[0];
        neverArrived = after === undefined && errorClass === "INVALID_HANDLE.OPERATION_NOT_FOUND";
        if (!neverArrived && !isDisconnect(error) && errorClass !== "INVALID_HANDLE.OPERATION_ALREADY_EXISTS")
          throw error;
        // A job can be silent for long, so a connection that held for a while counts as having come back.
        if (Date.now() - attachedAt > this.#reconnectTimeout) droppedAt = undefined;
        droppedAt ??= Date.now();
        if (Date.now() - droppedAt >= this.#reconnectTimeout) throw error;
        await sleep(RETRY_PAUSE);
      }
      replies = neverArrived
        ? this.#channel.stream("ExecutePlan", start, signal)
        : this.#channel.stream("ReattachExecute", { ...operation, after }, signal);
    }
  }

  /** Runs a plan to its end. An abort interrupts the job and waits for it, as only its end tells what it has done. */
  async run(plan: Plan, signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    const ended = new AbortController();
    const interrupt = (): void => void this.#interruptUntil(ended.signal);
    signal?.addEventListener("abort", interrupt);
    try {
      for await (const _ of this.execute(plan));
    } finally {
      signal?.removeEventListener("abort", interrupt);
      ended.abort();
    }
  }

  /** Stops the session's jobs and frees what it holds. If this fails, the server expires the session by itself. */
  async release(): Promise<void> {
    if (this.#identity.serverSession === undefined) return;
    await Promise.allSettled([
      this.#channel.call("ReleaseSession", this.#identity, AbortSignal.timeout(RELEASE_TIMEOUT)),
    ]);
  }

  /** One interrupt could overtake the plan that it is meant for, or be lost with the connection. */
  async #interruptUntil(ended: AbortSignal): Promise<void> {
    while (!ended.aborted) {
      await Promise.allSettled([
        this.#channel.call("Interrupt", { ...this.#identity, scope: INTERRUPT_ALL }, ended),
        sleep(INTERRUPT_PAUSE, undefined, { signal: ended }),
      ]);
    }
  }
}

/** Repeats a call that is safe to repeat, for as long as the connection is what fails. */
async function retrying<T>(call: () => Promise<T>, timeout: number, signal?: AbortSignal): Promise<T> {
  for (const deadline = Date.now() + timeout; ; await sleep(RETRY_PAUSE)) {
    try {
      signal?.throwIfAborted();
      return await call();
    } catch (error) {
      if (!isDisconnect(error) || Date.now() >= deadline) throw error;
    }
  }
}
