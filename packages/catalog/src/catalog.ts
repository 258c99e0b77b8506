import { randomBytes } from "node:crypto";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseColumnPath } from "@delta-kernel/kernel/expressions";
import { directoryUrl, LocalFileSystem } from "@delta-kernel/storage-local";
import { CatalogContents } from "./contents.js";
import type { ObjectName, SchemaEntry, StoredData, TableEntry } from "./entries.js";
import { wrongObjectType } from "./errors.js";
import { locateExternal } from "./external-location.js";
import { DEFAULT_NAMESPACE } from "./names.js";
import { SecretStore } from "./secrets.js";
import { StateLog } from "./state-log.js";

/** Where a named table is, and how to reach it. */
export interface TableLocation {
  /** A URL. */
  readonly location: string;
  /** Storage settings from the table's credential, named as the stores' environment variables. They hold secrets. */
  readonly settings: Readonly<Record<string, string>>;
}

/** Where a named table is, or will be once it is written and registered. */
export interface PreparedTable extends TableLocation {
  /** Gives a new table its name. Call it after the table's first commit. */
  register(): Promise<void>;
}

/**
 * Names for tables, kept in a local folder that any number of processes may share. `deltasql` fills it.
 *
 * A name is `table`, `schema.table` or `catalog.schema.table`, with backticks around unusual parts.
 */
export class Catalog {
  /** The catalog's folder, which is made by the first change. */
  readonly directory: string;
  /** @internal */
  readonly secrets: SecretStore;
  private readonly url: string;
  private readonly log: StateLog;

  /** @param directory By default `$DELTA_CATALOG`, or else `~/.delta-kernel/catalog`. */
  constructor(directory?: string) {
    this.directory = resolve(directory ?? (process.env.DELTA_CATALOG || join(homedir(), ".delta-kernel", "catalog")));
    this.url = directoryUrl(this.directory);
    this.log = new StateLog(new LocalFileSystem(), `${this.url}state/`);
    this.secrets = new SecretStore(join(this.directory, "secrets"));
  }

  /** Finds a Delta table. Rejects with `TABLE_OR_VIEW_NOT_FOUND`, or `WRONG_OBJECT_TYPE` for anything else. */
  async locateDeltaTable(name: string): Promise<TableLocation> {
    const contents = await this.read();
    return this.locateDelta(contents, contents.table(contents.qualify(parseColumnPath(name), DEFAULT_NAMESPACE)));
  }

  /** Finds a Delta table, or chooses the place for a new managed one. */
  async prepareDeltaTable(name: string): Promise<PreparedTable> {
    const contents = await this.read();
    const qualified = contents.qualify(parseColumnPath(name), DEFAULT_NAMESPACE);
    const existing = contents.findTable(qualified);
    if (existing !== undefined) return { ...(await this.locateDelta(contents, existing)), register: async () => {} };
    const data = this.newManagedData(contents.schema(qualified), qualified);
    const entry: TableEntry = { kind: "delta", ...qualified, ...data, createdTime: Date.now() };
    return { location: this.urlOf(data), settings: {}, register: () => this.update((next) => next.addTable(entry)) };
  }

  /** @internal */
  async read(): Promise<CatalogContents> {
    return new CatalogContents(await this.log.read());
  }

  /** @internal Saves a change atomically. `change` may run more than once. */
  update<T>(change: (contents: CatalogContents) => T): Promise<T> {
    return this.log.update((state) => change(new CatalogContents(state)));
  }

  /** @internal A folder that no table has had before, so that a drop and a create of one name cannot meet in it. */
  newManagedData(schema: SchemaEntry, { name }: ObjectName): StoredData {
    const folder = `${folderName(name)}-${randomBytes(4).toString("hex")}/`;
    return { managed: true, location: `${this.schemaFolder(schema)}${folder}` };
  }

  /** @internal */
  schemaFolder({ location, catalog, schema }: SchemaEntry): string {
    return location ?? `warehouse/${folderName(catalog)}/${folderName(schema)}/`;
  }

  /** @internal The absolute form of a stored location. */
  urlOf({ location }: Pick<StoredData, "location">): string {
    return location.startsWith("warehouse/") ? `${this.url}${location}` : location;
  }

  /** @internal */
  async locateDelta(contents: CatalogContents, entry: TableEntry): Promise<TableLocation> {
    if (entry.kind === "delta") return { location: this.urlOf(entry), settings: {} };
    if (entry.kind === "external" && contents.fileFormats.get(entry.fileFormat).type === "delta") {
      const { root, path, settings } = await locateExternal(this.secrets, contents, entry.dataSource, entry.location);
      return { location: root + path.split("/").map(encodeURIComponent).join("/"), settings };
    }
    throw wrongObjectType(entry, "a Delta table", "Read it with a query in deltasql.");
  }
}

function folderName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "_")
    .slice(0, 64);
}
