import type { AbortOptions, FileContent, FileInfo, FileSystem, ListOptions, ReadOptions } from "@delta-kernel/kernel";
import { locationNotAllowed } from "@delta-kernel/kernel/storage";
import { addressOf, mayClimb, type StoreAddress } from "./store-identity.js";

/** A directory in another store, which is opened when a file in it is first needed. */
export interface Route {
  readonly address: StoreAddress;
  open(): FileSystem | Promise<FileSystem>;
}

/** Sends each URL to the store that was given for it. A log is input, so it must not choose where requests go. */
export class GuardedFileSystem implements FileSystem {
  readonly #url: string;
  readonly #address: StoreAddress;
  readonly #home: FileSystem;
  readonly #routes: readonly Route[];
  readonly #opened = new Map<Route, FileSystem | Promise<FileSystem>>();

  constructor(url: string, home: FileSystem, routes: readonly Route[]) {
    this.#url = url;
    this.#address = addressOf(url);
    this.#home = home;
    this.#routes = routes;
  }

  async *list(directory: string, options?: ListOptions): AsyncIterable<FileInfo> {
    yield* (await this.#storeOf(directory)).list(directory, options);
  }

  async *listRecursive(directory: string, options?: AbortOptions): AsyncIterable<FileInfo> {
    yield* (await this.#storeOf(directory)).listRecursive(directory, options);
  }

  async stat(url: string, options?: AbortOptions): Promise<FileInfo | undefined> {
    return (await this.#storeOf(url)).stat(url, options);
  }

  async read(url: string, options?: ReadOptions): Promise<Uint8Array> {
    return (await this.#storeOf(url)).read(url, options);
  }

  async write(url: string, content: FileContent, options?: AbortOptions): Promise<FileInfo> {
    return (await this.#storeOf(url)).write(url, content, options);
  }

  async create(url: string, content: FileContent, options?: AbortOptions): Promise<FileInfo> {
    return (await this.#storeOf(url)).create(url, content, options);
  }

  async delete(urls: readonly string[], options?: AbortOptions): Promise<void> {
    const groups = new Map<FileSystem, string[]>();
    for (const url of urls) {
      const store = await this.#storeOf(url);
      const group = groups.get(store) ?? [];
      groups.set(store, group);
      group.push(url);
    }
    for (const [store, group] of groups) await store.delete(group, options);
  }

  localPath(url: string): string | undefined {
    return this.#routeOf(url) === undefined ? this.#home.localPath?.(url) : undefined;
  }

  #storeOf(url: string): FileSystem | Promise<FileSystem> {
    const route = this.#routeOf(url);
    if (route === undefined) return this.#home;
    const store = this.#opened.get(route) ?? route.open();
    this.#opened.set(route, store);
    return store;
  }

  /** `undefined` stands for the table's own store. */
  #routeOf(url: string): Route | undefined {
    const { kind, store, path } = addressOf(url);
    const climbs = mayClimb(path);
    if (store === this.#address.store && (kind === "file" || !climbs)) return undefined;
    const route = this.#routes.find(({ address }) => address.store === store && path.startsWith(address.path));
    if (route === undefined || climbs) throw locationNotAllowed(url, `the store of ${this.#url}`);
    return route;
  }
}
