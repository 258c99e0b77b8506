import type { FileSystem } from "@delta-kernel/kernel";

/** Settings of a store, named as its environment variables are (`AWS_REGION`), in any case. They outrank those. */
export type StoreSettings = Readonly<Record<string, string>>;

/** What a {@link StoreFactory} is asked to serve. */
export interface StoreRequest {
  /** The location, percent-encoded and without its query string. */
  readonly url: string;
  /** The location's query string without the `?`, such as a signature. Treat it as a secret. */
  readonly query: string;
  readonly settings: StoreSettings;
}

/** Opens the store of a URL scheme. */
export type StoreFactory = (request: StoreRequest) => FileSystem | Promise<FileSystem>;

/** A directory in another store that a table's log may point into, with what is needed to reach it. */
export interface AllowedLocation {
  readonly location: string | URL;
  readonly settings?: StoreSettings;
  readonly fileSystem?: FileSystem;
}

/** How to reach a table's files. Without any of this, the URL's scheme and the environment decide. */
export interface StorageOptions {
  /** Serves the table in place of the built-in store, such as `new S3FileSystem({ credentials })`. */
  readonly fileSystem?: FileSystem;
  /** Stores of your own, by URL scheme: `{ gs: () => new MyGcsStore() }`. They outrank the built-in ones. */
  readonly stores?: Readonly<Record<string, StoreFactory>>;
  readonly settings?: StoreSettings;
  /**
   * Directories outside the table's own bucket, container or host that its log may point into, as the log of a shallow
   * clone does. Any other is refused with `LOCATION_NOT_ALLOWED`.
   */
  readonly allowedLocations?: readonly (string | URL | AllowedLocation)[];
}

/** A location and the way to its files. */
export interface ResolvedStorage {
  /** Absolute, percent-encoded and free of secrets. */
  readonly url: string;
  readonly fileSystem: FileSystem;
}
