import {
  type AbortOptions,
  type Environment,
  type FileContent,
  type FileInfo,
  type FileSystem,
  type ListOptions,
  type ReadOptions,
  systemEnvironment,
} from "@delta-kernel/kernel";
import { storageFailed } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Fault, type FaultOptions, faultSource } from "./faults.js";
import { type RecordedRequest, RequestLog, type StorageRequest } from "./request-log.js";

/** Options of {@link InstrumentedFileSystem}. */
export interface InstrumentOptions {
  /** Milliseconds added to each request, half before the store sees it and half after. */
  readonly latency?: number | ((request: StorageRequest) => number);
  readonly faults?: FaultOptions;
  /** Runs before each request. It may hold the request up, throw, or choose its fault. */
  readonly intercept?: (request: StorageRequest) => Fault | undefined | Promise<Fault | undefined>;
  /** The source of waits, which a simulation replaces. */
  readonly environment?: Pick<Environment, "sleep">;
}

const REASONS: Readonly<Record<Exclude<Fault, "retried">, string>> = {
  failBefore: "an injected fault kept it from the store",
  failAfter: "an injected fault dropped its reply",
  throttle: "an injected fault throttled it",
  truncate: "an injected fault cut it short",
};

/**
 * Wraps a file system to count its requests, slow them down and make them fail. Each call counts as one request.
 *
 * @example
 * ```ts
 * const fileSystem = new InstrumentedFileSystem(store, { latency: 20, faults: { seed: 1, failAfter: 0.1 } });
 * ```
 */
export class InstrumentedFileSystem implements FileSystem {
  readonly #inner: FileSystem;
  readonly #options: InstrumentOptions;
  readonly #drawFault: (() => Fault | undefined) | undefined;
  #log = new RequestLog();

  constructor(inner: FileSystem, options: InstrumentOptions = {}) {
    this.#inner = inner;
    this.#options = options;
    this.#drawFault = options.faults && faultSource(options.faults);
  }

  /** The requests since the last {@link reset}, in the order in which they began. */
  get requests(): readonly RecordedRequest[] {
    return this.#log.requests;
  }

  /** The most requests that were under way at once. */
  get maxInFlight(): number {
    return this.#log.maxInFlight;
  }

  /** The longest chain of requests in which each began after the one before had ended. It needs some `latency`. */
  get roundTrips(): number {
    return this.#log.roundTrips;
  }

  /** Starts counting afresh. */
  reset(): void {
    this.#log = new RequestLog();
  }

  list(directory: string, options: ListOptions = {}): AsyncIterable<FileInfo> {
    return this.#listing({ method: "list", url: directory }, options, () => this.#inner.list(directory, options));
  }

  listRecursive(directory: string, options: AbortOptions = {}): AsyncIterable<FileInfo> {
    const request = { method: "listRecursive", url: directory } as const;
    return this.#listing(request, options, () => this.#inner.listRecursive(directory, options));
  }

  stat(url: string, options: AbortOptions = {}): Promise<FileInfo | undefined> {
    return this.#run({ method: "stat", url }, options, { apply: () => this.#inner.stat(url, options) });
  }

  read(url: string, options: ReadOptions = {}): Promise<Uint8Array> {
    const apply = (): Promise<Uint8Array> => this.#inner.read(url, options);
    return this.#run({ method: "read", url, range: options.range }, options, {
      apply,
      bytesOf: (bytes) => bytes.length,
    });
  }

  write(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    const apply = (): Promise<FileInfo> => this.#inner.write(url, content, options);
    return this.#run({ method: "write", url }, options, { apply, bytesOf: (file) => file.size });
  }

  create(url: string, content: FileContent, options: AbortOptions = {}): Promise<FileInfo> {
    return this.#run({ method: "create", url }, options, {
      apply: () => this.#inner.create(url, content, options),
      again: async () => this.#inner.create(url, await this.#inner.read(url)),
      bytesOf: (file) => file.size,
    });
  }

  delete(urls: readonly string[], options: AbortOptions = {}): Promise<void> {
    return this.#run({ method: "delete", url: urls[0] ?? "" }, options, {
      apply: () => this.#inner.delete(urls, options),
      half: () => this.#inner.delete(firstHalf(urls), options),
    });
  }

  async *#listing(
    request: StorageRequest,
    options: AbortOptions,
    list: () => AsyncIterable<FileInfo>,
  ): AsyncIterable<FileInfo> {
    let arrived: readonly FileInfo[] = [];
    const half = async (): Promise<void> => {
      arrived = firstHalf(await collect(list()));
    };
    try {
      yield* await this.#run(request, options, { apply: () => collect(list()), half });
    } catch (error) {
      yield* arrived;
      throw error;
    }
  }

  async #run<T>(request: StorageRequest, { signal }: AbortOptions, operation: Operation<T>): Promise<T> {
    const log = this.#log;
    const record = log.begin(request);
    const drawn = this.#drawFault?.();
    const { latency = 0, environment = systemEnvironment } = this.#options;
    const oneWay = (typeof latency === "number" ? latency : latency(request)) / 2;
    try {
      record.fault = (await this.#options.intercept?.(request)) ?? drawn;
      if (oneWay > 0) await environment.sleep(oneWay, signal);
      // An abort from here on must not hide that the store has applied the request.
      const result = await perform(request.url, operation, record.fault).finally(
        () => oneWay > 0 && environment.sleep(oneWay),
      );
      record.bytes = operation.bytesOf?.(result) ?? 0;
      return result;
    } finally {
      log.end(record);
    }
  }
}

interface Operation<T> {
  apply(): Promise<T>;
  /** The part that happens before a connection breaks. */
  half?(): Promise<void>;
  /** A repeat, where its outcome differs. */
  again?(): Promise<T>;
  bytesOf?(result: T): number;
}

async function perform<T>(url: string, operation: Operation<T>, fault: Fault | undefined): Promise<T> {
  if (fault === undefined || fault === "retried") {
    const result = await operation.apply();
    return fault === "retried" && operation.again ? operation.again() : result;
  }
  // The lost reply may itself have been an error.
  if (fault === "failAfter") await operation.apply().catch(() => undefined);
  if (fault === "truncate") await operation.half?.();
  throw storageFailed(url, REASONS[fault]);
}

function firstHalf<T>(items: readonly T[]): readonly T[] {
  return items.slice(0, Math.floor(items.length / 2));
}
