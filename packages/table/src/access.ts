import { createArrowEngine } from "@delta-kernel/engine-arrow";
import type { EngineFactory } from "@delta-kernel/kernel";
import type { Cluster } from "./cluster/cluster.js";
import { parseLocation } from "./storage/location.js";
import type { StorageOptions } from "./storage/options.js";
import { resolveStorage } from "./storage/resolve-storage.js";
import { addressOf } from "./storage/store-identity.js";
import type { TableTarget } from "./write/target.js";

/** How to reach a table. */
export interface AccessOptions {
  /** Builds the handlers that read, write and compute. `createArrowEngine` by default. */
  readonly engine?: EngineFactory;
  /** Credentials and stores. By default each store is set by its usual environment variables. */
  readonly storage?: StorageOptions;
  /** Runs the handle's scans, counts, writes, deletes, updates, merges, optimizes and vacuums on other machines. */
  readonly cluster?: Cluster;
}

/** The URL of a location, and an engine on its store. */
export async function connect(
  location: string | URL,
  { engine = createArrowEngine, storage }: AccessOptions,
): Promise<TableTarget> {
  const { url, fileSystem } = await resolveStorage(location, storage);
  return { url, engine: engine({ fileSystem }) };
}

/** As {@link connect}, but a location in the same bucket or on the same disk as `table` is reached as that is by default. */
export async function connectBeside(
  table: TableTarget,
  location: string | URL,
  options: AccessOptions,
): Promise<TableTarget> {
  const { url, query } = parseLocation(location, "directory");
  const sameStore = addressOf(url).store === addressOf(table.url).store;
  return sameStore && query === "" && !options.storage && !options.engine
    ? { url, engine: table.engine }
    : connect(location, options);
}
