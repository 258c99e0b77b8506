import { type ByteRange, type FileInfo, isDeltaError } from "@delta-kernel/kernel";
import {
  type Download,
  fileExists,
  MemoryFileSystem,
  type ObjectClient,
  type ObjectPage,
  type ObjectPageRequest,
  type ObjectUpload,
  statusFailure,
} from "@delta-kernel/kernel/storage";
import { collect, decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import type { VirtualWorld } from "./virtual-world.js";

/** `late` loses the connection at once and applies the request afterwards, when its sender may have moved on. */
const FAULTS = ["failBefore", "dropReply", "late", "throttle", "truncate"] as const;
const PAGE_SIZE = 16;

/** How often a commit's lost connection begins an outage, in which its writer cannot find out what became of it. */
const OUTAGE_CHANCE = 0.5;
const MAX_OUTAGE_MS = 4000;

export type Fault = (typeof FAULTS)[number] | "outage";

/** An object store at the level of single requests, so that the real retries, paging and checks run on top of it. */
export class FaultyService implements ObjectClient {
  readonly deleteBatchSize = 4;
  readonly files: MemoryFileSystem;
  /** Every commit file that was ever stored, in order, including any that was overwritten or has expired. */
  readonly commits: { readonly version: number; readonly text: string }[] = [];
  readonly faults: Fault[] = [];
  readonly deleted: string[] = [];
  faultRate = 0;
  readonly #world: VirtualWorld;
  readonly #honoursConditions: boolean;
  #downUntil = 0;

  constructor(world: VirtualWorld, honoursConditions: boolean) {
    this.files = new MemoryFileSystem({ now: world.now });
    this.#world = world;
    this.#honoursConditions = honoursConditions;
  }

  listPage(directory: string, { recursive, from, token = "" }: ObjectPageRequest): Promise<ObjectPage> {
    return this.#serve(directory, async (truncated) => {
      const all = await collect(recursive ? this.files.listRecursive(directory) : this.files.list(directory, { from }));
      const rest = all.filter(({ url }) => url > token).sort((a, b) => (a.url < b.url ? -1 : 1));
      const page = rest.slice(0, truncated ? 1 : PAGE_SIZE);
      const objects = page.map(({ url, ...facts }) => ({
        ...facts,
        path: decodeURIComponent(url.slice(directory.length)),
      }));
      return { objects, next: page.length < rest.length ? page.at(-1)?.url : undefined };
    });
  }

  head(url: string): Promise<FileInfo | undefined> {
    return this.#serve(url, () => this.files.stat(url));
  }

  get(url: string, range: ByteRange | undefined): Promise<Download> {
    return this.#serve(url, async (truncated) => {
      const bytes = await this.files.read(url, { range });
      const sent = truncated ? bytes.subarray(0, this.#world.below(bytes.length)) : bytes;
      return { partial: range !== undefined, length: bytes.length, body: streamOf(sent) };
    });
  }

  put(url: string, bytes: Uint8Array, exclusive: boolean): Promise<FileInfo> {
    const version = /\/_delta_log\/(\d{20})\.json$/.exec(url)?.[1];
    const reply = this.#serve(url, async (truncated) => {
      if (truncated) throw new Error("The upload was cut off.");
      if (exclusive && this.#honoursConditions && (await this.files.stat(url))) throw fileExists(url);
      if (version !== undefined) this.commits.push({ version: Number(version), text: decodeUtf8(bytes) });
      return this.files.write(url, bytes);
    });
    return reply.catch((error: unknown) => {
      if (version !== undefined && !isDeltaError(error)) this.#perhapsGoDown();
      throw error;
    });
  }

  startUpload(): Promise<ObjectUpload> {
    return Promise.reject(new Error("No simulated file is large enough to go in parts."));
  }

  delete(urls: readonly string[]): Promise<void> {
    return this.#serve(urls[0], async (truncated) => {
      await this.files.delete(truncated ? urls.slice(0, 1) : urls);
      if (truncated) throw new Error("The batch was cut off.");
      this.deleted.push(...urls);
    });
  }

  /** The world wakes one timer at a time, and `apply` never sleeps, so each request is atomic. */
  async #serve<T>(url: string, apply: (truncated: boolean) => Promise<T>): Promise<T> {
    const world = this.#world;
    const fault = world.random() < this.faultRate ? world.pick(FAULTS) : undefined;
    if (fault !== undefined) this.faults.push(fault);
    await world.sleep(this.#latency());
    if (world.now() < this.#downUntil) throw new Error("The service is down.");
    if (fault === "throttle") throw statusFailure(url, { status: 503, retryAfter: "1" });
    if (fault === "late") void Promise.allSettled([world.sleep(world.random() * 3000).then(() => apply(false))]);
    if (fault === "late" || fault === "failBefore") throw new Error("The connection was reset.");
    const [outcome] = await Promise.allSettled([apply(fault === "truncate")]);
    await world.sleep(this.#latency());
    if (fault === "dropReply") throw new Error("The reply was lost.");
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  #perhapsGoDown(): void {
    const world = this.#world;
    if (world.now() < this.#downUntil || world.random() >= OUTAGE_CHANCE) return;
    this.faults.push("outage");
    this.#downUntil = world.now() + world.random() * MAX_OUTAGE_MS;
  }

  /** Mostly tens of milliseconds, with a long tail. */
  #latency(): number {
    return 5 + this.#world.random() * 20 + this.#world.random() ** 12 * 1000;
  }
}

async function* streamOf(bytes: Uint8Array): AsyncIterable<Uint8Array> {
  yield bytes;
}
