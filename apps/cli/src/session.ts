import type { OperationOptions } from "@delta-kernel/kernel";
import type { AccessOptions, DeltaTable, VersionOptions } from "@delta-kernel/table";
import type { Terminal } from "./terminal.js";

/** The flags that every command takes. */
export interface GlobalFlags {
  readonly catalog?: string;
  readonly storage?: Readonly<Record<string, string>>;
  readonly allowLocation?: readonly string[];
  readonly spark?: string;
}

/** Where a table is, or is to be. */
export interface Place {
  readonly location: string;
  /** For the call that opens or makes the table. */
  readonly options: AccessOptions & OperationOptions;
  /** Gives a new table its name in the catalog, if it was named. */
  register(): Promise<void>;
}

/** What a command works with. The library loads only when a command runs, so that help appears at once. */
export class Session {
  constructor(
    readonly terminal: Terminal,
    private readonly flags: GlobalFlags,
  ) {}

  /** Cancellation and progress, for any operation. */
  get operation(): Required<OperationOptions> {
    return { signal: this.terminal.signal, onProgress: this.terminal.showProgress };
  }

  /** How to reach stores. `stored` are the settings that the catalog has for a table. */
  access(stored?: Readonly<Record<string, string>>): AccessOptions {
    const { storage, allowLocation } = this.flags;
    return { storage: { settings: { ...stored, ...storage }, allowedLocations: allowLocation } };
  }

  /** Opens a table by its path or URL, or by its name if there is a catalog. */
  async open(table: string, { version, timestamp }: VersionOptions = {}): Promise<DeltaTable> {
    const { DeltaTable } = await import("@delta-kernel/table");
    const { catalog } = this.flags;
    const options = { ...this.access(), ...(await this.#cluster()), version, timestamp, signal: this.terminal.signal };
    return catalog === undefined ? DeltaTable.open(table, options) : DeltaTable.forName(table, { ...options, catalog });
  }

  /** The place of a table that need not exist yet. */
  async place(table: string): Promise<Place> {
    const common = { ...this.operation, ...(await this.#cluster()) };
    if (this.flags.catalog === undefined) {
      return { location: table, options: { ...this.access(), ...common }, register: async () => undefined };
    }
    const { Catalog } = await import("@delta-kernel/catalog");
    const { location, settings, register } = await new Catalog(this.flags.catalog).prepareDeltaTable(table);
    return { location, options: { ...this.access(settings), ...common }, register };
  }

  /** A token is better kept in the environment than on a command line, which other users can see. */
  async #cluster(): Promise<Pick<AccessOptions, "cluster">> {
    if (this.flags.spark === undefined) return {};
    const { connectSpark } = await import("@delta-kernel/engine-spark");
    const token = process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN || undefined;
    return { cluster: connectSpark(this.flags.spark, { token }) };
  }
}
