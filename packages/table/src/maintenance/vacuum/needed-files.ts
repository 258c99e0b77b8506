import {
  type AbortOptions,
  type AddFile,
  decodePath,
  deletionVectorUrl,
  isDeltaError,
  listLog,
  readCommit,
  type Snapshot,
} from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { tombstones } from "@delta-kernel/kernel/transaction";
import { CONCURRENT_REQUESTS } from "../files.js";

type FileReference = Pick<AddFile, "path" | "deletionVector">;

/**
 * The files that a vacuum must keep. The log can spell a path in ways that no listing does: by another scheme, through
 * a link, with `..`, or in another case. So a reference that the listing lacks protects every file of its name.
 */
export class NeededFiles {
  readonly #tableUrl: string;
  /** Decoded URLs, relative where they are in the table, and whether the listing has shown each. */
  readonly #listed = new Map<string, boolean>();

  constructor(tableUrl: string) {
    this.#tableUrl = tableUrl;
  }

  /** The files of a version, and of all versions that were current after `cutoff`. */
  static async of(snapshot: Snapshot, cutoff: number, options: AbortOptions): Promise<NeededFiles> {
    const needed = new NeededFiles(snapshot.url);
    for await (const files of snapshot.scan({ columns: [], signal: options.signal }).fileBatches()) {
      for (const file of files) needed.#add(snapshot, file);
    }
    for await (const removes of tombstones(snapshot, options)) {
      for (const remove of removes) if ((remove.deletionTimestamp ?? 0) > cutoff) needed.#add(snapshot, remove);
    }
    await needed.#addRecentlyRemoved(snapshot, cutoff, options);
    return needed;
  }

  /** Every file that the commits after `from` and up to `latest` refer to. */
  static async since(from: number, latest: Snapshot, options: AbortOptions): Promise<NeededFiles> {
    const needed = new NeededFiles(latest.url);
    for (let version = from + 1; version <= latest.version; version++) {
      for await (const actions of readCommit(latest.engine, latest.url, version, options)) {
        for (const action of actions) if ("path" in action) needed.#add(latest, action);
      }
    }
    return needed;
  }

  /** A listed file's path from the table's root. */
  pathOf(url: string): string {
    return decodePath(url.startsWith(this.#tableUrl) ? url.slice(this.#tableUrl.length) : url);
  }

  /** Whether the log refers to a listed file by exactly its path. */
  claim(path: string): boolean {
    if (!this.#listed.has(path)) return false;
    this.#listed.set(path, true);
    return true;
  }

  /** Once every listed file has been claimed: a test for those that an unclaimed reference might mean. */
  mightMean(): (path: string) => boolean {
    const names = new Set<string>();
    for (const [path, listed] of this.#listed) if (!listed) names.add(looseName(path));
    return (path) => names.has(looseName(path));
  }

  #add(snapshot: Snapshot, { path, deletionVector }: FileReference): void {
    this.#listed.set(this.pathOf(snapshot.resolve(path)), false);
    const vector = deletionVector && deletionVectorUrl(snapshot.url, deletionVector);
    if (vector) this.#listed.set(this.pathOf(vector), false);
  }

  /** Checkpoints drop tombstones by the table's retention of their day, which may be shorter than this vacuum's. */
  async #addRecentlyRemoved(snapshot: Snapshot, cutoff: number, options: AbortOptions): Promise<void> {
    const { engine, url, version: to } = snapshot;
    const recent = (await listLog(engine, url, { to, signal: options.signal })).filter(
      ({ kind, modificationTime }) => kind === "commit" && modificationTime > cutoff,
    );
    const read = async ({ version }: { readonly version: number }): Promise<void> => {
      try {
        for await (const actions of readCommit(engine, url, version, options)) {
          for (const action of actions) {
            if (action.kind === "remove" && (action.deletionTimestamp ?? Number.POSITIVE_INFINITY) > cutoff)
              this.#add(snapshot, action);
          }
        }
      } catch (error) {
        // It has expired meanwhile, and so has the version before it.
        if (!isDeltaError(error, "VERSION_NOT_FOUND")) throw error;
      }
    };
    for await (const _ of mapConcurrently(recent, CONCURRENT_REQUESTS, read)) options.signal?.throwIfAborted();
  }
}

function looseName(path: string): string {
  return path
    .slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1)
    .normalize()
    .toLowerCase();
}
